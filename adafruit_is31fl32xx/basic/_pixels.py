# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The pixel-buffer mixin: from a sketch's levels and colours to the duties of a frame."""

from builtins import int, isinstance, len, tuple  # A board finds a module's own names sooner.

if False:  # Only a type checker reads these, and a board's compiler leaves them out.
    from collections.abc import Callable, Iterator, Sequence

    from ._types import Color, Pixel

NUMBER = (int, float)


class PixelBuffer:
    """A list of levels or colours, with a gamma table and a brightness."""

    # The chip gives these.
    _PWM: "Sequence[int]"  # Each output's register.
    show: "Callable[..., None]"

    __iter__: "Callable[[], Iterator[Pixel]]"  # Python makes this from __getitem__.

    auto_write: bool
    """With `True`, each change is shown at once. Otherwise call ``show()``."""

    n: int = ...  # type: ignore[assignment]
    """The number of pixels."""

    bpp: int = ...  # type: ignore[assignment]
    """The number of outputs in a pixel."""

    _brightness = 1.0

    def __init__(self, n: "int | None", pixel_order: "str | None") -> None:
        self._takes_colors = pixel_order is not None
        order = str(pixel_order).upper() if self._takes_colors else "W"
        if "".join(sorted(order)) not in ("W", "BGR", "BGRW"):
            raise ValueError("pixel_order must be W, or an order of RGB or RGBW")
        width = len(order)
        most = len(self._PWM) // width
        if n is None:
            n = most
        if not (isinstance(n, int) and 1 <= n <= most):
            raise ValueError(f"n must be from 1 to {most}, not {n!r}")

        self._bpp = width
        self._levels = bytearray(n * width)  # Each pixel's R, G, B and W, in that order.
        self._starts = range(0, n * width, width)  # Where each pixel begins in those.
        self._pwm_of = bytearray()  # The register of each level.
        for start in self._starts:
            for letter in "RGBW":
                if letter in order:
                    self._pwm_of.append(self._PWM[start + order.index(letter)])
        self._duties = bytearray(256)  # The gamma table.

        # A subclass may have an n or a bpp of its own, with any value but that placeholder.
        if type(self).n is ... and self.n is ...:  # type: ignore[comparison-overlap]
            self.n = n
        if type(self).bpp is ... and self.bpp is ...:  # type: ignore[comparison-overlap]
            self.bpp = width

    def __len__(self) -> int:
        return len(self._starts)

    def __getitem__(self, index: "int | slice") -> "Pixel":
        start = self._starts[index]
        if not isinstance(start, int):
            return list(self)[index]
        color = tuple(self._levels[start : start + self._bpp])
        if self._bpp > 1:
            return color
        return color * 3 if self._takes_colors else color[0]

    def __setitem__(self, index: "int | slice", value: "Pixel") -> None:
        start = self._starts[index]
        if isinstance(start, int):
            self._put_pixel(start, value)
        else:
            values = []
            for color in () if isinstance(value, int) else value:
                # A generator may yield one list again and again, so _tidy() makes a copy.
                can_change = self._takes_colors and not isinstance(color, (int, float, tuple))
                values.append(_tidy(color) if can_change else color)
            if len(values) != len(start):
                raise ValueError(f"This slice takes {len(start)} values")
            before = bytearray(self._levels)
            try:
                for place, color in zip(start, values):
                    self._put_pixel(place, color)
            except ValueError:
                self._levels = before
                raise
        if self.auto_write:
            self.show()

    def fill(self, value: "Color") -> None:
        """Set every pixel to one level or colour."""
        if type(self).__setitem__ is not PixelBuffer.__setitem__:  # A subclass has its own.
            self[:] = [value] * len(self)
            return
        self._put_pixel(0, value)
        levels = self._levels
        width = self._bpp
        for place in range(width, len(levels)):
            levels[place] = levels[place - width]
        if self.auto_write:
            self.show()

    def write(self) -> None:
        """Do the same as ``show()``. MicroPython's NeoPixels use this name."""
        self.show()

    @property
    def brightness(self) -> float:
        """A factor from 0 to 1 on every pixel's duty. It is applied after gamma."""
        return self._brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        if isinstance(value, NUMBER):
            value = min(max(value, 0.0), 1.0)  # As on a NeoPixel.
        self._brightness = checked("brightness", value, 0, 1)
        self._duty_gain = int(value * 0x10000)
        if self.auto_write:
            self.show()

    @property
    def gamma(self) -> "float | None":
        """The curve from a level to a duty: an exponent such as 2.2, or `None` for a line."""
        return self._gamma

    @gamma.setter
    def gamma(self, value: "float | None") -> None:
        exponent = 1 if value is None else checked("gamma", value, 0.01, 100)
        self._gamma = value
        for level in range(256):
            self._duties[level] = round((level / 255) ** exponent * 255)
        if self.auto_write:
            self.show()

    def _put_duties(self, buffer: bytearray) -> None:
        """Put each level's duty at its register's place in ``buffer``."""
        levels = self._levels
        registers = self._pwm_of
        duties = self._duties
        gain = self._duty_gain  # The brightness, in 65536ths.
        for place in range(len(levels)):
            buffer[registers[place]] = (duties[levels[place]] * gain + 0x8000) >> 16

    def _put_pixel(self, start: int, value: "Pixel") -> None:
        """Write the levels of the pixel that begins at ``start``, or raise and write none."""
        levels = self._levels
        if not self._takes_colors:
            if not (isinstance(value, NUMBER) and 0 <= value <= 255):
                raise ValueError(
                    f"A level is 0 to 255, not {value!r}. For colours, set pixel_order"
                )
            levels[start] = int(value)
            return
        white = 0
        has_white = False
        try:
            if isinstance(value, int):
                red = value >> 16
                green = value >> 8 & 0xFF
                blue = value & 0xFF
            else:
                value = tuple(value)
                has_white = len(value) == 4
                if has_white:
                    red, green, blue, white = value
                else:
                    red, green, blue = value
            if (red | green | blue | white) >> 8:
                raise ValueError
        except (TypeError, ValueError):  # These are not whole numbers from 0 to 255.
            self._put_pixel(start, _tidy(value))
            return
        width = self._bpp
        if width == 1:
            levels[start] = max(red, green, blue, white)
            return
        if width == 4:
            if red == green == blue and not has_white:  # A grey lights only white.
                white = red
                red = green = blue = 0
            levels[start + 3] = white
        levels[start] = red
        levels[start + 1] = green
        levels[start + 2] = blue


def _tidy(value: "Pixel") -> "list[int]":
    """Return a colour with each component rounded down and kept within 0 to 255, or raise."""
    color = []
    try:
        for component in value:
            color.append(int(min(max(component, 0), 255)))
        if len(color) in (3, 4):
            return color
    except (TypeError, ValueError):
        pass
    raise ValueError(f"A colour is 0xRRGGBB or 3 or 4 numbers, not {value!r}")


def checked(name: str, value: float, start: float, end: float) -> float:
    """Return ``value`` if it is a number from ``start`` to ``end``, or raise."""
    if isinstance(value, NUMBER) and start <= value <= end:
        return value
    raise ValueError(f"{name} must be a number from {start} to {end}, not {value!r}")
