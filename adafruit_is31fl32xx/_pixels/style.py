# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""How a level becomes a duty: gamma, brightness, colour balance and ``keep_lit``."""

from array import array

from micropython import const

from .._numbers import as_float, is_number
from .._outputs.outputs import quantize

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._types import Pixel
    from .gamma_curves import Curves

OPTIONS = ("brightness", "gamma", "color_balance", "keep_lit")

# Marks an entry of a table that is not worked out yet. A real value like it is merely slower.
_UNKNOWN = const(0xFEFE)


class Style:
    """One set of options. It never changes: a new option makes a new style."""

    brightness = 1.0
    gamma: "Curves | None" = None
    color_balance: "tuple[float, ...] | None" = None
    keep_lit = False

    def __init__(
        self, width: int, old: "Style | None" = None, option: str = "", value: object = None
    ) -> None:
        """Make the plain style, or ``old`` with a `checked` value for one of its options."""
        for name in OPTIONS:
            setattr(self, name, value if name == option else getattr(old or self, name))
        self.plain = self.brightness == 1 and not (self.gamma or self.color_balance)
        self._gains = []  # Of 20 bits, by colour.
        for factor in ((self.color_balance or ()) + (1, 1, 1, 1))[:width]:
            gain = self.brightness * factor * 0x100000
            self._gains.append(int(gain) or int(gain > 0))
        self._tables: dict[int, list[Sequence[int]]] = {}

    def duty(self, color: int, level: int, top: int, fraction: int = 0) -> int:
        """Return the duty, from 0 to 65535, of a level and ``fraction`` 256ths of the next."""
        duty = level * 257 + (fraction * 257 >> 8)
        if self.gamma:
            curve = self.gamma.by_color[color]
            duty = curve[level]
            if fraction:
                duty += (curve[level + 1] - duty) * fraction >> 8
        gain = self._gains[color]  # It is applied in halves, to stay below 2**30.
        duty = (duty * (gain >> 10) + (duty * (gain & 0x3FF) >> 10) + 0x200) >> 10
        if self.keep_lit and gain and (level or fraction):
            return max(duty, 0xFFFF // top)
        return duty

    def tables(self, top: int) -> "Sequence[Sequence[int]]":
        """Return each colour's PWM values of up to ``top``, by level. `paint` fills them in."""
        tables = self._tables.get(top)
        if not tables:
            differ = self.color_balance or (self.gamma and self.gamma.differ)
            tables = [range(256) if self.plain and top == 0xFF else array("H", b"\xfe" * 512)]
            while len(tables) < len(self._gains):
                tables.append(array("H", tables[0]) if differ else tables[0])
            self._tables[top] = tables
        return tables

    def paint(
        self,
        duties: "memoryview | array[int]",
        levels: bytearray,
        lanes: "list[bytearray]",
        top: int,
    ) -> None:
        """Turn levels into PWM values. ``lanes`` lists the outputs to do, for each colour."""
        tables = self._tables.get(top) or self.tables(top)
        for color in range(len(lanes)):
            table = tables[color]
            for output in lanes[color]:
                level = levels[output]  # It is read once, since a handler may change it.
                value = table[level]
                if value == _UNKNOWN:
                    value = quantize(self.duty(color, level, top), top)
                    table[level] = value  # type: ignore[index]
                duties[output] = value


def checked(option: str, value: "Pixel", width: int) -> "Pixel":
    """Return a user's value for one of the `OPTIONS` as a style keeps it, or raise."""
    if option == "brightness":
        if not is_number(value):
            raise ValueError(f"brightness must be a number from 0 to 1, not {value!r}")
        return min(max(as_float(value), 0.0), 1.0)
    if option == "keep_lit":
        if value not in (False, True):
            raise ValueError(f"keep_lit must be True or False, not {value!r}")
        return bool(value)
    if value is None:
        return None
    if option == "gamma":
        from .gamma_curves import Curves

        return Curves(value, width > 1)
    from .color_balance import factors

    return factors(value, width)
