# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""MicroPython's ``machine.I2C`` and ``machine.SoftI2C`` in the shape of an ``I2CDevice``."""

from micropython import const

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_EIO = const(5)


class MachineDevice:
    """One address on a MicroPython bus, which has no lock."""

    def __init__(self, i2c: "Any", address: int) -> None:
        if not hasattr(i2c, "writeto"):
            raise TypeError(f"i2c must be a busio.I2C or a machine.I2C, not {i2c!r}")
        self._i2c = i2c
        self._address = address

    def __enter__(self) -> None:
        pass

    def __exit__(self, *exception: object) -> None:
        pass

    def write(self, buffer: bytearray, *, start: int = 0, end: "int | None" = None) -> None:
        """Write ``buffer[start:end]``."""
        data = memoryview(buffer)[start:end]
        # A refused data byte raises nothing here: it shows only in the count of acknowledgements.
        acknowledged = self._i2c.writeto(self._address, data)
        if acknowledged is not None and acknowledged < len(data):
            raise OSError(_EIO)

    def write_then_readinto(self, register: bytes, data: bytearray) -> None:
        """Fill ``data`` from the register ``register[0]`` onwards."""
        self._i2c.readfrom_mem_into(self._address, register[0], data)
