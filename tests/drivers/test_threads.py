# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Threads on different chips never cross."""

import itertools
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from datasheets import ALL
from rig import each, some

from adafruit_is31fl32xx.fade import Fader
from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C


@pytest.fixture(autouse=True)
def _switch_often():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(interval)


@some(ALL)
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


class _SlowMachineI2C(MachineI2C):
    """It notices when a transfer starts before the last one has ended."""

    busy = overlaps = 0

    def _call(self, method, *arguments):
        self.overlaps += self.busy
        self.busy = 1
        time.sleep(0.0002)
        self.busy = 0
        return super()._call(method, *arguments)


@each([part for part in ALL if part.address != 0x54])
def test_threads_take_turns_on_a_machine_bus(part):
    bus = SimulatedI2C()
    i2c = _SlowMachineI2C(bus)

    def work(address):
        chip, leds = bus.attach(part.name, address), part.driver(i2c, address)
        for level in range(20):
            leds.fill(level)
            assert chip.registers[part.pwm[0]] == level
            assert not (part.wide and leds.over_temperature)

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(work, (part.address, part.address + 1)))
    assert i2c.overlaps == 0


def test_a_timer_s_callback_can_use_a_machine_bus_in_the_middle_of_a_turn():
    class Interrupted(MachineI2C):
        callback = None

        def writeto(self, address, data):
            count, callback, self.callback = super().writeto(address, data), self.callback, None
            if callback:
                callback()
            return count

    bus, part = SimulatedI2C(), ALL[0]
    i2c, addresses = Interrupted(bus), (part.address, part.address + 1)
    chips = [bus.attach(part.name, address) for address in addresses]
    first, second = (part.driver(i2c, address) for address in addresses)
    i2c.callback = lambda: second.fill(64)
    thread = threading.Thread(target=first.fill, args=(128,), daemon=True)
    thread.start()
    thread.join(10)
    assert [chip.outputs[0] for chip in chips] == [0.5, 0.25]


@each(ALL)
def test_deinit_ends_a_fade_that_another_thread_runs(part):
    def fade():
        while True:
            fader.update(next(clock))

    sys.setswitchinterval(0.005)  # As it is by default: a thread gives way only in a transfer.
    bus, clock = SimulatedI2C(), itertools.count(0, 7)
    chip, leds = bus.attach(part.name), part.driver(bus)
    fader = Fader(leds)
    fader.breathe(slice(None), 255, 1)
    bus.listeners.append(lambda *_: time.sleep(0.0005))
    with ThreadPoolExecutor(1) as pool:
        background = pool.submit(fade)
        while not any(chip.outputs):
            time.sleep(0.001)
        before = len(bus.traffic)
        leds.deinit()
        assert "deinit" in str(background.exception())
    assert len(bus.traffic) - before < 40 and not (any(chip.outputs) or chip.awake or bus.locked)
