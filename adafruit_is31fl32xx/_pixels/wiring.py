# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Which outputs make up each pixel, and what a pixel's value means for them."""

from builtins import int, len, type  # For speed, as in buffer.py.

from micropython import const

from .._numbers import as_int, is_number

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._types import Mapping, Pixel, PixelOrder

COMPONENTS = (0, 1, 2, 3)  # As a pixel's outputs, these put its components side by side.

_USUAL = (int, tuple, list)
_BUFFERS = (bytes, bytearray, memoryview)
_SHARED: "dict[tuple[int, str | None, int], Wiring]" = {}


class Wiring:
    """The pixels in a row of ``size`` outputs: the first ``count``, or those of a ``mapping``."""

    def __init__(
        self, size: int, order: "str | None", count: int, mapping: "Mapping | None"
    ) -> None:
        self.order = order
        names = self.order or "W"
        width = self.width = len(names)
        self.wires: Sequence[int] = range(count * width)  # All their outputs, as wired.
        if mapping is not None:
            from .mapping import flatten

            self.wires = flatten(mapping, width, size)
        self.pixels: list[tuple[int, ...]] = []  # Each one's output, or its R, G, B and W.
        self.colors = bytearray(size)  # Each output's place in its pixel's tuple.
        offsets = (0,) if width == 1 else tuple(map(names.index, "RGBW"[:width]))
        pixel = [0] * width
        for first in range(0, len(self.wires), width):
            for color in range(width):
                pixel[color] = self.wires[first + offsets[color]]
                self.colors[pixel[color]] = color
            self.pixels.append(tuple(pixel))

    def mapping(self, count: int) -> "tuple[Pixel, ...]":
        """Return the first ``count`` pixels in the form of the ``mapping`` argument."""
        outputs = tuple(self.wires)[: count * self.width]
        return outputs if self.width == 1 else tuple(zip(*[iter(outputs)] * self.width))

    def select(self, index: "int | slice") -> "int | range":
        """Return the pixel at an index, counted from the start, or the pixels of a slice."""
        count = len(self.pixels)
        if type(index) is int and -count <= index < count:
            return index % count  # The usual case allocates nothing.
        return select(index, count, "pixel")

    def read(self, levels: bytearray, pixel: "int | range") -> "Pixel":
        """Return a pixel's value, or a list of several."""
        if isinstance(pixel, range):
            return list(map(self.read, [levels] * len(pixel), pixel))
        color: tuple[int, ...] = ()
        for output in self.pixels[pixel]:
            color += (levels[output],)
        if self.width > 1:
            return color
        return color * 3 if self.order else color[0]

    def store_slice(self, levels: bytearray, pixels: range, value: "Pixel") -> None:
        """Write the value of a slice to ``levels``. An error may leave a part of it written."""
        done = 0
        if isinstance(value, _BUFFERS) and len(bytes(value)) == len(pixels) * self.width:
            data = bytes(value)  # Each byte is a level already.
            for pixel in pixels:
                for output in self.pixels[pixel]:
                    levels[output] = data[done]
                    done += 1
            return
        values = self._spread(value, len(pixels))
        try:  # The fast path, for three integers from 0 to 255.
            if self.width == 3:
                for pixel in pixels:
                    red, green, blue = values[done]
                    if (red | green | blue) >> 8:
                        break
                    first, second, third = self.pixels[pixel]
                    levels[first] = red
                    levels[second] = green
                    levels[third] = blue
                    done += 1
        except (TypeError, ValueError):
            pass
        for number in range(done, len(pixels)):
            self.store(levels, self.pixels[pixels[number]], values[number])

    def _spread(self, value: "Pixel", count: int) -> "Sequence[Pixel]":
        """Return the value of a slice as one value for each of its ``count`` pixels, or raise."""
        size = max(self.width, 3) if self.order else 1  # The components of a flat colour.
        try:
            items = iter(value)
        except TypeError:
            return (value,) * count
        flat = isinstance(value, _BUFFERS)
        # A generator may yield one list again and again, so each colour is copied as it comes.
        values = tuple(map(_plain, items) if self.order and type(value) not in _USUAL else items)
        if len(values) == count and not flat:
            return values
        if len(values) == count * size:
            return tuple(zip(*[iter(values)] * size))
        if size > 1 and isinstance(value, tuple) and len(value) in (3, 4) and is_number(value[0]):
            return (value,) * count
        wanted = f"{count} values or {count * size} components" if size > 1 else f"{count} values"
        note = ". Each byte is one component" if flat else ""
        raise ValueError(f"This slice takes {wanted}, not {len(values)}{note}")

    def store(self, levels: bytearray, outputs: "tuple[int, ...]", value: "Pixel") -> None:
        """Write a value to a pixel's outputs in ``levels``, or raise and write to none."""
        try:
            if not self.order:
                if not 0 <= value < 256:
                    raise ValueError
                levels[outputs[0]] = int(value)
                return
            white = None
            color, kind = value, type(value)
            if kind not in _USUAL:
                color = _plain(value)
                kind = type(color)
            if kind is int:
                if color >> 24:
                    raise ValueError
                red = color >> 16
                green = color >> 8 & 0xFF
                blue = color & 0xFF
            elif len(color) == 4:
                red, green, blue, white = _levels(color)
            else:
                red, green, blue = _levels(color)
        except (TypeError, ValueError):
            if self.order:
                raise ValueError(
                    f"With a pixel_order, a pixel must be 0xRRGGBB or 3 or 4 numbers, not {value!r}"
                ) from None
            raise ValueError(
                f"A pixel must be a level from 0 to 255, not {value!r}. "
                + "For colours, give this chip or Chain its own pixel_order, such as 'RGB'"
            ) from None
        if self.width == 1:
            levels[outputs[0]] = max(red, green, blue, white or 0)
            return
        if self.width == 4:
            if white is None and red == green == blue:
                white = red
                red = green = blue = 0
            levels[outputs[3]] = white or 0
        levels[outputs[0]] = red
        levels[outputs[1]] = green
        levels[outputs[2]] = blue


def wiring_of(
    size: int, order: "PixelOrder | None", mapping: "Mapping | None", n: "int | None"
) -> Wiring:
    """Return a wiring. Those with no ``mapping`` are shared, since a chain's chips are alike."""
    letters = None if order is None else _spell(order)
    if mapping is not None:
        if n is not None:
            raise ValueError("n cannot be used with a mapping, which already counts the pixels")
        return Wiring(size, letters, 0, mapping)
    key = size, letters, pixel_count(n, size // len(letters or "W"))
    if key not in _SHARED:
        _SHARED[key] = Wiring(*key, mapping=None)
    return _SHARED[key]


def pixel_count(n: "int | None", most: int) -> int:
    """Return the number of pixels that an argument ``n`` asks for, where ``most`` fit, or raise."""
    count = most if n is None else as_int(n)
    if not 0 < count <= most:
        raise ValueError(f"n must be a number of pixels from 1 to {most}, not {n!r}")
    return count


def select(index: "int | slice", count: int, name: str) -> "int | range":
    """Return what an index or a slice picks from ``count`` things, or raise."""
    try:
        return range(count)[index]
    except IndexError:
        raise IndexError(
            f"There is no {name} {index}. They are numbered 0 to {count - 1}"
        ) from None
    except TypeError:
        raise TypeError(f"A {name}'s index must be an integer or a slice, not {index!r}") from None


def _spell(order: "PixelOrder") -> str:
    """Return an order as capital letters. NeoPixel's tuples count R, G, B and W from 0."""
    letters = ""
    if isinstance(order, str):
        letters = order.upper()
    elif isinstance(order, (tuple, list)):
        for number in order:
            letters += "RGBW"[number] if 0 <= as_int(number) < 4 else "?"
    if "".join(sorted(letters)) not in ("W", "BGR", "BGRW"):
        raise ValueError(
            f"pixel_order must be None, 'W' or an order of 'RGB' or 'RGBW', not {order!r}"
        )
    return letters


def _plain(color: "Pixel") -> "Pixel":
    """Return any sequence as a tuple, and any integer as an int. Other things stay as they are."""
    if type(color) is int or isinstance(color, str):
        return color
    try:
        return tuple(color)
    except TypeError:
        return color if as_int(color) < 0 else as_int(color)


def _levels(color: "Sequence[Pixel]") -> "Sequence[int]":
    """Return a colour's components as integers from 0 to 255."""
    try:
        bits = 0
        for component in color:
            bits |= component
        if not bits >> 8:
            return color
    except (TypeError, OverflowError):
        pass
    return [0 if part < 0 else 255 if part > 255 else int(part) for part in color]
