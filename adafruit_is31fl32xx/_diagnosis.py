# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The status of a 16-bit part: open and shorted LEDs, and temperature (Tables 10 to 12)."""

import time

from micropython import const

from ._sequence import sync

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._family16 import Chip16

_CONTROL = const(0x00)
_GLOBAL_CURRENT = const(0x6E)
_DETECT_ENABLE = const(0x71)
_FAULTS = const(0x72)
_TEMPERATURE = const(0x77)
_T_FLAG = const(0x10)
_SETTLE_PERIODS = const(4)


def over_temperature(chip: "Chip16") -> bool:
    """Read T_Flag."""
    chip._require_open()
    image = chip.register_accessor
    image.write(_TEMPERATURE, image.values[_TEMPERATURE])  # Table 12 asks for this each time.
    return bool(image.read(_TEMPERATURE, _TEMPERATURE)[0] & _T_FLAG)


def find(chip: "Chip16", mode: int) -> "tuple[int, ...]":
    """Drive every output at the least current, read the fault bits, and put everything back."""
    settle = max(_SETTLE_PERIODS / chip.frequency, 0.001)
    image = chip.register_accessor
    values = image.values
    # Output k of the 36-channel map has its PWM_L at 01h + 2k, and fault bit k counted from 72h.
    bits = [register // 2 for register in chip._pwm]
    wanted = bytes(values)
    try:
        if image.stale:
            image.assume()
        image.write(_GLOBAL_CURRENT, 1)  # Detection needs this, and it keeps the test faint.
        for first, last in chip._SCALING:
            values[first : last + 1] = b"\xff" * (last + 1 - first)
        for output in range(len(bits)):
            chip._put_pwm(output, chip._top)
        image.send(chip._SCALING + chip._PWM, True)
        image.write(_CONTROL, values[_CONTROL] | 1)
        image.write(chip._UPDATE, 0)
        image.write(_DETECT_ENABLE, 0)  # Detection starts on a change from 00.
        image.write(_DETECT_ENABLE, mode)
        time.sleep(settle)
        faults = image.read(_FAULTS, _FAULTS + bits[-1] // 8)
    finally:  # Whether now or after an error, the way back is a rewrite with the outputs muted.
        values[:] = wanted
        image.stale = image.touched = True
    sync(chip)
    return tuple(output for output, bit in enumerate(bits) if faults[bit // 8] >> bit % 8 & 1)
