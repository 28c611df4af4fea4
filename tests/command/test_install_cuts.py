# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""An install whose cable is pulled, or whose terminal is closed, at any of its steps."""

import os
import shutil
from pathlib import Path

import pytest
from drives import BASIC, PACKAGE, TRINKET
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
            for name in ("mkdir", "rename", "unlink", "rmdir"):
                patch.setattr(Path, name, watched(getattr(Path, name)))
            patch.setattr(os, "fsync", watched(lambda descriptor: None))
            self.board.install(*options, status=130 if fail_at else 0)
        return trees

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
    return sum(len(data) for data in tree.values() if data)


@pytest.mark.parametrize("drive", DRIVES)
@pytest.mark.parametrize("options", [BASIC, ("--py", *BASIC), ()], ids=["SAMD21", "py", "whole"])
def test_the_same_command_finishes_it(board, cuts, drive, options):
    if options == BASIC:
        board.boots("9.1.4", TRINKET)
    board.put(DRIVES[drive])
    trees = cuts.during(*options)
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
    first = cuts.during(*BASIC)
    uncut = board.tree()
    for number in sample(range(1, len(first), 3), 3):
        cuts.restore(first[0])
        undoing = cuts.during(*BASIC, fail_at=number + 1)[number:]
        assert board.tree() == first[0]
        cuts.restore(first[number])
        for tree in sample(undoing + cuts.during(*BASIC), 8, number):
            cuts.restore(tree)
            board.install(*BASIC)
            assert board.tree() == uncut


def test_other_drivers_never_find_half_a_library(board, cuts):
    def library(tree):
        return {k: data for k, data in tree.items() if k.startswith("lib/adafruit_register/")}

    board.put(DRIVES["from 0.4"])
    trees = cuts.during(*BASIC)
    whole = [{}, library(trees[0]), library(board.tree())]
    assert all(library(tree) in whole for tree in _cut_in_a_file(trees))


def test_another_command_clears_up_too(board, cuts):
    trees = cuts.during("--py")
    cuts.restore(next(tree for tree in trees if any("ticks" in name for name in tree)))
    board.install(*BASIC)
    assert not any("ticks" in name for name in board.tree())
