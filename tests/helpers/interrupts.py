# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Ctrl-C at a chosen line of the driver or of the libraries beneath it."""

import sys
from contextlib import contextmanager

from adafruit_blinka import Lockable

from is31fl32xx_tools.sim import SimulatedI2C

_TRACED = (
    "adafruit_is31fl32xx",
    "adafruit_bus_device",
    "adafruit_register",
    "adafruit_tca9548a",
    "adafruit_ticks",
    "adafruit_blinka",
)


def ctrl_c():
    raise KeyboardInterrupt


@contextmanager
def interrupted_at(step, handler=ctrl_c):
    """Call ``handler`` before the ``step``-th line, as a signal would. Yield the lines that ran."""
    lines = []

    def on_line(frame, event, _):
        if event == "line":
            lines.append((frame.f_code, frame.f_lineno))
            if len(lines) - 1 == step:
                handler()
        return on_line

    def on_call(frame, *_):
        return on_line if frame.f_globals.get("__name__", "").startswith(_TRACED) else None

    previous = sys.gettrace()
    sys.settrace(on_call)
    try:
        yield lines
    finally:
        sys.settrace(previous)


def retried_after_interrupt(action, step, *buses):
    """Run ``action`` with Ctrl-C at ``step``, if it gets that far, and then run it again."""
    if step is None:
        action()
        return
    try:
        with interrupted_at(step):
            action()
    except KeyboardInterrupt:
        assert not any(bus.locked for bus in buses)
        action()


def first_and_last(lines):
    """The steps at which each line runs for the first and for the last time."""
    last = {line: step for step, line in enumerate(lines)}
    first = {line: step for step, line in reversed(list(enumerate(lines)))}
    return sorted({*first.values(), *last.values()})


class BlinkaLocked(Lockable):
    """A simulated bus behind Blinka's own lock. It fails a test that would wait for ever."""

    def __init__(self, bus=None):
        self.bus = bus or SimulatedI2C()
        self.refusals = 0

    @property
    def locked(self):
        was_free = super().try_lock()
        if was_free:
            super().unlock()
        return not was_free

    def try_lock(self):
        locked = super().try_lock()
        self.refusals = 0 if locked else self.refusals + 1
        assert self.refusals < 1000, "the bus is locked for ever"
        return locked

    def writeto(self, *arguments, **options):
        self._transfer(self.bus.writeto, arguments, options)

    def writeto_then_readfrom(self, *arguments, **options):
        self._transfer(self.bus.writeto_then_readfrom, arguments, options)

    def _transfer(self, method, arguments, options):
        assert self.locked and self.bus.try_lock()
        try:
            method(*arguments, **options)
        finally:
            self.bus.unlock()
