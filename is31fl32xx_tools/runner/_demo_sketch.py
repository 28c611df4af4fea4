# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The sketch behind ``is31fl32xx demo``: five chips on one bus, each with an effect of its own."""

import math
import time

import board
from rainbowio import colorwheel

from adafruit_is31fl32xx.gamma import GAMMA_64
from adafruit_is31fl32xx.is31fl3205 import IS31FL3205
from adafruit_is31fl32xx.is31fl3208 import IS31FL3208
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
from adafruit_is31fl32xx.is31fl3239 import IS31FL3239
from adafruit_is31fl32xx.is32fl3209 import IS32FL3209

FRAMES = 80

print("Five simulated chips on one I2C bus:")
i2c = board.I2C()
rainbow = IS31FL3236A(i2c, pixel_order="RGB", gamma=2.2)
scanner = IS31FL3208(i2c, gamma=2.2)
breath = IS32FL3209(i2c, 0x6D, pixel_order="RGB", gamma=GAMMA_64)
ripple = IS31FL3205(i2c, gamma=2.2)
ripple.resolution = 16
comet = IS31FL3239(i2c, 0x35, pixel_order="RGB", gamma=2.2)

for frame in range(FRAMES):
    turn = 2 * frame / FRAMES
    wave = (1 - math.cos(2 * math.pi * (turn + 0.25))) / 2
    rainbow[:] = [colorwheel(int(256 * (n / 12 + turn)) % 256) for n in range(12)]
    scanner[:] = [max(255 - 70 * abs(n - 17 * wave), 0) for n in range(18)]
    breath.fill((0, 200 * wave, 255 * wave))
    ripple[:] = [127.5 * (1 + math.sin(2 * math.pi * (n / 12 - turn))) for n in range(12)]
    tails = [max(1 - (frame / 2.5 - n) % 8 / 5, 0) for n in range(8)]
    comet[:] = [(255 * tail, 0, 160 * tail) for tail in tails]
    time.sleep(0.04)
