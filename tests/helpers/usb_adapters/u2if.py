# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A Raspberry Pi Pico with the u2if firmware, and chips on its I2C0."""

from .hid_device import REPORT_SIZE, HidDevice

RESET, INIT, WRITE, READ, WRITE_THEN_READ = 0x10, 0x80, 0x82, 0x83, 0x85
OK, FAILED = 0x01, 0x02
WRITE_HEADER = 7


class U2IF(HidDevice):
    ids = (0xCAFE, 0x4005)
    environment = {"BLINKA_U2IF": "1", "RP2040_U2IF_RESET_DELAY": "0"}

    def __init__(self):
        super().__init__()
        self._continuing = False  # The next report carries more of the same write.

    def respond(self, report):
        command = report[0]
        if command == RESET:
            return None
        handlers = {
            INIT: lambda *_: [OK],
            WRITE: self._write,
            READ: self._read,
            WRITE_THEN_READ: self._write_then_read,
        }
        return [command, *handlers[command](report[1], report[2] == 1, report)]

    def _address(self, address, reading):
        acknowledged = self.wire.start(address, reading)
        if not acknowledged:
            self.wire.stop()
        return acknowledged

    def _write(self, address, stop, report):
        remaining = int.from_bytes(report[3:WRITE_HEADER], "little")
        if not self._continuing and not self._address(address, False):
            return [FAILED]
        self.wire.write(report[WRITE_HEADER:][:remaining])
        self._continuing = remaining > REPORT_SIZE - WRITE_HEADER
        if stop and not self._continuing:
            self.wire.stop()
        return [OK]

    def _read(self, address, stop, report):
        data = self._receive(address, stop, report[3])
        return [FAILED] if data is None else [OK, *data]

    def _write_then_read(self, address, stop, report):
        if not self._address(address, False):
            return [FAILED]
        self.wire.write(report[5:][: report[3]])
        # The firmware reports success even when the read is refused.
        return [OK, *(self._receive(address, stop, report[4]) or b"")]

    def _receive(self, address, stop, count):
        """Any count is clocked in, but the reply has room for only 62 bytes."""
        if not self._address(address, True):
            return None
        data = self.wire.read(count)
        if stop:
            self.wire.stop()
        return data
