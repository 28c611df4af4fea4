# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A Microchip MCP2221, whose transfers finish at once."""

from .hid_device import REPORT_SIZE, HidDevice

STATUS, GET_DATA, RESET = 0x10, 0x40, 0x70
WRITE, READ, READ_REPEATED, WRITE_NO_STOP = 0x90, 0x91, 0x93, 0x94
GPIO_AND_SRAM = (0x50, 0x60, 0x61)
CANCEL = 0x10
DONE, BUSY = 0x00, 0x01
CHUNK = 60

# States of the I2C engine.
IDLE, ADDRESS_REFUSED, WANTS_DATA, HELD = 0x00, 0x25, 0x40, 0x45
READ_PARTIAL, READ_COMPLETE = 0x54, 0x55


class MCP2221(HidDevice):
    ids = (0x04D8, 0x00DD)
    environment = {"BLINKA_MCP2221": "1", "BLINKA_MCP2221_RESET_DELAY": "0"}

    def __init__(self):
        super().__init__()
        self._state = IDLE
        self._remaining = 0

    def respond(self, report):
        command = report[0]
        if command == RESET:
            return None
        if command in GPIO_AND_SRAM:
            return [command, DONE]
        handlers = {
            STATUS: self._status,
            GET_DATA: self._get_data,
            WRITE: self._write,
            WRITE_NO_STOP: self._write,
            READ: self._read,
            READ_REPEATED: self._read,
        }
        return handlers[command](report)

    def _status(self, report):
        reply = bytearray(REPORT_SIZE)
        reply[0] = STATUS
        if report[2] == CANCEL:
            reply[2] = 0x11 if self._state == IDLE else CANCEL
            self._finish()
        reply[8] = self._state
        reply[20] = 0x40 if self._state == ADDRESS_REFUSED else 0
        return reply

    def _begin(self, report, state):
        """A refused address is not in the reply. It stays in the status until a cancel."""
        self._remaining = int.from_bytes(report[1:3], "little")
        if self.wire.start(report[3] >> 1, report[3] & 1):
            self._state = state
        else:
            self._finish(ADDRESS_REFUSED)

    def _finish(self, state=IDLE):
        self.wire.stop()
        self._state = state

    def _write(self, report):
        if self._state == IDLE:
            self._begin(report, WANTS_DATA)
        elif self._state != WANTS_DATA:
            return [report[0], BUSY, self._state]
        if self._state == WANTS_DATA:
            count = min(self._remaining, CHUNK)
            self.wire.write(report[4 : 4 + count])
            self._remaining -= count
            if not self._remaining and report[0] == WRITE:
                self._finish()
            elif not self._remaining:
                self._state = HELD
        return [report[0], DONE]

    def _read(self, report):
        if self._state != (HELD if report[0] == READ_REPEATED else IDLE):
            return [report[0], BUSY, self._state]
        self._begin(report, READ_PARTIAL)
        return [report[0], DONE]

    def _get_data(self, _):
        if self._state != READ_PARTIAL:
            return [GET_DATA, DONE, self._state, 0x7F]
        data = self.wire.read(min(self._remaining, CHUNK))
        self._remaining -= len(data)
        if not self._remaining:
            self._finish()
        state = READ_PARTIAL if self._remaining else READ_COMPLETE
        return [GET_DATA, DONE, state, len(data), *data]
