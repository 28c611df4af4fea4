# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The board's I2C buses. A chip appears on one wherever a sketch constructs a driver."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Protocol, cast

from ..sim import PARTS, Model, Multiplexer, SimulatedI2C, Transaction
from ._clock import SECOND, Clock
from ._lacks import Lacking, StuckBus, blame_address

if TYPE_CHECKING:
    from ..sim._bus import Readable, Writable

_MULTIPLEXER_ADDRESSES = range(0x70, 0x78)
_BITS_PER_BYTE = 9  # With its acknowledgement.
_START_AND_STOP = 2  # Each takes about as long as a bit.
_PATIENCE = 1000  # The refusals after which a library is taken to wait for ever.


class _Switch(Protocol):
    """An ``adafruit_tca9548a.TCA9548A``."""

    i2c: object
    address: int


class _Channel(Protocol):
    """One of its channels."""

    tca: _Switch
    channel_switch: bytearray


class Bus(SimulatedI2C):
    """A bus on which a multiplexer appears when the sketch selects a channel of one."""

    def __init__(
        self, clock: Clock, on_missing: Callable[[int], None], place: Callable[[], str]
    ) -> None:
        super().__init__(history=0)
        self._place_in_sketch = place
        self._kept: tuple[int, str] | None = None  # The thread and line of the sketch's own lock.
        self._refusals = 0
        self.frequency: float = 100_000
        self.addresses: set[int] = set()
        """Those at which there is a chip, on the bus itself or behind a multiplexer."""
        self.pins: tuple[str, ...] = ()
        """Those that CircuitPython would refuse to another bus, until `deinit`."""
        self.is_shared = False
        """Whether it was last opened by ``board.I2C()``, which gives the same bus again."""
        self._clock = clock
        self._on_missing = on_missing
        self.listeners.append(self._take_time)

    def deinit(self) -> None:
        self.pins = ()

    def try_lock(self) -> bool:
        caller = sys._getframe(1).f_globals.get("__name__", "")  # noqa: SLF001
        by_library = caller.startswith(("adafruit_", "is31fl32xx_tools"))
        if super().try_lock():
            self._refusals = 0
            self._kept = None if by_library else (threading.get_ident(), self._place_in_sketch())
            return True
        if by_library and self._kept and self._kept[0] == threading.get_ident():
            self._refusals += 1
            if self._refusals > _PATIENCE:
                where = f" from {self._kept[1].rstrip(': ')}" if self._kept[1] else ""
                raise StuckBus(
                    f"The I2C bus still has the lock{where}, so a board would wait here for ever. "
                    "Call the bus's unlock() first."
                )
        return False

    def set_frequency(self, frequency: float) -> None:
        """Set the clock rate, in Hz."""
        if not frequency > 0:
            raise ValueError(f"An I2C bus cannot run at {frequency} Hz")
        self.frequency = frequency

    def multiplexer(self, address: int) -> Multiplexer:
        """The multiplexer at an address, which is put there if need be."""
        self.addresses.add(address)
        device = self.devices.get(address)
        return device if isinstance(device, Multiplexer) else self.attach_multiplexer(address)

    def writeto(
        self,
        address: int,
        buffer: Readable,
        *,
        start: int = 0,
        end: int | None = None,
        stop: bool = True,
    ) -> None:
        # Sensors use these addresses too, but their libraries begin with a probe or a read.
        free = address in _MULTIPLEXER_ADDRESSES and address not in self.addresses
        if free and len(buffer[start:end]) == 1:
            self.multiplexer(address)
        try:
            super().writeto(address, buffer, start=start, end=end)
        except OSError as error:
            self._explain(error, address)
            raise

    def writeto_then_readfrom(
        self,
        address: int,
        out_buffer: Readable,
        in_buffer: Writable,
        *,
        out_start: int = 0,
        out_end: int | None = None,
        in_start: int = 0,
        in_end: int | None = None,
    ) -> None:
        try:
            super().writeto_then_readfrom(
                address,
                out_buffer,
                in_buffer,
                out_start=out_start,
                out_end=out_end,
                in_start=in_start,
                in_end=in_end,
            )
        except OSError as error:
            self._explain(error, address)
            raise

    def _explain(self, error: OSError, address: int) -> None:
        if address not in self.addresses:
            self._on_missing(address)
            blame_address(error, address)

    def _take_time(self, transaction: Transaction, devices: list[Model | Multiplexer]) -> None:
        bits = _BITS_PER_BYTE * transaction.size + _START_AND_STOP
        self._clock.transfer(round(bits * SECOND / self.frequency))


class Buses:
    """Every bus that the sketch has opened.

    :param on_transaction: Called after each transaction on any bus.
    :param on_chip: Called with each new model, before its driver starts.
    :param on_missing: Called with an address that was tried, and has no device.
    :param place: Gives the sketch's line that is running.
    :param warn: Called with what a board would refuse on that line.
    """

    def __init__(
        self,
        clock: Clock,
        on_transaction: Callable[[Transaction, list[Model | Multiplexer]], None],
        on_chip: Callable[[Model], None],
        on_missing: Callable[[int], None],
        place: Callable[[], str],
        warn: Callable[[str], None],
    ) -> None:
        self._place = place
        self._warn = warn
        self._clock = clock
        self._on_transaction = on_transaction
        self._on_chip = on_chip
        self._on_missing = on_missing
        self._buses: dict[object, Bus] = {}
        self._prefixes: dict[Bus, str] = {}
        self._places: dict[Model, str] = {}

    def open(self, key: object, frequency: float | None) -> Bus:
        """The bus on some pins. Asking for them again gives the same bus."""
        bus = self._buses.get(key) or Bus(self._clock, self._on_missing, self._place)
        if frequency is not None:
            bus.set_frequency(frequency)
        if key not in self._buses:
            bus.listeners.append(self._on_transaction)
            self._prefixes[bus] = f"bus{len(self._buses)}/" if self._buses else ""
            self._buses[key] = bus
        return bus

    def claim(self, scl: object, sda: object, frequency: float | None, is_shared: bool) -> Bus:
        """`open` a bus for CircuitPython, where a pin serves only one object at a time."""
        bus = self.open(scl, frequency)
        pins = tuple(pin for pin in (scl, sda) if isinstance(pin, str))  # As ``board`` gives them.
        rivals = [b for b in self._buses.values() if not (b is bus and is_shared and b.is_shared)]
        for pin in pins:
            if any(pin in rival.pins for rival in rivals):
                self._warn(
                    f'A board would stop here with "{pin} in use". Make the bus once and give it '
                    "to every driver, or call deinit() on the first one."
                )
                break
        bus.pins, bus.is_shared = pins, is_shared
        return bus

    def restart(self) -> None:
        """Free every bus and its pins."""
        for bus in self._buses.values():
            bus.unlock()
            bus.deinit()

    def has(self, address: int) -> bool:
        """Whether any bus has a device at this address."""
        return any(address in bus.addresses for bus in self._buses.values())

    def attach(self, name: str, i2c: object, address: object) -> tuple[Model, str] | None:
        """The model for a driver, and the way to it from the first bus.

        The result is `None` for a bus that is not the board's, or an address that the part cannot
        have. The driver has its own word to say about those.
        """
        hops: list[tuple[int, int]] = []  # Each multiplexer's address and channel, outermost first.
        while hasattr(i2c, "tca"):
            hop = cast(_Channel, i2c)
            hops.insert(0, (hop.tca.address, hop.channel_switch[0].bit_length() - 1))
            i2c = hop.tca.i2c
        bus = getattr(i2c, "simulated_bus", i2c)
        known = PARTS[name]["addresses"]
        address = known[0] if address is None else address
        if not isinstance(bus, Bus) or address not in known:
            return None
        address = known[known.index(address)]
        where = self._prefixes[bus] + "".join(f"{at:#x}.{channel}/" for at, channel in hops)
        # An inner multiplexer is put on the bus itself, where it hears all that it would.
        segment = bus.multiplexer(hops[-1][0])[hops[-1][1]] if hops else bus
        model = segment.devices.get(address)
        if isinstance(model, Model) and self._places.get(model, where) != where:
            raise Lacking(f"way to tell apart two multiplexers at {hops[-1][0]:#x}")
        if not isinstance(model, Model) or model.name != name:
            model = segment.attach(name, address)
            bus.addresses.add(model.address)
            self._places[model] = where
            self._on_chip(model)
        return model, where
