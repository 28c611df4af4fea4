# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A sketch's threads on simulated time."""

from __future__ import annotations

import _thread
import itertools
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from time import monotonic
from unittest.mock import patch

_PATIENCE = 0.25  # The real seconds after which a silent thread is taken to be blocked.
_RECHECK = 0.005  # A thread that ends does not say so.
_JOIN_STEP = 0.01
_BRIEF = 10**6  # A wait of no more nanoseconds than this is only a look at the clock.


class Turns:
    """Lets one thread run at a time, in the order in which their sleeps end.

    A thread that waits for something other than the clock, such as a lock, is passed over until
    it comes back.

    :param now: Gives the simulated time.
    """

    def __init__(self, now: Callable[[], int]) -> None:
        self._now = now
        self._change = threading.Condition()
        self._threaded = False
        self._running: set[threading.Thread] = set()
        self._blocked: set[threading.Thread] = set()
        self._sleeping: list[tuple[int, int]] = []
        self._order = itertools.count()

    def install(self, patches: ExitStack) -> None:
        """Hear of each thread that starts, until ``patches`` is closed."""
        real_start, real_join = threading.Thread.start, threading.Thread.join

        def start(thread: threading.Thread) -> None:
            with self._change:
                self._threaded = True
                real_start(thread)
                self._running.add(thread)
                self._sleep(self._now())  # The new thread goes first.

        def join(thread: threading.Thread, timeout: float | None = None) -> None:
            if timeout is None and thread is not threading.current_thread():
                while thread.is_alive():
                    time.sleep(_JOIN_STEP)
            real_join(thread, timeout)

        def start_new_thread(
            function: Callable[..., object],
            arguments: tuple[object, ...] = (),
            options: Mapping[str, object] | None = None,
            /,
        ) -> int | None:
            thread = threading.Thread(None, function, None, arguments, options, daemon=True)
            thread.start()
            return thread.ident

        patches.enter_context(patch.multiple(threading.Thread, start=start, join=join))
        patches.enter_context(patch.object(_thread, "start_new_thread", start_new_thread))

    def wait_until(self, when: int) -> None:
        """Return once every other thread has done all that comes before ``when``."""
        if self._threaded:
            with self._change:
                self._sleep(when)

    def _sleep(self, when: int) -> None:
        me, ticket = threading.current_thread(), (when, next(self._order))
        self._running.discard(me)
        self._sleeping.append(ticket)
        if ticket != min(self._sleeping):
            self._change.notify_all()
        seen, since = self._now(), monotonic()
        self._blocked = {t for t in self._blocked if t.is_alive() and t is not me}
        try:
            if self._blocked and when - seen > _BRIEF:  # This thread may just have freed one.
                self._change.wait(_RECHECK)
            while any(t.is_alive() for t in self._running) or ticket != min(self._sleeping):
                if self._change.wait(_RECHECK) or self._now() != seen:
                    seen, since = self._now(), monotonic()
                elif monotonic() - since > _PATIENCE:
                    self._blocked |= self._running
                    self._running.clear()
        finally:
            self._sleeping.remove(ticket)
            self._running = {me, *(thread for thread in self._running if thread.is_alive())}
