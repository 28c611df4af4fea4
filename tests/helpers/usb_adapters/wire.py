# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""SDA and SCL between an adapter, which works in pieces, and the simulator, which does not."""

from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C, Transaction


class Wire:
    """``traffic`` has one entry from each START to its STOP, however USB split it."""

    def __init__(self):
        self.bus = SimulatedI2C()
        self.traffic = []
        self._chips = MachineI2C(self.bus)
        self._current = None
        self._pending = None  # Bytes of a write that the simulator has yet to see.
        self._next = None  # The byte that a chip has ready to send.

    @property
    def busy(self):
        """Whether a START has had no STOP."""
        return self._current is not None

    def start(self, address, reading):
        """A START or repeated START, and an address. Return whether it is acknowledged."""
        self._deliver()
        if not self.busy:
            self._current = Transaction(address, bytearray(), bytearray())
        assert address == self._current.address, "the last transaction had no STOP"
        if reading:
            try:
                self._next = self._fetch()
            except OSError:
                return False
            return True
        assert self.bus.try_lock()
        try:
            present = self.bus.probe(address)
        finally:
            self.bus.unlock()
        self._pending = bytearray() if present else None
        return present

    def write(self, data):
        self._pending.extend(data)
        self._current.written.extend(data)

    def read(self, count):
        data = bytearray()
        for _ in range(count):
            data += self._next or self._fetch()
            self._next = None
        self._current.read.extend(data)
        return data

    def stop(self):
        if self.busy:
            self._deliver()
            address, written, read = self._current
            self.traffic.append(Transaction(address, bytes(written), bytes(read)))
            self._current = None

    def _deliver(self):
        data, self._pending = self._pending, None
        if data is not None:
            self._chips.writeto(self._current.address, data)

    def _fetch(self):
        byte = bytearray(1)
        self._chips.readfrom_into(self._current.address, byte)
        return byte
