# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3237: 36 outputs with PWM of up to 16 bits."""

from .is31fl3239 import IS31FL3239


class IS31FL3237(IS31FL3239):
    """It has 36 outputs of up to 38 mA.

    From bit 0, the groups of ``clock_phase`` are six groups of six outputs (inferred).
    The groups of ``dc_mode`` are OUT1-12, OUT13-24 and OUT25-36 (inferred).
    """

    _NAME = "IS31FL3237"
    _PWM = ((0x01, 0x48),)  # The whole map, of which the IS31FL3239 has a part.
    _SCALING = ((0x4A, 0x6D),)
    _DC_GROUPS = (12, 12, 12)
