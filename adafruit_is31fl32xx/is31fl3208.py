# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3208: 18 outputs with 8-bit PWM."""

from ._chips.family8 import Chip8
from ._chips.fields import OFF_ON, Field, Flag


class IS31FL3208(Chip8):
    """It has 18 outputs of up to 38 mA, at 23 or 3.45 kHz.

    The 3208 and the 3209 have the same addresses and registers, but different current codes.
    Software cannot tell them apart, so check the marking on the chip.
    """

    _NAME = "IS31FL3208"
    ADDRESSES = (0x6C, 0x6D, 0x6E, 0x6F)  # With AD connected to GND, SCL, SDA and VCC.

    # Table 2.
    _PWM = (0x01, 0x12)
    _UPDATE = 0x13
    _LED_CONTROL = (0x14, 0x25)
    _GLOBAL_CONTROL = 0x26  # ``blanked`` names it too. To move it, change both.
    _OUTPUT_FREQUENCY = 0x27  # ``_ofs`` names it too. To move it, change both.
    _RESET = 0x2F

    separate_update = True  # No public driver lets a write run on into this chip's update.

    _CURRENT_STEPS = {0x10: 1, 0x11: 11 / 12, 0x12: 9 / 12, 0x13: 7 / 12}  # Table 5.
    _FULL_CURRENT = 0x10

    blanked = Flag(1, 0x26, 0, "blanked", OFF_ON)  # Table 6: G_EN.

    _ofs = Field(1, 0x27, 0)  # Table 7.
    _FREQUENCIES = (23000, 3450)

    _I_MAX_VOLTS = 58.5 * 1.3  # Formula 2.
    _ANSWERS_WITH_SDB_LOW = False
