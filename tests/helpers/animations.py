# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Adafruit's animations, run frame by frame, and a plain strip to compare a driver with."""

import importlib
import inspect
import pkgutil
import random
from types import SimpleNamespace

import adafruit_led_animation.animation
from adafruit_led_animation.grid import PixelGrid
from adafruit_led_animation.helper import PixelMap

ANIMATIONS = [
    kind
    for info in pkgutil.iter_modules(adafruit_led_animation.animation.__path__)
    for module in [importlib.import_module(f"adafruit_led_animation.animation.{info.name}")]
    for _, kind in inspect.getmembers(module, inspect.isclass)
    if kind.__module__ == module.__name__
]


class ListStrip(list):
    """The least that an animation needs, with the colour rules written out plainly."""

    auto_write = False

    def __setitem__(self, index, value):
        if isinstance(index, slice):
            for pixel, color in zip(range(*index.indices(len(self))), value):
                self[pixel] = color
            return
        parts = value.to_bytes(3, "big") if isinstance(value, int) else value[:3]
        super().__setitem__(index, tuple(max(0, min(255, int(part))) for part in parts))

    def fill(self, color):
        self[:] = [color] * len(self)

    def show(self):
        self.shown = [level for color in self for level in color]


def animate(kind, strip, wrap, monkeypatch):
    """Yield after each of 30 frames, on a clock and dice that repeat."""
    clock = [0]
    monkeypatch.setattr("time.monotonic", lambda: clock[0] / 1000)
    monkeypatch.setattr(adafruit_led_animation, "monotonic_ns", lambda: clock[0] * 10**6)
    random.seed(1)
    wanted = inspect.signature(kind).parameters
    if "grid_object" in wanted:
        strip = PixelGrid(strip, 2, len(strip) // 2)
    elif wrap:
        strip = PixelMap(strip, list(range(len(strip)))[::-1], individual_pixels=True)
    options = {"speed": 0.05, "color": (255, 40, 0), "brightest_color": (0, 200, 255)}
    options["colors"] = [(255, 0, 0), (0, 9, 255)]
    options["decoder"] = SimpleNamespace(rms_level=400)
    animation = kind(strip, **{name: value for name, value in options.items() if name in wanted})
    for _ in range(30):
        clock[0] += 60
        animation.animate()
        yield
