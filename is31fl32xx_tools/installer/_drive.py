# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A CircuitPython drive: where it is, and what it says of its board."""

from __future__ import annotations

import os
import platform
import re
from glob import glob
from pathlib import Path

from .._errors import CommandError

_OLDEST = 9
_BANNER = "boot_out.txt"  # CircuitPython writes this file when it starts.

# Where each system puts a removable drive. The last two are for ChromeOS, and for WSL or by hand.
_PLACES = {
    "Windows": [f"{letter}:\\" for letter in "DEFGHIJKLMNOPQRSTUVWXYZ"],
    "Darwin": ["/Volumes/*"],
    "Linux": ["/media/*", "/media/*/*", "/run/media/*/*", "/mnt/chromeos/removable/*", "/mnt/*"],
}


def find_drive(given: Path | None) -> Path:
    """The drive that the user means, or else the only one that is plugged in."""
    if given:
        folder = Path(os.path.abspath(given))
        if folder.name.lower() == "lib" and _boots(folder.parent):
            return folder.parent
        if os.path.exists(given):
            return given
    found = _plugged_in()
    if given:  # It may be only the drive's name.
        return next((folder for folder in found if Path(folder.name) == given), given)
    if not found:
        raise CommandError(
            "No CircuitPython drive was found. Plug the board in, and wait until CIRCUITPY "
            "appears. If it is there already, give its path after the word install."
        )
    if len(found) > 1:
        raise CommandError(
            f"There are {len(found)} CircuitPython drives: {', '.join(map(str, found))}. Give one "
            "of these after the word install."
        )
    return found[0]


def _plugged_in() -> list[Path]:
    places = _PLACES.get(platform.system(), _PLACES["Linux"])
    folders = {Path(os.path.realpath(name)) for place in places for name in glob(place)}
    # A board's drive may have any name, but a copy of one in an ordinary folder is no board.
    return sorted(
        folder
        for folder in folders
        if _boots(folder) and (folder.name.startswith("CIRCUITPY") or os.path.ismount(folder))
    )


def _boots(folder: Path) -> bool:
    return os.path.isfile(folder / _BANNER)


class Drive:
    """The folder at which a board's drive appears."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lib = path / "lib"
        try:
            banner = (path / _BANNER).read_text("utf-8", errors="replace")
        except OSError:
            fault = f"has no {_BANNER}" if os.path.exists(path) else "does not exist"
            raise CommandError(
                f"{path} {fault}, so it is not a CircuitPython drive. Plug the board in, and give "
                "the path of its drive, CIRCUITPY. A chip's name goes after --basic."
            ) from None
        found = re.search(r"CircuitPython ((\d+)\.\S+)(.*)", banner)
        if not found:
            raise CommandError(
                f"{path / _BANNER} names no version of CircuitPython. Press the board's reset "
                "button, which writes that file again."
            )
        self.version, self.major = found[1], int(found[2])
        # The line ends with the processor. The senseBox MCU gives its own name there.
        self.is_samd21 = bool(re.search(r"samd21|with sensebox\b", found[3], re.IGNORECASE))
        if self.major < _OLDEST:
            raise CommandError(
                f"The board has CircuitPython {self.version}, and the driver needs {_OLDEST} or "
                "later. Update it from https://circuitpython.org/downloads."
            )

    def find(self, name: str) -> Path | None:
        """The package or the module of this name that the board would import, if there is one."""
        places = (
            folder / (name + ending)
            for folder in (self.path, self.lib)
            for ending in ("", ".py", ".mpy")
        )
        return next(filter(Path.exists, places), None)

    def name_of(self, path: Path) -> str:
        """What the board calls a file or a folder on this drive."""
        return path.relative_to(self.path).as_posix()
