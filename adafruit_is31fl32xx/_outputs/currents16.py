# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The currents of the 16-bit parts, which are 256ths of a global current (Tables 7 and 8)."""

from micropython import const

from .currents import Currents

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .outputs16 import Outputs16

_GCC = const(0x6E)
_SPREAD = const(0x78)  # Table 13: DCPWM is in D7:D5.


class Currents16(Currents):
    """``dc_groups`` gives the number of outputs under each DCPWM bit."""

    lowest = 1 / 256
    _WEIGHT_OF_I_MAX = 256
    _outputs: "Outputs16"

    def __init__(
        self, outputs: "Outputs16", i_max: "float | None", dc_groups: "tuple[int, ...]"
    ) -> None:
        super().__init__(outputs, i_max)
        self._dc_groups = dc_groups

    def frame(self) -> float:
        values, registers = self._outputs.image.values, self._outputs.registers
        weights, top = self.weights(), self._outputs.top()
        dcpwm = values[_SPREAD] >> 5
        total = first = 0
        for size in self._dc_groups:
            for output in range(first, first + size):
                register = registers[output]
                duty = (
                    top + 1 if dcpwm & 1 else (values[register + 1] << 8 | values[register]) & top
                )
                total += duty * weights[output]
            first += size
            dcpwm >>= 1
        return total / (top + 1) * values[_GCC] * self.i_max() / 0x10000  # Formulas 1 and 2.

    def dim(self, factor: int) -> float:
        outputs = self._outputs
        values, top = outputs.image.values, outputs.top()
        for register in outputs.registers:
            duty = (values[register + 1] << 8 | values[register]) & top
            # The factor is applied in halves, to stay below 2**30.
            duty = (duty * (factor >> 10) + (duty * (factor & 0x3FF) >> 10)) >> 10
            values[register] = duty & 0xFF
            if top > 0xFF:
                values[register + 1] = duty >> 8
        return self.frame()

    def estimate(self) -> float:
        return self.frame() * self._is_awake()

    def require_dimmable(self) -> None:
        if self._outputs.image.values[_SPREAD] >> 5:
            raise ValueError("dc_mode ignores duties, so it cannot be combined with current_limit")

    def _code_below(self, scale: float) -> int:
        return min(int(scale * 256), 255)

    def _scale_of(self, code: int) -> float:
        return code / 256

    def _field(self, output: int) -> "tuple[int, int, int]":
        return self._outputs.scaling_register(output), 0, 0xFF
