"""From a file to a consensus tree, beside RAxML, IQ-TREE, PHYLIP and phangorn."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from harness import Bench, Failed, Timing, heading, row, verdict

POSTERIORS = [("posterior", 10_000, 100), ("posterior", 1_000, 1_000)]
OTHER_METHODS = ["loose", "majority-plus", "frequency-difference", "adams", "rstar"]
PATIENCE = 4  # a peer is stopped once it has taken this many times as long as RAxML

Peer = Callable[[Bench, Path, str, float], tuple[Timing, Path]]


def splits(newick: str) -> set[frozenset[str]]:
    """A tree's splits, each as its side without the first taxon by name."""
    groups: list[set[str]] = [set()]
    sides = []
    for token in re.findall(r"[()]|(?<=[(,])[^(),:;\s]+", re.sub(r"\[.*?\]|\s", "", newick)):
        if token == "(":
            groups.append(set())
        elif token == ")":
            sides.append(frozenset(groups.pop()))
            groups[-1] |= sides[-1]
        else:
            groups[-1].add(token)
    taxa = frozenset(groups[0])
    first = min(taxa)
    return {
        taxa - side if first in side else side for side in sides if 1 < len(side) < len(taxa) - 1
    }


def iqtree(bench: Bench, trees: Path, method: str, limit: float) -> tuple[Timing, Path]:
    least = {"strict": "0.99999", "majority": "0.5", "greedy": "0"}[method]
    options = ["-con", "-minsup", least, "-pre", "iqtree", "-T", "2"]
    timing = bench.time("iqtree2", "-t", trees, *options, clear="iqtree.*", limit=limit)
    return timing, bench.folder / "iqtree.contree"


def phylip(bench: Bench, trees: Path, method: str, limit: float) -> tuple[Timing, Path]:
    (bench.folder / "intree").unlink(missing_ok=True)
    (bench.folder / "intree").symlink_to(trees)
    menu = "C\n" * ["greedy", "strict", "majority"].index(method) + "Y\n"
    timing = bench.time("phylip", "consense", clear="out*", answers=menu, limit=limit)
    return timing, bench.folder / "outtree"


def phangorn(bench: Bench, trees: Path, method: str, limit: float) -> tuple[Timing, Path]:
    call = {"strict": "consensus(t)", "majority": "consensus(t, p=0.5)", "greedy": "allCompat(t)"}
    script = f"t <- read.tree(given[1]); write.tree({call[method]}, 'r.nwk')"
    return bench.r(script, trees, limit=limit), bench.folder / "r.nwk"


PEERS: dict[str, Peer] = {"IQ-TREE": iqtree, "PHYLIP": phylip, "phangorn": phangorn}


def compare(bench: Bench, trees: Path, method: str, has_ties: bool) -> list[object]:
    ours = bench.coppice("consensus", trees, "--method", method)
    answer = splits(bench.output())
    rule = {"strict": "STRICT", "majority": "MR", "greedy": "MRE"}[method]
    results = {"RAxML": bench.raxml(trees, "-J", rule)}
    limit = PATIENCE * results["RAxML"][0].seconds
    results |= {name: peer(bench, trees, method, limit) for name, peer in PEERS.items()}
    for name, (timing, tree) in results.items():
        if timing.finished and not has_ties and splits(tree.read_text()) != answer:
            raise SystemExit(f"Coppice and {name} disagree on the {method} tree of {trees.name}")
    timings = [timing for timing, _ in results.values()]
    return [ours, *timings, verdict(min(t.seconds for t in timings) / ours.seconds, 20)]


def consensus(bench: Bench) -> None:
    """From a file to its tree. The ratio is to the fastest peer."""
    heading("trees × taxa", "`wc -l`", "method", "Coppice", "RAxML", *PEERS, "ratio")
    for kind, count, taxa in [*POSTERIORS, ("random", 100, 2_000)]:
        trees = bench.trees(kind, count, taxa)
        for method in ("strict", "majority", "greedy"):
            # Nearly all clusters of random trees tie, and each program breaks ties its own way.
            cells = compare(bench, trees, method, has_ties=(kind, method) == ("random", "greedy"))
            row(f"{kind} {count:,} × {taxa:,}", bench.floor(trees), method, *cells)


def methods(bench: Bench) -> None:
    """From a file to each other method's tree, against RAxML's time for plain majority rule."""
    heading("trees × taxa", "method", "Coppice", "RAxML", "ratio")
    for kind, count, taxa in POSTERIORS:
        trees = bench.trees(kind, count, taxa)
        peer = bench.raxml(trees, "-J", "MR")[0]
        for method in OTHER_METHODS:
            ours = bench.coppice("consensus", trees, "--method", method)
            row(
                f"{count:,} × {taxa:,}", method, ours, peer, verdict(peer.seconds / ours.seconds, 3)
            )


def files(bench: Bench) -> None:
    """The files given with --files: to the majority tree, to the map, and a lasso step."""
    heading("file", "`wc -l`", "consensus", "RAxML", "map", "lasso, 95th percentile")
    for trees in bench.files:
        try:
            peer = str(bench.raxml(trees, "-J", "MR")[0])
        except Failed:
            peer = "cannot read it"
        row(
            f"{trees.name}, {trees.stat().st_size / 1e6:.2g} MB",
            bench.floor(trees),
            bench.coppice("consensus", trees),
            peer,
            bench.coppice("map", trees),
            f"{bench.drive('lasso', trees, 'majority', window=True)['p95_ms']:.1f} ms",
        )
