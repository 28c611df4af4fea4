# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A whole simulated board, put in place of the modules that a sketch imports."""

from __future__ import annotations

import importlib.util
import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from types import ModuleType

from ..pictures import Scene
from ..sim import Model, Multiplexer, Transaction
from ..stand_ins import (
    Asyncio,
    Buses,
    Clock,
    DeepSleep,
    Hardware,
    Pins,
    Sleep,
    circuitpython_modules,
    explain,
    extend_python,
    micropython_modules,
    neopixel_module,
    no_device,
    nothing,
    set_members,
    ulab_modules,
)
from ._drivers import watch_drivers
from ._settings import Settings
from ._sketch import Sketch

# These keep parts of the board that they find when they are imported, so each run gets its own.
_BOUND_MODULES = ("adafruit_ticks", "adafruit_is31fl32xx.fade", "keypad", "neopixel")


class VirtualBoard:
    """A board for one sketch, on which a chip is wherever the sketch constructs a driver.

    :param presses: Each is a pin's name, and the seconds at which a press starts and ends.
    :param on_transaction: Called after each transaction on any bus.
    :param on_chip: Called with each new model, before its driver starts.
    :param on_note: Called once with each thing that the user should know about a stand-in,
        or about what a real board would not do.
    """

    def __init__(
        self,
        sketch: Sketch,
        scene: Scene,
        clock: Clock,
        *,
        presses: Iterable[tuple[str, float, float]] = (),
        on_transaction: Callable[[Transaction, list[Model | Multiplexer]], None] = nothing,
        on_chip: Callable[[Model], None] = nothing,
        on_note: Callable[[str], None] = nothing,
    ) -> None:
        self._sketch = sketch
        self._scene = scene
        self._on_note = on_note
        self._said: set[str] = set()
        self._missing: dict[int, str] = {}  # Addresses with no device, and the line that tried.
        self._hardware = hardware = Hardware(
            clock,
            Pins(clock, presses, scene.observe),
            Buses(clock, on_transaction, on_chip, self._missed, sketch.present_place, self._warn),
            self._say_once,
        )
        self._settings = Settings(sketch.folder / "settings.toml", self._say_once)
        self._sleep = Sleep(hardware)
        modules = circuitpython_modules(hardware) + self._sleep.modules()
        modules += ulab_modules(self._say_once)
        self._modules = {module.__name__: module for module in modules}
        self._modules.update(micropython_modules(hardware))
        vars(self._modules["machine"]).update(self._sleep.machine_members())
        vars(self._modules["supervisor"]).update(get_setting=self._settings.get_setting)

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Supply the modules and the clock, and watch for drivers, until the block ends."""
        clock = self._hardware.clock
        with ExitStack() as patches:
            patches.enter_context(_replaced(self._modules))
            patches.enter_context(self._sketch.importable(clock.loop_pass, self._say_once))
            self._supply_neopixel()
            # Only now, so that the bus-device library does not load Blinka's own busio.
            watch_drivers(self._scene, self._hardware, self._warn, patches)
            extend_python(self._hardware, patches)
            set_members(patches, os, {"getenv": self._settings.getenv})
            Asyncio(clock).install(patches)
            real = dict(vars(time))
            clock.install(patches)
            patches.enter_context(_rebound(real, dict(vars(time))))
            yield

    def play(self) -> None:
        """Run the sketch, and then whatever timers and interrupts it has left.

        After a deep sleep it starts again from its first line, and the chips stay as they were.
        """
        clock = self._hardware.clock
        while True:
            try:
                self._sketch.run(clock.loop_pass)
                clock.run_out()
                return
            except DeepSleep as sleep:
                until = sleep.until
            if until is None:
                self._say_once("The sketch has gone to sleep, and nothing is left to wake it.")
                return
            clock.cancel_all()
            self._hardware.buses.restart()
            self._sketch.forget_imports()
            self._sleep.wait(until)

    def report(self, error: BaseException) -> None:
        """Say why the sketch failed: in one line if the cause is known."""
        place, from_library = self._sketch.locate(error)
        supplied = [name for name, module in self._modules.items() if not module.__spec__]
        if lack := explain(error, supplied, from_library):
            self._on_note(place + lack)
        else:
            self._sketch.print_traceback(error)

    def remark(self) -> None:
        """Say what went nowhere, after a run that did not fail."""
        remarks = self._hardware.pins.remarks()
        missing = [address for address in self._missing if not self._hardware.buses.has(address)]
        if 0 < len(missing) <= 4:  # More than a few is a scan.
            remarks += [self._missing[address] + no_device(address) for address in missing]
        for remark in remarks:
            self._say_once(remark)

    def _supply_neopixel(self) -> None:
        """Stand in for ``neopixel``, unless the real one is installed or lies beside the sketch."""
        real = importlib.util.find_spec("neopixel")
        if not (real and real.origin):  # A mere folder of that name has no origin.
            self._modules["neopixel"] = sys.modules["neopixel"] = neopixel_module(self._hardware)

    def _missed(self, address: int) -> None:
        if address not in self._missing:
            self._missing[address] = self._sketch.present_place()

    def _warn(self, warning: str) -> None:
        self._say_once(self._sketch.present_place() + warning)

    def _say_once(self, note: str) -> None:
        if note not in self._said:
            self._said.add(note)
            self._on_note(note)


@contextmanager
def _rebound(real: dict[str, object], ours: dict[str, object]) -> Iterator[None]:
    """Swap the ``time`` module's functions in libraries that said ``from time import sleep``."""

    def swap(names: list[str], old: dict[str, object], new: dict[str, object]) -> None:
        swaps = {id(old[key]): new[key] for key in old if old[key] is not new[key]}
        for name in names:
            members = getattr(sys.modules.get(name), "__dict__", {})
            for key, value in list(members.items()):
                if id(value) in swaps:
                    members[key] = swaps[id(value)]

    libraries = [name for name in sys.modules if name.startswith("adafruit_")]
    earlier = set(sys.modules)
    swap(libraries, real, ours)
    try:
        yield
    finally:
        swap(libraries + list(sys.modules.keys() - earlier), ours, real)


@contextmanager
def _replaced(modules: dict[str, ModuleType]) -> Iterator[None]:
    """Put ``modules`` in place of any others of their names, and then put those back."""

    def take_out() -> dict[str, ModuleType]:
        taken = {}
        for name in list(sys.modules):
            if name in modules or name in _BOUND_MODULES:
                taken[name] = sys.modules.pop(name)
                package, _, member = name.rpartition(".")
                if package in sys.modules:
                    vars(sys.modules[package]).pop(member, None)
        return taken

    earlier = take_out()
    sys.modules.update(modules)
    try:
        yield
    finally:
        take_out()
        sys.modules.update(earlier)
        for name, module in earlier.items():
            package, _, member = name.rpartition(".")
            if package in sys.modules:
                setattr(sys.modules[package], member, module)
