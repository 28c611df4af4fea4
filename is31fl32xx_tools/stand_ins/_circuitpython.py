# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Stand-ins for CircuitPython's modules. Their members are as in its documentation."""

from __future__ import annotations

import time
from types import ModuleType, SimpleNamespace

from ._buses import Bus
from ._lacks import Lacking, lacking_class, module, refusal
from ._stand_in import SPI, UART, Analog, Hardware, StandIn, admit_button, fit, nothing

_TICKS_PERIOD = 1 << 29
_USUAL_PINS = (  # For ``from board import *``.
    *("SCL", "SDA", "SCK", "MOSI", "MISO", "TX", "RX", "LED", "BUTTON", "NEOPIXEL"),
    *(f"{prefix}{number}" for prefix in ("A", "D", "GP", "IO") for number in range(30)),
)


class _I2C(StandIn):
    is_shared = False

    def __new__(  # type: ignore[misc]  # The same pins give the same bus, not a new object.
        cls,
        scl: object = "SCL",
        sda: object = "SDA",
        frequency: float | None = None,
        **options: object,
    ) -> Bus:
        return cls.hardware.buses.claim(scl, sda, frequency, cls.is_shared)


class _BoardI2C(_I2C):
    is_shared = True


class _BitBangI2C(_I2C):
    def __new__(  # type: ignore[misc]
        cls, scl: object = "SCL", sda: object = "SDA", frequency: float = 400_000, **options: object
    ) -> Bus:
        return super().__new__(cls, scl, sda, frequency)


class _DigitalInOut(StandIn):
    drive_mode = "PUSH_PULL"

    def __init__(self, pin: object) -> None:
        self.wire = self.hardware.pins.wire(pin)
        self.switch_to_input()

    def switch_to_output(self, value: bool = False, drive_mode: str = "PUSH_PULL") -> None:
        self.drive_mode = drive_mode
        self.wire.drive(value)

    def switch_to_input(self, pull: str | None = None) -> None:
        self.wire.is_output = False
        self.pull = pull

    @property
    def direction(self) -> str:
        return "OUTPUT" if self.wire.is_output else "INPUT"

    @direction.setter
    def direction(self, direction: str) -> None:
        if direction == "OUTPUT":
            self.switch_to_output()
        else:
            self.switch_to_input(self._pull)

    @property
    def pull(self) -> str | None:
        return self._pull

    @pull.setter
    def pull(self, pull: str | None) -> None:
        self._pull = pull
        self.wire.pulled_up = pull == "UP"

    @property
    def value(self) -> bool:
        if not self.wire.is_output:
            admit_button(self.hardware, self.wire)
        return self.wire.level()

    @value.setter
    def value(self, level: bool) -> None:
        self.wire.drive(level)


class _AnalogIn(Analog):
    reference_voltage = 3.3
    value = property(Analog.read_u16)


class _AnalogOut(StandIn):
    def __init__(self, pin: object) -> None:
        self.value = 0
        self.admit("It drives nothing.")


class _PWMOut(StandIn):
    def __init__(
        self, pin: object, *, duty_cycle: int = 0, frequency: int = 500, **options: object
    ) -> None:
        self.duty_cycle = duty_cycle
        self.frequency = frequency
        self.admit("It drives nothing.")


class _TouchIn(StandIn):
    def __init__(self, pin: object, pull: str | None = None) -> None:
        self._wire = self.hardware.pins.wire(pin)
        self.threshold = 1100
        self.admit("It reads as untouched, except during a --press.")

    @property
    def raw_value(self) -> int:
        return 4000 if self.value else 1000

    @property
    def value(self) -> bool:
        return self._wire.is_pressed()


class _IncrementalEncoder(StandIn):
    def __init__(self, pin_a: object, pin_b: object, divisor: int = 4) -> None:
        self.position = 0
        self.divisor = divisor
        self.admit("It never turns.")


class _Processor(StandIn):
    frequency = 125_000_000
    uid = bytes(8)
    voltage = 3.3

    @property
    def temperature(self) -> float:
        self.admit("Its temperature is always 25 degrees.")
        return 25.0


class _Runtime(StandIn):
    autoreload = False
    serial_connected = usb_connected = True

    @property
    def serial_bytes_available(self) -> int:
        self.admit("Nothing arrives on its serial port.")
        self.hardware.clock.glance()
        return 0


def _pins(owner: str, **members: object) -> ModuleType:
    """A module in which any name in capitals is a pin."""

    def pin(name: str) -> str:
        if not name.isupper() or name.startswith("_") or name == "DISPLAY":
            raise Lacking(f"{owner}.{name}")
        return name

    return module(owner, __getattr__=pin, __all__=(*_USUAL_PINS, *members), **members)


def _constants(name: str, *words: str) -> type[object]:
    return type(name, (), {word: word for word in words})


def modules(hardware: Hardware) -> list[ModuleType]:
    """CircuitPython's modules, for one board."""

    def classes(name: str, **kinds: type[StandIn]) -> ModuleType:
        return module(name, **{k: fit(kind, hardware, f"{name}.{k}") for k, kind in kinds.items()})

    def neopixel_write(pin: object, buffer: object) -> None:
        hardware.say_once("neopixel_write is only a stand-in. NeoPixels are not drawn.")

    busio = classes("busio", I2C=_I2C, SPI=SPI, UART=UART)
    digitalio = classes("digitalio", DigitalInOut=_DigitalInOut)
    vars(digitalio).update(
        Direction=_constants("Direction", "INPUT", "OUTPUT"),
        DriveMode=_constants("DriveMode", "PUSH_PULL", "OPEN_DRAIN"),
        Pull=_constants("Pull", "UP", "DOWN"),
        Pin=str,
    )
    cpu = fit(_Processor, hardware, "microcontroller.cpu")()
    pin = _pins("microcontroller.pin")
    return [
        _pins(
            "board",
            I2C=fit(_BoardI2C, hardware, "board.I2C"),
            STEMMA_I2C=fit(_BoardI2C, hardware, "board.STEMMA_I2C"),
            SPI=busio.SPI,
            UART=busio.UART,
            board_id="simulator",
        ),
        busio,
        digitalio,
        classes("analogio", AnalogIn=_AnalogIn, AnalogOut=_AnalogOut),
        classes("bitbangio", I2C=_BitBangI2C, SPI=SPI),
        classes("pwmio", PWMOut=_PWMOut),
        classes("rotaryio", IncrementalEncoder=_IncrementalEncoder),
        classes("touchio", TouchIn=_TouchIn),
        pin,
        module(
            "microcontroller",
            Pin=str,
            pin=pin,
            cpu=cpu,
            cpus=(cpu,),
            delay_us=lambda microseconds: time.sleep(microseconds / 1e6),
            disable_interrupts=nothing,
            enable_interrupts=nothing,
            reset=refusal("microcontroller.reset()"),
        ),
        module(
            "supervisor",
            ticks_ms=lambda: time.monotonic_ns() // 10**6 % _TICKS_PERIOD,
            runtime=fit(_Runtime, hardware, "supervisor.runtime")(),
            status_bar=SimpleNamespace(console=False, display=False),
            disable_autoreload=nothing,
            reload=refusal("supervisor.reload()"),
        ),
        module("neopixel_write", neopixel_write=neopixel_write),
        # Blinka has these too, and on a Raspberry Pi its own would reach for real hardware.
        module("onewireio", OneWire=lacking_class("onewireio.OneWire")),
        module("pulseio", **{k: lacking_class(f"pulseio.{k}") for k in ("PulseIn", "PulseOut")}),
        module("usb_hid", Device=lacking_class("usb_hid.Device")),
    ]
