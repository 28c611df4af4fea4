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
        if not (hasattr(pin, "switch_to_output") or (hasattr(pin, "init") and hasattr(pin, "OUT"))):
            raise TypeError(f"shutdown_pin must be a DigitalInOut or a machine.Pin, not {pin!r}")
        self._pin = pin

    def enable(self) -> None:
        """Drive SDB high."""
        self._drive(True)

    def disable(self) -> None:
        """Drive SDB low."""
        self._drive(False)

    def mute_early(self, chip: "Chip") -> None:
        """Darken a part that may or may not answer while SDB is low, as early as it allows."""
        try:
            chip._mute()
        except OSError:
            self.enable()
            chip._mute()

    def _drive(self, level: bool) -> None:
        if hasattr(self._pin, "switch_to_output"):
            self._pin.switch_to_output(value=level)
        else:
            self._pin.init(self._pin.OUT, value=int(level))
