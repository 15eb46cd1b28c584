#!/usr/bin/env python3
"""Measures Coppice beside other programs, in one run on one machine. Run it on an idle one."""

from __future__ import annotations

import argparse
import tempfile
from collections.abc import Callable
from pathlib import Path

import algorithms
from harness import Bench, splits, verdict


def consensus(bench: Bench) -> None:
    """From a file to its majority-rule tree."""
    trees = bench.trees("posterior", 10_000, 100)
    peer, expected = bench.raxml(trees, "-J", "MR")
    ours = bench.coppice("consensus", trees)
    if splits(bench.output()) != splits(expected.read_text()):
        raise SystemExit("Coppice and RAxML disagree")
    print(
        f"10,000 × 100: Coppice {ours}; RAxML {peer}; ratio {verdict(peer.seconds / ours.seconds, 3)}"
    )


def lasso(bench: Bench) -> None:
    """One lasso step in the real window, from the mouse event to both panes painted."""
    result = bench.drive("lasso", bench.trees("posterior", 10_000, 100), "majority", window=True)
    print(
        f"10,000 × 100: {result['steps']} steps of {result['trees_changed']:.0f} trees; "
        f"median {result['median_ms']:.1f} ms, 95th percentile {result['p95_ms']:.1f} ms; "
        f"RAxML's time is {verdict(1000 * bench.yardstick() / result['p95_ms'], 75)} times that"
    )


SECTIONS: dict[str, Callable[[Bench], None]] = {
    "consensus": consensus,
    "methods": algorithms.methods,
    "lasso": lasso,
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
    options = parser.parse_args()
    if unknown := set(options.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(unknown)}")
    given = {
        name: Path(file).resolve(strict=True)
        for name, file in (i.split("=", 1) for i in options.input)
    }
    with tempfile.TemporaryDirectory(prefix="coppice-bench-") as folder:
        bench = Bench(options.build, Path(folder), options.repeats, given)
        for name in options.sections or SECTIONS:
            print(f"\n## {name}: {SECTIONS[name].__doc__}\n", flush=True)
            SECTIONS[name](bench)


if __name__ == "__main__":
    main()
