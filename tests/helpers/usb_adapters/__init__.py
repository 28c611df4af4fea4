# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""USB to I2C adapters over a simulated bus: all that is replaced beneath the real Blinka."""

import contextlib
import os
import sys

import pytest

from .ft232h import FT232H
from .mcp2221 import MCP2221
from .u2if import U2IF

ADAPTERS = (U2IF, MCP2221, FT232H)

# These choose their backend once, when they are imported.
_BLINKA = ("adafruit_blinka", "board", "busio", "digitalio", "microcontroller")


def _unload_blinka():
    names = [name for name in sys.modules if name.partition(".")[0] in _BLINKA]
    return {name: sys.modules.pop(name) for name in names}


@contextlib.contextmanager
def plugged_in(adapter):
    """Within the block, ``import board`` gives a fresh Blinka that finds ``adapter``."""
    before = _unload_blinka()
    try:
        with pytest.MonkeyPatch.context() as patch:
            for name in [name for name in os.environ if name.startswith("BLINKA_")]:
                patch.delenv(name)
            adapter.install(patch)
            yield adapter
    finally:
        _unload_blinka()
        sys.modules.update(before)
