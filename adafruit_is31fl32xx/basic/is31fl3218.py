# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3218."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS31FL3218(Chip):
    """It has 18 outputs. The tables are the SN3218's."""

    _NAME = "IS31FL3218"
    ADDRESSES = (0x54,)

    _shutdown_register = UnaryStruct(0x00, "B")  # Table 2.
    _PWM = range(0x01, 0x12 + 1)  # Table 3.
    _SCALING = ((0x13, 0x15),)  # Tables 4 to 6: LED Control.
    _UPDATE = 0x16
    _reset_register = UnaryStruct(0x17, "B")

    _FRAME = ((0x01, 0x12),)
    _STEPS = {1: 0x3F, 0: 0}  # Six outputs on, or off.
    _WHOLE = 1
    frequencies = _FREQUENCIES = ()  # The datasheet gives none.
