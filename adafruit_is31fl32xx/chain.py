# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Many chips as one strip of pixels."""

from micropython import const

from ._chips.absent_settings import CHIP_SETTINGS, Elsewhere
from ._chips.chip import Chip
from ._pixels.buffer import PixelBuffer, fact
from ._pixels.canvas import Canvas

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from ._types import Gamma, Mapping, PixelOrder


class Chain(PixelBuffer):
    """Joins any chips, on any buses, into one strip. A pixel may have outputs on two chips.

    Outputs are numbered through the chips in order. The chips' own pixel options play no part,
    and settings such as ``frequency`` are still made on each chip. An output shows whatever was
    assigned to it last, whether through a chain or through its chip.

    :param chips: The chips, each one once.

    The other arguments are the same as for a chip.
    """

    def __init__(
        self,
        chips: "Iterable[Chip]",
        *,
        n: "int | None" = None,
        pixel_order: "PixelOrder | None" = None,
        mapping: "Mapping | None" = None,
        brightness: float = 1.0,
        gamma: "Gamma | None" = None,
        color_balance: "Sequence[float] | None" = None,
        keep_lit: bool = False,
        auto_write: bool = True,
    ) -> None:
        if isinstance(chips, PixelBuffer):
            raise TypeError("A Chain takes a list of chips, such as Chain([first, second])")
        chips = tuple(chips)
        if not chips:
            raise ValueError("A Chain needs at least one chip")
        members, places = [], []
        for chip in chips:
            if not isinstance(chip, Chip):
                raise TypeError(f"A Chain is made of chips with full drivers, not of {type(chip)}")
            outputs = chip._outputs  # noqa: SLF001 (the door from a chain to its chips)
            outputs.require_open()
            bus = outputs.image.bus
            if (bus.i2c, bus.address) in places:
                raise ValueError(f"The same chip, at {hex(bus.address)}, is in the Chain twice")
            places.append((bus.i2c, bus.address))
            members.append(outputs)
        canvas = Canvas(members, False, pixel_order, mapping, n)
        self._chips = chips
        super().__init__(canvas, brightness, gamma, color_balance, keep_lit)
        self.auto_write = auto_write

    @fact
    def chips(self) -> "tuple[Chip, ...]":
        """The chips, in order."""
        return self._chips


for name in CHIP_SETTINGS.split():
    Elsewhere(Chain, name, "A Chain has no {0}. Set it on each chip, as in chain.chips[0].{0}")
