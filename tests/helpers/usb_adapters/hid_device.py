# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The ``hid`` module of hidapi, with one device plugged in."""

import sys
from types import SimpleNamespace

from .wire import Wire

REPORT_SIZE = 64


class HidDevice:
    """A subclass gives ``ids``, ``environment``, and a ``respond`` that answers a report."""

    def __init__(self):
        self.wire = Wire()
        self._replies = []

    def install(self, patch):
        listing = [dict(zip(("vendor_id", "product_id"), self.ids))]
        module = SimpleNamespace(enumerate=lambda: listing, device=lambda: self)
        patch.setitem(sys.modules, "hid", module)
        for name, value in self.environment.items():
            patch.setenv(name, value)

    def open(self, *ids):
        if ids != self.ids:
            raise OSError("open failed")

    def close(self):
        self._replies.clear()

    def write(self, data):
        assert data[0] == 0 and len(data) == 1 + REPORT_SIZE, "not one unnumbered report"
        reply = self.respond(bytes(data[1:]))
        if reply is not None:
            self._replies.append(bytes(reply).ljust(REPORT_SIZE, b"\0")[:REPORT_SIZE])
        return len(data)

    def read(self, size):
        return list(self._replies.pop(0)[:size])
