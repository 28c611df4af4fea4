# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""One address on any kind of I2C bus: its lock, its errors and the length of its reads.

A bus's lock is a flag with no owner, and Ctrl-C can strike between any two lines. ``with device:``
then leaves it set for ever, so this module takes the lock itself and keeps track of it.
"""

import time

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import I2C, LockableI2C

_EIO = const(5)
_LONGEST_READ = const(32)  # Some USB adapters fail on long reads.
_BUS_ERRORS = (OSError, RuntimeError)  # Blinka's u2if and adafruit_bitbangio raise the second.

# What is known of the lock. The first two are what try_lock() returns.
_NOT_OURS = const(0)
_OURS = const(1)
_UNSURE = const(2)  # It is changing hands, so an interrupt may leave it either way.
_DISPUTED = const(3)  # The same, but someone else had it a moment ago.

_IN_DISPUTE: "list[LockableI2C]" = []  # Buses whose lock an interrupt left in that last state.


class Bus:
    """A transfer takes the lock. `release` gives it back, or `recover` after any exception."""

    def __init__(self, i2c: "I2C", address: int) -> None:
        self.address = address
        self.place = (i2c, address)
        if hasattr(i2c, "try_lock"):
            from adafruit_bus_device.i2c_device import I2CDevice

            # No probe: some buses refuse an empty write, and most of these chips refuse a read.
            self._device = I2CDevice(i2c, address, probe=False)
        else:
            from ._machine import MachineDevice

            i2c = self._device = MachineDevice(i2c, address)
        self._lock = _NOT_OURS
        self._i2c: LockableI2C = i2c  # type: ignore[assignment]
        self._root = self._i2c  # The bus behind all the multiplexers, which has the real lock.
        while hasattr(self._root, "tca"):
            self._root = self._root.tca.i2c

    def write(self, buffer: bytearray, start: int, end: int) -> None:
        """Write ``buffer[start:end]`` in one transaction."""
        try:
            if self._lock != _OURS:
                self._acquire()
            self._device.write(buffer, start=start, end=end)
        except _BUS_ERRORS as error:
            raise self._fail(error) from None

    def read(self, first: int, data: bytearray) -> None:
        """Fill ``data`` from the registers that start at ``first``."""
        try:
            self._acquire()
            for start in range(0, len(data), _LONGEST_READ):
                end = min(start + _LONGEST_READ, len(data))
                register = bytes((first + start,))
                self._device.write_then_readinto(register, data, in_start=start, in_end=end)
        except _BUS_ERRORS as error:
            raise self._fail(error) from None

    def release(self) -> None:
        """Give the lock back, if a transfer took it."""
        if self._lock == _OURS:
            self._lock = _UNSURE
            try:
                self._i2c.unlock()
            except _BUS_ERRORS as error:
                raise self._fail(error) from None
            self._lock = _NOT_OURS

    def recover(self) -> None:
        """Free the bus after an interrupt, which may even have struck during a bus error."""
        if self._lock == _DISPUTED:  # Leave it, until a chip next needs this bus.
            _IN_DISPUTE.append(self._root)
            self._lock = _NOT_OURS
        if self._lock == _UNSURE:
            self._outwait(50)
        if self._lock:
            self._free()

    def _fail(self, error: Exception) -> Exception:
        """Free the bus, and return the error to raise."""
        self._free()  # Even a multiplexer whose own write fails has the lock, and would keep it.
        return OSError(_EIO, str(error)) if type(error) is RuntimeError else error

    def _free(self) -> None:
        self._lock = _UNSURE
        i2c = self._i2c
        while i2c is not self._root:
            try:
                i2c.unlock()
                break
            except _BUS_ERRORS:  # This multiplexer is out of reach, so try the bus behind it.
                i2c = i2c.tca.i2c  # type: ignore[attr-defined]
        else:
            i2c.unlock()
        self._lock = _NOT_OURS

    def _acquire(self) -> None:
        root = self._root
        if self._lock or root in _IN_DISPUTE:  # An interrupt left the matter open.
            self._outwait(500)
            while root in _IN_DISPUTE:
                _IN_DISPUTE.remove(root)
        else:
            self._lock = _UNSURE
            self._lock = root.try_lock()
        while not self._lock:
            time.sleep(0)
            self._lock = _DISPUTED
            self._lock = root.try_lock()
        if self._i2c is not root:
            # A channel takes the real lock itself. Waiting above, and not in there, is the only
            # way to know that someone else has it.
            self._lock = _UNSURE
            root.unlock()
            while not self._i2c.try_lock():
                pass
            self._lock = _OURS

    def _outwait(self, tries: int) -> None:
        """Get a lock that may be ours already. Anyone else would soon give it back."""
        for _ in range(tries):
            if self._root.try_lock():
                break
            time.sleep(0.002)
        self._lock = _OURS
