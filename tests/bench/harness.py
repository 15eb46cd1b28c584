"""Makes inputs, times whole processes, and compares their answers."""

from __future__ import annotations

import json
import re
import statistics
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak_bytes: int

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.peak_bytes / 1e6:.0f} MB"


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


def verdict(ratio: float, goal: float) -> str:
    return f"{ratio:.1f} (goal {goal:g}{'' if ratio >= goal else ', NOT MET'})"


@dataclass
class Bench:
    build: Path
    folder: Path
    repeats: int
    given: dict[str, Path] = field(default_factory=dict)  # inputs that stand in for made ones
    _raxml: dict[tuple[str, ...], Timing] = field(default_factory=dict)

    def trees(self, kind: str, count: int, taxa: int) -> Path:
        name = f"{kind}-{count}x{taxa}"
        path = self.given.get(name, self.folder / f"{name}.nwk")
        if not path.exists():
            with path.open("w") as file:
                command = [
                    str(self.build / "coppice-bench"),
                    "make-trees",
                    kind,
                    str(count),
                    str(taxa),
                ]
                subprocess.run(command, stdout=file, check=True)
        return path

    def time(self, *command: str | Path, clear: str = "") -> Timing:
        """The median of several runs. The output of the last is left in `output`."""
        runs: list[Timing] = []
        while len(runs) < self.repeats and sum(run.seconds for run in runs) < 10:
            for stale in [self.folder / "stdout", *(self.folder.glob(clear) if clear else [])]:
                stale.unlink(missing_ok=True)
            with (self.folder / "stdout").open("w") as output:
                start = time.perf_counter()
                done = subprocess.run(["time", "-o", "memory", "-f", "%M", *command], cwd=self.folder,
                                      stdout=output, stderr=subprocess.PIPE, text=True)  # fmt: skip
                seconds = time.perf_counter() - start
            if done.returncode:
                raise SystemExit(f"{command} failed:\n{done.stderr}{self.output()[-500:]}")
            runs.append(Timing(seconds, 1024 * int((self.folder / "memory").read_text())))
        return Timing(statistics.median(r.seconds for r in runs), max(r.peak_bytes for r in runs))

    def output(self) -> str:
        return (self.folder / "stdout").read_text()

    def coppice(self, *arguments: str | Path) -> Timing:
        return self.time(self.build / "coppice", *arguments)

    def raxml(self, trees: Path, *options: str) -> tuple[Timing, Path]:
        """Its time, which is measured once, and the file that holds its result."""
        name = "-".join([trees.stem, *options])
        if (name,) not in self._raxml:
            command: list[str | Path] = [
                "raxmlHPC",
                "-T",
                "2",
                "-m",
                "GTRCAT",
                "-z",
                trees,
                "-n",
                name,
            ]
            self._raxml[name,] = self.time(*command, *options, clear=f"RAxML_*.{name}")
        results = self.folder.glob(f"RAxML_*.{name}")
        return self._raxml[name,], next(path for path in results if "_info" not in path.name)

    def yardstick(self) -> float:
        """RAxML's time for the majority tree of 10,000 × 100, which the window is held against."""
        return self.raxml(self.trees("posterior", 10_000, 100), "-J", "MR")[0].seconds

    def drive(self, *arguments: str | Path, window: bool = False) -> dict[str, float]:
        """Runs one of the C++ drivers, if need be on an X server of its own."""
        screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "env", "QT_QPA_PLATFORM=xcb",
                  f"XDG_CONFIG_HOME={self.folder}"]  # fmt: skip
        command: list[str | Path] = [
            *(screen if window else []),
            self.build / "coppice-bench",
            *arguments,
        ]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode:
            raise SystemExit(f"{command} failed:\n{done.stdout}{done.stderr}")
        result: dict[str, float] = json.loads(done.stdout.splitlines()[-1])
        return result
