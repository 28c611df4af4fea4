# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS32FL3209: 18 outputs with 8-bit PWM and 13 current steps."""

from adafruit_register.register_bits import RWBits

from ._family8 import Chip8


class IS32FL3209(Chip8):
    """18 outputs of up to 78 mA, at 29 or 4 kHz.

    The 3208 and the 3209 share their addresses and registers, but not their current codes, and
    software cannot tell them apart: check the marking on the chip.

    Its datasheet disagrees with itself on the current: figures in mA here are the higher ones.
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

    _FREQUENCIES = (29000, 4000)  # Table 7.
    _CURRENT_STEPS = {  # Table 5.
        0x30: 1,
        0x31: 23 / 24,
        0x35: 22 / 24,
        0x32: 21 / 24,
        0x36: 20 / 24,
        0x33: 19 / 24,
        0x3A: 18 / 24,
        0x3E: 16 / 24,  # The table also prints this code as 111011.
        0x3F: 14 / 24,
        0x10: 12 / 24,
        0x11: 11 / 24,
        0x12: 9 / 24,
        0x13: 7 / 24,
    }
    _FULL_SCALE = 0x30
    _I_MAX_VOLTS = 146.5 * 1.3  # Formula 2. The electrical table implies about 120 * 1.3.
    _ANSWERS_WITH_SDB_LOW = False
