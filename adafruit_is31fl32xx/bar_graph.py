# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A row of LEDs that shows a level, as a meter does."""

from ._group import PixelGroup, as_number, items_of, plain_color

if False:  # Only a type checker reads these, and a board's compiler leaves them out.
    from collections.abc import Iterable

    from ._types import Color, PlainColor, Strip


class BarGraph:
    """A bar that fills from its first pixel. Nothing changes until you set `value`.

    :param leds: A full or basic driver, a `Chain` or a NeoPixel strip.
    :param pixels: The indexes of the bar's pixels, from its empty end. The default is all of them.
    :param color: The level or the colour of every lit pixel.
    :param colors: In place of ``color``, one level or colour for each pixel.
    """

    def __init__(
        self,
        leds: "Strip",
        pixels: "Iterable[int] | None" = None,
        *,
        color: "Color | None" = None,
        colors: "Iterable[Color] | None" = None,
    ) -> None:
        self._group = PixelGroup(leds, pixels)
        count = len(self._group.indexes)
        if color is not None and colors is None:
            self._colors = [plain_color(color)] * count
        elif color is None and colors is not None:
            self._colors = [plain_color(color) for color in items_of("colors", colors)]
        else:
            raise ValueError("Give either color, or colors with one for each pixel")
        if len(self._colors) != count:
            raise ValueError(f"{count} pixels need {count} colors, not {len(self._colors)}")
        # One-colour pixels refuse a tuple or a large number, and colour pixels take any of these.
        self._trial = max(self._colors, key=lambda color: color if type(color) is int else 256)
        self._lit_share = 0.0

    @property
    def value(self) -> float:
        """The share of the bar that is lit, from 0 to 1. A number outside that counts as 0 or 1.

        The pixel at the tip is partly lit, in proportion.
        """
        return self._lit_share

    @value.setter
    def value(self, value: float) -> None:
        number = as_number(value)
        if number is None:
            raise ValueError(f"value must be a number from 0 to 1, not {value!r}")
        share = float(min(max(number, 0), 1))
        length = share * len(self._colors)
        colors = [_dimmed(color, length - place) for place, color in enumerate(self._colors)]
        self._group.store(colors, self._trial)
        self._lit_share = share
        self._group.auto_show()


def _dimmed(color: "PlainColor", factor: float) -> "PlainColor":
    """Return ``color`` times ``factor``, which is kept within 0 to 1."""
    if factor >= 1:
        return color
    if factor <= 0:
        return 0
    if isinstance(color, tuple):
        return tuple([round(level * factor) for level in color])
    # A level is dimmed in the same way as the last byte of a packed colour.
    return sum([round((color >> shift & 0xFF) * factor) << shift for shift in (16, 8, 0)])
