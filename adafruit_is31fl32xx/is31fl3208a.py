# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3208A: 18 outputs with the IS31FL3208's registers."""

from .is31fl3208 import IS31FL3208


class IS31FL3208A(IS31FL3208):
    """It has 18 outputs, and is driven in the same way as the IS31FL3208."""

    _NAME = "IS31FL3208A"
