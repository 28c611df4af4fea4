# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A strip as text: a line of numbers, or rows of dots or digits."""

from __future__ import annotations

import os
import shutil
import sys
import textwrap
from contextlib import suppress
from typing import TextIO

from ._colors import TERMINAL_UNLIT, Color, terminal_color
from ._figures import Digits, Tint
from ._wiring import Led, Strip

_NORMAL = "\x1b[0m"
# Each word is one place on the screen, and names the LEDs that light it. A corner has several.
_DIGIT = ("af a a ab - -", "f - - b - -", "efg g g bcg - -", "e - - c - -", "de d d cd . -")
_COLON = ("- -", "1 -", "- -", "2 -", "- -")


def is_terminal(stream: TextIO) -> bool:
    """Whether ``stream`` is a terminal that can move its cursor."""
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def terminal_size(stream: TextIO) -> tuple[int, int]:
    """The columns and rows. ``COLUMNS`` and ``LINES`` cannot make them more than the window has."""
    columns, rows = shutil.get_terminal_size()
    columns, rows = columns or 80, rows or 24  # Before Python 3.11, an unknown size is 0.
    with suppress(OSError, ValueError):
        window = os.get_terminal_size(stream.fileno())
        return min(columns, window.columns or columns), min(rows, window.lines or rows)
    return columns, rows


def plain_line(strip: Strip) -> str:
    """Levels of 0-255, or colours in hex, with a bar before the outputs of no pixel."""
    words = []
    for led in strip.leds:
        levels = [round(255 * level) for level in led]
        words.append(str(levels[0]) if len(led) == 1 else "#" + bytes(levels).hex())
    if strip.spare:
        words.insert(-strip.spare, "|")
    return f"{strip.label}: {' '.join(words)}"


class Dots:
    """Draws a dot for each LED on a terminal. Under ``NO_COLOR``, its shape shows the brightness.

    :param width: The number of pixels in a row. With `None`, rows are as long as fits.
    """

    def __init__(self, stream: TextIO, width: int | None = None) -> None:
        self.in_color = not os.environ.get("NO_COLOR")
        unicode = (stream.encoding or "").lower().startswith("utf")
        self._shapes = "○◔◑◕●" if unicode else ".:+oO"
        self._block = "█" if unicode else "#"
        self._width = width
        if sys.platform == "win32":
            os.system("")  # This makes the Windows console obey escape sequences.

    def lines(self, strip: Strip, indent: int, columns: int) -> list[str]:
        """The strip's label and rows. No line is longer than ``columns``."""
        indent = max(indent, len(strip.label)) + 2
        if not self._width and indent <= min(columns // 2 + 2, columns - 1):
            rows = self._rows(strip, columns - indent)
            return [("" if n else strip.label).ljust(indent) + row for n, row in enumerate(rows)]
        # The label goes above. A word that does not fit is left out, since a part of one chip's
        # name can be the name of another.
        words = " ".join(word for word in strip.label.split() if len(word) <= columns)
        return textwrap.wrap(words, columns) + self._rows(strip, columns)

    def _rows(self, strip: Strip, room: int) -> list[str]:
        if strip.digits:
            return self._digit_rows(strip.leds, strip.digits, room)
        cells = [self._dot(led, strip.tint(number)) for number, led in enumerate(strip.leds)]
        if strip.spare:
            cells.insert(-strip.spare, self._paint("|", TERMINAL_UNLIT))
        rows = []
        if self._width:
            count = len(strip.leds) - strip.spare
            for start in range(0, count, self._width):
                row = cells[start : min(start + self._width, count)]
                if len(row) > room:  # Wrapping would scramble the picture, so cut it off.
                    row[room - 1 :] = [self._paint(">", TERMINAL_UNLIT)]
                rows.append((" " if 2 * self._width - 1 <= room else "").join(row))
            cells = cells[count:]
        if cells:
            count = -(-len(cells) // max((room + 1) // 2, 1))
            length = -(-len(cells) // count)  # Even rows read better than one long and one short.
            rows += [" ".join(cells[at : at + length]) for at in range(0, len(cells), length)]
        return [row + _NORMAL for row in rows] if self.in_color else rows

    def _digit_rows(self, leds: list[Led], digits: Digits, room: int) -> list[str]:
        """Only the lit segments are drawn, so that the digits need no colour to be read."""
        signs = [(_DIGIT, dict(zip("abcdefg.", pixels))) for pixels in digits.segments]
        for number, gap in enumerate(digits.gaps()):
            dots = digits.colon[2 * number : 2 * number + 2]
            signs.insert(gap + number, (_COLON, {"1": dots[0], "2": dots[-1]}))
        rows: list[list[str]] = []
        for pattern, pixels in signs:
            if not rows or len(rows[-1]) + len(pattern[0].split()) > room:
                rows += [[] for _ in pattern]
            lit = {name: leds[pixel] for name, pixel in pixels.items() if any(leds[pixel])}
            for row, places in zip(rows[-len(pattern) :], pattern):
                row += [self._stroke(names, lit) for names in places.split()[:room]]
        return ["".join(row) + _NORMAL * self.in_color for row in rows]

    def _stroke(self, names: str, lit: dict[str, Led]) -> str:
        for name in names:
            if name in lit:
                shape = self._block if name.isalpha() else self._shapes[-1]
                return self._paint(shape, terminal_color(lit[name]))
        return " "

    def _dot(self, led: Led, tint: Tint | None) -> str:
        if not any(led):
            return self._paint(self._shapes[0], TERMINAL_UNLIT)
        if self.in_color:
            return self._paint(self._shapes[-1], terminal_color(led, tint))
        return self._shapes[1 + min(int(4 * max(led) ** 0.5), 3)]

    def _paint(self, text: str, color: Color) -> str:
        return "\x1b[38;2;{};{};{}m{}".format(*color, text) if self.in_color else text


def print_strip(strip: Strip, stream: TextIO) -> None:
    """Print one strip once, indented, in the way that suits ``stream``."""
    lines = [plain_line(strip)]
    if is_terminal(stream) and (dots := Dots(stream)).in_color:
        lines = dots.lines(strip, 0, max(terminal_size(stream)[0] - 2, 1))
    for line in lines:
        print("  " + line, file=stream, flush=True)
