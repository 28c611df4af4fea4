# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The walk and the self-test on a new circuit board, whose SDB may go to one of its pins."""

import sys
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from datasheets import ALL, BY_NAME, EVERY_CHIP
from project import ROOT
from rig import each

from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C, SimulatedPin

PLATFORMS = pytest.mark.parametrize("platform", ["CircuitPython", "MicroPython"])
DRIVERS = [(part, "") for part in ALL] + [(part, "basic.") for part in EVERY_CHIP]


def _source(topic, part, folder="", **settings):
    text = (ROOT / "examples" / f"is31fl32xx_{topic}.py").read_text("utf-8")
    driver = f"{folder}{part.name.lower()} import {part.name}"
    text = text.replace("is31fl3236a import IS31FL3236A", driver)
    for name, value in settings.items():
        assert f"\n{name} = None" in text
        text = text.replace(f"\n{name} = None", f"\n{name} = {value}")
    return text


def _pauses(source, part, platform, count, address=None, wired=False):
    """The chip, and the last words and the light at each long pause. Ctrl-C comes after those."""
    bus = SimulatedI2C()
    chip = bus.attach(part.name, address)
    pins = {"D0": SimulatedPin(chip)} if wired else {}
    chip.sdb = not wired

    class Pin:
        OUT = "out"

        def __init__(self, number, mode=None, value=None):
            if mode == Pin.OUT:
                pins[f"D{number}"].value = value

    modules = {
        "board": None,
        "machine": SimpleNamespace(I2C=lambda *_, **__: MachineI2C(bus), Pin=Pin),
    }
    if platform == "CircuitPython":
        modules = {
            "board": SimpleNamespace(STEMMA_I2C=lambda: bus, D0="D0"),
            "digitalio": SimpleNamespace(DigitalInOut=pins.get),
        }
    said, pauses = [], []

    def sleep(seconds):
        if seconds > 0.1:
            pauses.append((said[-1], seconds, chip.outputs))
        if len(pauses) == count:
            raise KeyboardInterrupt

    with (
        patch.dict(sys.modules, modules),
        patch("time.sleep", sleep),
        pytest.raises(KeyboardInterrupt),
    ):
        exec(source, {"print": said.append})
    return chip, pauses


@PLATFORMS
@pytest.mark.parametrize(("part", "folder"), DRIVERS, ids=str)
def test_the_walk_names_each_output_while_it_alone_is_dimly_lit(part, folder, platform):
    address = part.basic.ADDRESSES[-1]
    source = _source("walk", part, folder, ADDRESS=address)
    chip, pauses = _pauses(source, part, platform, part.outputs + 1, address)
    for index, (said, seconds, light) in zip([*range(part.outputs), 0], pauses):
        assert said == f"index {index} (OUT{index + 1})" and seconds >= 2
        assert [output for output, level in enumerate(light) if level] == [index]
    assert max(map(max, chip.history)) < 0.1 and not any(chip.outputs)


@PLATFORMS
@each(EVERY_CHIP)
@pytest.mark.parametrize("topic", ["walk", "selftest"])
def test_a_shutdown_pin_gives_the_light_of_a_wire_to_vcc(topic, part, platform):
    folder = "" if part in ALL else "basic."
    pin = "board.D0" if platform == "CircuitPython" else 0
    _, soldered = _pauses(_source(topic, part, folder), part, platform, 5)
    source = _source(topic, part, folder, SHUTDOWN_PIN=pin)
    _, driven = _pauses(source, part, platform, 5, wired=True)
    assert driven == soldered and any(driven[-1][2])


@pytest.mark.parametrize("folder", ["", "basic."])
def test_the_walk_runs_on_micropython(folder, micropython):
    prelude = """
import sys
from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C
bus = SimulatedI2C()
chip = bus.attach("IS31FL3236A")
chip.sdb = False
class machine:
    I2C = lambda *_, **pins: MachineI2C(bus)
    class Pin:
        OUT = 1
        def __init__(self, number, mode=0, value=0):
            chip.sdb = (number, mode, value) == (3, 1, 1)
class time:
    def sleep(seconds):
        if seconds > 0.1:
            print([output for output, level in enumerate(chip.outputs) if level])
        if chip.outputs[1]:
            sys.exit()
sys.modules.update(machine=machine, time=time)
"""
    source = _source("walk", BY_NAME["IS31FL3236A"], folder, SHUTDOWN_PIN=3)
    assert micropython("-c", prelude + source) == "index 0 (OUT1)\n[0]\nindex 1 (OUT2)\n[1]\n"
