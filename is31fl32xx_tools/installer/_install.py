# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Which files a board needs, and what the command says about them."""

from __future__ import annotations

from argparse import Namespace
from importlib.util import find_spec
from pathlib import Path

from .._errors import CommandError
from .._names import chip_name
from ._compiler import Compiler, download, is_loadable
from ._drive import Drive

_PACKAGE = "adafruit_is31fl32xx"

# The modules that are used of each of Adafruit's packages. A library of one file has none.
_BASIC_LIBRARIES = {"adafruit_bus_device": ["i2c_device"], "adafruit_register": ["i2c_struct"]}
_LIBRARIES = {**_BASIC_LIBRARIES, "adafruit_register": ["i2c_bits", "i2c_struct"]}
_OPT_IN = {"adafruit_pixelbuf": "pixelbuf", "adafruit_ticks": "fade"}  # And the module that asks.

Sources = dict[Path, Path]
"""Files on this computer, by their place in ``lib``."""


def install(options: Namespace) -> int:
    """Compile the driver and its libraries, and put them on a drive."""
    chips = list(dict.fromkeys(map(chip_name, options.basic)))
    drive = Drive(options.drive)
    if drive.is_samd21 and not chips:
        raise CommandError(
            "This board has a SAMD21, which is too small for the whole library. Name your chip, "
            "as in --basic 3236a."
        )
    target = drive.lib / _PACKAGE
    if (rival := drive.find(_PACKAGE)) and rival.parent != drive.lib:
        raise CommandError(f"The board would load {rival} and not the copy in lib. Delete it.")

    sources = _package(chips)
    what = f"the basic driver of the {' and the '.join(chips)}" if chips else "the whole library"
    report = [f"{'Replaced' if target.exists() else 'Added'} lib/{_PACKAGE}: {what}."]
    libraries = _BASIC_LIBRARIES if chips else {**_LIBRARIES, **{name: [] for name in _OPT_IN}}
    for name, modules in libraries.items():
        if present := drive.find(name):
            _check_library(present, modules, drive.is_samd21)
            report.append(f"Left {present.relative_to(drive.path).as_posix()} as it was.")
        elif name in _OPT_IN and not find_spec(name):
            report.append(
                f"Left out {name}, which only the module {_OPT_IN[name]} needs. To get it, run "
                'pip install ".[optional]" and then this command again.'
            )
        else:
            # A larger board may get the full driver later, when this copy must be left alone.
            sources.update(_library(name, modules if drive.is_samd21 else _LIBRARIES.get(name, [])))
            report.append(f"Added lib/{name}{'' if modules else '.mpy'}.")

    compiler = Compiler(options.mpy_cross or download(drive.major), lean=bool(chips))
    files = {
        drive.lib / place.with_suffix(".mpy"): compiler.compile(source)
        for place, source in sources.items()
    }
    drive.replace(target, files)

    size = sum(map(len, files.values())) / 1000
    report.append(f"Wrote {len(files)} files, {size:.0f} kB, for CircuitPython {drive.version}.")
    for chip in chips:
        report.append(f"In your sketch, write: from {_PACKAGE}.basic.{chip.lower()} import {chip}")
    print(*report, sep="\n")
    return 0


def _origin(name: str) -> Path:
    """The first file of a library on this computer."""
    spec = find_spec(name)
    if not (spec and spec.origin):
        raise CommandError(f"This computer lacks {name}. Install this project with pip again.")
    return Path(spec.origin)


def _package(chips: list[str]) -> Sources:
    """The whole package, or only the basic drivers of ``chips``."""
    folder = _origin(_PACKAGE).parent
    names = ["__init__", "_machine", "_pixels", *map(str.lower, chips)]
    files = [folder / "basic" / f"{name}.py" for name in names] if chips else folder.rglob("*.py")
    return {file.relative_to(folder.parent): file for file in files}


def _library(name: str, modules: list[str]) -> Sources:
    origin = _origin(name)
    if not modules:
        return {Path(origin.name): origin}
    files = [origin, *(origin.with_stem(module) for module in modules)]
    return {Path(name, file.name): file for file in files if file.stat().st_size}


def _check_library(path: Path, modules: list[str], is_samd21: bool) -> None:
    """Raise if the drive's own copy of a library will not do. Two versions of one do not mix."""
    for module in [path / name for name in modules] or [path]:
        source, compiled = module.with_suffix(".py"), module.with_suffix(".mpy")
        if source.is_file():  # A board prefers this one.
            fault = is_samd21 and "is not compiled, and so takes too much of a SAMD21's RAM"
        elif compiled.is_file():
            fault = not is_loadable(compiled.read_bytes()) and "is not for CircuitPython 9 or later"
        else:
            fault = f"lacks {module.name}"
        if fault:
            raise CommandError(
                f"{path} {fault}. Replace it with the one in Adafruit's library bundle, or delete "
                "it and run this command again."
            )
