# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Trim the white of RGB LEDs by current, which leaves every PWM step for the picture."""

import time

import board

from adafruit_is31fl32xx.is32fl3209 import IS32FL3209

pixels = IS32FL3209(board.I2C(), pixel_order="RGB", r_iset=6800)
pixels.fill((255, 255, 255))
time.sleep(0.5)

# Green and blue usually outshine red. Each number is rounded down to a step that the chip has.
pixels.set_current_scale((1.0, 0.75, 0.6))

for name, channel in zip(("Red", "Green", "Blue"), pixels.channels):
    print(f"{name}: {channel.current:.1f} mA")
