# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What the driver needs to know of threads, on interpreters with or without them."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from _thread import LockType, RLock
    from collections.abc import Callable
    from typing import TypeVar

    T = TypeVar("T")
    allocate_lock: "Callable[[], LockType | RLock] | None"
    active_count: "Callable[[], int] | None"
    get_ident: "Callable[[], int]"

allocate_lock = active_count = None
get_ident = int
try:  # CircuitPython has none of these, and MicroPython stops after the first line.
    from _thread import allocate_lock, get_ident  # isort: skip
    from _thread import RLock as allocate_lock  # isort: skip  # noqa: F811
    from threading import active_count  # isort: skip
except ImportError:
    pass

LOCK = allocate_lock and allocate_lock()
_holder = 0


def in_turn(function: "Callable[..., T]", first: object, last: object) -> "T":
    """Call ``function`` while no other thread is in here. A handler shares its thread's turn."""
    if not LOCK or (not active_count and _holder == get_ident()):  # An RLock knows its holder.
        return function(first, last)
    # On one line, so that there is no step between the call and the release to interrupt.
    with LOCK: return _hold(function, first, last)  # noqa: E701  # fmt: skip


def _hold(function: "Callable[..., T]", first: object, last: object) -> "T":
    global _holder  # noqa: PLW0603
    try:
        _holder = get_ident()
        return function(first, last)
    finally:
        _holder = 0
