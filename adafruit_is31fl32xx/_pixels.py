# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The pixel-buffer mixin: what a chip and a chain have in common. It knows no register."""

from micropython import const

from ._image import ALL
from ._numbers import as_float
from ._style import Style

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

    from typing_extensions import Self

    from ._canvas import Canvas
    from ._channels import Channels
    from ._chip import Chip
    from ._types import Color, Colors, Gamma, Pixel


class PixelBuffer:
    """Outputs seen as a list of pixels."""

    auto_write: bool = False
    """With `True`, each change to pixels or channels is shown at once. Otherwise call `show`."""

    if TYPE_CHECKING:

        def __iter__(self) -> "Iterator[Pixel]": ...

    def __init__(
        self,
        chips: "tuple[Chip, ...]",
        canvas: "Canvas",
        brightness: float,
        gamma: "Gamma | None",
        color_balance: "Sequence[float] | None",
        keep_lit: bool,
    ) -> None:
        self._chips = chips
        self._canvas = canvas
        # The fast path has no time to go through the canvas for these.
        self._levels = canvas.levels
        self._lost = canvas.lost
        self._pixels = canvas.wiring.pixels
        self._width = canvas.wiring.width
        self.brightness = brightness
        self.gamma = gamma
        self.color_balance = color_balance
        self.keep_lit = keep_lit

    def __enter__(self) -> "Self":
        self._canvas.require_open()
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __len__(self) -> int:
        return len(self._pixels)

    def __repr__(self) -> str:
        return repr(self._read(range(len(self))))

    def __getitem__(self, index: "int | slice") -> "Pixel":
        self._canvas.require_open()
        return self._read(self._canvas.wiring.select(index))

    def __setitem__(self, index: "int | slice", value: "Colors") -> None:
        if not (self.auto_write or self._lost):
            try:  # The fast path, for the usual values. It leaves all else to the plain one.
                if self._width == 3:
                    if type(value) is int:
                        red = value >> 16
                        green = value >> 8 & 0xFF
                        blue = value & 0xFF
                    elif type(index) is int:
                        red, green, blue = value  # type: ignore[misc, assignment]
                    else:
                        red = green = blue = -1
                    if not (red | green | blue) >> 8:
                        first, second, third = self._pixels[index]  # type: ignore[misc]
                        levels = self._levels
                        levels[first] = red
                        levels[second] = green
                        levels[third] = blue
                        return
                elif self._width == 1 and type(value) is int and not value >> 8:
                    self._levels[self._pixels[index][0]] = value  # type: ignore[index]
                    return
            except (TypeError, ValueError, IndexError):
                pass
        canvas = self._canvas
        canvas.require_open()
        pixels = canvas.wiring.select(index)
        if isinstance(pixels, int):
            canvas.wiring.store(self._levels, pixels, value)
            if self._lost:
                canvas.claim(self._pixels[pixels])
        else:
            self._store_slice(pixels, value)
        if self.auto_write:
            self.show()

    def fill(self, value: "Color") -> None:
        """Set every pixel to one level or colour."""
        canvas = self._canvas
        canvas.require_open()
        levels, colors = self._levels, canvas.wiring.colors
        canvas.wiring.store(levels, 0, value)
        first = self._pixels[0]
        for output in canvas.wiring.outputs:
            levels[output] = levels[first[colors[output]]]
        if self._lost:
            canvas.claim(canvas.wiring.outputs)
        if self.auto_write:
            self.show()

    def show(self) -> None:
        """Send what has changed since the last frame.

        After a bus error, this writes the whole chip again. If one chip of a chain fails, the
        others are still shown, and then its `OSError` is raised.
        """
        self._canvas.show()

    def write(self) -> None:
        """Do the same as `show`. MicroPython's NeoPixels use this name."""
        self.show()

    def refresh(self) -> None:
        """Write the whole state again, for example after a power dip. Waiting pixels are shown."""
        for outputs in self._canvas.chips:
            outputs.require_open()
            outputs.image.distrust()
        self.show()

    def deinit(self) -> None:
        """Turn the LEDs off and shut the chip down, or every chip of a chain.

        The shutdown pin goes low even if the bus fails. After a failure you can call this again.
        Any other use after it is an error.
        """
        self._canvas.close()

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @property
    def bpp(self) -> int:
        """The number of outputs in a pixel."""
        return self._width

    @property
    def byteorder(self) -> "str | None":
        """The ``pixel_order`` in use, in capital letters."""
        return self._canvas.wiring.order

    @property
    def mapping(self) -> "tuple[Pixel, ...]":
        """The wiring in use, in the form of the ``mapping`` argument."""
        return self._canvas.wiring.mapping(len(self))

    @property
    def brightness(self) -> float:
        """A factor from 0 to 1 on every pixel's duty. It is applied after gamma."""
        return self._canvas.style.brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        factor, old = as_float(value), self._canvas.style
        if factor != factor:  # noqa: PLR0124 (only NaN differs from itself)
            raise ValueError(f"brightness is a number from 0 to 1, not {value!r}")
        self._restyle(Style(min(max(factor, 0.0), 1.0), old.curves, old.balance, old.keep_lit))

    @property
    def gamma(self) -> "Gamma | None":
        """The curve from a pixel's level to its duty.

        Use `None` for a straight line, an exponent such as ``2.2``, an exponent for each colour
        such as ``(2.5, 2.4, 2.4)``, or a table of 2 to 256 numbers from 0 to 255.
        """
        curves = self._canvas.style.curves
        return curves.given if curves else None

    @gamma.setter
    def gamma(self, value: "Gamma | None") -> None:
        curves, old = None, self._canvas.style
        if value is not None:
            from ._curves import Curves

            curves = Curves(value, self._width > 1)
        self._restyle(Style(old.brightness, curves, old.balance, old.keep_lit))

    @property
    def color_balance(self) -> "tuple[float, ...] | None":
        """A factor from 0 to 1 on the duty of each of R, G, B and perhaps W, or `None`."""
        return self._canvas.style.balance

    @color_balance.setter
    def color_balance(self, value: "Sequence[float] | None") -> None:
        balance, old = None, self._canvas.style
        if value is not None:
            from ._curves import factors

            balance = factors(value, self._width > 1)
        self._restyle(Style(old.brightness, old.curves, balance, old.keep_lit))

    @property
    def keep_lit(self) -> bool:
        """With `True`, a level above 0 never rounds down to dark.

        It is still dark if its brightness or its colour balance is 0.
        """
        return self._canvas.style.keep_lit

    @keep_lit.setter
    def keep_lit(self, value: bool) -> None:
        if value not in (False, True):
            raise ValueError(f"keep_lit is True or False, not {value!r}")
        old = self._canvas.style
        self._restyle(Style(old.brightness, old.curves, old.balance, bool(value)))

    @property
    def channels(self) -> "Channels":
        """Every output, as a sequence of `Channel` objects. Index 0 is the pin OUT1."""
        from ._channels import Channels

        return Channels(self, self._chips, self._canvas)

    def set_current_scale(self, value: "float | Sequence[float]") -> None:
        """Set ``current_scale`` on the outputs of every pixel. This follows `auto_write`.

        :param value: One number from 0 to 1, or one for each of R, G, B and perhaps W.
        """
        from ._currents import scale_pixels

        scale_pixels(self._canvas, value)
        if self.auto_write:
            self.show()

    @property
    def current_limit(self) -> "float | None":
        """The most mA that all the outputs may draw together, or `None`. It needs ``r_iset``.

        A frame over the limit is dimmed evenly, and the stored pixels do not change.
        Setting the limit shows any pixels that are waiting.
        """
        canvas = self._canvas
        canvas.require_open()
        return canvas.budget.limit if canvas.budget else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        from ._limit import Budget

        canvas = self._canvas
        canvas.budget = canvas.budget or Budget(canvas)
        canvas.budget.change(value)

    @property
    def estimated_current(self) -> float:
        """The mA that the outputs draw for the frame that was shown last. It needs ``r_iset``."""
        return sum([outputs.currents().estimate() for outputs in self._canvas.chips])

    def _restyle(self, style: Style) -> None:
        self._canvas.restyle(style)
        if self.auto_write:
            self.show()

    def _read(self, pixels: "int | range") -> "Pixel":
        if isinstance(pixels, int):
            return self._canvas.wiring.read(self._levels, pixels)
        return [self._read(pixel) for pixel in pixels]

    def _store_slice(self, pixels: range, value: "Pixel") -> None:
        """Store all of a slice, or on an error none of it."""
        wiring = self._canvas.wiring
        count = len(pixels)
        size = max(self._width, 3) if wiring.order else 1  # The components of a flat colour.
        try:
            values = bytes(value) if isinstance(value, memoryview) else tuple(value)
        except TypeError:
            values = (value,) * count
        if len(values) != count or (self._width > 1 and isinstance(value, _BUFFERS)):
            if len(values) == count * size:
                values = [values[first : first + size] for first in range(0, len(values), size)]
            elif size > 1 and type(value) is tuple and len(value) in (3, 4) and _is_number(value[0]):
                values = (value,) * count
            else:
                flat = f" or {count * size} components" if size > 1 else ""
                raise ValueError(f"This slice takes {count} values{flat}, not {len(values)}")
        levels = bytearray(self._levels)
        for number in range(count):
            wiring.store(levels, pixels[number], values[number])
        self._levels[ALL] = levels
        if self._lost:
            for pixel in pixels:
                self._canvas.claim(self._pixels[pixel])


_BUFFERS = (bytes, bytearray, memoryview)


def _is_number(value: object) -> bool:
    return as_float(value) == as_float(value)
