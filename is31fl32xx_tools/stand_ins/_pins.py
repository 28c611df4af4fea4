# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The board's pins, and the buttons that ``--press`` holds down."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from functools import partial

from ..sim import Model, SimulatedPin
from ._clock import SECOND, Alarm, Clock


def _key(name: object) -> str:
    """One spelling for D5, GP5, IO5, GPIO5 and 5, so that any of them names the pin."""
    return re.sub(r"^(?:D|GP|IO|GPIO)(?=\d+$)", "", str(name).upper())


class Wire:
    """One pin. It is an input at rest until it is driven."""

    def __init__(self, name: str, clock: Clock, on_drive: Callable[[list[Model]], None]) -> None:
        self.name = name
        self.pulled_up = False
        self.is_output = False
        self.was_sensed = False
        self.chips: list[Model] = []
        """The chips whose shutdown pin this is."""
        self.presses: list[tuple[int, int]] = []
        """The start and the end of each press, in order. None of them overlap."""
        self._clock = clock
        self._on_drive = on_drive
        self._driver = SimulatedPin()
        self._alarms: list[Alarm] = []

    def connect(self, chip: Model) -> None:
        """Wire a chip's shutdown pin to this one."""
        if chip not in self.chips:
            self.chips.append(chip)
            self._driver.connect(chip)

    def drive(self, level: object) -> None:
        """Make the pin an output, at this level."""
        self.is_output = True
        self._driver.value = bool(level)
        self._on_drive(self.chips)

    def is_pressed(self) -> bool:
        """Whether ``--press`` holds the pin's button down now."""
        self.was_sensed = True
        self._clock.glance()
        now = self._clock.now()
        return any(start <= now < end for start, end in self.presses)

    def level(self) -> bool:
        """What the pin reads. A press takes an input to the opposite of its pull."""
        return self._driver.value if self.is_output else self.pulled_up != self.is_pressed()

    def next_press(self) -> int | None:
        """When its button next goes down, if it ever does."""
        self.was_sensed = True
        return next((start for start, _ in self.presses if start > self._clock.now()), None)

    def watch(self, on_edge: Callable[[bool], None]) -> None:
        """Call ``on_edge`` with the new level at each coming change, in place of any earlier."""
        self.unwatch()
        self.was_sensed = True
        self._alarms = [
            self._clock.call_at(when, partial(on_edge, self.pulled_up != pressed))
            for press in self.presses
            for when, pressed in zip(press, (True, False))
            if when >= self._clock.now() or (pressed and press[1] > self._clock.now())
        ]

    def unwatch(self) -> None:
        """Undo `watch`."""
        for alarm in self._alarms:
            alarm.cancel()


class Pins:
    """Every pin that the sketch has named. The board has any that it asks for.

    :param presses: Each is a pin's name, and the seconds at which a press starts and ends.
    :param on_drive: Called with a pin's chips when it is driven.
    """

    def __init__(
        self,
        clock: Clock,
        presses: Iterable[tuple[str, float, float]],
        on_drive: Callable[[list[Model]], None],
    ) -> None:
        self._clock = clock
        self._on_drive = on_drive
        self._wires: dict[str, Wire] = {}
        self._presses: dict[str, list[tuple[int, int]]] = {}
        self._typed: dict[str, str] = {}
        for name, down, up in sorted(presses, key=lambda press: press[1]):
            self._typed[_key(name)] = name
            spans = self._presses.setdefault(_key(name), [])
            start, end = round(down * SECOND), round(up * SECOND)
            if spans and start <= spans[-1][1]:  # Presses that overlap make one long one.
                start, earlier_end = spans.pop()
                end = max(end, earlier_end)
            spans.append((start, end))

    def wire(self, pin: object) -> Wire:
        """The wire for a pin's name or number, or for an object that is on one."""
        if isinstance(found := getattr(pin, "wire", None), Wire):
            return found
        key = _key(pin)
        if key not in self._wires:
            self._wires[key] = Wire(str(pin), self._clock, self._on_drive)
            self._wires[key].presses = self._presses.get(key, [])
        return self._wires[key]

    def next_press(self) -> int | None:
        """When the next button goes down, of those that the sketch has read or watched."""
        times = [wire.next_press() for wire in self._wires.values() if wire.was_sensed]
        return min((time for time in times if time is not None), default=None)

    def remarks(self) -> list[str]:
        """What can be said only once the run is over."""
        wires = self._wires.values()
        remarks = []
        if idle := [wire.name for wire in wires if wire.is_output and not wire.chips]:
            remarks.append(
                f"These output pins are only stand-ins, and drove nothing: {', '.join(idle)}."
            )
        inputs = [wire.name for wire in wires if wire.was_sensed]
        for key, name in self._typed.items():
            if key not in map(_key, inputs):
                others = f" It read {', '.join(inputs)}." if inputs else ""
                remarks.append(f"--press did nothing to {name}: the sketch never read it.{others}")
            elif late := [start for start, _ in self._presses[key] if start >= self._clock.now()]:
                remarks.append(
                    f"--press {name}@{late[0] / SECOND:g} did nothing: the run ended before that, "
                    f"at {self._clock.seconds():.2f} seconds."
                )
        return remarks
