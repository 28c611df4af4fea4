# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The light of the simulated chips, gathered into whole frames."""

from __future__ import annotations

import threading
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from weakref import WeakKeyDictionary

from ..sim import Model
from ._figures import BOARDS, Digits
from ._wiring import Kind, Pixels, Strip, View, Wiring, fact, pixels_of

Light = dict[Model, Sequence[float]]
"""The level of each output of some chips, from 0 to 1."""


class Scene:
    """Knows the wiring from the drivers, and takes the light from the models alone.

    A chain's chips change one after another. Their changes wait here until the frame is whole, so
    that it is told once and no picture shows half of it.
    """

    def __init__(self) -> None:
        self.lock = threading.RLock()
        """Held while the scene changes and its listeners run."""
        self.listeners: list[Callable[[list[View], Light], None]] = []
        """Functions to call with the views and the chips that each frame has changed."""
        self.wiring = Wiring()
        self.light: Light = {}
        """Every chip's light in the last whole frame."""
        self._waiting: Light = {}
        self._open_frames = 0
        self._busy = False
        self._places: dict[Model, str] = {}
        self._drivers: WeakKeyDictionary[object, View] = WeakKeyDictionary()

    def add_chip(
        self, driver: object, model: Model, where: str = "", pixels: Pixels | None = None
    ) -> None:
        """Show a chip, in place of an earlier driver's views of it.

        :param pixels: Its wiring. The default is the one that a full driver tells.
        """
        self._places[model] = f"{where}{model.address:#x}"
        label = f"{model.name} {self._places[model]}"
        self._add(driver, View(Kind.CHIP, label, [model], pixels or pixels_of(driver)))

    def add_board(self, driver: object, model: Model, where: str, name: str) -> None:
        """Show a ready-made board. Its LEDs stay where they are, whatever the driver's mapping."""
        board, order = BOARDS[name], fact(driver, "byteorder")
        first_batch = (board.order, order) == ("RGB", "RBG")
        pixels = Pixels(board.wiring, order if first_batch else board.order)
        self._places[model] = f"{where}{model.address:#x}"
        self._add(driver, View(Kind.CHIP, f"{name} {self._places[model]}", [model], pixels, board))

    def add_chain(self, chain: object, counted: bool = False) -> None:
        """Show a chain, if all its chips are in the scene. If ``counted``, it was given ``n``."""
        chips = fact(chain, "chips")
        if all(chip in self._drivers for chip in chips):
            models = [self._drivers[chip].models[0] for chip in chips]
            label = f"Chain of {len(models)} from {self._places[models[0]]}"
            self._add(chain, View(Kind.CHAIN, label, models, pixels_of(chain, counted)))

    def add_pixelbuf(self, pixelbuf: object) -> None:
        """Show a pixel buffer, if the chip or chain beneath it is in the scene."""
        if beneath := self._drivers.get(fact(pixelbuf, "leds")):
            label = f"PixelBuf on {beneath.label}"
            self._add(pixelbuf, View(Kind.PIXELBUF, label, beneath.models, pixels_of(pixelbuf)))

    def add_digits(
        self, leds: object, segments: Iterable[Sequence[int]], colon: Sequence[int]
    ) -> None:
        """Note which pixels make a seven-segment display, if they are in the scene."""
        digits = Digits([list(map(int, digit)) for digit in segments], list(map(int, colon)))
        with self.lock:
            for driver, view in self._drivers.items():
                if driver is leds:
                    self.wiring.add_digits(view, digits)
            for listener in self.listeners:  # No light has changed, but the picture has.
                listener([], {})

    def observe(self, devices: Iterable[object]) -> None:
        """Look again at these chips, which may just have changed."""
        with self.lock:
            self._busy = True
            for model in devices:
                if not isinstance(model, Model) or model not in self.light:
                    continue
                light = _light_of(model)
                if light == self._waiting.get(model, self.light[model]):
                    continue
                if model in self._waiting:  # A second change to a chip begins the next frame.
                    self.flush()
                self._waiting[model] = light
                if not self.wiring.is_chained(model):
                    self.flush()

    @contextmanager
    def one_frame(self) -> Iterator[None]:
        """Count all that changes inside the block as one frame."""
        with self.lock:
            self.flush()
            self._open_frames += 1
        try:
            yield
        finally:
            with self.lock:
                self._open_frames -= 1
                self._tell([])

    def flush(self) -> None:
        """Tell the changes that wait, unless a frame is known to be under way."""
        if self._waiting and not self._open_frames:
            with self.lock:
                self._tell([])

    def flush_if_idle(self) -> None:
        """Flush, if there has been no traffic since the last call."""
        if not self._busy:
            self.flush()
        self._busy = False

    def snapshot(self) -> list[Strip]:
        """The parts of every view, with their light in the last whole frame."""
        with self.lock:
            return [part for view in self.wiring.views() for part in view.parts(self.light)]

    def _add(self, driver: object, view: View) -> None:
        with self.lock:
            self.flush()
            self._drivers[driver] = view
            if view.kind == Kind.CHIP:
                self._waiting[view.models[0]] = _light_of(view.models[0])
            self._tell(self.wiring.add(view))

    def _tell(self, views: list[View]) -> None:
        changes, self._waiting = self._waiting, {}
        self.light.update(changes)
        if views or changes:
            views = list(dict.fromkeys(self.wiring.views(changes) + views))
            for listener in self.listeners:
                listener(views, changes)


def _light_of(model: Model) -> Sequence[float]:
    """A shorted LED draws its current, but gives no light."""
    full, shorted = model.full_scale, model.shorted_leds
    return array(
        "d", [0 if k in shorted else min(x / full, 1) for k, x in enumerate(model.outputs)]
    )
