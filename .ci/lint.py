#!/usr/bin/env python3
"""Checks formatting, compiles with warnings as errors, also against libc++, runs clang-tidy, and
checks the scripts.

A unit that passed is remembered, outside the checkout, by the content of all that it includes.
"""

from __future__ import annotations

import functools
import graphlib
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SOURCE_FOLDERS = ("app", "core", "ui", "resources", "tests", ".ci")
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "coppice-lint"
CLANG_TIDY = "clang-tidy-19"
# What a Mac builds with.
CLANG_WITH_LIBCXX = ("clang++-19", "-stdlib=libc++", "-fexperimental-library",
                     "-isystem", str(ROOT / ".ci/mac-integers"))  # fmt: skip
PROGRAM_TARGETS = ("coppice_core", "coppice_app", "coppice_ui")


@dataclass(frozen=True)
class Unit:
    """All of one target's sources, as one translation unit."""

    target: str
    file: Path
    command: tuple[str, ...]  # without its input and output


def complaints(*command: str | Path) -> str:
    """What a failing command printed; empty if it passed."""
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    return done.stdout + done.stderr + f"{command[0]} failed\n" if done.returncode else ""


def sources(*suffixes: str) -> list[Path]:
    everything = (path for folder in SOURCE_FOLDERS for path in (ROOT / folder).rglob("*"))
    return sorted(path for path in everything if path.suffix in suffixes)


def shell_scripts() -> list[Path]:
    unnamed = (path for path in sources("") if path.is_file())
    pictures = [*ROOT.glob("docs/*/draw-*"), *ROOT.glob("docs/*/*.sh")]
    bash = [path for path in unnamed if path.read_bytes().startswith(b"#!/usr/bin/env bash")]
    return [ROOT / "run", *bash, *sources(".sh"), *pictures]


def units(build: Path) -> list[Unit]:
    """Most of clang-tidy's time goes on library headers, so files that compile alike are joined."""
    groups: dict[tuple[str, ...], list[Path]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if not re.search(r"mocs_compilation|qrc_|_init\.cpp", entry["file"]):
            command = shlex.split(entry["command"])
            output = command.index("-o")
            target = re.findall(r"([^/]+)\.dir/", command[output + 1])[0]
            groups.setdefault((target, *command[:output]), []).append(Path(entry["file"]))
    found = []
    for (target, *command), files in sorted(groups.items(), key=lambda group: -len(group[1])):
        joined = build / f"lint-{target}.cpp"
        joined.write_text("".join(f'#include "{file}"\n' for file in sorted(files)))
        found.append(Unit(target, joined, tuple(command)))
    return found


def portable(text: bytes) -> bytes:
    """The same in any checkout."""
    return text.replace(bytes(ROOT), b"")


@functools.cache
def digest_of(path: Path) -> bytes:
    return hashlib.sha256(portable(path.read_bytes())).digest()


@functools.cache
def tool_versions(compiler: str) -> bytes:
    return b"".join(subprocess.check_output([tool, "--version"]) for tool in (compiler, CLANG_TIDY))


def fingerprint(unit: Unit) -> str:
    rule = subprocess.run([*unit.command, "-M", unit.file], capture_output=True, text=True)
    included = [Path(name) for name in shlex.split(rule.stdout.replace("\\\n", ""))[1:]]
    digest = hashlib.sha256(
        portable(" ".join(unit.command).encode()) + tool_versions(unit.command[0])
    )
    for path in [Path(__file__), ROOT / ".clang-tidy", *included]:
        digest.update(digest_of(path))
    return digest.hexdigest()


def check_unit(unit: Unit) -> str:
    passed = CACHE / fingerprint(unit)
    if passed.exists():
        return ""
    found = complaints(*unit.command, "-Werror", "-fsyntax-only", unit.file)
    if unit.target in PROGRAM_TARGETS:
        found += complaints(*CLANG_WITH_LIBCXX, *unit.command[1:], "-Wno-sign-conversion",
                            "-Werror", "-fsyntax-only", unit.file)  # fmt: skip
    ours = f"^{re.escape(str(ROOT))}/(app|core|ui|tests)/"
    found += complaints(CLANG_TIDY, "--quiet", f"--config-file={ROOT}/.clang-tidy",
                        f"--header-filter={ours}", unit.file, "--", *unit.command[1:])  # fmt: skip
    if not found:
        passed.touch()
    return found


def check_layers() -> str:
    """core/ knows nothing of Qt, ui/ or app/; ui/ knows nothing of app/."""
    forbidden = {"core": r'#include (<[Qq]|"ui/|"app/)', "ui": r'#include "app/'}
    return "".join(
        f"{path}: {layer}/ may not include this: {match[0]}…\n"
        for layer, pattern in forbidden.items()
        for path in (ROOT / layer).rglob("*.?pp")
        if (match := re.search(pattern, path.read_text()))
    )


def check_rings(depth: int | None) -> str:
    """No folder includes one that includes it, however long the way round.

    Folders deeper than `depth` count as parts of the one above.
    """
    included: dict[Path, set[Path]] = {}
    for path in sources(".cpp", ".hpp"):
        ours = Path(*path.parent.relative_to(ROOT).parts[:depth])
        for header in re.findall(r'#include "(.+/.+)"', path.read_text()):
            if (theirs := Path(*Path(header).parent.parts[:depth])) != ours:
                included.setdefault(ours, set()).add(theirs)
    try:
        graphlib.TopologicalSorter(included).prepare()
    except graphlib.CycleError as ring:
        return f"These folders include each other: {' → '.join(map(str, ring.args[1][::-1]))}\n"
    return ""


def main() -> int:
    build = Path(sys.argv[1])
    CACHE.mkdir(parents=True, exist_ok=True)
    results = [
        complaints("clang-format-19", "--dry-run", "--Werror", *sources(".cpp", ".hpp")),
        complaints("black", "--quiet", "--check", "--diff", "--line-length=100", *sources(".py")),
        complaints("mypy", "--strict", f"--cache-dir={CACHE}/mypy", *sources(".py")),
        complaints("shellcheck", "--external-sources", *shell_scripts()),
        check_layers(),
        check_rings(depth=None) or check_rings(depth=2),
    ]
    print("".join(results), end="", flush=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for result in pool.map(check_unit, units(build)):
            print(result, end="", flush=True)
            results.append(result)
    failures = [result for result in results if result]
    print(f"lint: {len(results) - len(failures)} of {len(results)} checks are clean")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
