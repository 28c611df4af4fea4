# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What mypy makes of a user's sketch."""

import os
import re
import subprocess
import sys

from project import ROOT

SKETCH = """
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
from adafruit_is31fl32xx.is31fl3239 import IS31FL3239
from is31fl32xx_tools.sim import MachineI2C, MachinePin, SimulatedI2C, SimulatedPin

leds = IS31FL3239(SimulatedI2C(), pixel_order="RGB", gamma=(2.5, 2, 2), shutdown_pin=SimulatedPin())
small = IS31FL3236A(MachineI2C(SimulatedI2C()), mapping=range(3), shutdown_pin=MachinePin())
leds[0] = (1, 2.5, 3)
leds[:2] = [0xFF0000, (1, 2, 3)]
red, green, blue = leds[0]
leds.frequency = leds.frequency / 2
leds.spread_range = leds.spread_cycle + 1
for channel in leds.channels[:2]:
    channel.duty_cycle = 5
with Chain([leds, small]) as chain:
    chain.chips[0].enabled = not small.blanked
    Fader(chain).fade(slice(None), [pixel for pixel in chain][0], 1)

leds.channels[0].dutycycle = 1  # wrong
leds.find_open().upper()  # wrong
leds.frequency.upper()  # wrong
leds.enabled.upper()  # wrong
leds.spread_range = "wide"  # wrong
leds.n = "three"  # wrong
leds[0] = None  # wrong
small.dc_mode = 1  # wrong
IS31FL3239("bus")  # wrong
IS31FL3239(SimulatedI2C(), shutdown_pin=5)  # wrong
Fader(SimulatedI2C())  # wrong
"""


def test_mypy_finds_the_mistakes_and_nothing_else(tmp_path):
    (tmp_path / "sketch.py").write_text(SKETCH)
    result = subprocess.run(
        [sys.executable, "-m", "mypy", "--follow-imports=silent", "sketch.py"],
        cwd=tmp_path,
        env={**os.environ, "MYPYPATH": str(ROOT)},
        capture_output=True,
        text=True,
        check=False,
    )
    found = {int(line) for line in re.findall(r"^sketch.py:(\d+): error", result.stdout, re.M)}
    wrong = {n for n, line in enumerate(SKETCH.splitlines(), 1) if line.endswith("# wrong")}
    assert found == wrong, result.stdout
    assert (ROOT / "adafruit_is31fl32xx" / "py.typed").exists()
