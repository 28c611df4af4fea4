# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The register image: a shadow of one chip, and the only code that touches the bus."""

from array import array

from adafruit_bus_device.i2c_device import I2CDevice
from micropython import const

from . import _load

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_UNKNOWN = const(0x100)  # Differs from every byte.
# A new transaction costs two bytes, so resending up to two unchanged registers is never worse.
_BRIDGE = const(2)


class RegisterImage:
    """What the registers should hold, what they do hold, and the writes between the two."""

    def __init__(self, i2c: "Any", address: int, update: int, size: int) -> None:
        self.i2c = i2c
        self.address = address
        self.values = bytearray(size)
        self.sent = array("H", bytes(2 * size))
        self.stale = False  # A transfer failed, so ``sent`` cannot be trusted.
        self.touched = False  # ``values`` has news other than duties.
        self.unlatched = False  # The chip holds data that waits for an update.
        self.unseen = False  # The chip was taken over, cannot be read, and has had no frame yet.
        self._update = update
        self._holds_lock = False
        if hasattr(i2c, "try_lock"):
            # No probe: some buses refuse an empty write, and most of these chips refuse a read.
            self._device: Any = I2CDevice(i2c, address, probe=False)
        else:
            self._device = _load("_machine").MachineDevice(i2c, address)

    def read_register(self, address: int, data: memoryview) -> None:
        """Serve a descriptor from the shadow."""
        data[0] = self.values[address]

    def write_register(self, address: int, data: memoryview) -> None:
        """Take a descriptor's write. The chip sends it once the descriptors' lock is free."""
        self.values[address] = data[0]
        if self.unseen:
            self.sent[address] = _UNKNOWN
        self.touched = True

    def assume(self, value: int = _UNKNOWN) -> None:
        """Take every register of the chip to hold ``value``, or to be unknown."""
        for register in range(len(self.sent)):
            self.sent[register] = value
        self.stale = False
        self.touched = True
        self.unlatched = value == _UNKNOWN

    def send(
        self, spans: "tuple[tuple[int, int], ...]", latched: bool = False, update: bool = False
    ) -> None:
        """Write what changed in ``spans``, runs of documented registers, in the fewest bytes.

        ``latched`` says that these registers wait for an update. ``update`` sends it, if one is
        due and the chip is awake to take it.
        """
        values = self.values
        sent = self.sent
        update = update and sent[0] & 1 == 1
        start = end = stop = 0  # The burst being gathered is start to end - 1.
        try:
            for first, last in spans:
                stop = last + 1
                if end:
                    self._transfer(start, end)
                    end = 0
                for register in range(first, stop):
                    value = values[register]
                    if value != sent[register]:
                        sent[register] = value
                        if not end:
                            start = register
                            if latched:
                                self.unlatched = True
                        elif register - end > _BRIDGE:
                            self._transfer(start, end)
                            start = register
                        end = register + 1
            if update and end and stop == self._update and stop - end <= _BRIDGE:
                end = stop + 1  # Run on into the update register, whose shadow is always 0.
                self.unlatched = False
            if end:
                self._transfer(start, end)
            if update and self.unlatched:
                self._transfer(self._update, self._update + 1)
                self.unlatched = False
        except BaseException:  # Ctrl-C cuts a frame just as a bus error does.
            self.stale = True
            raise
        finally:
            self._lock(False)

    def write(self, register: int, value: int) -> None:
        """Write one register now, and leave what it should hold as it is."""
        wanted = self.values[register]
        self.values[register] = value
        self.sent[register] = _UNKNOWN
        try:
            self.send(((register, register),))
        finally:
            self.values[register] = wanted

    def read(self, first: int, last: int) -> bytearray:
        """Read registers from the chip itself."""
        data = bytearray(last + 1 - first)
        try:
            self._lock(True)
            self._device.write_then_readinto(bytes((first,)), data)
        except OSError:
            self.stale = True  # The chip may have lost power.
            raise
        finally:
            self._lock(False)
        return data

    def _transfer(self, start: int, end: int) -> None:
        self._lock(True)  # Only now: locking a multiplexer's channel is traffic too.
        values = self.values
        if not start:
            self._device.write(bytes((0, values[0])))
            return
        # Borrow the byte before the burst for the register address: no copy, no allocation.
        borrowed = values[start - 1]
        values[start - 1] = start
        try:
            self._device.write(values, start=start - 1, end=end)
        finally:
            values[start - 1] = borrowed

    def _lock(self, value: bool) -> None:
        if value == self._holds_lock:
            return
        self._holds_lock = False
        try:
            if value:
                self._device.__enter__()
            else:
                self._device.__exit__(None, None, None)
        except OSError:
            self.stale = True
            # A TCA9548A channel whose switching write fails keeps its parent bus locked for ever.
            if hasattr(self.i2c, "tca"):
                self.i2c.tca.i2c.unlock()
            raise
        self._holds_lock = value
