# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The shapes in which LEDs can be arranged: a ring, digits, and Pimoroni's boards."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

Point = tuple[float, float]
Outline = list[Point]
Tint = tuple[float, float, float]


class Arrangement(NamedTuple):
    """What the user has asked of a picture."""

    width: int | None = None  # The pixels in a row,
    layout: str | None = None  # or one of `LAYOUTS`.


class Figure(NamedTuple):
    """Lengths are in the picture's pixels, from the figure's top left corner."""

    width: int
    height: int
    leds: list[Outline]
    body: Outline | None = None  # The circuit board behind them.


class Digits(NamedTuple):
    """Which pixels make a seven-segment display."""

    segments: list[list[int]]  # For each digit: a to g, and perhaps its point.
    colon: list[int]

    def pixels(self) -> list[int]:
        """Those of the digits, and then those of the colon."""
        return [pixel for digit in self.segments for pixel in digit] + self.colon

    def gaps(self) -> range:
        """The digits with a colon before them: after every second one, as far as it has LEDs."""
        return (range(2, min(len(self.segments), 8), 2) or range(1, 2))[: -(-len(self.colon) // 2)]

    def renumbered(self) -> Digits:
        """The same display, with each pixel numbered by its place in `pixels`."""
        numbers = {pixel: number for number, pixel in enumerate(self.pixels())}
        segments = [[numbers[pixel] for pixel in digit] for digit in self.segments]
        return Digits(segments, [numbers[pixel] for pixel in self.colon])


class Board(NamedTuple):
    """A ready-made board."""

    figure: Figure
    wiring: list[tuple[int, ...]]  # Each LED's outputs, in the order of the wires.
    order: str | None  # Their colours, unless the driver says otherwise.
    tints: list[Tint | None]  # Each LED's red, green and blue light at the full duty.


def _around(middle: Point, radius: float, turns: float) -> Point:
    """A point on a circle, clockwise from the top."""
    angle = turns * math.tau
    return middle[0] + radius * math.sin(angle), middle[1] - radius * math.cos(angle)


def _disc(middle: Point, radius: float) -> Outline:
    return [_around(middle, radius, step / 48) for step in range(48)]


def _box(left: float, top: float, width: float, height: float) -> Outline:
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]


def ring(count: int) -> Figure:
    """Dots in a circle, clockwise from the top."""
    pitch = min(32, max(2400 / count, 6))
    radius = max(count * pitch / math.tau, pitch)
    side = math.ceil(2 * radius + pitch)
    middles = (_around((side / 2, side / 2), radius, number / count) for number in range(count))
    return Figure(side, side, [_disc(middle, 0.36 * pitch) for middle in middles])


def _segment(left: float, top: float, upright: bool) -> Outline:
    """A bar with pointed ends, from one corner of a digit to the next."""
    points = [(2, 0), (9, -7), (55, -7), (62, 0), (55, 7), (9, 7)]
    return [(left + y, top + x) if upright else (left + x, top + y) for x, y in points]


def _guess_digits(count: int) -> Digits:
    """Take pixels in order as digits of 8, or of 7 if only that fits, and then as a colon."""
    choices = [(8, 0), (7, 0), (16, 2), (14, 2), (16, 1), (14, 1)]  # A colon parts two halves.
    size = next((size for size, colon in choices if count % size == colon), 8)
    each = 7 if size % 7 == 0 else 8
    end = max(count - count % each, min(count, each))
    segments = [list(range(start, min(start + each, end))) for start in range(0, end, each)]
    return Digits(segments, list(range(end, count)))


def digits(count: int, known: Digits | None = None) -> Figure:
    """Digits and their colon, in rows of eight. Other pixels are dots."""
    segments, colon = display = known or _guess_digits(count)
    across, gaps = min(len(segments), 8), display.gaps()
    leds: dict[int, Outline] = {}
    for digit, pixels in enumerate(segments):
        left = 12 + digit % 8 * 112 + 28 * sum(gap <= digit % 8 for gap in gaps)
        top = 10 + digit // 8 * 160
        right, middle, bottom = left + 64, top + 64, top + 128
        outlines = [
            _segment(left, top, False),
            _segment(right, top, True),
            _segment(right, middle, True),
            _segment(left, bottom, False),
            _segment(left, middle, True),
            _segment(left, top, True),
            _segment(left, middle, False),
            _disc((right + 20, bottom), 7),
        ]
        leds.update(zip(pixels, outlines))
    dots = [_disc((gap * 112 + 28 * n + 2, y), 7) for n, gap in enumerate(gaps) for y in (48, 100)]
    leds.update(zip(colon, dots))
    width = across * 112 + 28 * len(gaps)
    others = [pixel for pixel in range(count) if pixel not in leds]
    for n, pixel in enumerate(others):
        leds[pixel] = _disc((width + 8 + n // 7 * 16, 14 + n % 7 * 20), 4)
    size = width + -(-len(others) // 7) * 16, -(-len(segments) // 8) * 160 - 12
    return Figure(*size, [leds[pixel] for pixel in range(count)])


LAYOUTS: dict[str, Callable[[int], Figure]] = {"ring": ring, "seven-segment": digits}


def _piglow() -> Board:
    """Three arms, each of which winds in from red to white."""
    radii = (96, 82, 68, 53, 37, 19)
    turns = (0, 0.05, 0.11, 0.18, 0.27, 0.39)
    leds = [
        _disc(_around((116, 126), radius, arm / 3 + turn), 11)
        for arm in range(3)
        for radius, turn in zip(radii, turns)
    ]
    outputs = (6, 7, 8, 5, 4, 9, 17, 16, 15, 13, 11, 10, 0, 1, 2, 3, 14, 12)
    colors: list[Tint | None] = [(1, 0, 0), (1, 0.2, 0), (1, 0.85, 0), (0, 1, 0), (0, 0.08, 1)]
    colors.append((1, 1, 1))
    figure = Figure(232, 222, leds, _box(0, 0, 232, 222))
    return Board(figure, [(output,) for output in outputs], None, colors * 3)


def _backlight(
    starts: tuple[int, ...], order: str, height: int, tint: Tint | None, bar: int = 0
) -> Board:
    """A display's zones from left to right, and perhaps a bar of white LEDs beneath them."""
    width = 300 // len(starts)
    leds = [_box(15 + zone * width, 14, width - 2, height) for zone in range(len(starts))]
    leds += [_box(52 + 26 * number, height + 28, 16, 12) for number in range(bar)]
    size = 328, height + (54 if bar else 28)
    wiring: list[tuple[int, ...]] = [(start, start + 1, start + 2) for start in starts]
    wiring += [(9 + number,) for number in range(bar)]
    tints: list[Tint | None] = [tint] * len(starts)
    tints += [(24, 24, 24)] * bar  # These are so bright that their maker runs them at 1/24.
    return Board(Figure(*size, leds, _box(0, 0, *size)), wiring, order, tints)


_STRONG = (1.4, 1.6, 1)  # The maker dims a Display-o-Tron's red and green by these to get white.

BOARDS = {
    "PiGlow": _piglow(),
    "DisplayOTron3000": _backlight((6, 3, 0), "RGB", 84, _STRONG, bar=9),
    "DisplayOTronHAT": _backlight((0, 3, 6, 9, 12, 15), "BGR", 84, _STRONG),
    "GFXHAT": _backlight((6, 3, 0, 15, 12, 9), "BGR", 150, None),
}
