# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The shutdown pin, SDB, which several chips may share."""

import time

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._types import Pin
    from .outputs import Outputs

_RISE_SECONDS = 0.001  # A rise resets the chip's I2C block, and no datasheet says for how long.

_STARTS: "dict[int, int]" = {}  # How many drivers with a pin have started, by I2C address.
_RISES: "dict[int, int]" = {}  # How often a driver has raised each pin, by the pin's id().


class ShutdownPin:
    """One chip's use of a ``DigitalInOut`` or a ``machine.Pin``. It keeps no other driver alive."""

    def __init__(self, pin: "Pin", outputs: "Outputs", answers_when_low: bool) -> None:
        if not (hasattr(pin, "switch_to_output") or callable(getattr(pin, "value", None))):
            raise TypeError(f"shutdown_pin must be a DigitalInOut or a machine.Pin, not {pin!r}")
        self._pin = pin
        try:
            self._id = id(pin)
        except OverflowError:  # A build with no long integers cannot hold a high address.
            self._id = hash(pin)
        self._outputs = outputs
        self._answers_when_low = answers_when_low
        self._rises = 0
        self._lowered_at: int | None = None  # The starts at its address when it let the pin go.

    def note_start(self) -> None:
        """Note that the chip has a new driver, which an earlier one must not disturb."""
        _STARTS[self._outputs.image.bus.address] = self._starts() + 1
        self.has_risen()

    def has_risen(self) -> bool:
        """Whether the pin has gone from low to high since the last call."""
        earlier, self._rises = self._rises, _RISES.get(self._id, 0)
        return earlier != self._rises

    def set(self, level: bool) -> None:
        """Drive the pin. After a rise, wait until the chip can answer."""
        pin = self._pin
        if level and self._id in _RISES and self._is_low():
            _RISES[self._id] += 1
        _RISES.setdefault(self._id, 0)
        self._lowered_at = None
        if hasattr(pin, "switch_to_output"):
            pin.switch_to_output(value=level)
        elif hasattr(pin, "OUT"):
            pin.init(pin.OUT, value=int(level))  # type: ignore[attr-defined]
        else:  # A machine.Signal, which is an output already.
            pin.value(int(level))
        if level:
            time.sleep(_RISE_SECONDS)

    def raise_after(self, darken: "Callable[[], None]") -> None:
        """Call ``darken`` and then raise the pin, or the other way round if the chip is deaf."""
        try:
            darken()
        except OSError:
            if self._answers_when_low:
                raise
            self.set(True)
            darken()
        else:
            self.set(True)

    def shut_down_chip(self) -> None:
        """Shut the chip down. If the pin is low already it is dark, so a failure is no error."""
        if self._has_finished():
            return
        try:
            self._outputs.shut_down()
        except OSError:
            if not self._is_low():
                raise
            if not self._answers_when_low:  # Its frame must not come back with the next rise.
                self.set(True)
                try:
                    self._outputs.shut_down()
                except OSError:
                    pass

    def release(self) -> None:
        """Lower the pin."""
        if not self._has_finished():
            self.set(False)
            self._lowered_at = self._starts()

    def _has_finished(self) -> bool:
        """Whether it has lowered the pin, and the chip is shut down or has a newer driver."""
        if self._lowered_at is None:
            return False
        return self._outputs.is_shut_down() or self._lowered_at != self._starts()

    def _starts(self) -> int:
        return _STARTS.get(self._outputs.image.bus.address, 0)

    def _is_low(self) -> bool:
        try:  # Another chip's driver may have lowered it.
            level = self._pin.value  # type: ignore[union-attr]
            return not (level() if callable(level) else level)  # type: ignore[call-arg]
        except (AttributeError, TypeError):  # It can only be written.
            return self._lowered_at is not None
