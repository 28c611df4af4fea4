# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A run's time, real or simulated, and the timers and interrupts that it brings due.

Callbacks run in the sketch's own thread, as on a board: when it sleeps, reads a pin or goes round a
``while`` loop. So one never lands in the middle of a transfer.
"""

from __future__ import annotations

import heapq
import itertools
import random
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack
from time import gmtime, monotonic_ns
from time import sleep as real_sleep
from unittest.mock import patch

from ._patching import set_members
from ._threads import Turns

SECOND = 10**9  # Times are whole nanoseconds, so that sums are exact.
MILLISECOND = 10**6

GRACE = 1.0
"""The seconds that a sketch has to unwind once its time is up."""

_EPOCH = 946_684_800 * SECOND  # The year 2000, where a board's clock starts.
_GLANCE = 10_000  # What reading a clock or a pin takes.
_GLANCES_BEFORE_HASTE = 1000  # After this many with no sleep, each takes a millisecond.
_PASSES_PER_MILLISECOND = 100


class Alarm:
    """A callback that waits for its time."""

    def __init__(self, callback: Callable[[], object]) -> None:
        self.callback: Callable[[], object] | None = callback

    def cancel(self) -> None:
        """Keep it from being called."""
        self.callback = None


class Clock:
    """Real time.

    :param on_pause: Called whenever the sketch stops work to wait or to look around.
    """

    def __init__(self, on_pause: Callable[[], None] = lambda: None) -> None:
        self._on_pause = on_pause
        self._origin = monotonic_ns()
        self._alarms: list[tuple[int, int, Alarm]] = []
        self._order = itertools.count()
        self._ringing = threading.Lock()  # Callbacks do not interrupt each other.
        self._over = threading.Event()

    def install(self, patches: ExitStack) -> None:
        """Start from zero, and serve the ``time`` module until ``patches`` is closed."""
        self._origin = monotonic_ns()
        patches.enter_context(patch.object(time, "sleep", self.sleep))
        patches.callback(self._over.set)

    def now(self) -> int:
        """The nanoseconds since the start."""
        return monotonic_ns() - self._origin

    def seconds(self) -> float:
        """The seconds since the start."""
        return self.now() / SECOND

    def call_at(self, when: int, callback: Callable[[], object]) -> Alarm:
        """Call ``callback`` at the first chance from ``when`` on."""
        alarm = Alarm(callback)
        heapq.heappush(self._alarms, (when, next(self._order), alarm))
        return alarm

    def cancel_all(self) -> None:
        """Forget every callback, as a restart does."""
        for _, _, alarm in self._alarms:
            alarm.cancel()

    def next_alarm(self) -> int | None:
        """When the next callback is due, if there is one and it could run."""
        if not self._alarms or not self._ringing.acquire(blocking=False):
            return None
        try:
            while self._alarms and not self._alarms[0][2].callback:
                heapq.heappop(self._alarms)
            return self._alarms[0][0] if self._alarms else None
        finally:
            self._ringing.release()

    def sleep(self, seconds: float) -> None:
        """As ``time.sleep``, with callbacks on the way."""
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        end = self.now() + round(seconds * SECOND)
        self._on_pause()
        while (due := self.next_alarm()) is not None and due <= end:
            self._wait_until(due)
            self._ring()
        self._wait_until(end)

    def glance(self) -> None:
        """Note that the sketch has read a clock or a pin."""
        self._ring()

    def loop_pass(self) -> None:
        """Note that the sketch has gone round a ``while`` loop."""
        if self._alarms:
            self._ring()

    def transfer(self, nanoseconds: int) -> None:
        """Note that a transfer would have been on the wire for this long."""

    def run_out(self) -> None:
        """Wait until no callback is left. On a board, timers outlive the program that set them."""
        while (due := self.next_alarm()) is not None:
            self.sleep(max(due - self.now(), 1) / SECOND)

    def _wait_until(self, when: int) -> None:
        real_sleep(max(when - self.now(), 0) / SECOND)
        self._end_stray_thread()

    def _end_stray_thread(self) -> None:
        """A thread that wakes after the run has no board to go back to."""
        if self._over.is_set() and threading.current_thread() is not threading.main_thread():
            raise SystemExit

    def _ring(self) -> None:
        if not self._alarms or not self._ringing.acquire(blocking=False):
            return
        try:
            now = self.now()
            while self._alarms and self._alarms[0][0] <= now:
                callback = heapq.heappop(self._alarms)[2].callback
                if callback:
                    callback()
                    self._on_pause()
        finally:
            self._ringing.release()


class SimulatedClock(Clock):
    """Time that passes only through what the sketch does, and so is the same on every run.

    :param limit: The seconds after which `SystemExit` is raised in each of the sketch's threads.
    :param on_limit: Called just before that.
    """

    def __init__(
        self,
        on_pause: Callable[[], None] = lambda: None,
        limit: float | None = None,
        on_limit: Callable[[], None] = lambda: None,
    ) -> None:
        super().__init__(on_pause)
        self._now = 0
        self._limit = float("inf") if limit is None else round(limit * SECOND)
        self._on_limit = on_limit
        self._told: set[threading.Thread] = set()  # These have had their SystemExit.
        self._glances = 0
        self._passes = 0
        self._turns = Turns(self.now)

    def install(self, patches: ExitStack) -> None:
        super().install(patches)
        for name, start in (("monotonic", 0), ("perf_counter", 0), ("time", _EPOCH)):
            readers = {
                name: lambda start=start: (start + self._read()) / SECOND,
                name + "_ns": lambda start=start: start + self._read(),
            }
            set_members(patches, time, readers)
        patches.enter_context(patch.multiple(time, localtime=self._date, gmtime=self._date))
        self._turns.install(patches)
        patches.callback(random.setstate, random.getstate())
        random.seed(0)

    def now(self) -> int:
        return self._now

    def sleep(self, seconds: float) -> None:
        if seconds == 0:  # As in a loop that waits for a lock.
            self.glance()
        else:
            self._glances = self._passes = 0
            super().sleep(seconds)

    def glance(self) -> None:
        # A sketch that never sleeps is waiting for the time to pass, and larger steps suit it.
        self._glances += 1
        self._on_pause()
        self._wait_until(
            self._now + (MILLISECOND if self._glances > _GLANCES_BEFORE_HASTE else _GLANCE)
        )
        self._ring()

    def loop_pass(self) -> None:
        self._passes += 1
        if self._passes >= _PASSES_PER_MILLISECOND:
            self._passes = 0
            self._on_pause()
            self._wait_until(self._now + MILLISECOND)
        if self._alarms and self._alarms[0][0] <= self._now:
            self._ring()

    def transfer(self, nanoseconds: int) -> None:
        self._advance(self._now + nanoseconds)  # No other thread gets a turn: the bus is locked.

    def _read(self) -> int:
        self.glance()
        return self._now

    def _date(self, seconds: float | None = None) -> time.struct_time:
        return gmtime(time.time() if seconds is None else seconds)

    def _wait_until(self, when: int) -> None:
        self._turns.wait_until(when)
        self._end_stray_thread()
        self._advance(when)

    def _advance(self, when: int) -> None:
        if when < self._limit:
            self._now = max(self._now, when)
            return
        if self._now < self._limit:
            self._now = int(self._limit)
            self._on_limit()
        if threading.current_thread() not in self._told:
            self._told.add(threading.current_thread())
            raise SystemExit
        self._now = max(self._now, when)
        if self._now > self._limit + GRACE * SECOND:
            raise SystemExit
