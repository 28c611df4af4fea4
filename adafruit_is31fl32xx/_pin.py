# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The shutdown pin, SDB, which several chips may share."""

import time

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable

    from ._outputs import Outputs
    from ._types import Pin

_RISE_SECONDS = 0.001  # A rise resets the chip's I2C block, and no datasheet says for how long.

# From a chip's construction until its deinit() succeeds. Boards have no weak references, so this
# keeps a driver alive until then, or until another is made for the same chip.
_IN_USE: "list[ShutdownPin]" = []


class ShutdownPin:
    """One chip's use of a ``DigitalInOut`` or a ``machine.Pin``."""

    def __init__(self, pin: "Pin", outputs: "Outputs", answers_when_low: bool) -> None:
        if not (hasattr(pin, "switch_to_output") or callable(getattr(pin, "value", None))):
            raise TypeError(f"shutdown_pin must be a DigitalInOut or a machine.Pin, not {pin!r}")
        self.pin = pin
        self.outputs = outputs
        self.lowered = False  # By the deinit() of this chip or of one that shares the pin.
        self._answers_when_low = answers_when_low
        self._released = False

    def enlist(self) -> None:
        """Join the chips that share this pin, in place of any earlier driver of the same chip."""
        for other in self._sharers():
            if other.outputs.image.bus.place == self.outputs.image.bus.place:
                _IN_USE.remove(other)
            elif other.outputs.closed:  # Its deinit() failed, and only the pin kept it dark.
                other.try_to_shut_down()
        _IN_USE.append(self)

    def set(self, level: bool) -> None:
        """Drive the pin. After a rise, wait until the chip can answer."""
        pin = self.pin
        if hasattr(pin, "switch_to_output"):
            pin.switch_to_output(value=level)
        elif hasattr(pin, "OUT"):
            pin.init(pin.OUT, value=int(level))  # type: ignore[attr-defined]
        else:  # A machine.Signal, which is an output already.
            pin.value(int(level))
        for user in self._sharers():
            if level and user.lowered and not user.outputs.closed:
                user.outputs.image.distrust(touched=True)  # It has ignored every update since.
            user.lowered = not level
        if level:
            time.sleep(_RISE_SECONDS)

    def raise_after(self, darken: "Callable[[], None]") -> None:
        """Call ``darken`` and then raise the pin, or the other way round if the chip is deaf."""
        if not self._reach(darken):
            self.set(True)

    def shut_down_chip(self) -> None:
        """Shut the chip down. If the pin is low already it is dark, so a failure is no error."""
        if not self.lowered:
            self.outputs.shut_down()
            return
        try:
            self._reach(self.outputs.shut_down)
        except OSError:
            pass

    def release(self) -> None:
        """Lower the pin. The chips that share it are shut down first, while they still answer."""
        if self._released:
            return
        try:
            for other in self._sharers():
                if not (other.lowered or other.outputs.closed):
                    other.try_to_shut_down()
        finally:
            self.set(False)
        self._released = self.outputs.is_shut_down()
        if self._released and self in _IN_USE:
            _IN_USE.remove(self)

    def try_to_shut_down(self) -> None:
        """Shut the chip down for another's sake. If that fails, its own deinit() tries again."""
        try:
            self.outputs.shut_down()
        except OSError:
            pass

    def _reach(self, action: "Callable[[], None]") -> bool:
        """Call ``action``, and return whether the pin had to be raised for the chip to answer."""
        try:
            action()
            return False
        except OSError:
            if self._answers_when_low:
                raise
        self.set(True)
        action()
        return True

    def _sharers(self) -> "list[ShutdownPin]":
        return [user for user in _IN_USE if user.pin is self.pin]
