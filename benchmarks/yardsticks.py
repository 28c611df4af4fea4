# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The least that a driver could do: store the pixels, and send one burst and an update."""

import sys

from adafruit_bus_device.i2c_device import I2CDevice
from null_bus import NullBus


class Bare:
    """MicroPython's yardstick. It checks nothing, and allocates nothing."""

    def __init__(self, chips: int) -> None:
        self._devices = [I2CDevice(NullBus(), 0x3C, probe=False) for _ in range(chips)]
        self._buffer = bytearray(1 + 36 * chips)

    def __setitem__(self, index: int, color: "tuple[int, int, int]") -> None:
        buffer = self._buffer
        first = 1 + 3 * index
        buffer[first], buffer[first + 1], buffer[first + 2] = color

    def show(self) -> None:
        for device in self._devices:
            with device:
                device.write(self._buffer, end=37)
                device.write(b"\x25\0")


Yardstick = Bare

if sys.implementation.name == "circuitpython":
    from adafruit_pixelbuf import PixelBuf

    class BuiltIn(PixelBuf):
        """CircuitPython's yardstick, which sets its pixels in C."""

        def __init__(self, chips: int) -> None:
            super().__init__(12 * chips, byteorder="RGB", header=bytearray(b"\1"))
            self._devices = [I2CDevice(NullBus(), 0x3C, probe=False) for _ in range(chips)]

        def _transmit(self, buffer: bytearray) -> None:
            for device in self._devices:
                with device:
                    device.write(buffer, end=37)
                    device.write(b"\x25\0")

    Yardstick = BuiltIn
