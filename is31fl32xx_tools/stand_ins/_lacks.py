# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a sketch may ask for and the simulator does not have."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from types import ModuleType
from typing import NoReturn

from .._errors import CommandError
from .._names import BOARDS, board_name, chip_name, has_full_driver
from ..sim import DatasheetViolation

# The modules that the extra "optional" installs.
_OPTIONAL = re.compile(
    "PIL|jled|adafruit_(framebuf|led_animation|pixel_framebuf|pixelbuf|tca9548a|ticks)"
)
# These are built into CircuitPython or MicroPython. A package of the same name is something else.
_FIRMWARE = re.compile(
    r"""
    _bleio | _pixelmap | analogbufio | audio(busio|core|io|mixer|mp3|pwmio) | bitmaptools
    | bluetooth | btree | busdisplay | canio | countio | cryptolib | cyw43 | deflate | dht
    | displayio | ds18x20 | esp | esp32 | espidf | espnow | fontio | fourwire | framebuf
    | framebufferio | frequencyio | i2cdisplaybus | i2ctarget | mdns | memorymap | mip | network
    | ntptime | nvm | onewire | pyb | rgbmatrix | rp2 | rp2pio | rtc | sdcardio | socketpool
    | storage | synthio | terminalio | ubluetooth | uctypes | umqtt | urequests | usb_cdc
    | usb_host | usb_midi | usocket | ussl | vectorio | vfs | watchdog | webrepl | wifi
    """,
    re.VERBOSE,
)


class Lacking(AttributeError):
    """The sketch used a part of a board that has no stand-in."""

    def __init__(self, what: str) -> None:
        super().__init__(f"The simulator has no {what}.")


class StuckBus(Exception):
    """A library waits for a lock that the sketch itself has kept."""


def blame_address(error: OSError, address: int) -> None:
    """Mark a bus error as due to a device that is not simulated. The sketch sees no difference."""
    vars(error)["missing_address"] = address


def no_device(address: int) -> str:
    """The sentences for an address at which there is nothing."""
    return (
        f"The simulator has no device at {address:#x}. It has only the LED chips that the sketch "
        "constructs, and multiplexers."
    )


def _no_module(name: str) -> str:
    """The sentences for a module that is missing, with the way to get it if there is one."""
    lack = f"The simulator has no module named '{name}'."
    if "." in name or _FIRMWARE.fullmatch(name):  # With a dot, the package itself was found.
        return lack
    if name == "ulab":
        return f"{lack} NumPy can stand in for it, so run pip install numpy."
    if _OPTIONAL.fullmatch(name):
        return f'{lack} To get it, run pip install ".[optional]" in your clone of this project.'
    beside = "put its .py files in a folder named lib beside the sketch."
    if name.startswith("adafruit_"):
        return (
            f"{lack} Install its package with pip (Adafruit's packages are named "
            f"adafruit-circuitpython-...), or {beside}"
        )
    return f"{lack} If it is a library, install the package that provides it, or {beside}"


def _other_driver(name: str) -> str | None:
    """The import to use in place of a chip's module that does not exist."""
    wanted = name.rpartition(".")[2]
    try:
        chip = chip_name(re.sub("^is3.fl", "", wanted))
    except CommandError:
        return None
    package = "basic." if ".basic." in name or not has_full_driver(chip) else ""
    line = f"from adafruit_is31fl32xx.{package}{chip.lower()} import {chip}"
    if not package and (board := board_name(wanted)):
        line = f"from adafruit_is31fl32xx.{BOARDS[board]} import {board}"
    return f"There is no module named '{name}'. Write: {line}"


def explain(error: BaseException, supplied: Collection[str], from_library: bool) -> str | None:
    """What the simulator lacks or forbids, if that is the cause of ``error``.

    :param supplied: The names of the modules that stand in for a board's.
    :param from_library: Whether the error was raised outside the sketch's own code.
    """
    if isinstance(error, (Lacking, StuckBus)):
        return str(error)
    if isinstance(error, DatasheetViolation):
        return (
            f"The chip's datasheet does not allow this transfer. {error}. Another device, such "
            "as an OLED display, may be using the chip's address."
        )
    if isinstance(error, ImportError) and error.name:
        package = error.name.partition(".")[0]
        if package in supplied:
            member = re.match(r"cannot import name '(\w+)'", str(error))
            return str(Lacking(f"{error.name}.{member[1]}" if member else error.name))
        if isinstance(error, ModuleNotFoundError) and package != "adafruit_is31fl32xx":
            return _no_module(error.name)
        if isinstance(error, ModuleNotFoundError):
            return _other_driver(error.name)
    cause: BaseException | None = error
    while cause and from_library:  # A sensor's library turns the bus error into one of its own.
        if (address := vars(cause).get("missing_address")) is not None:
            return no_device(address)
        cause = cause.__context__
    return None


def module(name: str, /, **members: object) -> ModuleType:
    """A module that has these members, and reports any other as lacking."""

    def missing(member: str) -> NoReturn:
        raise Lacking(f"{name}.{member}")

    result = ModuleType(name)
    vars(result).update({"__getattr__": missing, **members})
    return result


def refusal(what: str) -> Callable[..., NoReturn]:
    """A function that a sketch may import, but not call."""

    def refuse(*arguments: object, **options: object) -> NoReturn:
        raise Lacking(what)

    return refuse


def lacking_class(what: str) -> type[object]:
    """A class that a library may name in its annotations, but not construct."""
    return type(what.rpartition(".")[2], (), {"__init__": refusal(what)})
