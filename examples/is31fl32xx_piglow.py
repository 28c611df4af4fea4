# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Rings of colour on a PiGlow, whose 18 LEDs are wired to its SN3218 in no useful order."""

import time

import board

from adafruit_is31fl32xx.sn3218 import SN3218

# Each arm in the order red, orange, yellow, green, blue, white.
ARMS = (6, 7, 8, 5, 4, 9) + (17, 16, 15, 13, 11, 10) + (0, 1, 2, 3, 14, 12)

# The LEDs are very bright.
leds = SN3218(board.I2C(), mapping=ARMS, brightness=0.25, auto_write=False)

while True:
    for ring in range(6):
        leds.fill(0)
        leds[ring::6] = (255, 255, 255)  # One level for each arm.
        leds.show()
        time.sleep(0.15)
