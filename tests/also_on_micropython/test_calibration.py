# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A gamma for each colour, ``color_balance`` and ``keep_lit``."""

from datasheets import ALL
from rig import Rig, close, each, raises, rejects

from adafruit_is31fl32xx.chain import Chain


def _rigs(part, **options):
    """Yield a rig and its greatest PWM value, for a chip and a chain at each resolution."""
    for bits in part.floor:
        yield Rig(part, bits, **options), bits
        rig = Rig(part, bits)
        rig.leds = Chain([rig.leds], **options)
        yield rig, bits


def _lights(rig, bits, duties):
    top = 2**bits - 1
    return close(rig.pwm(bits)[: len(duties)], [d * top for d in duties], 0.5 + top / 65535)


@each(ALL)
def test_each_colour_can_have_its_own_gamma(part):
    level = 150 / 255
    for rig, bits in _rigs(part, pixel_order="GRBW", gamma=(2.5, 2, 1.5)):
        rig.leds.fill((150, 150, 150, 150))
        assert _lights(rig, bits, [level**n for n in (2, 2.5, 1.5, 2)] * 2)
        rig.leds.gamma = [1, 2, 3.0, 5]
        assert _lights(rig, bits, [level**n for n in (2, 1, 3, 5)])
        assert rig.leds.gamma == [1, 2, 3.0, 5] and rig.leds[0] == (150, 150, 150, 150)
        assert abs(rig.leds.channels[2].duty_cycle - level**3 * 65535) < 1


@each(ALL)
def test_other_short_sequences_are_still_tables(part):
    rig = Rig(part, pixel_order="RGB")
    rig.leds.fill(0xFFFFFF)
    for table in ((0, 2, 5), (0.0, 2.5, 5.5), (1.0, 2.0), (1.0, 2, 3, 4, 5)):
        rig.leds.gamma = table
        assert rig.pwm()[:3] == [int(table[-1])] * 3
    for value in ((2.5, 0, 2.4), (2.5, -1, 2), (2.5, None, 2), (2.5, float("nan"), 2)):
        with rejects(rig, ValueError, "gamma"):
            rig.leds.gamma = value


@each(ALL)
def test_color_balance_scales_each_colour_s_duty(part):
    options = {"pixel_order": "WBGR", "gamma": 2, "brightness": 0.5}
    duty = (200 / 255) ** 2 * 0.5
    for rig, bits in _rigs(part, color_balance=[1, 0.7, 0], **options):
        rig.leds.fill((200, 200, 200, 200))
        assert _lights(rig, bits, [duty * n for n in (1, 0, 0.7, 1)] * 2)
        rig.leds.channels[4].duty_cycle = 65535
        rig.forget()
        rig.leds.color_balance = (0.1, 0.2, 0.3, 0.4)
        assert _lights(rig, bits, [duty * n for n in (0.4, 0.3, 0.2, 0.1)] + [1])
        assert len(rig.chip.history) == 1 and rig.leds[0] == (200, 200, 200, 200)
        rig.leds.brightness = 1
        rig.leds.gamma = None
        assert rig.leds.color_balance == (0.1, 0.2, 0.3, 0.4)
        assert _lights(rig, bits, [200 / 255 * n for n in (0.4, 0.3, 0.2, 0.1)])
        rig.leds.color_balance = None
        assert _lights(rig, bits, [200 / 255] * 4)


@each(ALL)
def test_keep_lit_lifts_only_what_would_round_to_dark(part):
    for rig, bits in _rigs(part, pixel_order="RGB", gamma=2.2):
        leds = rig.leds
        leds[:3] = [(0, 1, 14), (15, 100, 255), (1, 1, 1)]
        before = rig.pwm(bits)
        assert leds.keep_lit is False and before[1] == 0
        leds.keep_lit = True
        assert rig.pwm(bits) == rig.padded([0] + [max(value, 1) for value in before[1:9]])
        leds.brightness = 1e-8
        leds.color_balance = (1, 0.5, 0)
        assert rig.pwm(bits) == rig.padded([0, 1, 0, 1, 1, 0, 1, 1, 0]) and leds.keep_lit is True
        leds.brightness = 0
        assert not any(rig.pwm(bits))
    rig = Rig(part, keep_lit=True, gamma=2.2)
    rig.leds[0] = 1
    for bits in part.resolutions:
        rig.leds.resolution = bits
        assert rig.pwm(bits) == rig.padded([1])


@each(ALL)
def test_bad_calibration_changes_nothing(part):
    rig = Rig(part, pixel_order="RGB", color_balance=(1, 0.5, 1))
    rig.leds.fill(0x808080)
    for value in (0.5, (1, 1), (1,) * 5, (1, 1, 1.1), (1, -0.1, 1), (1, None, 1), "111", ()):
        with rejects(rig, ValueError, "color_balance"):
            rig.leds.color_balance = value
    for value in (None, 2, "yes"):
        with rejects(rig, ValueError, "keep_lit"):
            rig.leds.keep_lit = value
    assert (rig.leds.color_balance, rig.leds.keep_lit) == ((1, 0.5, 1), False)
    for order in (None, "W"):
        rig = Rig(part, pixel_order=order)
        for name in ("gamma", "color_balance"):
            with rejects(rig, ValueError, name, "pixel_order"):
                setattr(rig.leds, name, (1.0, 1.0, 1.0))


@each(ALL)
def test_calibration_outlasts_a_bus_error_and_a_reset_and_yields_to_a_limit(part):
    rig = Rig(part, pixel_order="RGB", r_iset=3300, keep_lit=True)
    rig.leds[0] = (200, 200, 1)
    rig.bus.cut(0, 2)
    with raises(OSError):
        rig.leds.color_balance = (1, 0.5, 0.1)
    rig.leds.show()
    assert rig.pwm()[:3] == [200, 100, 1]
    rig.leds.reset()
    rig.leds.current_limit = 13.6
    rig.leds[0] = (200, 200, 1)
    assert rig.chip.milliamps(3300) <= 13.6 and abs(rig.pwm()[0] - 2 * rig.pwm()[1]) <= 1


@each(ALL)
def test_a_short_table_of_integers_need_not_start_at_0(part):
    rig = Rig(part, pixel_order="RGB", gamma=(1, 2, 6))
    rig.leds[0] = (0, 255, 0)
    assert rig.pwm()[:3] == [1, 6, 1]
    rig.leds.gamma = (0, 2, 5)
    assert rig.pwm()[:3] == [0, 5, 0]


@each(ALL)
def test_three_or_four_whole_numbers_from_1_to_5_are_exponents(part):
    for gamma, middle in (
        ((2, 2, 2), [10] * 3),
        ([1, 2, 5], [51, 10, 0]),
        ((3, 1, 2, 4), [2, 51, 10]),
    ):
        rig = Rig(part, pixel_order="RGB", gamma=gamma)
        rig.leds[:3] = [0x000000, 0xFFFFFF, 0x333333]
        assert rig.pwm()[:9] == [0] * 3 + [255] * 3 + middle
    with raises(ValueError, "pixel_order"):
        Rig(part, gamma=(2, 2, 2))


@each(ALL)
def test_white_takes_the_mean_exponent_or_the_same_table(part):
    for rig, bits in _rigs(part, pixel_order="WRGB", gamma=(2.5, 2.4, 2.9)):
        rig.leds[0] = (0, 0, 0, 51)
        assert _lights(rig, bits, [0.2**2.6])
        rig.leds.gamma = (0, 100)
        assert _lights(rig, bits, [20 / 255])
