# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Threads on different chips never cross."""

import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from datasheets import ALL
from rig import each

from is31fl32xx_tools.sim import SimulatedI2C


@pytest.fixture(autouse=True)
def _switch_often():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(interval)


@each(ALL)
@pytest.mark.parametrize("one_bus", [False, True])
def test_four_threads_on_four_chips(part, one_bus):
    shared = SimulatedI2C()

    def work(number):
        together = one_bus and part.address != 0x54
        bus, address = (shared, part.address + number) if together else (SimulatedI2C(), None)
        chip, leds = bus.attach(part.name, address), part.driver(bus, address)
        for turn in range(number, number + 150):
            leds.enabled = bool(turn % 2)
            if part.wide:
                leds.global_current = (number * 50 + turn % 50) / 256
                assert chip.registers[0x6E] == leds.global_current * 256 == number * 50 + turn % 50
            leds[0] = number
            assert chip.awake == leds.enabled == bool(turn % 2)
            assert chip.registers[part.pwm[0]] == number

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
