# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""From levels to duties: pixels, their wiring, gamma, brightness and colour balance.

It owns the levels that a program stores, and ``show()`` over one chip or several. It may use
``_outputs`` and ``_bus``.
"""
