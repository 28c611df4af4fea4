# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Which outputs make up each pixel, and what a pixel's value means for them."""

from micropython import const

from ._numbers import as_int, is_number

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ._types import Mapping, Pixel, PixelOrder

_USUAL = (int, tuple, list)
_BUFFERS = (bytes, bytearray, memoryview)
_SHARED: "dict[tuple[int, str | None], Wiring]" = {}


class Wiring:
    """The ``pixel_order`` and ``mapping`` of a row of ``size`` outputs."""

    def __init__(self, size: int, order: "str | None", mapping: "Mapping | None") -> None:
        self.order = order
        names = self.order or "W"
        width = self.width = len(names)
        self.outputs: Sequence[int] = range(size - size % width)  # In the order of the wires.
        if mapping is not None:
            from ._mapping import flatten

            self.outputs = flatten(mapping, width, size)
        self.pixels: list[tuple[int, ...]] = []  # Each one's output, or its R, G, B and W.
        self.colors = bytearray(size)  # Each output's place in its pixel's tuple.
        wires = (0,) if width == 1 else tuple(map(names.index, "RGBW"[:width]))
        pixel = [0] * width
        for first in range(0, len(self.outputs), width):
            for color in range(width):
                pixel[color] = self.outputs[first + wires[color]]
                self.colors[pixel[color]] = color
            self.pixels.append(tuple(pixel))

    def mapping(self, count: int) -> "tuple[Pixel, ...]":
        """Return the first ``count`` pixels in the form of the ``mapping`` argument."""
        outputs = tuple(self.outputs)[: count * self.width]
        return outputs if self.width == 1 else _chunks(outputs, self.width)

    def select(self, index: "int | slice") -> "int | range":
        """Return the pixel at an index, counted from the start, or the pixels of a slice."""
        count = len(self.pixels)
        if type(index) is int and -count <= index < count:
            return index % count  # The usual case allocates nothing.
        return select(index, count, "pixel")

    def read(self, levels: bytearray, pixel: int) -> "Pixel":
        """Return a pixel's value."""
        color: tuple[int, ...] = ()
        for output in self.pixels[pixel]:
            color += (levels[output],)
        if self.width > 1:
            return color
        return color * 3 if self.order else color[0]

    def store_slice(self, levels: bytearray, pixels: range, value: "Pixel") -> None:
        """Write the value of a slice to ``levels``. An error may leave a part of it written."""
        count = len(pixels)
        size = max(self.width, 3) if self.order else 1  # The components of a flat colour.
        flat = isinstance(value, _BUFFERS)
        values: Sequence[Pixel]
        try:
            values = bytes(value) if flat else tuple(value)
        except TypeError:
            values = (value,) * count
        if len(values) != count or (flat and self.width > 1):
            if len(values) == count * size:
                values = _chunks(values, size)
            elif size > 1 and type(value) is tuple and len(value) in (3, 4) and is_number(value[0]):
                values = (value,) * count
            else:
                components = f" or {count * size} components" if size > 1 else ""
                raise ValueError(f"This slice takes {count} values{components}, not {len(values)}")
        done = 0
        try:  # The fast path, for three integers from 0 to 255.
            if self.width == 3:
                for pixel in pixels:
                    red, green, blue = values[done]  # type: ignore[misc]
                    if (red | green | blue) >> 8:
                        break
                    first, second, third = self.pixels[pixel]
                    levels[first] = red
                    levels[second] = green
                    levels[third] = blue
                    done += 1
        except (TypeError, ValueError):
            pass
        for number in range(done, count):
            self.store(levels, pixels[number], values[number])

    def store(self, levels: bytearray, pixel: int, value: "Pixel") -> None:
        """Write a value to a pixel's outputs in ``levels``, or raise and write to none."""
        outputs = self.pixels[pixel]
        try:
            if not self.order:
                if not 0 <= value < 256:
                    raise ValueError
                levels[outputs[0]] = int(value)
                return
            white = None
            color = value if type(value) in _USUAL else _plain(value)
            if type(color) is int:
                if color >> 24:
                    raise ValueError
                red = color >> 16
                green = color >> 8 & 0xFF
                blue = color & 0xFF
            else:
                if len(color) == 4:
                    red, green, blue, white = color
                    white = _clamp(white)
                else:
                    red, green, blue = color
                red = _clamp(red)
                green = _clamp(green)
                blue = _clamp(blue)
        except (TypeError, ValueError):
            if self.order:
                expected = "With a pixel_order, a pixel is 0xRRGGBB or 3 or 4 numbers"
            else:
                expected = "Without a pixel_order such as 'RGB', a pixel is a level from 0 to 255"
            raise ValueError(f"{expected}, not {value!r}") from None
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


def wiring_of(size: int, order: "PixelOrder | None", mapping: "Mapping | None") -> Wiring:
    """Return a wiring. Those with no ``mapping`` are shared, since a chain's chips are alike."""
    letters = None if order is None else _spell(order)
    if mapping is not None:
        return Wiring(size, letters, mapping)
    if (size, letters) not in _SHARED:
        _SHARED[size, letters] = Wiring(size, letters, None)
    return _SHARED[size, letters]


def select(index: "int | slice", count: int, name: str) -> "int | range":
    """Return what an index or a slice picks from ``count`` things, or raise."""
    try:
        return range(count)[index]
    except IndexError:
        raise IndexError(f"There is no {name} {index}, because there are only {count}") from None
    except TypeError:
        raise TypeError(f"A {name}'s index is an integer or a slice, not {index!r}") from None


def _chunks(values: "Sequence[int]", size: int) -> "tuple[Pixel, ...]":
    return tuple([values[first : first + size] for first in range(0, len(values), size)])


def _spell(order: "PixelOrder") -> str:
    """Return an order as capital letters. NeoPixel's tuples count R, G, B and W from 0."""
    letters = ""
    if isinstance(order, str):
        letters = order.upper()
    elif isinstance(order, (tuple, list)):
        letters = "".join(["RGBW"[n] if 0 <= as_int(n) < 4 else "?" for n in order])
    if "".join(sorted(letters)) not in ("W", "BGR", "BGRW"):
        raise ValueError(f"pixel_order is None, 'W' or an order of 'RGB' or 'RGBW', not {order!r}")
    return letters


def _plain(color: "Pixel") -> "Pixel":
    """Return an unusual kind of sequence as a tuple, and of integer as an int."""
    try:
        return tuple(color)
    except TypeError:
        return as_int(color)


def _clamp(component: float) -> int:
    return 0 if component < 0 else 255 if component > 255 else int(component)
