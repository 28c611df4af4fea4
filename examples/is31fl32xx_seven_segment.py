# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Count from 0 to 9 on an RGB seven-segment digit, wired like the Clueboard Numeral."""

import time

import board

from adafruit_is31fl32xx.is31fl3235a import IS31FL3235A
from adafruit_is31fl32xx.seven_segment import SevenSegment

i2c = board.I2C()
# i2c = board.STEMMA_I2C()  # For a STEMMA QT connector, or a Pico's GP4 and GP5.

# Each segment is one pixel. These are its red, green and blue outputs.
SEGMENTS = (
    (16, 15, 14),  # Segment a is at the top.
    (21, 20, 19),  # Segment b is at the upper right.
    (25, 26, 27),  # Segment c is at the lower right.
    (0, 1, 2),  # Segment d is at the bottom.
    (3, 4, 5),  # Segment e is at the lower left.
    (8, 6, 7),  # Segment f is at the upper left.
    (13, 12, 11),  # Segment g is in the middle.
    (22, 23, 24),  # This is the decimal point.
)

leds = IS31FL3235A(i2c, 0x3F, pixel_order="RGB", mapping=SEGMENTS)
display = SevenSegment(leds, [range(8)], color=(0, 200, 255))  # One digit, on pixels 0 to 7.

while True:
    for number in range(10):
        display.print(number)
        time.sleep(0.5)
