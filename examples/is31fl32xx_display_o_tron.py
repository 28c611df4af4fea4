# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Use the RGB backlight and the white bar of a Display-o-Tron 3000, which share one chip."""

import time

import board
from rainbowio import colorwheel

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.sn3218 import SN3218

i2c = board.I2C()
# On a Raspberry Pi Pico, add "import busio" and use this line instead:
# i2c = busio.I2C(board.GP5, board.GP4)

# The backlight has three RGB LEDs. The mapping lists their outputs from left to right.
backlight = SN3218(
    i2c,
    pixel_order="RGB",
    mapping=((6, 7, 8), (3, 4, 5), (0, 1, 2)),
    color_balance=(1 / 1.4, 1 / 1.6, 1),  # The maker's software dims red and green like this.
)

# A Chain of one chip is a second view of that chip, with its own pixels and brightness.
# The bar's nine white LEDs are very bright, so they are turned far down.
bar = Chain([backlight], mapping=range(9, 18), brightness=1 / 24)

while True:
    for count in range(10):
        bar[:] = [255 if index < count else 0 for index in range(len(bar))]
        backlight[:] = [colorwheel((count * 25 + index * 85) % 256) for index in range(3)]
        time.sleep(0.3)
