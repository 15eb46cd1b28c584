#!/usr/bin/env python3
"""Cuts a folder that runs anywhere out of a conda environment with Coppice in it.

Usage: bundle.py ENVIRONMENT FONTS BUNDLE

Conda's libraries find each other by relative paths, so every file keeps its place.
"""

from __future__ import annotations

import json
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

PLUGINS = (
    "platforms/libqoffscreen.so",
    "platforms/libqxcb.so",
    "platforms/libqwayland.so",
    "platforminputcontexts/libcomposeplatforminputcontextplugin.so",
    "platformthemes/libqxdgdesktopportal.so",
    "wayland-shell-integration/libxdg-shell.so",
    "wayland-decoration-client/libbradient.so",
)
FONTS = ("LiberationSans-*.ttf", "LiberationMono-Regular.ttf", "DejaVuSans.ttf")
# What the keyboard's libraries read, and where the window tells them to look.
KEYBOARD_DATA = {"share/X11/xkb": "xkb", "share/X11/locale": "locale"}
# Packages whose licence is in another that is built from the same source.
LICENCE_HOLDERS = {"libfreetype6": "freetype"}
GLIBC = re.compile(r"ld-linux.*|lib(c|m|dl|rt|pthread|resolv|util)\.so\.\d+")


@dataclass(frozen=True)
class Package:
    name: str
    version: str
    build: str
    licence: str
    unpacked: Path  # as it was published, before the environment's path was written into it


class Bundle:
    def __init__(self, environment: Path, folder: Path) -> None:
        self.environment = environment.resolve()
        self.folder = folder
        self.owners: dict[Path, Package] = {}
        self.used: set[Package] = set()
        for path in environment.glob("conda-meta/*.json"):
            record = json.loads(path.read_text())
            facts = (record[key] for key in ("name", "version", "build", "license"))
            name, version, build, licence = facts
            package = Package(name, version, build, licence, Path(record["extracted_package_dir"]))
            self.owners |= {Path(file): package for file in record["files"]}

    def add(self, file: Path, place: Path | None = None) -> None:
        """Links are followed."""
        real = (self.environment / file).resolve().relative_to(self.environment)
        package = self.owners[real]
        self.used.add(package)
        target = self.folder / (place or file)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(package.unpacked / real, target)

    def add_with_libraries(self, programs: list[Path]) -> None:
        waiting, seen = list(programs), set(programs)
        while waiting:
            file = waiting.pop()
            self.add(file)
            if file.name.startswith("libstdc++"):  # nine tenths of it are for debuggers
                subprocess.check_call(["strip", "--strip-unneeded", self.folder / file])
            table = subprocess.check_output(["readelf", "-dW", self.folder / file], text=True)
            for name in re.findall(r"\(NEEDED\).*\[(.+)\]", table):
                if (library := Path("lib", name)) not in seen and not GLIBC.fullmatch(name):
                    seen.add(library)
                    waiting.append(library)

    def add_folder(self, source: Path, place: Path) -> None:
        top = (self.environment / source).resolve()
        for file in top.rglob("*"):
            if file.is_file():
                self.add(file.relative_to(self.environment), place / file.relative_to(top))

    def licences_of(self, package: Package) -> Path:
        name = LICENCE_HOLDERS.get(package.name, package.name)
        holder = next(owner for owner in self.owners.values() if owner.name == name)
        for place in ("info/licenses", "share/licenses"):
            if (holder.unpacked / place).is_dir():
                return holder.unpacked / place
        sys.exit(f"The package {name} holds no licence. Name one that does in LICENCE_HOLDERS.")

    def add_licences(self, folder: Path) -> None:
        with (folder / "VERSIONS.txt").open("a") as versions:
            print(
                "\nThese are conda-forge's builds. The recipe beside each licence says where its"
                " source is,\nand holds any changes to it.",
                file=versions,
            )
            for package in sorted(self.used, key=lambda package: package.name):
                if package.name == "coppice":
                    continue
                print(package.name, package.version, package.build, package.licence, file=versions)
                shutil.copytree(self.licences_of(package), folder / package.name)
                shutil.copytree(package.unpacked / "info/recipe", folder / package.name / "recipe")


def add_fonts(packages: Path, data: Path, licences: Path) -> None:
    (data / "fonts").mkdir()
    shutil.copy(Path(__file__).with_name("fonts.conf"), data)
    for pattern in FONTS:
        for font in packages.rglob(pattern):
            shutil.copy(font, data / "fonts")
    for notice in packages.glob("usr/share/doc/*/copyright"):
        (licences / notice.parent.name).mkdir()
        shutil.copy(notice, licences / notice.parent.name)
    with (licences / "VERSIONS.txt").open("a") as versions:
        for line in (packages / "VERSIONS.txt").read_text().splitlines():
            print(f"{line}, from Debian", file=versions)


def main() -> None:
    environment, fonts, folder = map(Path, sys.argv[1:])
    bundle = Bundle(environment, folder)
    for file, package in bundle.owners.items():
        if package.name == "coppice":
            bundle.add(file)
    programs = [Path("bin/coppice"), Path("libexec/coppice/coppice-gui")]
    bundle.add_with_libraries(programs + [Path("lib/qt6/plugins", name) for name in PLUGINS])
    (folder / "libexec/coppice/qt.conf").write_text(
        "[Paths]\nPrefix=../..\nPlugins=lib/qt6/plugins\n"
    )

    data = Path("share/coppice/bundled")
    for source, place in KEYBOARD_DATA.items():
        bundle.add_folder(Path(source), data / place)
    licences = folder / "share/doc/coppice/licences"
    add_fonts(fonts, folder / data, licences)
    bundle.add_licences(licences)
    shutil.copy(Path(__file__).with_name("START HERE.txt"), folder)


if __name__ == "__main__":
    main()
