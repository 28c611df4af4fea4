# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Levels in 256ths, for fades that are smoother than a pixel's 8 bits."""

from array import array
from builtins import len, range  # For speed, as in buffer.py.

from micropython import const

from .._bus.image import ALL
from .._outputs.outputs import quantize

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .canvas import Canvas, Feed


class FineLevels:
    """A second, finer level for each output of a canvas. The canvas keeps the nearest whole one."""

    def __init__(self, canvas: "Canvas") -> None:
        self._canvas = canvas
        self._feeds = [_FineFeed(canvas, feed) for feed in canvas.feeds]

    def get(self, output: int) -> int:
        """Return the level, in 256ths, that gives an output's present light."""
        canvas = self._canvas
        feed = self._feeds[canvas.chip_of[output]]
        if feed.owned[output - feed.start]:
            return feed.levels[output - feed.start]
        if not canvas.missing[output]:
            return canvas.levels[output] << 8
        # Something else has set its duty, so search for the lowest level that reaches it.
        duty, color = feed.outputs.duty(output - feed.start), canvas.wiring.colors[output]
        low, high = 0, 0xFF00
        while low < high:
            middle = (low + high) // 2
            if canvas.style.duty(color, middle >> 8, 0xFFFF, middle & 0xFF) < duty:
                low = middle + 1
            else:
                high = middle
        return low

    def blend(
        self,
        outputs: "Sequence[int]",
        origin: "Sequence[int]",
        target: "Sequence[int]",
        progress: int,
    ) -> int:
        """Put ``outputs`` at ``progress`` / 65536 of the way from ``origin`` to ``target``.

        Return 0 if one does not show that, because it was assigned elsewhere and needs `take`.
        """
        levels, all_owned = self._canvas.levels, 1
        for color in range(len(outputs)):
            way = target[color] - origin[color]  # Multiplied in halves, to stay below 2**30.
            level = origin[color] + (way * (progress >> 8) + (way * (progress & 0xFF) >> 8) >> 8)
            output = outputs[color]
            feed = self._feeds[self._canvas.chip_of[output]]
            local = output - feed.start
            feed.levels[local] = level
            # Only if it is owned. An "if" would let a handler assign the pixel and be overwritten.
            levels[output] += ((level + 0x80 >> 8) - levels[output]) * feed.owned[local]
            all_owned &= feed.owned[local]
        return all_owned

    def take(self, outputs: "Sequence[int]") -> None:
        """Make ``outputs`` show their fine levels, whoever drove them before."""
        for output in outputs:
            feed = self._feeds[self._canvas.chip_of[output]]
            local = output - feed.start
            feed.outputs.assign(local, feed)
            feed.owned[local] = True
            if not feed.outputs.is_driven_by(local, feed):  # A handler has taken it away meanwhile.
                feed.lose(local)

    def give_back(self, outputs: "Sequence[int]") -> None:
        """Make ``outputs`` show the canvas's own levels."""
        for output in outputs:
            self._canvas.lose(output)
        self._canvas.claim(outputs)


class _FineFeed:
    """The fine levels that lie on one chip, and a source of that chip's duties."""

    def __init__(self, canvas: "Canvas", feed: "Feed") -> None:
        self.outputs = feed.outputs
        self.start = feed.start
        self.levels = array("H", [0] * len(feed.levels))
        self.painted = array("H", self.levels)
        self.owned = bytearray(len(feed.levels))
        self._canvas = canvas
        self._lane: list[int] = []

    def own(self, owned: "list[int]") -> None:
        self._lane = owned

    def lose(self, output: int) -> None:
        self.owned[output] = False

    def duty(self, output: int) -> int:
        level, color = self.levels[output], self._canvas.wiring.colors[self.start + output]
        return self._canvas.style.duty(color, level >> 8, self.outputs.top(), level & 0xFF)

    def paint(self) -> None:
        duties, top = self.outputs.duties, self.outputs.top()
        style, colors = self._canvas.style, self._canvas.wiring.colors
        self.painted[ALL] = self.levels
        for output in self._lane:
            level = self.levels[output]
            duty = style.duty(colors[self.start + output], level >> 8, top, level & 0xFF)
            duties[output] = quantize(duty, top)
