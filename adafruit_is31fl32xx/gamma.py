# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The datasheets' gamma tables, for the ``gamma`` of a chip or a chain."""

from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# fmt: off
#: The 32 steps of Table 8 in the IS31FL3236A datasheet, suggested for a breath of one second.
GAMMA_32 = (
    0, 1, 2, 4, 6, 10, 13, 18,
    22, 28, 33, 39, 46, 53, 61, 69,
    78, 86, 96, 106, 116, 126, 138, 149,
    161, 173, 186, 199, 212, 226, 240, 255,
)

#: The 64 steps of Table 9, suggested for a breath of two seconds.
GAMMA_64 = (
    0, 1, 2, 3, 4, 5, 6, 7,
    8, 10, 12, 14, 16, 18, 20, 22,
    24, 26, 29, 32, 35, 38, 41, 44,
    47, 50, 53, 57, 61, 65, 69, 73,
    77, 81, 85, 89, 94, 99, 104, 109,
    114, 119, 124, 129, 134, 140, 146, 152,
    158, 164, 170, 176, 182, 188, 195, 202,
    209, 216, 223, 230, 237, 244, 251, 255,
)
# fmt: on


def _build(gamma: "Any") -> "array[int]":
    """Return a duty of 0-65535 for each of the 256 levels."""
    shape = array("H", bytes(512))
    try:
        if isinstance(gamma, (int, float)) and gamma is not True:
            if not 0 < gamma < float("inf"):
                raise ValueError
            for level in range(256):
                shape[level] = int((level / 255) ** gamma * 65535 + 0.5)
            return shape
        last = len(gamma) - 1
        if not 1 <= last <= 255 or not all(0 <= entry <= 255 for entry in gamma):
            raise ValueError
        for level in range(256):
            step, part = divmod(level * last, 255)
            low, high = int(gamma[step]), int(gamma[min(step + 1, last)])
            shape[level] = ((low * (255 - part) + high * part) * 257 + 127) // 255
        return shape
    except (TypeError, ValueError, KeyError):
        raise ValueError(
            f"gamma is None, an exponent above 0, or 2-256 entries of 0-255, not {gamma!r}"
        ) from None
