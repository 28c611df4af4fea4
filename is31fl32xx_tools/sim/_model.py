# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What all the chip models share: the I2C pointer, the pins and the record of light."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


class DatasheetViolation(Exception):
    """A transfer that the chip's datasheet forbids or does not list."""


def remember(record: "list[Any]", entry: object, limit: int) -> None:
    """Append to a history that keeps at least its last ``limit`` entries."""
    record.append(entry)
    if len(record) > 2 * limit + 1:
        del record[: -limit - 1]


class Model:
    """One simulated chip. `SimulatedI2C.attach` makes it."""

    def __init__(
        self,
        name: str,
        part: "dict[str, Any]",
        address: int,
        history: int,
        report: "Callable[[DatasheetViolation], None]",
        strict: bool = True,
    ) -> None:
        self.name = name
        """The chip's name."""
        self.address = address
        """Its 7-bit address."""
        self.connected = True
        """`False` unplugs SDA and SCL: the chip answers nothing, and keeps its light."""
        self.open_leds: set[int] = set()
        """The indexes of the outputs with no working LED. They draw nothing."""
        self.shorted_leds: set[int] = set()
        """The indexes of the outputs whose LED is shorted."""
        self.history: list[tuple[float, ...]] = []
        """`outputs` after each byte or event that changed it, oldest first."""
        self.registers = bytearray(256)
        """The registers as last written, latched or not."""
        self._part = part
        self._history_limit = history
        self._report = report
        self._latches_asleep = not strict and part.get("seen_to_latch_asleep")
        self._names = self._register_names()
        self._sdb = True
        self._temperature = 25.0
        self._overheated = False
        self._latched = bytes(256)
        self._pointer = 0
        self._light = (0.0,) * part["outputs"]
        self._reset()

    @property
    def outputs(self) -> "list[float]":
        """Each output's average current as a fraction of I_MAX, by the datasheet's formulas."""
        lit = self._sdb and self.awake and not self._overheated
        return [
            self._current(output) if lit and output not in self.open_leds else 0.0
            for output in range(self._part["outputs"])
        ]

    @property
    def full_scale(self) -> float:
        """What an output reads at the greatest duty and current: a little under 1."""
        raise NotImplementedError

    @property
    def frequency(self) -> "int | None":
        """The nominal PWM frequency in Hz, if the datasheet gives one."""
        raise NotImplementedError

    @property
    def awake(self) -> bool:
        """Whether the chip is out of software shutdown."""
        return bool(self.registers[0] & 1)

    @property
    def sdb(self) -> bool:
        """The level of the SDB pin. It starts high, as if pulled up."""
        return self._sdb

    @sdb.setter
    def sdb(self, level: bool) -> None:
        self._sdb = bool(level)
        self._observe()

    @property
    def temperature(self) -> float:
        """The die's temperature in degrees Celsius. Set it to try the thermal features."""
        return self._temperature

    @temperature.setter
    def temperature(self, celsius: float) -> None:
        self._temperature = celsius
        if self._part["thermal_shutdown"]:
            trip, hysteresis = self._part["thermal_shutdown"]
            self._overheated = celsius >= (trip - hysteresis if self._overheated else trip)
        self._observe()

    def milliamps(self, r_iset: float) -> float:
        """The average current of all outputs together, with this resistor in ohms."""
        if not self._part["x_volts"]:
            raise ValueError(f"The formula for the {self.name}'s current is not known")
        return float(sum(self.outputs) * 1000 * self._part["x_volts"] / r_iset)

    def power_cycle(self) -> None:
        """Lose power and get it back: every register returns to its default."""
        self._reset()
        self._observe()

    def register_name(self, register: int) -> str:
        """The datasheet's name for a register."""
        return self._names.get(register, "unlisted")

    def _answers(self, reading: bool) -> bool:
        reachable = self._sdb or self._part["answers_with_sdb_low"]
        return bool(self.connected and reachable and (self._part["readable"] or not reading))

    def _receive(self, data: bytes) -> None:
        if not data:
            return
        register = data[0]  # A signal's handler that uses the chip meanwhile must not move this.
        for value in data[1:]:
            if register not in self._names:
                self._violation(f"{register:02X}h is not a listed register")
            elif self._write(register, value):
                self._observe()
            register = (register + 1) % 256
        self._pointer = register

    def _transmit(self, count: int) -> bytes:
        start = self._pointer
        self._pointer = (start + count) % 256
        return bytes(self._read(register % 256) for register in range(start, start + count))

    def _observe(self) -> None:
        light = tuple(self.outputs)
        if light != self._light:
            self._light = light
            remember(self.history, light, self._history_limit)

    def _reset(self) -> None:
        self.registers = bytearray(256)
        self._latched = bytes(256)

    def _latch(self) -> None:
        if self._sdb and (self.awake or self._latches_asleep):
            self._latched = bytes(self.registers)

    def _store(self, register: int, value: int, mask: int) -> None:
        if value & ~mask:
            self._forbid(register, value, "sets a reserved bit")
        self.registers[register] = value & mask

    def _require_zero(self, register: int, value: int) -> None:
        if value:
            self._forbid(register, value, "should be 00h")

    def _forbid(self, register: int, value: int, reason: str) -> None:
        self._violation(f"{value:02X}h to {register:02X}h ({self._names[register]}) {reason}")

    def _violation(self, message: str) -> None:
        """Raise, or on a bus that is not strict return, and let the chip do its best."""
        self._report(DatasheetViolation(f"{self.name} at {hex(self.address)}: {message}"))

    def _register_names(self) -> "dict[int, str]":
        raise NotImplementedError

    def _write(self, register: int, value: int) -> bool:
        """Take one byte, and return whether it may have changed the light."""
        raise NotImplementedError

    def _read(self, register: int) -> int:
        raise NotImplementedError

    def _current(self, output: int) -> float:
        raise NotImplementedError
