# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The check of a ``mapping`` argument."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def flatten(mapping: "Any", width: int, outputs: int) -> "list[int]":
    """Return the outputs of ``mapping`` in one list, ``width`` to a pixel, or raise."""
    try:
        entries = iter(mapping)
    except TypeError:
        raise ValueError(f"mapping is a sequence with an entry a pixel, not {mapping!r}") from None
    wiring = []
    used = bytearray(outputs)
    for entry in entries:
        try:
            pixel = tuple(entry)
        except TypeError:
            pixel = (entry,)
        if len(pixel) != width:
            raise ValueError(
                f"With this pixel_order a mapping entry has {width} output(s), not {entry!r}"
            )
        for output in pixel:
            if not isinstance(output, int) or not 0 <= output < outputs:
                raise ValueError(f"mapping has {output!r}, but the outputs are 0 to {outputs - 1}")
            if used[output]:
                raise ValueError(f"mapping repeats output {output}")
            used[output] = 1
            wiring.append(output)
    if not wiring:
        raise ValueError("mapping needs at least one pixel")
    return wiring
