# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Drawing strips as the frames of a GIF.

Pillow's ``save_all`` holds every frame in memory. Here each is encoded as soon as it is drawn,
and has only the LEDs that changed.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import BinaryIO, NamedTuple

from PIL import GifImagePlugin, Image, ImageDraw, ImageFont

from .._errors import CommandError
from ._colors import Color, gif_color
from ._figures import LAYOUTS, Arrangement, Figure, Outline, Tint, digits
from ._wiring import Led, Strip

# Lengths are in the picture's pixels.
_PITCH = 30  # From one LED to the next, unless there are very many.
_LEAST_PITCH = 6
_ROOMY_AREA = 400_000  # The pitch shrinks to keep the LEDs within about this area.
_MARGIN = 14
_LABEL = 16
_INSET = 4  # Of a label, to line it up with the dots.
_GAP = 10  # Between two strips.
_PER_ROW = 18
_LARGEST_SIDE = 0xFFFF  # The format has 16 bits for it.
_SUPERSAMPLING = 8

_BACKGROUND: Color = (16, 16, 20)
_TEXT: Color = (170, 170, 180)

# A frame's palette has the background, the shades of text, and then the shades of each LED colour.
_TEXT_SHADES = 7
_DOT_SHADES = (0.45, 1)  # A dot's rim is half way to the background, which makes it look smooth.
_MOST_COLORS = (255 - _TEXT_SHADES) // len(_DOT_SHADES)


class _Stencil:
    """An LED's shape, which it draws in each of the palette's LED colours."""

    def __init__(self, cover: Image.Image) -> None:
        self.size = cover.size
        self._shades = cover.point([round(n / 255 * len(_DOT_SHADES)) for n in range(256)])
        self._mask = self._shades.point([0] + [255] * 255)
        self._made: dict[int, Image.Image] = {}

    def draw(self, image: Image.Image, corner: tuple[int, int], color: int) -> None:
        if color not in self._made:
            before = _TEXT_SHADES + color * len(_DOT_SHADES)
            self._made[color] = self._shades.point([min(before + n, 255) for n in range(256)])
        image.paste(self._made[color], corner, self._mask)


class _Place(NamedTuple):
    left: int
    top: int
    stencil: _Stencil
    tint: Tint | None = None


class _Sheet:
    """Where the labels and the LEDs go."""

    def __init__(self, strips: list[Strip], arrangement: Arrangement) -> None:
        total = sum(len(strip.leds) for strip in strips)
        pitch = max(min(_PITCH, math.isqrt(_ROOMY_AREA // max(total, 1))), _LEAST_PITCH)
        large, small = _dot(pitch, 11 / 30), _dot(pitch, 6 / 30)
        self.places: list[_Place] = []
        self._font = ImageFont.load_default(12)
        self._labels: list[tuple[int, str]] = []
        self._bodies: list[Outline] = []
        top, right = _MARGIN, 6 * _PITCH
        for strip in strips:
            self._labels.append((top, strip.label))
            top += _LABEL if strip.label else 0
            pixels = len(strip.leds) - strip.spare
            rows = _rows(len(strip.leds), pixels, arrangement.width)
            figure = strip.board.figure if strip.board else None
            if strip.digits:
                figure = digits(pixels, strip.digits)
            elif arrangement.layout and pixels and not figure:
                figure = LAYOUTS[arrangement.layout](pixels)
            if figure:
                self._place(figure, strip, top + _INSET)
                top, right = top + _INSET + figure.height, max(right, figure.width + 2 * _INSET)
                rows = _rows(strip.spare, 0, _PER_ROW)
                pixels = 0
            for row in rows:
                self.places += [
                    _Place(_MARGIN + column * pitch, top, large if number < pixels else small)
                    for column, number in enumerate(row)
                ]
                right = max(right, len(row) * pitch)
                top += pitch
            right = max(right, math.ceil(self._font.getlength(strip.label)) + 2 * _INSET)
            top += _GAP
        self.size = right + 2 * _MARGIN, top - _GAP + _MARGIN
        if max(self.size) > _LARGEST_SIDE:
            raise CommandError(
                f"A GIF cannot be {self.size[0]:,} by {self.size[1]:,} pixels. Put the chips in a "
                "Chain, or choose a larger --width."
            )

    def background(self) -> Image.Image:
        """The whole picture without its LEDs, as indexes into the palette."""
        image = Image.new("L", self.size)
        draw = ImageDraw.Draw(image)
        for body in self._bodies:
            draw.polygon(body, outline=_TEXT_SHADES // 2)
        for top, label in self._labels:
            draw.text((_MARGIN + _INSET, top), label, _TEXT_SHADES, self._font)
        return image

    def _place(self, figure: Figure, strip: Strip, top: int) -> None:
        left = _MARGIN + _INSET
        if figure.body:
            self._bodies.append([(left + x, top + y) for x, y in figure.body])
        for number, outline in enumerate(figure.leds):
            x, y = (math.floor(min(values)) for values in zip(*outline))
            stencil = _stencil([(px - x, py - y) for px, py in outline])
            self.places.append(_Place(left + x, top + y, stencil, strip.tint(number)))


def _box_around(places: list[_Place]) -> tuple[int, int, int, int]:
    """The left, top, right and bottom of the smallest box around these LEDs."""
    return (
        min(place.left for place in places),
        min(place.top for place in places),
        max(place.left + place.stencil.size[0] for place in places),
        max(place.top + place.stencil.size[1] for place in places),
    )


def _rows(count: int, pixels: int, width: int | None) -> list[range]:
    """The LEDs in each row. With a ``width``, outputs of no pixel begin a row of their own."""
    if width:
        parts = [range(pixels), range(pixels, count)]
    else:
        rows = -(-count // max(_PER_ROW, math.isqrt(2 * count)))
        parts, width = [range(count)], -(-count // max(rows, 1)) or 1
    return [part[at : at + width] for part in parts for at in range(0, len(part), width)]


def _dot(pitch: int, radius: float) -> _Stencil:
    """A disc in the middle of a square. The radius is a share of the pitch."""
    side = pitch * _SUPERSAMPLING
    near, far = side * (0.5 - radius), side * (0.5 + radius) - 1
    image = Image.new("L", (side, side))
    ImageDraw.Draw(image).ellipse((near, near, far, far), 255)
    return _Stencil(image.reduce(_SUPERSAMPLING))


def _stencil(outline: Outline) -> _Stencil:
    width, height = (math.ceil(max(values)) * _SUPERSAMPLING for values in zip(*outline))
    image = Image.new("L", (width, height))
    points = [(x * _SUPERSAMPLING, y * _SUPERSAMPLING) for x, y in outline]
    ImageDraw.Draw(image).polygon(points, 255)
    return _Stencil(image.reduce(_SUPERSAMPLING))


def _choose_colors(colors: list[Color]) -> tuple[list[Color], Sequence[int]]:
    """As many colours as a palette has room for, and the nearest of them to each one given."""
    numbers = {color: number for number, color in enumerate(dict.fromkeys(colors))}
    if len(numbers) <= _MOST_COLORS:
        return list(numbers), [numbers[color] for color in colors]
    row = Image.frombytes("RGB", (len(colors), 1), b"".join(map(bytes, colors)))
    row = row.quantize(_MOST_COLORS, Image.Quantize.MAXCOVERAGE)
    flat = (row.getpalette() or [])[: 3 * _MOST_COLORS]
    return list(zip(flat[::3], flat[1::3], flat[2::3])), row.tobytes()


def _palette(colors: list[Color]) -> list[int]:
    shades = [(_TEXT, step / _TEXT_SHADES) for step in range(_TEXT_SHADES + 1)]
    shades += [(color, share) for color in colors for share in _DOT_SHADES]
    return [
        round(back + share * (front - back))
        for color, share in shades
        for front, back in zip(color, _BACKGROUND)
    ]


class _Painter:
    """Draws each frame as its difference from the one before."""

    def __init__(self, strips: list[Strip], arrangement: Arrangement) -> None:
        self._sheet = _Sheet(strips, arrangement)
        self._leds: list[Led] = [()] * len(self._sheet.places)
        self._colors: list[Color] = [_BACKGROUND] * len(self._sheet.places)
        self._first = True

    def draw(self, strips: list[Strip]) -> tuple[Image.Image, tuple[int, int]] | None:
        """An image and its place in the picture, or `None` if nothing looks different."""
        places, colors = [], []
        leds = [led for strip in strips for led in strip.leds]
        for number, (led, before, place) in enumerate(zip(leds, self._leds, self._sheet.places)):
            if led != before and (color := gif_color(led, place.tint)) != self._colors[number]:
                self._colors[number] = color
                places.append(place)
                colors.append(color)
        self._leds = leds
        if self._first:
            image, left, top = self._sheet.background(), 0, 0
        elif places:
            left, top, right, bottom = _box_around(places)
            image = Image.new("L", (right - left, bottom - top))
        else:
            return None
        self._first = False
        chosen, numbers = _choose_colors(colors)
        for place, number in zip(places, numbers):
            place.stencil.draw(image, (place.left - left, place.top - top), number)
        image.putpalette(_palette(chosen))
        return image, (left, top)


def write_gif(
    file: BinaryIO, pictures: Iterator[tuple[list[Strip], int]], arrangement: Arrangement
) -> None:
    """Write a GIF that loops. Each picture comes with the milliseconds that it lasts."""
    strips, duration = next(pictures)
    painter = _Painter(strips, arrangement)
    frame = painter.draw(strips)
    assert frame  # The first one has at least the labels.
    file.writelines(GifImagePlugin.getheader(frame[0], info={"loop": 0})[0])
    options: dict[str, int] = {}  # The first frame is opaque, and has the header's palette.
    for strips, milliseconds in pictures:
        if following := painter.draw(strips):
            _write_frame(file, *frame, duration=duration, **options)
            frame, duration = following, 0
            options = {"transparency": 0, "include_color_table": True}
        duration += milliseconds
    _write_frame(file, *frame, duration=duration, **options)
    file.write(b";")  # The format's trailer.


def _write_frame(
    file: BinaryIO, image: Image.Image, offset: tuple[int, int], /, **options: int
) -> None:
    chunks = GifImagePlugin.getdata(image, offset, disposal=1, **options)  # 1 keeps it on show.
    file.writelines(chunks)
    chunks.clear()  # Otherwise they live until Python next collects cycles.
