# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The modules that a sketch expects of a board, over simulated buses."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from types import ModuleType, SimpleNamespace
from typing import Any
from unittest.mock import patch

from ._scene import Scene
from .sim import PARTS, MachineI2C, MachinePin, Model, SimulatedI2C, SimulatedPin, Transaction

_MULTIPLEXER_ADDRESSES = range(0x70, 0x78)


class _Bus(SimulatedI2C):
    """A bus on which a multiplexer appears wherever one is addressed."""

    def multiplexer(self, address: int) -> Any:
        return self.devices.get(address) or self.attach_multiplexer(address)

    def writeto(self, address: int, buffer: Any, *, start: int = 0, end: int | None = None) -> None:
        if address in _MULTIPLEXER_ADDRESSES:
            self.multiplexer(address)
        super().writeto(address, buffer, start=start, end=end)


class _DigitalInOut(SimulatedPin):
    def __init__(self, pin: object) -> None:
        super().__init__()

    def switch_to_input(self, pull: str | None = None) -> None:
        self.pull = pull

    @property
    def pull(self) -> str | None:
        return "UP" if self.value else None

    @pull.setter
    def pull(self, pull: str | None) -> None:
        self.value = pull == "UP"  # So a button reads as not pressed.

    def deinit(self) -> None:
        pass

    def __enter__(self) -> _DigitalInOut:
        return self

    def __exit__(self, *exception: object) -> None:
        pass


class _Pin(MachinePin):
    PULL_UP = 1
    PULL_DOWN = 2

    def __init__(self, id: object, mode: int = -1, pull: int = -1, *, value: int = 0) -> None:
        super().__init__()
        self.id = id
        self.value(value or pull == self.PULL_UP)

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)

    def toggle(self) -> None:
        self.value(not self.value())


class _PWMOut:
    """Drives nothing. ``adafruit_rgbled`` imports it even when it is given channels."""

    def __init__(self, pin: object, *, duty_cycle: int = 0, frequency: int = 500, **_: Any) -> None:
        self.duty_cycle = duty_cycle
        self.frequency = frequency

    def deinit(self) -> None:
        pass


def _module(name: str, /, **members: object) -> ModuleType:
    module = ModuleType(name)
    vars(module).update(members)
    return module


def _any_pin(name: str) -> str:
    if not name.isupper() or name.startswith("_"):
        raise AttributeError(f"module 'board' has no attribute {name!r}")
    return name


_MICROPYTHON_TIME: dict[str, Any] = {
    "sleep_ms": lambda milliseconds: time.sleep(milliseconds / 1e3),
    "sleep_us": lambda microseconds: time.sleep(microseconds / 1e6),
    "ticks_ms": lambda: time.monotonic_ns() // 10**6,
    "ticks_us": lambda: time.monotonic_ns() // 10**3,
    "ticks_add": lambda ticks, delta: ticks + delta,
    "ticks_diff": lambda new, old: new - old,
}


class VirtualBoard:
    """A board on which a chip is wherever a sketch constructs a driver for one.

    :param on_transaction: Called after each transaction on any bus.
    :param on_chip: Called with each new model, before its driver starts.
    """

    def __init__(
        self,
        scene: Scene,
        on_transaction: Callable[[Transaction, list[Any]], None],
        on_chip: Callable[[Model], None],
    ) -> None:
        self._scene = scene
        self._on_transaction = on_transaction
        self._on_chip = on_chip
        self._buses: dict[object, _Bus] = {}

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Supply the modules, and watch for drivers, until the block ends."""
        modules = self._modules()
        replaced = {name: sys.modules[name] for name in modules if name in sys.modules}
        sys.modules.update(modules)
        try:
            # Only now, so that the bus-device library does not load Blinka's own busio.
            from adafruit_is31fl32xx._chip import Chip
            from adafruit_is31fl32xx.chain import Chain

            with ExitStack() as patches:
                patches.enter_context(patch.multiple(time, create=True, **_MICROPYTHON_TIME))
                patches.enter_context(patch.object(Chip, "__init__", self._chip_hook(Chip)))
                patches.enter_context(patch.object(Chain, "__init__", self._chain_hook(Chain)))
                yield
        finally:
            for name in modules:
                sys.modules.pop(name, None)
            sys.modules.update(replaced)

    def _bus(self, key: object) -> _Bus:
        if key not in self._buses:
            self._buses[key] = _Bus(history=0)
            self._buses[key].listeners.append(self._on_transaction)
        return self._buses[key]

    def _modules(self) -> dict[str, ModuleType]:
        def i2c(scl: object = "SCL", sda: object = "SDA", **_: object) -> _Bus:
            return self._bus(scl)

        def machine_i2c(id: object = None, *, scl: Any = None, **_: object) -> MachineI2C:
            return MachineI2C(self._bus((id, getattr(scl, "id", scl))))

        def soft_i2c(scl: object, sda: object, **_: object) -> MachineI2C:
            return machine_i2c(scl=scl)

        def names(*words: str) -> SimpleNamespace:
            return SimpleNamespace(**{word: word for word in words})

        modules = (
            _module("board", I2C=i2c, STEMMA_I2C=i2c, board_id="simulator", __getattr__=_any_pin),
            _module("busio", I2C=i2c),
            _module("bitbangio", I2C=i2c),
            _module(
                "digitalio",
                DigitalInOut=_DigitalInOut,
                Direction=names("INPUT", "OUTPUT"),
                DriveMode=names("PUSH_PULL", "OPEN_DRAIN"),
                Pull=names("UP", "DOWN"),
            ),
            _module("microcontroller", Pin=str),
            _module("pwmio", PWMOut=_PWMOut),
            _module("machine", I2C=machine_i2c, SoftI2C=soft_i2c, Pin=_Pin),
        )
        return {"utime": time, **{module.__name__: module for module in modules}}

    def _chip_hook(self, kind: Any) -> Callable[..., None]:
        construct = kind.__init__

        def __init__(chip: Any, i2c: Any, address: Any = None, **options: Any) -> None:
            model, where = self._attach(chip, i2c, address)
            if model and hasattr(options.get("shutdown_pin"), "connect"):
                options["shutdown_pin"].connect(model)
            construct(chip, i2c, address, **options)
            if model:
                self._scene.add_chip(chip, model, where)

        return __init__

    def _chain_hook(self, kind: Any) -> Callable[..., None]:
        construct = kind.__init__

        def __init__(chain: Any, *arguments: Any, **options: Any) -> None:
            construct(chain, *arguments, **options)
            self._scene.add_chain(chain)

        return __init__

    def _attach(self, chip: Any, i2c: Any, address: Any) -> tuple[Model | None, str]:
        """The model for a driver, and where it is if that is not the first bus itself."""
        name = next((kind.__name__ for kind in type(chip).__mro__ if kind.__name__ in PARTS), None)
        address = chip.ADDRESSES[0] if address is None else address
        bus = i2c.tca.i2c if hasattr(i2c, "tca") else getattr(i2c, "_bus", i2c)
        if not name or not isinstance(bus, _Bus) or address not in chip.ADDRESSES:
            return None, ""  # The driver has its own word to say about these.
        number = list(self._buses.values()).index(bus)
        segment, where = bus, f"bus{number}/" if number else ""
        if hasattr(i2c, "tca"):
            channel = i2c.channel_switch[0].bit_length() - 1
            segment = bus.multiplexer(i2c.tca.address)[channel]
            where += f"{i2c.tca.address:#x}.{channel}/"
        model = segment.devices.get(address)
        if model is None or model.name != name:
            model = segment.attach(name, address)
            self._on_chip(model)
        return model, where
