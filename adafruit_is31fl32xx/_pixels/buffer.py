# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The pixel-buffer mixin: what a chip and a chain have in common. It knows no register."""

from builtins import int, len, type  # A board finds a module's own names much sooner.

from micropython import const

from .._bus.image import ALL
from .style import OPTIONS, Style, checked
from .wiring import COMPONENTS

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator, Sequence

    from typing_extensions import Self

    from .._types import Color, Colors, Gamma, Pixel
    from .._types import fact as fact
    from .canvas import Canvas
    from .channels import Channels
else:

    class fact:
        """A property that gives way to a program's own attribute of the same name."""

        def __init__(self, read: "Callable[[object], object]") -> None:
            self.fget = read

        def __get__(self, owner: object, kind: object = None) -> object:
            return self if owner is None else self.fget(owner)


class PixelBuffer:
    """Outputs seen as a list of pixels."""

    auto_write: bool = True
    """With `True`, each change to pixels or channels is shown at once. Otherwise call `show`."""

    _canvas: "Canvas" = None  # type: ignore[assignment]
    _channels: "Channels | None" = None

    if TYPE_CHECKING:

        def __iter__(self) -> "Iterator[Pixel]": ...

    def __init__(
        self,
        canvas: "Canvas",
        brightness: float,
        gamma: "Gamma | None",
        color_balance: "Sequence[float] | None",
        keep_lit: bool,
    ) -> None:
        self._canvas = canvas
        # The fast path has no time to go through the canvas for these.
        self._levels = canvas.levels
        self._lost = canvas.lost
        self._outputs_of = canvas.wiring.pixels
        self._width = canvas.wiring.width
        for output in canvas.wiring.wires:
            canvas.lose(output)
        canvas.restyle(Style(self._width))
        # The options go through their setters, which a subclass may override. Nothing is sent yet.
        if type(self).auto_write is True:  # A subclass's property may not be ready.
            self.auto_write = False
        self.show = lambda: None  # type: ignore[method-assign]
        for name, value in zip(OPTIONS, (brightness, gamma, color_balance, keep_lit)):
            try:
                if not hasattr(getattr(type(self), name), "setter"):
                    raise AttributeError  # A subclass has taken the name for something else.
                setattr(self, name, value)
            except (AttributeError, TypeError, RuntimeError):
                # Or its setter needs what it sets up later, which a __getattr__ recurses to find.
                self._restyle(name, value)
        del self.show

    def __enter__(self) -> "Self":
        self._canvas.require_open()
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __len__(self) -> int:
        return len(self._outputs_of)

    def __repr__(self) -> str:
        return repr(self._canvas.wiring.read(self._levels, range(len(self))))

    def __getitem__(self, index: "int | slice") -> "Pixel":
        self._canvas.require_open()
        return self._canvas.wiring.read(self._levels, self._canvas.wiring.select(index))

    def __setitem__(self, index: "int | slice", value: "Colors") -> None:
        if not (self.auto_write or self._lost):
            try:  # The fast path. A slice, or any unusual value, falls through to the plain one.
                if self._width == 3:
                    # Only an integer gets past the "| 0".
                    first, second, third = self._outputs_of[index | 0]  # type: ignore[operator]
                    if type(value) is int:
                        red = value >> 16
                        green = value >> 8 & 0xFF
                        blue = value & 0xFF
                    else:
                        red, green, blue = value  # type: ignore[misc, assignment]
                    if not (red | green | blue) >> 8:
                        levels = self._levels
                        levels[first] = red
                        levels[second] = green
                        levels[third] = blue
                        return
                elif self._width == 1 and type(value) is int and not value >> 8:
                    self._levels[self._outputs_of[index][0]] = value  # type: ignore[index]
                    return
            except (TypeError, ValueError, IndexError):
                pass
        canvas = self._canvas
        if self._lost:  # deinit() takes every output away.
            canvas.require_open()
        wiring = canvas.wiring
        pixels = wiring.select(index)
        if isinstance(pixels, int):
            outputs = self._outputs_of[pixels]
            wiring.store(self._levels, outputs, value)
            if self._lost:
                canvas.claim(outputs)
        else:
            levels = bytearray(self._levels)  # A bad value must leave all of the slice as it was.
            wiring.store_slice(levels, pixels, value)
            if len(pixels) == len(self._outputs_of) and not self._lost:
                self._levels[ALL] = levels
            else:  # A handler may have changed another pixel meanwhile.
                for pixel in pixels:
                    for output in self._outputs_of[pixel]:
                        self._levels[output] = levels[output]
                    if self._lost:
                        canvas.claim(self._outputs_of[pixel])
        if self.auto_write:
            self.show()

    def fill(self, value: "Color") -> None:
        """Set every pixel to one level or colour."""
        canvas = self._canvas
        canvas.require_open()
        levels, colors = self._levels, canvas.wiring.colors
        sample = canvas.sample
        canvas.wiring.store(sample, COMPONENTS, value)
        for output in canvas.wiring.wires:
            levels[output] = sample[colors[output]]
        if self._lost:
            canvas.claim(canvas.wiring.wires)
        if self.auto_write:
            self.show()

    def show(self) -> None:
        """Send what has changed since the last frame.

        After a bus error, this writes the whole chip again. If one chip of a chain fails, the
        others are still shown, and then its `OSError` is raised.
        """
        if self._canvas is not None:  # A subclass's setter may show before super().__init__().
            self._canvas.show()

    def write(self) -> None:
        """Do the same as `show`. MicroPython's NeoPixels use this name."""
        self.show()

    def refresh(self) -> None:
        """Write the whole state again, for example after a power dip. Waiting pixels are shown.

        A chain still leaves out an 8-bit chip that it has not used since ``reset=False``.
        """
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

    @fact
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @fact
    def bpp(self) -> int:
        """The number of outputs in a pixel."""
        return self._width

    @fact
    def byteorder(self) -> "str | None":
        """The ``pixel_order`` in use, in capital letters."""
        return self._canvas.wiring.order

    @fact
    def mapping(self) -> "tuple[Pixel, ...]":
        """The wiring in use, in the form of the ``mapping`` argument."""
        return self._canvas.wiring.mapping(len(self))

    @property
    def brightness(self) -> float:
        """A factor from 0 to 1 on every pixel's duty. It is applied after gamma."""
        return self._canvas.style.brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._restyle("brightness", value)

    @property
    def gamma(self) -> "Gamma | None":
        """The curve from a pixel's level to its duty.

        Use `None` for a straight line, an exponent such as ``2.2``, an exponent for each colour
        such as ``(2.5, 2.4, 2.4)``, or a table of 2 to 256 numbers from 0 to 255.
        """
        curves = self._canvas.style.gamma
        return curves.given if curves else None

    @gamma.setter
    def gamma(self, value: "Gamma | None") -> None:
        self._restyle("gamma", value)

    @property
    def color_balance(self) -> "tuple[float, ...] | None":
        """A factor from 0 to 1 on the duty of each of R, G, B and perhaps W, or `None`."""
        return self._canvas.style.color_balance

    @color_balance.setter
    def color_balance(self, value: "Sequence[float] | None") -> None:
        self._restyle("color_balance", value)

    @property
    def keep_lit(self) -> bool:
        """With `True`, a level above 0 never rounds down to dark.

        It is still dark if its brightness or its colour balance is 0.
        """
        return self._canvas.style.keep_lit

    @keep_lit.setter
    def keep_lit(self, value: bool) -> None:
        self._restyle("keep_lit", value)

    @property
    def channels(self) -> "Channels":
        """Every output, as a sequence of `Channel` objects. Index 0 is the pin OUT1."""
        self._canvas.require_open()
        if self._channels is None:
            from .channels import Channels

            self._channels = Channels(self, self._canvas)
        return self._channels

    def set_current_scale(self, value: "float | Sequence[float]") -> None:
        """Set ``current_scale`` on the outputs of every pixel. This follows `auto_write`.

        :param value: One number from 0 to 1, or one for each of R, G, B and perhaps W.
        """
        from .current_scale import scale_pixels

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
        from .._outputs.current_limit import Budget

        canvas = self._canvas
        canvas.budget = canvas.budget or Budget(canvas.chips, canvas.show)
        canvas.budget.change(value, self.show)

    @property
    def estimated_current(self) -> float:
        """The mA that the outputs draw for the frame that was shown last. It needs ``r_iset``."""
        total = 0.0
        for outputs in self._canvas.chips:
            total += outputs.currents().estimate()
        return total

    def _restyle(self, option: str, value: "Pixel") -> None:
        value = checked(option, value, self._width)  # First, since a curve takes long to make.
        self._canvas.restyle(Style(self._width, self._canvas.style, option, value))
        if self.auto_write:
            self.show()


def canvas_of(leds: PixelBuffer) -> "Canvas":
    """Return the canvas of a chip or a chain. This is the door for the opt-in modules."""
    if not isinstance(leds, PixelBuffer):
        raise TypeError(f"leds must be a chip's full driver or a Chain, not a {type(leds)}")
    canvas = leds._canvas  # noqa: SLF001
    canvas.require_open()
    return canvas
