# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Change a lamp's tint from warm white to cool white, while its total light stays level."""

import time

import board

from adafruit_is31fl32xx.is31fl3205 import IS31FL3205

i2c = board.I2C()
# i2c = board.STEMMA_I2C()  # For a STEMMA QT connector, or a Pico's GP4 and GP5.

TOTAL = 40000  # The lamp's light, from 0 to 65535.

leds = IS31FL3205(i2c, auto_write=False)
leds.resolution = 10  # That gives 1,024 steps at 16 kHz.
warm, cool = leds.channels[:2]  # If one LED looks brighter, lower its current_scale.

while True:
    for step in range(-100, 100):
        warm.duty_cycle = TOTAL * abs(step) // 100
        cool.duty_cycle = TOTAL - warm.duty_cycle
        leds.show()  # Both change at the same moment.
        time.sleep(0.02)
