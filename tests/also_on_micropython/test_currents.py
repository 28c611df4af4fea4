# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Current steps, milliamps and white balance."""

from datasheets import ALL, BY_NAME, NARROW, WIDE
from rig import MILLIAMPS, Rig, close, each, raises, rejects


@each([part for part in NARROW if len(part.steps) > 1])
def test_each_step_has_its_code_and_requests_round_down(part):
    rig = Rig(part)
    rig.leds.fill(255)
    channel = rig.leds.channels[-1]
    below = 0
    for code, step in sorted(part.steps.items(), key=lambda item: item[1]):
        if below:
            channel.current_scale = step - 0.001
            assert channel.current_scale == below
        else:
            with rejects(rig, ValueError, "lowest step"):
                channel.current_scale = step - 0.001
        rig.forget()
        channel.current_scale = below = step
        assert rig.writes() == [[part.scaling[-1], code], [part.update, 0]]
        assert close(rig.chip.outputs[-2:], [255 / 256, step * 255 / 256])


@each([BY_NAME["IS31FL3218"], BY_NAME["SN3218"]])
def test_the_3218_packs_six_enable_bits_a_register(part):
    rig = Rig(part)
    rig.leds.channels[1].current_scale = 0
    assert rig.writes() == [[0x13, 0b111101, 0x3F, 0x3F, 0]]
    rig.leds.channels[17].current_scale = 0
    assert rig.writes() == [[0x15, 0b011111, 0]]
    with rejects(rig, ValueError, "lowest step"):
        rig.leds.channels[0].current_scale = 0.5


@each(ALL)
def test_each_output_can_be_switched_off_alone(part):
    rig = Rig(part)
    rig.leds.fill(255)
    for output, channel in enumerate(rig.leds.channels):
        channel.current_scale = 0
        assert channel.current_scale == 0
        assert rig.pwm() == [0 if k == output else 255 for k in range(part.outputs)]
        channel.current_scale = 1
    for value in (-0.1, 1.01, None, "1", float("nan")):
        with rejects(rig, ValueError, "current_scale"):
            channel.current_scale = value


@each(ALL)
def test_a_step_is_reached_by_a_sum_that_a_board_rounds_just_below_it(part):
    rig = Rig(part, r_iset=3300)
    channel = rig.leds.channels[0]
    for step in part.steps.values() if part.steps else (1 / 256, 0.25, 255 / 256):
        for error in (1 - 2**-20, 1 + 2**-20):  # A few roundings of a 22-bit float.
            channel.current_scale = step * error
            assert channel.current_scale == step
            milliamps = channel.current
            channel.current = 0
            channel.current = milliamps * error
            assert channel.current_scale == step
    if part.wide:
        rig.leds.global_current = 0.5 * (1 - 2**-20)
        assert rig.chip.registers[0x6E] == 128


@each([BY_NAME["IS31FL3236A"]])
def test_thirds_and_twelfths_add_up(part):
    channel, three = Rig(part).leds.channels[0], 3
    for scale, step in ((three * (1 / 3), 1), (three * (1 / 12), 0.25)):
        channel.current_scale = scale
        assert channel.current_scale == step


@each(ALL)
def test_the_least_resistor(part):
    rig = Rig(part, start=False)
    for ohms in (999, 999.9, 470, 1e8):
        with raises(ValueError, "r_iset", "ohms", "at least 1000"):
            rig.start(r_iset=ohms)
    rig.start(r_iset=1000).fill(255)
    assert abs(rig.leds.estimated_current - rig.chip.milliamps(1000)) < 10 * MILLIAMPS


@each(WIDE)
def test_16_bit_currents_are_256ths_and_need_no_update(part):
    rig = Rig(part)
    channel = rig.leds.channels[5]
    for scale, code in ((0.5, 128), (0.499, 127), (1 / 256, 1), (0, 0), (0.999, 255)):
        channel.current_scale = rig.leds.global_current = scale
        assert rig.writes() == [[part.scaling[5], code], [0x6E, code]]
        assert channel.current_scale == rig.leds.global_current == code / 256
    for value in (0.003, 1.5, -1, None):
        with rejects(rig, ValueError, "current_scale"):
            channel.current_scale = value
        with rejects(rig, ValueError, "global_current"):
            rig.leds.global_current = value


@each(ALL)
def test_milliamps(part):
    rig = Rig(part, r_iset=2000)
    rig.leds[0] = 255
    channel = rig.leds.channels[0]
    for step in part.steps.values() if part.steps else [n / 256 for n in range(1, 256)]:
        channel.current_scale = step
        milliamps = channel.current
        assert abs(milliamps - step * part.at_2k) < MILLIAMPS
        channel.current = 0
        channel.current = milliamps
        assert channel.current_scale == step
        assert abs(rig.leds.estimated_current - rig.chip.milliamps(2000)) < MILLIAMPS
    for value in (part.at_2k + 0.01, -1, 0.01, None):
        with rejects(rig, ValueError, "current", "mA"):
            channel.current = value
    rig = Rig(part)
    with rejects(rig, ValueError, "r_iset"):
        rig.leds.channels[0].current = 5
    with rejects(rig, ValueError, "r_iset"):
        print(rig.leds.channels[0].current)
    with rejects(rig, ValueError, "r_iset"):
        print(rig.leds.estimated_current)


@each([BY_NAME["IS31FL3236A"], BY_NAME["IS31FL3235A"]])
def test_worked_example_of_two_and_four_leds(part):
    rig = Rig(part, r_iset=3300)
    rig.leds.channels[0].current_scale = 1 / 2
    assert rig.chip.registers[part.scaling[0]] >> 1 == 0b01
    assert close([channel.current for channel in rig.leds.channels[:2]], [11.5, 23], 0.05)


@each([BY_NAME["IS31FL3208"], BY_NAME["IS32FL3209"], BY_NAME["SN3218"]])
def test_worked_example_of_the_resistor(part):
    ohms, milliamps = (6800, 28) if part.name == "IS32FL3209" else (3300, 23)
    assert abs(Rig(part, r_iset=ohms).leds.channels[0].current - milliamps) < 0.05


@each(WIDE)
def test_worked_examples_of_formulas_1_and_2(part):
    rig = Rig(part, 16, r_iset=3300)
    rig.leds.channels[0].duty_cycle = 0xFFFF
    assert abs(rig.chip.milliamps(3300) - 23) < 0.01
    rig.leds.resolution = 8
    rig.leds[0] = 0xAA
    assert abs(rig.leds.estimated_current - 170 / 256 * 23) < 0.01
    rig = Rig(part, r_iset=2125)  # I_MAX is 36 mA.
    rig.leds.channels[0].current = 18
    assert rig.writes() == [[part.scaling[0], 0x80]]


@each(ALL)
def test_white_balance_follows_the_wiring_and_auto_write(part):
    steps = sorted(part.steps.values()) if part.steps else [0.25]
    low = steps[0] if len(steps) > 1 or part.wide else 0
    rig = Rig(part, pixel_order="GRBW", mapping=[(0, 1, 2, 3), (8, 7, 6, 5)], auto_write=False)
    rig.leds.fill((255, 255, 255, 255))
    rig.leds.channels[4].duty_cycle = 65535
    rig.leds.show()
    rig.forget()
    rig.leds.set_current_scale((low, 1, 0))
    assert rig.writes() == []
    rig.leds.show()
    red = round(255 * low * (256 / 255 if part.wide else 1))
    assert rig.pwm() == rig.padded([255, red, 0, 255, 255, 255, 0, red, 255])
    for value in ((1, 1), (1, 1, 2), (1, 1, 0.001), "1"):
        with rejects(rig, ValueError, "scale"):
            rig.leds.set_current_scale(value)
    rig.leds.auto_write = True
    rig.leds.set_current_scale(0)
    assert rig.pwm() == rig.padded([0, 0, 0, 0, 255])
    mono = Rig(part)
    with rejects(mono, ValueError, "pixel_order"):
        mono.leds.set_current_scale((1, 1, 1))


@each(ALL)
def test_the_estimate_follows_the_light(part):
    rig = Rig(part, r_iset=3300, gamma=2)
    rig.leds[:] = [k * 7 for k in range(part.outputs)]
    changes = [("brightness", 0.6), ("enabled", False), ("enabled", True)]
    if part.wide:
        changes += [("resolution", 10), ("global_current", 0.3), ("dc_mode", 2)]
    for name, value in changes + [("blanked", True)] * bool(part.g_en):
        setattr(rig.leds, name, value)
        assert abs(rig.leds.estimated_current - rig.chip.milliamps(3300)) < MILLIAMPS


@each(ALL)
def test_the_estimate_follows_the_current_of_each_output(part):
    rig = Rig(part, r_iset=3300)
    rig.leds.fill(200)
    for channel in rig.leds.channels:
        for scale in (0, 1):
            channel.current_scale = scale
            assert bool(channel.current_scale) == bool(scale)
            assert abs(rig.leds.estimated_current - rig.chip.milliamps(3300)) < MILLIAMPS
        rig.forget()


@each(ALL)
def test_white_can_have_a_scale_of_its_own(part):
    rig = Rig(part, pixel_order="WRGB", mapping=[(0, 1, 2, 3)])
    rig.leds.fill((9, 9, 9, 9))
    rig.leds.set_current_scale((1, 0, 1, 0))
    assert rig.pwm() == rig.padded([0, 9, 0, 9])
    with rejects(rig, ValueError, "3 or 4"):
        rig.leds.set_current_scale((1,) * 5)


@each(WIDE)
def test_a_current_rises_after_the_update_only_if_its_duty_falls(part):
    rig = Rig(part, auto_write=False)
    leds = rig.leds
    for level in (100, 200, 50):
        leds[:2] = (100, 100)
        leds.set_current_scale(0.25)
        leds.show()
        before = rig.chip.outputs
        rig.forget()
        leds[:2] = (level, 200)
        leds.channels[0].current_scale = leds.channels[1].current_scale = 0.5
        leds.show()
        assert (rig.writes()[-1] == [part.scaling[0], 128, 128]) == (level < 100)
        assert rig.within(before, rig.chip.outputs)
