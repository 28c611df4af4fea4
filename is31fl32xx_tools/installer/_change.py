# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A change to a drive's files that the same command can finish if the cable is pulled.

After an error or Ctrl-C, the old files are put back. A pulled cable leaves no time for that, so a
list on the drive names the libraries that are being written, and the next install replaces those.

A board's drive is FAT, which has no journal. A folder's entries and the table of clusters are in
different sectors, and the computer writes them in any order unless it is told to sync. An entry
that points at a free cluster damages the drive, so each sync here keeps one from arising. Nothing
is renamed, because Linux first writes a renamed entry with no contents.
"""

from __future__ import annotations

import errno
import os
import platform
import shutil
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from .._errors import CommandError, say
from ._drive import Drive, explaining, read

_SECTOR = 512
_ENTRY = 96  # What a file with a long name takes of its folder, in bytes.
_SIDECAR = 4096  # Beside each new file x, macOS may write a file ._x of this size.

Tree = Mapping[Path, "bytes | None"]
"""The contents of some files, and `None` for each folder."""


class Change:
    """Old files to delete from a drive, and new ones to write.

    :param old: Files, and folders that hold nothing else.
    :param libraries: The names of the other people's libraries among the new files.
    """

    def __init__(
        self, drive: Drive, old: Iterable[Path], new: Mapping[Path, bytes], libraries: list[str]
    ) -> None:
        self._drive = drive
        # A small drive has no room for both, so the old files wait in this computer's RAM.
        self._old: Tree = {path: None if path.is_dir() else read(path) for path in old}
        deleted = {str(path).lower() for path in self._old}  # FAT ignores the case of a name.
        parents = {parent for path in new for parent in path.parents}
        folders = [path for path in parents if str(path).lower() in deleted or not path.is_dir()]
        self._new: Tree = {**dict.fromkeys(folders), **new}
        # An earlier list only grows, so that a second cut cannot lose its names.
        names = dict.fromkeys(drive.unfinished + libraries)
        self._list = {drive.list_file: "\n".join(names).encode()}

    def require_room(self, advice: str) -> None:
        """Raise if the drive is too full. The list needs its room before the old files go."""
        growth = self._size(self._new) - self._size(self._old)
        growth += _SIDECAR if platform.system() == "Darwin" else 0
        usage = shutil.disk_usage(self._drive.path)
        missing = max(growth, 0) - usage.free
        missing += 0 if self._drive.unfinished else self._size(self._list)
        if missing > 0 and (usage.free or usage.total):  # Some file systems tell no size at all.
            raise CommandError(
                f"{self._drive.path} is too full: the files need {-(-missing // 1000)} kB more "
                f"than it has. {advice}"
            )

    def make(self) -> None:
        """Change the drive, or raise and leave it as it was."""
        say(f"Writing to {self._drive.path}. Do not unplug the board until this has finished.")
        written: Tree = {}
        try:
            _write(self._list)
            _delete(self._old)
            written = self._new
            _write(written)
        except BaseException as error:
            if isinstance(error, KeyboardInterrupt):
                say("Stopping, and putting the old files back.")
            self._undo(written)
            raise
        _delete(self._list)

    def _undo(self, written: Tree) -> None:
        try:
            _delete(written)
            _write({path: data for path, data in self._old.items() if not os.path.exists(path)})
        except (CommandError, KeyboardInterrupt):
            say("The old files could not be put back, so the driver is gone until you install it.")
        else:
            with suppress(CommandError):  # The first error says more.
                _delete({} if self._drive.unfinished else self._list)

    def _size(self, tree: Tree) -> int:
        """The room that ``tree`` takes on this drive, which hands it out in whole clusters."""
        cluster = os.statvfs(self._drive.path).f_frsize if hasattr(os, "statvfs") else _SECTOR
        total = 0
        for path, data in tree.items():
            entries = 1 + sum(other.parent == path for other in tree)
            size = entries * _ENTRY if data is None else len(data)
            total += -(-size // cluster) * cluster
        return total


def _delete(tree: Tree) -> None:
    for path in sorted(tree, reverse=True):  # A folder comes straight after its contents.
        with explaining(path, "written"):
            if path.exists():  # On macOS, a file named ._x goes when x does.
                (path.rmdir if path.is_dir() else path.unlink)()
                if path.parent not in tree:  # Before a new file can take the freed clusters.
                    _sync_folder(path.parent)


def _write(tree: Tree) -> None:
    try:
        for done, (path, data) in enumerate(sorted(tree.items())):
            _show_progress(f"Written: {100 * done // len(tree)}%")
            with explaining(path, "written"):
                _create(path, data)
    finally:
        _show_progress("")


def _create(path: Path, data: bytes | None) -> None:
    if data is None:
        path.mkdir()
        _sync_folder(path)  # Its cluster still holds old data, which would be taken for entries.
        _sync_folder(path.parent)
    else:
        with path.open("r+b" if path.exists() else "wb") as file:  # A list is never emptied.
            file.truncate(file.write(data))
            file.flush()
            _sync_folder(path.parent)  # This records the clusters before the entry points at them.
            os.fsync(file.fileno())
    _delete({path.with_name("._" + path.name): b""})  # macOS may have added this.


def _sync_folder(folder: Path) -> None:
    with suppress(PermissionError):  # Windows cannot open a folder.
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.ENOTSUP):  # Some file systems cannot.
                raise
        finally:
            os.close(descriptor)


def _show_progress(text: str) -> None:
    if sys.stderr.isatty():
        print(f"\r{text:13}\r", end="", file=sys.stderr, flush=True)
