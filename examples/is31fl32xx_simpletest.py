# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Light each output in turn. For another chip, change the import and the class."""

import time

import board

from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A

leds = IS31FL3236A(board.I2C())

while True:
    for index in range(len(leds)):
        leds[index] = 255  # Index 0 is OUT1.
        time.sleep(0.1)
        leds[index] = 0
