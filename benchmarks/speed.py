# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Draw and show 12 changed RGB pixels, with this driver and with a PixelBuf subclass."""

import gc
import json

from adafruit_bus_device.i2c_device import I2CDevice
from adafruit_pixelbuf import PixelBuf
from null_bus import NullBus, microseconds

from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
from adafruit_is31fl32xx.is31fl3237 import IS31FL3237

# Every component differs between the two frames, even after dimming or gamma.
TUPLES = [[(base + n, base + 2 * n, base + 3 * n) for n in range(12)] for base in (60, 200)]
PACKED = [[r << 16 | g << 8 | b for r, g, b in frame] for frame in TUPLES]


class Reference(PixelBuf):
    """The obvious driver: one burst and an update."""

    def __init__(self, brightness: float) -> None:
        self._device = I2CDevice(NullBus(), 0x3C, probe=False)
        super().__init__(12, byteorder="RGB", brightness=brightness, header=bytearray(b"\1"))

    def _transmit(self, buffer: bytearray) -> None:
        with self._device as device:
            device.write(buffer)
            device.write(b"\x25\0")


def by_index(pixels: object, frames: list) -> object:
    def frame(number: int) -> None:
        colors = frames[number]
        for index in range(12):
            pixels[index] = colors[index]
        pixels.show()

    return frame


def by_slice(pixels: object, frames: list) -> object:
    def frame(number: int) -> None:
        pixels[:] = frames[number]
        pixels.show()

    return frame


def by_fill(pixels: object, frames: list) -> object:
    def frame(number: int) -> None:
        pixels.fill(frames[number][1])
        pixels.show()

    return frame


def measure(
    name: str,
    draw: object,
    frames: list,
    brightness: float = 1,
    gamma: object = None,
    bits: int = 8,
) -> tuple:
    kind = IS31FL3236A if bits == 8 else IS31FL3237
    pixels = kind(
        NullBus(), pixel_order="RGB", auto_write=False, brightness=brightness, gamma=gamma
    )
    if bits != 8:
        pixels.resolution = bits
    ours, theirs = draw(pixels, frames), draw(Reference(brightness), frames)
    rounds = [(microseconds(ours, 100), microseconds(theirs, 100)) for _ in range(60)]
    allocated = None
    if hasattr(gc, "mem_alloc"):
        gc.collect()
        before = gc.mem_alloc()
        ours(0)
        allocated = gc.mem_alloc() - before
    rounds.sort(key=lambda pair: pair[0] / pair[1])  # The median round is safe from a busy moment.
    return (name,) + rounds[len(rounds) // 2] + (allocated,)


results = [
    measure("Packed ints by index", by_index, PACKED),
    measure("Tuples by index", by_index, TUPLES),
    measure("One slice of tuples", by_slice, TUPLES),
    measure("fill()", by_fill, TUPLES),
    measure("Tuples at brightness 0.5", by_index, TUPLES, brightness=0.5),
    measure("Tuples with gamma 2.2", by_index, TUPLES, gamma=2.2),
    measure("Tuples at 16 bits (3237)", by_index, TUPLES, bits=16),
]
print(json.dumps(results))
