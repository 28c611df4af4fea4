# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A chip's construction and settings: the top layer.

It owns what a register's bits mean to a user, for each of the two families. A chip's own register
table is in its public module. This layer may use ``_pixels``, ``_outputs`` and ``_bus``.
"""
