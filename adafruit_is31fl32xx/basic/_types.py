# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Types for editors and type checkers. No board imports this module."""

from collections.abc import Iterable
from typing import Any, Protocol, Union

Buffer = Union[bytes, bytearray, memoryview]
Color = Union[float, Iterable[float]]

# A pixel is an int or a tuple, and only its pixel_order says which.
Pixel = Any


class MachineI2C(Protocol):
    """MicroPython's ``machine.I2C`` or ``machine.SoftI2C``."""

    def writeto(self, __address: int, __data: Buffer) -> "int | None": ...
