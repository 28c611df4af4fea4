# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A bus's lock is freed only by its owner, whenever an exception strikes."""

import itertools
import signal
import threading
import time
from contextlib import suppress

import pytest
from datasheets import ALL
from interrupts import interrupted_at
from operations import KINDS, Board
from rig import EVERY_CASE, each, sample

from adafruit_is31fl32xx.chain import Chain

# A signal that strikes in a finalizer is reported as a warning.
pytestmark = pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
DEPTHS = pytest.mark.parametrize("depth", [0, 1, 2])
needs_timers = pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="Windows has none")


@pytest.fixture
def another_thread():
    ending = threading.Event()
    thread = threading.Thread(target=ending.wait)
    thread.start()
    yield
    ending.set()
    thread.join()


@pytest.fixture
def alarm():
    """Make a real signal raise ``TimeoutError`` after some seconds."""

    def handler(*_):
        raise TimeoutError

    earlier = signal.signal(signal.SIGALRM, handler)
    yield lambda seconds: signal.setitimer(signal.ITIMER_REAL, seconds)
    signal.setitimer(signal.ITIMER_REAL, 0)
    signal.signal(signal.SIGALRM, earlier)


def _draw_until_alarm(leds, alarm, seconds):
    with suppress(TimeoutError):
        alarm(seconds)
        for _ in range(5000):  # Python drops the exception if it strikes in a finalizer.
            leds[0] = leds[0] ^ 1


@DEPTHS
def test_a_thread_that_holds_the_bus_keeps_it(depth, another_thread, no_waiting):
    for step in sample(range(400), 40, depth):
        board = Board(KINDS[0], depth)
        assert board.root.try_lock()
        board.root.bus.traffic.clear()
        with pytest.raises(KeyboardInterrupt), interrupted_at(step):
            board.leds[0] = 77
        assert board.root.locked and not board.root.bus.traffic
        board.root.unlock()
        board.leds.show()
        board.assert_shows_what_it_reports()


@DEPTHS
def test_a_thread_that_takes_the_bus_as_the_exception_strikes_keeps_it(depth, another_thread):
    def strike():
        taken.append(board.root.try_lock())
        raise KeyboardInterrupt

    board = Board(KINDS[0], depth)
    with interrupted_at(None) as lines:
        board.leds[0] = 77
    taken = []
    for step in sample(range(len(lines)), 60, depth):
        board = Board(KINDS[0], depth)
        with pytest.raises(KeyboardInterrupt), interrupted_at(step, strike):
            board.leds[0] = 77
        if lines[step][0].co_name != "try_lock":  # In there, nobody can know whose it is.
            assert board.root.locked == taken[-1], lines[step]
        assert board.root.locked or not taken[-1]
    assert set(taken) == {False, True}


@needs_timers
@each(ALL)
def test_a_timeout_while_the_driver_waits_leaves_the_lock_alone(part, alarm):
    board, other = Board(part), KINDS[0] if part.wide else KINDS[2]
    board.root.bus.attach(other.name)
    chain = Chain([board.leds, other.driver(board.root)])
    board.root.try_lock()
    board.root.try_lock = lambda: False
    for pixels in (board.leds, chain):
        with pytest.raises(TimeoutError):
            alarm(0.01)
            pixels.fill(9)
    assert board.root.locked
    del board.root.try_lock
    board.root.unlock()
    board.assert_ends_dark()


@needs_timers
@DEPTHS
def test_after_a_real_signal_the_driver_s_own_lock_is_free(depth, alarm):
    board = Board(KINDS[0], depth)
    board.root.writeto = lambda *_, **__: None  # The driver's own lines now take the time.
    for turn in range(2000 if EVERY_CASE else 200):
        _draw_until_alarm(board.leds, alarm, 0.0001 + turn % 50 * 1e-6)
        assert not board.root.locked


@needs_timers
def test_a_thread_that_holds_the_bus_for_long_never_loses_it(alarm):
    def hold():
        while not ending.is_set():
            if bus.try_lock():
                count = len(bus.traffic)
                time.sleep(0.025)
                kept.append(bus.locked and len(bus.traffic) == count)
                bus.unlock()
            time.sleep(0.002)

    board, ending, kept = Board(KINDS[0]), threading.Event(), []
    bus = board.root.bus
    leds = KINDS[0].driver(bus)
    thread = threading.Thread(target=hold, daemon=True)
    thread.start()
    waits = itertools.cycle(range(1, 14))
    while len(kept) < 8:
        _draw_until_alarm(leds, alarm, next(waits) / 1000)
        time.sleep(0.001)
    ending.set()
    thread.join()
    assert all(kept)
