# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A handler's use of a bus whose lock belongs to the transfer that the handler broke into."""

# A loan is between two buses, and is the only other thing that knows their insides.
# ruff: noqa: SLF001

from micropython import const

from .bus import BUS_ERRORS

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .bus import Bus


class Loan:
    """The lender cannot go on until the handler returns, so waiting for its lock would hang."""

    def __init__(self, lender: "Bus") -> None:
        self._lender = lender
        if lender._route:
            lender._route.suspend()

    @staticmethod
    def find(bus: "Bus", transfers: "list[Bus]") -> "Loan | None":
        """Borrow from the latest of this thread's other ``transfers`` that has the same lock."""
        for other in reversed(transfers):
            if other is not bus and other._root is bus._root and other._has_bus():
                return Loan(other)
        return None

    def end(self) -> None:
        """Leave the bus as it was found."""
        if self._lender._route and not self._lender._route.resume():
            return
        try:  # Linux is told the address first and the data after, so tell it the address again.
            self._lender.device.write(bytearray(1), start=0, end=1)  # It changes no register.
        except BUS_ERRORS:
            pass
