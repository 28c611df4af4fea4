# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""SN3218: another name for the IS31FL3218."""

from .is31fl3218 import SN3218

__all__ = ("SN3218",)
