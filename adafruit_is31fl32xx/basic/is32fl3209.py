# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS32FL3209."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS32FL3209(Chip):
    """It has 18 outputs."""

    _NAME = "IS32FL3209"
    ADDRESSES = (0x6C, 0x6D, 0x6E, 0x6F)

    _shutdown_register = UnaryStruct(0x00, "B")  # Table 3.
    _PWM = range(0x01, 0x12 + 1)  # Table 4.
    _UPDATE = 0x13
    _SCALING = ((0x14, 0x25),)  # Table 5: LED Control.
    _frequency_register = UnaryStruct(0x27, "B")  # Table 7.
    _reset_register = UnaryStruct(0x2F, "B")

    _FRAME = ((0x01, 0x12),)  # A write that runs on into the update is untried on these chips.
    _STEPS = {  # Table 5, in 24ths.
        24: 0x30, 23: 0x31, 22: 0x35, 21: 0x32, 20: 0x36, 19: 0x33, 18: 0x3A,
        16: 0x3E, 14: 0x3F, 12: 0x10, 11: 0x11, 9: 0x12, 7: 0x13, 0: 0,
    }  # fmt: skip
    _WHOLE = 24
    _FREQUENCIES = (29000, 4000)  # Table 7, by OFS.
    frequencies = (4000, 29000)
