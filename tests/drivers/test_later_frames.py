# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A handler or Ctrl-C leaves nothing wrong behind for later frames.

The driver works some things out once and keeps them, such as tables and the owner of each output.
So after each strike, everything that can drive an output assigns several levels undisturbed, and
the light must be that of a twin which was never struck.
"""

import math
from contextlib import suppress

import pytest
from interrupts import ctrl_c, first_and_last, interrupted_at
from operations import KINDS, OPERATIONS, WIDE_OPERATIONS, Board, prepared
from rig import each, sample

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf

pytestmark = pytest.mark.usefixtures("no_waiting", "one_thread")

FAMILIES = [KINDS[0], KINDS[2]]
GAMMAS = pytest.mark.parametrize("gamma", [None, 2.2])
DRIVERS = ("leds", "first_view", "second_view", "pixelbuf", "fader", "channel")


class Stage(Board):
    """A lit chip, and one of each thing that can drive its first two outputs."""

    def __init__(self, part, depth=0, gamma=None):
        super().__init__(part, depth, gamma=gamma)
        self.first_view = Chain([self.leds], mapping=[0, 1], gamma=gamma)
        self.second_view = Chain([self.leds], mapping=[0, 1], brightness=0.5)
        self.pixelbuf = IS31FL32xxPixelBuf(self.leds, 1)
        self.fader = Fader(self.leds)

    def assign(self, driver, level, outputs=(0, 1)):
        for output in outputs:
            if driver == "channel":
                self.leds.channels[output].duty_cycle = level * 257
            elif driver == "pixelbuf":
                self.pixelbuf[0] = (level, level, level)
            elif driver == "fader":  # An effect that does not end keeps its outputs.
                self.fader.blink(output, level, 1, 1)
                self.fader.update(0)
            else:
                getattr(self, driver)[output] = level

    def later_light(self, first):
        """The light as each driver assigns several levels. A new owner hides faults of the old."""
        light = []
        for driver in sorted(DRIVERS, key=lambda driver: driver != first):
            self.fader.stop()
            for level in (0, 200, 77):  # The handlers' level, the programs' level, and a new one.
                if driver == "leds":
                    self.leds.fill(level)
                    light.append(self.chip.outputs)
                else:
                    self.assign(driver, level)
                    light.append(self.chip.outputs[:2])
        return light


def _check(new_stage, program, handler, first, count):
    """Strike at each line above the bus. After Ctrl-C, the program may or may not have acted."""
    untouched, whole = new_stage(), new_stage()
    program(whole)
    twins = [whole.later_light(first)] + [untouched.later_light(first)] * (handler is None)
    stage = new_stage()
    with interrupted_at(None) as lines:
        program(stage)
    steps = [step for step in first_and_last(lines) if "_bus" not in lines[step][0].co_filename]
    for step in sample(steps, count, stage.part, len(lines)):
        stage = new_stage()
        strike = (lambda stage=stage: handler(stage)) if handler else ctrl_c
        with suppress(KeyboardInterrupt), interrupted_at(step, strike):
            program(stage)
        assert stage.later_light(first) in twins, (first, lines[step])


def _check_drivers(part, gamma, program, handler, count):
    for first in sorted({program, handler or "leds"}):  # One of these has the output now.
        _check(
            lambda: Stage(part, gamma=gamma),
            lambda stage: stage.assign(program, 200, [0]),
            handler and (lambda stage: stage.assign(handler, 0)),
            first,
            count,
        )


@each(FAMILIES)
@GAMMAS
@pytest.mark.parametrize("program", DRIVERS)
@pytest.mark.parametrize("handler", [*DRIVERS, None], ids=lambda name: name or "Ctrl-C")
def test_any_two_drivers_can_fight_over_an_output(part, gamma, program, handler):
    _check_drivers(part, gamma, program, handler, 3)


@pytest.mark.parametrize(
    ("program", "handler"),
    [("leds", "leds"), ("first_view", "first_view"), ("channel", "first_view"), ("channel", None)],
    ids=["a table", "lanes", "a new owner", "the old owner"],
)
def test_no_line_spoils(program, handler):
    """Every line is tried here, also outside CI, because these faults would show at only a few."""
    _check_drivers(FAMILIES[0], 2.2, program, handler, math.inf)


@GAMMAS
@pytest.mark.parametrize(
    "handler", [lambda stage: stage.leds.fill(0), None], ids=["fill", "Ctrl-C"]
)
@pytest.mark.parametrize(
    ("part", "name"),
    [(p, name) for p in FAMILIES for name in [*OPERATIONS, *list(WIDE_OPERATIONS) * p.wide]],
    ids=str,
)
def test_every_operation(part, gamma, name, handler):
    new_stage, operation = prepared(part, name, kind=Stage, gamma=gamma)

    def program(stage):
        try:
            operation(stage)
        except RuntimeError as error:
            assert name == "diagnosis" and "handler" in str(error)

    _check(new_stage, program, handler, "leds", 3)


@each(FAMILIES)
def test_an_estimate_is_right_after_a_handler_has_changed_a_current(part):
    def set_scale(board, scale):
        board.leds.channels[0].current_scale = scale

    def struck(step):
        board = Board(part)
        set_scale(board, 0)
        with interrupted_at(step, lambda: set_scale(board, 1)) as lines:
            assert board.leds.estimated_current
        set_scale(board, 0)
        assert board.leds.estimated_current == pytest.approx(board.chip.milliamps(3300), rel=1e-3)
        return lines

    for step in first_and_last(struck(None)):
        struck(step)
