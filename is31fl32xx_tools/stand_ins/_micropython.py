# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Stand-ins for MicroPython's modules. Their members are as in its documentation."""

from __future__ import annotations

import builtins
import gc
import importlib
import sys
import time
import traceback
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from types import ModuleType
from typing import TYPE_CHECKING, TextIO, TypeVar

from ..sim import MachineI2C
from ._clock import MILLISECOND, SECOND, Alarm
from ._lacks import module, refusal
from ._patching import set_members
from ._stand_in import SPI, UART, Analog, Hardware, StandIn, admit_button, fit, nothing

if TYPE_CHECKING:
    from typing import TypedDict

    from typing_extensions import Unpack

    class _TimerOptions(TypedDict, total=False):
        mode: int
        freq: float
        period: float
        tick_hz: int
        callback: Callable[[_Timer], object] | None
        hard: bool


_T = TypeVar("_T")

# MicroPython also has each of these under its name with a "u" in front.
_U_MODULES = (
    *("array", "asyncio", "binascii", "collections", "errno", "hashlib", "heapq", "io", "json"),
    *("os", "platform", "random", "re", "select", "struct", "sys", "time"),
)
_SHORTEST_PERIOD = MILLISECOND // 10


def _same(value: _T) -> _T:
    return value


class _I2C(StandIn, MachineI2C):
    def __init__(
        self,
        id: object = None,
        scl: object = None,
        sda: object = None,
        *,
        freq: float = 400_000,
        **options: object,
    ) -> None:
        pin = None if scl is None else self.hardware.pins.wire(scl)
        self.simulated_bus = self.hardware.buses.open((id, pin), freq)
        MachineI2C.__init__(self, self.simulated_bus)

    def init(self, *pins: object, freq: float = 400_000, **options: object) -> None:
        self.simulated_bus.set_frequency(freq)

    def readfrom(self, addr: int, nbytes: int, stop: bool = True) -> bytes:
        data = bytearray(nbytes)
        self.readfrom_into(addr, data)
        return bytes(data)

    def writevto(self, addr: int, vector: Iterable[bytes], stop: bool = True) -> int:
        return self.writeto(addr, b"".join(vector))


class _SoftI2C(_I2C):
    def __init__(
        self, scl: object, sda: object, *, freq: float = 400_000, **options: object
    ) -> None:
        super().__init__(None, scl, sda, freq=freq, **options)


class _Switch(StandIn):
    """What a pin and a signal share."""

    def value(self, level: object = None) -> int | None:
        raise NotImplementedError

    def __call__(self, level: object = None) -> int | None:
        return self.value(level)

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)


class _Pin(_Switch):
    IN, OUT, OPEN_DRAIN = 0, 1, 2
    PULL_UP, PULL_DOWN = 1, 2
    IRQ_FALLING, IRQ_RISING = 4, 8

    high, low = _Switch.on, _Switch.off

    def __init__(
        self, id: object, mode: int = -1, pull: int | None = -1, **options: object
    ) -> None:
        self.id = id
        self.wire = self.hardware.pins.wire(id)
        self.init(mode, pull, **options)

    def __repr__(self) -> str:
        return f"Pin({self.wire.name})"

    def init(
        self, mode: int = -1, pull: int | None = -1, *, value: object = None, **options: object
    ) -> None:
        if pull != -1:
            self.wire.pulled_up = pull == self.PULL_UP
        if mode == self.IN:
            self.wire.is_output = False
        elif value is not None or (mode != -1 and not self.wire.is_output):
            self.wire.drive(value)

    def value(self, level: object = None) -> int | None:
        if level is not None:
            self.wire.drive(level)
            return None
        if not self.wire.is_output:
            admit_button(self.hardware, self.wire)
        return int(self.wire.level())

    def toggle(self) -> None:
        self.value(not self.value())

    def irq(
        self,
        handler: Callable[[_Pin], object] | None = None,
        trigger: int = IRQ_FALLING | IRQ_RISING,
        **options: object,
    ) -> None:
        def on_edge(level: bool) -> None:
            if handler and trigger & (self.IRQ_RISING if level else self.IRQ_FALLING):
                handler(self)

        if handler:
            admit_button(self.hardware, self.wire)
            self.wire.watch(on_edge)
        else:
            self.wire.unwatch()


class _Signal(_Switch):
    def __init__(
        self,
        pin: object,
        mode: int = -1,
        pull: int | None = -1,
        *,
        invert: bool = False,
        **options: object,
    ) -> None:
        self._invert = bool(invert)
        self._pin = fit(_Pin, self.hardware, "machine.Pin")(pin, mode, pull, **options)
        # An inverted shutdown pin has an inverter on it, which is not simulated.
        self.wire = None if invert else self._pin.wire

    def value(self, level: object = None) -> int | None:
        if level is None:
            return int(self._pin.value() != self._invert)
        return self._pin.value(bool(level) != self._invert)


class _Timer(StandIn):
    ONE_SHOT, PERIODIC = 0, 1

    def __init__(self, id: int = -1, **options: Unpack[_TimerOptions]) -> None:
        self._alarm: Alarm | None = None
        if options:
            self.init(**options)

    def init(
        self,
        *,
        mode: int = PERIODIC,
        freq: float = -1,
        period: float = -1,
        tick_hz: int = 1000,
        callback: Callable[[_Timer], object] | None = None,
        hard: bool = False,
    ) -> None:
        self.deinit()
        if not callback or (freq <= 0 and period < 0):
            return
        clock = self.hardware.clock
        step = max(round(SECOND * (1 / freq if freq > 0 else period / tick_hz)), _SHORTEST_PERIOD)
        due = clock.now() + step

        def ring() -> None:
            nonlocal due
            if mode == self.PERIODIC:  # It keeps its beat, and skips the beats that it has missed.
                due += step * (1 + (clock.now() - due) // step)
                self._alarm = clock.call_at(due, ring)
            callback(self)

        self._alarm = clock.call_at(due, ring)

    def deinit(self) -> None:
        if self._alarm:
            self._alarm.cancel()


class _ADC(Analog):
    ATTN_0DB, ATTN_2_5DB, ATTN_6DB, ATTN_11DB = range(4)
    WIDTH_9BIT, WIDTH_10BIT, WIDTH_11BIT, WIDTH_12BIT = range(9, 13)
    CORE_TEMP = 4
    atten = width = staticmethod(nothing)

    def read(self) -> int:
        return self.read_u16() >> 4

    def read_uv(self) -> int:
        return self.read_u16() * 3_300_000 // 0xFFFF


def _remembered(name: str) -> Callable[..., int | None]:
    """A method that stores its argument, and returns that when it is called with none."""

    def method(self: _PWM, value: int | None = None) -> int | None:
        if value is None:
            return self.settings.get(name, 0)
        self.settings[name] = value
        return None

    return method


class _PWM(StandIn):
    freq, duty, duty_u16, duty_ns = map(_remembered, ("freq", "duty", "duty_u16", "duty_ns"))

    def __init__(self, pin: object, freq: int = 1000, **settings: int) -> None:
        self.settings = {"freq": freq, **settings}
        self.admit("It drives nothing.")

    def init(self, **settings: int) -> None:
        self.settings.update(settings)


class _WDT(StandIn):
    feed = staticmethod(nothing)

    def __init__(self, id: int = 0, timeout: int = 5000) -> None:
        self.admit("It never resets the board.")


def _sleep_ms(milliseconds: float) -> None:
    time.sleep(max(milliseconds, 0) / 1e3)


def modules(hardware: Hardware) -> dict[str, ModuleType]:
    """MicroPython's modules for one board, by the names under which they are imported."""
    kinds: dict[str, type[StandIn]] = {
        **{"I2C": _I2C, "SoftI2C": _SoftI2C, "SPI": SPI, "SoftSPI": SPI, "UART": UART},
        **{"Pin": _Pin, "Signal": _Signal, "ADC": _ADC, "PWM": _PWM, "Timer": _Timer, "WDT": _WDT},
    }
    machine = module(
        "machine",
        **{name: fit(kind, hardware, f"machine.{name}") for name, kind in kinds.items()},
        freq=lambda hertz=None: None if hertz else 125_000_000,
        unique_id=lambda: bytes(8),
        idle=lambda: _sleep_ms(1),
        disable_irq=nothing,
        enable_irq=nothing,
        reset=refusal("machine.reset()"),
    )
    clock = hardware.clock
    micropython = module(
        "micropython",
        const=_same,
        native=_same,
        viper=_same,
        schedule=lambda function, argument: clock.call_at(clock.now(), lambda: function(argument)),
        alloc_emergency_exception_buf=nothing,
        mem_info=nothing,
    )
    aliases = {f"u{name}": importlib.import_module(name) for name in _U_MODULES}
    return {"machine": machine, "umachine": machine, "micropython": micropython, **aliases}


def extend_python(hardware: Hardware, patches: ExitStack) -> None:
    """Give Python's own modules what boards add to them, until ``patches`` is closed."""

    def memory(name: str, size: int) -> Callable[[], int]:
        def read() -> int:
            hardware.say_once(f"gc.{name}() is only a stand-in. It always returns {size}.")
            return size

        return read

    def print_exception(error: BaseException, file: TextIO | None = None) -> None:
        traceback.print_exception(type(error), error, error.__traceback__, file=file or sys.stdout)

    additions: dict[ModuleType, dict[str, object]] = {
        time: {
            "sleep_ms": _sleep_ms,
            "sleep_us": lambda microseconds: _sleep_ms(microseconds / 1e3),
            "ticks_ms": lambda: time.monotonic_ns() // 10**6,
            "ticks_us": lambda: time.monotonic_ns() // 10**3,
            "ticks_cpu": lambda: time.monotonic_ns() // 8,  # At 125 MHz.
            "ticks_add": lambda ticks, delta: ticks + delta,
            "ticks_diff": lambda new, old: new - old,
        },
        gc: {
            "mem_free": memory("mem_free", 150_000),
            "mem_alloc": memory("mem_alloc", 50_000),
            "threshold": nothing,
        },
        sys: {"print_exception": print_exception},
        builtins: {"const": _same},
    }
    for target, members in additions.items():
        set_members(patches, target, members)
