# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

name: Self-test report
description: Tell us what examples/is31fl32xx_selftest.py did on your chip, even if all went well.
title: "Self-test: "
body:
  - type: input
    id: marking
    attributes:
      label: The chip's marking
      description: Copy all the text on top of the chip.
      placeholder: IS31FL3236A-QFLS2
    validations:
      required: true
  - type: input
    id: board
    attributes:
      label: The board
      description: Name the board that ran the test, and its version of Python.
      placeholder: Raspberry Pi Pico with CircuitPython 9.1.4
    validations:
      required: true
  - type: input
    id: driver
    attributes:
      label: The driver
      description: Copy the test's import line for your chip, and give the library's version.
    validations:
      required: true
  - type: textarea
    id: steps
    attributes:
      label: Each step's result
      description: >-
        After each step, write "as expected", or say what you saw instead.
        Leave a line empty if the test did not run that step.
      value: |
        Start:
        Outputs:
        A frame and its update together:
        Current steps:
        Frequencies:
        Waking:
        The order of the bytes at 16 bits:
        A current with no update:
        The groups of dc_mode:
        Reading back:
        The temperature flag:
        Shorted LEDs:
        Open LEDs:
        Reset in shutdown:
        Reading back after a reset:
        Shutdown:
    validations:
      required: true
  - type: textarea
    id: circuit
    attributes:
      label: The circuit
      description: Give the supply voltage, the current-setting resistor and the number of LEDs.
