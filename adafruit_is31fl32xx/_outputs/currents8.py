# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The currents of the 8-bit parts, which have a few steps each."""

from micropython import const

from .currents import Currents

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .outputs8 import Outputs8

_STEPS = const(24)  # Every step of every part is a whole number of 24ths.
_FULL_WEIGHT = const(256 * _STEPS)  # Formula 1: a duty is in 256ths.


class Currents8(Currents):
    """``steps`` gives the scale of each LED Control code. Any other code is off."""

    _WEIGHT_OF_I_MAX = _STEPS
    _outputs: "Outputs8"

    def __init__(
        self, outputs: "Outputs8", i_max: "float | None", steps: "dict[int, float]"
    ) -> None:
        super().__init__(outputs, i_max)
        self.lowest = min(steps.values())
        self._steps = steps

    def frame(self) -> float:
        duties, weights = self._outputs.duties, self.weights()
        if min(weights) == max(weights):
            total = sum(duties) * weights[0]
        else:
            total = 0
            for output in range(len(duties)):
                total += duties[output] * weights[output]
        return total * self.i_max() / _FULL_WEIGHT

    def dim(self, factor: int) -> float:
        duties, weights = self._outputs.duties, self.weights()
        total = 0
        for output in range(len(duties)):
            duty = duties[output] = duties[output] * factor >> 20
            total += duty * weights[output]
        return total * self.i_max() / _FULL_WEIGHT

    def estimate(self) -> float:
        return self.frame() * (self._is_awake() and not self._outputs.is_blanked())

    def require_dimmable(self) -> None:
        pass

    def _code_below(self, scale: float) -> int:
        best = 0
        for code, step in self._steps.items():
            if self._scale_of(best) < step <= scale:
                best = code
        return best

    def _scale_of(self, code: int) -> float:
        return float(self._steps.get(code, 0))

    def _field(self, output: int) -> "tuple[int, int, int]":
        first, last = self._outputs.scaling[0]
        # Outputs that share a register have a bit each.
        sharing = len(self._outputs.duties) // (last + 1 - first)
        return first + output // sharing, output % sharing, 0xFF if sharing == 1 else 1
