# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The simulated LEDs, grouped as a program's pixels."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from .sim import Model


class Strip(NamedTuple):
    """The light of one chip or chain: for each LED one level or R, G, B(, W), each 0-1."""

    label: str
    leds: tuple[tuple[float, ...], ...]
    spare: int  # How many at the end are outputs that belong to no pixel.


class _Layout(NamedTuple):
    label: str
    models: list[Model]
    groups: list[tuple[int, ...]]
    spare: int


class Scene:
    """Knows the wiring from the drivers, and takes the light from the models alone."""

    def __init__(self) -> None:
        self._layouts: list[_Layout] = []
        self._chips: dict[Any, tuple[Model, str]] = {}  # Each driver's model, and its place.

    def add_chip(self, driver: Any, model: Model, where: str = "") -> None:
        """Show a chip, in place of an earlier driver's view of it."""
        place = f"{where}{model.address:#x}"
        self._chips[driver] = model, place
        self._add(f"{model.name} {place}", driver, [model])

    def add_chain(self, chain: Any) -> None:
        """Show a chain in place of its chips."""
        if all(chip in self._chips for chip in chain._chips):
            models = [self._chips[chip][0] for chip in chain._chips]
            place = self._chips[chain._chips[0]][1]
            self._add(f"Chain of {len(models)} from {place}", chain, models)

    def _add(self, label: str, pixels: Any, models: list[Model]) -> None:
        groups = list(zip(*pixels._lanes))
        used = {output for group in groups for output in group}
        spare = [(output,) for output in range(len(pixels.channels)) if output not in used]
        kept = [
            old
            for old in self._layouts
            if not (set(old.models) <= set(models) or old.label == label)
        ]
        self._layouts = [*kept, _Layout(label, models, groups + spare, len(spare))]

    def snapshot(self, only: Sequence[object] | None = None) -> list[Strip]:
        """The light now: of every strip, or of those that have one of the models in ``only``."""
        strips = []
        for label, models, groups, spare in self._layouts:
            if only is None or any(model in only for model in models):
                light: list[float] = []
                for model in models:
                    full = model.full_scale
                    light += [min(output / full, 1) for output in model.outputs]
                leds = tuple(tuple(light[output] for output in group) for group in groups)
                strips.append(Strip(label, leds, spare))
        return strips


def screen_color(led: Sequence[float]) -> tuple[int, int, int]:
    """The sRGB colour that looks like an LED's light. A lone output is drawn amber."""
    if len(led) == 1:
        linear = [led[0], led[0] * 0.55, led[0] * 0.1]
    else:
        linear = [min(level + sum(led[3:]), 1) for level in led[:3]]
    red, green, blue = (round(255 * level ** (1 / 2.2)) for level in linear)
    return red, green, blue
