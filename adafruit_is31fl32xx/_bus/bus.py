# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""One address on any kind of I2C bus: its lock and its errors.

A bus's lock is a flag with no owner, and Ctrl-C can strike between any two lines. ``with device:``
then leaves it set for ever. So this module takes the lock itself, and notes each change of hands
on the very line that makes it.
"""

import time

from micropython import const

from .threads import LOCK, active_count, get_ident

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import I2C, LockableI2C
    from .borrowed_lock import Loan

_EIO = const(5)
BUS_ERRORS = (OSError, RuntimeError)  # Blinka's u2if and adafruit_bitbangio raise the second.
UNLOCK_ERRORS = BUS_ERRORS + (ValueError,)  # Blinka raises this if the lock was not set after all.

# By thread, the transfers under way. There are several while a handler breaks into one.
_transfers: "dict[int, list[Bus]]" = {}


class Bus:
    """A transfer takes the lock. `release` gives it back, or `recover` after any exception.

    :param size: The number of the chip's registers.
    """

    refused = False  # The last error struck while it waited for the lock, so it was a handler's.

    def __init__(self, i2c: "I2C", address: int, size: int) -> None:
        self.i2c = i2c
        self.address = address
        self._route = None
        if not hasattr(i2c, "try_lock"):
            from .machine_i2c import MachineDevice

            i2c = self.device = MachineDevice(i2c, address)
        else:
            from adafruit_bus_device.i2c_device import I2CDevice

            # No probe: some buses refuse an empty write, and most of these chips refuse a read.
            self.device = I2CDevice(i2c, address, probe=False)
            if hasattr(i2c, "tca"):
                from .multiplexer import route_to

                self._route = route_to(i2c)  # type: ignore[arg-type]
                i2c = self._route.root if self._route else i2c
        self._root: LockableI2C = i2c  # type: ignore[assignment]  # It has the real lock.
        # The bytes to write are shifted by one, to make room for a register's address.
        self._wire = bytearray(size + 1)
        self.outgoing = memoryview(self._wire)[1:]
        self.busy: list[Bus] | None = None  # During a transfer, its list in ``_transfers``.
        self._asking = False  # It is in its first try_lock(), and does not know the answer.
        self._held = False
        self._loan: Loan | None = None

    def idle(self) -> "Bus":
        """Return this bus, or another way to the chip if a handler finds this one `busy`."""
        return self if self.busy is None else Bus(self.i2c, self.address, len(self.outgoing))

    def write(self, start: int, end: int) -> None:
        """Write the registers ``outgoing[start:end]`` in one transaction."""
        wire = self._wire
        try:
            if self.busy is None:
                self.acquire()
            borrowed = wire[start]
            wire[start] = start
            self.device.write(wire, start=start, end=end + 1)
            wire[start] = borrowed
        except BUS_ERRORS as error:
            raise self.fail(error) from None

    def release(self) -> None:
        """End a transfer."""
        try:
            if self._route:
                self._route.close()
            if self._held:
                _, self._held = self._root.unlock(), False  # type: ignore[func-returns-value]
                self.busy.pop()  # type: ignore[union-attr]
                self.busy = None
            else:
                self.recover()
        except BUS_ERRORS as error:
            raise self.fail(error) from None

    def recover(self) -> None:
        """End a transfer, however far it got."""
        if self._has_bus():
            if self._route and not self._asking:
                self._route.abandon()
            if self._loan:
                self._loan.end()
            else:
                try:
                    _, self._held = self._root.unlock(), False  # type: ignore[func-returns-value]
                except UNLOCK_ERRORS:
                    self._held = False
        if self.busy and self in self.busy:
            self.busy.remove(self)
        self._asking = False
        self.busy = self._loan = None

    def fail(self, error: Exception) -> Exception:
        """Free the bus, and return the error to raise."""
        if self._asking and getattr(error, "errno", None):
            self._held = True  # The bus is a channel, which took the lock and then failed to write.
        self.refused = not self._has_bus()
        self.recover()
        return OSError(_EIO, str(error)) if type(error) is RuntimeError else error

    def acquire(self) -> None:
        """Begin a transfer through `device`."""
        global _transfers  # noqa: PLW0603
        try:
            busy = self.busy = _transfers[get_ident()]
        except KeyError:  # Another core may be reading the dictionary, so it is replaced whole.
            busy = self.busy = []
            _transfers = dict(list(_transfers.items()) + [(get_ident(), busy)])
        busy.append(self)
        self._asking = True
        self._held, self._asking = self._root.try_lock(), False
        while not self._held:
            if len(busy) > 1:
                from .borrowed_lock import Loan

                self._loan = Loan.find(self, busy)
                if self._loan:
                    break
            time.sleep(0)
            self._held = self._root.try_lock()
        if self._route:
            self._route.open()

    def _has_bus(self) -> bool:
        # If try_lock() was cut short and the lock is set, only another thread could have set it.
        alone = active_count() == 1 if active_count else not LOCK
        return bool(self._held or self._loan or (self._asking and alone))
