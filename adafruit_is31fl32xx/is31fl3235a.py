# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3235A: 28 outputs with 8-bit PWM."""

from .is31fl3236a import IS31FL3236A


class IS31FL3235A(IS31FL3236A):
    """It has 28 outputs of up to 38 mA, at 3 or 22 kHz."""

    _NAME = "IS31FL3235A"
    _PWM = (0x05, 0x20)  # Table 2.
    _LED_CONTROL = (0x2A, 0x45)
    _ANSWERS_WITH_SDB_LOW = False
