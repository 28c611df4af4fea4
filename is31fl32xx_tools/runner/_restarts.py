# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A warning for an effect that is started again on every pass of a loop, and so never moves."""

from __future__ import annotations

import functools
import math
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack
from typing import TYPE_CHECKING, NamedTuple
from unittest.mock import patch

if TYPE_CHECKING:
    from adafruit_is31fl32xx.fade import Fader

_LEAST_PASSES = 2
_LEAST_SECONDS = 0.5
_LONG_PRESS = 2  # If it began in the middle of the loop, a button that is held may be the cause.


class _Streak(NamedTuple):
    """Passes in a row, each of which started an effect on the same pixels."""

    since: float
    first: int
    last: int


def watch_restarts(
    kind: type[Fader], seconds: Callable[[], float], warn: Callable[[str], None], patches: ExitStack
) -> None:
    """Watch every fader, until ``patches`` is closed. Each call of ``update()`` ends a pass."""
    passes: Counter[int] = Counter()
    streaks: dict[tuple[int, str], _Streak] = {}
    update = kind.update

    @functools.wraps(update)
    def counted_update(fader: Fader, now: float | None = None) -> None:
        passes[id(fader)] += 1
        update(fader, now)

    def watch(name: str, start: Callable[..., None]) -> None:
        @functools.wraps(start)
        def watched_start(
            fader: Fader, where: int | slice, *others: object, **options: object
        ) -> None:
            key, number = (id(fader), repr(where)), passes[id(fader)]
            streak = streaks.get(key)
            if not (streak and number - streak.last <= 1 and kind.running(fader, where)):
                streak = _Streak(seconds(), number, number)
            start(fader, where, *others, **options)
            patience = _LEAST_SECONDS if streak.first <= 1 else _LONG_PRESS
            if number - streak.first >= _LEAST_PASSES and seconds() - streak.since > patience:
                streak = streak._replace(since=math.inf)
                warn(
                    f"{name}() starts its effect again on every pass of the loop, so it never "
                    "moves. Call it before the loop, or only if not fader.running(...)."
                )
            streaks[key] = streak._replace(last=number)

        patches.enter_context(patch.object(kind, name, watched_start))

    patches.enter_context(patch.object(kind, "update", counted_update))
    for name in ("fade", "breathe", "blink"):
        watch(name, getattr(kind, name))
