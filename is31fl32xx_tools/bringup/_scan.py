# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The command ``scan``. It changes no register, and never reads from a write-only part."""

from __future__ import annotations

import errno
from argparse import Namespace
from collections.abc import Callable
from typing import TypeVar

from .._errors import CommandError
from ..sim import PARTS, SimulatedI2C
from ._hardware import BUS_ERRORS, UNSUPPORTED, I2CBus, locked, open_bus

_Data = TypeVar("_Data", bytes, bytearray)

_ANSWERS = "answers"
_CLAIMED = "in use by a kernel driver"
_REFUSED = "cannot be asked in this way"

_SAMPLE_BOARD = ("IS31FL3239", "IS31FL3236A", "IS31FL3218", "IS31FL3208", "IS31FL3216A")
_NEIGHBOURS = {
    0x34: "AXP power managers",
    0x36: "fuel gauges and AS5600 angle sensors",
    0x3C: "OLED displays",
    0x3D: "OLED displays",
    0x3F: "LCD backpacks",
    0x54: "EEPROMs",
    0x6F: "real-time clocks",
    **dict.fromkeys((0x74, 0x75), "multiplexers and LED matrix drivers"),
    **dict.fromkeys((0x76, 0x77), "multiplexers and pressure sensors"),
}
_MULTIPLEXERS = range(0x70, 0x78)  # Any byte that is written to one switches its channels.


def scan(options: Namespace) -> int:
    """List the family's addresses that answer."""
    bus = _sample_board() if options.sim else open_bus(options.bus)
    addresses = sorted({address for part in PARTS.values() for address in part["addresses"]})
    with locked(bus):
        found = _survey(bus, addresses)
    if not found:
        raise CommandError(
            "Nothing answers at this family's addresses. Check the power, SDA, SCL and their "
            "pull-ups, and that SDB is high."
        )
    for address, state in found.items():
        candidates = sorted(name for name, part in PARTS.items() if address in part["addresses"])
        print(f"{address:#x}  {state}: could be {', '.join(candidates)}")
    print("\nOther devices share these addresses, and these chips have no ID to read.")
    for address in found:
        if address in _NEIGHBOURS:
            print(f"{address:#x}  is also used by {_NEIGHBOURS[address]}")
    print("Check the marking on the chip before you write to it.")
    return 0


def _sample_board() -> I2CBus:
    bus = SimulatedI2C()
    for name in _SAMPLE_BOARD:
        bus.attach(name)
    return bus


def _survey(bus: I2CBus, addresses: list[int]) -> dict[int, str]:
    """What is at each address where there is something."""
    states = {address: _ask(bus.writeto, address, b"") for address in addresses}
    # Some buses, such as u2if, send nothing for an empty write and report success.
    doubtful = all(states.values())
    for address, state in states.items():
        unsettled = state == _REFUSED or (state == _ANSWERS and doubtful)
        if unsettled and address not in _MULTIPLEXERS:
            states[address] = _ask(bus.writeto, address, b"\0")  # It moves the register pointer.
        elif (unsettled or not state) and _only_readable_parts(address):
            states[address] = _ask(bus.readfrom_into, address, bytearray(1))
    if set(states.values()) == {_REFUSED}:
        raise CommandError(UNSUPPORTED)
    return {address: state for address, state in states.items() if state in (_ANSWERS, _CLAIMED)}


def _only_readable_parts(address: int) -> bool:
    return all(part["readable"] for part in PARTS.values() if address in part["addresses"])


def _ask(transfer: Callable[[int, _Data], None], address: int, data: _Data) -> str:
    """How an address takes one transfer. No acknowledgement gives an empty string."""
    try:
        transfer(address, data)
    except BUS_ERRORS as error:
        number = getattr(error, "errno", None)
        if number == errno.EBUSY:
            return _CLAIMED
        return _REFUSED if number in (errno.EOPNOTSUPP, errno.EINVAL) else ""
    return _ANSWERS
