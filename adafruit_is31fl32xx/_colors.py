# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The plain path for a pixel's value: every form that is allowed, and the error for the rest."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def store(levels: bytearray, lanes: "list[tuple[int, ...]]", pixel: int, value: object) -> None:
    """Write a pixel's components to its outputs in ``levels``, or raise and write none."""
    for lane, level in zip(lanes, _components(value, len(lanes))):
        levels[lane[pixel]] = level


def _components(value: "Any", width: int) -> bytes:
    try:
        if width == 1:
            if not 0 <= value < 256:
                raise ValueError
            return bytes((int(value),))
        try:
            size = len(value)
        except TypeError:  # An integer, perhaps NumPy's.
            packed = int(value | 0)
            if packed >> 24:
                raise ValueError from None
            size, value = 3, (packed >> 16, packed >> 8 & 0xFF, packed & 0xFF)
        if size not in (3, 4):
            raise ValueError
        color = bytes(int(min(max(component, 0), 255)) for component in value)
    except (TypeError, ValueError):
        if width == 1:
            expected = "Without a pixel_order such as 'RGB', a pixel is a level of 0-255"
        else:
            expected = "With a pixel_order, a pixel is 0xRRGGBB or 3 or 4 numbers"
        raise ValueError(f"{expected}, not {value!r}") from None
    if size >= width:
        return color[:width]
    if color[0] == color[1] == color[2]:
        return bytes((0, 0, 0, color[0]))
    return color + b"\0"
