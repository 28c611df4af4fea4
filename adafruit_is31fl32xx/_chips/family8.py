# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The settings of the write-only 8-bit parts."""

from micropython import const

from .._outputs.outputs8 import Outputs8
from .chip import Chip
from .fields import Lacking

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._bus.image import RegisterImage
    from .._outputs.currents8 import Currents8
    from .fields import Field, Flag


class Chip8(Chip):
    """An 8-bit chip. It cannot be read, so every value here comes from the driver's own record."""

    # A chip's module also gives these. A run of registers is (first, last).
    _PWM: "tuple[int, int]"
    _UPDATE: int
    _LED_CONTROL: "tuple[int, int]"
    _GLOBAL_CONTROL: "int | None"
    _OUTPUT_FREQUENCY: "int | None"
    _FREQUENCIES: "tuple[int, ...]"  # By OFS.
    _CURRENT_STEPS: "dict[int, float]"  # Fractions of I_MAX, by LED Control code.
    _FULL_CURRENT: int  # An LED Control register at the greatest current.
    _ofs: "Field"

    _outputs: Outputs8

    blanked: "Flag"
    """`True` turns all the outputs off and leaves the chip awake (G_EN). The 3218 lacks this."""

    if not TYPE_CHECKING:  # A type checker reports these as missing by itself.
        global_current = phase_delay = clock_phase = dc_mode = Lacking(
            "global_current, phase_delay, clock_phase, dc_mode, spread_spectrum, spread_range, "
            "spread_cycle, thermal_threshold or thermal_rolloff"
        )
        spread_spectrum = spread_range = spread_cycle = global_current
        thermal_threshold = thermal_rolloff = global_current

    @property
    def frequencies(self) -> "tuple[int, ...]":
        """The PWM frequencies that the chip has, in Hz."""
        self._outputs.require_open()
        return tuple(sorted(self._FREQUENCIES))

    @property
    def frequency(self) -> "int | None":
        """The PWM frequency in Hz. A number within 10% of one of `frequencies` picks that one."""
        if not self.frequencies:
            return None
        return self._FREQUENCIES[self._ofs if self._OUTPUT_FREQUENCY else 0]

    @frequency.setter
    def frequency(self, value: float) -> None:
        if not self.frequencies:
            raise ValueError(f"The {self._NAME} has no frequency setting")
        code = self._frequency_code(value, self._FREQUENCIES)
        if self._OUTPUT_FREQUENCY:
            self._ofs = code

    @property
    def resolution(self) -> int:
        """The PWM resolution in bits, which is always 8."""
        self._outputs.require_open()
        return 8

    @resolution.setter
    def resolution(self, value: int) -> None:
        self._code("resolution", value, (8,))

    def _new_outputs(self, image: "RegisterImage") -> Outputs8:
        return Outputs8(
            self._NAME,
            image,
            self._PWM,
            self._LED_CONTROL,
            self._UPDATE,
            self._GLOBAL_CONTROL,
            self._OUTPUT_FREQUENCY,
            self._FULL_CURRENT,
            self._new_currents,
        )

    def _new_currents(self) -> "Currents8":
        from .._outputs.currents8 import Currents8

        return Currents8(self._outputs, self._i_max, self._CURRENT_STEPS)
