# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3205."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS31FL3205(Chip):
    """It has 12 outputs."""

    _NAME = "IS31FL3205"
    ADDRESSES = (0x34, 0x35, 0x36, 0x37)

    _control_register = UnaryStruct(0x00, "B")  # Table 3.
    _PWM = range(0x07, 0x1D + 1, 2)  # Table 6: the low bytes.
    _UPDATE = 0x49
    _SCALING = ((0x4D, 0x58),)
    _gcc_register = UnaryStruct(0x6E, "B")  # Table 8.
    _reset_register = UnaryStruct(0x7F, "B")

    _FRAME = ((0x07, 0x1D),)
    _STEPS = range(256)  # Table 7, in 256ths.
    _WHOLE = 256
    _FREQUENCIES = (62000, 32000, 4000, 2000, 1000, 500, 244, 122)  # Table 4, by OSC.
    frequencies = tuple(sorted(_FREQUENCIES))

    def _send_frequency(self, code: int) -> None:
        self._control_register = code << 4 | 1  # OSC, and SSD to be awake.

    def _wake_chip(self) -> None:
        self._gcc_register = 255

    def _stop_chip(self) -> None:
        self._gcc_register = 0
        self._control_register = 1  # It ignores a reset in shutdown.
        self._reset_register = 0
