# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A pixel buffer as a list: reading, negative indexes and slices."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._pixels import PixelBuffer


def position(index: int, count: int, name: str) -> int:
    """Return an index counted from the start, or raise."""
    if type(index) is int and -count <= index < 0:
        return index + count  # With no allocation.
    try:
        return range(count)[index]
    except IndexError:
        raise IndexError(f"No {name} {index}: there are {count}") from None
    except TypeError:
        raise TypeError(f"A {name}'s index is an integer or a slice, not {index!r}") from None


def read(buffer: "PixelBuffer", index: "Any") -> "Any":
    """What was stored at an index, or a list of it for a slice."""
    buffer._require_open()
    if isinstance(index, slice):
        return [read(buffer, pixel) for pixel in range(*index.indices(len(buffer)))]
    pixel = position(index, len(buffer), "pixel")
    color = tuple(buffer._levels[lane[pixel]] for lane in buffer._lanes)
    return color if len(color) > 1 else color[0]


def assign(buffer: "PixelBuffer", index: slice, values: "Any") -> None:
    """Store a slice: all of it, or on an error none of it."""
    pixels = range(*index.indices(buffer._count))
    count, width = len(pixels), buffer._width
    flat = isinstance(values, (bytes, bytearray, memoryview))
    if isinstance(values, (int, float)):
        raise TypeError("A slice takes a value for each pixel: use fill() for one value")
    values = bytes(values) if flat else tuple(values)
    if len(values) != (count * width if flat else count):
        raise ValueError(
            f"This slice takes {count} values or {count * width} bytes, not {len(values)}"
        )
    levels = bytearray(buffer._levels)
    if flat:
        for offset, lane in enumerate(buffer._lanes):
            for number, pixel in enumerate(pixels):
                levels[lane[pixel]] = values[number * width + offset]
    elif not (width == 3 and _store_triples(levels, buffer._lanes, pixels, values)):
        for pixel, value in zip(pixels, values):
            buffer._store(levels, pixel, value)
    buffer._levels = levels
    buffer._stored(pixels)


def _store_triples(levels: bytearray, lanes: "Any", pixels: range, values: "Any") -> bool:
    """The fast path for three integers of 0-255 a pixel. Return whether all were like that."""
    reds, greens, blues = lanes
    pixel, step = pixels.start, pixels.step
    try:
        for red, green, blue in values:
            if (red | green | blue) >> 8:
                return False
            levels[reds[pixel]] = red
            levels[greens[pixel]] = green
            levels[blues[pixel]] = blue
            pixel += step
    except (TypeError, ValueError):
        return False
    return True
