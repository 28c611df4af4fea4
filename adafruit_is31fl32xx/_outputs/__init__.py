# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""One chip's duties and currents, and the safe order of the writes that change them.

It owns the current limit and the shutdown pin too, since both decide that order. It may use
``_bus``.
"""
