# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Which outputs make which pixels, as a program's chips, chains and pixel buffers have them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from ..sim import Model
from ._figures import Board, Digits, Tint

Led = tuple[float, ...]
"""The light of one LED: a single level, or R, G, B and perhaps W. Each is 0-1."""

Wires = frozenset[tuple[Model, int]]
"""The outputs of one LED, by which every view knows it."""


class Pixels(NamedTuple):
    """A wiring, in the form of a driver's members of these names."""

    mapping: Sequence[int | Sequence[int]]
    byteorder: str | None
    counted: bool = False  # The program gave their number as ``n``, so no other LED is fitted.


def in_order(outputs: int, order: str, n: int | None) -> Pixels:
    """Pixels on consecutive outputs, as a basic driver has them."""
    size = len(order)
    starts = range(0, (n or outputs // size) * size, size)
    return Pixels([range(start, start + size) for start in starts], order, n is not None)


def pixels_of(driver: object, counted: bool = False) -> Pixels:
    """The wiring of a full driver, a chain or a pixel buffer."""
    return Pixels(fact(driver, "mapping"), fact(driver, "byteorder"), counted)


def fact(driver: object, name: str) -> Any:  # noqa: ANN401 (Each name has a type of its own.)
    """A member as the library gives it. A program may have taken its name for something else."""
    ours = next(k for k in type(driver).__mro__ if k.__module__.startswith("adafruit_is31fl32xx."))
    return getattr(ours, name).__get__(driver)


class Display(NamedTuple):
    """A ``SevenSegment``. It is drawn by whichever view has its LEDs."""

    digits: Digits  # Its pixels are places in ``leds``.
    leds: list[Wires]


class Kind(IntEnum):
    """What a view is. Each kind is built on the kinds before it."""

    CHIP = 0
    CHAIN = 1
    PIXELBUF = 2


class Strip(NamedTuple):
    """The light of one view."""

    label: str
    leds: list[Led]
    spare: int  # How many at the end are outputs that belong to no pixel.
    board: Board | None = None
    digits: Digits | None = None  # If so, they are all of its LEDs.

    def tint(self, number: int) -> Tint | None:
        """The light of an LED at the full duty, if it is known."""
        return self.board.tints[number] if self.board else None


class View:
    """One way in which a program groups outputs. They are numbered through ``models``."""

    def __init__(
        self,
        kind: Kind,
        label: str,
        models: Sequence[Model],
        pixels: Pixels,
        board: Board | None = None,
    ) -> None:
        self.kind = kind
        self.board = board
        self.displays: list[tuple[Digits, list[int]]] = []
        """Each display that is drawn here, and its LEDs' numbers in the `strip`."""
        self.label = label
        self.counted = pixels.counted
        self.models = tuple(models)
        order = pixels.byteorder or ""
        places = [order.index(name) for name in "RGBW" if name in order]
        entries = [(entry,) if isinstance(entry, int) else entry for entry in pixels.mapping]
        self.pixels = [
            tuple(entry) if len(entry) == 1 else tuple(entry[place] for place in places)
            for entry in entries
        ]
        """For each pixel its one output, or its outputs in the order R, G, B, W."""
        self.spare: list[int] = []
        """The outputs that are drawn beside the pixels, because no view has them in one."""
        self.outputs = [(model, index) for model in models for index in range(len(model.outputs))]
        self.used = {self.outputs[output] for pixel in self.pixels for output in pixel}

    def wires(self) -> list[Wires]:
        """Each LED of the view's strip."""
        leds = self.pixels + [(output,) for output in self.spare]
        return [frozenset(self.outputs[output] for output in led) for led in leds]

    def find_displays(self, displays: list[Display]) -> None:
        """Note which of these have all their LEDs here. A ready-made board keeps its own shape."""
        if self.board or not displays:
            return
        numbers = {led: number for number, led in enumerate(self.wires())}
        self.displays = [
            (digits, [numbers[led] for led in leds])
            for digits, leds in displays
            if all(led in numbers for led in leds)
        ]

    def strip(self, light: Mapping[Model, Sequence[float]]) -> Strip:
        """The view's LEDs, given each chip's light."""
        levels = [level for model in self.models for level in light[model]]
        leds = [tuple([levels[output] for output in pixel]) for pixel in self.pixels]
        leds += [(levels[output],) for output in self.spare]
        return Strip(self.label, leds, len(self.spare), self.board)

    def parts(self, light: Mapping[Model, Sequence[float]]) -> list[Strip]:
        """The `strip` as a picture has it: each display, and then the other LEDs."""
        whole = self.strip(light)
        if not self.displays:
            return [whole]
        parts: list[Strip] = []
        others = dict(enumerate(whole.leds))
        for digits, numbers in self.displays:
            leds = [others.pop(number) for number in numbers]
            parts.append(Strip("" if parts else self.label, leds, 0, digits=digits))
        spare = sum(number >= len(self.pixels) for number in others)
        return parts + [Strip("", list(others.values()), spare)] * bool(others)

    def replaces(self, old: View) -> bool:
        """Whether an earlier view of some of the same chips need no longer be drawn."""
        if self.kind == Kind.CHIP:  # A new driver starts its chip afresh.
            return old.models == self.models
        if old.board:  # It keeps its shape, whatever is built on it.
            return False
        covered = old.used <= self.used
        if old.kind >= self.kind:
            return covered and (old.used == self.used or len(old.models) < len(self.models))
        if old.used.isdisjoint(self.used) and not self.counted:
            return False
        # The view is built on the old one. That may never have been meant to draw anything.
        ungrouped = all(len(pixel) == 1 for pixel in old.pixels)
        return covered or ungrouped or len(old.models) < len(self.models)


class Wiring:
    """The views that are worth drawing. Together they have every output that may have an LED."""

    def __init__(self) -> None:
        self._numbers: dict[View, int] = {}  # In the order in which they were made.
        self._added = 0
        self._by_model: dict[Model, list[View]] = {}
        self._labels: Counter[str] = Counter()
        self._displays: list[Display] = []

    def add(self, view: View) -> list[View]:
        """Take a new view. Return it, and the other views whose spare outputs it has changed."""
        models = list(view.models)
        for old in self.views(view.models):
            if view.replaces(old):
                del self._numbers[old]
                self._labels[old.label] -= 1
                for model in old.models:
                    self._by_model[model].remove(old)
                models += old.models
        label, number = view.label, 1
        while self._labels[view.label]:
            number += 1
            view.label = f"{label} ({number})"
        self._labels[view.label] += 1
        self._added += 1
        self._numbers[view] = self._added
        for model in view.models:
            self._by_model.setdefault(model, []).append(view)
        changed = [
            other for other in self.views(models) if self._find_spare(other) or other is view
        ]
        for other in changed:
            other.find_displays(self._displays)
        return changed

    def add_digits(self, view: View, digits: Digits) -> None:
        """Take a display on a view's pixels. Of two that share an LED, the larger is drawn."""
        digits = digits._replace(colon=digits.colon[: 2 * len(digits.gaps())])
        wires = view.wires()[: len(view.pixels)]
        leds = [wires[pixel] for pixel in digits.pixels()]
        rivals = [old for old in self._displays if set(old.leds) & set(leds)]
        if all(len(old.leds) <= len(leds) for old in rivals):
            self._displays = [old for old in self._displays if old not in rivals]
            self._displays.append(Display(digits.renumbered(), leds))
            for other in self.views():
                other.find_displays(self._displays)

    def views(self, models: Iterable[Model] | None = None) -> list[View]:
        """Every view, or those that have any of ``models``, oldest first."""
        if models is None:
            return list(self._numbers)
        found = {view for model in models for view in self._by_model.get(model, ())}
        return sorted(found, key=self._numbers.__getitem__)

    def is_chained(self, model: Model) -> bool:
        """Whether a chip is drawn together with others."""
        return any(len(view.models) > 1 for view in self._by_model[model])

    def _find_spare(self, view: View) -> bool:
        """Give a chip's unused outputs to its newest view. Return whether that is a change."""
        before = view.spare
        view.spare = [
            number
            for number, output in enumerate(view.outputs)
            if not view.counted
            and (rivals := self._by_model[output[0]])[-1] is view
            and not any(output in rival.used for rival in rivals)
        ]
        return view.spare != before
