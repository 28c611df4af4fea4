# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS32FL3209: 18 outputs with 8-bit PWM. It has the IS31FL3208's registers and 13 current steps."""

from .is31fl3208 import IS31FL3208


class IS32FL3209(IS31FL3208):
    """It has 18 outputs, at 29 or 4 kHz.

    Its datasheet gives three figures for the current: with 2000 ohms, 38, 78 or 95 mA. This driver
    works with 95 mA. A real chip may still draw somewhat more than that figure suggests.

    The 3208 and the 3209 have the same addresses and registers, but different current codes.
    Software cannot tell them apart, so check the marking on the chip.
    """

    _NAME = "IS32FL3209"

    _CURRENT_STEPS = {  # Table 5.
        0x30: 1,
        0x31: 23 / 24,
        0x35: 22 / 24,
        0x32: 21 / 24,
        0x36: 20 / 24,
        0x33: 19 / 24,
        0x3A: 18 / 24,
        0x3E: 16 / 24,  # The table also prints this code as 111011.
        0x3F: 14 / 24,
        0x10: 12 / 24,
        0x11: 11 / 24,
        0x12: 9 / 24,
        0x13: 7 / 24,
    }
    _FULL_CURRENT = 0x30
    _FREQUENCIES = (29000, 4000)  # Table 7.
    _I_MAX_VOLTS = 146.5 * 1.3  # Formula 2. The electrical table implies about 120 * 1.3.
