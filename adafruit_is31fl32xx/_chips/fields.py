# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Register fields: ``adafruit_register``'s descriptor, made safe to use on these chips."""

from adafruit_register import i2c_bits
from micropython import const

from .._bus.threads import in_turn

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import NoReturn

    from .._bus.image import RegisterImage
    from .chip import Chip


class Field(i2c_bits.RWBits):
    """Some bits of a register. A read comes from the image, and an assignment is sent at once.

    :param name: For a public setting, its name.
    :param choices: For a public setting, what its codes stand for.
    """

    choices: "tuple[int, ...]" = ()

    def __init__(
        self,
        bits: int,
        register: int,
        lowest_bit: int,
        name: str = "",
        choices: "tuple[int, ...]" = (),
    ) -> None:
        super().__init__(bits, register, lowest_bit)
        self.register = register
        if choices:
            self.name, self.choices = name, choices

    def __get__(self, chip: "Chip | None", kind: object = None) -> int:
        if chip is None:
            return self
        outputs = chip._outputs  # noqa: SLF001 (a descriptor is a part of its chip)
        outputs.require_open()
        code = in_turn(self._access, outputs.image, None)
        return self.choices[code] if self.choices else code

    def __set__(self, chip: "Chip", value: int) -> None:
        outputs, image = chip._outputs, chip._outputs.image  # noqa: SLF001
        code = chip._code(self.name, value, self.choices) if self.choices else value  # noqa: SLF001
        outputs.call(outputs.change, self.register, lambda: in_turn(self._access, image, code))

    def _access(self, image: "RegisterImage", code: "int | None") -> int:
        """Store ``code``, or read it."""
        # Descriptors share a buffer, and a handler may have broken into another's use of it.
        buffer = getattr(i2c_bits, "_BUFFER", None) or getattr(self, "buffer", bytearray())
        old = bytes(buffer)
        if code is None:
            code = i2c_bits.RWBits.__get__(self, image)
        else:
            i2c_bits.RWBits.__set__(self, image, code)
        buffer[: len(old)] = old
        return code


if TYPE_CHECKING:

    class Flag(Field):
        """A field whose choices are `OFF_ON`, and which therefore reads as a `bool`."""

        def __get__(self, chip: "Chip | None", kind: object = None) -> bool: ...

else:
    Flag = Field

OFF_ON = (False, True)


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
