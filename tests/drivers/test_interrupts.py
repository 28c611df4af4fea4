# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Ctrl-C at every line of every kind of operation.

On one part of each kind, a line is interrupted every time that it runs. On the other parts, which
differ only in their tables, it is interrupted the first and the last time. Outside CI, only a
sample of those is tried.
"""

import math
from contextlib import suppress

import pytest
from datasheets import ALL
from interrupts import first_and_last, interrupted_at
from operations import KINDS, OPERATIONS, WIDE_OPERATIONS, Board, after_a_bus_error, prepared
from rig import Rig, each, sample

from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.chain import Chain

pytestmark = pytest.mark.usefixtures("no_waiting", "one_thread")


def _interrupted(new_board, operation, count=2):
    """Yield a board for each line of ``operation``, which Ctrl-C has stopped at that line."""
    operation(new_board())  # Whatever loads on first use is now loaded.
    board = new_board()
    with interrupted_at(None) as lines:
        operation(board)
    every = board.part in KINDS
    assert lines
    steps = range(len(lines)) if every else first_and_last(lines)
    for step in sample(steps, count, board.part, len(lines)):
        board = new_board()
        with pytest.raises(KeyboardInterrupt), interrupted_at(step):
            operation(board)
        board.where = lines[step]
        yield board


def _check(part, name, depth):
    new_board, operation = prepared(part, name, depth)
    whole = new_board()
    operation(whole)
    for board in _interrupted(new_board, operation):
        assert not board.root.locked, board.where
        board.assert_ends_dark()
    for board in _interrupted(new_board, operation):
        board.leds.show()
        board.assert_shows_what_it_reports()
        operation(board)
        assert board.chip.outputs == whole.chip.outputs, board.where


@pytest.mark.parametrize(
    ("part", "name"),
    [(part, name) for part in ALL for name in [*OPERATIONS, *list(WIDE_OPERATIONS) * part.wide]],
    ids=str,
)
def test_every_operation_can_be_ended_or_mended(part, name):
    _check(part, name, 0)


@each(KINDS)
@pytest.mark.parametrize("name", ["held duty", "last duty", "second duty", "pixel"])
def test_another_channel_s_frame_also_shows_what_was_interrupted(part, name):
    for board in _interrupted(*prepared(part, name)):
        board.leds.channels[7].duty_cycle = 777
        board.assert_shows_what_it_reports()


@each(KINDS)
def test_no_line_loses_a_channel_s_duty(part):
    """Every line is tried here, also outside CI, because a duty is lost at only a few."""
    for board in _interrupted(*prepared(part, "held duty"), count=math.inf):
        board.leds.show()
        board.assert_shows_what_it_reports()


@each(ALL)
def test_a_frame_behind_a_multiplexer(part):
    _check(part, "fill", 1)


@pytest.mark.parametrize("name", ["pixel", "sleep", "temperature"])
@pytest.mark.parametrize("depth", [2, None], ids=["nested multiplexers", "machine.I2C"])
def test_other_buses(name, depth):
    _check(KINDS[-1], name, depth)


@each(ALL)
@pytest.mark.parametrize("has_pin", [False, True])
def test_an_interrupted_deinit_can_be_called_again(part, has_pin):
    for board in _interrupted(lambda: Board(part, 1, has_pin), lambda board: board.leds.deinit()):
        board.assert_ends_dark()


@each(ALL)
@pytest.mark.parametrize("reset", [False, True])
def test_an_interrupted_constructor_leaves_the_bus_free(part, reset):
    def construct(board):
        part.driver(board.i2c, reset=reset)

    for board in _interrupted(lambda: Board(part, 1), construct):
        assert not board.root.locked, board.where
        part.driver(board.i2c).fill(128)
        assert board.chip.outputs == pytest.approx([part.full / 2] * part.outputs)


def test_a_chain_s_other_chip_is_served_after_an_interrupt():
    def new_board():
        board = Board(KINDS[0], 1)
        board.second = board.root.bus.attach("IS31FL3205")
        board.view = Chain([board.leds, KINDS[2].driver(board.root)])
        board.view.fill(9)
        return board

    for board in _interrupted(new_board, lambda board: board.view.fill(200)):
        board.view.deinit()
        assert not any(board.chip.outputs + board.second.outputs)


@pytest.mark.parametrize("depth", [0, 2])
def test_an_interrupt_during_a_bus_error_leaves_the_bus_to_the_other_chip(depth):
    def new_board():
        board = Board(KINDS[0], depth)
        board.second = board.root.bus.attach("IS31FL3205")
        board.other = KINDS[2].driver(board.root)
        board.other.fill(9)
        return board

    for number in range(2 * depth + 2):

        def fail(board, number=number):
            board.root.bus.cut(number)
            with suppress(OSError):
                board.leds.fill(200)

        for board in _interrupted(new_board, fail):
            assert not board.root.locked, board.where
            board.root.bus.cut(None)
            board.other.deinit()
            assert not any(board.second.outputs)


@each(ALL)
def test_a_lock_that_is_takenafter_a_bus_error_is_waited_for_however_long(part, monkeypatch):
    def sleep(seconds):
        assert board.root.locked and not board.root.bus.traffic
        if board.root.refusals == 900:
            board.root.unlock()
            waited.append(True)

    board, waited = Board(part), []
    after_a_bus_error(board)
    board.root.bus.traffic.clear()
    assert board.root.try_lock()
    monkeypatch.setattr("time.sleep", sleep)
    board.leds.show()
    assert waited
    board.assert_shows_what_it_reports()


@each(KINDS)
def test_a_bar_keeps_auto_write_and_never_stores_a_colour_that_was_not_asked_for(part):
    def empty(step):
        rig = Rig(part)
        bar = BarGraph(rig.leds, range(3), color=200)
        with suppress(KeyboardInterrupt), interrupted_at(step) as lines:
            bar.value = 0
        assert rig.leds.auto_write
        rig.leds.show()
        assert not any(rig.chip.outputs)
        return lines

    for step in first_and_last(empty(None)):
        empty(step)
