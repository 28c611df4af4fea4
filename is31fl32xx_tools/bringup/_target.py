# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The chip that a command names, on the bus that it names."""

from __future__ import annotations

import errno
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING

from .. import _names
from .._errors import CommandError
from ..pictures import Scene, in_order, print_strip
from ..sim import PARTS, Model, SimulatedI2C
from ._hardware import BUS_ERRORS, UNSUPPORTED, I2CBus, blinka_s_reason, locked, open_bus

if TYPE_CHECKING:
    from adafruit_is31fl32xx.basic import Chip as BasicChip

    from .._names import Chip


class Target:
    """Inside its ``with`` block the bus is open, and a bus error becomes a line of advice."""

    def __init__(self, options: Namespace) -> None:
        self.name = _names.chip_name(options.chip)
        self.address = _names.address(options.address, self.name)
        self.label = f"{self.name} at {self.address:#x}"
        self.outputs: int = PARTS[self.name]["outputs"]
        self.has_full_driver = _names.has_full_driver(self.name)
        self.readable: bool = self.has_full_driver and PARTS[self.name]["readable"]
        self.model: Model | None = None
        self._options = options
        self._scene = Scene()

    def __enter__(self) -> Target:
        if self._options.sim:
            simulated = SimulatedI2C()
            self.model = simulated.attach(self.name, self.address)
            self._scene.add_chip(self, self.model, pixels=in_order(self.outputs, "W", None))
            self._bus: I2CBus = simulated
        else:
            self._bus = open_bus(self._options.bus)
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, BUS_ERRORS) and not isinstance(error, BrokenPipeError):
            raise self._silent(error) from None

    def connect(self, reset: bool) -> Chip | BasicChip:
        """Construct the chip's best driver. A basic one always resets the chip."""
        start: Callable[..., Chip | BasicChip]
        try:  # Importing a driver imports parts of Blinka.
            if self.has_full_driver:
                start = partial(_names.driver_class(self.name), reset=reset)
            else:
                start = _names.basic_class(self.name)
        except (ImportError, RuntimeError) as error:
            raise blinka_s_reason(error) from None
        try:
            return start(self._bus, self.address, auto_write=False)
        except ValueError as error:
            raise self._silent(error.__context__) from None

    def read(self, register: int) -> int:
        """Read one register with no driver."""
        data = bytearray(1)
        with locked(self._bus):
            self._bus.writeto_then_readfrom(self.address, bytes((register,)), data)
        return data[0]

    def write(self, transactions: Iterable[bytes]) -> None:
        """Write to the chip with no driver."""
        with locked(self._bus):
            for data in transactions:
                self._bus.writeto(self.address, data)

    def report(self, message: str) -> None:
        """Print what was done and, on the simulator, the light that it gave."""
        print(message, flush=True)
        if self.model:
            self._scene.observe([self.model])
        for strip in self._scene.snapshot():
            print_strip(strip, sys.stdout)

    def _silent(self, error: BaseException | None) -> CommandError:
        number = getattr(error, "errno", None)
        if number == errno.EOPNOTSUPP:
            return CommandError(UNSUPPORTED)
        if number == errno.EBUSY:
            return CommandError(
                f"A kernel driver has {self.address:#x}. Unload it, then try again."
            )
        return CommandError(
            f"No {self.name} answers at {self.address:#x} ({error}). Check its power, SDA, SCL "
            "and SDB, then look for it with 'is31fl32xx scan'."
        )
