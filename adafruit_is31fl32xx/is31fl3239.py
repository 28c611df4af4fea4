# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3239: 24 outputs with PWM of up to 16 bits."""

from micropython import const

from ._chips.family16 import Chip16

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Spans


class IS31FL3239(Chip16):
    """It has 24 outputs of up to 38 mA.

    From bit 0, the groups of ``clock_phase`` are six groups of four outputs (inferred).
    The groups of ``dc_mode`` are OUT1-8, OUT9-16 and OUT17-24.
    """

    _NAME = "IS31FL3239"
    ADDRESSES = (0x34, 0x35, 0x36, 0x37)  # With AD connected to GND, SCL, SDA and VCC.

    # Tables 2 and 6, low byte first: Table 5 has the two bytes the wrong way round.
    _PWM: "Spans" = ((0x05, 0x0C), (0x11, 0x18), (0x1D, 0x2C), (0x31, 0x38), (0x3D, 0x44))
    _SCALING: "Spans" = ((0x4C, 0x4F), (0x52, 0x55), (0x58, 0x5F), (0x62, 0x65), (0x68, 0x6B))

    _PHASE_GROUPS = 6  # Table 9.
    _DC_GROUPS: "tuple[int, ...]" = (8, 8, 8)  # Table 13.

    _I_MAX_VOLTS = 58.84 * 1.3  # Formula 6.
    _ANSWERS_WITH_SDB_LOW = True
