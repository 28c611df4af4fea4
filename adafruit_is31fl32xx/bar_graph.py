# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A row of LEDs that shows a level, as a meter does."""

from micropython import const

from ._group import PixelGroup, as_number, items_of, plain_color

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from ._types import Color, PlainColor, Strip


class BarGraph:
    """A bar that fills from its first pixel. Nothing changes until you set `value`.

    :param leds: A full or basic driver, a `Chain` or Adafruit's NeoPixel strip.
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
        if color is not None and colors is None:
            colors = [plain_color(color)] * len(self._group.indexes)
        elif color is not None or colors is None:
            raise ValueError("Give either color, or colors with one for each pixel")
        self._lit_colors = self._one_for_each(colors)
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
        self._light_bar(float(min(max(number, 0), 1)), self._lit_colors)

    @property
    def color(self) -> "Color | None":
        """The level or the colour of every lit pixel, or `None` if they differ."""
        return self._lit_colors[0] if len(set(self._lit_colors)) == 1 else None

    @color.setter
    def color(self, color: "Color") -> None:
        self._light_bar(self._lit_share, (plain_color(color),) * len(self._lit_colors))

    @property
    def colors(self) -> "Iterable[Color]":
        """The level or the colour of each pixel while it is lit."""
        return self._lit_colors

    @colors.setter
    def colors(self, colors: "Iterable[Color]") -> None:
        self._light_bar(self._lit_share, self._one_for_each(colors))

    def _one_for_each(self, colors: "Iterable[Color]") -> "Sequence[PlainColor]":
        plain = tuple(map(plain_color, items_of("colors", colors)))
        count = len(self._group.indexes)
        if len(plain) != count:
            raise ValueError(f"{count} pixels need {count} colors, not {len(plain)}")
        return plain

    def _light_bar(self, share: float, colors: "Sequence[PlainColor]") -> None:
        length = share * len(colors)
        self._group.store([_dimmed(color, length - place) for place, color in enumerate(colors)])
        self._lit_share, self._lit_colors = share, colors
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
