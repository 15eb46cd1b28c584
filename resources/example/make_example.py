#!/usr/bin/env python3
"""Makes the bundled example: one MrBayes run on each partition of the gall wasp matrix."""

from __future__ import annotations

import argparse
import gzip
import re
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

GENERATIONS = 400_000
SAMPLE_EVERY = 1_000
TREES_KEPT = 300
CREDIT = "Data: Nylander, Ronquist, Huelsenbeck and Nieves-Aldrey 2004, Syst. Biol. 53:47-67"


@dataclass(frozen=True)
class Partition:
    name: str
    first: int
    last: int
    datatype: str = "dna"
    model: str = "nst=6 rates=invgamma"


PARTITIONS = [
    Partition("morphology", 1, 166, "standard", "coding=variable rates=gamma"),
    Partition("COI", 167, 1244),
    Partition("EF1a", 1245, 1611),
    Partition("LWRh", 1612, 2092),
    Partition("28S", 2093, 3246),
]


def read_matrix(path: Path) -> dict[str, list[str]]:
    """Each taxon's states; a polymorphism such as {01} is one state."""
    body = re.split(r"\bmatrix\b", path.read_text(), maxsplit=1, flags=re.IGNORECASE)[1]
    rows: dict[str, list[str]] = {}
    for line in body.split(";")[0].splitlines():
        if line.strip():
            taxon, states = line.split(maxsplit=1)
            rows.setdefault(taxon, []).extend(re.findall(r"\{.*?\}|\(.*?\)|\S", states))
    return rows


def analysis(matrix: dict[str, list[str]], part: Partition) -> str:
    """A matrix of the partition alone: MrBayes's `exclude` fails on the mixed one."""
    rows = "\n".join(
        f"{taxon} {''.join(states[part.first - 1 : part.last])}" for taxon, states in matrix.items()
    )
    return f"""#NEXUS
begin data;
dimensions ntax={len(matrix)} nchar={part.last - part.first + 1};
format datatype={part.datatype} gap=- missing=?;
matrix
{rows}
;
end;
begin mrbayes;
set autoclose=yes nowarn=yes seed=2004 swapseed=2004;
lset {part.model};
mcmc nruns=1 nchains=2 ngen={GENERATIONS} samplefreq={SAMPLE_EVERY} filename=run;
end;
"""


def after_burn_in(log: str, part: Partition) -> str:
    lines = log.splitlines()
    start = next(i for i, line in enumerate(lines) if line.startswith("begin trees"))
    trees = [line for line in lines if line.lstrip().startswith("tree ")]
    header = lines[start : lines.index(trees[0])]
    # Trees named gen.N would be taken for a log that still has its burn-in.
    kept = [line.replace("tree gen.", "tree sample.") for line in trees[-TREES_KEPT:]]
    note = f"[Gall wasps, {part.name}: MrBayes samples after burn-in. {CREDIT}]"
    return "\n".join(["#NEXUS", note, *header, *kept, "end;", ""])


def sample(matrix: dict[str, list[str]], part: Partition) -> None:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "run.nex").write_text(analysis(matrix, part))
        subprocess.run(["mb", "run.nex"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
        text = after_burn_in(Path(folder, "run.t").read_text(), part)
    target = Path(__file__).with_name(f"{part.name}.t.gz")
    target.write_bytes(gzip.compress(text.encode(), mtime=0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("matrix", type=Path, help="cynmix.nex, from MrBayes's examples")
    matrix = read_matrix(parser.parse_args().matrix)
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda part: sample(matrix, part), PARTITIONS))


if __name__ == "__main__":
    main()
