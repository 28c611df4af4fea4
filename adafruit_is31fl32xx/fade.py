# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Fades, breathing and blinking that do not block the program."""

from adafruit_ticks import ticks_diff, ticks_ms
from micropython import const

from ._numbers import as_float, as_int
from ._pixels.buffer import canvas_of
from ._pixels.fade_levels import FineLevels
from ._pixels.wiring import COMPONENTS

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from ._chips.chip import Chip
    from ._types import Color, Where
    from .chain import Chain

_WHOLE = const(0x10000)  # All the way from an effect's origin to its value.
_LONGEST_SECONDS = const(86400)  # Well within what a board's small integers hold, in ms.
_TICKS = const(0x1FFFFFFF)  # adafruit_ticks wraps here, and so does any longer clock.
_DARK = (0, 0, 0, 0)


class Fader:
    """Runs effects on the pixels of a chip or a chain. Call `update` in your main loop.

    In each method, ``where`` is the index of a pixel, a slice, or a list, a tuple or a range of
    indexes. An effect starts on all of them at the next `update`, and replaces any other there.
    Times are in seconds, and at most a day.

    Effects follow ``gamma`` and ``brightness``. Between two levels they use all of the chip's
    resolution, so a fade at 16 bits has no visible steps.

    :param leds: A chip or a `Chain`.
    """

    def __init__(self, leds: "Chip | Chain") -> None:
        self._leds = leds
        self._canvas = canvas_of(leds)
        self._fine = FineLevels(self._canvas)
        self._effects: dict[int, _Fade] = {}  # By pixel.

    @property
    def active(self) -> bool:
        """Whether any effect is running, or is waiting to start."""
        return bool(self._effects)

    def running(self, where: "Where") -> bool:
        """Return whether any of those pixels has an effect that is running, or waiting to start."""
        return any([pixel in self._effects for pixel in self._pixels(where)])

    def fade(self, where: "Where", value: "Color", seconds: float) -> None:
        """Go from the present level or colour to ``value``, which then stays in the pixel."""
        self._start(where, value, _Fade, _milliseconds("seconds", seconds))

    def breathe(
        self,
        where: "Where",
        value: "Color",
        period: float,
        count: "int | None" = None,
        then: "Color | None" = None,
    ) -> None:
        """Go from dark to ``value`` and back again once in each ``period``.

        With no ``count`` it goes on for ever. Otherwise it ends after that many periods, and the
        pixel takes the level or colour ``then``. The default is dark.
        """
        length = _milliseconds("period", period)
        if length < 2:
            raise ValueError(f"period must be at least 0.002 seconds, not {period!r}")
        self._start(where, value, _Breath, length, _periods(count), self._levels_after(count, then))

    def blink(
        self,
        where: "Where",
        value: "Color",
        on: float,
        off: float,
        count: "int | None" = None,
        then: "Color | None" = None,
    ) -> None:
        """Show ``value`` for ``on`` seconds and then be dark for ``off`` seconds.

        ``count`` and ``then`` are as for `breathe`.
        """
        lit = _milliseconds("on", on)
        length = lit + _milliseconds("off", off)
        if not length:
            raise ValueError("on and off must add up to at least 0.001 seconds")
        last = self._levels_after(count, then)
        self._start(where, value, _Blink, length, _periods(count), last, lit)

    def stop(self, where: "Where | None" = None) -> None:
        """End the effects on some pixels, or on all. The LEDs stay as they are."""
        for pixel in list(self._effects) if where is None else self._pixels(where):
            self._effects.pop(pixel, None)

    def update(self, now: "float | None" = None) -> None:
        """Draw every effect and show one frame.

        :param now: The time in **milliseconds**, not seconds. The default is the board's clock.
            The time may wrap round, as that clock does.
        """
        self._canvas.require_open()
        ticks = ticks_ms() if now is None else _ticks(now)
        fine, pixels = self._fine, self._canvas.wiring.pixels
        effects = self._effects
        finished = []
        for pixel in list(effects):  # At any moment, a callback may stop or replace an effect.
            effect, outputs = effects.get(pixel), pixels[pixel]
            if not effect:
                continue
            if not effect.origin:
                effect.begin(ticks, [fine.get(output) for output in outputs])
            progress = effect.progress(ticks)
            if not fine.blend(outputs, effect.origin, effect.target, progress):
                self._take(pixel, effect, progress)
            if effect.finished and effects.get(pixel) is effect:
                fine.give_back(outputs)  # A whole level needs no fine one.
                finished.append(pixel)
        self._leds.show()
        for pixel in finished:  # Only now, so that a bus error leaves the fade active.
            effect = effects.pop(pixel, None)
            if effect and not effect.finished:
                effects.setdefault(pixel, effect)

    def _take(self, pixel: int, effect: "_Fade", progress: int) -> None:
        """Draw an effect on a pixel that something else drove, unless a callback ends it."""
        outputs = self._canvas.wiring.pixels[pixel]
        if self._effects.get(pixel) is effect:
            self._fine.take(outputs)
            if self._effects.get(pixel) is effect:
                self._fine.blend(outputs, effect.origin, effect.target, progress)
            else:
                self._fine.give_back(outputs)

    def _pixels(self, where: "Where") -> "Sequence[int]":
        """Return the pixels that ``where`` picks, counted from the start, or raise."""
        select = self._canvas.wiring.select
        try:
            if isinstance(where, (list, tuple, range)):  # Only an integer gets past the "| 0".
                return [select(index | 0) for index in where]  # type: ignore[misc]
            pixels = select(where)
        except TypeError:
            kinds = "an integer index, a slice, or a list, a tuple or a range of indexes"
            raise TypeError(f"where must be {kinds}, not {where!r}") from None
        return (pixels,) if isinstance(pixels, int) else pixels

    def _levels_of(self, value: "Color") -> "Sequence[int]":
        """Return a level or a colour as one pixel's levels in 256ths, or raise."""
        wiring = self._canvas.wiring
        levels = bytearray(wiring.width)
        wiring.store(levels, COMPONENTS, value)
        return [level << 8 for level in levels]

    def _levels_after(self, count: "int | None", then: "Color | None") -> "Sequence[int]":
        if then is None:
            return _DARK
        if count is None:
            raise ValueError("then needs a count, because an effect without one never ends")
        return self._levels_of(then)

    def _start(
        self, where: "Where", value: "Color", kind: "Callable[..., _Fade]", *details: object
    ) -> None:
        self._canvas.require_open()
        pixels, target = self._pixels(where), self._levels_of(value)
        # In one step, so that a callback's update() starts all of them or none.
        self._effects.update({pixel: kind(target, *details) for pixel in pixels})


class _Fade:
    """One pixel's way from ``origin`` to ``target``, which are levels in 256ths."""

    def __init__(self, target: "Sequence[int]", length: int) -> None:
        self.origin: Sequence[int] = ()  # It is empty until the effect begins.
        self.target = target
        self.finished = False
        self._length = length
        self._start = 0

    def begin(self, ticks: int, present: "Sequence[int]") -> None:
        """Start the effect's time."""
        self._start = ticks
        self.origin = present

    def progress(self, ticks: int) -> int:
        """Return how far along the way the pixel is at ``ticks``, from 0 to `_WHOLE`."""
        time = max(ticks_diff(ticks, self._start), 0)
        self.finished = time >= self._length
        return _share(time, self._length)


class _Breath(_Fade):
    """It goes from dark to ``target`` and back, for ever or ``count`` times and on to ``last``."""

    def __init__(
        self, target: "Sequence[int]", length: int, count: "int | None", last: "Sequence[int]"
    ) -> None:
        super().__init__(target, length)
        self._last = last
        self._count = count  # The periods that are left, from ``_start`` on.

    def begin(self, ticks: int, present: "Sequence[int]") -> None:
        super().begin(ticks, _DARK)

    def progress(self, ticks: int) -> int:
        start, count = self._start, self._count  # Together, since a handler may move both on.
        elapsed = ticks_diff(ticks, start)
        time = elapsed % self._length
        if count is not None:
            count -= elapsed // self._length
            if count <= 0:
                self.target, self.finished = self._last, True
        self._start, self._count = (ticks - time) & _TICKS, count  # Stay near the clock: it wraps.
        return _WHOLE if self.finished else self._shape(time)

    def _shape(self, time: int) -> int:
        return _share(2 * min(time, self._length - time), self._length)


class _Blink(_Breath):
    """It is at ``target`` for the first ``lit`` milliseconds of each period."""

    def __init__(
        self,
        target: "Sequence[int]",
        length: int,
        count: "int | None",
        last: "Sequence[int]",
        lit: int,
    ) -> None:
        super().__init__(target, length, count, last)
        self._lit = lit

    def _shape(self, time: int) -> int:
        return _WHOLE if time < self._lit else 0


def _share(part: int, whole: int) -> int:
    """Return ``part / whole`` of `_WHOLE`, with no float and no number above 2**30."""
    if part >= whole:
        return _WHOLE
    while whole >> 21:
        part >>= 1
        whole >>= 1
    return ((part << 8) // whole << 8) + ((part << 8) % whole << 8) // whole


def _milliseconds(name: str, seconds: float) -> int:
    if not 0 <= as_float(seconds) <= _LONGEST_SECONDS:
        raise ValueError(
            f"{name} must be a time from 0 to {_LONGEST_SECONDS} seconds, not {seconds!r}"
        )
    return round(as_float(seconds) * 1000)


def _periods(count: "int | None") -> "int | None":
    if count is not None and as_int(count) < 0:
        raise ValueError(f"count must be None or a whole number from 0 up, not {count!r}")
    return None if count is None else as_int(count)


def _ticks(now: float) -> int:
    try:
        return int(now - 0) & _TICKS
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"now must be a time in milliseconds, not {now!r}") from None
