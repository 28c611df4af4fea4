# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Numbers and short words on seven-segment digits."""

from micropython import const

from ._group import PixelGroup, as_number, items_of, plain_color

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

    from ._types import Color, PlainColor, Strip

_SEGMENTS = "abcdefg."
# An upper-case shape also serves its lower case, unless that has a shape of its own.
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
    :param shapes: The segments of characters that you add or replace, as in ``{"W": "bdf"}``. A
        ``.`` among them is the point. An upper-case shape also serves its lower case, unless that
        has a shape of its own, as c, h, i, o and u do.
    """

    def __init__(
        self,
        leds: "Strip",
        digits: "Iterable[Iterable[int]]",
        *,
        color: "Color",
        colon: "Iterable[int]" = (),
        shapes: "dict[str, str] | None" = None,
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
        self._known_shapes = _SHAPES if shapes is None else _with_shapes(shapes)
        self._lit_color = plain_color(color)
        self._lit_pixels = [False] * len(pixels)

    def print(self, value: "str | float", decimals: "int | None" = None) -> None:
        """Replace what is shown with a text or a number, at the right.

        A text can have digits, spaces, ``-``, ``_``, ``°`` and any letter but K, M, V, W, X and Z.
        A ``.`` lights the point of the digit before it, and a ``:`` lights the colon. A float is
        rounded to fit the digits and the points that there are. An empty text clears the display.

        :param decimals: Show a number with this many decimals, so that its point stays in one
            place. It gets fewer if it would not fit, or if that digit has no point.
        """
        if not isinstance(value, str):
            lit = self._spell_number(value, decimals)
        elif decimals is None:
            lit = self._spell(value)
        else:
            raise ValueError(f"decimals is for a number, and {value!r} is a text")
        self._light_pixels(lit, self._lit_color)

    def scroll(self, text: str) -> "Iterator[bool]":
        """Return an iterator that moves a text through the digits, one digit at each step.

        The text enters at the right, and the last step is blank. The colon stays dark. A text with
        a point needs a point on every digit. Each step gives `True`, so ``any(steps)`` takes
        one step and says whether there was one.
        """
        if not isinstance(text, str):
            raise ValueError(f"Only a text can scroll, so use str() on {text!r}")
        count = len(self._digit_segments)
        row = [""] * count + _shapes_of(text, self._known_shapes) + [""] * count
        if "." in "".join(row) and set(self._digit_segments) != {_SEGMENTS}:
            raise ValueError(f"{text!r} needs a point on every digit, to scroll through them")

        def step(first: int) -> bool:
            lit = self._segments_lit(text, row[first : first + count])
            self._light_pixels([False] * self._colon_leds + lit, self._lit_color)
            return True

        # A generator would end for good at a bus error. This goes on with the next step.
        return map(step, range(1, len(row) - count + 1))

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
        shapes = _shapes_of(text, self._known_shapes)
        count = len(self._digit_segments)
        if len(shapes) > count:
            raise ValueError(f"{text!r} is too long: it needs {len(shapes)} digits, not {count}")
        lit = self._segments_lit(text, [""] * (count - len(shapes)) + shapes)
        return [":" in text] * self._colon_leds + lit

    def _spell_number(self, value: float, decimals: "int | None") -> "list[bool]":
        count = len(self._digit_segments)
        for text in _spellings(value, decimals, count - 1):
            try:
                return self._spell(text)
            except ValueError:
                pass
        raise ValueError(f"{value} is too long for {count} digits")

    def _segments_lit(self, text: str, shapes: "list[str]") -> "list[bool]":
        """Return whether each segment is lit by ``shapes``, which has one for each digit."""
        lit = []
        for segments, shape in zip(self._digit_segments, shapes):
            if "." in shape and "." not in segments:
                raise ValueError(f"{text!r} needs a point on a digit that has none")
            lit += [segment in shape for segment in segments]
        return lit


def _with_shapes(shapes: "dict[str, str]") -> "dict[str, str]":
    """Return the built-in shapes together with a user's own, or raise."""
    if not hasattr(shapes, "items"):
        raise TypeError(f"shapes must be a dictionary of characters' segments, not {shapes!r}")
    known = dict(_SHAPES)
    for character, shape in shapes.items():
        if not isinstance(character, str) or len(character) != 1 or character in ".:":
            raise ValueError(f"A key of shapes is one character, but no . or :, not {character!r}")
        if not isinstance(shape, str) or set(shape) - set(_SEGMENTS):
            raise ValueError(f"A shape is a text of the segments in {_SEGMENTS!r}, not {shape!r}")
        known[character] = shape
    return known


def _shapes_of(text: str, known: "dict[str, str]") -> "list[str]":
    """Return the segments to light on each digit that ``text`` takes. A colon takes none."""
    shapes: list[str] = []
    for character in text.replace(":", ""):
        if character != ".":
            shape = known.get(character, known.get(character.upper()))
            if shape is None:
                raise ValueError(
                    f"Seven segments have no shape for {character!r}. Give it one with shapes="
                )
            shapes.append(shape)
        elif shapes and "." not in shapes[-1]:
            shapes[-1] += "."
        else:  # The point needs a blank digit of its own.
            shapes.append(".")
    return shapes


def _spellings(value: float, decimals: "int | None", most_decimals: int) -> "list[str]":
    """Return the ways to write a number, best first."""
    number = as_number(value)
    if number is None or number - number != 0:  # Infinity less itself is NaN.
        raise ValueError(f"value must be a text or a finite number, not {value!r}")
    if decimals is None:
        if isinstance(number, int):
            return [str(number)]
        texts, most = [str(number)], most_decimals
    else:
        wanted = as_number(decimals)
        if not isinstance(wanted, int) or wanted < 0:
            raise ValueError(f"decimals must be a whole number from 0 up, not {decimals!r}")
        texts, most = [], min(wanted, most_decimals)
    texts += [_rounded(number, places) for places in range(most, -1, -1)]
    # An exponent's "e" could be drawn, but would mislead. So would the sign of "-0.0".
    return [text if text.strip("-0.") else text.lstrip("-") for text in texts if "e" not in text]


def _rounded(number: float, places: int) -> str:
    if isinstance(number, int):  # As a board's float, it would lose its seventh digit.
        return str(number) + "." + "0" * places if places else str(number)
    return "%.*f" % (places, number)  # noqa: UP031 (Boards cannot nest an f-string.)
