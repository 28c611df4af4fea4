# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3236: the IS31FL3236A without its frequency register."""

from .is31fl3236a import IS31FL3236A


class IS31FL3236(IS31FL3236A):
    """It has 36 outputs of up to 38 mA, at 3 kHz."""

    _NAME = "IS31FL3236"
    _OUTPUT_FREQUENCY = None
    _FREQUENCIES = (3000,)
    _ANSWERS_WITH_SDB_LOW = False
