# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What the stand-ins of CircuitPython and of MicroPython share."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, ClassVar, NamedTuple, NoReturn, TypeVar

from ._buses import Buses
from ._clock import Clock
from ._lacks import Lacking
from ._pins import Pins, Wire

_S = TypeVar("_S", bound="StandIn")


class Hardware(NamedTuple):
    """What lies beneath the modules that a sketch imports."""

    clock: Clock
    pins: Pins
    buses: Buses
    say_once: Callable[[str], None]


class StandIn:
    """A class of one of a board's modules. `fit` gives the class that a sketch gets."""

    hardware: ClassVar[Hardware]
    title: ClassVar[str]
    """Its name in the sketch, such as ``analogio.AnalogIn``."""

    def admit(self, what: str) -> None:
        """Say, once, how this differs from the real thing."""
        self.hardware.say_once(f"{self.title} is only a stand-in. {what}")

    def deinit(self) -> None:
        pass

    def __enter__(self: _S) -> _S:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    if not TYPE_CHECKING:  # A type checker should still catch our own slips.

        def __getattr__(self, name: str) -> NoReturn:
            raise Lacking(f"{self.title}.{name}")


def fit(kind: type[_S], hardware: Hardware, title: str) -> type[_S]:
    """The class ``kind``, as a part of one board."""
    module, _, name = title.rpartition(".")
    return type(name, (kind,), {"hardware": hardware, "title": title, "__module__": module})


def admit_button(hardware: Hardware, wire: Wire) -> None:
    """Say, once, that an input has no button, unless ``--press`` gives it one."""
    if not wire.presses and not wire.was_sensed:
        hardware.say_once(
            f"Pin {wire.name} is only a stand-in, and reads as not pressed. "
            f"To press it after a second, add --press {wire.name}@1."
        )


def nothing(*arguments: object, **options: object) -> None:
    """Stand in for a function whose effect no sketch can see."""


class Analog(StandIn):
    """An analog input."""

    def __init__(self, pin: object, **options: object) -> None:
        self._wire = self.hardware.pins.wire(pin)
        self.admit("It reads 0, and full scale during a --press.")

    def read_u16(self) -> int:
        return 0xFFFF * self._wire.is_pressed()


class SPI(StandIn):
    """An SPI bus with nothing on it."""

    MSB, LSB = 0, 1
    frequency = 1_000_000
    configure = init = unlock = write = staticmethod(nothing)

    def __init__(self, *arguments: object, **options: object) -> None:
        self.admit("It sends nothing, and reads zeros.")

    def try_lock(self) -> bool:
        return True

    def read(self, count: int, write: int = 0) -> bytes:
        return bytes(count)

    def readinto(
        self, buffer: bytearray, *_: int, start: int = 0, end: int | None = None, **__: int
    ) -> None:
        for index in range(len(buffer))[start:end]:
            buffer[index] = 0

    def write_readinto(
        self,
        out_buffer: bytes,
        in_buffer: bytearray,
        *,
        in_start: int = 0,
        in_end: int | None = None,
        **_: int,
    ) -> None:
        self.readinto(in_buffer, start=in_start, end=in_end)


class UART(StandIn):
    """A serial port with nothing on it."""

    class Parity:
        ODD, EVEN = "ODD", "EVEN"

    init = flush = reset_input_buffer = staticmethod(nothing)

    def __init__(
        self, *arguments: object, baudrate: int = 9600, timeout: float = 1, **options: object
    ) -> None:
        self.baudrate = baudrate
        self.timeout = timeout
        self.admit("It sends nothing, and nothing arrives.")

    def write(self, data: bytes) -> int:
        return len(data)

    def read(self, *arguments: object) -> None:
        self.hardware.clock.glance()

    readline = readinto = read

    def any(self) -> int:
        self.hardware.clock.glance()
        return 0

    in_waiting = property(any)
