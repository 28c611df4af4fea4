# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands for a new board: scan, set, off, walk and diagnose."""

from ._checks import diagnose, walk
from ._levels import off, set_outputs
from ._scan import scan

__all__ = ("diagnose", "off", "scan", "set_outputs", "walk")
