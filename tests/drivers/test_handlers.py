# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A signal's handler or a timer uses the driver in the middle of another call."""

import math
import os
import signal
import subprocess
import sys
from contextlib import suppress

import pytest
from datasheets import ALL
from interrupts import first_and_last, interrupted_at
from operations import KINDS, OPERATIONS, WIDE_OPERATIONS, Board, prepared
from project import ROOT
from rig import EVERY_CASE, Rig, each, sample, some

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader

pytestmark = pytest.mark.usefixtures("no_waiting", "one_thread")

HANDLERS = {  # No operation touches output 7 alone, and some set every output.
    "pixel": lambda board: board.leds.__setitem__(7, 200),
    "duty": lambda board: setattr(board.leds.channels[7], "duty_cycle", 777),
    "current": lambda board: setattr(board.leds.channels[7], "current_scale", 0),
    "sleep": lambda board: setattr(board.leds, "enabled", False),
}


def _broken_into(new_board, operation, handler, count):
    """Yield a board for each line of ``operation``, at which ``handler`` has run."""
    for warm_up in (handler, operation):
        warm_up(new_board())
    board = new_board()
    with interrupted_at(None) as lines:
        operation(board)
    for step in sample(first_and_last(lines), count, board.part, len(lines)):
        board = new_board()
        board.where, board.error = lines[step], None
        try:
            with interrupted_at(step, lambda board=board: handler(board)):
                operation(board)
        except RuntimeError as error:
            board.error = str(error)
        assert not board.root.locked, board.where
        yield board


def _cases(parts):
    cases = [(p, name) for p in parts for name in [*OPERATIONS, *list(WIDE_OPERATIONS) * p.wide]]
    return pytest.mark.parametrize(("part", "name"), cases, ids=str)


@_cases(KINDS)
@pytest.mark.parametrize("handler", HANDLERS)
def test_the_chip_ends_as_the_driver_says_it_is(part, name, handler):
    for board in _broken_into(*prepared(part, name), HANDLERS[handler], 4):
        assert not board.error or (name == "diagnosis" and "handler" in board.error)
        board.assert_shows_what_it_reports()


@_cases(KINDS)
def test_a_handler_s_deinit_is_dark_at_once_and_stays_so(part, name):
    def end(board):
        board.leds.deinit()
        assert not any(board.chip.outputs)

    for board in _broken_into(*prepared(part, name), end, 4):
        assert not board.error or "deinit" in board.error or "handler" in board.error
        assert not any(board.chip.outputs), board.where


@each(ALL)
@pytest.mark.parametrize("depth", [0, 1, None])
@pytest.mark.parametrize("name", ["pixel", "slice"])
def test_both_pixels_show(part, depth, name):
    new_board, operation = prepared(part, name, depth)
    whole = new_board()
    operation(whole)
    HANDLERS["pixel"](whole)
    for board in _broken_into(new_board, operation, HANDLERS["pixel"], 4):
        assert not board.error and board.chip.outputs == whole.chip.outputs, board.where


def _duty_of(output, duty, shown=True):
    def set_duty(board):
        board.leds.auto_write = shown
        board.leds.channels[output].duty_cycle = duty
        board.leds.auto_write = True

    return set_duty


def _two_duties(shown):
    return lambda board: (_duty_of(7, 777)(board), _duty_of(9, 999, shown)(board))


@each(KINDS)
@pytest.mark.parametrize("name", ["held duty", "last duty", "second duty"])
@pytest.mark.parametrize(
    "handler",
    [_duty_of(7, 777, False), _duty_of(2, 777), _two_duties(True), _two_duties(False)],
    ids=["waiting", "same output", "two", "shown and waiting"],
)
def test_no_duty_is_lost_when_a_handler_sets_a_channel_too(part, name, handler):
    for board in _broken_into(*prepared(part, name), handler, 12):
        board.leds.show()
        assert not board.error
        board.assert_shows_what_it_reports()


@each(KINDS)
@pytest.mark.parametrize(
    ("name", "handler"),
    [
        ("held duty", OPERATIONS["pixel"][1]),
        ("pixel", _duty_of(2, 777)),
        ("pixel", _duty_of(7, 777)),
        ("fill", _duty_of(2, 777)),
    ],
    ids=["pixel in duty", "duty in pixel", "other duty in pixel", "duty in fill"],
)
def test_a_fill_still_darkens_an_output_that_a_pixel_and_a_channel_fought_over(part, name, handler):
    for board in _broken_into(*prepared(part, name), handler, 12):
        board.leds.fill(0)
        assert not any(board.chip.outputs), board.where


@each(ALL)
def test_a_handler_s_pixel_does_not_spread_through_a_fill(part):
    def first(board):
        board.leds[0] = 200

    for board in _broken_into(*prepared(part, "fill"), first, 8):
        assert board.leds[1:] == [90] * (part.outputs - 1)
        board.assert_shows_what_it_reports()


@each(ALL)
@pytest.mark.parametrize("depth", [0, 1])
def test_a_handler_darkens_a_chain_on_one_bus_before_it_returns(part, depth):
    def new_board():
        board = Board(part, depth)
        if depth:  # A chip with the same address, on another channel.
            board.second = board.root.bus.devices[0x70][4].attach(part.name)
            other = part.driver(board.i2c.tca[4])
        else:
            kind = KINDS[0] if part.wide else KINDS[2]
            board.second, other = board.root.bus.attach(kind.name), kind.driver(board.root)
        board.view = Chain([board.leds, other])
        board.view.fill(9)
        return board

    def darken(board):
        board.view.fill(0)
        assert not any(board.chip.outputs + board.second.outputs)

    def frame(board):
        board.view.fill(200)

    for board in _broken_into(new_board, frame, darken, 6):
        light = [
            round(x / chip.full_scale * 255)
            for chip in (board.chip, board.second)
            for x in chip.outputs
        ]
        assert not board.error and light == board.view[:], board.where
        assert not depth or board.root.bus.devices[0x70]._selected == 0


@each(ALL)
def test_a_handler_can_darken_a_chip_in_the_middle_of_deinit(part):
    def darken(board):
        with suppress(RuntimeError):  # By its last lines, deinit() has ended the driver's use.
            board.leds.fill(0)
        assert not any(board.chip.outputs)

    for board in _broken_into(lambda: Board(part), lambda board: board.leds.deinit(), darken, 8):
        assert not (board.error or board.chip.awake or any(board.chip.outputs)), board.where


@some(ALL)
def test_a_handler_s_frame_holds_in_the_first_frame_after_ctrl_c(part):
    def ctrl_c(*_):
        raise KeyboardInterrupt

    def new_board():
        board = Board(part)
        board.root.bus.listeners.append(ctrl_c)
        with pytest.raises(KeyboardInterrupt):
            board.leds.fill(9)
        board.root.bus.listeners.clear()
        return board

    def darken(board):
        board.leds.fill(0)

    for board in _broken_into(new_board, lambda board: board.leds.show(), darken, 12):
        assert not any(board.chip.outputs), board.where


def _stop_and_set(board):
    board.fader.stop()
    board.leds[1:3] = [33, 44]


FADER_CALLS = {  # What the callback does, and where the first four pixels end.
    "new pixel": (lambda board: board.fader.fade(3, 33, 0.1), [250, 77, 77, 33]),
    "same pixel": (lambda board: board.fader.fade(1, 33, 0.1), [250, 33, 77, 250]),
    "stop": (_stop_and_set, [250, 33, 44, 250]),
    "update": (lambda board: board.fader.update(1000), [250, 77, 77, 250]),
}


@some(ALL)
@pytest.mark.parametrize("call", FADER_CALLS)
@pytest.mark.parametrize("now", [0, 400, 1000])
def test_a_callback_s_call_of_a_fader_holds_in_the_middle_of_an_update(part, call, now):
    def new_board():
        board = Board(part)
        board.fader = Fader(board.leds)
        board.fader.fade(slice(1, 3), 77, 1)
        if now:
            board.fader.update(0)
        return board

    callback, levels = FADER_CALLS[call]
    for board in _broken_into(new_board, lambda board: board.fader.update(now), callback, 4):
        for later in (1000, 2000, 3000):
            board.fader.update(later)
        assert not (board.error or board.fader.active) and board.leds[:4] == levels, board.where
        board.assert_shows_what_it_reports()


@some(ALL)
def test_a_callback_s_update_takes_no_period_from_a_count(part):
    def new_board():
        board = Board(part)
        board.fader = Fader(board.leds)
        board.fader.blink(0, 255, 0.1, 0.1, count=3)
        board.fader.update(0)
        return board

    def update(board):
        board.fader.update(250)

    for board in _broken_into(new_board, update, update, math.inf):
        for now, lit in ((450, True), (550, False), (650, False)):
            board.fader.update(now)
            assert bool(board.chip.outputs[0]) == lit, board.where


@each(KINDS)
def test_a_handler_s_current_replaces_one_that_waits_for_show(part):
    def new_board():
        board = Board(part)
        board.leds.auto_write = False
        board.leds.channels[0].current_scale = 1
        return board

    def cut_current(board):
        board.leds.channels[0].current_scale = 0

    for board in _broken_into(new_board, lambda board: board.leds.show(), cut_current, math.inf):
        board.leds.show()
        assert board.chip.outputs[0] == 0 < board.chip.outputs[1], board.where


@each(ALL)
def test_a_handler_s_brightness_outlasts_the_making_of_a_curve(part):
    rig = Rig(part)
    rig.leds.gamma = 3
    rig.leds.fill(255)
    with interrupted_at(200, lambda: setattr(rig.leds, "brightness", 0)):
        rig.leds.gamma = 2
    assert (rig.leds.brightness, rig.leds.gamma) == (0, 2) and not any(rig.chip.outputs)


@pytest.mark.filterwarnings("ignore:I2C frequency")
def test_linux_s_write_goes_to_the_right_chip_after_a_handler(device_node, monkeypatch):
    from adafruit_extended_bus import ExtendedI2C

    chips = [device_node.bus.attach(ALL[0].name, address) for address in (0x3C, 0x3D)]
    i2c = ExtendedI2C(1)
    first, second = (ALL[0].driver(i2c, chip.address) for chip in chips)

    def select_and_be_interrupted(*arguments):
        monkeypatch.setattr("Adafruit_PureIO.smbus.ioctl", device_node.ioctl)
        device_node.ioctl(*arguments)
        second.fill(64)

    monkeypatch.setattr("Adafruit_PureIO.smbus.ioctl", select_and_be_interrupted)
    first.fill(128)
    assert [set(chip.outputs) for chip in chips] == [{0.5}, {0.25}]


@each(ALL)
def test_a_timer_that_breaks_into_every_frame_cannot_keep_the_program_there(part):
    def tick(*_):
        rig.bus.listeners.clear()
        rig.leds[7] = 200
        rig.bus.listeners.append(tick)

    rig = Rig(part)
    rig.bus.listeners.append(tick)
    rig.leds[2] = 90
    assert rig.pwm() == rig.padded([0, 0, 90, 0, 0, 0, 0, 200])


SERVICE = """
import os, signal, sys
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
from is31fl32xx_tools.sim import SimulatedI2C

def handler(*_):
    chain.deinit() if turn % 2 else chain.fill(0)
    assert not any(chips[0].outputs + chips[1].outputs)
    sys.exit()

signal.signal(signal.SIGALRM, handler)
for turn in range(int(sys.argv[1])):
    bus = SimulatedI2C()
    chips = [bus.attach("IS31FL3236A", address) for address in (0x3C, 0x3D)]
    chain = Chain([IS31FL3236A(bus, chip.address) for chip in chips])
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.001 + turn % 97 * 1e-5)
        while True:
            chain.fill(100)
            chain.fill(200)
    except SystemExit:
        assert not any(chips[0].outputs + chips[1].outputs) and not bus.locked
print("ended")
"""


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="Windows has no such timer")
def test_a_real_signal_s_handler_goes_dark_and_ends_the_program():
    command = [sys.executable, "-c", SERVICE, "1000" if EVERY_CASE else "100"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    assert subprocess.check_output(command, env=environment, timeout=60) == b"ended\n"


@some(ALL)
def test_a_scheduled_callback_at_every_point_on_micropython(part, micropython):
    script = f"""
import micropython
from datasheets import BY_NAME
from rig import Rig, raw, sample
part = BY_NAME["{part.name}"]

class I2C:
    def writeto(self, address, data):
        log.append(bytes(data))
        return len(data)

def callback(left):  # Each of the interpreter's branches runs it once.
    if left:
        micropython.schedule(callback, left - 1)
    else:
        leds[10] = 200
        fired.append(True)

inside = 0
for point in sample(range(400), 25, part):
    log, fired = [], []
    leds = part.driver(I2C(), gamma=point % 2 or None)
    start = len(log)
    micropython.schedule(callback, point)
    leds[5] = 77
    inside += len(fired)
    while not fired:
        pass
    assert not any(write[0] == part.reset or write[:2] == b"\\0\\0" for write in log[start:])
    rig = Rig(part, start=False)
    for write in log:
        raw(rig.bus, part.address, *write)
    assert rig.pwm() == rig.padded([0] * 5 + [77] + [0] * 4 + [200]), point
print(inside)
"""
    assert int(micropython("-c", script)) > 5
