# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Drivers for Lumissil's IS31FL32xx I2C LED drivers. Import a chip from its own module."""

__version__ = "0.7.0"
