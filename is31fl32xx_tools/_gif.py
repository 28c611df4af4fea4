# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A scene recorded as an animated GIF."""

from __future__ import annotations

import importlib.util
import os
import time
from pathlib import Path
from typing import Any

from ._errors import CommandError
from ._scene import Scene, Strip, screen_color

_PITCH = 30  # In pixels, from one LED to the next.
_MARGIN = 14
_LABEL = 16
_GAP = 10  # Between two strips.
_PER_ROW = 18
_SUPERSAMPLING = 3
_SHORTEST = 20  # In ms. Browsers slow down any frame that is shorter.
_LONGEST = 600_000  # What the format's 16 bits can hold, with room to spare.
_BACKGROUND = (16, 16, 20)
_UNLIT = (38, 38, 44)


class Recorder:
    """Samples a scene in real time, and draws the frames at the end."""

    def __init__(self, scene: Scene, path: Path) -> None:
        if not importlib.util.find_spec("PIL"):
            raise CommandError(
                "--gif needs Pillow, from the extra 'optional': run pip install \".[optional]\" "
                "in the checkout, or pip install pillow."
            )
        if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
            raise CommandError(
                f"Cannot write {path}: name a file in a folder that you can write to."
            )
        self._scene = scene
        self._path = path
        self._frames: list[tuple[float, list[Strip]]] = []
        self._until = 0.0

    def tick(self) -> None:
        """Take a frame, if the light has changed."""
        strips = self._scene.snapshot()
        self._until = time.monotonic()
        if strips and (not self._frames or strips != self._frames[-1][1]):
            self._frames.append((self._until, strips))

    def save(self) -> None:
        """Write the file."""
        if not self._frames:
            raise CommandError(
                f"The sketch constructed no driver, so {self._path} was not written."
            )
        ends = [start for start, _ in self._frames[1:]] + [self._until]
        durations = [
            min(max(round(end * 100) * 10 - round(start * 100) * 10, _SHORTEST), _LONGEST)
            for (start, _), end in zip(self._frames, ends)
        ]
        sizes = [_size(strips) for _, strips in self._frames]
        size = max(width for width, _ in sizes), max(height for _, height in sizes)
        images = (_draw(strips, size) for _, strips in self._frames)
        try:
            next(images).save(
                self._path, "GIF", save_all=True, append_images=images, duration=durations, loop=0
            )
        except OSError as error:
            raise CommandError(f"Cannot write {self._path}: {error.strerror or error}.") from None


def _rows(strip: Strip) -> int:
    return -(-len(strip.leds) // _PER_ROW)


def _columns(strip: Strip) -> int:
    return -(-len(strip.leds) // _rows(strip))


def _size(strips: list[Strip]) -> tuple[int, int]:
    columns = max(_columns(strip) for strip in strips)
    height = sum(_LABEL + _rows(strip) * _PITCH + _GAP for strip in strips) - _GAP
    return 2 * _MARGIN + max(columns, 6) * _PITCH, 2 * _MARGIN + height


def _draw(strips: list[Strip], size: tuple[int, int]) -> Any:
    from PIL import Image, ImageDraw, ImageFont

    zoom = _SUPERSAMPLING
    image = Image.new("RGB", (size[0] * zoom, size[1] * zoom), _BACKGROUND)
    draw = ImageDraw.Draw(image)
    font = ImageFont.load_default(12 * zoom)
    top = _MARGIN
    for strip in strips:
        draw.text(((_MARGIN + 4) * zoom, top * zoom), strip.label, (170, 170, 180), font)
        top += _LABEL
        for number, led in enumerate(strip.leds):
            row, column = divmod(number, _columns(strip))
            x = (_MARGIN + (column + 0.5) * _PITCH) * zoom
            y = (top + (row + 0.5) * _PITCH) * zoom
            radius = (6 if number >= len(strip.leds) - strip.spare else 11) * zoom
            color = tuple(map(max, screen_color(led), _UNLIT))
            draw.ellipse((x - radius, y - radius, x + radius, y + radius), color)
        top += _rows(strip) * _PITCH + _GAP
    return image.reduce(zoom)
