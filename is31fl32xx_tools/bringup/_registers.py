# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Changing some outputs with no driver, so that the rest of the chip stays as it is.

A driver would write all the outputs of an 8-bit chip, which cannot be read, and it wakes any chip
that is in its power-on state.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..sim import PARTS

_WAKE = bytes((0x00, 0x01))  # The Shutdown register is alike on all the 8-bit chips.
_UPDATE_16 = 0x49  # So is the update on all the 16-bit ones.
_SHARING = 6  # The outputs in each of a 3218's LED Control registers.
_ALL_SIX = 0x3F


def darken(name: str, indexes: Iterable[int]) -> list[bytes]:
    """The transactions that turn some outputs off. They wake nothing."""
    part = PARTS[name]
    if part["readable"]:
        pwm = [part["map"][index][0] + byte for index in indexes for byte in (0, 1)]
    else:
        pwm = [part["pwm"] + index for index in indexes]
    return [*_bursts(dict.fromkeys(pwm, 0)), bytes((part.get("update", _UPDATE_16), 0))]


def light(name: str, duties: Mapping[int, int]) -> list[bytes]:
    """The transactions that make some outputs of an 8-bit chip show their 16-bit duties."""
    part = PARTS[name]
    registers = {part["pwm"] + index: round(duty / 257) for index, duty in duties.items()}
    currents = part["currents"]
    for index in filter(duties.get, duties):  # After power-on, an output has no current.
        if currents:
            registers[part["led_control"] + index] = max(currents, key=currents.get)
        else:  # Five neighbours are enabled too. They stay dark unless they have a duty.
            registers[part["led_control"] + index // _SHARING] = _ALL_SIX
    writes = [*_bursts(registers), _WAKE, bytes((part["update"], 0))]  # Asleep, it may not update.
    if part["global_control"]:  # Last, so that a blanked chip never shows its old frame.
        writes.append(bytes((part["global_control"], 0)))
    return writes


def _bursts(registers: Mapping[int, int]) -> list[bytes]:
    bursts: list[bytes] = []
    for register in sorted(registers):
        if register - 1 not in registers:
            bursts.append(bytes((register,)))
        bursts[-1] += bytes((registers[register],))
    return bursts
