# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Stay within what a USB port gives: 36 outputs at 23 mA would draw over 800 mA."""

import time

import board

from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A

pixels = IS31FL3236A(board.I2C(), pixel_order="RGB", r_iset=3300)
pixels.current_limit = 400

while True:
    pixels.fill(0)
    for index in range(len(pixels)):
        pixels[index] = (255, 255, 255)  # From the sixth, they all dim to make room.
        print(f"{index + 1} lit: {pixels.estimated_current:.0f} mA")
        time.sleep(0.1)
