# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A subclass with a ``__getattr__`` of its own can be made from every public class."""

import pytest
from datasheets import ALL
from rig import Rig, each

from adafruit_is31fl32xx.basic.is31fl3236a import IS31FL3236A as Basic
from adafruit_is31fl32xx.display_o_tron import DisplayOTron3000, DisplayOTronHAT
from adafruit_is31fl32xx.gfx_hat import GFXHAT
from adafruit_is31fl32xx.piglow import PiGlow
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf
from is31fl32xx_tools.sim import SimulatedI2C


def _forwarding(kind):
    class Mine(kind):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            self.notes = []

        def __getattr__(self, name):
            return getattr(self.notes, name)

    return Mine


@pytest.mark.parametrize("kind", [Basic, DisplayOTron3000, DisplayOTronHAT, GFXHAT, PiGlow])
def test_a_board_or_a_basic_driver(kind):
    bus = SimulatedI2C()
    chip = bus.attach("IS31FL3236A" if kind is Basic else "SN3218")
    _forwarding(kind)(bus).fill(255)
    assert any(chip.outputs)


@each(ALL)
def test_a_pixelbuf(part):
    rig = Rig(part)
    _forwarding(IS31FL32xxPixelBuf)(rig.leds, 1).fill((7, 8, 9))
    assert rig.pwm() == rig.padded([7, 8, 9])


@each(ALL)
def test_a_setter_that_needs_what_is_forwarded_is_passed_over(part):
    class Late(_forwarding(part.driver)):
        brightness = property(None, lambda self, value: self.append(value))

    rig = Rig(part, start=False)
    Late(rig.bus, brightness=0.5).fill(200)
    assert rig.pwm() == [100] * part.outputs
