# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""IS31FL3236A: 36 outputs with 8-bit PWM."""

from ._chips.family8 import Chip8
from ._chips.fields import OFF_ON, Field, Flag


class IS31FL3236A(Chip8):
    """It has 36 outputs of up to 38 mA, at 3 or 22 kHz."""

    _NAME = "IS31FL3236A"
    ADDRESSES = (0x3C, 0x3D, 0x3E, 0x3F)  # With AD connected to GND, SCL, SDA and VCC.

    # Table 2.
    _PWM = (0x01, 0x24)
    _UPDATE = 0x25
    _LED_CONTROL = (0x26, 0x49)
    _GLOBAL_CONTROL = 0x4A  # ``blanked`` names it too. To move it, change both.
    _OUTPUT_FREQUENCY: "int | None" = 0x4B  # ``_ofs`` names it too. To move it, change both.
    _RESET = 0x4F

    _CURRENT_STEPS = {0b001: 1, 0b011: 1 / 2, 0b101: 1 / 3, 0b111: 1 / 4}  # Table 5: SL, OUT.
    _FULL_CURRENT = 0b001

    blanked = Flag(1, 0x4A, 0, "blanked", OFF_ON)  # Table 6: G_EN.

    _ofs = Field(1, 0x4B, 0)  # Table 7.
    _FREQUENCIES: "tuple[int, ...]" = (3000, 22000)

    _I_MAX_VOLTS = 58.5 * 1.3  # Formula 2.
    _ANSWERS_WITH_SDB_LOW = True
