# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

name: Checks

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The checks clone this clone, and install from it.
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11" # MicroPython's package on PyPI needs 3.11 to 3.14.
      - run: .ci/run
