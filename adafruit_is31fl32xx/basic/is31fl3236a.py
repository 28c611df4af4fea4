# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3236A."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS31FL3236A(Chip):
    """It has 36 outputs."""

    _NAME = "IS31FL3236A"
    ADDRESSES = (0x3C, 0x3D, 0x3E, 0x3F)

    _shutdown_register = UnaryStruct(0x00, "B")  # Table 3.
    _PWM = range(0x01, 0x24 + 1)  # Table 4.
    _UPDATE = 0x25
    _SCALING = ((0x26, 0x49),)  # Table 5: LED Control.
    _frequency_register = UnaryStruct(0x4B, "B")  # Table 7.
    _reset_register = UnaryStruct(0x4F, "B")

    _FRAME = ((0x01, 0x25),)  # It runs on into the update.
    _STEPS = {12: 0b001, 6: 0b011, 4: 0b101, 3: 0b111, 0: 0}  # Table 5, in 12ths.
    _WHOLE = 12
    _FREQUENCIES = (3000, 22000)  # Table 7, by OFS.
    frequencies = (3000, 22000)
