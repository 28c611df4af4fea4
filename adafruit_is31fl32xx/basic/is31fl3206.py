# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3206."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS31FL3206(Chip):
    """It has 12 outputs. The tables are the IS31FL3208's."""

    _NAME = "IS31FL3206"
    ADDRESSES = (0x6C, 0x6D, 0x6E, 0x6F)

    _shutdown_register = UnaryStruct(0x00, "B")  # Table 3.
    _PWM = range(0x04, 0x0F + 1)  # Table 4.
    _UPDATE = 0x13
    _SCALING = ((0x17, 0x22),)  # Table 5: LED Control.
    _frequency_register = UnaryStruct(0x27, "B")  # Table 7.
    _reset_register = UnaryStruct(0x2F, "B")

    _FRAME = ((0x04, 0x0F),)
    _STEPS = {12: 0x10, 11: 0x11, 9: 0x12, 7: 0x13, 0: 0}  # Table 5, in 12ths.
    _WHOLE = 12
    _FREQUENCIES = (24000, 3600)  # Table 7, by OFS.
    frequencies = (3600, 24000)
