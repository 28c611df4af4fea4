# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Numbers from a user, which may be Python's, NumPy's or no numbers at all."""

# A board's floats have 22 bits, so a sum that should reach a step can fall this far short of it.
SLACK = 1.000002


def as_float(value: object) -> float:
    """Return ``value`` as a float. What is no number becomes NaN, which fails any range check."""
    try:
        return float(value - 0)  # type: ignore[operator]  # float() alone would take a string.
    except (TypeError, ValueError, OverflowError):
        return float("nan")


def as_int(value: object) -> int:
    """Return ``value`` as an int. What is no integer becomes -1."""
    try:
        return int(value | 0)  # type: ignore[operator]  # int() alone would take a float.
    except (TypeError, ValueError):
        return -1


def is_number(value: object) -> bool:
    """Whether ``value`` is a number other than NaN, which differs even from itself."""
    return as_float(value) == as_float(value)
