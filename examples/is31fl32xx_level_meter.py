# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Show a level on 12 RGB LEDs, in green, yellow and red."""

import math
import time

import board

from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A

i2c = board.I2C()
# i2c = board.STEMMA_I2C()  # For a STEMMA QT connector, or a Pico's GP4 and GP5.

GREEN, YELLOW, RED = 0x00FF00, 0xFFC000, 0xFF0000

pixels = IS31FL3236A(i2c, pixel_order="RGB", gamma=2.2)
meter = BarGraph(pixels, colors=[GREEN] * 7 + [YELLOW] * 3 + [RED] * 2)

while True:
    for step in range(40):
        meter.value = math.sin(math.pi * step / 40)  # Put your own reading here, from 0 to 1.
        time.sleep(0.05)
