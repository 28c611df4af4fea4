# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Check a real chip against what the driver assumes. It runs on all three platforms.

Watch the LEDs, and read what is printed. The light is always dim. It needs an LED on OUT1.
If that is your only one, set ONE_LED to True.
"""

import time

# Name your chip here, and keep "as Chip". For a 3216, 3238 or 3246, add .basic, as in
# adafruit_is31fl32xx.basic.is31fl3246. For one of Pimoroni's boards, use the SN3218.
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
ONE_LED = False  # With True, the test skips what needs more LEDs than the one on OUT1.
DIM = 24  # The level of a lit LED, of 255.
REPORT = "Please report this step: the last lines of the test say how."

if SHUTDOWN_PIN is not None and board:
    import digitalio

    sdb = digitalio.DigitalInOut(SHUTDOWN_PIN)
    sdb.switch_to_output(value=True)
elif SHUTDOWN_PIN is not None:
    sdb = Pin(SHUTDOWN_PIN, Pin.OUT, value=1)
time.sleep(0.001)  # Give the chip time to start.


def step(title: str, expected: str, advice: str = REPORT) -> None:
    """Darken the LEDs, and say what comes next."""
    leds.fill(0)
    print(f"\n{title}\n  You should see: {expected}\n  If not: {advice}")
    time.sleep(3)


def skip(title: str) -> None:
    print(f"\n{title}\n  Skipped, because it needs more than one LED.")


def verdict(title: str, passed: bool, advice: str = REPORT) -> None:
    """Say whether the chip has answered as it should."""
    print(f"\n{title}\n  Passed." if passed else f"\n{title}\n  FAILED. {advice}")


def set_separate_update(value: bool) -> None:
    if is_full:  # A basic driver has no such setting.
        leds.separate_update = value


def test_any_chip() -> None:
    step("Start", "every LED dark.", "Check that the class is the one for your chip.")
    step(
        "Outputs",
        "OUT1 lit for a moment." if ONE_LED else f"one LED at a time, from OUT1 to OUT{len(leds)}.",
        "Check the wiring of those that stay dark, and that SDB goes to VCC or to SHUTDOWN_PIN.",
    )
    for index in range(1 if ONE_LED else len(leds)):
        leds[:] = [DIM if output == index else 0 for output in range(len(leds))]
        time.sleep(0.4)

    advice = "This chip needs leds.separate_update to be True. " + REPORT
    step("A frame and its update together", "every LED lit.", advice if is_full else REPORT)
    set_separate_update(False)
    leds.fill(DIM)
    time.sleep(2)
    set_separate_update(True)  # So that no other step depends on this one.

    step(
        "Current steps",
        "every LED lit, then the same or dimmer at each step, and at last dark.",
        "Check the marking, since a 3208 and a 3209 look alike. " + REPORT,
    )
    leds.fill(DIM)
    for scale in (1, 0.8, 0.7, 0.6, 0.5, 0.3, 0):  # 0.7 is the IS32FL3209's doubtful code.
        try:
            leds.set_current_scale(scale)
            time.sleep(1)
        except ValueError:  # The chip has no step this low.
            pass
    leds.fill(0)
    leds.set_current_scale(1)

    if len(leds.frequencies) > 1:
        step("Frequencies", "every LED lit, and as bright at each frequency.")
        first = leds.frequency
        leds.fill(DIM)
        for hertz in leds.frequencies:
            leds.frequency = hertz
            time.sleep(1)
        leds.frequency = first


def test_sleep() -> None:
    both = "OUT1 alone, then darkness, and then OUT2 alone with no flash of OUT1."
    step("Waking", "OUT1 lit, and then dark with no flash." if ONE_LED else both)
    leds[0] = DIM
    time.sleep(1)
    leds.enabled = False
    leds[0:2] = (0, DIM)
    time.sleep(1)
    leds.enabled = True
    time.sleep(1)


def test_groups() -> None:
    step(
        "The groups of dc_mode",
        "two or three groups of neighbouring outputs in turn, from OUT1 up.",
        "Do not use dc_mode. " + REPORT,
    )
    for group in (1, 2, 4):
        try:
            leds.dc_mode = group
            time.sleep(1)
        except ValueError:  # The chip has only two.
            pass
    leds.dc_mode = 0


def test_16_bits() -> None:
    step(
        "The order of the bytes at 16 bits",
        "OUT1 dark or nearly so." if ONE_LED else "OUT1 dark or nearly so, and OUT2 lit.",
        "Stay at a resolution of 8. " + REPORT,
    )
    leds.global_current = DIM / 256
    leds.resolution = 16
    leds.channels[0].duty_cycle = 0x00FF
    leds.channels[1].duty_cycle = 0xFF00
    time.sleep(2)

    step(
        "A current with no update",
        "OUT1 lit, and then dark." if ONE_LED else "OUT1 and OUT2 lit, and then OUT2 alone.",
    )
    leds[0:2] = (255, 255)
    time.sleep(1)
    leds.channels[0].current_scale = 0
    time.sleep(1)
    leds.fill(0)
    leds.channels[0].current_scale = 1

    if ONE_LED:
        skip("The groups of dc_mode")
    else:
        test_groups()

    leds.channels[1].duty_cycle = 0x1234
    copy = Chip(i2c, ADDRESS, reset=False)
    verdict("Reading back", copy.resolution == 16 and copy.channels[1].duty_cycle == 0x1234)
    leds.fill(0)
    advice = "Let the chip cool, if it is hot. Otherwise do not trust over_temperature. "
    verdict("The temperature flag", not leds.over_temperature, advice + REPORT)
    advice = "Look for a short on these outputs. If there is none, do not trust find_shorted(): "
    shorted = leds.find_shorted()
    verdict("Shorted LEDs", not shorted, advice + names(shorted))
    step(
        "Open LEDs",
        f"a list of just the outputs that have no LED. The chip lists: {names(leds.find_open())}."
        + " Take one LED out and run this again, to see the list grow.",
        "Do not trust find_open(). " + REPORT,
    )

    step("Reset in shutdown", "every LED dark.")
    leds.enabled = False
    leds.fill(DIM)
    leds.reset()
    time.sleep(1)
    verdict("Reading back after a reset", Chip(i2c, ADDRESS, reset=False).resolution == 8)


def names(outputs: tuple) -> str:
    return ", ".join([f"OUT{index + 1}" for index in outputs]) or "none"


with Chip(i2c, ADDRESS) as leds:
    is_full = hasattr(Chip, "refresh")
    set_separate_update(True)
    test_any_chip()
    if is_full:
        test_sleep()
    if hasattr(Chip, "find_open"):
        test_16_bits()
    step("Shutdown", "every LED lit, and then dark.")
    leds.fill(DIM)
    time.sleep(1)
print("\nThe test is over. Please report how it went, even if every step went well. On the page")
print('where you got this library, open a new issue and choose the form "Self-test report".')
