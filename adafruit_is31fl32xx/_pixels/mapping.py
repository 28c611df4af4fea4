# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The check of a ``mapping`` argument."""

from micropython import const

from .._numbers import as_int

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Mapping


def flatten(mapping: "Mapping", width: int, size: int) -> "list[int]":
    """Return the outputs of ``mapping`` in one list, ``width`` to a pixel, or raise."""
    try:
        entries = iter(mapping)
    except TypeError:
        raise ValueError(
            f"mapping must be a list with one entry for each pixel, not {mapping!r}"
        ) from None
    outputs = []
    used = bytearray(size)
    for entry in entries:
        try:
            pixel: tuple[object, ...] = tuple(entry)  # type: ignore[arg-type]
        except TypeError:
            pixel = (entry,)
        if len(pixel) != width:
            expected = "one output" if width == 1 else f"a tuple such as {tuple(range(width))}"
            raise ValueError(
                f"Each entry of mapping must be {expected}, not {entry!r}. "
                + "An entry has one output for each letter of pixel_order, or one if there is none"
            )
        for given in pixel:
            output = as_int(given)
            if not 0 <= output < size:
                raise ValueError(
                    f"mapping has {given!r}, but outputs are integers from 0 to {size - 1}"
                )
            if used[output]:
                raise ValueError(f"mapping repeats output {output}")
            used[output] = 1
            outputs.append(output)
    if not outputs:
        raise ValueError("mapping needs at least one pixel")
    return outputs
