# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands for a new board: scan, set, off, walk and diagnose."""

from ._commands import diagnose, off, set_outputs, walk
from ._scan import scan

__all__ = ("diagnose", "off", "scan", "set_outputs", "walk")
