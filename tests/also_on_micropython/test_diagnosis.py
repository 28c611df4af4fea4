# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Open and shorted LEDs, and temperature."""

from datasheets import WIDE
from rig import Rig, close, each, now, raises, seconds_between

GLOW = 1 / 256


@each(WIDE)
def test_each_fault_is_found_at_its_own_index(part):
    rig = Rig(part)
    assert rig.leds.find_open() == rig.leds.find_shorted() == ()
    for output in range(part.outputs):
        other = (output + 5) % part.outputs
        rig.chip.open_leds, rig.chip.shorted_leds = {output}, {other}
        assert (rig.leds.find_open(), rig.leds.find_shorted()) == ((output,), (other,))


@each(WIDE)
def test_detection_works_in_any_state_and_puts_everything_back(part):
    for bits, enabled, current in ((8, True, 1), (16, False, 0.5), (12, True, 0)):
        rig = Rig(part, bits)
        rig.chip.shorted_leds = {11, 0, 3}
        rig.leds[:4] = (0, 255, 9, 100)
        rig.leds.channels[3].current_scale = 0
        rig.leds.global_current = current
        rig.leds.enabled = enabled
        light, registers = rig.chip.outputs, rig.chip.registers[:]
        rig.forget()
        assert rig.leds.find_shorted() == (0, 3, 11)
        assert rig.within(light, [GLOW] * part.outputs) and rig.chip.outputs == light
        registers[0x72:0x77] = rig.chip.registers[0x72:0x77]
        assert rig.chip.registers == registers
        rig.leds.global_current = 1
        rig.forget()
        rig.leds.enabled = True
        assert rig.within(rig.chip.outputs) and rig.pwm(bits)[:2] == [0, 2**bits - 1]


@each(WIDE)
def test_detection_starts_from_00_at_gcc_1_and_is_given_some_pwm_periods(part):
    rig = Rig(part, 16)
    rig.leds.frequency = 122
    for find, osde in ((rig.leds.find_open, 0b11), (rig.leds.find_shorted, 0b10)):
        log = []
        rig.bus.listeners[:] = [lambda t, _, log=log: log.append((t.written, now()))]
        find()
        writes = [list(written) for written, _ in log]
        read = writes.index([0x72])
        assert writes[0] == [0x6E, 1] and writes[read - 2 : read] == [[0x71, 0], [0x71, osde]]
        assert seconds_between(log[read - 1][1], log[read][1]) > 3 / 122


@each(WIDE)
def test_the_flag_is_read_afresh_and_the_current_rolls_off(part):
    rig = Rig(part)
    rig.leds[0] = 255
    cool = rig.chip.outputs
    rig.leds.thermal_rolloff = 55
    for threshold in (140, 120, 100, 90):
        rig.leds.thermal_threshold = threshold
        for excess in (1, -1):
            rig.chip.temperature = threshold + excess
            assert rig.leds.over_temperature is (excess > 0)
            assert close(rig.chip.outputs, [x * (0.55 if excess > 0 else 1) for x in cool])


@each(WIDE)
def test_detection_drives_every_output_fully_even_after_a_loss_of_power(part):
    def watch(transaction, _):
        if transaction.written == b"\x72":
            lights.append(rig.chip.outputs)

    for bits in part.resolutions:
        rig, lights = Rig(part, bits), []
        rig.bus.listeners.append(watch)
        rig.chip.open_leds = {0}
        assert rig.leds.find_open() == (0,)
        rig.chip.power_cycle()
        rig.bus.cut()
        with raises(OSError):
            rig.leds[1] = 9
        assert rig.leds.find_open() == (0,)
        full = GLOW * 255 / 256 * (1 - 1 / 2**bits)
        assert close(lights[0], [0] + [full] * (part.outputs - 1))
        assert close(lights[1], lights[0], GLOW / 256)


@each(WIDE)
def test_the_whole_chip_is_written_after_a_reading_of_the_flag_only_if_that_failed(part):
    rig = Rig(part)
    rig.leds.fill(9)
    assert not rig.leds.over_temperature
    rig.forget()
    rig.leds.show()
    assert rig.writes() == []
    for number in (0, 1):  # The write, and then the read.
        rig.chip.power_cycle()
        rig.bus.cut(number)
        with raises(OSError):
            print(rig.leds.over_temperature)
        rig.leds.show()
        assert rig.pwm() == [9] * part.outputs
