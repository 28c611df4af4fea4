# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A rainbow on 12 RGB LEDs, wired red, green, blue from OUT1."""

import time

import board
from rainbowio import colorwheel

from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A

pixels = IS31FL3236A(board.I2C(), pixel_order="RGB", auto_write=False)
pixels.frequency = 22000  # Above hearing, so that the capacitors do not whine.

while True:
    for shift in range(0, 256, 4):
        for index in range(len(pixels)):
            pixels[index] = colorwheel((index * 256 // len(pixels) + shift) % 256)
        pixels.show()  # One transaction for the whole frame.
        time.sleep(0.03)
