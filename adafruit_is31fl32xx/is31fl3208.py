# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3208: 18 outputs with 8-bit PWM."""

from adafruit_register.register_bits import RWBits

from ._family8 import Chip8


class IS31FL3208(Chip8):
    """18 outputs of up to 38 mA, at 23 or 3.45 kHz.

    The 3208 and the 3209 share their addresses and registers, but not their current codes, and
    software cannot tell them apart: check the marking on the chip.
    """

    #: With AD tied to GND, SCL, SDA and VCC.
    ADDRESSES = (0x6C, 0x6D, 0x6E, 0x6F)

    # Table 2.
    _PWM = ((0x01, 0x12),)
    _UPDATE = 0x13
    _SCALING = ((0x14, 0x25),)  # LED Control.
    _GLOBAL_CONTROL = 0x26
    _OUTPUT_FREQUENCY = 0x27
    _RESET = 0x2F

    _ssd = RWBits(1, 0x00, 0)  # Table 3.
    _g_en = RWBits(1, _GLOBAL_CONTROL, 0)  # Table 6.
    _ofs = RWBits(1, _OUTPUT_FREQUENCY, 0)  # Table 7.

    _FREQUENCIES = (23000, 3450)  # Table 7.
    _CURRENT_STEPS = {0x10: 1, 0x11: 11 / 12, 0x12: 9 / 12, 0x13: 7 / 12}  # Table 5.
    _FULL_SCALE = 0x10
    _I_MAX_VOLTS = 58.5 * 1.3  # Formula 2.
    _ANSWERS_WITH_SDB_LOW = False
