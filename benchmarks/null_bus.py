# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A ``busio``-style bus that does nothing, and a clock for both interpreters."""

import time


class NullBus:
    """Accepts every write."""

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def writeto(self, address: int, buffer: bytes, *, start: int = 0, end: int = 0) -> None:
        pass


def microseconds(frame: object, count: int) -> float:
    """The mean time of ``frame(0)``, ``frame(1)``, ``frame(0)`` and so on."""
    clock = getattr(time, "ticks_us", None) or (lambda: time.perf_counter() * 1e6)
    start = clock()
    for number in range(count):
        frame(number & 1)
    return (clock() - start) / count
