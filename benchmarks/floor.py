# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The least bytes that a frame can cost, by a search that shares nothing with the driver."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache


def least_bytes(changed: Collection[int], listed: Collection[int], update: int) -> int:
    """Write every register in ``changed`` and then ``update``, touching only those ``listed``.

    A transaction costs an address byte, a register byte, and a byte for each of a run of
    registers. The one that holds the update is sent last, and so ends there.
    """
    if not changed:
        return 0
    needed = sorted({*changed, update})

    @cache
    def rest(start: int) -> int:
        if start == len(needed):
            return 0
        costs = []
        for stop in range(start, len(needed)):
            run = range(needed[start], needed[stop] + 1)
            if all(r in listed or r == update for r in run) and update not in run[:-1]:
                costs.append(2 + len(run) + rest(stop + 1))
        return min(costs)

    return rest(0)
