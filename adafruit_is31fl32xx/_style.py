# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""How a level becomes a duty: gamma, brightness, colour balance and ``keep_lit``."""

from array import array

from micropython import const

from ._outputs import quantize

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ._curves import Curves

# Marks an entry of a table that is not worked out yet. A real value like it is merely slower.
UNKNOWN = const(0xFEFE)


class Style:
    """One set of options. It never changes: a new option makes a new style."""

    def __init__(
        self,
        brightness: float = 1.0,
        curves: "Curves | None" = None,
        balance: "tuple[float, ...] | None" = None,
        keep_lit: bool = False,
    ) -> None:
        self.brightness = brightness
        self.curves = curves
        self.balance = balance
        self.keep_lit = keep_lit
        self.plain = brightness == 1 and not curves and not balance  # A level is its 8-bit duty.
        self._gains = []  # Of 20 bits, by colour.
        for factor in (balance or ()) + (1, 1, 1, 1):
            gain = brightness * factor * 0x100000
            self._gains.append(int(gain) or int(gain > 0))
        self._tables: dict[int, Sequence[Sequence[int]]] = {}

    def duty(self, color: int, level: int, top: int, fraction: int = 0) -> int:
        """Return the duty, from 0 to 65535, of a level and ``fraction`` 256ths of the next."""
        duty = level * 257 + (fraction * 257 >> 8)
        if self.curves:
            curve = self.curves.by_color[color]
            duty = curve[level]
            if fraction:
                duty += (curve[level + 1] - duty) * fraction >> 8
        gain = self._gains[color]  # It is applied in halves, to stay below 2**30.
        duty = (duty * (gain >> 10) + (duty * (gain & 0x3FF) >> 10) + 0x200) >> 10
        if self.keep_lit and gain and (level or fraction):
            return max(duty, 0xFFFF // top)
        return duty

    def tables(self, top: int) -> "Sequence[Sequence[int]]":
        """Return each colour's PWM values of up to ``top``, by level. `learn` fills them in."""
        tables = self._tables.get(top)
        if not tables:
            if self.plain and top == 0xFF:
                tables = (range(256),) * 4
            elif self.balance or (self.curves and self.curves.differ):
                tables = [_blank() for _ in "RGBW"]
            else:
                tables = (_blank(),) * 4
            self._tables[top] = tables
        return tables

    def learn(self, color: int, level: int, top: int) -> int:
        """Work out an entry of `tables`, and return it."""
        value = quantize(self.duty(color, level, top), top)
        self._tables[top][color][level] = value  # type: ignore[index]
        return value


def _blank() -> "array[int]":
    return array("H", b"\xfe" * 512)
