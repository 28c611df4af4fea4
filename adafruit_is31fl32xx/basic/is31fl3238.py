# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3238."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS31FL3238(Chip):
    """It has 18 outputs, each of two halves. The tables are the IS31FL3239's."""

    _NAME = "IS31FL3238"
    ADDRESSES = (0x34, 0x35, 0x36, 0x37)

    _control_register = UnaryStruct(0x00, "B")  # Table 3.
    _PWM = range(0x01, 0x45 + 1, 4)  # The low byte of each first half.
    _UPDATE = 0x49
    _SCALING = ((0x4A, 0x6D),)
    _gcc_register = UnaryStruct(0x6E, "B")  # Table 8.
    _reset_register = UnaryStruct(0x7F, "B")

    _FRAME = ((0x01, 0x49),)  # It runs on into the update.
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

    def _put_duties(self, buffer: bytearray) -> None:
        super()._put_duties(buffer)
        for register in self._PWM:
            buffer[register + 2] = buffer[register]  # The second half.
