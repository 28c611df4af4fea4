# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The backlights of Pimoroni's Display-o-Tron boards."""

from micropython import const

from ._board import Board
from .chain import Chain
from .gamma import GAMMA_PIMORONI

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._types import I2C, ChipOptions

_BALANCE = (1 / 1.4, 1 / 1.6, 1)  # The maker dims red and green like this.


class DisplayOTronHAT(Board):
    """Its pixels are six colours, from left to right. Its bar is on another chip."""

    _DEFAULTS = {"pixel_order": "BGR", "color_balance": _BALANCE}


class DisplayOTron3000(Board):
    """Its pixels are three colours, from left to right.

    If green and blue are swapped, your board is from the first batch: pass ``pixel_order="RBG"``.
    """

    _DEFAULTS = {
        "pixel_order": "RGB",
        "mapping": ((6, 7, 8), (3, 4, 5), (0, 1, 2)),
        "color_balance": _BALANCE,
    }

    bar: Chain
    """The nine white LEDs, as levels. They have their own ``brightness``, which starts at 1/24."""

    def __init__(
        self, i2c: "I2C", address: "int | None" = None, **options: "Unpack[ChipOptions]"
    ) -> None:
        if str(options.get("pixel_order")).upper() == "RBG":
            # The maker's library dims the same two outputs on every batch.
            options.setdefault("color_balance", (1 / 1.4, 1, 1 / 1.6))
        super().__init__(i2c, address, **options)
        bar = Chain([self], mapping=range(9, 18), brightness=1 / 24, auto_write=False)
        try:
            bar.gamma = self.gamma
        except ValueError:  # An exponent for each colour says nothing of white LEDs.
            bar.gamma = GAMMA_PIMORONI
        bar.auto_write = self.auto_write
        self.bar = bar
