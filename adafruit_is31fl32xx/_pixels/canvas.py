# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Levels for a row of outputs on one or more chips, and the one ``show()`` that sends them."""

from array import array

from micropython import const

from .._bus.image import ALL
from .._outputs.outputs import REPEATS
from .wiring import wiring_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from .._outputs.current_limit import Budget, Meter
    from .._outputs.outputs import Outputs
    from .._types import Mapping, PixelOrder
    from .style import Style


class Canvas:
    """Outputs are numbered through ``chips`` in order. Many canvases can share a chip.

    :param chips: The `Outputs` of each chip.
    :param alone: Whether this is a chip's own canvas, whose update need not wait for others.
    """

    style: "Style"  # Whoever makes a canvas calls restyle(), and lose() for the outputs in use.
    _undisturbed = False  # `_show_undisturbed` is under way,
    _deferred = False  # and a handler has left its pixels for one more frame.

    def __init__(
        self,
        chips: "Sequence[Outputs]",
        alone: bool,
        order: "PixelOrder | None",
        mapping: "Mapping | None",
        n: "int | None" = None,
    ) -> None:
        self.chips = chips
        self.alone = alone
        self.chip_of = array("H")  # Each output's place in ``chips`` and ``feeds``.
        for number, outputs in enumerate(chips):
            self.chip_of.extend(array("H", [number] * len(outputs.duties)))
        self.levels = bytearray(len(self.chip_of))
        self.wiring = wiring_of(len(self.levels), order, mapping, n)
        self.sample = bytearray(4)  # The components of the value that fill() is spreading.
        self.budget: Budget | None = None
        self.missing = bytearray(len(self.levels))  # 1 for an output that shows something else.
        self.lost: set[int] = set()  # The start of each feed that has such an output.
        self.feeds: list[Feed] = []  # One for each chip.
        start = 0
        for outputs in chips:
            self.feeds.append(Feed(self, outputs, start))
            start += len(outputs.duties)

    def require_open(self) -> None:
        """Raise if ``deinit()`` has been called on all the chips."""
        for outputs in self.chips:
            if not outputs.closed:
                return
        outputs.require_open()

    def restyle(self, style: "Style") -> None:
        """Give the levels other duties."""
        self.require_open()
        for outputs in self.chips:
            outputs.changed = True
            style.tables(outputs.top())  # Now, so that a frame allocates nothing.
        self.style = style
        for outputs in self.chips:
            outputs.changed = True  # Again, since a handler may have shown a frame meanwhile.

    def claim(self, outputs: "Iterable[int]") -> None:
        """Make ``outputs`` show their levels here, whoever drove them before."""
        for output in outputs:
            if self.missing[output]:
                feed = self.feeds[self.chip_of[output]]
                feed.outputs.assign(output - feed.start, feed)
                self.missing[output] = 0
                # A handler may take the output away, or another one, between any of these lines.
                if not feed.outputs.is_driven_by(output - feed.start, feed):
                    self.lose(output)
                if not any(feed.missing):
                    self.lost.discard(feed.start)
                    if any(feed.missing):
                        self.lost.add(feed.start)

    def lose(self, output: int) -> None:
        """Note that an output does not show its level here, until it is claimed."""
        self.lost.add(self.feeds[self.chip_of[output]].start)
        self.missing[output] = 1

    def show(self, only: "Sequence[Outputs] | None" = None, repeats: int = REPEATS) -> None:
        """Draw a frame, stage every chip's data, latch it with their updates, and repair it.

        A chip that fails stops no other. The first error is raised once the others have their
        frame, and the next call writes the failed chip whole.
        """
        chips = self.chips if only is None else only
        trouble = None
        while chips:
            if not self._draw(chips):  # This is a handler's call, in the middle of a transfer.
                self._show_undisturbed(only, 0)
                return
            meter = None
            for outputs in chips:
                meter = outputs.meter or meter
            if meter:  # There is a current limit, so dim the chips to fit it.
                chips = meter.plan(chips)
            trouble = _stage(chips, self.alone, trouble)  # A chip that fails joins trouble.failed,
            trouble = _latch(chips, meter, trouble)  # and gets no update.
            if not (meter and trouble and trouble.failed):
                break
            # Under a limit, no update at all follows a failure, since the failed chip may still
            # draw its old share. So the others get a new plan without it, and a frame to match.
            chips = trouble.drop_failed(chips)
        if not trouble:
            return
        if trouble.error:
            self.require_open()  # A handler's deinit() may be the cause.
            raise trouble.error
        if trouble.spoiled and repeats:  # Repair what this frame undid of a handler's call.
            (self._show_undisturbed if trouble.rewritten else self.show)(only, repeats - 1)

    def _draw(self, chips: "Sequence[Outputs]") -> bool:
        """Put the frame in each chip's image. Return `False` on finding a transfer under way."""
        for outputs in chips:
            if not outputs.ended and self._is_sending():
                return False
            outputs.ended = False
            if self.alone or outputs.meter or not outputs.spared:
                outputs.draw()
        return True

    def _show_undisturbed(self, only: "Sequence[Outputs] | None", repeats: int) -> None:
        """Show a frame. A `show` that breaks into its transfers leaves its pixels for one more.

        Otherwise a timer that is faster than this frame would start it again without end.
        """
        if self._undisturbed and self._is_sending():
            self._deferred = True
            return
        try:
            self._undisturbed, self._deferred = True, False
            for outputs in self.chips if only is None else only:
                outputs.ended = True
            self.show(only, repeats)
            if not repeats:  # With no repeat left, such pixels are for the interrupted call.
                self._deferred = False
        finally:
            # After an exception such as SystemExit, that call ends too, so they are shown here.
            more, self._undisturbed = self._undisturbed and self._deferred, False
            if more:
                self.show([outputs for outputs in self.chips if not outputs.closed], repeats)

    def _is_sending(self) -> bool:
        return any([outputs.image.bus.busy for outputs in self.chips])

    def close(self) -> None:
        """Shut all the chips down, even if one fails. Another call tries that one again."""
        failure = None
        try:
            for outputs in self.chips:
                outputs.begin_closing()
            for outputs in self.chips:
                try:
                    outputs.close()
                except OSError as error:
                    failure = failure or error
        finally:  # Last, since chips often share one SDB line and need not answer once it is low.
            for outputs in self.chips:
                outputs.finish_closing()
        if failure:
            raise failure


class Trouble:
    """What was unusual in one call of `Canvas.show`. The usual frame makes none of these.

    The canvas cannot keep it, because a handler may start a frame in the middle of another.
    """

    def __init__(self) -> None:
        self.error: OSError | None = None  # The first one.
        self.failed: list[Outputs] = []  # The chips that did not take the present plan.
        self.rewritten: list[Outputs] = []  # Those that got more than duties.
        self.spoiled = False  # A handler broke in, so another frame is needed.

    def fail(self, outputs: "Outputs", error: OSError) -> None:
        self.error = self.error or error
        self.failed.append(outputs)

    def drop_failed(self, chips: "Sequence[Outputs]") -> "list[Outputs]":
        """Return the chips that are left for a new plan."""
        failed, self.failed = self.failed, []
        return [outputs for outputs in chips if outputs not in failed]


def _stage(chips: "Sequence[Outputs]", alone: bool, trouble: "Trouble | None") -> "Trouble | None":
    """Send each chip all that comes before its update."""
    for outputs in chips:
        try:
            if outputs.due and outputs.stage(alone):
                trouble = trouble or Trouble()
                trouble.rewritten.append(outputs)
        except OSError as error:
            if outputs.image.bus.refused:  # A handler raised it, so no chip has failed.
                raise
            trouble = trouble or Trouble()
            trouble.fail(outputs, error)
    return trouble


def _latch(
    chips: "Sequence[Outputs]", meter: "Meter | None", trouble: "Trouble | None"
) -> "Trouble | None":
    """Send each chip its update, and see whether a handler has broken into its frame."""
    for outputs in chips:
        wait = trouble and trouble.failed and (meter or outputs in trouble.failed)
        try:
            if outputs.due and not wait and outputs.latch():
                trouble = trouble or Trouble()
                trouble.rewritten.append(outputs)
        except OSError as error:
            trouble = trouble or Trouble()
            trouble.fail(outputs, error)
        if outputs.ended:  # Only a handler's call can have set this.
            trouble = trouble or Trouble()
            if outputs.spoiled(bool(trouble.error) or outputs in trouble.rewritten):
                trouble.spoiled = True
        outputs.ended = True
    return trouble


class Feed:
    """The part of a canvas that lies on one chip, and a source of that chip's duties."""

    def __init__(self, canvas: Canvas, outputs: "Outputs", start: int) -> None:
        self.outputs = outputs
        self.start = start
        end = start + len(outputs.duties)
        self.levels = memoryview(canvas.levels)[start:end]
        self.missing = memoryview(canvas.missing)[start:end]
        self.painted = bytearray(len(outputs.duties))
        self._canvas = canvas
        self._lanes: list[bytearray] = []  # The outputs that it owns, by colour.
        self._copies = False  # Whether plain levels can be copied whole.

    def own(self, owned: "list[int]") -> None:
        wiring = self._canvas.wiring
        self._lanes = list(map(bytearray, [0] * wiring.width))
        for output in owned:
            self._lanes[wiring.colors[self.start + output]].append(output)
        self._copies = self.outputs.takes_bytes and len(owned) == len(self.levels)

    def lose(self, output: int) -> None:
        self._canvas.lose(self.start + output)

    def duty(self, output: int) -> int:
        color = self._canvas.wiring.colors[self.start + output]
        return self._canvas.style.duty(color, self.levels[output], self.outputs.top())

    def paint(self) -> None:
        painted, style = self.painted, self._canvas.style
        painted[ALL] = self.levels
        if self._copies and style.plain:
            self.outputs.duties[ALL] = painted  # type: ignore[call-overload]
        else:
            style.paint(self.outputs.duties, painted, self._lanes, self.outputs.top())
