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
    pixels = range(*index.indices(len(buffer)))
    width = len(buffer._lanes)
    if isinstance(values, (bytes, bytearray, memoryview)):
        flat: bytes | bytearray = bytes(values)
    elif isinstance(values, (int, float)):
        raise TypeError("A slice takes a value for each pixel: use fill() for one value")
    else:
        values = tuple(values)
        flat = bytearray(len(values) * width)
        parse = buffer._parse
        at = 0
        for value in values:
            parse(value, flat, at)
            at += width
    count = len(pixels)
    if len(flat) != count * width:
        raise ValueError(
            f"This slice takes {count} values or {count * width} bytes, not {len(values)}"
        )
    levels = buffer._levels
    for component, lane in enumerate(buffer._lanes):
        at = component
        for pixel in pixels:
            levels[lane[pixel]] = flat[at]
            at += width
    buffer._stored(pixels)
