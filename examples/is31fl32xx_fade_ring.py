# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Fade in a ring of 12 one-colour LEDs in turn, and then fade them out together.

This needs the library adafruit_ticks.
"""

import time

import board
from adafruit_ticks import ticks_diff, ticks_ms

from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.is31fl3205 import IS31FL3205

i2c = board.I2C()
# i2c = board.STEMMA_I2C()  # For a STEMMA QT connector, or a Pico's GP4 and GP5.

# A gamma of 2.2 makes a fade look even to the eye.
ring = IS31FL3205(i2c, gamma=2.2)
ring.resolution = 12  # More bits give smoother fades. Leave this line out on an 8-bit chip.
fader = Fader(ring)


def wait(seconds: float) -> None:
    """Wait as time.sleep() does, but keep the fades moving."""
    start = ticks_ms()
    while ticks_diff(ticks_ms(), start) < seconds * 1000:
        fader.update()
        time.sleep(0.02)  # Your program could do other work here, such as reading a button.


while True:
    for index in range(len(ring)):
        # This only starts a fade of 0.6 seconds, so several LEDs can be fading at once.
        fader.fade(index, 255, 0.6)
        wait(0.1)
    wait(0.8)

    fader.fade(slice(None), 0, 1.0)  # slice(None) means every LED, as in ring[:].
    wait(1.2)
