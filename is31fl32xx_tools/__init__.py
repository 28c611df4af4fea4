# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Host-side tools for ``adafruit_is31fl32xx``: the simulator and the ``is31fl32xx`` command.

``sim`` and ``cli.main`` are public. The other subpackages are parts of the command: ``runner``
runs a sketch, ``bringup`` tries out a new board, ``pictures`` draws the LEDs for both, and
``installer`` puts the driver on a CircuitPython drive.
"""
