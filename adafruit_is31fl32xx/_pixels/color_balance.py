# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The check of a value of ``color_balance``."""

from micropython import const

from .._numbers import as_float

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence


def factors(balance: "Sequence[float]", width: int) -> "tuple[float, ...]":
    """Return a value of ``color_balance`` as a tuple of floats, or raise."""
    if width == 1:
        raise ValueError("color_balance needs a pixel_order such as 'RGB'")
    try:
        numbers = tuple([as_float(factor) for factor in balance])
    except TypeError:
        numbers = ()
    if len(numbers) not in (3, 4) or not all(0 <= number <= 1 for number in numbers):
        raise ValueError(
            f"color_balance must be None, or 3 or 4 numbers from 0 to 1, not {balance!r}"
        )
    return numbers
