# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Single outputs, as stand-ins for ``pwmio.PWMOut``."""

from builtins import int, isinstance, len, type  # For speed, as in buffer.py.

from micropython import const

from .._numbers import SLACK, as_float, is_number
from .wiring import select

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import overload

    from .buffer import PixelBuffer
    from .canvas import Canvas


class Channels:
    """The outputs of a chip or a chain. A `Channel` is made on demand, so none takes up RAM."""

    def __init__(self, pixels: "PixelBuffer", canvas: "Canvas") -> None:
        self.pixels = pixels
        self.canvas = canvas

    def __len__(self) -> int:
        return len(self.canvas.levels)

    def __iter__(self) -> "Iterator[Channel]":
        return (Channel(self, output) for output in range(len(self)))

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: int) -> "Channel": ...
        @overload
        def __getitem__(self, index: slice) -> "list[Channel]": ...

    def __getitem__(self, index: "int | slice") -> "Channel | list[Channel]":
        outputs = select(index, len(self.canvas.levels), "channel")
        if isinstance(outputs, int):
            return Channel(self, outputs)
        return [self[output] for output in outputs]


class Channel:  # adafruit_rgbled would wrap a class whose name ended in "Pin".
    """One output. Its changes follow the ``auto_write`` of the chip or chain that it came from."""

    def __init__(self, channels: Channels, output: int) -> None:
        canvas = channels.canvas
        feed = canvas.feeds[canvas.chip_of[output]]
        self._pixels = channels.pixels
        self._outputs = feed.outputs
        self._output = output - feed.start

    def __enter__(self) -> "Channel":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    @property
    def duty_cycle(self) -> int:
        """The duty from 0 to 65535, at every resolution. Gamma and brightness do not affect it.

        It holds until this output's pixel is next assigned or filled.
        """
        self._outputs.require_open()
        return self._outputs.duty(self._output)

    @duty_cycle.setter
    def duty_cycle(self, duty: float) -> None:
        if self._outputs.closed:  # The test saves a call.
            self._outputs.require_open()
        if not 0 <= (duty if type(duty) is int else as_float(duty)) <= 0xFFFF:
            raise ValueError(f"duty_cycle must be a number from 0 to 65535, not {duty!r}")
        self._outputs.hold(self._output, int(duty))
        if self._pixels.auto_write:
            self._pixels.show()

    @property
    def value(self) -> bool:
        """`True` turns the output fully on, and `False` turns it off. Any light reads as `True`."""
        return self.duty_cycle > 0

    @value.setter
    def value(self, on: bool) -> None:
        if not is_number(on):
            raise ValueError(f"value must be True or False, not {on!r}")
        self.duty_cycle = 0xFFFF if on else 0

    @property
    def current_scale(self) -> float:
        """The current as a fraction of the greatest, rounded down to a step that the chip has.

        A value above 0 but below the lowest step raises `ValueError`.
        """
        return self._outputs.currents().scale(self._output)

    @current_scale.setter
    def current_scale(self, scale: float) -> None:
        self._set_scale("current_scale", scale)

    @property
    def current(self) -> float:
        """The same as `current_scale`, but in mA. It needs ``r_iset``."""
        return self.current_scale * self._outputs.currents().i_max()

    @current.setter
    def current(self, milliamps: float) -> None:
        most = self._outputs.currents().i_max()
        scale = as_float(milliamps) / most
        if not 0 <= scale <= SLACK:
            raise ValueError(
                f"current must be 0 to {most:.3f} mA with this r_iset, not {milliamps!r}"
            )
        self._set_scale(f"A current of {milliamps} mA is too small: its scale", scale)

    @property
    def frequency(self) -> "int | None":
        """The chip's PWM frequency in Hz. All its outputs share it, so set it on the chip."""
        return self._outputs.options.frequency

    def deinit(self) -> None:
        """Turn the output off."""
        if not self._outputs.closed:
            self.duty_cycle = 0

    def _set_scale(self, name: str, scale: float) -> None:
        currents = self._outputs.currents()
        currents.set_code(self._output, currents.code(name, scale))
        if self._pixels.auto_write:
            self._pixels.show()
