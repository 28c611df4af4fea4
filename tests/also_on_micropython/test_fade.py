# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``Fader``, on a clock that the test holds."""

import time

from datasheets import ALL, BY_NAME, WIDE
from rig import Rig, S, close, each, raises, rejects

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader


def _play(fader, rig, times, output=0, bits=8):
    """One output's PWM value at each of ``times``."""
    values = []
    for now in times:
        fader.update(now)
        values.append(rig.pwm(bits)[output])
    return values


@each(ALL)
def test_a_fade_runs_from_the_present_value_and_starts_at_the_next_update(part):
    for auto_write in (False, True):
        rig = Rig(part, auto_write=auto_write)
        fader = Fader(rig.leds)
        assert not fader.active
        fader.fade(-part.outputs, 20, 1)
        rig.leds[:2] = (220, 5)
        rig.leds.show()
        rig.forget()
        assert fader.active
        assert _play(fader, rig, (5000, 5250, 5500, 5999)) == [220, 170, 120, 20] and fader.active
        assert len(rig.chip.history) == 3
        fader.update(9000)
        assert not fader.active and rig.leds[:2] == [20, 5] and rig.pwm()[:2] == [20, 5]
        rig.leds.brightness = 0.5
        fader.fade(1, 100, 0)
        fader.update(9000)
        assert rig.pwm()[:2] == [10, 50] and not fader.active


@each(ALL)
def test_colours_fade_on_slices_with_one_frame_for_each_update(part):
    rig = Rig(part, pixel_order="GRBW")
    rig.leds[0] = (100, 0, 0)
    fader = Fader(rig.leds)
    fader.fade(S[::2], (0, 200, 40), 2)
    fader.fade(1, 0x505050, 1)
    fader.update(0)
    rig.forget()
    fader.update(500)
    assert rig.pwm()[:12] == [50, 75, 10, 0, 0, 0, 0, 40, 50, 0, 10, 0]
    assert len(rig.chip.history) == 1 and rig.leds[0] == (75, 50, 10, 0)
    fader.update(2000)
    assert rig.leds[:3] == [(0, 200, 40, 0), (0, 0, 0, 80), (0, 200, 40, 0)]


@each(ALL)
def test_breathing_and_blinking_go_on_for_ever(part):
    rig = Rig(part)
    rig.leds.fill(9)
    fader = Fader(rig.leds)
    fader.breathe(0, 200, 2)
    times = (0, 500, 1000, 1500, 2000, 2250, 2000000 + 1000)
    assert _play(fader, rig, times) == [0, 100, 200, 100, 0, 50, 200]
    fader.blink(0, 70, 0.1, 0.3)
    times = (0, 99, 100, 399, 400, 499, 500, 40000)
    assert _play(fader, rig, times) == [70, 70, 0, 0, 70, 70, 0, 70]
    assert fader.active and rig.pwm()[1] == 9


@each(ALL)
def test_a_new_effect_replaces_the_old_and_stop_leaves_the_light(part):
    bits = part.resolutions[-1]
    rig = Rig(part, bits)
    fader = Fader(rig.leds)
    fader.fade(S[:3], 200, 1)
    fader.update(0)
    fader.update(502)
    light = rig.chip.outputs
    fader.fade(0, 0, 1)
    fader.stop(1)
    fader.update(502)
    assert rig.chip.outputs == light
    fader.update(1002)
    assert rig.leds[:3] == [50, 100, 200] and rig.chip.outputs[1] == light[1] and fader.active
    fader.stop()
    fader.update(1200)
    assert not fader.active and rig.leds[:3] == [50, 100, 200]
    rig.leds.brightness = 0.5
    assert close(rig.chip.outputs[1:2], [light[1] / 2], 1 / 2**bits)
    assert abs(rig.leds.channels[1].duty_cycle - 100.4 * 257 / 2) < 2
    rig.leds[1] = 100
    assert rig.leds.channels[1].duty_cycle == 12850


@each(ALL)
def test_a_running_effect_takes_its_pixel_back(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    fader.blink(0, 70, 1, 0)
    for meddle in (
        lambda: rig.leds.fill(3),
        lambda: setattr(rig.leds.channels[0], "value", True),
        rig.leds.reset,
    ):
        assert _play(fader, rig, (0,)) == [70]
        meddle()
        assert rig.pwm()[0] != 70
    assert _play(fader, rig, (0,)) == [70]


@each(WIDE)
def test_a_16_bit_fade_has_no_steps_at_its_dim_end(part):
    rig = Rig(part, 16)
    fader = Fader(rig.leds)
    fader.fade(0, 255, 65.535)
    values = []
    for now in range(600):
        values += _play(fader, rig, (now,), bits=16)
        rig.forget()
    assert close(values, range(600), 2) and len(set(values)) > 590


@each(ALL)
def test_effects_follow_gamma_brightness_balance_and_keep_lit(part):
    bits = part.resolutions[-1]
    top = 2**bits - 1
    rig = Rig(part, bits, pixel_order="RGB", gamma=2.2, brightness=0.5, color_balance=(1, 0.5, 1))
    fader = Fader(rig.leds)
    fader.fade(0, 0xFFFFFF, 1)
    times = range(0, 1001, 37)
    expected = [(now / 1000) ** 2.2 * 0.25 * top for now in times]
    assert close(_play(fader, rig, times, 1, bits), expected, 0.5 + 2 * top / 65535)
    rig.leds.keep_lit = True
    fader.breathe(0, (0, 1, 0), 1)
    assert _play(fader, rig, (0, 10, 500, 1000), 1, bits) == [0, 1, 1, 0]


@each(ALL)
def test_the_clock_may_wrap_and_a_fade_may_be_long(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    for last in (0x1FFFFFFF, 0x3FFFFFFF):  # CircuitPython's clock, and MicroPython's.
        rig.leds[0] = 0
        fader.fade(0, 200, 1)
        assert _play(fader, rig, (last - 249, 0, 250.0, last - 500, 500)) == [0, 50, 100, 0, 150]
    fader.fade(0, 250, 86400)
    assert _play(fader, rig, (0, 21600000, 43200000, 86400000)) == [150, 175, 200, 250]
    fader.breathe(0, 200, 1)
    days = [(day * 86400000 + 250 * day) % 0x20000000 for day in range(10)]
    assert _play(fader, rig, days) == [0, 100, 200, 100] * 2 + [0, 100]


@each([BY_NAME["IS31FL3236A"]])
def test_the_default_clock_is_the_board_s(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    fader.fade(0, 255, 0.02)
    fader.update()
    assert rig.pwm()[0] == 0
    time.sleep(0.03)
    fader.update()
    assert rig.pwm()[0] == 255 and not fader.active


@each(ALL)
def test_on_a_chain_under_a_limit_and_after_a_bus_error(part):
    rigs = [Rig(part, r_iset=3300), Rig(BY_NAME["IS31FL3205"], 16, r_iset=3300)]
    chain = Chain([rig.leds for rig in rigs], mapping=[0, part.outputs + 1])
    fader = Fader(chain)
    fader.fade(S[:], 1, 1)
    fader.update(0)
    fader.update(250)
    assert rigs[0].pwm()[0] == 0 and rigs[1].pwm(16)[:2] == [0, 64]
    rigs[0].bus.cut()
    with raises(OSError):
        fader.update(1000)
    assert fader.active and rigs[1].pwm(16)[1] == 257
    fader.update(1001)
    assert not fader.active and rigs[0].pwm()[0] == 1
    chain.current_limit = 20
    fader.breathe(S[:], 255, 1)
    totals = []
    for now in range(0, 1000, 100):
        fader.update(now)
        totals.append(sum(rig.chip.milliamps(3300) for rig in rigs))
    assert 19.5 < max(totals) <= 20


@each(ALL)
def test_bad_input_changes_nothing(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    for method, arguments, kind, word in (
        (fader.fade, (part.outputs, 1, 1), IndexError, "pixel"),
        (fader.fade, ("a", 1, 1), TypeError, "index"),
        (fader.fade, (0, 256, 1), ValueError, "level"),
        (fader.fade, (0, 1, -1), ValueError, "seconds"),
        (fader.fade, (0, 1, 86401), ValueError, "seconds"),
        (fader.fade, (0, 1, "1"), ValueError, "seconds"),
        (fader.breathe, (0, 1, 0), ValueError, "period"),
        (fader.breathe, (0, 1, float("nan")), ValueError, "period"),
        (fader.blink, (0, 1, 0, 0), ValueError, "on and off"),
        (fader.blink, (0, 1, 1, None), ValueError, "off"),
        (fader.stop, (part.outputs,), IndexError, "pixel"),
        (fader.update, ("5",), ValueError, "now"),
        (fader.update, (float("nan"),), ValueError, "now"),
        (Fader, (rig.bus,), TypeError, "chip"),
    ):
        with rejects(rig, kind, word):
            method(*arguments)
        assert not fader.active
    rig.leds.deinit()
    for use in (fader.update, lambda: fader.fade(0, 1, 1), lambda: Fader(rig.leds)):
        with raises(RuntimeError, "deinit"):
            use()


@each(ALL)
def test_a_fade_starts_from_light_that_something_else_set(part):
    bits = part.resolutions[-1]
    rig = Rig(part, bits, gamma=2.2)
    rig.leds.channels[0].value = True
    rig.leds.channels[1].duty_cycle = 12345
    Chain([rig.leds], mapping=[2])[0] = 77
    before = rig.pwm(bits)
    fader = Fader(rig.leds)
    fader.fade(S[:4], 0, 1)
    fader.update(0)
    assert close(rig.pwm(bits), before, bits // 8) and rig.leds[:2] == [255, 119]
    fader.update(500)
    assert close(rig.pwm(bits), [value * 0.5**2.2 for value in before], bits // 8)


@each(ALL)
def test_an_effect_on_a_chain_s_second_chip_reads_back_and_can_be_replaced(part):
    rigs = [Rig(BY_NAME["IS31FL3235A"]), Rig(part)]
    chain = Chain([rig.leds for rig in rigs], pixel_order="RGB", color_balance=(1, 0.5, 0.25))
    fader = Fader(chain)
    fader.fade(10, (160, 160, 160), 1)  # Its outputs are the second chip's 2, 3 and 4.
    assert _play(fader, rigs[1], (0, 500), 2) == [0, 80]
    assert [channel.duty_cycle for channel in chain.channels[30:33]] == [20560, 10280, 5140]
    fader.fade(10, 0, 1)
    assert _play(fader, rigs[1], (500, 1000), 2) == [80, 40]


@each(ALL)
def test_breathing_and_blinking_go_wholly_dark_in_every_colour(part):
    bits = part.resolutions[-1]
    rig = Rig(part, bits, pixel_order="RGBW", keep_lit=True)
    fader = Fader(rig.leds)
    fader.breathe(0, (255, 255, 255, 255), 0.002)  # The shortest period.
    fader.blink(1, (255, 255, 255, 255), 0, 0.001)
    fader.update(0)
    assert not any(rig.chip.outputs)
    fader.update(1)
    assert rig.pwm(bits) == rig.padded([2**bits - 1] * 4)
    with rejects(rig, ValueError, "period"):
        fader.breathe(0, 1, 0.001)


@each(ALL)
def test_an_effect_with_a_count_ends_dark_even_across_the_wrap_of_the_clock(part):
    for start in (0, 0x1FFFFFFF - 250):
        rig = Rig(part)
        fader = Fader(rig.leds)
        fader.blink(0, 200, 0.1, 0.1, 3)
        times = [(start + time) & 0x1FFFFFFF for time in range(0, 900, 50)]
        assert _play(fader, rig, times[:12]) == [200, 200, 0, 0] * 3 and fader.active
        assert _play(fader, rig, times[12:13]) == [0] and not fader.active
        assert _play(fader, rig, times[13:]) == [0] * 5 and rig.leds[0] == 0

        fader.breathe(0, 200, 0.2, count=2)
        assert _play(fader, rig, times[:8]) == [0, 100, 200, 100] * 2 and fader.active
        assert _play(fader, rig, times[8:11]) == [0] * 3 and not fader.active


@each(ALL)
def test_a_late_update_counts_the_periods_that_it_missed(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    fader.blink(0, 200, 0.1, 0.1, count=5)
    assert _play(fader, rig, (0, 850, 650, 850)) == [200] * 4 and fader.active
    assert _play(fader, rig, (1050,)) == [0] and not fader.active
    fader.breathe(0, 200, 0.2, count=2)
    assert _play(fader, rig, (0, 100, 90_100)) == [0, 200, 0] and not fader.active
    fader.blink(0, 200, 0.1, 0, count=2)  # It is never off, until it ends.
    assert _play(fader, rig, (0, 199, 200)) == [200, 200, 0] and not fader.active


@each(ALL)
def test_a_count_of_nothing_and_counts_that_are_none(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    rig.leds[0] = 9
    for count in (-1, 1.5, "3", (3,)):
        with rejects(rig, ValueError, "count", repr(count)):
            fader.blink(0, 200, 0.1, 0.1, count)
        with rejects(rig, ValueError, "count", repr(count)):
            fader.breathe(0, 200, 0.1, count)
    assert not fader.active
    fader.blink(0, 200, 0.1, 0.1, 0)
    rig.chip.connected = False
    with raises(OSError):
        fader.update(0)
    rig.chip.connected = True
    assert fader.active and _play(fader, rig, (10,)) == [0] and not fader.active


@each(ALL)
def test_a_list_a_tuple_or_a_range_of_pixels_starts_together(part):
    last = part.outputs - 1
    for where, pixels in (([5, -1, 0, 5], (0, 5, last)), ((2,), (2,)), (range(6, 0, -3), (3, 6))):
        rig = Rig(part)
        fader = Fader(rig.leds)
        for start, arguments in (
            (fader.fade, (200, 1)),
            (fader.breathe, (100, 1)),
            (fader.blink, (100, 0.6, 0.4)),
        ):
            rig.leds.fill(0)
            start(where, *arguments)
            fader.update(0)
            fader.update(500)
            assert rig.pwm() == [100 * (pixel in pixels) for pixel in range(part.outputs)]
        fader.stop([])
        assert fader.running(where) and not fader.running([])
        fader.stop(where)
        assert not fader.active


@each(ALL)
def test_one_bad_index_starts_and_stops_nothing(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    fader.blink(1, 70, 1, 1)
    for where, kind, word in (
        ([0, 1, part.outputs], IndexError, f"no pixel {part.outputs}"),
        (range(part.outputs + 1), IndexError, f"no pixel {part.outputs}"),
        ((0, 1, 2.0), TypeError, "2.0"),
        ([0, 1, S[2:4]], TypeError, "indexes"),
        ([0, 1, [2]], TypeError, "indexes"),
        ("01", TypeError, "a list"),
    ):
        for method, arguments in (
            (fader.fade, (9, 1)),
            (fader.breathe, (9, 1)),
            (fader.blink, (9, 1, 1)),
            (fader.stop, ()),
            (fader.running, ()),
        ):
            with rejects(rig, kind, word):
                method(where, *arguments)
    fader.update(0)
    assert rig.pwm() == rig.padded([0, 70]) and not fader.running(0)


@each(ALL)
def test_a_green_light_flashes_red_and_is_green_again(part):
    red, green, dark = [0, 200, 0], [90, 0, 0], [0, 0, 0]
    rig = Rig(part, pixel_order="GRB")
    fader = Fader(rig.leds)
    for start, timing, lights in (
        (fader.blink, (0.1, 0.1), [red, dark] * 3),
        (fader.breathe, (0.2,), [dark, red] * 3),
    ):
        rig.leds.fill((0, 90, 0))
        assert not fader.running(S[:])
        start(0, (200, 0, 0), *timing, count=3, then=0x005A00)
        for step, light in enumerate(lights + [green]):
            assert fader.running(0) and fader.running([1, 0]) and not fader.running(S[1:])
            fader.update(100 * step)
            assert rig.pwm()[:6] == light + green
        assert not fader.running(0) and rig.leds[0] == (0, 90, 0)
        fader.update(5000)
        rig.leds.brightness = 0.5
        assert rig.pwm()[:3] == [45, 0, 0]
        rig.leds.brightness = 1


@each(ALL)
def test_then_needs_a_count_and_a_good_value(part):
    rig = Rig(part)
    fader = Fader(rig.leds)
    for count, then, word in ((None, 9, "needs a count"), (None, 0, "count"), (3, 256, "256")):
        with rejects(rig, ValueError, word):
            fader.blink(0, 200, 0.1, 0.1, count, then)
        with rejects(rig, ValueError, word):
            fader.breathe(0, 200, 0.1, count, then)
    assert not fader.active
    fader.blink(0, 200, 0.1, 0.1, 0, 9)
    assert _play(fader, rig, (0,)) == [9] and not fader.active
    fader.blink(0, 200, 0.1, 0.1, 2, 30)
    assert _play(fader, rig, (0,)) == [200]
    rig.leds[0] = 1  # The effect takes its pixel back, even as it ends.
    assert _play(fader, rig, (90_000,)) == [30] and rig.leds[0] == 30
