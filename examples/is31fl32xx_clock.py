# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Show the time on four seven-segment digits, with a colon that blinks."""

import time

import board

from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
from adafruit_is31fl32xx.seven_segment import SevenSegment

i2c = board.I2C()
# i2c = board.STEMMA_I2C()  # For a STEMMA QT connector, or a Pico's GP4 and GP5.

# Each digit has eight outputs: the segments a to g, and the point. The colon comes last.
DIGITS = [range(0, 8), range(8, 16), range(16, 24), range(24, 32)]

leds = IS31FL3236A(i2c, n=34)
display = SevenSegment(leds, DIGITS, color=255, colon=(32, 33))

while True:
    hour, minute, second = time.localtime()[3:6]  # A board's clock must be set first.
    colon = "" if second % 2 else ":"
    display.print(f"{hour:02}{colon}{minute:02}")
    time.sleep(0.1)
