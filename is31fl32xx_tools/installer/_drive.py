# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A CircuitPython drive: what it says of its board, and a change that is whole or not at all."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from .._errors import CommandError

_OLDEST = 9
_SECTOR = 512
_ENTRY = 96  # What a file with a long name takes of its folder, in bytes.

Tree = Mapping[Path, "bytes | None"]
"""The contents of some files, and `None` for each folder."""


class Drive:
    """The folder at which a board's drive appears."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lib = path / "lib"
        try:
            banner = (path / "boot_out.txt").read_text("utf-8", errors="replace")
        except OSError:
            fault = "has no boot_out.txt" if path.exists() else "does not exist"
            raise CommandError(
                f"{path} {fault}, so it is not a CircuitPython drive. Plug the board in, and name "
                "the drive that is called CIRCUITPY."
            ) from None
        found = re.search(r"CircuitPython ((\d+)\.\S+)(.*)", banner)
        if not found:
            raise CommandError(
                f"{path / 'boot_out.txt'} names no version of CircuitPython. Press the board's "
                "reset button, which writes that file again."
            )
        self.version, self.major = found[1], int(found[2])
        self.is_samd21 = "samd21" in found[3].lower()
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

    def replace(self, folder: Path, files: Mapping[Path, bytes]) -> None:
        """Delete ``folder`` and write ``files``, some of which may lie outside it."""
        if not os.access(self.path, os.W_OK):
            raise self._unwritable("it is read-only")
        try:
            old = _read(folder)
        except OSError as error:
            raise self._unwritable(f"{error.filename}: {error.strerror}") from None
        parents = {parent for path in files for parent in path.parents}
        new: Tree = {**{p: None for p in parents if p in old or not p.is_dir()}, **files}
        missing = self._size(new) - self._size(old) - shutil.disk_usage(self.path).free
        if missing > 0:
            raise CommandError(
                f"{self.path} is too full: the files need {-(-missing // 1000)} kB more than it "
                "has. Delete some files and empty the trash, or install one chip with --basic CHIP."
            )
        try:  # A small drive has no room for both, so the old files wait in this computer's RAM.
            _delete(old)
            _write(new)
        except BaseException as error:
            with suppress(OSError):
                _delete(new)
            with suppress(OSError):
                _write({path: old[path] for path in old if not path.exists()})
            if isinstance(error, OSError):
                raise self._unwritable(str(error.strerror)) from None
            raise

    def _size(self, tree: Tree) -> int:
        """The room that ``tree`` takes on this drive, which hands it out in whole clusters."""
        cluster = os.statvfs(self.path).f_frsize if hasattr(os, "statvfs") else _SECTOR
        total = 0
        for path, data in tree.items():
            entries = 1 + sum(other.parent == path for other in tree)
            size = entries * _ENTRY if data is None else len(data)
            total += -(-size // cluster) * cluster
        return total

    def _unwritable(self, cause: str) -> CommandError:
        return CommandError(
            f"{self.path} cannot be written ({cause}). Unplug the board and plug it in again. If "
            "its boot.py calls storage.remount(), take that call out."
        )


def _read(folder: Path) -> Tree:
    paths = [folder, *folder.rglob("*")] if folder.exists() else []
    return {path: None if path.is_dir() else path.read_bytes() for path in paths}


def _delete(paths: Iterable[Path]) -> None:
    for path in sorted(paths, reverse=True):  # A folder comes after its contents.
        if path.is_dir():
            path.rmdir()
        elif path.exists():  # On macOS, a file named ._x goes when x does.
            path.unlink()


def _write(tree: Tree) -> None:
    for path, data in sorted(tree.items()):
        if data is None:
            path.mkdir()
            continue
        with path.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())  # The board may be unplugged as soon as the command ends.
