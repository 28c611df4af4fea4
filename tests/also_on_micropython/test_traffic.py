# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The bytes of a frame."""

from datasheets import ALL, NARROW, WIDE
from rig import Rig, each


@each(ALL)
def test_a_full_frame_costs_the_floor_and_an_unchanged_one_nothing(part):
    for bits, floor in part.floor.items():
        rig = Rig(part, bits, auto_write=False)
        rig.leds.fill(77)
        rig.leds.show()
        assert rig.cost() == floor
        rig.leds.show()
        rig.leds.fill(0)
        rig.leds.fill(77)
        rig.leds.show()
        assert rig.cost() == (0, 0)


@each(ALL)
def test_one_output(part):
    for bits in part.floor:
        rig = Rig(part, bits)
        for output in range(part.outputs):
            rig.leds[output] = 77
            assert 4 <= rig.cost()[1] <= (6 if bits == 8 else 7)


@each(ALL)
def test_one_channel_is_sent_as_it_would_be_in_a_whole_frame(part):
    for bits in part.resolutions:
        alone, whole = Rig(part, bits), Rig(part, bits, auto_write=False)
        alone.leds.separate_update = whole.leds.separate_update = False
        for duty in (0, 0x1234, 0x1256, 0x7856, 0x7856):  # Both bytes change, or one, or none.
            for output in range(part.outputs):
                alone.leds.channels[output].duty_cycle = duty
                whole.leds.channels[output].duty_cycle = duty
                whole.leds.brightness = 1  # Now every output must be worked out again.
                whole.leds.show()
                assert alone.writes() == whole.writes()
            assert alone.pwm(bits) == [round(duty / 65535 * (2**bits - 1))] * part.outputs


@each([part for part in NARROW if part.update == part.pwm[-1] + 1])
def test_gaps_of_two_are_bridged_and_the_burst_runs_into_the_update(part):
    rig = Rig(part, auto_write=False)
    rig.leds.separate_update = False
    for output in (0, 3, 7, -3):
        rig.leds[output] = 5
    rig.leds.show()
    assert rig.writes() == [[1, 5, 0, 0, 5], [8, 5], [part.update - 3, 5, 0, 0, 0]]


@each(ALL)
def test_separate_update(part):
    rig = Rig(part)
    assert rig.leds.separate_update == part.lone_update
    if not part.lone_update:
        rig.leds.separate_update = True
    for change in (lambda: rig.leds.fill(1), rig.leds.refresh, rig.leds.reset):
        change()
        writes = [w for w in rig.writes() if w[0] <= part.update < w[0] + len(w) - 1]
        assert writes == [[part.update, 0]]


@each(ALL)
def test_a_setting_that_does_not_change_costs_nothing(part):
    rig = Rig(part)
    rig.leds.enabled = True
    rig.leds.resolution = 8
    rig.leds.set_current_scale(1)
    assert rig.cost() == (0, 0)


@each(WIDE)
def test_a_frame_of_8_bits_leaves_the_high_bytes_as_they_were(part):
    rig = Rig(part, 16)
    rig.leds.fill(77)
    rig.forget()
    rig.leds.resolution = 8
    assert rig.writes() == [[0x6E, 0], [0, 1], [0x6E, 0xFF]]


@each(ALL)
def test_frames_cost_the_floor_again_after_a_refresh(part):
    rig = Rig(part)
    rig.leds.refresh()
    rig.forget()
    rig.leds.show()
    assert rig.cost() == (0, 0)
    rig.leds.fill(77)
    assert rig.cost() == part.floor[8]
