# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A power-on self-test: report broken LEDs, and light the good ones."""

import board

from adafruit_is31fl32xx.is31fl3239 import IS31FL3239

leds = IS31FL3239(board.I2C())

opens, shorts = leds.find_open(), leds.find_shorted()
for index in opens:
    print(f"OUT{index + 1} is open")
for index in shorts:
    print(f"OUT{index + 1} is shorted")
if not opens and not shorts:
    print("Every LED is good")

leds[:] = [0 if index in opens + shorts else 64 for index in range(len(leds))]
