# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Show rings of colour on a PiGlow, which has 18 LEDs in three arms."""

import time

import board

from adafruit_is31fl32xx.sn3218 import SN3218

# These are the outputs of each arm, in the order red, orange, yellow, green, blue, white.
ARMS = (6, 7, 8, 5, 4, 9) + (17, 16, 15, 13, 11, 10) + (0, 1, 2, 3, 14, 12)

i2c = board.I2C()
# On a Raspberry Pi Pico, add "import busio" and use this line instead:
# i2c = busio.I2C(board.GP5, board.GP4)

# The LEDs are very bright, so a quarter of their brightness is enough.
leds = SN3218(i2c, mapping=ARMS, brightness=0.25, auto_write=False)

while True:
    for ring in range(6):
        leds.fill(0)
        leds[ring::6] = (255, 255, 255)  # This gives one level to each of the three arms.
        leds.show()
        time.sleep(0.15)
