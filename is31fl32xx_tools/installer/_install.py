# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The command's steps: find the drive, plan, compile and write."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from adafruit_is31fl32xx import __version__

from .._errors import CommandError, say
from .._names import chip_name
from ._change import Change
from ._compiler import Compiler
from ._download import Download, NoCompiler
from ._drive import MAKE_ROOM, Drive, explaining, find_drive
from ._plan import PACKAGE, Plan


def install(options: Namespace) -> int:
    """Put the driver and its libraries on a drive, compiled if that can be done."""
    chips = list(dict.fromkeys(map(chip_name, options.basic)))
    with explaining(options.drive or Path("CIRCUITPY"), "read"):
        drive = Drive(find_drive(options.drive))
        if drive.is_samd21 and not chips:
            raise CommandError(
                "This board has a SAMD21, which is too small for the whole library. Name your "
                "chip, as in --basic 3236a."
            )
        plan = Plan(drive, chips)
    compiler = _choose_compiler(options, drive, chips)
    files = {}
    for place, source in plan.sources.items():
        if compiler:
            files[drive.lib / place.with_suffix(".mpy")] = compiler.compile(source, bool(chips))
        else:
            files[drive.lib / place] = source.read_bytes()

    with explaining(drive.path, "read"):
        change = Change(drive, plan.old, files, plan.libraries)
        or_else = "" if chips else ", or install one chip with --basic CHIP"
        change.require_room(f"{MAKE_ROOM}{or_else}.")
    change.make()

    kind, size = ".mpy" if compiler else ".py", sum(map(len, files.values())) / 1000
    print(*plan.report, sep="\n")
    print(
        f"Wrote version {__version__} for CircuitPython {drive.version}. "
        f"That is {len(files)} files ({kind}) and {size:.0f} kB."
    )
    for chip in chips:
        print(f"In your sketch, write: from {PACKAGE}.basic.{chip.lower()} import {chip}")
    # The firmware keeps the last sector in RAM for up to a second, and fsync does not reach it.
    print("Eject the drive before you unplug or reset the board.")
    return 0


def _choose_compiler(options: Namespace, drive: Drive, chips: list[str]) -> Compiler | None:
    """The compiler to use, or `None` to install the ``.py`` files."""
    if options.mpy_cross:
        return Compiler(options.mpy_cross)
    download = Download(drive.major)
    reason = "--py cannot be used with this board."
    try:
        if not options.py:
            return download.compiler()
    except NoCompiler as error:
        reason = str(error)
    if drive.is_samd21:
        path = f'"{drive.path}"' if " " in str(drive.path) else drive.path
        basic = " ".join(f"--basic {chip}" for chip in chips)
        raise CommandError(
            f"{reason} A SAMD21 has too little RAM for .py files, so it needs the compiler. "
            f"{download.by_hand()}, and then type: is31fl32xx install {path} {basic} "
            f"--mpy-cross {download.name}"
        )
    if not options.py:
        say(f"{reason} The board gets the .py files instead, which start more slowly.")
    return None
