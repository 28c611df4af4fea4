# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3246."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS31FL3246(Chip):
    """It has 36 outputs. Its registers are taken from other drivers, not from a datasheet."""

    _NAME = "IS31FL3246"
    ADDRESSES = (0x30, 0x31, 0x32, 0x33)

    _control_register = UnaryStruct(0x00, "B")
    _PWM = range(0x01, 0x47 + 1, 2)  # The fast PWM. Each is followed by its output's mode.
    _UPDATE = 0x6D
    _SCALING = ((0x6E, 0x70),)  # Each serves every third output.
    _reset_register = UnaryStruct(0x7F, "B")

    _FRAME = ((0x01, 0x48),)
    _STEPS = range(256)  # In 256ths.
    _WHOLE = 256
    frequencies = _FREQUENCIES = (32000, 64000, 128000)

    def _send_frequency(self, code: int) -> None:
        self._control_register = code << 4 | 1  # D0 is set to be awake.

    def _wake_chip(self) -> None:
        for register in self._PWM:
            self._frame[register + 1] = 0x04  # The mode that uses the fast PWM alone.

    def _stop_chip(self) -> None:
        self._send_step(0)
        self._control_register = 1  # It may ignore a reset in shutdown.
        self._reset_register = 0
