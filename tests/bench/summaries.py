"""Rates and traits, transfer support, CCD trees, topologies and networks."""

from __future__ import annotations

from harness import Bench, heading, row, verdict


def annotated(bench: Bench) -> None:
    trees = bench.trees("beast", 18_000, 33)
    ours = bench.coppice("consensus", trees, "--method", "mcc", "--format", "nexus")
    peer = bench.time("treeannotator", "-heights", "median", trees, "peer.nex", clear="peer.nex")
    heading("MCC tree with rates, 18,000 × 33", "TreeAnnotator", "its time, to ours", "its memory")
    row(
        ours,
        peer,
        verdict(peer.seconds / ours.seconds, 30),
        verdict(peer.peak_bytes / ours.peak_bytes, 1),
    )


def growth(bench: Bench) -> None:
    heading("job", "input", "time", "RAxML's time, to that", "ten times the trees")
    transfer = ["consensus", "--method", "greedy", "--measure", "transfer"]
    for job, kind, count, taxa in (
        (transfer, "posterior", 1_000, 1_000),
        (transfer, "wandering", 1_000, 1_000),
        (transfer, "random", 1_000, 1_000),
        (["consensus", "--method", "ccd0"], "rooted-posterior", 10_000, 100),
        (["consensus", "--method", "ccd0"], "rooted-wandering", 10_000, 100),
        (["consensus", "--method", "ccd1"], "rooted-posterior", 10_000, 100),
        (["topologies"], "posterior", 10_000, 100),
        (["network"], "posterior", 10_000, 100),
    ):
        few, many = (bench.coppice(*job, bench.trees(kind, n, taxa)) for n in (count // 10, count))
        row(
            f"`{' '.join(job)}`",
            f"{kind} {count:,} × {taxa:,}",
            many,
            verdict(bench.yardstick() / 1000 / many.seconds, 1),
            f"{many.seconds / few.seconds:.1f} times a tenth's time",
        )


def summaries(bench: Bench) -> None:
    """What people otherwise open TreeAnnotator, booster, sumt or SplitsTree for."""
    print(f"RAxML's majority tree of 10,000 × 100: {bench.yardstick():,.0f} ms")
    for part in (annotated, growth):
        print()
        part(bench)
