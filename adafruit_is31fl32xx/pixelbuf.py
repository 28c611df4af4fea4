# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A real ``adafruit_pixelbuf.PixelBuf`` on top of a chip or a chain."""

from adafruit_pixelbuf import PixelBuf
from micropython import const

from ._bus.image import ALL
from ._chips.absent_settings import CHIP_SETTINGS, Elsewhere
from ._numbers import as_int
from ._pixels.buffer import canvas_of, fact
from ._pixels.canvas import Canvas
from ._pixels.style import Style, checked
from ._pixels.wiring import pixel_count

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing_extensions import Self

    from ._chips.chip import Chip
    from ._types import Mapping, Pixel, PixelOrder
    from .chain import Chain


class IS31FL32xxPixelBuf(PixelBuf):
    """A stand-in for ``neopixel.NeoPixel``, with a chip or a chain in place of the pin.

    Use it for code that demands a ``PixelBuf``. On CircuitPython it is also the fastest way to set
    pixels. Colours behave as they do in that class, so the chip's own ``brightness``, ``gamma``
    and ``color_balance`` play no part. Outputs that are not in its pixels are left alone.

    :param leds: A chip or a `Chain`.
    :param n: The number of pixels. The default is as many as fit.
    :param bpp: 3 for RGB LEDs, or 4 for RGBW. A ``pixel_order`` takes its place.
    :param brightness: A factor from 0 to 1 on every pixel.
    :param auto_write: With `True`, each change is shown at once. Otherwise call ``show()``.
    :param pixel_order: The order of the wires. The default is ``"RGB"`` or ``"RGBW"``.
    :param mapping: Use this for any other wiring, as on a chip.
    """

    def __init__(
        self,
        leds: "Chip | Chain",
        n: "int | None" = None,
        *,
        bpp: int = 3,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "PixelOrder | None" = None,
        mapping: "Mapping | None" = None,
    ) -> None:
        below = canvas_of(leds)
        if as_int(bpp) not in (3, 4):
            raise ValueError(f"bpp must be 3 or 4, not {bpp!r}")
        factor = checked("brightness", brightness, bpp)
        canvas = Canvas(below.chips, below.alone, pixel_order or "RGBW"[:bpp], mapping)
        wiring = canvas.wiring
        if wiring.width == 1:
            raise ValueError("A PixelBuf needs colours, so its pixel_order cannot be 'W'")
        count = pixel_count(n, len(wiring.pixels))
        canvas.restyle(Style(wiring.width))
        super().__init__(count, byteorder=wiring.order, brightness=factor, auto_write=auto_write)

        self._leds = leds
        self._canvas = canvas
        self._wires = wiring.wires[: count * wiring.width]  # The output of each byte.
        # Without a mapping, the bytes are in the order of the outputs and are copied whole.
        self._run = memoryview(canvas.levels)[: len(self._wires)] if mapping is None else None
        self._released = False
        for output in self._wires:
            canvas.lose(output)

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr([tuple(self[index]) for index in range(len(self))])

    def write(self) -> None:
        """Do the same as ``show()``."""
        self.show()

    def deinit(self) -> None:
        """Turn these pixels off. The chip stays in use, until you call its own ``deinit()``."""
        if self._released:
            return
        canvas = self._canvas
        canvas.levels[:] = bytes(len(canvas.levels))
        canvas.claim(self._wires)
        canvas.show([outputs for outputs in canvas.chips if not outputs.closed])
        self._released = True

    @fact
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @fact
    def leds(self) -> "Chip | Chain":
        """The chip or chain that these pixels are on."""
        return self._leds

    @fact
    def mapping(self) -> "tuple[Pixel, ...]":
        """The wiring in use, in the form of the ``mapping`` argument."""
        return self._canvas.wiring.mapping(len(self))

    def _transmit(self, buffer: bytearray) -> None:
        if self._released:
            raise RuntimeError("This IS31FL32xxPixelBuf cannot be used after deinit()")
        canvas = self._canvas
        if self._run is None:
            levels, wires = canvas.levels, self._wires
            for index in range(len(wires)):
                levels[wires[index]] = buffer[index]
        else:
            self._run[ALL] = buffer
        if canvas.lost:
            canvas.claim(self._wires)
        canvas.show()


for names, where in (
    (CHIP_SETTINGS, "the chip beneath it"),
    ("current_limit", "the chip or Chain beneath it, as in pixels.leds.{0}"),
    ("gamma color_balance keep_lit", "a chip or a Chain, and use that object's own pixels"),
):
    for name in names.split():
        Elsewhere(IS31FL32xxPixelBuf, name, "A PixelBuf has no {0}. Set it on " + where)
