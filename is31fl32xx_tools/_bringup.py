# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands for a new board: scan, set, off, walk and diagnose."""

from __future__ import annotations

import errno
import json
import sys
import time
from argparse import Namespace
from typing import Any

from . import _names, _terminal
from ._errors import CommandError
from ._hardware import open_bus
from ._scene import Scene
from .sim import PARTS, Model, SimulatedI2C

_SAMPLE_BOARD = ("IS31FL3239", "IS31FL3236A", "IS31FL3218", "IS31FL3208")
_NEIGHBOURS = {
    0x34: "AXP power managers",
    0x36: "fuel gauges and AS5600 angle sensors",
    0x3C: "OLED displays",
    0x3D: "OLED displays",
    0x3F: "LCD backpacks",
    0x54: "EEPROMs",
    0x6F: "real-time clocks",
}


def inject(model: Model, options: Namespace) -> None:
    """Give a simulated chip the faults that the options ask for."""
    model.open_leds.update(_names.outputs(options.open, model.name))
    model.shorted_leds.update(_names.outputs(options.short, model.name))
    if options.temperature is not None:
        model.temperature = options.temperature


class _Target:
    """The chip that a command names, on the bus that it names."""

    def __init__(self, options: Namespace) -> None:
        self.name = _names.chip_name(options.chip)
        self.address = _names.address(options.address, self.name)
        self.label = f"{self.name} at {self.address:#x}"
        self.readable = PARTS[self.name]["readable"]
        self.model: Model | None = None
        self._options = options
        self._scene = Scene()

    def __enter__(self) -> _Target:
        if self._options.sim:
            self._bus: Any = SimulatedI2C()
            self.model = self._bus.attach(self.name, self.address)
        else:
            self._bus = open_bus(self._options.bus)
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, OSError) and not isinstance(error, BrokenPipeError):
            raise self._silent(error) from None

    def connect(self, reset: bool) -> Any:
        try:
            leds = _names.driver_class(self.name)(
                self._bus, self.address, reset=reset, auto_write=False
            )
        except ValueError as error:
            raise self._silent(error.__context__) from None
        if self.model:
            self._scene.add_chip(leds, self.model)
        return leds

    def report(self, message: str) -> None:
        """Print what was done and, on the simulator, the light that it gave."""
        print(message, flush=True)
        for strip in self._scene.snapshot():
            _terminal.print_strip(strip, sys.stdout)

    def _silent(self, error: BaseException | None) -> CommandError:
        if getattr(error, "errno", None) == errno.EBUSY:
            return CommandError(
                f"A kernel driver has {self.address:#x}: unload it, then try again."
            )
        return CommandError(
            f"No {self.name} answers at {self.address:#x} ({error}): check its power, SDA, SCL "
            "and SDB, then look for it with 'is31fl32xx scan'."
        )


def scan(options: Namespace) -> int:
    """List the family's addresses that answer."""
    if options.sim:
        bus: Any = SimulatedI2C()
        for name in _SAMPLE_BOARD:
            bus.attach(name)
    else:
        bus = open_bus(options.bus)
    addresses = sorted({address for part in PARTS.values() for address in part["addresses"]})
    while not bus.try_lock():
        time.sleep(0)
    try:
        found = {address: state for address in addresses if (state := _probe(bus, address))}
    finally:
        bus.unlock()
    if not found:
        raise CommandError(
            "Nothing answers at this family's addresses: check the power, SDA, SCL and their "
            "pull-ups, and that SDB is high."
        )
    for address, state in found.items():
        candidates = sorted(name for name, part in PARTS.items() if address in part["addresses"])
        print(f"{address:#x}  {state}: could be {', '.join(candidates)}")
    print("\nOther devices share these addresses, and these chips have no ID to read.")
    for address in found:
        if address in _NEIGHBOURS:
            print(f"{address:#x}  is also used by {_NEIGHBOURS[address]}")
    print("Check the marking on the chip before you write to it.")
    return 0


def _probe(bus: Any, address: int) -> str | None:
    """Whether something is there, asked in ways that change no register."""
    try:
        bus.writeto(address, b"")
        return "answers"
    except OSError as error:
        if error.errno == errno.EBUSY:
            return "in use by a kernel driver"
        empty_refused = error.errno in (errno.EOPNOTSUPP, errno.EINVAL)
    try:
        bus.readfrom_into(address, bytearray(1))
        return "answers"
    except OSError:
        if not empty_refused:
            return None
    try:  # A write-only part on a bus with no empty writes. This moves only its register pointer.
        bus.writeto(address, b"\0")
        return "answers"
    except OSError:
        return None


def set_outputs(options: Namespace) -> int:
    """Set outputs and leave them lit."""
    target = _Target(options)
    duties: dict[int, int] = {}
    for assignment in options.assignments:
        outputs, equals, level = assignment.partition("=")
        if not equals:
            raise CommandError(f"{assignment!r} needs a level: write OUTPUT=LEVEL, such as 0=255.")
        duties.update(dict.fromkeys(_names.outputs([outputs], target.name), _names.duty(level)))
    return _apply(target, duties, "set")


def off(options: Namespace) -> int:
    """Turn some outputs off, or shut the chip down."""
    target = _Target(options)
    if options.outputs:
        duties = dict.fromkeys(_names.outputs(options.outputs, target.name), 0)
        return _apply(target, duties, "turned off")
    with target:
        target.connect(reset=True).deinit()
        target.report(f"{target.label}: all outputs off, and the chip shut down.")
    return 0


def _apply(target: _Target, duties: dict[int, int], verb: str) -> int:
    with target:
        leds = target.connect(reset=False)
        if target.readable:
            if not (leds.enabled and leds.global_current):  # Nothing is lit, so nothing is lost.
                leds.reset()
            elif leds.dc_mode:
                print("dc_mode is set: the outputs in its groups ignore their levels.")
        for index, duty in duties.items():
            channel = leds.channels[index]
            channel.duty_cycle = duty
            if duty and not channel.current_scale:
                channel.current_scale = 1
        leds.show()
        message = f"{target.label}: {verb} {len(duties)} of {len(leds)} outputs."
        if len(duties) < len(leds) and not target.readable:
            message += " It cannot be read, so the others are now off."
        target.report(message)
    return 0


def walk(options: Namespace) -> int:
    """Light one output at a time."""
    target = _Target(options)
    duty = _names.duty(options.level)
    indexes = _names.outputs(options.outputs or ["all"], target.name)
    with target, target.connect(reset=True) as leds:
        for index in indexes:
            leds.fill(0)
            leds.channels[index].duty_cycle = duty
            leds.show()
            target.report(_names.output_label(index))
            if not options.step:
                time.sleep(options.delay)
            elif not sys.stdin.readline():
                break
    return 0


def diagnose(options: Namespace) -> int:
    """Report open and shorted LEDs and the thermal flag."""
    target = _Target(options)
    if not target.readable:
        able = ", ".join(sorted(name for name, part in PARTS.items() if part["readable"]))
        raise CommandError(
            f"The {target.name} cannot report faults (only {able} can): "
            f"watch its LEDs under 'is31fl32xx walk {options.chip}'."
        )
    if not options.sim and (options.open or options.short or options.temperature is not None):
        raise CommandError("Faults can be injected only into the simulator: add --sim.")
    indexes = sorted(set(_names.outputs(options.outputs or ["all"], target.name)))
    with target:
        if target.model:
            inject(target.model, options)
        leds = target.connect(reset=False)
        opens = [index for index in leds.find_open() if index in indexes]
        shorts = [index for index in leds.find_shorted() if index in indexes]
        hot = leds.over_temperature
    faulty = bool(opens or shorts or hot)
    if options.json:
        report = {"chip": target.name, "address": target.address, "open": opens, "shorted": shorts}
        report.update(over_temperature=hot, thermal_threshold=leds.thermal_threshold, ok=not faulty)
        print(json.dumps(report))
        return int(faulty)
    print(f"{target.label}\n\nindex  output  LED")
    for index in indexes:
        state = "OPEN" if index in opens else "SHORTED" if index in shorts else "ok"
        print(f"{index:5}  OUT{index + 1:<3}  {state}")
    print(f"\n{len(opens)} open, {len(shorts)} shorted. An output with no LED counts as open.")
    print(f"Temperature: {'OVER' if hot else 'below'} the threshold of {leds.thermal_threshold} C.")
    return int(faulty)
