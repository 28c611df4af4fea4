# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``set_current_scale()``: from a scale for each colour to the current of each output."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .canvas import Canvas


def scale_pixels(canvas: "Canvas", value: "float | Sequence[float]") -> None:
    """Give the outputs of all a canvas's pixels one scale, or a scale for each colour."""
    canvas.require_open()
    try:
        scales = tuple(value)  # type: ignore[arg-type]
    except TypeError:
        scales = (value,) * 4  # type: ignore[assignment]
    else:
        if canvas.wiring.width == 1 or len(scales) not in (3, 4):
            raise ValueError(
                f"A current scale must be one number, or 3 or 4 with a pixel_order, not {value!r}"
            )
    for store in (False, True):  # A step that one chip of a chain lacks must change no other.
        for pixel in canvas.wiring.pixels:
            for output, scale in zip(pixel, scales):
                feed = canvas.feeds[canvas.chip_of[output]]
                currents = feed.outputs.currents()
                code = currents.code("current_scale", scale)
                if store:
                    currents.set_code(output - feed.start, code)
