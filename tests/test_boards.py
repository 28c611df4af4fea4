# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a microcontroller needs of the board package."""

import ast
import subprocess
import sys

import pytest
from conftest import ROOT, tool
from datasheets import ALL
from rig import Rig, each

from adafruit_is31fl32xx import _colors

SOURCES = sorted((ROOT / "adafruit_is31fl32xx").glob("*.py"))
SCENARIOS = sorted(path.stem for path in (ROOT / "tests" / "shared").glob("test_*.py"))

NULL_BUS = """
class Bus:
    writes = 0
    def try_lock(self): return True
    def unlock(self): pass
    def writeto(self, address, buffer, *, start=0, end=None): self.writes += 1
bus = Bus()
"""


@pytest.mark.parametrize("module", SCENARIOS)
def test_the_shared_scenarios_pass_on_micropython(module, micropython):
    count = int(micropython(ROOT / "tests" / "on_micropython.py", module).split()[-3])
    assert count >= 9


def test_every_board_file_compiles(tmp_path):
    for source in SOURCES:
        subprocess.run([tool("mpy-cross"), "-o", tmp_path / "out.mpy", source], check=True)
        assert (tmp_path / "out.mpy").read_bytes()[:1] == b"M"


@each(ALL)
def test_packed_ints_and_show_allocate_nothing(part, micropython):
    script = f"""{NULL_BUS}
import micropython
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.{part.name.lower()} import {part.name} as Chip

def frames(pixels, mask):
    before = bus.writes
    micropython.heap_lock()
    for frame in range(1, 30):
        for index in range(len(pixels)):
            pixels[index] = (frame * 0x081109 + index) & mask
        pixels.show()
    micropython.heap_unlock()
    assert bus.writes - before > 20

for bits in {part.resolutions}:
    for order in (None, "GRB", "RGBW"):
        for options in ({{}}, dict(gamma=2.2, brightness=0.5, auto_write=False)):
            pixels = Chip(bus, pixel_order=order, **options)
            pixels.resolution = bits
            pixels.channels[1].duty_cycle = 5
            frames(pixels, 0xFFFFFF if order else 0xFF)
chain = Chain([Chip(bus), Chip(Bus())], pixel_order="RGB")
chain.fill(0)
frames(chain, 0xFFFFFF)
print("done")
"""
    assert micropython("-c", script) == "done\n"


@each(ALL)
def test_a_plain_program_loads_only_its_own_chip_and_the_core(part, micropython):
    script = f"""{NULL_BUS}
import sys
from adafruit_is31fl32xx.{part.name.lower()} import {part.name} as Chip
pixels = Chip(bus, pixel_order="RGB")
pixels[0] = (1, 2, 3)
pixels.fill(0x040506)
print(*[name.split(".")[1] for name in sys.modules if name.startswith("adafruit_is31fl32xx.")])
"""
    core = {"_chip", "_image", "_pixels", "_family16" if part.wide else "_family8"}
    own = {part.name.lower(), part.name.lower().replace("sn", "is31fl")}
    assert set(micropython("-c", script).split()) == core | own


def test_threads_on_micropython_do_not_cross(micropython):
    script = """
import _thread, time
from datasheets import WIDE
from rig import Rig
rigs, results = [Rig(WIDE[0], start=False) for _ in range(4)], [None] * 4
def work(number, leds, chip):
    try:
        for turn in range(100):
            leds.global_current = (number * 50 + turn % 50) / 256
            assert chip.registers[0x6E] == number * 50 + turn % 50
        results[number] = "ok"
    except Exception as error:
        results[number] = repr(error)
jobs = [(number, rig.start(), rig.chip) for number, rig in enumerate(rigs)]
for _, leds, _ in jobs:  # This build has no GIL, and cannot compile in one thread as others run.
    leds.global_current = 1
for job in jobs:
    _thread.start_new_thread(work, job)
while None in results:
    time.sleep(0.01)
print(*results)
"""
    assert micropython("-c", script) == "ok ok ok ok\n"


class _Watch(ast.NodeTransformer):
    """Passes every literal integer, operation and call through ``_small``."""

    def _wrap(self, node):
        call = ast.Call(ast.Name("_small", ast.Load()), [self.generic_visit(node)], [])
        return ast.copy_location(call, node)

    visit_BinOp = visit_UnaryOp = visit_Call = _wrap

    def visit_Constant(self, node):
        return self._wrap(node) if type(node.value) is int else node

    def visit_AugAssign(self, node):
        check = ast.Expr(self._wrap(ast.parse(ast.unparse(node.target), mode="eval").body))
        return [self.generic_visit(node), check]


def test_no_integer_reaches_2_to_the_30(tmp_path):
    """The smallest boards have no long integers. Run the scenarios with every result checked."""
    package = tmp_path / "adafruit_is31fl32xx"
    package.mkdir()
    for source in SOURCES:
        tree = _Watch().visit(ast.parse(source.read_text()))
        (package / source.name).write_text(ast.unparse(ast.fix_missing_locations(tree)))
    script = """
import builtins, datasheets, rig
peak = 0
def _small(value):
    global peak
    if type(value) is int:
        peak = max(peak, abs(value))
    return value
builtins._small = _small
builtins.id = lambda thing, known=[]: (thing in known or known.append(thing), known.index(thing))[1]
rig.each = lambda parts: lambda test: [test(part) for part in parts if part in datasheets.WIDE]
import test_chain, test_currents, test_lifecycle, test_limit, test_pixels, test_settings
print(peak)
"""
    path = [str(folder) for folder in (tmp_path, ROOT, ROOT / "tests", ROOT / "tests" / "shared")]
    command = [sys.executable, "-c", f"import sys; sys.path[:0] = {path}\n{script}"]
    assert 2**27 < int(subprocess.check_output(command, cwd=tmp_path)) < 2**30


@pytest.mark.parametrize("order", [None, "RGB", "BRGW"])
def test_the_fast_paths_agree_with_the_plain_one(order, monkeypatch):
    levels = (0, 7, 255)
    triples = [(r, g, b) for r in levels for g in levels for b in levels]
    colors = triples + [int.from_bytes(bytes(c), "big") for c in triples]
    colors += [(*color, white) for color in triples for white in levels]
    for value in colors if order else range(256):
        # The identity as a table takes the long way from levels to registers.
        fast, plain = (Rig(ALL[0], pixel_order=order, gamma=gamma) for gamma in (None, (0, 255)))
        fast.leds[0] = value
        fast.leds[1:3] = [value] * 2
        monkeypatch.setattr(plain.leds, "_store", lambda *a, leds=plain.leds: _plain(leds, *a))
        for index in range(3):
            plain.leds[index] = value
        assert fast.chip.outputs == plain.chip.outputs


def _plain(leds, levels, pixel, value):
    _colors.store(levels, leds._lanes, pixel, value)
