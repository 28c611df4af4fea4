# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3218: 18 outputs with 8-bit PWM. It is also sold as SN3218."""

from ._chips.family8 import Chip8
from ._chips.fields import Lacking


class IS31FL3218(Chip8):
    """It has 18 outputs of up to 38 mA.

    Each can be dimmed, but its current has no steps, so ``current_scale`` is 0 or 1. It has no
    ``blanked``. Its datasheet gives no PWM frequency, so ``frequency`` is `None`.
    """

    _NAME = "IS31FL3218"
    ADDRESSES = (0x54,)  # There is no AD pin.

    # Table 1 of the SN3218's datasheet.
    _PWM = (0x01, 0x12)
    _LED_CONTROL = (0x13, 0x15)  # Each has one bit for each of six outputs.
    _UPDATE = 0x16
    _RESET = 0x17
    _GLOBAL_CONTROL = None
    _OUTPUT_FREQUENCY = None

    _CURRENT_STEPS = {1: 1}  # Tables 4 to 6.
    _FULL_CURRENT = 0x3F

    blanked = Lacking("blanked")  # type: ignore[assignment]
    _FREQUENCIES = ()

    _I_MAX_VOLTS = 58.5 * 1.3  # Formula 2.
    _ANSWERS_WITH_SDB_LOW = False


class SN3218(IS31FL3218):
    """This is the IS31FL3218 under the name that the PiGlow and the Display-o-Tron use.

    Its own datasheet allows only 23 mA.
    """

    _NAME = "SN3218"
