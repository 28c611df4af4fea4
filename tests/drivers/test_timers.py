# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A timer beside a main loop, on a bus whose clock is counted in bytes at 100 kHz."""

import pytest
from datasheets import ALL, BY_NAME
from rig import each

from adafruit_is31fl32xx.chain import Chain
from is31fl32xx_tools.sim import SimulatedI2C

BYTE_SECONDS = 9 / 100_000


class TimedBus(SimulatedI2C):
    """A tick that falls in a transfer runs at its end, or at its start if it is ``early``."""

    def __init__(self, early=False):
        super().__init__()
        self.early = early
        self.now = 0
        self.depth = self.deepest = 0
        self.handler = None

    def start_timer(self, hertz, handler):
        self.period, self.handler = 1 / hertz, handler
        self.due = self.now + self.period

    def writeto(self, address, buffer, *, start=0, end=None):
        data = bytes(buffer[start:end])
        self.now += (len(data) + 1) * BYTE_SECONDS
        if self.early:
            self._tick()
        super().writeto(address, data)
        if not self.early:
            self._tick()

    def sleep(self, seconds):
        end = self.now + seconds
        while self.handler and self.due < end and self.now < end:
            self.now = max(self.now, self.due)
            self._tick()
        self.now = max(self.now, end)

    def _tick(self):
        if self.handler and self.now >= self.due:
            while self.due <= self.now:  # Signals do not queue up.
                self.due += self.period
            self.depth += 1
            self.deepest = max(self.deepest, self.depth)
            try:
                self.handler()
            finally:
                self.depth -= 1


class Show:
    """The timer blinks the last LED, and the main loop changes all the others."""

    def __init__(self, part, hertz, count=1, early=False):
        self.bus = TimedBus(early)
        self.chips = [self.bus.attach(part.name, part.address + k) for k in range(count)]
        self.drivers = [part.driver(self.bus, c.address, auto_write=False) for c in self.chips]
        self.leds = Chain(self.drivers, auto_write=False) if count > 1 else self.drivers[0]
        self.bus.start_timer(hertz, self.blink)

    def blink(self):
        level = self.leds[-1] = 255 - self.leds[-1]
        self.leds.show()
        if self.bus.depth == 1 and not self.bus.early and self.leds[-1] == level:
            assert self.light()[-1] == level  # It took effect at once.

    def light(self):
        return [round(x / chip.full_scale * 255) for chip in self.chips for x in chip.outputs]

    def frames(self, seconds):
        """Count the frames of a loop that sleeps for a thirtieth of a second after each."""
        count, end = 0, self.bus.now + seconds
        while self.bus.now < end:
            count += 1
            self.leds[:-1] = count % 2 * 255
            self.leds.show()
            self.bus.sleep(1 / 30)
        return count

    def assert_right_once_stopped(self):
        self.bus.handler = None
        self.leds.show()
        assert self.light() == self.leds[:] and not self.bus.locked


@each(ALL)
@pytest.mark.parametrize("early", [False, True])
def test_a_timer_at_100_hz_leaves_the_main_loop_half_of_its_frames(part, early):
    show = Show(part, 100, early=early)
    assert show.frames(1) >= 15 and show.bus.deepest <= 2
    show.assert_right_once_stopped()


def test_in_a_chain_only_the_chip_that_was_broken_into_is_written_again():
    show = Show(BY_NAME["IS31FL3236A"], 100, count=4)
    assert show.frames(1) >= 15
    show.assert_right_once_stopped()


@each(ALL)
def test_a_timer_that_is_faster_than_a_frame_does_not_nest_without_end(part):
    show = Show(part, 500, early=True)
    assert show.frames(0.5) >= 3 and show.bus.deepest <= 6
    show.assert_right_once_stopped()


@each(ALL)
@pytest.mark.parametrize("cause", ["refresh", "current", "setting"])
def test_the_pace_comes_back_after_the_whole_chip_is_written(part, cause):
    show = Show(part, 200, early=True)
    show.bus.due = show.bus.now
    {
        "refresh": show.leds.refresh,
        "current": lambda: show.leds.set_current_scale(1),
        "setting": show.leds.reset,
    }[cause]()
    show.frames(0.2)
    show.bus.traffic.clear()
    show.frames(0.3)
    firsts = {write.written[0] for write in show.bus.traffic if len(write.written) > 1}
    assert firsts and firsts <= {*part.pwm, part.update}
    show.assert_right_once_stopped()


@each(ALL)
@pytest.mark.parametrize("way", ["fill", "deinit"])
def test_a_signal_in_the_middle_of_a_timer_s_frame_ends_the_program_dark(part, way):
    def handler():
        if show.bus.depth == 1:
            show.blink()
        elif way == "fill":
            show.leds.fill(0)
            show.leds.show()
            raise SystemExit
        elif not left:
            left.append(show.leds.show())
        else:
            show.leds.deinit()
            assert not any(show.light())
            raise SystemExit

    def twice():
        show.bus.handler = None if show.bus.depth > 1 else twice
        handler()
        handler()

    show, left = Show(part, 100), []
    show.bus.start_timer(10_000, twice)
    show.leds.fill(100)
    with pytest.raises(SystemExit):
        show.leds.show()
    assert not any(show.light()) and not show.bus.locked


@each(ALL)
@pytest.mark.parametrize("transfer", [0, 1])
def test_a_bus_error_that_a_handler_catches_is_not_forgotten(part, transfer):
    def handler():
        waits.append(None)
        if len(waits) > transfer:
            show.bus.handler = None
            show.chips[0].power_cycle()
            show.bus.cut()
            with pytest.raises(OSError):
                show.blink()

    show, waits = Show(part, 100), []
    show.leds = Chain(show.drivers, auto_write=False)  # Its update is a transfer of its own.
    show.bus.start_timer(10_000, handler)
    show.leds[:3] = 100
    show.leds.show()
    assert not show.bus.handler
    show.assert_right_once_stopped()
