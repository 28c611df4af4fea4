# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic driver of the IS31FL3216."""

from adafruit_register.i2c_struct import UnaryStruct

from . import Chip

_OFF = -1  # Table 6 has no code for no current.


class IS31FL3216(Chip):
    """It has 16 outputs. The tables are the IS31FL3216A's."""

    _NAME = "IS31FL3216"
    ADDRESSES = (0x74, 0x75, 0x76, 0x77)

    _configuration_register = UnaryStruct(0x00, "B")  # Table 3.
    _led_control_register = UnaryStruct(0x01, "<H")  # Tables 4 and 5: a bit for each output.
    _effect_register = UnaryStruct(0x03, "B")  # Table 6: the current of the whole chip.
    _gpio_register = UnaryStruct(0x04, "B")  # Table 7.
    _PWM = range(0x1F, 0x10 - 1, -1)  # Table 13: OUT1 is the last.
    _UPDATE = 0xB0

    _FRAME = ((0x10, 0x1F),)
    _STEPS = {4: 0x00, 3: 0x10, 2: 0x20, 1: 0x30, 0: _OFF}  # Table 6, in quarters of I_LED.
    _WHOLE = 4
    frequencies = _FREQUENCIES = ()  # None is known.

    def _send_step(self, code: int) -> None:
        if code == _OFF:
            self._led_control_register = 0
        else:
            self._effect_register = code
            self._led_control_register = 0xFFFF

    def _wake_chip(self) -> None:
        self._gpio_register = 0  # No output is a GPIO.
        self._configuration_register = 0

    def _stop_chip(self) -> None:
        # There is no reset register, so the frame is cleared by hand, with the chip awake.
        self._led_control_register = 0
        self._configuration_register = 0
        with self.i2c_device as i2c:
            i2c.write(b"\x10" + bytes(16))
            i2c.write(bytes((self._UPDATE, 0)))
        self._configuration_register = 0x80  # SSD.
