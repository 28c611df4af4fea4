# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Types for editors and type checkers. No board imports this module."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, Protocol, SupportsFloat, SupportsIndex, TypedDict, Union


class LockableI2C(Protocol):
    """A ``busio.I2C``, or a channel of a multiplexer."""

    def try_lock(self) -> bool: ...
    def unlock(self) -> None: ...


class Multiplexer(Protocol):
    """An ``adafruit_tca9548a.TCA9548A``."""

    i2c: "Channel"
    address: int


class Channel(LockableI2C, Protocol):
    """One of its channels."""

    tca: Multiplexer
    channel_switch: bytearray

    def writeto(self, __address: int, __data: "bytes | bytearray") -> None: ...


class MachineI2C(Protocol):
    """MicroPython's ``machine.I2C`` or ``machine.SoftI2C``."""

    def writeto(self, __address: int, __data: memoryview) -> "int | None": ...
    def readfrom_mem_into(self, __address: int, __register: int, __data: memoryview) -> None: ...


class DigitalPin(Protocol):
    """A ``digitalio.DigitalInOut``."""

    def switch_to_output(self, *, value: bool) -> None: ...


class MachinePin(Protocol):
    """MicroPython's ``machine.Pin`` or ``machine.Signal``."""

    def value(self, __level: int) -> object: ...


class Strip(Protocol):
    """A full or basic driver, a chain, or a NeoPixel strip."""

    auto_write: bool

    def __len__(self) -> int: ...
    def __setitem__(self, __index: int, __value: "PlainColor") -> None: ...
    def show(self) -> None: ...


class Chip(Protocol):
    """What the layers beneath a chip need to know of it."""

    separate_update: bool

    @property
    def frequency(self) -> "int | None": ...


class Source(Protocol):
    """Something that works out the duties of some of one chip's outputs."""

    @property
    def levels(self) -> Sequence[int]:
        """What the duties are worked out from."""

    @property
    def painted(self) -> Sequence[int]:
        """What `levels` held at the last `paint`."""

    def own(self, owned: "list[int]") -> None:
        """Learn which outputs are this source's to paint."""

    def lose(self, output: int) -> None:
        """Learn that an output now shows something else."""

    def paint(self) -> None:
        """Fill in its outputs in the chip's ``duties``."""

    def duty(self, output: int) -> int:
        """Return the duty of one of its outputs, from 0 to 65535."""


fact = cached_property  # As a type checker should see the pixel buffer's ``fact``.

I2C = Union[LockableI2C, MachineI2C]
Pin = Union[DigitalPin, MachinePin]

Color = Union[SupportsFloat, Iterable[SupportsFloat]]
Colors = Union[Color, Iterable[Color]]
PlainColor = Union[int, "tuple[int, ...]"]
PixelOrder = Union[str, "tuple[int, ...]"]
Mapping = Iterable[Union[SupportsIndex, Iterable[SupportsIndex]]]
Where = Union[int, slice, "list[int]", "tuple[int, ...]", range]
Gamma = Union[float, Sequence[float]]

# A pixel reads as an int or as a tuple, and only its pixel_order says which.
Pixel = Any

Spans = tuple[Sequence[int], ...]  # Runs of registers, each as (first, last).


class ChipOptions(TypedDict, total=False):
    """The keyword arguments of a chip."""

    n: "int | None"
    pixel_order: "PixelOrder | None"
    mapping: "Mapping | None"
    brightness: float
    gamma: "Gamma | None"
    color_balance: "Sequence[float] | None"
    keep_lit: bool
    auto_write: bool
    r_iset: "float | None"
    shutdown_pin: "Pin | None"
    reset: bool
