# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A CircuitPython drive: where it is, what it says of its board, and what its errors mean."""

from __future__ import annotations

import errno
import os
import platform
import re
from collections.abc import Iterator
from contextlib import contextmanager
from glob import glob
from pathlib import Path

from .._errors import CommandError

_OLDEST = 9
_BANNER = "boot_out.txt"  # CircuitPython writes this file when it starts.
_LIST = "IS31FL32.TMP"  # On FAT such a short name is one entry, which a cut cannot part.

MAKE_ROOM = "Delete some files and empty the trash"
_REPLUG = "Unplug the board and plug it in again"
_LOCKED = (
    f"{_REPLUG}. If its boot.py calls storage.remount(), only the board can change the drive, so "
    'first type import os; os.rename("boot.py", "boot.old") at its REPL.'
)
_DAMAGED = (
    f"{_REPLUG}, and repeat the command. If that fails too, the drive is damaged. Copy your own "
    "files off it, type import storage; storage.erase_filesystem() at the board's REPL, which "
    "erases everything, and install again."
)

# Where each system puts a removable drive. The last two are for ChromeOS, and for WSL or by hand.
_PLACES = {
    "Windows": [f"{letter}:\\" for letter in "DEFGHIJKLMNOPQRSTUVWXYZ"],
    "Darwin": ["/Volumes/*"],
    "Linux": ["/media/*", "/media/*/*", "/run/media/*/*", "/mnt/chromeos/removable/*", "/mnt/*"],
}


@contextmanager
def explaining(path: Path, verb: str) -> Iterator[None]:
    """Turn the drive's errors into a message with the file's name and the cure."""
    try:
        yield
    except OSError as error:
        # A drive that turns read-only on the way is damaged: that is how Linux protects it.
        cure = _LOCKED if isinstance(error, PermissionError) else _DAMAGED
        cure = f"{MAKE_ROOM}." if error.errno == errno.ENOSPC else cure
        name = error.filename or path
        raise CommandError(f"{name} cannot be {verb} ({error.strerror}). {cure}") from None


def read(file: Path) -> bytes:
    """The contents of one of the drive's files."""
    with explaining(file, "read"):
        return file.read_bytes()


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
        self.list_file = path / _LIST
        if not (path / _BANNER).is_file():
            fault = f"has no {_BANNER}" if os.path.exists(path) else "does not exist"
            raise CommandError(
                f"{path} {fault}, so it is not a CircuitPython drive. Plug the board in, and give "
                "the path of its drive, CIRCUITPY. A chip's name goes after --basic."
            )
        banner = read(path / _BANNER).decode(errors="replace")
        found = re.search(r"CircuitPython ((\d+)\.\S+)(.*)", banner)
        if not found:
            raise CommandError(
                f"{path / _BANNER} names no version of CircuitPython. {_REPLUG}. That resets it, "
                "and it then writes that file."
            )
        self.version, self.major = found[1], int(found[2])
        # The line ends with the processor. The senseBox MCU gives its own name there.
        self.is_samd21 = bool(re.search(r"samd21|with sensebox\b", found[3], re.IGNORECASE))
        if self.major < _OLDEST:
            raise CommandError(
                f"The board has CircuitPython {self.version}, and the driver needs {_OLDEST} or "
                "later. Update it from https://circuitpython.org/downloads."
            )
        if not os.access(path, os.W_OK):
            raise CommandError(f"{path} cannot be written (it is read-only). {_LOCKED}")
        listed = read(self.list_file) if self.list_file.exists() else b""
        self.unfinished = listed.decode("ascii", "ignore").split()  # An install left these.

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
