# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Keep a hard-working chip cool, and its supply and its surroundings quiet."""

import time

import board

from adafruit_is31fl32xx.is31fl3239 import IS31FL3239

leds = IS31FL3239(board.I2C())

leds.thermal_threshold = 100  # Above 100 degrees Celsius...
leds.thermal_rolloff = 55  # ...the chip cuts its own current to 55%.

leds.phase_delay = True  # The groups of outputs switch on one after another,
leds.clock_phase = 0b101010  # and every second group half a period later.
leds.spread_range = 15  # The clock wanders by 15%...
leds.spread_cycle = 1200  # ...every 1,200 microseconds.
leds.spread_spectrum = True

leds.fill(255)
while True:
    print("Too hot: rolling off" if leds.over_temperature else "Temperature is fine")
    time.sleep(1)
