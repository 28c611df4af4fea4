# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3239."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip


class IS31FL3239(Chip):
    """It has 24 outputs."""

    _NAME = "IS31FL3239"
    ADDRESSES = (0x34, 0x35, 0x36, 0x37)

    _control_register = UnaryStruct(0x00, "B")  # Table 3.
    _PWM = (  # Table 6: the low bytes.
        b"\x05\x07\x09\x0b\x11\x13\x15\x17\x1d\x1f\x21\x23"
        b"\x25\x27\x29\x2b\x31\x33\x35\x37\x3d\x3f\x41\x43"
    )
    _UPDATE = 0x49
    _SCALING = ((0x4C, 0x4F), (0x52, 0x55), (0x58, 0x5F), (0x62, 0x65), (0x68, 0x6B))
    _gcc_register = UnaryStruct(0x6E, "B")  # Table 8.
    _reset_register = UnaryStruct(0x7F, "B")

    _FRAME = ((0x05, 0x0B), (0x11, 0x17), (0x1D, 0x2B), (0x31, 0x37), (0x3D, 0x43))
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
