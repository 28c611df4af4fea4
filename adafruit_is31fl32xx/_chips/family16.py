# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The settings of the readable 16-bit parts. Their datasheets number the tables alike."""

from micropython import const

from .._numbers import as_int
from .._outputs.outputs16 import Outputs16
from .chip import Chip
from .fields import OFF_ON, Field, Flag, Lacking

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._bus.image import RegisterImage
    from .._outputs.currents16 import Currents16
    from .._types import Spans

_RESOLUTIONS = (8, 10, 12, 16)  # Table 3, by PMS.
_FREQUENCIES = (  # Table 4, by PMS and then by OSC. The slower oscillators are not allowed.
    (62000, 32000, 4000, 2000, 1000, 500, 244, 122),
    (16000, 8000, 1000, 500, 244, 122),
    (4000, 2000, 244, 122),
    (244, 122),
)
_DETECT_SHORTED = const(0b10)  # Table 10: OSDE.
_DETECT_OPEN = const(0b11)
_TEMPERATURE = const(0x77)  # Table 12.
_T_FLAG = const(0x10)


class Chip16(Chip):
    """A 16-bit chip. It can also find broken LEDs, watch its temperature and lower its noise."""

    # A chip's module also gives these.
    _PWM: "Spans"
    _SCALING: "Spans"
    _PHASE_GROUPS: int  # The number of PS bits.
    _DC_GROUPS: "tuple[int, ...]"  # The number of outputs under each DCPWM bit.

    _RESET = 0x7F  # Table 2.
    _outputs: Outputs16

    if not TYPE_CHECKING:  # A type checker reports it as missing by itself.
        blanked = Lacking("blanked")

    # Table 3: the Control register.
    _pms = Field(2, 0x00, 1)
    _osc = Field(3, 0x00, 4)
    _osc_and_pms = Field(6, 0x00, 1)  # One is not valid without the other.

    @property
    def resolution(self) -> int:
        """The PWM resolution in bits: 8, 10, 12 or 16.

        A change keeps the light, and shows any pixels that are waiting. It also changes
        `frequency`, so set the resolution first. The chip keeps its oscillator if the datasheet
        allows that, and otherwise takes the slowest one that it does allow.
        """
        return _RESOLUTIONS[self._pms]

    @resolution.setter
    def resolution(self, value: int) -> None:
        pms = self._code("resolution", value, _RESOLUTIONS)
        if pms != self._pms:
            osc = min(self._osc, len(_FREQUENCIES[pms]) - 1)
            self._osc_and_pms = osc << 3 | pms

    @property
    def frequencies(self) -> "tuple[int, ...]":
        """The PWM frequencies that the chip has at its present resolution, in Hz."""
        return tuple(sorted(_FREQUENCIES[self._pms]))

    @property
    def frequency(self) -> int:
        """The PWM frequency in Hz. A number within 10% of one of `frequencies` picks that one."""
        return _FREQUENCIES[self._pms][self._osc]

    @frequency.setter
    def frequency(self, value: float) -> None:
        self._osc = self._frequency_code(value, _FREQUENCIES[self._pms])

    # Table 8: Global Current Control.
    _gcc = Field(8, 0x6E, 0)

    @property
    def global_current(self) -> float:
        """A factor from 0 to 1 on every output's current. It is rounded down to 256ths (GCC).

        A value above 0 but below 1/256 raises `ValueError`.
        """
        return self._gcc / 256

    @global_current.setter
    def global_current(self, value: float) -> None:
        self._gcc = self._outputs.currents().code("global_current", value)

    # Table 9: Phase Delay and Clock Phase.
    _ps = Field(6, 0x70, 0)

    phase_delay = Flag(1, 0x70, 7, "phase_delay", OFF_ON)
    """With `True`, the groups of outputs switch on in turn, which eases the supply (PDE)."""

    @property
    def clock_phase(self) -> int:
        """The groups of outputs whose PWM is shifted by 180 degrees, as one bit each (PS)."""
        return self._ps

    @clock_phase.setter
    def clock_phase(self, value: int) -> None:
        self._ps = self._mask("clock_phase", value, self._PHASE_GROUPS)

    # Tables 10 and 11: open and short detection.

    def find_open(self) -> "tuple[int, ...]":
        """Return the indexes of the channels that have no LED or a broken one, in order.

        This also works while the chip is asleep. The LEDs glow faintly for a moment, and then
        everything is as it was.
        """
        return self._detect(_DETECT_OPEN)

    def find_shorted(self) -> "tuple[int, ...]":
        """Return the indexes of the channels whose LED is shorted. It works like `find_open`."""
        return self._detect(_DETECT_SHORTED)

    # Table 12: the temperature sensor.
    thermal_threshold = Field(2, 0x77, 0, "thermal_threshold", (140, 120, 100, 90))
    """The temperature that counts as too hot: 140, 120, 100 or 90 degrees Celsius (TS)."""

    thermal_rolloff = Field(2, 0x77, 6, "thermal_rolloff", (100, 75, 55, 30))
    """The current that is left while the chip is too hot: 100, 75, 55 or 30 percent (TROF)."""

    @property
    def over_temperature(self) -> bool:
        """Whether the chip is hotter than `thermal_threshold`. This asks the chip (T_Flag)."""
        from .._bus.read_registers import read

        image = self._outputs.image
        # The table asks for a write before each read.
        self._outputs.call(image.poke, _TEMPERATURE, image.values[_TEMPERATURE])
        return bool(read(image, _TEMPERATURE, _TEMPERATURE)[0] & _T_FLAG)

    # Table 13: spread spectrum and DC mode.
    spread_cycle = Field(2, 0x78, 0, "spread_cycle", (1980, 1200, 820, 660))
    """The period of the spreading: 1980, 1200, 820 or 660 microseconds (CLT)."""

    spread_range = Field(2, 0x78, 2, "spread_range", (5, 15, 24, 34))
    """How far the clock is spread: 5, 15, 24 or 34 percent each way (RNG)."""

    spread_spectrum = Flag(1, 0x78, 4, "spread_spectrum", OFF_ON)
    """With `True`, the PWM clock varies a little, which lowers radio interference (SSP)."""

    _dcpwm = Field(3, 0x78, 5)

    @property
    def dc_mode(self) -> int:
        """The groups of outputs that are fully on whatever their duty, as one bit each (DCPWM)."""
        return self._dcpwm

    @dc_mode.setter
    def dc_mode(self, value: int) -> None:
        mask = self._mask("dc_mode", value, len(self._DC_GROUPS))
        if mask and self._outputs.meter:
            raise ValueError("dc_mode ignores duties, so it cannot be combined with current_limit")
        self._dcpwm = mask

    def _mask(self, name: str, value: int, bits: int) -> int:
        self._outputs.require_open()
        mask, top = as_int(value), (1 << bits) - 1
        if not 0 <= mask <= top:
            raise ValueError(
                f"{name} must be a mask from 0 to {top} on the {self._NAME}, not {value!r}"
            )
        return mask

    def _detect(self, osde: int) -> "tuple[int, ...]":
        from .diagnosis import Detection

        return Detection(self._outputs, self.frequency, osde).run()

    def _new_outputs(self, image: "RegisterImage") -> Outputs16:
        masks = (1 << self._PHASE_GROUPS) - 1, (1 << len(self._DC_GROUPS)) - 1
        return Outputs16(self._NAME, image, self._PWM, self._SCALING, masks, self._new_currents)

    def _new_currents(self) -> "Currents16":
        from .._outputs.currents16 import Currents16

        return Currents16(self._outputs, self._i_max, self._DC_GROUPS)
