# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What Pimoroni's boards share."""

from micropython import const

from .gamma import GAMMA_PIMORONI
from .is31fl3218 import SN3218

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._types import I2C, ChipOptions


class Board(SN3218):
    """An SN3218 with its wiring and the maker's curve filled in. Any option overrides those."""

    _DEFAULTS: "ChipOptions"

    def __init__(
        self, i2c: "I2C", address: "int | None" = None, **options: "Unpack[ChipOptions]"
    ) -> None:
        chosen: ChipOptions = {"gamma": GAMMA_PIMORONI}
        chosen.update(self._DEFAULTS)
        chosen.update(options)
        super().__init__(i2c, address, **chosen)
