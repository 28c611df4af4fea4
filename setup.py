# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""For tools that still call ``setup.py``. Everything is in ``pyproject.toml``."""

from setuptools import setup

setup()
