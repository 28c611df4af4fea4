# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a sketch that was written for NeoPixels expects."""

from array import array
from collections import namedtuple

from datasheets import ALL
from rig import Rig, each, raises, rejects

from adafruit_is31fl32xx.chain import Chain


def _both(part, **options):
    """A rig for a chip, and one whose ``leds`` is a chain."""
    alone, linked = Rig(part, **options), Rig(part)
    linked.leds = Chain([linked.leds], **options)
    return alone, linked


@each(ALL)
def test_members(part):
    for rig in _both(part, pixel_order="grb", mapping=[(2, 1, 0), [3, 4, 5]], auto_write=False):
        leds = rig.leds
        assert (leds.n, leds.bpp, leds.byteorder) == (2, 3, "GRB")
        assert leds.mapping == ((2, 1, 0), (3, 4, 5))
        leds[1] = (1, 2, 3)
        assert repr(leds) == str(leds) == "[(0, 0, 0), (1, 2, 3)]" and not any(rig.pwm())
        leds.write()
        assert rig.pwm() == rig.padded([0, 0, 0, 2, 1, 3])
        leds.deinit()
        assert repr(leds) == "[(0, 0, 0), (1, 2, 3)]"
    leds = Rig(part).leds
    assert (leds.n, leds.bpp, leds.byteorder) == (part.outputs, 1, None)
    assert leds.mapping == tuple(range(part.outputs)) and leds.address == part.address
    assert Rig(part, pixel_order="RGBW").leds.mapping[1] == (4, 5, 6, 7)


@each(ALL)
def test_neopixel_s_tuples_are_orders(part):
    for order, letters in (((1, 0, 2, 3), "GRBW"), ((1, 0, 2), "GRB"), ((2, 0, 1), "BRG")):
        for rig in _both(part, pixel_order=order):
            rig.leds[0] = (1, 2, 3, 4)
            assert rig.leds.byteorder == letters
            assert rig.pwm() == rig.padded([" RGBW".index(name) for name in letters])
    for order in ((0, 1), (0, 1, 4), (-1, 0, 1), (0, 1, 2.0), (0, 1, 3), "", "RGBWW", 3):
        with raises(ValueError, "pixel_order"):
            Rig(part, pixel_order=order)


@each(ALL)
def test_one_colour_leds_take_any_colour(part):
    for auto_write in (False, True):
        for rig in _both(part, pixel_order="w", auto_write=auto_write):
            leds = rig.leds
            assert (len(leds), leds.bpp, leds.byteorder) == (part.outputs, 1, "W")
            leds.fill((1, 0, 0))
            for index, color in enumerate((0x102030, 0x400000, 7, (3, 9.5, 1), (1, 2, 3, 80))):
                leds[index] = color
            leds[5:7] = (0, 0, 6)
            leds[7:9] = b"\1\5\2\4\0\0"
            leds[9:11] = b"\7\10"
            leds.show()
            assert rig.pwm()[:12] == [0x30, 0x40, 7, 9, 80, 6, 6, 5, 4, 7, 8, 1]
            assert leds[0] == (0x30, 0x30, 0x30) and leds[3:5] == [(9, 9, 9), (80, 80, 80)]
            for value in (-1, 1 << 24, (1, 2), None):
                with rejects(rig, ValueError, "pixel_order"):
                    leds[0] = value


@each(ALL)
def test_a_slice_takes_one_value_for_all_its_pixels(part):
    for rig in _both(part):
        rig.leds[2:7] = 40
        assert rig.pwm() == rig.padded([0, 0] + [40] * 5)
        with rejects(rig, ValueError, "5 values", "not 3"):
            rig.leds[2:7] = (1, 2, 3)
    for rig in _both(part, pixel_order="RGB"):
        leds = rig.leds
        leds[1:3] = (200, 40, 0)
        leds[3:4] = 0x010203
        assert rig.pwm() == rig.padded([0, 0, 0, 200, 40, 0, 200, 40, 0, 1, 2, 3])
        leds[:2] = (5.5, 6, 7, 8)
        assert leds[:3] == [(5, 6, 7), (5, 6, 7), (200, 40, 0)]
        leds[:3] = (200, 40, 0)  # As long as the slice, so it has a value for each pixel.
        assert leds[:3] == [(0, 0, 200), (0, 0, 40), (0, 0, 0)]
        for value in ([1, 2, 3], ((1, 2, 3),) * 3, (1, 2, 3, 4, 5)):
            with rejects(rig, ValueError, "2 values or 6 components"):
                leds[:2] = value
        with rejects(rig, ValueError, "pixel_order"):
            leds[:2] = (1, None, 3)
        with rejects(rig, ValueError, "9 components", "Each byte is one component"):
            leds[:3] = b"abc"
        with rejects(rig, TypeError):
            leds[:2] = (level + None for level in (1, 2))
        leds[:2] = namedtuple("Color", ("red", "green", "blue"))(4, 5, 6)
        assert rig.pwm()[:6] == [4, 5, 6] * 2
    for rig in _both(part, pixel_order="RGBW"):
        rig.leds[:2] = (9, 9, 9)
        assert rig.pwm() == rig.padded([0, 0, 0, 9] * 2)


@each(ALL)
def test_a_slice_takes_flat_components_from_any_sequence(part):
    count = part.outputs // 3 * 3
    for kind in (list, tuple, iter, lambda x: x, lambda x: array("H", x), lambda x: array("f", x)):
        for rig in _both(part, pixel_order="GRB", auto_write=False):
            rig.leds.fill(1)
            rig.leds[:] = kind(range(count))
            rig.leds.show()
            assert rig.pwm() == rig.padded([n + (1, -1, 0)[n % 3] for n in range(count)])
    rig = Rig(part, pixel_order="RGBW")
    rig.leds[1::-1] = [7, 7, 7, 0, 300, -1, 2.5, 4]
    assert rig.pwm() == rig.padded([255, 0, 2, 4, 7, 7, 7, 0])
    with rejects(rig, ValueError, "pixel_order"):
        rig.leds[:2] = [1, 1, 1, 1, 1, 1, 1, None]


@each(ALL)
def test_iterators_are_read_once(part):
    for auto_write in (False, True):
        rig = Rig(part, pixel_order="RGB", auto_write=auto_write)
        rig.leds[:3] = iter([(1, 2, 3), (4, 5, 6), (7, 8, 9)])
        rig.leds[3] = iter((10, 11, 12))
        rig.leds.show()
        assert rig.pwm() == rig.padded(range(1, 13))


@each(ALL)
def test_a_channel_s_value_is_fully_on_or_off(part):
    for rig in _both(part, brightness=0.1):
        channel = rig.leds.channels[1]
        for value, level in ((True, 255), (False, 0), (1, 255), (0, 0), (True, 255)):
            channel.value = value
            assert rig.pwm() == rig.padded([0, level]) and channel.value is bool(level)
        for value in (None, "off"):
            with rejects(rig, ValueError, "value"):
                channel.value = value
        rig.leds[1] = 1
        assert channel.value is True


@each(ALL)
def test_bytes_are_components_even_if_there_is_one_for_each_pixel(part):
    for order in ("RGB", "RGBW"):
        rig = Rig(part, pixel_order=order)
        with rejects(rig, ValueError, "components"):
            rig.leds[:3] = b"\1\2\3"


@each(ALL)
def test_one_colour_leds_under_a_limit_and_after_a_bus_error(part):
    rig = Rig(part, pixel_order="W", r_iset=3300)
    for pixels in (rig.leds, Chain([rig.leds], pixel_order="W")):
        rig.bus.cut(0, 2)
        with raises(OSError):
            pixels[:] = (0, 200, 10)
        pixels.write()
        assert rig.pwm() == [200] * part.outputs
        pixels.current_limit = 100
        assert 90 < rig.chip.milliamps(3300) <= 100 and pixels[0] == (200, 200, 200)
        pixels.fill(0)
        pixels.current_limit = None
