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


def _pixels_in_a_digit(count: int) -> int:
    """Whether ``count`` pixels fit best to digits with a point (8) or without one (7)."""
    for colon in (0, 2, 1):
        for each in (8, 7):
            if (count - colon) % (2 * each if colon else each) == 0:  # A colon parts two halves.
                return each
    return 8


def digits(count: int) -> Figure:
    """The segments a to g, and perhaps the point, of each digit.

    The pixels after the last whole digit are a colon after every second digit, and then spare dots.
    """
    each = _pixels_in_a_digit(count)
    number = max(count // each, 1)
    gaps = range(2, min(number, 8), 2) or range(1, 2)  # The digits before which a colon may stand.
    gaps = gaps[: -(-max(count - number * each, 0) // 2)]
    leds: list[Outline] = []
    for digit in range(number):
        left = 12 + digit % 8 * 112 + 28 * sum(gap <= digit % 8 for gap in gaps)
        top = 10 + digit // 8 * 160
        right, middle, bottom = left + 64, top + 64, top + 128
        leds += [
            _segment(left, top, False),
            _segment(right, top, True),
            _segment(right, middle, True),
            _segment(left, bottom, False),
            _segment(left, middle, True),
            _segment(left, top, True),
            _segment(left, middle, False),
            _disc((right + 20, bottom), 7),
        ][:each]
    for place, gap in enumerate(gaps):
        leds += [_disc((gap * 112 + 28 * place + 2, y), 7) for y in (48, 100)]
    width = min(number, 8) * 112 + 28 * len(gaps)
    spare = range(count - len(leds))
    leds += [_disc((width + 6, 10 + 20 * dot), 4) for dot in spare]
    return Figure(width + (12 if spare else 0), -(-number // 8) * 160 - 12, leds[:count])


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
