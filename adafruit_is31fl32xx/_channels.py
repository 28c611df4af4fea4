# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Single outputs, as stand-ins for ``pwmio.PWMOut``."""

from . import _load

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from ._chip import Chip
    from ._pixels import PixelBuffer


def members(pixels: "Any") -> "tuple[Chip, ...]":
    """The chips behind a chain, or a chip itself."""
    pixels._require_open()
    return getattr(pixels, "_chips", (pixels,))


def locate(pixels: "Any", output: int) -> "tuple[Chip, int]":
    """The chip that has an output of a chain or of a chip, and the output's index there."""
    if not hasattr(pixels, "_chips"):
        return pixels, output
    number = pixels._owners[output]
    return pixels._chips[number], output - pixels._starts[number]


def hold(chip: "Chip", output: int, duty: int) -> None:
    """Override an output's pixel. The bits above the duty's 16 are the caller's to use."""
    chip._holds[output] = duty
    chip._dirty = chip._notify = True


class Channels:
    """The outputs of a chip or a chain. A `Channel` is made on demand, so none takes up RAM."""

    def __init__(self, pixels: "PixelBuffer") -> None:
        pixels._require_open()
        self._pixels = pixels

    def __len__(self) -> int:
        return len(self._pixels._levels)

    def __iter__(self) -> "Iterator[Channel]":
        return (Channel(self._pixels, output) for output in range(len(self)))

    def __getitem__(self, index: "Any") -> "Any":
        if isinstance(index, slice):
            return [self[output] for output in range(*index.indices(len(self)))]
        return Channel(self._pixels, _load("_indexing").position(index, len(self), "channel"))


class Channel:  # adafruit_rgbled would wrap a class whose name ended in "Pin".
    """One output. Changes follow the ``auto_write`` of the chip or chain that it came from."""

    def __init__(self, pixels: "PixelBuffer", output: int) -> None:
        self._pixels = pixels
        self._chip, self._output = locate(pixels, output)

    def __enter__(self) -> "Channel":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    @property
    def duty_cycle(self) -> int:
        """0-65535 at every resolution, free of gamma and brightness.

        It holds until this output's pixel is next assigned or filled.
        """
        chip, output = self._open_chip(), self._output
        if output in chip._holds:
            return chip._holds[output] & 0xFFFF
        if any(output in lane for lane in chip._lanes):
            return chip._duty(chip._levels[output])
        return 0

    @duty_cycle.setter
    def duty_cycle(self, duty: int) -> None:
        chip = self._open_chip()
        try:
            valid = 0 <= duty <= 0xFFFF
        except TypeError:
            valid = False
        if not valid:
            raise ValueError(f"duty_cycle is a number from 0 to 65535, not {duty!r}")
        hold(chip, self._output, int(duty))
        self._changed()

    @property
    def current_scale(self) -> float:
        """The current as 0-1 of the maximum, rounded down to a step that the chip has."""
        return float(_load("_currents").get_scale(self._open_chip(), self._output))

    @current_scale.setter
    def current_scale(self, scale: float) -> None:
        self._set_scale("current_scale", scale)

    @property
    def current(self) -> float:
        """`current_scale` in mA. Needs ``r_iset``."""
        return float(self.current_scale * _load("_currents").max_current(self._chip))

    @current.setter
    def current(self, milliamps: float) -> None:
        most = _load("_currents").max_current(self._open_chip())
        slack = 1.000001  # So that a current that was read back picks its own step again.
        if not isinstance(milliamps, (int, float)) or not 0 <= milliamps <= most * slack:
            raise ValueError(f"current is 0 to {most:.3f} mA with this r_iset, not {milliamps!r}")
        self._set_scale(f"current of {milliamps} mA: a scale", min(milliamps / most * slack, 1))

    @property
    def frequency(self) -> "Any":
        """The chip's PWM frequency in Hz. All outputs share it, so set it on the chip."""
        return self._open_chip().frequency

    def deinit(self) -> None:
        """Turn the output off."""
        if not self._chip._closed:
            self.duty_cycle = 0

    def _open_chip(self) -> "Chip":
        self._chip._require_open()
        return self._chip

    def _set_scale(self, name: str, scale: float) -> None:
        currents, chip = _load("_currents"), self._open_chip()
        currents.put_scale(chip, self._output, currents.step_code(name, scale, chip._CURRENT_STEPS))
        self._changed()

    def _changed(self) -> None:
        if self._pixels.auto_write:
            self._pixels.show()
