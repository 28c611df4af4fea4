# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a sketch may ask for and the simulator does not have."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from types import ModuleType
from typing import NoReturn


class Lacking(AttributeError):
    """The sketch used a part of a board that has no stand-in."""

    def __init__(self, what: str) -> None:
        super().__init__(f"The simulator has no {what}.")


def blame_address(error: OSError, address: int) -> None:
    """Mark a bus error as due to a device that is not simulated. The sketch sees no difference."""
    vars(error)["missing_address"] = address


def no_device(address: int) -> str:
    """The sentences for an address at which there is nothing."""
    return (
        f"The simulator has no device at {address:#x}. It has only the LED chips that the sketch "
        "constructs, and multiplexers."
    )


def explain(error: BaseException, supplied: Collection[str], from_library: bool) -> str | None:
    """What the simulator lacks, if that is the cause of ``error``.

    :param supplied: The names of the modules that stand in for a board's.
    :param from_library: Whether the error was raised outside the sketch's own code.
    """
    if isinstance(error, Lacking):
        return str(error)
    if isinstance(error, ImportError) and error.name:
        package = error.name.partition(".")[0]
        if package in supplied:
            member = re.match(r"cannot import name '(\w+)'", str(error))
            return str(Lacking(f"{error.name}.{member[1]}" if member else error.name))
        if isinstance(error, ModuleNotFoundError) and package != "adafruit_is31fl32xx":
            return (
                f"The simulator has no module named '{error.name}'. If it is a library, install "
                "it with pip, or put its .py files in a folder named lib beside the sketch."
            )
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
