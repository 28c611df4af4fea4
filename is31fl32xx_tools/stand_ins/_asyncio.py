# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``asyncio`` on the run's clock, with what MicroPython adds to it."""

from __future__ import annotations

import asyncio
import selectors
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import ExitStack
from typing import TYPE_CHECKING, TypeVar

from ._clock import SECOND, Clock, SimulatedClock
from ._patching import set_members

if TYPE_CHECKING:
    from typing import TypedDict

    from typing_extensions import Unpack

    class _TaskOptions(TypedDict, total=False):
        name: str | None


_T = TypeVar("_T")

_IDLE = 0.1  # The longest wait, in seconds, before the loop looks around again.


class _Selector(selectors.DefaultSelector):
    """Waits on the run's clock, and wakes for its callbacks, since one may set an event."""

    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self._clock = clock

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        wait = _IDLE if timeout is None else timeout
        if (due := self._clock.next_alarm()) is not None:
            wait = min(wait, max(due - self._clock.now(), 0) / SECOND)
        simulated = isinstance(self._clock, SimulatedClock)
        ready = super().select(0 if simulated else wait)
        self._clock.sleep(wait if simulated and not ready else 0)
        return ready


class _Loop(asyncio.SelectorEventLoop):
    def __init__(self, clock: Clock) -> None:
        super().__init__(_Selector(clock))
        self._clock = clock

    def time(self) -> float:
        return self._clock.seconds()

    def default_exception_handler(self, context: dict[str, object]) -> None:
        # Tasks that the end of the run cuts short are no news.
        cut_short = "destroyed but it is pending" in str(context["message"])
        if not (cut_short or isinstance(context.get("exception"), SystemExit)):
            super().default_exception_handler(context)


class Asyncio:
    """As on a board, there is one event loop, and it takes tasks before it runs."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._loop: _Loop | None = None

    def install(self, patches: ExitStack) -> None:
        """Change ``asyncio`` until ``patches`` is closed."""
        loops: dict[str, Callable[[], asyncio.AbstractEventLoop]] = {
            "new_event_loop": self._idle_loop,
            "get_event_loop": self._current_loop,
        }
        additions: dict[str, object] = {
            **loops,
            "create_task": self._create_task,
            "sleep_ms": lambda milliseconds: asyncio.sleep(milliseconds / 1e3),
            "wait_for_ms": _wait_for_ms,
            "ThreadSafeFlag": _Flag,
        }
        set_members(patches, asyncio, additions)
        set_members(patches, asyncio.events, loops)

    def _idle_loop(self) -> _Loop:
        if not self._loop or self._loop.is_closed() or self._loop.is_running():
            self._loop = _Loop(self._clock)
            asyncio.set_event_loop(self._loop)
        return self._loop

    def _current_loop(self) -> asyncio.AbstractEventLoop:
        try:
            return asyncio.get_running_loop()
        except RuntimeError:
            return self._idle_loop()

    def _create_task(
        self, coro: Coroutine[object, None, _T], **options: Unpack[_TaskOptions]
    ) -> asyncio.Task[_T]:
        return self._current_loop().create_task(coro, **options)


async def _wait_for_ms(awaitable: Awaitable[_T], timeout: float) -> _T:
    return await asyncio.wait_for(awaitable, timeout / 1e3)


class _Flag(asyncio.Event):
    """The event that an interrupt handler sets. Waiting for it clears it."""

    async def wait(self) -> None:  # type: ignore[override]  # MicroPython's returns nothing.
        await super().wait()
        self.clear()
