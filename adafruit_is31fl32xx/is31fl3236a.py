# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3236A: 36 outputs with 8-bit PWM."""

from adafruit_register.register_bits import RWBits

from ._family8 import Chip8


class IS31FL3236A(Chip8):
    """36 outputs of up to 38 mA, at 3 or 22 kHz."""

    #: With AD tied to GND, SCL, SDA and VCC.
    ADDRESSES = (0x3C, 0x3D, 0x3E, 0x3F)

    # Table 2.
    _PWM = ((0x01, 0x24),)
    _UPDATE = 0x25
    _SCALING = ((0x26, 0x49),)  # LED Control.
    _GLOBAL_CONTROL = 0x4A
    _OUTPUT_FREQUENCY = 0x4B
    _RESET = 0x4F

    _ssd = RWBits(1, 0x00, 0)  # Table 3.
    _g_en = RWBits(1, _GLOBAL_CONTROL, 0)  # Table 6.
    _ofs = RWBits(1, _OUTPUT_FREQUENCY, 0)  # Table 7.

    _FREQUENCIES = (3000, 22000)  # Table 7.
    _CURRENT_STEPS = {0b001: 1, 0b011: 1 / 2, 0b101: 1 / 3, 0b111: 1 / 4}  # Table 5: SL, OUT.
    _FULL_SCALE = 0b001
    _I_MAX_VOLTS = 58.5 * 1.3  # Formula 2.
    _ANSWERS_WITH_SDB_LOW = True
