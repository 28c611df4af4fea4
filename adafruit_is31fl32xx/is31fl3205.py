# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3205: 12 outputs with PWM of up to 16 bits."""

from ._chips.family16 import Chip16


class IS31FL3205(Chip16):
    """It has 12 outputs of up to 38 mA.

    From bit 0, the groups of ``clock_phase`` are OUT1-3, OUT4-9 and OUT10-12.
    The groups of ``dc_mode`` are OUT1-9 and OUT10-12.
    """

    _NAME = "IS31FL3205"
    ADDRESSES = (0x34, 0x35, 0x36, 0x37)  # With AD connected to GND, SCL, SDA and VCC.

    # Tables 2 and 6. The rest of the map is the family's.
    _PWM = ((0x07, 0x1E),)
    _SCALING = ((0x4D, 0x58),)

    _PHASE_GROUPS = 3  # Table 9.
    _DC_GROUPS = (9, 3)  # Table 13.

    _I_MAX_VOLTS = 76.5 * 1.0  # Formula 6.
    _ANSWERS_WITH_SDB_LOW = True
