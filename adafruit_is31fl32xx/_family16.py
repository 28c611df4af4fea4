# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What the readable 16-bit parts share. Their update latches duties; currents act at once.

They are all cut from one 36-channel register map. Its fields are in ``_fields16``, which loads
with the first setting.
"""

from adafruit_register.register_bits import RWBits

from . import _load
from ._chip import Chip, Setting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Chip16(Chip):
    """A 16-bit part, with fault detection, a temperature flag and settings against EMI."""

    # A chip's module also gives these, and the fields _ps and _dcpwm.
    _PHASE_GROUPS: int
    _DC_GROUPS: "tuple[int, ...]"  # The number of outputs under each DCPWM bit.

    _UPDATE = 0x49  # Table 2.
    _GLOBAL_CONTROL = 0x6E
    _RESET = 0x7F

    _ssd = RWBits(1, 0x00, 0)  # Table 3.

    _PWM_BYTES = 2
    _DARK_AND_LIT = (0x00, 0xFF)
    _FULL_SCALE = 0xFF  # Table 7.
    _CURRENT_STEPS = None

    phase_delay = Setting("phase_delay")
    """Whether the groups of outputs switch on one after another, to ease the supply (PDE)."""

    spread_spectrum = Setting("spread_spectrum")
    """Whether the PWM clock is spread, to lower EMI (SSP)."""

    spread_range = Setting("spread_range")
    """How far the clock is spread: 5, 15, 24 or 34 percent each way (RNG)."""

    spread_cycle = Setting("spread_cycle")
    """The period of the spreading: 1980, 1200, 820 or 660 microseconds (CLT)."""

    thermal_threshold = Setting("thermal_threshold")
    """Where the flag rises and the roll-off starts: 140, 120, 100 or 90 degrees Celsius (TS)."""

    thermal_rolloff = Setting("thermal_rolloff")
    """The current that is left above the threshold: 100, 75, 55 or 30 percent (TROF)."""

    blanked = Setting("blanked")

    @property
    def global_current(self) -> "Any":
        """A factor of 0-1 on every output's current, rounded down to 256ths (GCC)."""
        return _load("_settings").get(self, "gcc") / 256

    @global_current.setter
    def global_current(self, value: float) -> None:
        _load("_settings").set_global_current(self, value)

    @property
    def clock_phase(self) -> "Any":
        """A mask of the groups of outputs whose PWM is shifted by 180 degrees (PS)."""
        return _load("_settings").get(self, "_ps")

    @clock_phase.setter
    def clock_phase(self, value: int) -> None:
        _load("_settings").set_clock_phase(self, value)

    @property
    def dc_mode(self) -> "Any":
        """A mask of the groups of outputs that are fully on, whatever their duty (DCPWM)."""
        return _load("_settings").get(self, "_dcpwm")

    @dc_mode.setter
    def dc_mode(self, value: int) -> None:
        _load("_settings").set_dc_mode(self, value)

    @property
    def over_temperature(self) -> "Any":
        """Whether the die is above `thermal_threshold`, read from the chip now (T_Flag)."""
        return _load("_diagnosis").over_temperature(self)

    def find_open(self) -> "Any":
        """Return a sorted tuple of the indexes of the channels with no LED or a broken one.

        This works asleep too. The LEDs glow faintly for a moment, and then all is as it was.
        """
        return _load("_diagnosis").find(self, 0b11)  # OSDE, Table 10.

    def find_shorted(self) -> "Any":
        """Return the indexes of the channels whose LED is shorted, as `find_open` does."""
        return _load("_diagnosis").find(self, 0b10)
