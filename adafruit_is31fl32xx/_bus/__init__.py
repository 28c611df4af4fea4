# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""From registers to bytes: the bottom layer.

It owns the image of the registers, the bus's lock and the bus's errors, on every kind of bus. It
knows nothing of LEDs, and uses no other layer.
"""
