# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""An install whose cable is pulled, or whose terminal is closed, at any of its steps."""

import os
import shutil
from pathlib import Path

import pytest
from drives import BASIC, LIST, PACKAGE, TRINKET
from rig import sample

from is31fl32xx_tools.installer._compiler import Compiler

FRAGMENT = ("__init__.mpy", "i2c_bits.mpy", "i2c_struct.mpy")
OLD = {f"{PACKAGE}/{name}": b"old" for name in ("__init__.mpy", "_canvas.mpy", "basic/_pixels.mpy")}
DRIVES = {
    "with no lib": {},
    "new": {"lib/neopixel.mpy": b"C\x06"},
    "from 0.4": {**OLD, **{f"lib/adafruit_register/{name}": b"C\x06 old" for name in FRAGMENT}},
    "with the user's files": {**OLD, f"{PACKAGE}/basic/_my_board.py": b"mine"},
}


class Cuts:
    """What is on the drive before each step of an install, which is what a cut there leaves."""

    def __init__(self, board, monkeypatch):
        self.board, self._monkeypatch = board, monkeypatch

    def during(self, *options, fail_at=None):
        def watched(step):
            def call(*arguments, **more):
                if self.board.tree() not in trees[-1:]:
                    trees.append(self.board.tree())
                    if len(trees) == fail_at:
                        raise KeyboardInterrupt
                return step(*arguments, **more)

            return call

        trees = []
        with self._monkeypatch.context() as patch:
            for name in ("mkdir", "unlink", "rmdir"):
                patch.setattr(Path, name, watched(getattr(Path, name)))
            patch.setattr(os, "fsync", watched(lambda descriptor: None))
            self.board.install(*options, status=130 if fail_at else 0)
        return trees

    def steps(self, *options):
        """Each change that an install makes, and each sync, with the name that it is done to."""

        def note(step, path):
            if path.is_relative_to(drive):
                steps.append((step, path.relative_to(drive).as_posix()))

        def watched(step, method):
            def call(path, *arguments, **more):
                if step != "write" or arguments[:1] in (("wb",), ("r+b",)):
                    note(step, path)
                return method(path, *arguments, **more)

            return call

        def fsync(descriptor):
            paths = (drive, *drive.rglob("*"))
            note("sync", next(p for p in paths if os.path.samestat(p.stat(), os.fstat(descriptor))))

        steps, drive = [], self.board.path
        methods = {"open": "write", "unlink": "delete", "rmdir": "delete"}
        with self._monkeypatch.context() as patch:
            for name in (*methods, "mkdir", "rename", "replace"):
                patch.setattr(Path, name, watched(methods.get(name, name), getattr(Path, name)))
            patch.setattr(os, "fsync", fsync)
            self.board.install(*options)
        return steps

    def restore(self, tree):
        shutil.rmtree(self.board.path)
        for name, data in tree.items():
            if data is False:
                (self.board.path / name).mkdir(parents=True, exist_ok=True)
            else:
                self.board.put({name: data})


@pytest.fixture
def cuts(board, monkeypatch):
    """A file's first lines stand in for its compiled form, which saves much time."""
    monkeypatch.setattr(Compiler, "compile", lambda _, file, lean: b"C\6" + file.read_bytes()[:200])
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
    shutil.rmtree(board.path / "lib")
    return Cuts(board, monkeypatch)


def _cut_in_a_file(trees):
    """Each tree, and each once more with its newest file empty and with it half written."""
    for before, tree in zip(trees[:1] + trees, trees):
        yield tree
        new = [name for name, data in tree.items() if data and name not in before]
        if len(new) == 1 and before.keys() <= tree.keys():
            yield from ({**tree, new[0]: tree[new[0]][:size]} for size in (0, 100))


def _size(tree):
    return sum(len(data) for name, data in tree.items() if data and name != LIST)


@pytest.mark.parametrize("drive", DRIVES)
@pytest.mark.parametrize("options", [BASIC, ("--py", *BASIC), ()], ids=["SAMD21", "py", "whole"])
def test_the_same_command_finishes_it(board, cuts, drive, options):
    if options == BASIC:
        board.boots("9.1.4", TRINKET)
    board.put(DRIVES[drive])
    trees = [board.tree(), *cuts.during(*options)]
    uncut = board.tree()
    assert max(map(_size, trees)) <= max(_size(trees[0]), _size(uncut))  # There is no second copy.
    states = list(_cut_in_a_file(trees))
    assert len(states) > len(trees) > 1
    for tree in sample(states[:: 1 if options else 7], 12, drive, options):
        cuts.restore(tree)
        board.install(*options)
        assert board.tree() == uncut


def test_a_cut_may_follow_a_cut_or_a_ctrl_c(board, cuts):
    board.put(DRIVES["from 0.4"])
    start = board.tree()
    first = cuts.during(*BASIC)
    uncut = board.tree()
    for number in sample(range(1, len(first) - 1, 3), 3):
        cuts.restore(start)
        undoing = cuts.during(*BASIC, fail_at=number + 1)[number:]
        assert board.tree() == start
        cuts.restore(first[number])
        for tree in sample(undoing + cuts.during(*BASIC), 8, number):
            cuts.restore(tree)
            board.install(*BASIC)
            assert board.tree() == uncut


@pytest.mark.parametrize("drive", DRIVES)
def test_the_writes_and_syncs_come_in_the_order_that_fat_needs(board, cuts, drive):
    """A folder shows none of the damage that another order does, so the order is the test."""
    board.put(DRIVES[drive])
    steps = cuts.steps("--py")
    assert steps[:3] == [("write", LIST), ("sync", "."), ("sync", LIST)]
    assert steps[-2:] == [("delete", LIST), ("sync", ".")]
    unsynced = set()  # The folders from which something has gone.
    for number, (step, name) in enumerate(steps):
        parent, following = Path(name).parent.as_posix(), steps[number + 1 : number + 3]
        if step == "delete":
            unsynced = unsynced - {name} | {parent}
        elif step == "sync":
            unsynced.discard(name)
        elif step == "mkdir":
            assert not unsynced and following == [("sync", name), ("sync", parent)]
        else:
            assert step == "write"
            assert not unsynced and following == [("sync", parent), ("sync", name)]
    written = {name for step, name in steps if step in ("write", "mkdir")}
    assert {name for name in board.tree() if name.startswith("lib/adafruit_register")} <= written


def test_another_command_finishes_a_library_that_it_does_not_need(board, cuts):
    ticks = "lib/adafruit_ticks.py"
    trees = cuts.during("--py")
    whole = board.tree()[ticks]
    cuts.restore({**next(tree for tree in trees if ticks in tree), ticks: whole[:100]})
    assert "Replaced lib/adafruit_ticks" in board.install("--py", *BASIC)
    assert board.tree()[ticks] == whole and LIST not in board.tree()


@pytest.mark.parametrize(
    "listed",
    [b"", b"adafruit_reg", b"\xff\0\xfe", b"neopixel\nneopixel.mpy\n../code.py\n.\nlib\n*"],
)
def test_a_list_that_names_none_of_our_libraries_deletes_nothing(board, cuts, listed):
    board.put({"lib/neopixel.mpy": b"C\6", "lib/adafruit_register/i2c_struct.mpy": b"C\6 theirs"})
    before = board.files()
    board.put({LIST: listed})
    board.install(*BASIC)
    assert before.items() <= board.files().items() and LIST not in board.tree()


def test_a_listed_library_outside_lib_is_the_user_s(board, cuts):
    theirs = {"adafruit_register/i2c_struct.mpy": b"C\6 theirs"}
    board.put({**theirs, LIST: b"adafruit_register"})
    board.install(*BASIC)
    assert theirs.items() <= board.files().items()


def test_ctrl_c_keeps_the_list_of_an_earlier_cut(board, cuts):
    board.put({LIST: b"adafruit_register", "lib/adafruit_register/i2c_struct.mpy": b"C\6 hal"})
    cuts.during(*BASIC, fail_at=5)
    assert "Replaced lib/adafruit_register" in board.install(*BASIC)


@pytest.mark.parametrize("options", [BASIC, ("--py",)])
def test_the_drafts_of_version_0_6_are_cleared_away(board, cuts, options):
    board.install(*options)
    clean = board.tree()
    drafts = ("lib{}/x.py", "lib/adafruit_ticks.py{}", "lib/adafruit_register{}/i2c_bit.mpy")
    drafts += (PACKAGE + "/fade.py{}", PACKAGE + "/basic{}/_pixels.py", PACKAGE + "{}/a/b.py")
    board.put({name.format(".is31fl32xx-draft"): b"half" for name in drafts})
    assert "draft" not in board.install(*options) and board.tree() == clean
