# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The curves behind ``gamma``: a duty from 0 to 65535 for each of the 256 levels."""

from array import array

from micropython import const

from .._numbers import as_float, as_int

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Gamma

_STEEPEST = const(5)  # Three or four numbers above this are a table, and so are integers with a 0.


class Curves:
    """A curve for each of R, G, B and W, from a value of ``gamma``."""

    def __init__(self, gamma: "Gamma", has_colors: bool) -> None:
        self.given = gamma
        try:
            entries = list(gamma)  # type: ignore[arg-type]
        except TypeError:
            entries = []
        numbers = [as_float(entry) for entry in entries]
        self.differ = (
            len(numbers) in (3, 4)
            and max(numbers) <= _STEEPEST
            and (min(numbers) >= 1 or min([as_int(entry) for entry in entries]) < 0)
        )
        if self.differ and not has_colors:
            raise ValueError(
                f"A gamma for each colour needs a pixel_order such as 'RGB': {gamma!r}"
            )
        try:
            if self.differ:  # White, if it has no exponent of its own, takes the others' mean.
                self.by_color = [_power(n) for n in (numbers + [sum(numbers) / 3])[:4]]
            elif numbers and not isinstance(gamma, (set, dict)):
                self.by_color = [_interpolate(numbers)] * 4
            else:
                self.by_color = [_power(0 if gamma is True else as_float(gamma))] * 4
        except ValueError:
            raise ValueError(
                "gamma must be None, an exponent above 0, such an exponent for each colour, "
                + f"or a table of 2 to 256 numbers from 0 to 255, not {gamma!r}"
            ) from None


def _power(exponent: float) -> "array[int]":
    if not 0 < exponent < float("inf"):
        raise ValueError
    curve = array("H", bytes(512))
    for level in range(256):
        curve[level] = min(int((level / 255) ** exponent * 65535 + 0.5), 65535)
    return curve


def _interpolate(table: "list[float]") -> "array[int]":
    last = len(table) - 1
    if not 1 <= last <= 255 or not all(0 <= entry <= 255 for entry in table):
        raise ValueError
    curve = array("H", bytes(512))
    for level in range(256):
        step, part = divmod(level * last, 255)
        low, high = int(table[step]), int(table[min(step + 1, last)])
        curve[level] = ((low * (255 - part) + high * part) * 257 + 127) // 255
    return curve
