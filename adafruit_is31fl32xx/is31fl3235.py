# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3235: the IS31FL3235A without its frequency register."""

from .is31fl3235a import IS31FL3235A


class IS31FL3235(IS31FL3235A):
    """It has 28 outputs of up to 38 mA, at 3 kHz."""

    _NAME = "IS31FL3235"
    _OUTPUT_FREQUENCY = None
    _FREQUENCIES = (3000,)
