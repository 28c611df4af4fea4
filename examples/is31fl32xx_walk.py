# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Light one output at a time and print its index, to learn how a board is wired."""

import time

# Name your chip here, and keep "as Chip". On a SAMD21, or for a 3216, 3238 or 3246, add .basic, as
# in adafruit_is31fl32xx.basic.is31fl3246.
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A as Chip

try:
    import board

    i2c = board.I2C() if hasattr(board, "I2C") else board.STEMMA_I2C()
except ImportError:  # This is MicroPython, and the pins are a Pico's.
    from machine import I2C, Pin

    board = None
    i2c = I2C(0, scl=Pin(5), sda=Pin(4))

ADDRESS = None  # None is the address for AD connected to GND.
SHUTDOWN_PIN = None  # If SDB goes to a pin, name it, such as board.D5, or 6 on MicroPython.
SECONDS = 3  # The time for each output.

if SHUTDOWN_PIN is not None and board:
    import digitalio

    sdb = digitalio.DigitalInOut(SHUTDOWN_PIN)
    sdb.switch_to_output(value=True)
elif SHUTDOWN_PIN is not None:
    sdb = Pin(SHUTDOWN_PIN, Pin.OUT, value=1)
time.sleep(0.001)  # Give the chip time to start.

with Chip(i2c, ADDRESS) as leds:
    while True:
        for index in range(len(leds)):
            leds[index] = 24  # This is dim. Levels go up to 255.
            print(f"index {index} (OUT{index + 1})")
            time.sleep(SECONDS)
            leds[index] = 0
