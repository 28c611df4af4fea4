# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The same random operations on a chip and on the real ``adafruit_pixelbuf`` give the same light.

The operations keep clear of the differences that docs/neopixel.rst lists, and each of those has a
test of its own below.
"""

import pytest
from adafruit_pixelbuf import PixelBuf
from datasheets import ALL
from hypothesis import given
from hypothesis import strategies as st
from rig import Rig, close, each

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf

LEVELS = st.sampled_from([0, 9, 255]) | st.integers(0, 255)
ENDS = st.none() | st.integers(-15, 15)
SLICES = st.builds(slice, ENDS, ENDS, st.sampled_from([None, 1, 2, -1, -3]))


class Strip(PixelBuf):
    """A NeoPixel strip, with a list in place of the wire."""

    def __init__(self, size, **options):
        super().__init__(size, **options)
        self.light = [0] * (size * self.bpp)

    def _transmit(self, buffer):
        self.light = list(buffer)


def _operation(data, strip):
    """Draw one operation, as a function of the pixels."""
    colors = st.integers(0, 0xFFFFFF) | st.tuples(LEVELS, LEVELS, LEVELS)
    colors |= st.tuples(*[LEVELS] * strip.bpp) | LEVELS.map(lambda level: level * 0x010101)
    color, where = data.draw(colors), data.draw(SLICES)
    count = len(range(len(strip))[where])
    index = data.draw(st.integers(-len(strip), len(strip) - 1))
    many = data.draw(st.lists(colors, min_size=count, max_size=count))
    brightness, flag = data.draw(st.integers(0, 20)) / 20, data.draw(st.booleans())
    operations = [
        lambda pixels: pixels.fill(color),
        lambda pixels: pixels.__setitem__(index, color),
        lambda pixels: pixels.__setitem__(index, pixels[0]),
        lambda pixels: pixels.__setitem__(where, many),
        lambda pixels: pixels.__setitem__(slice(1, None), pixels[:-1]),
        lambda pixels: setattr(pixels, "auto_write", flag),
        lambda pixels: pixels.show(),
    ]
    if brightness != strip.brightness:
        operations.append(lambda pixels: setattr(pixels, "brightness", brightness))
    if isinstance(color, int) or len(color) != count:
        operations.append(lambda pixels: pixels.__setitem__(where, color))
    return data.draw(st.sampled_from(operations))


@each(ALL)
@given(data=st.data(), order=st.sampled_from(["RGB", "GRB", "BRG", "RGBW", "GRBW", "WBGR"]))
def test_random_sketches(part, data, order):
    rigs = [Rig(part, pixel_order=order), Rig(part), Rig(part)]
    ours = [rigs[0].leds, Chain([rigs[1].leds], pixel_order=order)]
    ours.append(IS31FL32xxPixelBuf(rigs[2].leds, pixel_order=order))
    strip = Strip(len(ours[0]), byteorder=order, auto_write=True)
    for _ in range(12):
        operation = _operation(data, strip)
        for pixels in (strip, *ours):
            operation(pixels)
        dimmed = strip.brightness < 1 or not strip.auto_write
        for rig, pixels, slack in zip(rigs, ours, (dimmed, dimmed, 0)):
            assert close(rig.pwm(), rig.padded(strip.light), slack)
            assert list(map(tuple, pixels)) == list(map(tuple, strip))
            assert (len(pixels), pixels.bpp, pixels.byteorder) == (len(strip), strip.bpp, order)


@pytest.mark.parametrize(
    ("operation", "theirs", "ours"),
    [
        (lambda p: (p.fill((3, 0, 0)), setattr(p, "brightness", 0.3)), [0, 0, 0], [1, 0, 0]),
        (lambda p: p.fill((300, -5, 0)), ValueError, [255, 0, 0]),
        (lambda p: p.fill((1, 2, 3, 4)), [0, 0, 0], [1, 2, 3]),
        (lambda p: p.__setitem__(slice(3), (1, 2, 3)), [1, 2, 3], [0, 0, 1]),
        (lambda p: p.__setitem__(slice(2), [(1, 2, 3)] * 3), [1, 2, 3], ValueError),
    ],
    ids=["rounding", "out of range", "four on RGB", "a tuple as long as the slice", "too many"],
)
def test_the_listed_differences(operation, theirs, ours):
    rig, strip = Rig(ALL[0], pixel_order="RGB"), Strip(12, byteorder="RGB", auto_write=True)
    for pixels, light, expected in (
        (strip, lambda: strip.light, theirs),
        (rig.leds, rig.pwm, ours),
    ):
        if expected is ValueError:
            with pytest.raises(ValueError):
                operation(pixels)
        else:
            operation(pixels)
            assert light()[:3] == expected
