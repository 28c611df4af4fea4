# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The time and heap of a chain: ``micropython scaling.py CHIPS``."""

import gc
import json
import sys

from null_bus import NullBus, microseconds

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A


def full(number: int) -> None:
    chain.fill(0x102030 << number)
    chain.show()


def one(number: int) -> None:
    chain[15] = 0x010203 << number
    chain.show()


def count(address: int, buffer: bytes, *, start: int = 0, end: int = 0) -> None:
    sizes.append(1 + end - start)


buses = [NullBus() for _ in range(int(sys.argv[1]))]
gc.collect()
before = gc.mem_alloc()
chain = Chain([IS31FL3236A(bus) for bus in buses], pixel_order="RGB", auto_write=False)
full(1)
gc.collect()
heap = gc.mem_alloc() - before
frame = min(microseconds(full, 20) for _ in range(9))
pixel = min(microseconds(one, 100) for _ in range(9))
sizes = []
for bus in buses:
    bus.writeto = count
one(0)
outputs = 36 * len(buses)
row = len(buses), round(frame), f"{frame / outputs:.2f}", round(pixel), sum(sizes), heap
print(json.dumps(row + (heap // outputs,)))
