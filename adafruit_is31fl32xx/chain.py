# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Many chips as one strip of pixels."""

from array import array

from micropython import const

from ._channels import hold, locate
from ._chip import Chip
from ._pixels import PixelBuffer
from ._sequence import show_together, shut_down

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

# Marks a chip's held duty as a chain's pixel, which follows the chain's brightness and gamma.
_FROM_PIXEL = const(0x10000)


class Chain(PixelBuffer):
    """Any chips, on any buses, as one pixel buffer. A pixel may straddle two chips.

    Outputs are numbered through the chips in order. The chips' own pixel options play no part,
    and their settings, such as ``frequency``, are still made on each chip. An output shows
    whatever was assigned to it last, through the chain or through its chip.

    :param chips: The chips, each once.

    The other arguments are as for a chip.
    """

    def __init__(
        self,
        chips: "Iterable[Chip]",
        *,
        pixel_order: "str | None" = None,
        mapping: "Any" = None,
        brightness: float = 1.0,
        gamma: "Any" = None,
        auto_write: bool = True,
    ) -> None:
        if isinstance(chips, PixelBuffer):
            raise TypeError("A Chain takes a list of chips, such as Chain([first, second])")
        self._chips = tuple(chips)
        if not self._chips:
            raise ValueError("A Chain needs at least one chip")
        self._owners = array("H")  # Each output's chip.
        self._starts = []  # Each chip's first output.
        places = set()
        for number, chip in enumerate(self._chips):
            if not isinstance(chip, Chip):
                raise TypeError(f"A Chain is made of chips, not {chip!r}")
            chip._require_open()
            image = chip.register_accessor
            place = (id(image.i2c), image.address)
            if place in places:
                raise ValueError(f"The same chip, at {hex(image.address)}, is in the Chain twice")
            places.add(place)
            self._starts.append(len(self._owners))
            self._owners.extend(array("H", [number] * len(chip._pwm)))
        self._driven = bytearray(len(self._owners))  # The outputs that a pixel was assigned to.
        super().__init__(len(self._owners), pixel_order, mapping, brightness, gamma, auto_write)

    @property
    def chips(self) -> "tuple[Chip, ...]":
        """The chips, in order."""
        return self._chips

    def show(self) -> None:
        """Send every chip's data, then the updates back to back. An unchanged chip gets nothing.

        If a chip fails, the others still show and then its `OSError` is raised. It catches up
        with the first frame after its return.
        """
        self._require_open()
        show_together(self._chips)

    def refresh(self) -> None:
        """Write every chip's whole state again, as after a power dip."""
        for chip in self._chips:
            chip.register_accessor.stale = True
        self.show()

    def deinit(self) -> None:
        """Call ``deinit()`` on every chip, even if one fails. Later use is an error."""
        self._closed = True
        shut_down(self._chips)

    def _assigned(self, pixel: int) -> None:
        for lane in self._lanes:
            output = lane[pixel]
            self._driven[output] = 1
            number = self._owners[output]  # locate(), less its tuple: this allocates nothing.
            duty = self._duty(self._levels[output])
            hold(self._chips[number], output - self._starts[number], duty | _FROM_PIXEL)

    def _restyled(self) -> None:
        for output, driven in enumerate(self._driven):
            if driven:
                chip, index = locate(self, output)
                if chip._holds.get(index, 0) & _FROM_PIXEL:
                    hold(chip, index, self._duty(self._levels[output]) | _FROM_PIXEL)
