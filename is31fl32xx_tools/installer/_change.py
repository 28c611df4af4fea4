# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A change to a drive's files that is made whole or not at all.

After an error or Ctrl-C, the old files are put back. A pulled cable leaves no time for that, so
nothing is ever half there under its own name. A file or a folder is written under a *draft's* name
and then renamed, and a folder takes that name before it is deleted. The next change clears away
any draft that it finds.
"""

from __future__ import annotations

import errno
import os
import platform
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from .._errors import CommandError, say

_SECTOR = 512
_ENTRY = 96  # What a file with a long name takes of its folder, in bytes.
_SIDECAR = 4096  # Beside each new file x, macOS may write a file ._x of this size.
_DRAFT = ".is31fl32xx-draft"  # The end of a draft's name.
_REPLUG = "Unplug the board and plug it in again."
_UNDO_REMOUNT = (
    " If its boot.py calls storage.remount(), only the board can change the drive. At its REPL, "
    'type import os; os.rename("boot.py", "boot.old") and then press its reset button.'
)

Tree = Mapping[Path, "bytes | None"]
"""The contents of some files, and `None` for each folder."""


class Change:
    """Old files to delete from a drive, and new ones to write.

    :param old: Files, and folders that hold nothing else.
    :param make_room: A sentence that tells the user what to do if the drive is too full.
    """

    def __init__(
        self, drive: Path, old: Iterable[Path], new: Mapping[Path, bytes], make_room: str
    ) -> None:
        self._drive = drive
        self._make_room = make_room
        try:  # A small drive has no room for both, so the old files wait in this computer's RAM.
            old = [*old, *_drafts_on(drive)]
            self._old: Tree = {path: None if path.is_dir() else path.read_bytes() for path in old}
        except OSError as error:
            raise CommandError(
                f"{error.filename} cannot be read ({error.strerror}). {_REPLUG}"
            ) from None
        parents = {parent for path in new for parent in path.parents}
        self._new: Tree = {**{p: None for p in parents if p in self._old or not p.is_dir()}, **new}

    def make(self) -> None:
        """Change the drive, or raise and leave it as it was."""
        if not os.access(self._drive, os.W_OK):
            raise self._unwritable(OSError(errno.EROFS, "it is read-only"))
        self._require_room()
        say(f"Writing to {self._drive}. Do not unplug the board until this has finished.")
        written: Tree = {}
        try:
            _delete(self._old)
            written = self._new
            _write(written)
        except BaseException as error:
            with suppress(OSError):
                _delete(written)
                _write(self._old)
            if isinstance(error, OSError):
                raise self._unwritable(error) from None
            raise

    def _require_room(self) -> None:
        needed = self._size(self._new) + (_SIDECAR if platform.system() == "Darwin" else 0)
        usage = shutil.disk_usage(self._drive)
        missing = needed - self._size(self._old) - usage.free
        if missing > 0 and (usage.free or usage.total):  # Some file systems tell no size at all.
            raise CommandError(
                f"{self._drive} is too full: the files need {-(-missing // 1000)} kB more than it "
                f"has. {self._make_room}"
            )

    def _size(self, tree: Tree) -> int:
        """The room that ``tree`` takes on this drive, which hands it out in whole clusters."""
        cluster = os.statvfs(self._drive).f_frsize if hasattr(os, "statvfs") else _SECTOR
        total = 0
        for path, data in tree.items():
            entries = 1 + sum(other.parent == path for other in tree)
            size = entries * _ENTRY if data is None else len(data)
            total += -(-size // cluster) * cluster
        return total

    def _unwritable(self, error: OSError) -> CommandError:
        advice = self._make_room if error.errno == errno.ENOSPC else _REPLUG
        if error.errno in (errno.EROFS, errno.EACCES, errno.EPERM):
            advice += _UNDO_REMOUNT
        return CommandError(f"{self._drive} cannot be written ({error.strerror}). {advice}")


def is_draft(path: Path) -> bool:
    """Whether this is a draft, or lies in one."""
    return any(part.endswith(_DRAFT) for part in path.parts)


def _draft_of(path: Path) -> Path:
    return path if is_draft(path) else path.with_name(path.name + _DRAFT)


def _drafts_on(drive: Path) -> Iterator[Path]:
    for draft in (*drive.glob("*" + _DRAFT), *(drive / "lib").rglob("*" + _DRAFT)):
        yield from (draft, *draft.rglob("*"))


def _roots(tree: Tree) -> list[Path]:
    """The files and folders of ``tree`` that lie in none of its folders."""
    return sorted(path for path in tree if path.parent not in tree)


def _delete(tree: Tree) -> None:
    for root in reversed(_roots(tree)):  # A draft comes before what needs its name.
        draft = _draft_of(root)
        if root.is_dir() and root != draft:
            root.rename(draft)
        for path in (*sorted(draft.rglob("*"), reverse=True), draft, root):
            if path.is_dir():
                path.rmdir()
            elif path.exists():  # On macOS, a file named ._x goes when x does.
                path.unlink()


def _write(tree: Tree) -> None:
    """Write as much of ``tree`` as is missing."""
    done = 0
    try:
        for root in _roots(tree):
            if root.exists():
                continue
            draft = _draft_of(root)
            for path in sorted(path for path in tree if path.is_relative_to(root)):
                _show_progress(f"Written: {100 * done // len(tree)}%")
                _create(draft / path.relative_to(root), tree[path])
                done += 1
            draft.rename(root)
        for folder in {path.parent for path in tree}:
            _sync_folder(folder)
    finally:
        _show_progress("")


def _create(path: Path, data: bytes | None) -> None:
    if path.exists():
        return
    if data is None:
        path.mkdir()
    else:
        with path.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
    if (sidecar := path.with_name("._" + path.name)).exists():
        sidecar.unlink()


def _sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot do this, and some file systems cannot either.
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _show_progress(text: str) -> None:
    if sys.stderr.isatty():
        print(f"\r{text:13}\r", end="", file=sys.stderr, flush=True)
