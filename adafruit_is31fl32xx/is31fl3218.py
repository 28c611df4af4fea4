# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3218, also sold as SN3218: 18 outputs with 8-bit PWM."""

from adafruit_register.register_bits import RWBits

from ._family8 import Chip8


class IS31FL3218(Chip8):
    """18 outputs of up to 23 mA. Each is on or off, so ``current_scale`` is 0 or 1.

    It has no ``blanked``. Its datasheet gives no PWM frequency, so ``frequency`` is `None`.
    """

    #: There is no AD pin.
    ADDRESSES = (0x54,)

    # Table 1 of the SN3218's datasheet.
    _PWM = ((0x01, 0x12),)
    _SCALING = ((0x13, 0x15),)  # LED Control: six outputs a register, a bit each.
    _UPDATE = 0x16
    _RESET = 0x17
    _GLOBAL_CONTROL = None
    _OUTPUT_FREQUENCY = None

    _ssd = RWBits(1, 0x00, 0)  # Table 2.

    _FREQUENCIES = ()
    _CURRENT_STEPS = {1: 1}  # Tables 4 to 6.
    _FULL_SCALE = 0x3F
    _I_MAX_VOLTS = 58.5 * 1.3  # Formula 2.
    _ANSWERS_WITH_SDB_LOW = False


class SN3218(IS31FL3218):
    """The same chip under the name that the PiGlow and the Display-o-Tron use."""
