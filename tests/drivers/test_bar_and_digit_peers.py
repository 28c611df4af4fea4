# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``BarGraph`` against gpiozero's bar, and ``SevenSegment`` against Adafruit's HT16K33 digits."""

from unittest.mock import MagicMock

import numpy
import pytest
from adafruit_ht16k33.segments import NUMBERS, Seg7x4
from datasheets import BY_NAME, EVERY_CHIP
from gpiozero import LEDBarGraph
from gpiozero.pins.mock import MockFactory, MockPWMPin
from rig import Dice, Rig, each

from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.seven_segment import SevenSegment

DIGITS = [range(start, start + 8) for start in range(0, 32, 8)]


@each(EVERY_CHIP)
@pytest.mark.parametrize("count", [1, 5, 12])
def test_a_bar_has_the_duties_of_gpiozero_s(part, count):
    rig = Rig(part, start=False)
    ours = BarGraph(part.basic(rig.bus), range(count), color=255)
    pins = MockFactory(pin_class=MockPWMPin)
    with LEDBarGraph(*range(2, 2 + count), pwm=True, pin_factory=pins) as theirs:
        for step in range(61):
            ours.value = theirs.value = step / 60
            duties = [255 * led.pin.state for led in theirs]
            assert rig.pwm()[:count] == pytest.approx(duties, abs=0.501)
            assert ours.value == pytest.approx(theirs.value)


def _on_an_ht16k33(text):
    """The 32 segments and the colon, from the bytes that the library sends."""
    bus = MagicMock()
    Seg7x4(bus).print(text)
    memory = bus.writeto.call_args.args[1][1:]
    segments = [memory[place] >> bit & 1 for place in (0, 2, 6, 8) for bit in range(8)]
    return segments + [memory[4] >> 1] * 2


@pytest.mark.parametrize("kind", ["driver", "basic"])
def test_digits_points_colons_and_minus_signs_are_as_on_an_ht16k33(kind):
    rig, dice = Rig(BY_NAME["IS31FL3236A"], start=False), Dice(7)
    display = SevenSegment(getattr(rig.part, kind)(rig.bus), DIGITS, color=1, colon=(32, 33))
    texts = ["12:30", "-1.5", "8.8.:8.8.", ".5", "1..2", "1 .", "....", "1:.", ":", "-"]
    for _ in range(300):
        length = 1 + dice.roll(4)
        cells = [dice.pick("0123456789- ") + dice.pick(("", "", ".", ":")) for _ in range(length)]
        texts.append("".join(cells))
    for text in texts:
        display.print(text)
        assert rig.pwm()[:34] == _on_an_ht16k33(text), text


def test_every_built_in_shape_is_as_in_another_library():
    # The HT16K33's table goes on from 9 to a, and has one shape for both cases of a letter.
    masks = {letter: NUMBERS[int(letter, 36)] for letter in "ABCDEFGHIJLNoPQRSTUY"}
    # These are from David Madison's LED-Segment-ASCII. The degree sign is its "o", raised.
    masks.update({"O": 0x3F, "c": 0x58, "h": 0x74, "i": 0x10, "u": 0x1C, "_": 0x08, "°": 0x63})
    rig = Rig(BY_NAME["IS31FL3236A"])
    display = SevenSegment(rig.leds, DIGITS[:1], color=1)
    for character in map(chr, [*range(ord("A"), 0x7F), ord("°")]):
        mask = masks.get(character, masks.get(character.upper()))
        if mask is None:
            with pytest.raises(ValueError, match="no shape"):
                display.print(character)
        else:
            display.print(character)
            assert rig.pwm()[:8] == [mask >> bit & 1 for bit in range(8)], character


def test_numpy_s_numbers_and_arrays_work_as_python_s_do():
    rig = Rig(BY_NAME["IS31FL3236A"], pixel_order="RGB")
    bar = BarGraph(rig.leds, numpy.arange(2), colors=numpy.full((2, 3), 200, numpy.uint8))
    bar.value = numpy.float32(0.75)
    assert rig.pwm() == rig.padded([200] * 3 + [100] * 3)
    rig = Rig(rig.part)
    display = SevenSegment(rig.leds, numpy.arange(32).reshape(4, 8), color=numpy.uint8(1))
    for number, text in ((numpy.int16(-42), "-42"), (numpy.float32(2.5), "2.5")):
        display.print(number)
        assert rig.pwm()[:34] == _on_an_ht16k33(text)
    display.print(numpy.int16(-4), decimals=numpy.uint8(2))
    assert rig.pwm()[:34] == _on_an_ht16k33("-4.00")
