# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3237: 36 outputs with PWM of up to 16 bits."""

from adafruit_register.register_bits import RWBits

from ._family16 import Chip16


class IS31FL3237(Chip16):
    """36 outputs of up to 38 mA.

    From bit 0, the groups of ``clock_phase`` are six of six outputs each (inferred).
    Those of ``dc_mode`` are OUT1-12, OUT13-24 and OUT25-36 (inferred).
    """

    #: With AD tied to GND, SCL, SDA and VCC.
    ADDRESSES = (0x34, 0x35, 0x36, 0x37)

    # The whole map of which the IS31FL3239 is a subset. The tables cited are that part's.
    _PWM = ((0x01, 0x48),)
    _SCALING = ((0x4A, 0x6D),)

    _PHASE_GROUPS = 6
    _ps = RWBits(_PHASE_GROUPS, 0x70, 0)  # Table 9.
    _DC_GROUPS = (12, 12, 12)
    _dcpwm = RWBits(len(_DC_GROUPS), 0x78, 5)  # Table 13.

    _I_MAX_VOLTS = 58.84 * 1.3  # Inferred: Formula 6.
    _ANSWERS_WITH_SDB_LOW = False
