# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a microcontroller needs of the board package."""

import ast
import subprocess
import sys

import pytest
from datasheets import ALL, BY_NAME
from project import HELPERS, ROOT, SCENARIOS
from rig import Rig, raw, some

SOURCES = sorted((ROOT / "adafruit_is31fl32xx").rglob("*.py"))
MODULES = sorted(path.stem for path in SCENARIOS.glob("test_*.py"))

NULL_BUS = """
class Bus:
    writes = 0
    def try_lock(self): return True
    def unlock(self): pass
    def writeto(self, address, buffer, *, start=0, end=None): self.writes += 1
bus = Bus()
"""


@pytest.mark.parametrize("module", MODULES)
def test_the_shared_scenarios_pass_on_micropython(module, micropython):
    count = int(micropython(HELPERS / "on_micropython.py", module).split()[-3])
    assert count > 0


def test_every_board_file_compiles(tmp_path):
    from mpy_cross import mpy_cross as compiler  # Its command would start Python for each file.

    for source in SOURCES:
        subprocess.run([compiler, "-o", tmp_path / "out.mpy", source], check=True)
        assert (tmp_path / "out.mpy").read_bytes()[:1] == b"M"


@some(ALL)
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
frames(Chip(bus, pixel_order="W", keep_lit=True), 0xFFFFFF)
frames(Chip(bus, pixel_order="RGB", color_balance=(1, 0.5, 1), auto_write=False), 0xFFFFFF)
print("done")
"""
    assert micropython("-c", script) == "done\n"


@some(ALL)
def test_a_channel_that_is_kept_allocates_nothing(part, micropython):
    script = f"""{NULL_BUS}
import micropython
from adafruit_is31fl32xx.{part.name.lower()} import {part.name} as Chip
leds = Chip(bus)
leds.resolution = {part.resolutions[-1]}
channels = leds.channels[:]
for channel in channels:
    channel.duty_cycle = 1
bus.writes = 0
micropython.heap_lock()
for leds.auto_write in (True, False):
    for channel in channels:
        channel.duty_cycle = 9000 + 9000 * leds.auto_write
leds.show()
micropython.heap_unlock()
print(bus.writes > len(channels))
"""
    assert micropython("-c", script) == "True\n"


@some(ALL)
def test_a_plain_program_loads_only_the_core_its_chip_and_the_parts_that_it_resembles(
    part, micropython
):
    script = f"""{NULL_BUS}
import sys
from adafruit_is31fl32xx.{part.name.lower()} import {part.name} as Chip
pixels = Chip(bus, pixel_order="RGB")
pixels[0] = (1, 2, 3)
pixels.fill(0x040506)
print(*[name.split(".")[-1] for name in sys.modules if name.startswith("adafruit_is31fl32xx.")])
"""
    core = {"_bus", "bus", "image", "threads", "_outputs", "outputs", "_numbers"}
    core |= {"_pixels", "buffer", "canvas", "style", "wiring", "_chips", "chip", "fields"}
    core |= {"family16", "outputs16"} if part.wide else {"family8", "outputs8"}
    kinds = [kind for kind in part.driver.__mro__ if kind.__name__ in BY_NAME]
    own = {part.name.lower()} | {kind.__module__.split(".")[1] for kind in kinds}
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
    for source in SOURCES:
        (tmp_path / source.parent.relative_to(ROOT)).mkdir(parents=True, exist_ok=True)
        tree = _Watch().visit(ast.parse(source.read_text()))
        (tmp_path / source.relative_to(ROOT)).write_text(
            ast.unparse(ast.fix_missing_locations(tree))
        )
    script = """
import _thread, builtins, datasheets, rig
_thread.get_ident = lambda: 1  # Such boards have no threads.
peak = 0
def _small(value):
    global peak
    if type(value) is int:
        peak = max(peak, abs(value))
    return value
builtins._small = _small
from adafruit_is31fl32xx._outputs import shutdown_pin
def too_high(pin):
    raise OverflowError("small int overflow")
shutdown_pin.id, shutdown_pin.hash = too_high, lambda pin: id(pin) % 2**29
wide = rig.sample(datasheets.WIDE, 1)
rig.each = lambda parts: lambda test: [test(part) for part in parts if part in wide]
import test_chain, test_currents, test_lifecycle, test_limit, test_pixels, test_settings
import test_bars_and_digits, test_basic, test_calibration, test_fade, test_neopixel, test_pixelbuf
print(peak)
"""
    path = [str(folder) for folder in (tmp_path, ROOT, HELPERS, SCENARIOS)]
    command = [sys.executable, "-c", f"import sys; sys.path[:0] = {path}\n{script}"]
    assert 2**27 < int(subprocess.check_output(command, cwd=tmp_path)) < 2**30


@pytest.mark.parametrize("order", [None, "W", "RGB", "BRGW"])
def test_the_fast_paths_agree_with_the_plain_one(order):
    levels = (0, 7, 255)
    triples = [(r, g, b) for r in levels for g in levels for b in levels]
    colors = triples + [int.from_bytes(bytes(c), "big") for c in triples]
    colors += [(*color, white) for color in triples for white in levels]
    colors += [(256, 0, 0), (0, -1, 0), (0, 0, 1.5)]
    for value in colors if order else range(256):
        # auto_write takes the plain way to the levels, and a table the long way from them.
        fast = Rig(ALL[0], pixel_order=order, auto_write=False)
        plain = Rig(ALL[0], pixel_order=order, gamma=(0, 255))
        fast.leds[0] = value
        fast.leds[1:3] = [value] * 2
        fast.leds.show()
        for index in range(3):
            plain.leds[index] = value
        assert fast.chip.outputs == plain.chip.outputs


@some(ALL)
def test_deinit_and_recovery_need_no_import_and_little_memory(part, micropython):
    script = f"""
import gc, sys
from adafruit_is31fl32xx.{part.name.lower()} import {part.name} as Chip

class Bus:
    log, length, failing = bytearray(2000), 0, False
    def try_lock(self): return True
    def unlock(self): pass
    def writeto(self, address, buffer, *, start=0, end=None):
        if self.failing:
            raise OSError(5)
        self.log[self.length] = end - start
        for index in range(start, end):
            self.length += 1
            self.log[self.length] = buffer[index]
        self.length += 1

class Pin:
    level = None
    def switch_to_output(self, value): self.level = value

bus, pin, hoard = Bus(), Pin(), None
try:
    with Chip(bus, shutdown_pin=pin) as leds:
        sys.path.clear()
        bus.failing = True
        try:
            leds.fill(255)
        except OSError:
            bus.failing = False
        leds.show()
        print(list(bus.log[: bus.length]))
        bus.length = 0
        spare = bytearray(1500)
        try:
            while True:
                hoard = (hoard,)
        except MemoryError:
            spare = None
            raise
except MemoryError:
    hoard = None
print(list(bus.log[: bus.length]))
print(pin.level)
"""
    *logs, level = map(ast.literal_eval, micropython("-c", script, heap="256K").splitlines())
    rig, lights = Rig(part, start=False), []
    for log in logs:
        while log:
            raw(rig.bus, part.address, *log[1 : 1 + log[0]])
            del log[: 1 + log[0]]
        lights.append(set(rig.pwm()))
    assert lights == [{255}, {0}] and not rig.chip.awake and level is False


def test_threads_take_turns_on_a_machine_bus_on_micropython(micropython):
    script = """
import _thread, time
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
class I2C:
    busy = overlaps = writes = 0
    def writeto(self, address, data):
        self.overlaps += self.busy
        self.busy = 1
        time.sleep(0.0005)
        self.writes += 1
        self.busy = 0
        return len(data)
i2c, done = I2C(), [False] * 2
def work(number, leds):
    for level in range(1, 51):
        leds.fill(level)
    done[number] = True
jobs = [(number, IS31FL3236A(i2c, 0x3C + number)) for number in range(2)]
i2c.writes = 0
for job in jobs:
    _thread.start_new_thread(work, job)
while not all(done):
    time.sleep(0.01)
print(i2c.writes, i2c.overlaps)
"""
    assert micropython("-c", script) == "100 0\n"


def _lacking_on_some_board(node):
    """What is wrong with a piece of syntax, on an interpreter that CI does not have."""
    if isinstance(node, ast.Attribute):
        if node.attr in ("__name__", "__class__", "__dict__", "__qualname__", "encode"):
            return "CircuitPython's small builds lack it"
        if node.attr in ("indices", "bit_length"):
            return "MicroPython on the ESP8266 lacks it"
    sides = (node.targets[0], node.value) if isinstance(node, ast.Assign) else (None,)
    if all(isinstance(side, ast.Tuple) and len(side.elts) > 2 for side in sides):
        return "it allocates a tuple when CircuitPython compiles the file"
    if isinstance(node, ast.Constant) and isinstance(node.value, float) and 0 < node.value < 1e-6:
        return "it is lost in a 22-bit float"
    if isinstance(node, ast.Name) and node.id in ("__import__", "globals", "NotImplemented"):
        return "no tool can follow it, or small builds lack it"
    return None


def test_the_source_uses_nothing_that_a_small_board_lacks():
    findings = [
        f"{source.name}:{node.lineno}: {reason}"
        for source in SOURCES
        for node in ast.walk(ast.parse(source.read_text()))
        if (reason := _lacking_on_some_board(node))
    ]
    assert findings == []
    for line in ("type(x).__name__", "i.indices(3)", "a, b, c = x, y, z", "x + 1e-9"):
        assert any(map(_lacking_on_some_board, ast.walk(ast.parse(line))))


@some(ALL)
def test_a_frame_like_the_last_allocates_nothing_on_a_machine_bus(part, micropython):
    script = f"""
import micropython
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.{part.name.lower()} import {part.name} as Chip
class I2C:
    writes = 0
    def writeto(self, address, data):
        self.writes += 1
        return len(data)
i2c = I2C()
def frames(pixels, indexes, levels):
    for level in levels:
        for index in indexes:
            pixels[index] = level
        pixels.show()
for pixels in (Chip(i2c, auto_write=False), Chain([Chip(i2c), Chip(I2C())], auto_write=False)):
    for indexes in (range(len(pixels)), (3,), (0, 1, 7, 11)):
        frames(pixels, indexes, (1, 2))
        i2c.writes = 0
        micropython.heap_lock()
        frames(pixels, indexes, (3, 4, 5))
        micropython.heap_unlock()
        assert i2c.writes >= 3
print("done")
"""
    assert micropython("-c", script) == "done\n"
