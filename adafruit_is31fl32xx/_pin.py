# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The shutdown pin, SDB."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._chip import Chip


class ShutdownPin:
    """A ``DigitalInOut`` or a ``machine.Pin``. It is not touched until it is first driven."""

    def __init__(self, pin: "Any") -> None:
        if not (hasattr(pin, "switch_to_output") or callable(getattr(pin, "value", None))):
            raise TypeError(f"shutdown_pin must be a DigitalInOut or a machine.Pin, not {pin!r}")
        self._pin = pin

    def enable(self) -> None:
        """Drive SDB high."""
        self._drive(True)

    def disable(self) -> None:
        """Drive SDB low."""
        self._drive(False)

    def mute_and_enable(self, chip: "Chip") -> None:
        """Darken a chip as early as it allows, and drive SDB high."""
        try:
            chip._mute()
        except OSError:
            if chip._ANSWERS_WITH_SDB_LOW:
                raise
            self.enable()
            chip._mute()
        else:
            self.enable()

    def _drive(self, level: bool) -> None:
        pin = self._pin
        if hasattr(pin, "switch_to_output"):
            pin.switch_to_output(value=level)
        elif hasattr(pin, "OUT"):
            pin.init(pin.OUT, value=int(level))
        else:  # A machine.Signal, which is an output already.
            pin.value(int(level))
