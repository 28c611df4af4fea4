# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Register fields: ``adafruit_register``'s descriptor, made safe to use on these chips."""

from adafruit_register.i2c_bits import RWBits
from micropython import const

from ._lock import Lock

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import NoReturn

    from ._chip import Chip

# Descriptors work in a buffer that all chips share. Under this lock they reach only the image,
# so no thread waits here for another's bus.
_LOCK = Lock()


class Field(RWBits):
    """Some bits of a register. A read comes from the image, and an assignment is sent at once."""

    def __init__(self, bits: int, register: int, lowest_bit: int) -> None:
        super().__init__(bits, register, lowest_bit)
        self.register = register

    def __get__(self, chip: "Chip | None", kind: object = None) -> int:
        if chip is None:
            return self
        chip._outputs.require_open()  # noqa: SLF001 (a descriptor is a part of its chip)
        code: int = _LOCK.call(RWBits.__get__, self, chip)
        return code

    def __set__(self, chip: "Chip", code: int) -> None:
        outputs = chip._outputs  # noqa: SLF001
        outputs.change(self.register, lambda: _LOCK.call(RWBits.__set__, self, chip, code))


class Choice(Field):
    """A public setting, whose codes stand for ``choices``."""

    def __init__(
        self, bits: int, register: int, lowest_bit: int, name: str, choices: "tuple[int, ...]"
    ) -> None:
        super().__init__(bits, register, lowest_bit)
        self._name = name
        self._choices = choices

    def __get__(self, chip: "Chip | None", kind: object = None) -> int:
        code = super().__get__(chip)
        return code if chip is None else self._choices[code]

    def __set__(self, chip: "Chip", value: int) -> None:
        super().__set__(chip, chip._code(self._name, value, self._choices))  # noqa: SLF001


class Flag(Choice):
    """A public setting of one bit."""

    def __init__(self, register: int, bit: int, name: str) -> None:
        super().__init__(1, register, bit, name, (False, True))

    if TYPE_CHECKING:

        def __get__(self, chip: "Chip | None", kind: object = None) -> bool: ...


class Lacking:
    """Stands for settings that only other parts have, so that assigning one is an error."""

    def __init__(self, names: str) -> None:
        self._names = names

    def __get__(self, chip: "Chip | None", kind: object = None) -> "Lacking":
        if chip is None:
            return self
        raise AttributeError(self._message(chip))

    def __set__(self, chip: "Chip", value: "NoReturn") -> None:
        raise ValueError(self._message(chip))

    def _message(self, chip: "Chip") -> str:
        return f"The {chip._NAME} does not have this setting. It has no {self._names}"  # noqa: SLF001
