# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Light and deep sleep, for CircuitPython's ``alarm`` and MicroPython's ``machine``."""

from __future__ import annotations

import time
from types import ModuleType

from ._clock import MILLISECOND, SECOND
from ._lacks import module
from ._stand_in import Hardware, StandIn, admit_button, fit

_PWRON_RESET, _DEEPSLEEP_RESET = 1, 4


class DeepSleep(BaseException):
    """Ends the sketch. It starts again at ``until`` on the run's clock, unless that is `None`."""

    def __init__(self, until: int | None) -> None:
        self.until = until


class _Alarm(StandIn):
    def due(self) -> int | None:
        """When it rings on the run's clock, if it ever does."""
        raise NotImplementedError


class _TimeAlarm(_Alarm):
    def __init__(
        self, *, monotonic_time: float | None = None, epoch_time: float | None = None
    ) -> None:
        if monotonic_time is None:
            if epoch_time is None:
                raise ValueError("Give either monotonic_time or epoch_time")
            monotonic_time = time.monotonic() + epoch_time - time.time()
        self.monotonic_time = monotonic_time

    def due(self) -> int:
        left = max(self.monotonic_time - time.monotonic(), 0)
        return self.hardware.clock.now() + round(left * SECOND)


class _PinAlarm(_Alarm):
    def __init__(self, pin: object, value: bool, edge: bool = False, pull: bool = False) -> None:
        self.pin, self.value = pin, value

    def due(self) -> int | None:
        wire = self.hardware.pins.wire(self.pin)
        wire.pulled_up = not self.value  # It is a button, so it rests at the other level.
        admit_button(self.hardware, wire)
        return wire.next_press()


class _TouchAlarm(_PinAlarm):
    def __init__(self, pin: object) -> None:
        super().__init__(pin, True)


class Sleep:
    """One board's sleep. What it holds outlasts a restart of the sketch."""

    def __init__(self, hardware: Hardware) -> None:
        self._hardware = hardware
        self._reset_cause = _PWRON_RESET
        self._parts = {
            name: module(f"alarm.{name}", **{title: fit(kind, hardware, f"alarm.{name}.{title}")})
            for name, title, kind in (
                ("time", "TimeAlarm", _TimeAlarm),
                ("pin", "PinAlarm", _PinAlarm),
                ("touch", "TouchAlarm", _TouchAlarm),
            )
        }
        self._alarm = module(
            "alarm",
            **self._parts,
            wake_alarm=None,
            sleep_memory=bytearray(256),
            light_sleep_until_alarms=self._light_sleep_until,
            exit_and_deep_sleep_until_alarms=self._deep_sleep_until,
        )

    def modules(self) -> list[ModuleType]:
        """``alarm`` and its parts."""
        return [self._alarm, *self._parts.values()]

    def machine_members(self) -> dict[str, object]:
        """What ``machine`` has of sleep."""
        return {
            "lightsleep": self._lightsleep,
            "deepsleep": self._deepsleep,
            "reset_cause": lambda: self._reset_cause,
            "PWRON_RESET": _PWRON_RESET,
            "DEEPSLEEP_RESET": _DEEPSLEEP_RESET,
        }

    def wait(self, until: int) -> None:
        """Sleep until a time on the run's clock."""
        self._hardware.clock.sleep(max(until - self._hardware.clock.now(), 0) / SECOND)

    def _first(self, alarms: tuple[_Alarm, ...]) -> int | None:
        """Note which alarm rings first, and return when."""
        dues = [(due, alarm) for alarm in alarms if (due := alarm.due()) is not None]
        due, vars(self._alarm)["wake_alarm"] = min(dues, key=lambda d: d[0], default=(None, None))
        return due

    def _light_sleep_until(self, *alarms: _Alarm) -> object:
        if alarms:
            due = self._first(alarms)
            if due is None:
                raise DeepSleep(None)
            self.wait(due)
        return self._alarm.wake_alarm

    def _deep_sleep_until(self, *alarms: _Alarm, preserve_dios: object = ()) -> None:
        raise DeepSleep(self._first(alarms))

    def _lightsleep(self, milliseconds: float | None = None) -> None:
        clock = self._hardware.clock
        if milliseconds is not None:
            clock.sleep(max(milliseconds, 0) / 1e3)
        else:  # Until the next timer or pin interrupt.
            self.wait(clock.next_alarm() or clock.now() + MILLISECOND)

    def _deepsleep(self, milliseconds: float | None = None) -> None:
        self._hardware.clock.cancel_all()
        until = self._hardware.pins.next_press()
        if milliseconds is not None:
            until = self._hardware.clock.now() + round(milliseconds * MILLISECOND)
        if until is not None:  # First, because no ``with`` block ends on a real board.
            self.wait(until)
        self._reset_cause = _DEEPSLEEP_RESET
        raise DeepSleep(until)
