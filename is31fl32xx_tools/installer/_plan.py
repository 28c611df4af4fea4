# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Which files a board needs, which of its old ones go, and what the command says about them."""

from __future__ import annotations

from collections.abc import Collection
from importlib.util import find_spec
from pathlib import Path

from .._errors import CommandError
from ._compiler import is_loadable
from ._drive import Drive, read

PACKAGE = "adafruit_is31fl32xx"

_DISPLAYS = ("_group", "bar_graph", "seven_segment")  # They work on a basic driver too.

# The modules that are used of each of Adafruit's packages. A library of one file has none.
_BASIC_LIBRARIES = {"adafruit_bus_device": ["i2c_device"], "adafruit_register": ["i2c_struct"]}
_LIBRARIES = {**_BASIC_LIBRARIES, "adafruit_register": ["i2c_bits", "i2c_struct"]}
_OPT_IN = {"adafruit_pixelbuf": "pixelbuf", "adafruit_ticks": "fade"}  # And the module that asks.

# The modules that earlier versions had and this one lacks. Any other file may be the user's.
_RETIRED = """
    _balance _budget _bus _canvas _channels _chip _colors _currents _currents16 _currents8
    _curves _diagnosis _elsewhere _errors _family16 _family8 _fields _fields16 _fine _image
    _indexing _limit _loan _lock _machine _mapping _multiplexer _outputs _outputs16 _outputs8
    _pin _pixels _reading _sequence _settings _snapshot _style _takeover _wiring
"""

_DRAFT = ".is31fl32xx-draft"  # Version 0.6.0 could leave files and folders with this ending.

# Version 0.4.0 wrote only these parts of a library, and other drivers need the rest.
_FRAGMENTS = (
    {"i2c_device.mpy"},
    {"__init__.mpy", "i2c_struct.mpy"},
    {"__init__.mpy", "i2c_bits.mpy", "i2c_struct.mpy"},
)


class Plan:
    """An install of the whole library, or of the basic drivers of ``chips``."""

    def __init__(self, drive: Drive, chips: list[str]) -> None:
        self.sources: dict[Path, Path] = {}  # Files on this computer, by their place in ``lib``.
        self.old: list[Path] = []  # What to delete from the drive.
        self.libraries: list[str] = []  # Those of Adafruit's that are among the sources.
        self.report: list[str] = []
        self._drive = drive
        self._add_package(chips)
        for name, modules in (_BASIC_LIBRARIES if chips else _LIBRARIES).items():
            self._add_library(name, modules)
        for name in _OPT_IN:
            if not chips or (name in drive.unfinished and drive.find(name)):
                self._add_library(name, [])
        for draft in (*drive.path.glob("*" + _DRAFT), *drive.lib.glob("*" + _DRAFT)):
            self.old += [draft, *draft.rglob("*")]

    def _add_package(self, chips: list[str]) -> None:
        folder = self._drive.lib / PACKAGE
        if (rival := self._drive.find(PACKAGE)) and rival.parent != self._drive.lib:
            raise CommandError(f"The board would load {rival} and not the copy in lib. Delete it.")
        whole = _files_of(PACKAGE)
        names = ["__init__", "_machine", "_pixels", *map(str.lower, chips)]
        basic = [Path(PACKAGE, "basic", f"{name}.py") for name in names]
        basic.append(Path(PACKAGE, "__init__.py"))  # It has the version, which circup looks for.
        if not self._drive.is_samd21:  # Its RAM has no room for them.
            basic += [Path(PACKAGE, f"{name}.py") for name in _DISPLAYS]
        self.sources.update({place: whole[place] for place in basic} if chips else whole)
        verb = "Replaced" if folder.exists() else "Added"
        what = f"basic driver of the {' and the '.join(chips)}" if chips else "whole library"
        self.report.append(f"{verb} lib/{PACKAGE}: the {what}.")
        if folder.is_dir():
            self._clear(folder, whole)

    def _clear(self, folder: Path, whole: Collection[Path]) -> None:
        """Delete the library's own files, and name those that will not come back."""
        dropped, outdated, kept = [], [], []
        retired = {Path(PACKAGE, f"{name}.py") for name in _RETIRED.split()}
        folders = {place.parent for place in whole}
        contents = sorted(folder.rglob("*"))
        for path in contents:
            place = Path(str(path.relative_to(self._drive.lib)).lower())  # FAT ignores case.
            is_module = place.suffix in (".py", ".mpy") and path.is_file()
            module = place.with_suffix(".py") if is_module else None
            if _is_litter(path) or _DRAFT in str(place) or module in self.sources:
                continue
            if module in whole:
                dropped.append(place)
            elif module in retired:
                outdated.append(path)
            elif path.is_file() or place not in folders:
                kept.append(path)
        for path in filter(Path.is_file, kept):
            read(path)  # A cut can leave a damaged file under another name, such as MULTIP~1.PY.
        staying = {p for path in kept for p in (path, *path.parents)}
        staying |= {path.with_name("._" + path.name) for path in kept}
        self.old += [path for path in (folder, *contents) if path not in staying]

        if any(place.parent.name != "basic" for place in dropped):
            self.report.append("Removed the full drivers, and the basic drivers of other chips.")
        else:
            self.report += [
                f"Removed the basic driver of the {chip}. To keep it, add --basic {chip}."
                for chip in (place.stem.upper() for place in dropped)
                if not chip.startswith("_")
            ]
        for verb, paths in (("Removed", outdated), ("Kept", list(filter(Path.is_file, kept)))):
            if paths:
                names = ", ".join(path.relative_to(folder).as_posix() for path in paths)
                self.report.append(f"{verb} what is no part of this version: {names}.")

    def _add_library(self, name: str, modules: list[str]) -> None:
        """Add all of a library, since other drivers and ``circup`` take a folder to be whole."""
        present = self._drive.find(name)
        partial = present and (name in self._drive.unfinished or _is_fragment(present))
        if present and partial and present.parent == self._drive.lib:
            self.old += [present, *present.rglob("*")]
            self._take(name)
            self.report.append(f"Replaced lib/{name}, of which only a part was there.")
        elif present:
            _check_library(present, modules, self._drive.is_samd21)
            self.report.append(f"Left {self._drive.name_of(present)} as it was.")
        elif name in _OPT_IN and not find_spec(name):
            self.report.append(
                f"Left out {name}, which only the module {_OPT_IN[name]} needs. To get it, run "
                'pip install ".[optional]" and then this command again.'
            )
        else:
            self._take(name)
            self.report.append(f"Added lib/{name}.")

    def _take(self, name: str) -> None:
        self.libraries.append(name)
        for place, file in _files_of(name).items():
            # A board needs no empty __init__, and to load one costs a SAMD21 100 bytes.
            if file.stat().st_size or not self._drive.is_samd21:
                self.sources[place] = file


def _files_of(name: str) -> dict[Path, Path]:
    """A library's files on this computer, by their place in ``lib``."""
    spec = find_spec(name)
    if not (spec and spec.origin):
        raise CommandError(f'This computer lacks {name}. Run pip install ".[optional]" again.')
    origin = Path(spec.origin)
    if not spec.submodule_search_locations:
        return {Path(origin.name): origin}
    files = sorted(origin.parent.rglob("*.py"))
    return {file.relative_to(origin.parents[1]): file for file in files}


def _is_litter(path: Path) -> bool:
    """Whether a computer left this file, which is of no use to a board."""
    by_python = path.name == "py.typed" or "__pycache__" in (path.name, path.parent.name)
    return by_python or path.name.startswith(("._", ".DS_Store"))


def _is_fragment(folder: Path) -> bool:
    return {path.name for path in folder.glob("*") if not _is_litter(path)} in _FRAGMENTS


def _check_library(path: Path, modules: list[str], is_samd21: bool) -> None:
    """Raise if the drive's own copy of a library will not do. Two versions of one do not mix."""
    for file in sorted(path.glob("*py")) if path.is_dir() else [path]:
        if not (file.stat().st_size or file.name == "__init__.py" or _is_litter(file)):
            raise _unfit(path, f"is damaged: {file.name} is empty")
    for module in [path / name for name in modules] or [path]:
        source, compiled = module.with_suffix(".py"), module.with_suffix(".mpy")
        if source.is_file():  # A board prefers this one.
            fault = is_samd21 and "is not compiled, and so takes too much of a SAMD21's RAM"
        elif compiled.is_file():
            fault = not is_loadable(read(compiled)) and "is not for CircuitPython 9 or later"
        else:
            fault = f"lacks {module.name}"
        if fault:
            raise _unfit(path, fault)


def _unfit(library: Path, fault: str) -> CommandError:
    return CommandError(
        f"{library} {fault}. Replace it with the one in Adafruit's library bundle, or delete it "
        "and run this command again."
    )
