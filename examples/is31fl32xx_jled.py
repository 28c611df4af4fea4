# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Give each of three LEDs an effect of its own.

This needs the library jled, which pip calls circuitpython-jled.
"""

import time

import board
from jled import JLed

from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A

i2c = board.I2C()
# i2c = board.STEMMA_I2C()  # For a STEMMA QT connector, or a Pico's GP4 and GP5.

leds = IS31FL3236A(i2c, n=3, auto_write=False)


class Pixel:
    """JLed sets one of our pixels through this class."""

    def __init__(self, index: int) -> None:
        self.index = index

    def analog_write(self, level: int) -> None:
        leds[self.index] = min(level, 255)  # JLed's candle can go above that.


effects = [  # JLed's times are in milliseconds.
    JLed(hal=Pixel(0)).breathe(2000).min_brightness(30).forever(),  # It never goes dark.
    JLed(hal=Pixel(1)).breathe(500, 2000, 500).delay_after(1000).forever(),  # Fade, hold and fade.
    JLed(hal=Pixel(2)).candle(jitter=60).forever(),
]

while True:
    for effect in effects:
        effect.update()
    leds.show()
    time.sleep(0.02)
