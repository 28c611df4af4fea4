# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Numbers and short words on seven-segment digits."""

from ._group import PixelGroup, as_number, items_of, plain_color

if False:  # Only a type checker reads these, and a board's compiler leaves them out.
    from collections.abc import Iterable

    from ._types import Color, PlainColor, Strip

_SEGMENTS = "abcdefg."
# A letter that is listed in only one case has that shape in both.
_SHAPES = {
    "0": "abcdef", "1": "bc", "2": "abdeg", "3": "abcdg", "4": "bcfg",
    "5": "acdfg", "6": "acdefg", "7": "abc", "8": "abcdefg", "9": "abcdfg",
    "A": "abcefg", "B": "cdefg", "C": "adef", "D": "bcdeg", "E": "adefg", "F": "aefg",
    "G": "acdef", "H": "bcefg", "I": "ef", "J": "bcde", "L": "def", "N": "ceg", "O": "abcdef",
    "P": "abefg", "Q": "abcfg", "R": "eg", "S": "acdfg", "T": "defg", "U": "bcdef", "Y": "bcdfg",
    "c": "deg", "h": "cefg", "i": "e", "o": "cdeg", "u": "cde",
    " ": "", "-": "g", "_": "d", "°": "abfg",
}  # fmt: skip


class SevenSegment:
    """A row of digits. Nothing changes until you call `print`.

    :param leds: A full or basic driver, a `Chain` or Adafruit's NeoPixel strip.
    :param digits: An entry for each digit, from the left. It has the indexes of the digit's
        segments a to g, and perhaps of its point. Segments a to f run clockwise from the top, and g
        is in the middle.
    :param color: The level or the colour of a lit segment.
    :param colon: The indexes of the colon's LEDs.
    """

    def __init__(
        self,
        leds: "Strip",
        digits: "Iterable[Iterable[int]]",
        *,
        color: "Color",
        colon: "Iterable[int]" = (),
    ) -> None:
        pixels = list(items_of("colon", colon))
        self._colon_leds = len(pixels)
        self._digit_segments: list[str] = []  # Those that each digit has.
        for digit in items_of("digits", digits):
            indexes = list(items_of("Each entry of digits", digit))
            if len(indexes) not in (7, 8):
                raise ValueError(f"A digit has 7 pixels, or 8 with its point, not {len(indexes)}")
            self._digit_segments.append(_SEGMENTS[: len(indexes)])
            pixels += indexes
        if not self._digit_segments:
            raise ValueError("There must be at least one digit")
        self._group = PixelGroup(leds, pixels)
        self._lit_color = plain_color(color)
        self._lit_pixels = [False] * len(pixels)

    def print(self, value: "str | float") -> None:
        """Replace what is shown with a text or a number, at the right.

        A text can have digits, spaces, ``-``, ``_``, ``°`` and any letter but K, M, V, W, X and Z.
        A ``.`` lights the point of the digit before it, and a ``:`` lights the colon. A float is
        rounded to fit the digits and the points that there are. An empty text clears the display.
        """
        lit = self._spell(value) if isinstance(value, str) else self._spell_number(value)
        self._light_pixels(lit, self._lit_color)

    @property
    def color(self) -> "Color":
        """The level or the colour of a lit segment."""
        return self._lit_color

    @color.setter
    def color(self, color: "Color") -> None:
        self._light_pixels(self._lit_pixels, plain_color(color))

    def _light_pixels(self, lit: "list[bool]", color: "PlainColor") -> None:
        self._group.store([color if on else 0 for on in lit])
        self._lit_pixels, self._lit_color = lit, color
        self._group.auto_show()

    def _spell(self, text: str) -> "list[bool]":
        """Return whether ``text`` lights each pixel of the group, or raise."""
        if ":" in text and not self._colon_leds:
            raise ValueError(f"{text!r} needs a colon, and none was given")
        shapes = _shapes(text.replace(":", ""))
        count = len(self._digit_segments)
        if len(shapes) > count:
            raise ValueError(f"{text!r} is too long: it needs {len(shapes)} digits, not {count}")
        lit = [":" in text] * self._colon_leds
        for segments, shape in zip(self._digit_segments, [""] * (count - len(shapes)) + shapes):
            if "." in shape and "." not in segments:
                raise ValueError(f"{text!r} needs a point on a digit that has none")
            lit += [segment in shape for segment in segments]
        return lit

    def _spell_number(self, value: float) -> "list[bool]":
        count = len(self._digit_segments)
        for text in _spellings(value, count - 1):
            try:
                return self._spell(text)
            except ValueError:
                pass
        raise ValueError(f"{value} is too long for {count} digits")


def _shapes(text: str) -> "list[str]":
    """Return the segments to light on each digit that ``text`` takes."""
    shapes: list[str] = []
    for character in text:
        if character != ".":
            shape = _SHAPES.get(character, _SHAPES.get(character.upper()))
            if shape is None:
                raise ValueError(f"Seven segments have no shape for {character!r}")
            shapes.append(shape)
        elif shapes and "." not in shapes[-1]:
            shapes[-1] += "."
        else:  # The point needs a blank digit of its own.
            shapes.append(".")
    return shapes


def _spellings(value: float, most_decimals: int) -> "list[str]":
    """Return the ways to write a number, best first."""
    number = as_number(value)
    if number is None or number - number != 0:  # Infinity less itself is NaN.
        raise ValueError(f"value must be a text or a finite number, not {value!r}")
    if isinstance(number, int):
        return [str(number)]
    texts = [str(number)]
    for places in range(most_decimals, -1, -1):
        texts.append("%.*f" % (places, number))  # noqa: UP031 (Boards cannot nest an f-string.)
    # An exponent's "e" could be drawn, but would mislead. So would the sign of "-0.0".
    return [text if float(text) else text.lstrip("-") for text in texts if "e" not in text]
