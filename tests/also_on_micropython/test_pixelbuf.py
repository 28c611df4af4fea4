# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``IS31FL32xxPixelBuf``, over whichever ``PixelBuf`` the interpreter has."""

from adafruit_pixelbuf import PixelBuf
from datasheets import ALL, BY_NAME
from rig import Rig, close, each, raises

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf


@each(ALL)
def test_it_is_a_pixelbuf_with_neopixel_s_members(part):
    rig = Rig(part, gamma=2.2, brightness=0.1)
    pixels = IS31FL32xxPixelBuf(rig.leds)
    assert isinstance(pixels, PixelBuf) and rig.writes() == [] and pixels.leds is rig.leds
    assert (pixels.n, pixels.bpp, pixels.byteorder) == (part.outputs // 3, 3, "RGB")
    pixels[1] = (1, 2, 200)
    assert rig.pwm() == rig.padded([0, 0, 0, 1, 2, 200])
    pixels.brightness = 0.5
    assert rig.pwm() == rig.padded([0, 0, 0, 0, 1, 100])
    pixels = IS31FL32xxPixelBuf(rig.leds, 2, bpp=4, auto_write=False, brightness=0.5)
    pixels.fill(0x101010)
    assert repr(pixels) == "[(0, 0, 0, 16), (0, 0, 0, 16)]" and rig.pwm()[5] == 100
    assert pixels.mapping == ((0, 1, 2, 3), (4, 5, 6, 7))
    pixels.write()
    assert rig.pwm() == rig.padded([0, 0, 0, 8] * 2)


@each(ALL)
def test_orders_and_mappings_leave_other_outputs_alone(part):
    for options, expected in (
        ({"n": 1, "pixel_order": (1, 0, 2, 3)}, [2, 1, 3, 4, 9, 9, 9]),
        ({"n": 2, "pixel_order": "brg"}, [3, 1, 2, 3, 1, 2, 9]),
        ({"mapping": [(6, 0, 3)], "pixel_order": "GRB"}, [1, 9, 9, 3, 9, 9, 2]),
        ({"n": 1, "mapping": [(2, 1, 0), (3, 4, 5)]}, [3, 2, 1, 9, 9, 9, 9]),
    ):
        rig = Rig(part)
        rig.leds.fill(9)
        with IS31FL32xxPixelBuf(rig.leds, **options) as pixels:
            pixels.fill((1, 2, 3, 4)[: pixels.bpp])
            assert rig.pwm() == expected + [9] * (part.outputs - 7)
            rig.leds.fill(9)
            pixels.show()
            assert rig.pwm()[:7] == expected
        assert rig.pwm()[:7] == [9 * (level == 9) for level in expected]
        rig.leds.fill(5)
        pixels.deinit()
        with raises(RuntimeError, "deinit"):
            pixels.show()
        assert set(rig.pwm()) == {5}


@each(ALL)
def test_frames_keep_the_fewest_bytes_and_the_resolution(part):
    for bits, floor in part.floor.items():
        rig = Rig(part, bits)
        pixels = IS31FL32xxPixelBuf(rig.leds, bpp=3 if part.outputs % 3 == 0 else 4)
        pixels.fill((77,) * pixels.bpp)
        assert rig.cost() == floor and set(rig.pwm(bits)) == {77 * (2**bits - 1) // 255}
        pixels.show()
        assert rig.cost() == (0, 0)


@each(ALL)
def test_on_a_chain_under_a_limit_and_after_a_bus_error(part):
    rigs = [Rig(part, r_iset=3300), Rig(BY_NAME["IS31FL3205"], r_iset=3300)]
    chain = Chain([rig.leds for rig in rigs])
    pixels = IS31FL32xxPixelBuf(chain, bpp=3 if part.outputs % 3 == 0 else 4)
    rigs[0].bus.cut(0, 3)
    with raises(OSError):
        pixels.fill((200,) * pixels.bpp)
    pixels.show()
    assert set(rigs[0].pwm() + rigs[1].pwm()) == {200}
    chain.current_limit = 100
    pixels.fill((255,) * pixels.bpp)
    assert 90 < sum(rig.chip.milliamps(3300) for rig in rigs) <= 100
    assert close(rigs[0].pwm()[:1], rigs[1].pwm()[:1], 1)
    rigs[0].leds.deinit()
    with raises(RuntimeError, "deinit"):
        pixels.show()
    pixels.deinit()
    assert not any(rigs[1].chip.outputs)


@each(ALL)
def test_bad_arguments_send_nothing(part):
    rig = Rig(part)
    for options, word in (
        ({"n": 0}, "n must"),
        ({"n": part.outputs // 3 + 1}, str(part.outputs // 3)),
        ({"n": 1.5}, "n must"),
        ({"n": 2, "mapping": [(0, 1, 2)]}, "n must"),
        ({"bpp": 1}, "bpp"),
        ({"pixel_order": "W"}, "pixel_order"),
        ({"pixel_order": "PRGB"}, "pixel_order"),
        ({"mapping": [0, 1]}, "mapping"),
        ({"brightness": "1"}, "brightness"),
    ):
        with raises(ValueError, word):
            IS31FL32xxPixelBuf(rig.leds, **options)
    with raises(TypeError, "chip"):
        IS31FL32xxPixelBuf(rig.bus)
    assert rig.writes() == []


@each(ALL)
def test_brightness_is_clamped_and_deinit_needs_no_auto_write(part):
    rig = Rig(part)
    for brightness, level in ((-1, 0), (2, 100)):
        with IS31FL32xxPixelBuf(rig.leds, 1, brightness=brightness, auto_write=False) as pixels:
            pixels.fill((100, 100, 100))
            pixels.show()
            assert rig.pwm() == rig.padded([level] * 3) and pixels.brightness == level / 100
        assert not any(rig.chip.outputs)
