# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A 16-bit part's registers, read back for ``reset=False``."""

from micropython import const

from .._bus.read_registers import read

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._bus.image import RegisterImage
    from .._types import Spans

_SLOWEST_OSC = (7, 5, 3, 1)  # Table 4, by PMS.


class Snapshot:
    """What the chip holds (``held``), and the nearest state that is allowed (``wanted``)."""

    def __init__(self, image: "RegisterImage", spans: "Spans", ps: int, dcpwm: int) -> None:
        """``ps`` and ``dcpwm`` are masks of the bits that this part has in those two fields."""
        held = self.held = bytearray(len(image.values))
        for first, last in spans:
            held[first : last + 1] = read(image, first, last)
        # Reserved bits and T_Flag may read as 1, and must never be written back.
        held[0x00] &= 0x77  # Table 3.
        held[0x70] &= 0x80 | ps  # Table 9.
        held[0x71] &= 0x03  # Table 10.
        held[0x77] &= 0xC3  # Table 12.
        held[0x78] &= 0x1F | dcpwm << 5  # Table 13.

        # A running detection, or an oscillator that Table 4 forbids, ends with the first write.
        wanted = self.wanted = bytearray(held)
        wanted[0x71] = 0
        wanted[0x00] = (
            held[0x00] & 0x0F | min(held[0x00] >> 4, _SLOWEST_OSC[held[0x00] >> 1 & 3]) << 4
        )

    def is_power_on_state(self) -> bool:
        """Whether every register has its default, which is 0."""
        return not any(self.held)
