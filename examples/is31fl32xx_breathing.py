# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Breathe every two seconds, along the gamma curve that the datasheet suggests for that."""

import time

import board

from adafruit_is31fl32xx.gamma import GAMMA_64
from adafruit_is31fl32xx.is31fl3208 import IS31FL3208

leds = IS31FL3208(board.I2C(), gamma=GAMMA_64)

while True:
    for step in range(-63, 63):
        leds.fill((63 - abs(step)) * 255 // 63)
        time.sleep(2 / 126)
