# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""MicroPython's ``machine.I2C`` and ``machine.SoftI2C`` in the shape of an ``I2CDevice``."""

from micropython import const

from ._lock import Lock

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import MachineI2C

_EIO = const(5)

# One lock serves all such buses, because two objects may stand for the same wires.
_TURNS = Lock()


class MachineDevice:
    """One address on a bus with no lock of its own. Threads take turns, a transfer at a time."""

    def __init__(self, i2c: "MachineI2C", address: int) -> None:
        if not hasattr(i2c, "writeto"):
            raise TypeError(f"i2c must be a busio.I2C or a machine.I2C, not {i2c!r}")
        self._i2c = i2c
        self._address = address

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def write(self, buffer: bytearray, *, start: int, end: int) -> None:
        # A refused data byte raises nothing here: it shows only in the count of acknowledgements.
        acknowledged = _TURNS.call(self._i2c.writeto, self._address, memoryview(buffer)[start:end])
        if acknowledged is not None and acknowledged < end - start:
            raise OSError(_EIO)

    def write_then_readinto(
        self, register: bytes, data: bytearray, *, in_start: int, in_end: int
    ) -> None:
        part = memoryview(data)[in_start:in_end]
        _TURNS.call(self._i2c.readfrom_mem_into, self._address, register[0], part)
