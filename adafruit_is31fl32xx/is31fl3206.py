# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3206: 12 outputs with 8-bit PWM, which are the IS31FL3208's OUT4 to OUT15."""

from .is31fl3208 import IS31FL3208


class IS31FL3206(IS31FL3208):
    """It has 12 outputs of up to 38 mA, at 24 or 3.6 kHz."""

    _NAME = "IS31FL3206"
    _PWM = (0x04, 0x0F)
    _LED_CONTROL = (0x17, 0x22)
    _FREQUENCIES = (24000, 3600)  # From its datasheet's front page.
