#!/usr/bin/env python3
"""Measures Coppice beside other programs, in one run on one machine. Run it on an idle one."""

from __future__ import annotations

import argparse
import tempfile
from collections.abc import Callable
from pathlib import Path

import algorithms
import cliffs
import consensus
import genes
import space
import summaries
import window
from harness import Bench

SECTIONS: dict[str, Callable[[Bench], None]] = {
    "consensus": consensus.consensus,
    "methods": consensus.methods,
    "genes": genes.genes,
    "summaries": summaries.summaries,
    "cliffs": cliffs.cliffs,
    "grid": cliffs.grid,
    "distances": space.distances,
    "map": space.small_map,
    "large-maps": space.large_maps,
    "metrics": space.metrics,
    "metric-maps": space.metric_maps,
    "lasso": window.lasso,
    "stalls": window.stalls,
    "styles": window.styles,
    "files": consensus.files,
    "growth": algorithms.growth,
    "adams": algorithms.adams,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"default: {' '.join(SECTIONS)}")
    parser.add_argument("--build", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--repeats", type=int, default=5, help="runs of each quick command")
    parser.add_argument("--input", action="append", default=[], metavar="posterior-10000x100=FILE",
                        help="use a file in place of one of the made sets")  # fmt: skip
    parser.add_argument("--files", nargs="+", type=Path, default=[], help="for the section files")
    options = parser.parse_args()
    if unknown := set(options.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(unknown)}")
    given = {
        name: Path(file).resolve(strict=True)
        for name, file in (i.split("=", 1) for i in options.input)
    }
    with tempfile.TemporaryDirectory(prefix="coppice-bench-") as folder:
        files = [file.resolve(strict=True) for file in options.files]
        bench = Bench(options.build, Path(folder), options.repeats, given, files)
        for name in options.sections or [name for name in SECTIONS if files or name != "files"]:
            print(f"\n## {name}: {SECTIONS[name].__doc__}\n", flush=True)
            SECTIONS[name](bench)


if __name__ == "__main__":
    main()
