# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``set`` and ``off`` on a chip in each state that a program can leave."""

import contextlib

import pytest
from datasheets import ALL, BASIC_ONLY, EVERY_CHIP, NARROW, WIDE
from rig import each

from is31fl32xx_tools.cli import main

STATES = ("power-on", "lit", "asleep", "blanked", "dim", "dim and asleep", "ended")
KEEP = pytest.mark.parametrize("keep", ["", "--keep"])
DIM = 25 / 255  # What global_current = 0.1 leaves of the full light.


class Bench:
    """A chip on ``/dev/i2c-1``, and the driver of the program that has used it."""

    def __init__(self, part, bus, state):
        self.part, self.bus = part, bus
        self.chip = bus.attach(part.name, part.address)
        self.held = 0 if state in ("power-on", "ended") else 100  # The level of every output.
        self.current = DIM if "dim" in state else 1
        if state != "power-on":
            self.leds = leds = (part.driver if part in ALL else part.basic)(bus)
            leds.fill(100)
            if "dim" in state:
                leds.global_current = 0.1
            if "asleep" in state:
                leds.enabled = False
            if state == "blanked":
                leds.blanked = True
            if state == "ended":
                leds.deinit()
        self.before = self.chip.outputs
        self.chip.history.clear()
        bus.traffic.clear()

    def levels(self):
        return [round(255 * x / self.chip.full_scale / self.current) for x in self.chip.outputs]

    def nothing_rose(self):
        return all(a <= b for light in self.chip.history for a, b in zip(light, self.before))

    def nothing_was_written(self):
        return not any(len(transaction.written) > 1 for transaction in self.bus.traffic)


def each_state(parts):
    def has(part, state):
        if part in BASIC_ONLY:
            return state in ("power-on", "lit", "ended")
        return part.wide if "dim" in state else state != "blanked" or part.g_en

    cases = [(part, state) for part in parts for state in STATES if has(part, state)]
    return pytest.mark.parametrize(("part", "state"), cases, ids=str)


@each(WIDE)
def test_turning_off_clears_both_bytes_of_a_duty(part, cli, device_node):
    bench = Bench(part, device_node.bus, "lit")
    bench.leds.resolution = 16
    cli(f"off {part.name} 1 --bus 1")
    assert bench.chip.outputs[1] == 0 and bench.levels()[:3] == [100, 0, 100]


@each_state(ALL)
@KEEP
@pytest.mark.parametrize("words", ["off {} 1", "set {} 1=off"])
def test_turning_off_wakes_and_lights_nothing(part, state, keep, words, cli, device_node):
    bench = Bench(part, device_node.bus, state)
    awake = bench.chip.awake
    cli(f"{words.format(part.name)} {keep} --bus 1")
    assert bench.nothing_rose() and bench.chip.awake == awake and bench.chip.outputs[1] == 0
    assert not any(t.written[0] == 0 for t in bench.bus.traffic)  # Not even for a moment.
    if bench.held:
        bench.leds.enabled = True
        if part.g_en:
            bench.leds.blanked = False
        others = 100 if keep or part.wide else 0
        assert bench.levels() == [others, 0] + [others] * (part.outputs - 2)


@each_state(EVERY_CHIP)
def test_off_alone_lights_nothing_and_shuts_down(part, state, cli, device_node):
    bench = Bench(part, device_node.bus, state)
    cli(f"off {part.name} --bus 1")
    assert bench.nothing_rose() and not bench.chip.awake


@each_state(BASIC_ONLY)
def test_turning_off_through_a_basic_driver_leaves_it_shut_down(part, state, cli, device_node):
    bench = Bench(part, device_node.bus, state)
    cli(f"off {part.name} 1 --bus 1")
    assert bench.nothing_rose() and not bench.chip.awake


@each_state(ALL)
@KEEP
def test_set_lights_its_output_at_the_current_that_was_left(part, state, keep, cli, device_node):
    bench = Bench(part, device_node.bus, state)
    others = bench.held if keep or (part.wide and "asleep" not in state) else 0
    cli(f"set {part.name} 3=255 {keep} --bus 1")
    assert bench.levels() == [others] * 3 + [255] + [others] * (part.outputs - 4)
    assert max(map(max, bench.chip.history)) == bench.chip.outputs[3]
    if part.wide or state == "blanked":  # No old frame shows on the way.
        assert len({light[0] for light in bench.chip.history}) == 1


@each(WIDE)
@KEEP
@pytest.mark.parametrize("enabled", [True, False])
def test_a_16_bit_chip_keeps_its_scales_and_settings(part, keep, enabled, cli, device_node):
    bench = Bench(part, device_node.bus, "lit")
    bench.leds.resolution = 12
    bench.leds.channels[3].current_scale = 0.25
    bench.leds.enabled = enabled
    cli(f"set {part.name} 3=on {keep} --bus 1")
    assert bench.chip.outputs[3] == pytest.approx(0.25 * 255 / 256 * 4095 / 4096)
    assert bench.chip.frequency == 4000


@each(NARROW)
def test_an_8_bit_chip_keeps_its_frequency_and_its_other_currents(part, cli, device_node):
    bench = Bench(part, device_node.bus, "lit")
    if part.ofs:
        bench.leds.frequency = part.hertz[1]
    bench.leds.channels[11].current_scale = min(part.steps.values())
    hertz, light = bench.chip.frequency, bench.chip.outputs[11]
    cli(f"set {part.name} 3=on --bus 1")
    bench.leds[11] = 200
    assert (bench.chip.frequency, bench.chip.outputs[11]) == (hertz, pytest.approx(2 * light))


@each(WIDE)
@KEEP
@pytest.mark.parametrize("setting", ["global_current", "current_scale"])
def test_set_refuses_to_raise_a_current_of_zero(part, keep, setting, cli, device_node):
    bench = Bench(part, device_node.bus, "lit")
    setattr(bench.leds if setting == "global_current" else bench.leds.channels[3], setting, 0)
    bench.bus.traffic.clear()
    said = cli(f"set {part.name} 0=9 3=on {keep} --bus 1", 2)
    assert setting in said and "'off'" in said and bench.nothing_was_written()
    cli(f"off {part.name} --bus 1")
    cli(f"set {part.name} 3=on {keep} --bus 1")
    assert bench.levels()[2:5] == [0, 255, 0]


@each(WIDE)
@KEEP
@pytest.mark.parametrize("scale", [0, 0.25, 1])
def test_a_dark_chip_with_no_global_current_is_not_reset(part, keep, scale, cli, device_node):
    bench = Bench(part, device_node.bus, "lit")
    bench.leds.fill(0)
    bench.leds.channels[3].current_scale = scale
    bench.leds.global_current = 0
    bench.bus.traffic.clear()
    assert "global_current" in cli(f"set {part.name} 3=on {keep} --bus 1", 2)
    assert bench.nothing_was_written()


@each(WIDE)
@KEEP
def test_an_output_with_no_current_can_be_turned_off(part, keep, cli, device_node):
    bench = Bench(part, device_node.bus, "lit")
    bench.leds.channels[3].current_scale = 0
    cli(f"set {part.name} 0=9 3=off {keep} --bus 1")
    assert bench.levels()[:5] == [9, 100, 100, 0, 100]
    leds = part.driver(bench.bus, reset=False)
    assert (leds.channels[3].duty_cycle, leds.channels[3].current_scale) == (0, 0)


def test_a_board_s_outputs_are_counted_as_its_chip_s(cli, device_node):
    chip = device_node.bus.attach("SN3218")
    cli("set piglow 0=on --bus 1")
    assert [output for output, light in enumerate(chip.outputs) if light] == [0]


@each(WIDE)
def test_an_output_in_dc_mode_is_refused(part, cli, device_node):
    bench = Bench(part, device_node.bus, "lit")
    bench.leds.dc_mode = 1
    bench.bus.traffic.clear()
    for words in ("off {} 0", "set {} 0=9", "set {} 0=9 --keep"):
        assert "dc_mode" in cli(words.format(part.name) + " --bus 1", 2)
    assert bench.nothing_was_written()
    cli(f"off {part.name} {part.outputs - 1} --bus 1")
    assert bench.levels()[-2:] == [100, 0]
    bench.leds.enabled = False
    cli(f"set {part.name} 0=9 --bus 1")
    assert bench.levels() == [9] + [0] * (part.outputs - 1)


@each(EVERY_CHIP)
def test_after_a_start_that_was_cut_short_set_works_or_points_to_off(part, capsys, device_node):
    bench = Bench(part, device_node.bus, "power-on")
    start = part.driver if part in ALL else part.basic
    start(bench.bus)
    for transaction in range(len(bench.bus.traffic)):
        bench.chip.power_cycle()
        bench.bus.cut(transaction)
        with contextlib.suppress(OSError, ValueError):
            start(bench.bus)
        bench.bus.traffic.clear()
        command = ["set", part.name, "3=on", "--bus", "1"]
        if status := main(command):
            assert status == 2 and part.wide and bench.nothing_was_written()
            assert "'off'" in capsys.readouterr().err
            assert main(["off", part.name, "--bus", "1"]) == main(command) == 0
        assert bench.levels()[2:5] == [0, 255, 0]


@each(ALL)
@pytest.mark.parametrize("words", ["set {} 1=7", "off {} 1"])
def test_keep_on_the_simulator_says_that_the_chip_is_new(part, words, cli):
    line = words.format(part.name) + " --sim"
    assert "new chip" in cli(line + " --keep") and "new chip" not in cli(line)
