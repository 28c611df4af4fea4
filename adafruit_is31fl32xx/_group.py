# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a bar and a row of digits share. It uses only the public names of a strip of pixels."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import TypeVar

    from ._types import Color, PlainColor, Strip

    T = TypeVar("T")


class PixelGroup:
    """Some pixels of ``leds``, which change together in one frame."""

    def __init__(self, leds: "Strip", pixels: "Iterable[int] | None") -> None:
        if not (hasattr(leds, "show") and hasattr(leds, "auto_write")):
            raise TypeError(f"leds must have show() and auto_write, and a {type(leds)} does not")
        self._leds = leds
        count = len(leds)
        self.indexes: list[int] = []
        taken = bytearray(count)
        for pixel in range(count) if pixels is None else items_of("pixels", pixels):
            index = as_number(pixel)
            if not isinstance(index, int):
                raise TypeError(f"A pixel's index must be an integer, not {pixel!r}")
            if not -count <= index < count:
                raise IndexError(f"There is no pixel {index}. They are numbered 0 to {count - 1}")
            index %= count
            if taken[index]:
                raise ValueError(f"Pixel {index} is given twice")
            taken[index] = True
            self.indexes.append(index)
        if not self.indexes:
            raise ValueError("There must be at least one pixel")

    def store(self, colors: "Sequence[PlainColor]") -> None:
        """Give each pixel its colour, or raise and change none. Nothing is sent."""
        # One-colour pixels refuse a tuple or a large number, and colour pixels take any of these.
        # So that one goes first, because a strip that is never read cannot be put back as it was.
        doubtful = max(colors, key=lambda color: color if isinstance(color, int) else 256)
        leds = self._leds
        auto_write = leds.auto_write
        try:
            leds.auto_write = False
            leds[self.indexes[colors.index(doubtful)]] = doubtful
            for index, color in zip(self.indexes, colors):
                leds[index] = color
            leds.auto_write = auto_write  # Here too, since Ctrl-C can strike as ``finally`` begins.
        finally:
            leds.auto_write = auto_write

    def auto_show(self) -> None:
        """Show what was stored, if ``leds`` has ``auto_write``."""
        if self._leds.auto_write:
            self._leds.show()


def items_of(name: str, items: "Iterable[T]") -> "Iterable[T]":
    """Return the items of the argument ``name``, or raise."""
    try:
        return iter(items)
    except TypeError:
        raise TypeError(f"{name} must be a list, a tuple or a range, not {items!r}") from None


def plain_color(color: "Color") -> "PlainColor":
    """Return a level or a packed colour as an int, and any other colour as a tuple of levels."""
    try:
        parts: Iterable[float] = color  # type: ignore[assignment]
        levels = [int(min(max(part, 0), 255)) for part in parts]
        if len(levels) in (3, 4):
            return tuple(levels)
    except (TypeError, ValueError):
        number = as_number(color)
        if number is not None and 0 <= number <= 0xFFFFFF:
            return int(number)
    raise ValueError(f"A colour is a level, 0xRRGGBB, or 3 or 4 numbers, not {color!r}")


def as_number(value: object) -> "float | None":
    """Return any kind of number as an int or a float. Anything else, and NaN, becomes `None`."""
    try:
        return int(value | 0)  # type: ignore[operator]  # Only an integer gets past the "| 0".
    except (TypeError, ValueError):
        pass
    try:
        number = float(value - 0)  # type: ignore[operator]  # float() alone would take a string.
    except (TypeError, ValueError):
        return None
    return number if number == number else None
