"""Inputs that are hard for some method, and a grid in which to find more."""

from __future__ import annotations

import math
from pathlib import Path

from harness import Bench, Command, Timing, heading, row, verdict

RSTAR = ["consensus", "--method", "rstar"]
METHODS = ["strict", "loose", "majority-plus", "frequency-difference", "greedy", "adams", "rstar",
           "mcc", "hipstr", "ccd0", "ccd1", "species"]  # fmt: skip
MEASURES = ["transfer", "concordance", "local-posterior"]
METRICS = ["rf", "weighted-rf", "branch-score", "path", "kendall-colijn",
           "clustering-information", "quartet"]  # fmt: skip
JOBS = [
    *(["consensus", "--method", method] for method in METHODS),
    *(["consensus", "--method", "greedy", "--measure", measure] for measure in MEASURES),
    *(["map", "--metric", metric] for metric in METRICS),
    *([name] for name in ("islands", "clades", "rogues", "topologies", "network", "info")),
]
KINDS = ["rooted-posterior", "rooted-random", "rooted-caterpillar", "rooted-wandering",
         "rooted-deep", "whole-genes"]  # fmt: skip
SHAPES = [(10, 2_000), (10_000, 50)]
PATIENCE = 3  # yardsticks, after which a cell is stopped

ALGORITHMS = {
    "strict": ["day"],
    "majority": ["hashing"],
    "frequency-difference": ["skyline"],
    "greedy": ["micro-macro"],
    "adams": ["partition", "centroid", "wavelet"],
    "rstar": ["two-tree", "three-tree"],
}
NEEDS_TREES = {"wavelet": 2, "two-tree": 2, "three-tree": 3}


def caterpillar_and_star(bench: Bench) -> Path:
    names = [f"t{number}" for number in range(2_000)]
    caterpillar = "(" * (len(names) - 1) + names[0] + "".join(f",{name})" for name in names[1:])
    path = bench.folder / "caterpillar-and-star.nwk"
    path.write_text(2 * f"[&R]{caterpillar};\n[&R]({','.join(names)});\n")
    return path


def hard_jobs(bench: Bench) -> None:
    genes = bench.trees("whole-genes", 1_000, 1_000)
    bench.drive("make-project", genes, "20")
    figure: Command = ["figure", f"{genes}.coppice", "--method", "rstar", "--panels", "tree"]
    information = ["distances", "--metric", "clustering-information"]
    jobs: dict[str, Command] = {
        "R*, wandering 10 × 2,000": [*RSTAR, bench.trees("rooted-wandering", 10, 2_000)],
        "R*, wandering 10,000 × 100": [*RSTAR, bench.trees("rooted-wandering", 10_000, 100)],
        "R*, genes 500 × 1,000": [*RSTAR, bench.trees("whole-genes", 500, 1_000)],
        "R*, a caterpillar and a star of 2,000 taxa, twice": [*RSTAR, caterpillar_and_star(bench)],
        "R* figure of 20 genes from 1,000 × 1,000": [*figure, "-o", "figure.pdf"],
        "Adams, deep 30,000 × 256": [
            "consensus",
            "--method",
            "adams",
            bench.trees("rooted-deep", 30_000, 256),
        ],
        "clustering information, random 4 × 1,500": [
            *information,
            bench.trees("rooted-random", 4, 1_500),
        ],
    }
    heading("job", "time", "RAxML's time, to that")
    for name, command in jobs.items():
        timing = bench.coppice(*command)
        row(name, timing, verdict(bench.yardstick() / 1000 / timing.seconds, 1))
    step = bench.drive(
        "lasso", bench.trees("whole-genes", 1_000, 200), "rstar", "plain", window=True
    )
    print(
        f"\nA lasso step under R*, genes 1,000 × 200: {step['p95_ms']:.0f} ms at the 95th percentile"
    )


def limited(bench: Bench, *arguments: str | Path) -> Timing:
    limit = PATIENCE * bench.yardstick() / 1000
    return bench.time(bench.build / "coppice", *arguments, limit=limit)


def auto_against_named(bench: Bench) -> None:
    heading("method", "where `auto` does worst", "its time, to the best named algorithm's")
    for method, algorithms in ALGORITHMS.items():
        ratios: dict[str, float] = {}
        for kind in KINDS[:-1]:
            for count in (2, 3) if method == "rstar" else (2, 40):
                job: Command = [
                    "consensus",
                    bench.trees(kind, count, 3_000),
                    "--rooted",
                    "--method",
                    method,
                ]
                best = min(
                    limited(bench, *job, "--algorithm", name).seconds
                    for name in algorithms
                    if NEEDS_TREES.get(name, count) == count
                )
                ratios[f"{kind} {count} × 3,000"] = limited(bench, *job).seconds / best
        worst = max(ratios, key=lambda name: ratios[name])
        row(method, worst, f"{ratios[worst]:.2f}{'' if ratios[worst] <= 1.5 else ', NOT MET'}")


def crossover(bench: Bench) -> None:
    heading("4 random trees", "`triplets`", "`range-counting`", "its time, to that")
    for taxa in (500, 1_000, 1_500):
        cubic, ranges = (
            bench.drive("algorithm", "rstar", name, "random", "4", str(taxa))["seconds"]
            for name in ("triplets", "range-counting")
        )
        row(f"{taxa:,} taxa", f"{cubic:.2f} s", f"{ranges:.2f} s", f"{ranges / cubic:.2f}")


def stopping(bench: Bench) -> None:
    heading("slow job", "trees", "longest wait for it to stop")
    for job, kind, count, taxa in (
        ("rstar", "rooted-wandering", 1_000, 1_000),
        ("ccd0", "rooted-caterpillar", 10_000, 50),
        ("species", "rooted-wandering", 10, 2_000),
        ("rogues", "whole-genes", 10, 2_000),
        ("path", "rooted-random", 10_000, 50),
        ("clustering-information", "rooted-random", 10, 2_000),
    ):
        wait = bench.drive("stopping", bench.trees(kind, count, taxa), job)["longest_ms"]
        row(
            job,
            f"{kind} {count:,} × {taxa:,}",
            f"{wait:.0f} ms{'' if wait <= 100 else ', NOT MET'}",
        )


def cliffs(bench: Bench) -> None:
    """Sets whose clades win without a majority, and others that are hard for one method."""
    print(f"RAxML's majority tree of 10,000 × 100: {bench.yardstick():,.0f} ms")
    for part in (hard_jobs, stopping, auto_against_named, crossover):
        print()
        part(bench)


def grid(bench: Bench) -> None:
    """Each job's time, to that of majority rule on the same trees. A star: over RAxML's time."""
    yardstick = bench.yardstick() / 1000
    print(f"RAxML's majority tree of 10,000 × 100: {yardstick:.2f} s")
    for count, taxa in SHAPES:
        print()
        heading(f"{count:,} × {taxa:,}", *(kind.removeprefix("rooted-") for kind in KINDS))
        inputs = [bench.trees(kind, count, taxa) for kind in KINDS]
        floors = [bench.coppice("consensus", trees).seconds for trees in inputs]
        row("majority rule", *(f"{seconds:.3f} s" for seconds in floors))
        for job in JOBS:
            cells = []
            for trees, floor in zip(inputs, floors, strict=True):
                timing = limited(bench, *job, trees)
                ratio = timing.seconds / floor
                text = f"{ratio:.1f}" if timing.finished else f"over {math.floor(ratio)}"
                cells.append(text + (" *" if timing.seconds > yardstick else ""))
            row(f"`{' '.join(job)}`", *cells)
