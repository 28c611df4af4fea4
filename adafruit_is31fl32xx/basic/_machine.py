# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""MicroPython's ``machine.I2C``, in the shape that ``I2CDevice`` needs."""

if False:  # Only a type checker reads these, and a board's compiler leaves them out.
    from ._types import Buffer, MachineI2C


class MachineBus:
    """A bus that has no lock."""

    def __init__(self, i2c: object) -> None:
        if not hasattr(i2c, "writeto"):
            raise TypeError(f"i2c must be a busio.I2C or a machine.I2C, not {i2c!r}")
        self._i2c: MachineI2C = i2c

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def writeto(self, address: int, data: "Buffer", start: int = 0, end: int = 0) -> None:
        if start or 0 < end < len(data):  # A frame is sent whole, so it allocates no slice.
            data = data[start : end or None]
        count = self._i2c.writeto(address, data)
        if count is not None and count < len(data):  # A refused byte raises nothing by itself.
            raise OSError(5)
