# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A fade with no visible steps, even at its dim end."""

import time

import board

from adafruit_is31fl32xx.is31fl3205 import IS31FL3205

leds = IS31FL3205(board.I2C(), auto_write=False)
leds.resolution = 16  # 65,536 steps, at 244 Hz.

while True:
    for step in range(-200, 200):
        duty = int(65535 * (1 - abs(step) / 200) ** 2.2)
        for channel in leds.channels:
            channel.duty_cycle = duty
        leds.show()
        time.sleep(0.01)
