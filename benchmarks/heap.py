# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The heap that a program keeps after each of three stages: ``micropython heap.py CHIP``."""

import gc
import sys

from null_bus import NullBus


def kept() -> int:
    gc.collect()
    return gc.mem_alloc() - before


name, buses = sys.argv[1], [NullBus() for _ in range(5)]
before = 0
before = kept()

module = __import__("adafruit_is31fl32xx." + name.lower(), None, None, (name,))
pixels = getattr(module, name)(buses[0], pixel_order="RGB")
pixels[0] = (1, 2, 3)
print(kept())

pixels.fill(0x102030)
pixels.frequency = pixels.frequencies[-1]
pixels[1] = pixels[0]
pixels[:2] = [(1, 2, 3), (4, 5, 6)]
pixels.channels[0].duty_cycle = 1000
pixels.gamma = 2.2
print(kept())

from adafruit_is31fl32xx.chain import Chain  # noqa: E402
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A  # noqa: E402

chain = Chain([IS31FL3236A(bus, r_iset=3300) for bus in buses[1:]], pixel_order="RGB")
chain.current_limit = 400
chain.fill(0xFFFFFF)
print(kept())
