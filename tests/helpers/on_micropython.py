# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Run one module of ``also_on_micropython`` under MicroPython or CircuitPython:

``micropython on_micropython.py MODULE``
"""

import sys

import rig

__import__(sys.argv[1])
runs = 0
for function, parts in rig.SCENARIOS:
    for part in rig.sample(parts, 2, runs):
        print(function, part)
        function(part)
        runs += 1
print(runs, "scenarios ran")
