# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``reset=False``: a chip's present state becomes the driver's. Nothing is written."""

from . import _load
from ._channels import hold
from ._sequence import pwm_in, setting_spans, span_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._family16 import Chip16


def take_over(chip: "Any") -> None:
    """Read a 16-bit part back, or mark an 8-bit part as unknown."""
    image = chip.register_accessor
    if chip._sdb:
        chip._sdb.enable()
    if chip._PWM_BYTES == 2:
        _read_back(chip)
    else:
        _note_as_sent(chip)
        image.unseen = True


def _note_as_sent(chip: "Chip16") -> None:
    image = chip.register_accessor
    for register, value in enumerate(image.values):
        image.sent[register] = value


def _read_back(chip: "Chip16") -> None:
    image = chip.register_accessor
    values = image.values
    spans = setting_spans(chip) + span_of(chip._GLOBAL_CONTROL) + chip._SCALING + chip._PWM
    for first, last in spans:
        try:
            values[first : last + 1] = image.read(first, last)
        except OSError as error:
            if first == 0x00:  # The first read is the probe.
                raise _load("_errors").no_answer(chip, error) from None
            raise
    # Reserved bits and T_Flag may read as 1, and must never be written back.
    values[0x00] &= 0x77
    values[0x70] &= 0x80 | (1 << chip._PHASE_GROUPS) - 1
    values[0x71] &= 0x03
    values[0x77] &= 0xC3
    values[0x78] &= (0x20 << len(chip._DC_GROUPS)) - 1
    _note_as_sent(chip)

    # A running detection, or an oscillator that Table 4 forbids, ends with the first write.
    values[0x71] = 0
    slowest = len(chip.frequencies) - 1
    values[0x00] = values[0x00] & 0x0F | min(values[0x00] >> 4, slowest) << 4
    image.touched = values[0x00] != image.sent[0x00] or image.sent[0x71] != 0
    image.stale = False
    image.unlatched = True  # A read gives the duties last written, whether latched or not.

    chip._restyled()
    top = chip._top
    for output in range(len(chip._pwm)):
        value = pwm_in(chip, values, output)
        chip._put_pwm(output, value)
        hold(chip, output, value if top == 0xFFFF else (value * 0xFFFF + top // 2) // top)
