# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic drivers stay small enough for a small board, and stand alone."""

import importlib

import pytest
from datasheets import EVERY_CHIP
from project import ROOT, tool
from rig import each, some

# With every file as .py, 64-bit MicroPython needs about 10 kB more than an ESP8266, which has 38.
HEAP = 48_000


@pytest.fixture(scope="module")
def board(tmp_path_factory):
    tool("micropython")
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(ROOT / "benchmarks")
        return importlib.import_module("boards").SmallBoard(tmp_path_factory.mktemp("m0"), False)


@some(EVERY_CHIP)
def test_it_runs_alone_in_a_small_heap(part, board):
    for heap in range(HEAP, HEAP + 1001, 250):  # A larger heap can fail where a smaller one runs.
        assert 0 < board.kept(part.name, str(heap)) < HEAP / 2


@each(EVERY_CHIP)
def test_a_frame_allocates_nothing_on_either_bus(part, micropython):
    script = f"""
import micropython
from null_bus import NullBus, NullMachineBus
from adafruit_is31fl32xx.basic.{part.name.lower()} import {part.name} as Chip
for bus in (NullBus(), NullMachineBus()):
    for order in (None, "W", "RGBW", "GRB"):
        pixels = Chip(bus, pixel_order=order, gamma=2.2, brightness=0.5)
        for value in (0x040506, (7, 7, 7), (4, 3, 2, 1), (1, 2, 3)) if order else (9,):
            micropython.heap_lock()
            pixels.fill(value)
            pixels[1] = value
            pixels.show()
            micropython.heap_unlock()
print(pixels[1])
"""
    script = f"import sys; sys.path.append({str(ROOT / 'benchmarks')!r})" + script
    assert micropython("-c", script) == "(1, 2, 3)\n"
