# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The simulated bus, and a TCA9548A multiplexer to put on it."""

# The wire side of a device is private to users of the simulator, and this module is the wire.
# ruff: noqa: SLF001

from collections import namedtuple

from ._model import DatasheetViolation, Model, remember
from ._parts import PARTS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Union

    Device = Union[Model, "Multiplexer"]
    Writable = Union[bytearray, memoryview]
    Readable = Union[bytes, Writable]

_EIO = 5
_EREMOTEIO = 121  # What Linux reports when nothing acknowledges.


class Transaction(namedtuple("Transaction", ("address", "written", "read"))):
    """One START to STOP: the address, the bytes written after it, and the bytes read."""

    address: int
    """The 7-bit address of the device."""
    written: bytes
    """The bytes that were written. For an LED chip, the first is the number of a register."""
    read: bytes
    """The bytes that were read."""

    @property
    def size(self) -> int:
        """The bytes on the wire, with an address byte for each direction."""
        return 1 + len(self.written) + len(self.read) + bool(self.written and self.read)


class _Segment:
    """A stretch of wire with chips on it."""

    def __init__(
        self, history: int, report: "Callable[[DatasheetViolation], None]", strict: bool = True
    ) -> None:
        self._history = history
        self._report = report
        self._strict = strict
        self._multiplexers: list[Multiplexer] = []
        self.devices: dict[int, Model | Multiplexer] = {}
        """What is attached here, by address."""

    def attach(self, name: str, address: "int | None" = None) -> Model:
        """Add a chip in its power-on state, and return it.

        The default address is the one that it has with AD connected to GND.
        """
        if name not in PARTS:
            raise ValueError(f"No model of {name!r}: there are {', '.join(sorted(PARTS))}")
        part = PARTS[name]
        if address is None:
            address = part["addresses"][0]
        if address not in part["addresses"]:
            known = ", ".join(map(hex, part["addresses"]))
            raise ValueError(f"The {name} is at one of {known}, not {hex(address)}")
        model: Model = part["model"](name, part, address, self._history, self._report, self._strict)
        self._place(address, model)
        return model

    def attach_multiplexer(self, address: int = 0x70) -> "Multiplexer":
        """Add a TCA9548A, and return it."""
        multiplexer = Multiplexer(self._history, self._report, self._strict)
        self._place(address, multiplexer)
        self._multiplexers.append(multiplexer)
        return multiplexer

    def _reachable(self, address: int) -> "list[Device]":
        """The devices at an address, here and behind every open channel."""
        devices = [self.devices[address]] if address in self.devices else []
        for multiplexer in self._multiplexers:
            for channel in multiplexer._open_channels():
                devices += channel._reachable(address)
        return devices

    def _place(self, address: int, device: "Device") -> None:
        if address in self.devices:
            raise ValueError(f"{hex(address)} is taken by the {self.devices[address].name}")
        self.devices[address] = device


class Multiplexer:
    """A TCA9548A. ``multiplexer[channel].attach(...)`` puts a chip behind it.

    A channel also has ``attach_multiplexer()``, for one multiplexer behind another.
    """

    name = "TCA9548A"

    def __init__(
        self, history: int, report: "Callable[[DatasheetViolation], None]", strict: bool = True
    ) -> None:
        self.connected = True
        """`False` unplugs the multiplexer itself."""
        self._channels = [_Segment(history, report, strict) for _ in range(8)]
        self._selected = 0

    def __getitem__(self, channel: int) -> _Segment:
        return self._channels[channel]

    def _answers(self, reading: bool) -> bool:
        return self.connected

    def _receive(self, data: bytes) -> None:
        if data:
            self._selected = data[-1]

    def _transmit(self, count: int) -> bytes:
        return bytes((self._selected,)) * count

    def _open_channels(self) -> "list[_Segment]":
        return [self._channels[n] for n in range(8) if self.connected and self._selected >> n & 1]


class SimulatedI2C(_Segment):
    """A ``busio.I2C`` with simulated chips on it. As on a board, a transfer needs the lock.

    :param history: How many of the latest entries to keep, at least, in `traffic`, in
        `violations` and in each chip's ``history``.
    :param strict: With `False`, the chips behave as real ones have been seen to. They take any
        value as an update, and ignore reserved bits and unlisted registers. The SN3218 and the
        IS31FL3218 also take an update while they are shut down. Nothing is raised.
    """

    def __init__(self, history: int = 10000, *, strict: bool = True) -> None:
        super().__init__(history, self._note_violation, strict)
        self.violations: list[DatasheetViolation] = []
        """Each `DatasheetViolation` so far, oldest first."""
        self.traffic: list[Transaction] = []
        """Each `Transaction` as far as it got, oldest first."""
        self.listeners: list[Callable[[Transaction, list[Model | Multiplexer]], None]] = []
        """Functions to call after each transaction, with it and the devices that answered."""
        self._key = [True]  # No thread or signal can break into taking it or giving it back.
        self._cut: tuple[int, int] | None = None

    def cut(self, transaction: "int | None" = 0, byte: int = 0) -> None:
        """Make one coming transaction fail with `OSError`.

        :param transaction: How many go through first. `None` cancels a cut that is still due.
        :param byte: How many of its bytes arrive before it fails, counting the address.
        """
        self._cut = None if transaction is None else (transaction, byte)

    @property
    def locked(self) -> bool:
        """Whether someone holds the bus."""
        return not self._key

    def __enter__(self) -> "SimulatedI2C":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def deinit(self) -> None:
        """As on ``busio.I2C``. The chips keep their state."""

    def try_lock(self) -> bool:
        """As on ``busio.I2C``."""
        try:
            del self._key[0]
        except IndexError:
            return False
        return True

    def unlock(self) -> None:
        """As on ``busio.I2C``."""
        if self.locked:
            self._key += (True,)

    def probe(self, address: int) -> bool:
        """As on ``busio.I2C``."""
        return bool(self._answering(address, False))

    def scan(self) -> "list[int]":
        """As on ``busio.I2C``."""
        return [address for address in range(0x08, 0x78) if self.probe(address)]

    def writeto(
        self, address: int, buffer: "Readable", *, start: int = 0, end: "int | None" = None
    ) -> None:
        """As on ``busio.I2C``."""
        self._transfer(address, bytes(buffer[start:end]), 0)

    def readfrom_into(
        self, address: int, buffer: "Writable", *, start: int = 0, end: "int | None" = None
    ) -> None:
        """As on ``busio.I2C``."""
        self.writeto_then_readfrom(address, b"", buffer, in_start=start, in_end=end)

    def writeto_then_readfrom(
        self,
        address: int,
        out_buffer: "Readable",
        in_buffer: "Writable",
        *,
        out_start: int = 0,
        out_end: "int | None" = None,
        in_start: int = 0,
        in_end: "int | None" = None,
    ) -> None:
        """As on ``busio.I2C``."""
        count = len(in_buffer[in_start:in_end])
        data = self._transfer(address, bytes(out_buffer[out_start:out_end]), count)
        in_buffer[in_start : in_start + count] = data

    def _answering(self, address: int, reading: bool) -> "list[Device]":
        if not self.locked:
            raise RuntimeError("The bus is not locked: call try_lock() first")
        return [device for device in self._reachable(address) if device._answers(reading)]

    def _note_violation(self, violation: DatasheetViolation) -> None:
        remember(self.violations, violation, self._history)
        if self._strict:
            raise violation

    def _transfer(self, address: int, written: bytes, count: int) -> bytes:
        devices = self._answering(address, count > 0)
        error = None if devices else OSError(_EREMOTEIO, "Remote I/O error")
        if self._cut:
            waiting, landing = self._cut
            self._cut = (waiting - 1, landing) if waiting else None
            if not waiting:
                error = error or OSError(_EIO, "Input/output error")
                written = written[: max(landing - 1, 0)]
        read = b""
        try:
            for device in devices:
                device._receive(written)
                if count and not error:
                    read = device._transmit(count)
        finally:  # A violation is worth seeing in the record too.
            transaction = Transaction(address, written if devices else b"", read)
            remember(self.traffic, transaction, self._history)
            for listener in self.listeners:
                listener(transaction, devices)
        if error:
            raise error
        return read
