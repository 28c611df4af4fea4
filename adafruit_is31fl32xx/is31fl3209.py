# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3209: 18 outputs with the IS32FL3209's registers."""

from .is32fl3209 import IS32FL3209


class IS31FL3209(IS32FL3209):
    """It has 18 outputs of up to 76 mA, at 23 or 3.45 kHz."""

    _NAME = "IS31FL3209"
    _FREQUENCIES = (23000, 3450)  # From its datasheet's front page,
    _I_MAX_VOLTS = 0.076 * 2000  # which also gives 76 mA at 2 kOhm.
