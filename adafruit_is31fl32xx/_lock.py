# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A lock for threads, on interpreters with or without them."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    T = TypeVar("T")

try:
    from _thread import allocate_lock, get_ident
except ImportError:
    allocate_lock = None  # type: ignore[assignment]


class Lock:
    """Makes threads take turns. A timer's callback that breaks into a turn shares that turn."""

    def __init__(self) -> None:
        self._lock = None if allocate_lock is None else allocate_lock()
        self._holder = 0

    def call(self, function: "Callable[..., T]", *arguments: object) -> "T":
        """Call ``function`` while no other thread is in a call."""
        if self._lock is None or (self._holder == get_ident() and self._lock.locked()):
            return function(*arguments)
        # On one line, so that there is no step between the call and the release to interrupt.
        with self._lock: return self._hold(function, arguments)  # noqa: E701  # fmt: skip

    def _hold(self, function: "Callable[..., T]", arguments: "tuple[object, ...]") -> "T":
        try:
            self._holder = get_ident()
            return function(*arguments)
        finally:
            self._holder = 0
