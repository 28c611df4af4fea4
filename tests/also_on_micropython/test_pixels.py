# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The pixel buffer and ``duty_cycle``."""

import datasheets
from datasheets import ALL, WIDE
from rig import Rig, S, close, each, raises, rejects

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.gamma import GAMMA_32, GAMMA_64


@each(ALL)
def test_each_level_lights_its_own_output(part):
    rig = Rig(part)
    assert len(rig.leds) == len(rig.leds.channels) == part.outputs
    for output in range(part.outputs):
        rig.leds[output] = 0b10110101  # The datasheets' example.
        expected = [0] * part.outputs
        expected[output] = part.full * 181 / 256
        assert close(rig.chip.outputs, expected)
        rig.leds[output - part.outputs] = 0
    for level in range(256):
        rig.leds[0] = level
        assert rig.pwm()[0] == rig.leds[0] == level


@each(ALL)
def test_pixel_orders(part):
    for order in ("RGB", "RBG", "GRB", "GBR", "BRG", "BGR", "RGBW", "GRBW", "WBGR"):
        rig = Rig(part, pixel_order=order)
        count = part.outputs // len(order)
        assert len(rig.leds) == count
        rig.leds.fill((1, 2, 3, 4))
        wired = [" RGBW".index(name) for name in order]
        assert rig.pwm() == rig.padded(wired * count)
        assert list(rig.leds) == [(1, 2, 3, 4)[: len(order)]] * count


@each(ALL)
def test_colour_forms(part):
    for order, cases in (
        ("RGB", [(0xFF8001, (255, 128, 1)), ([4, 5, 6], (4, 5, 6)), (b"abc", (97, 98, 99))]),
        ("RGB", [((1.9, 300, -4), (1, 255, 0)), ((256, 0, float("inf")), (255, 0, 255))]),
        ("RGB", [((7, 7, 7), (7, 7, 7)), ((1, 2, 3, 4), (1, 2, 3))]),
        ("RGBW", [((7, 7, 7), (0, 0, 0, 7)), (0x090909, (0, 0, 0, 9)), (0x010203, (1, 2, 3, 0))]),
        ("RGBW", [((7, 7, 7, 0), (7, 7, 7, 0)), ((5.5, 5, 5.1), (0, 0, 0, 5))]),
        ("RGBW", [((1, 2, 3, 999), (1, 2, 3, 255)), ((1, 2, 3, -1), (1, 2, 3, 0))]),
        ("RGBW", [((1.0, 2, 3), (1, 2, 3, 0)), ((3, 3, 3, 4.5), (3, 3, 3, 4))]),
    ):
        rig = Rig(part, pixel_order=order)
        for value, stored in cases:
            rig.leds[0] = value
            rig.leds[1:2] = [value]
            assert rig.leds[0] == stored and rig.pwm() == rig.padded(stored * 2)


@each(ALL)
def test_bad_pixels_change_nothing(part):
    nan = float("nan")
    for order, good, bad in (
        (None, 5, (256, -1, 0xFF0000, (1, 2, 3), "1", None, nan)),
        (
            "RGB",
            0x050607,
            (-1, 1 << 24, 1.5, (1, 2), (1,) * 5, (), "red", "123", None, (1, nan, 3)),
        ),
        ("RGBW", 0x050607, (1 << 24, (1, 2, None), (1, 2, 3, "w"))),
    ):
        rig = Rig(part, pixel_order=order)
        rig.leds.fill(good)
        for value in bad:
            with rejects(rig, ValueError, "pixel_order"):
                rig.leds[0] = value
            with rejects(rig, ValueError, "pixel_order"):
                rig.leds.fill(value)
            with rejects(rig, ValueError, "pixel_order"):
                rig.leds[:3] = [0, 0, value]
        for index in (len(rig.leds), -len(rig.leds) - 1):
            with rejects(rig, IndexError, str(index)):
                rig.leds[index] = 0
            with rejects(rig, IndexError, str(index)):
                rig.leds[index]
        for values in ([0], [0] * 3, b"\0" * 5):
            with rejects(rig, ValueError, "2 values"):
                rig.leds[:2] = values
        with rejects(rig, ValueError, "pixel_order"):
            rig.leds[:] = -1
        with rejects(rig, TypeError, "index"):
            rig.leds[1.0] = 0


@each(ALL)
def test_slices_behave_as_on_a_list(part):
    rig, s = Rig(part), S
    model = [0] * part.outputs
    for n, index in enumerate((s[:], s[2:5], s[-3:], s[::2], s[::-1], s[9:2:-3], s[4:4], s[8:99])):
        pixels = range(*index.indices(part.outputs))
        values = [n * 20 + k for k in range(len(pixels))]
        for pixel, value in zip(pixels, values):
            model[pixel] = value
        rig.leds[index] = values
        assert rig.leds[index] == values and rig.pwm() == list(rig.leds) == model


@each(ALL)
def test_flat_buffers_are_in_rgb_order_whatever_the_wiring(part):
    for kind in (bytes, bytearray, memoryview):
        rig = Rig(part, pixel_order="GRB")
        rig.leds[1::-1] = kind(b"\1\2\3\4\5\6")
        assert rig.pwm() == rig.padded([5, 4, 6, 2, 1, 3])
        rig = Rig(part, pixel_order="WRGB")
        rig.leds[:1] = kind(b"\7\7\7\0")
        assert rig.pwm() == rig.padded([0, 7, 7, 7])


@each(ALL)
def test_mapping_leaves_other_outputs_untouched(part):
    rig = Rig(part, pixel_order="GRB", mapping=[(5, 0, 3), [1, 7, 2]], gamma=(9, 255))
    rig.leds.channels[4].duty_cycle = 65535
    rig.leds.gamma = None
    rig.leds[:] = [(10, 20, 30), (40, 50, 60)]
    assert len(rig.leds) == 2 and rig.pwm() == rig.padded([10, 50, 60, 30, 255, 20, 0, 40])
    rig.leds.gamma = (9, 255)
    rig.leds.fill(0)
    assert rig.pwm() == rig.padded([9, 9, 9, 9, 255, 9, 0, 9])
    assert rig.leds.channels[6].duty_cycle == 0
    rig = Rig(part, mapping=[11, 0])
    rig.leds[:] = (1, 2)
    assert rig.pwm() == rig.padded([2] + [0] * 10 + [1])


@each(ALL)
def test_auto_write_latches_once_an_operation_and_otherwise_sends_nothing(part):
    for auto_write in (True, False):
        rig = Rig(part, pixel_order="RGB", auto_write=auto_write)
        for action, arguments in (
            (rig.leds.fill, (0x808080,)),
            (rig.leds.__setitem__, (1, (1, 2, 3))),
            (rig.leds.__setitem__, (S[::2], [9] * len(rig.leds[::2]))),
            (setattr, (rig.leds, "brightness", 0.5)),
            (setattr, (rig.leds, "gamma", 2)),
            (setattr, (rig.leds.channels[0], "duty_cycle", 50000)),
        ):
            action(*arguments)
            if not auto_write:
                assert rig.writes() == []
                rig.leds.show()
            assert len(rig.chip.history) == 1
            rig.forget()


def _interpolated(table, level):
    position = level / 255 * (len(table) - 1)
    low = min(int(position), len(table) - 2)
    return (table[low] + (table[low + 1] - table[low]) * (position - low)) / 255


@each(ALL)
def test_duty_is_gamma_times_brightness_at_full_resolution(part):
    assert list(GAMMA_32) == datasheets.GAMMA_32 and list(GAMMA_64) == datasheets.GAMMA_64
    for bits in part.resolutions:
        rig, top = Rig(part, bits), 2**bits - 1
        for gamma in (None, 2.2, 0.5, GAMMA_32, GAMMA_64, [255, 0], bytes(range(256))):
            rig.leds.gamma = gamma
            for brightness in (1, 0.37, 0):
                rig.leds.brightness = brightness
                levels = [0, 255, 1, 254] + [k * 7 + 3 for k in range(part.outputs - 4)]
                rig.leds[:] = levels
                if gamma is None or isinstance(gamma, float):
                    shape = [(level / 255) ** (gamma or 1) for level in levels]
                else:
                    shape = [_interpolated(gamma, level) for level in levels]
                expected = [value * brightness * top for value in shape]
                assert close(rig.pwm(bits), expected, 0.5 + top / 65535)
                assert rig.leds[:] == levels and rig.leds.gamma == gamma
                if brightness == 1:
                    assert sorted(rig.pwm(bits)[:2]) == [0, top]


@each(ALL)
def test_brightness_is_clamped_and_bad_options_change_nothing(part):
    rig = Rig(part, brightness=7)
    rig.leds.fill(200)
    assert rig.leds.brightness == 1 and rig.pwm()[0] == 200
    for value in (None, "1", float("nan")):
        with rejects(rig, ValueError, "brightness"):
            rig.leds.brightness = value
    for value in (0, -1, True, float("nan"), "22", [0], [0, 256], [-1, 5], [0] * 257, [0, None]):
        with rejects(rig, ValueError, "gamma"):
            rig.leds.gamma = value
    assert (rig.leds.brightness, rig.leds.gamma) == (1, None)
    rig.leds.brightness = -2
    assert rig.leds.brightness == 0 and not any(rig.pwm())


@each(ALL)
def test_duty_cycle_spans_the_resolution_and_holds_until_its_pixel_is_assigned(part):
    for bits in part.resolutions:
        rig, top = Rig(part, bits, pixel_order="RGB", gamma=3, brightness=0.5), 2**bits - 1
        channel = rig.leds.channels[4]
        for duty in (65535, 0, 1, 12345, 32768, 65535):
            channel.duty_cycle = duty
            assert channel.duty_cycle == duty
            assert rig.pwm(bits) == rig.padded([0, 0, 0, 0, round(duty / 65535 * top)])
        rig.leds.brightness = 1
        rig.leds.gamma = None
        rig.leds[0] = 0
        assert rig.pwm(bits)[4] == top and rig.leds[1] == (0, 0, 0)
        for release in ((1, 0), (-len(rig.leds) + 1, 0), (S[:2], [0, 0]), None):
            channel.duty_cycle = 65535
            rig.leds.__setitem__(*release) if release else rig.leds.fill(0)
            assert not any(rig.pwm(bits))
        rig.leds[1] = (0, 51, 0)
        assert channel.duty_cycle == 13107


@each(ALL)
def test_channels_are_a_sequence_of_pwm_outputs(part):
    rig = Rig(part)
    channels = rig.leds.channels
    with channels[-1] as channel:
        channel.duty_cycle = 65535
        assert rig.pwm()[-1] == 255 and channel.frequency == rig.chip.frequency
    assert not any(rig.pwm())
    assert len(list(channels)) == part.outputs and len(channels[1:8:3]) == 3
    for duty in (-1, 65536, None, float("nan")):
        with rejects(rig, ValueError, "duty_cycle"):
            channel.duty_cycle = duty
    with raises(IndexError, "channel"):
        channels[part.outputs]
    with raises(AttributeError):
        channel.frequency = 1000


@each(WIDE)
def test_the_16_bit_bytes_go_low_first(part):
    rig = Rig(part, 16)
    rig.leds.channels[0].duty_cycle = 0x77AA
    assert rig.writes() == [[part.pwm[0], 0xAA, 0x77], [0x49, 0]]


@each(ALL)
def test_a_gamma_is_finite_and_a_table_has_an_order(part):
    rig = Rig(part)
    for value in (float("inf"), {0, 255}, {0: 0, 255: 255}):
        with rejects(rig, ValueError, "gamma"):
            rig.leds.gamma = value


@each(ALL)
def test_colours_mean_the_same_without_auto_write(part):
    for order, cases in (
        ("RGB", [(0x81C3A5, (0x81, 0xC3, 0xA5)), (0x010203, (1, 2, 3)), (0x000100, (0, 1, 0))]),
        ("RGB", [((256, 1, 2), (255, 1, 2)), ((1, 256, 2), (1, 255, 2))]),
        ("RGB", [((1, 2, 256), (1, 2, 255)), ((1, 2, -1), (1, 2, 0))]),
        ("RGBW", [(7, (0, 0, 7, 0)), ((1, 5, 5), (1, 5, 5, 0)), ((9, 5, 5), (9, 5, 5, 0))]),
        ("RGBW", [((5, 5, 1), (5, 5, 1, 0)), ((5, 5, 9), (5, 5, 9, 0))]),
        ("W", [(0x000100, (1,)), ((0, 0, 0), (0,))]),
    ):
        rig = Rig(part, pixel_order=order, auto_write=False)
        for value, levels in cases:
            rig.leds.fill(0)
            rig.leds[0] = value
            rig.leds[1:2] = [value]
            rig.leds.show()
            assert rig.pwm() == rig.padded(levels * 2)


@each(ALL)
def test_what_is_out_of_range_never_wraps_round(part):
    for auto_write in (False, True):
        rig = Rig(part, auto_write=auto_write)
        rig.leds.fill(5)
        for value in (256, 257, 511, -1, -0.5):
            with rejects(rig, ValueError, "0 to 255"):
                rig.leds[0] = value
        with rejects(rig, IndexError, "pixel"):
            rig.leds[part.outputs + 1] = 0


@each(ALL)
def test_a_channel_is_on_or_off_to_the_last_bit(part):
    bits = part.resolutions[-1]
    rig = Rig(part, bits)
    with rig.leds.channels[0] as channel:
        channel.duty_cycle = 1
        assert channel.value is True
        channel.value = True
        assert channel.duty_cycle == 65535 and rig.pwm(bits)[0] == 2**bits - 1
    assert channel.duty_cycle == 0 and not any(rig.chip.outputs)


@each(ALL)
def test_n_is_the_first_pixels_of_a_chip_or_a_chain(part):
    for order, width in ((None, 1), ("W", 1), ("BGR", 3), ("RGBW", 4)):
        most = part.outputs // width
        for n in (1, most - 1, most):
            rig, beneath = Rig(part, n=n, pixel_order=order), Rig(part, n=1)
            for leds, seen in (
                (rig.leds, rig),
                (Chain([beneath.leds], n=n, pixel_order=order), beneath),
            ):
                leds.fill((9, 9, 9, 9) if order else 9)
                assert len(leds) == leds.n == len(leds.mapping) == n
                assert seen.pwm() == seen.padded([9] * n * width)
                with raises(IndexError):
                    leds[n] = 0


@each(ALL)
def test_n_can_end_on_any_chip_of_a_chain(part):
    rigs = [Rig(part) for _ in range(3)]
    Chain([rig.leds for rig in rigs], n=part.outputs + 2).fill(9)
    assert [rig.pwm() for rig in rigs] == [rigs[0].padded([9] * k) for k in (part.outputs, 2, 0)]


@each(ALL)
def test_a_bad_n_says_how_many_fit_and_sends_nothing(part):
    rig, most = Rig(part), part.outputs // 3
    for kind, first in ((part.driver, rig.bus), (Chain, [rig.leds])):
        for n in (0, -1, most + 1, 1.5, "3"):
            with rejects(rig, ValueError, f"1 to {most}"):
                kind(first, n=n, pixel_order="RGB")
        with rejects(rig, ValueError, "mapping"):
            kind(first, n=1, mapping=[0])
