# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Scroll a greeting, and then show a temperature, with a light that flashes when it is hot.

This needs the library adafruit_ticks.
"""

import math
import time

import board

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
from adafruit_is31fl32xx.seven_segment import SevenSegment

i2c = board.I2C()
# i2c = board.STEMMA_I2C()  # For a STEMMA QT connector, or a Pico's GP4 and GP5.

RED, GREEN = 0xFF0000, 0x00FF00

leds = IS31FL3236A(i2c, n=32)
display = SevenSegment(leds, [range(0, 8), range(8, 16), range(16, 24), range(24, 32)], color=255)
status = Chain([leds], pixel_order="RGB", mapping=[(32, 33, 34)])  # One RGB LED on the same chip.
fader = Fader(status)

status[0] = GREEN
for _ in display.scroll("HELLO"):
    time.sleep(0.3)

while True:
    celsius = 24 + 2 * math.sin(time.monotonic())  # Read your own sensor here.
    display.print(celsius, decimals=1)
    if celsius > 25.5 and not fader.running(0):
        fader.blink(0, RED, on=0.2, off=0.2, count=3, then=GREEN)
    fader.update()
    time.sleep(0.1)
