# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The ``install`` command, which puts the driver on a CircuitPython drive."""

from ._install import install

__all__ = ("install",)
