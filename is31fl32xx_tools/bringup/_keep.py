# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``--keep`` on an 8-bit chip. It cannot be read, but it keeps each register that is not written.

A driver would write all of its outputs, so this goes to the registers themselves.
"""

from __future__ import annotations

from collections.abc import Mapping

from ..sim import PARTS

_WAKE = bytes((0x00, 0x01))  # The Shutdown register is alike on all of these chips.
_SHARING = 6  # The outputs in each of a 3218's LED Control registers.
_ALL_SIX = 0x3F


def writes(name: str, duties: Mapping[int, int]) -> list[bytes]:
    """The transactions that give some outputs their 16-bit duties, and touch no other output."""
    part = PARTS[name]
    registers = {part["pwm"] + index: round(duty / 257) for index, duty in duties.items()}
    currents = part["currents"]
    for index in filter(duties.get, duties):  # After power-on, an output has no current.
        if currents:
            registers[part["led_control"] + index] = max(currents, key=currents.get)
        else:  # Five neighbours are enabled too. They stay dark unless they have a duty.
            registers[part["led_control"] + index // _SHARING] = _ALL_SIX
    bursts: list[bytes] = []
    for register in sorted(registers):
        if register - 1 not in registers:
            bursts.append(bytes((register,)))
        bursts[-1] += bytes((registers[register],))
    return [*bursts, _WAKE, bytes((part["update"], 0))]  # An update in shutdown may be ignored.
