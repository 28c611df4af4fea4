# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""One stand-in for both CircuitPython's and MicroPython's ``neopixel``."""

from __future__ import annotations

from collections.abc import Sequence
from types import ModuleType

from ._lacks import module
from ._stand_in import Hardware, StandIn, fit, nothing


class _NeoPixel(StandIn):
    """It lights nothing, but keeps its colours, because a sketch may read them back."""

    ORDER = (1, 0, 2, 3)
    show = write = staticmethod(nothing)

    def __init__(
        self,
        pin: object,
        n: int,
        bpp: int = 3,
        timing: object = 1,
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: str | Sequence[int] | None = None,
    ) -> None:
        self.pin = pin
        self.n = n
        self.bpp = len(pixel_order) if pixel_order else bpp
        self.byteorder = pixel_order or "GRBW"[:bpp]
        self.timing = timing
        self.brightness = brightness
        self.auto_write = auto_write
        self.buf = bytearray(n * self.bpp)
        self.fill(0)
        self.admit("NeoPixels are not drawn.")

    def __len__(self) -> int:
        return self.n

    def __getitem__(self, index: int | slice) -> tuple[int, ...] | list[tuple[int, ...]]:
        return self._colors[index]

    def __setitem__(self, index: int | slice, value: int | Sequence[int]) -> None:
        if not isinstance(index, slice):
            self._colors[index] = self._components(value)
            return
        places = range(self.n)[index]
        colors: Sequence[int | Sequence[int]] = (
            [value] * len(places) if isinstance(value, int) else list(value)
        )
        for place, color in zip(places, colors):
            self._colors[place] = self._components(color)

    def fill(self, color: int | Sequence[int]) -> None:
        self._colors = [self._components(color)] * self.n

    def _components(self, color: int | Sequence[int]) -> tuple[int, ...]:
        if isinstance(color, int):
            color = (color & 0xFFFFFF).to_bytes(3, "big")
        return (*color, 0)[: self.bpp]


def stand_in(hardware: Hardware) -> ModuleType:
    """The module, for one board."""
    return module(
        "neopixel",
        NeoPixel=fit(_NeoPixel, hardware, "neopixel.NeoPixel"),
        __all__=("NeoPixel", "RGB", "GRB", "RGBW", "GRBW"),
        **{order: order for order in ("RGB", "GRB", "RGBW", "GRBW")},
    )
