# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The self-test shows what it promises on a good chip, and something else on one that differs."""

import re
from unittest.mock import patch

import pytest
from datasheets import ALL, BY_NAME, EVERY_CHIP, WIDE
from project import ROOT
from rig import each
from sketches import Sketches

from is31fl32xx_tools.sim import SimulatedI2C

SOURCE = (ROOT / "examples" / "is31fl32xx_selftest.py").read_text("utf-8")


def _source(part):
    module = ("" if part in ALL else "basic.") + part.name.lower()
    return SOURCE.replace("is31fl3236a import IS31FL3236A", f"{module} import {part.name}")


class Run:
    """``said`` has each step's text, and ``seen`` the light at each of its pauses but the first."""

    def __init__(self, part, prepare=lambda chip: None, one_led=False):
        bus = SimulatedI2C()
        self.chip = bus.attach(part.name)
        prepare(self.chip)
        self.said, self.seen, self._title = {}, {}, None
        board = type("board", (), {"I2C": lambda: bus})
        with patch.dict("sys.modules", board=board), patch("time.sleep", self._pause):
            source = _source(part).replace("ONE_LED = False", f"ONE_LED = {one_led}")
            exec(source, {"print": self._print})

    def _print(self, text):
        self._title, _, said = text.strip().partition("\n")
        self.said[self._title] = said

    def _pause(self, seconds):
        if seconds == 3:
            assert not any(self.chip.outputs)
        elif seconds > 0.1:
            self.seen.setdefault(self._title, []).append(self.chip.outputs)

    def lit(self, title):
        """The outputs that an eye would call lit, at each pause of a step."""
        return [[k for k, x in enumerate(light) if x > 0.01] for light in self.seen[title]]


BURST, BYTES = "A frame and its update together", "The order of the bytes at 16 bits"


@each(EVERY_CHIP)
def test_a_good_chip_shows_what_is_promised(part):
    run, every = Run(part), list(range(part.outputs))
    assert run.lit("Outputs") == [[k] for k in every]
    assert run.lit(BURST) == run.lit("Shutdown") == [every]
    steps = [light[0] for light in run.seen["Current steps"]]
    assert steps == sorted(steps, reverse=True) and steps[0] > steps[-1] == 0
    assert len({tuple(light) for light in run.seen.get("Frequencies", [[]])}) == 1
    if part in ALL:
        assert run.lit("Waking") == [[0], [], [1]]
    if part in WIDE:
        assert run.lit(BYTES) == [[1]] and run.lit("A current with no update") == [[0, 1], [1]]
        groups = run.lit("The groups of dc_mode")
        assert [k for group in groups for k in group] == every
        assert tuple(map(len, groups)) == part.dc_groups and run.lit("Reset in shutdown") == [[]]
        assert sum("Passed" in text for text in run.said.values()) == 4
    assert not any("FAILED" in text for text in run.said.values())
    assert all("If not: " in text for text in run.said.values() if "should see" in text)
    assert max(map(max, run.chip.history)) < 0.1 and not run.chip.awake


@each(EVERY_CHIP)
def test_with_one_led_it_promises_nothing_of_another(part):
    def prepare(chip):
        chip.open_leds = set(range(1, part.outputs))

    run = Run(part, prepare, one_led=True)
    assert run.lit("Outputs") == run.lit(BURST) == run.lit("Shutdown") == [[0]]
    if part in ALL:
        assert run.lit("Waking") == [[0], [], []]
    if part in WIDE:
        assert run.lit(BYTES) == [[]] and run.lit("A current with no update") == [[0], []]
        assert "Skipped" in run.said["The groups of dc_mode"]
        assert "OUT1," not in run.said.pop("Open LEDs")
    assert not any("FAILED" in text or "OUT2" in text for text in run.said.values())


def test_the_issue_form_asks_for_each_step_and_the_test_names_it():
    form = (ROOT / ".github" / "ISSUE_TEMPLATE" / "self-test.yml").read_text("utf-8")
    said = Run(BY_NAME["IS31FL3239"]).said
    asked = re.findall(r"^ {8}([A-Z].*):$", form, re.M)
    assert asked == [title for title in said if said[title]]
    assert re.search(r"^name: (.*)", form, re.M)[1] in list(said)[-1]


@pytest.mark.parametrize("name", ["IS31FL3239", "IS31FL3246"])
def test_run_has_no_warning_for_it(name, tmp_path, capsys):
    assert Sketches(tmp_path, capsys).run(_source(BY_NAME[name]), "--fast", head="").notes == []


@each([part for part in ALL if part.update == part.pwm[-1] + 1])
def test_a_chip_that_ignores_an_update_at_the_end_of_a_burst(part):
    def prepare(chip):
        receive = chip._receive
        chip._receive = lambda data: receive(
            data[:-1] if data[0] < part.update == data[0] + len(data) - 2 else data
        )

    run = Run(part, prepare)
    assert run.lit(BURST) != [list(range(part.outputs))] and "separate_update" in run.said[BURST]
    assert run.lit("Outputs") == [[k] for k in range(part.outputs)]
    assert run.lit("Waking") == [[0], [], [1]]


@each(WIDE)
def test_a_chip_with_the_high_byte_first(part):
    def prepare(chip):
        def swapped():
            latch()
            if chip.registers[0] & 6:
                held = bytearray(chip._latched)
                held[1:0x49:2], held[2:0x49:2] = held[2:0x49:2], held[1:0x49:2]
                chip._latched = held

        latch, chip._latch = chip._latch, swapped

    run = Run(part, prepare)
    assert run.lit(BYTES) == [[0]] and "resolution of 8" in run.said[BYTES]


@each(WIDE)
def test_faults_are_named(part):
    def prepare(chip):
        chip.open_leds, chip.shorted_leds, chip.temperature = {3, 10}, {5}, 145

    said = Run(part, prepare).said
    assert ": OUT4, OUT11." in said["Open LEDs"] and "FAILED" in said["The temperature flag"]
    assert re.search("FAILED.*OUT6$", said["Shorted LEDs"])


def test_a_chip_that_reads_back_something_else():
    run = Run(BY_NAME["IS31FL3239"], lambda chip: setattr(chip, "_read", lambda register: 1))
    assert "FAILED" in run.said["Reading back"]


@pytest.mark.parametrize("name", ["IS31FL3236A", "IS31FL3239", "IS31FL3216A"])
def test_it_runs_on_micropython(name, micropython):
    prelude = f"""
import sys, time
from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C
bus = SimulatedI2C()
chip = bus.attach("{name}")
class machine:
    I2C = lambda *_, **pins: MachineI2C(bus)
    Pin = int
class fast:
    sleep = lambda seconds: None
sys.modules.update(machine=machine, time=fast)
"""
    printed = micropython("-c", prelude + _source(BY_NAME[name]) + "print(len(chip.history))")
    assert "test is over" in printed and "FAILED" not in printed and int(printed.split()[-1]) > 20
