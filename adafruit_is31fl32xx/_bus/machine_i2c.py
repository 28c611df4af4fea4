# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""MicroPython's ``machine.I2C`` and ``machine.SoftI2C`` in the shape of an ``I2CDevice``."""

from micropython import const

from .threads import in_turn

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import MachineI2C

_EIO = const(5)


class MachineDevice:
    """One address on a bus with no lock of its own.

    Threads take turns on all such buses, because two objects may stand for the same wires.
    """

    def __init__(self, i2c: "MachineI2C", address: int) -> None:
        if not hasattr(i2c, "writeto"):
            raise TypeError(f"i2c must be a busio.I2C or a machine.I2C, not {i2c!r}")
        self._i2c = i2c
        self._address = address
        self._views: dict[int, memoryview] = {}  # The last write from each place in the buffer.

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def write(self, buffer: bytearray, *, start: int, end: int) -> None:
        """Write a part of ``buffer``, which must be the same object each time."""
        view = self._views.get(start)
        if not view or len(view) != end - start:  # Slicing allocates, so the views are kept.
            view = self._views[start] = memoryview(buffer)[start:end]
        # A refused data byte raises nothing here: it shows only in the count of acknowledgements.
        acknowledged = in_turn(MachineDevice._write, self, view)
        if acknowledged is not None and acknowledged < end - start:
            raise OSError(_EIO)

    def write_then_readinto(
        self, register: bytes, data: bytearray, *, in_start: int, in_end: int
    ) -> None:
        in_turn(self._read, register[0], memoryview(data)[in_start:in_end])

    def _write(self, data: memoryview) -> "int | None":
        return self._i2c.writeto(self._address, data)

    def _read(self, register: int, data: memoryview) -> None:
        self._i2c.readfrom_mem_into(self._address, register, data)
