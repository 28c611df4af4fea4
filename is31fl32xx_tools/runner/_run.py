# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""One run: a sketch in the main thread, and a watcher beside it that draws and ends the run."""

from __future__ import annotations

import os
import signal
import sys
import threading
from argparse import Namespace
from contextlib import redirect_stdout, suppress
from pathlib import Path
from time import monotonic
from unittest.mock import patch

from .._errors import CommandError
from .._faults import inject
from ..pictures import Arrangement, Recorder, Scene, open_console
from ..sim import Model, Multiplexer, Transaction
from ..stand_ins import GRACE, Clock, SimulatedClock
from . import _trace
from ._board import VirtualBoard
from ._sketch import Sketch

DEMO = Path(__file__).with_name("_demo_sketch.py")

_TICK = 0.04  # Seconds between two pictures.
_LEAST_STALL = 5.0  # Simulated time must stand still for this many seconds to count as stuck.
_INTERRUPTED = 130  # The exit status after Ctrl-C.


class _Run:
    def __init__(self, options: Namespace) -> None:
        self._options = options
        sketch = Sketch(options.sketch, options.words)
        self._scene = scene = Scene()
        self._clock = clock = (
            SimulatedClock(scene.flush, options.seconds, self._reach_limit)
            if options.fast
            else Clock(scene.flush)
        )
        self._recorder = None
        arrangement = Arrangement(options.width, options.layout)
        if options.layout and not options.gif:
            raise CommandError("--layout arranges the LEDs in a GIF. Add --gif leds.gif.")
        if options.gif:
            _protect(options.sketch, options.gif)
            self._recorder = Recorder(
                scene, options.gif, clock.seconds, options.seconds, arrangement
            )
        self._console = open_console(scene, clock.seconds, options.width)
        if self._recorder and self._recorder.warning:
            self._console.note(self._recorder.warning)
        self._board = VirtualBoard(
            sketch,
            scene,
            clock,
            presses=options.press,
            on_transaction=self._heard,
            on_chip=self._prepare,
            on_note=self._console.note,
        )
        self._time_up = False
        self._signalled = False
        self._insisted = False  # Ctrl-C was pressed more than once.
        self._frozen = False
        self._started = threading.Event()
        self._ended = threading.Event()
        self._watched = threading.Event()
        self._earlier_threads = set(threading.enumerate())

    def run(self) -> int:
        handler = signal.signal(signal.SIGINT, self._interrupted)
        try:
            threading.Thread(target=self._watch, daemon=True).start()
            console = self._console
            console_input = patch("builtins.input", console.input)
            with self._board.installed(), redirect_stdout(console), console_input:
                outcome = self._play()
                self._watched.wait()
        finally:
            self._ended.set()
            self._started.set()
            self._freeze()
            signal.signal(signal.SIGINT, handler)
        if isinstance(outcome, CommandError):
            raise outcome
        failed = isinstance(outcome, Exception) and not self._time_up
        if outcome and failed:
            self._board.report(outcome)
        else:
            self._board.remark()
        if not failed or self._scene.light:
            self._finish()
        if isinstance(outcome, (SystemExit, KeyboardInterrupt)) and not self._time_up:
            raise outcome
        if failed and self._sketch_threads():
            sys.stderr.flush()
            os._exit(1)
        return _INTERRUPTED if self._insisted else int(failed)

    def _play(self) -> BaseException | None:
        """Run the sketch and the threads that it starts, and return what ended it."""
        try:
            self._started.set()
            self._board.play()
            for thread in self._sketch_threads():
                thread.join()
            self._end()
        except BaseException as outcome:
            if self._time_up:
                with suppress(SystemExit):  # The watcher may signal once more.
                    for thread in self._sketch_threads():
                        thread.join(GRACE / 2)
            # With threads still running, only the watcher's last resort can end the process.
            if not (self._time_up and self._sketch_threads()):
                self._end()
            return outcome
        return None

    def _end(self) -> None:
        self._ended.set()
        self._freeze()

    def _sketch_threads(self) -> list[threading.Thread]:
        """The threads that the sketch started, and that would keep the process alive."""
        return [t for t in threading.enumerate() if t not in self._earlier_threads and not t.daemon]

    def _prepare(self, model: Model) -> None:
        inject(model, self._options)

    def _heard(self, transaction: Transaction, devices: list[Model | Multiplexer]) -> None:
        if self._options.trace:
            self._console.log(_trace.describe(transaction, devices))
        self._scene.observe(devices)

    def _interrupted(self, number: int, frame: object) -> None:
        again, self._signalled = self._signalled, True
        if not self._time_up:
            self._insisted = again  # The sketch may be catching every KeyboardInterrupt.
            raise KeyboardInterrupt
        if not self._ended.is_set():
            raise SystemExit  # It is no Exception, so most handlers let it pass.

    def _reach_limit(self) -> None:
        """Simulated time has run out, and the clock is about to stop the sketch."""
        self._time_up = True
        self._freeze()

    def _freeze(self) -> None:
        """Keep the picture as it is, so that the last one is not of the sketch's clean-up."""
        with self._scene.lock:
            if not self._frozen:
                self._frozen = True
                self._scene.flush()
                if self._recorder:
                    # A time limit freezes the picture before the sketch has ended.
                    by_itself = self._ended.is_set() and not self._signalled
                    self._recorder.close(hold=by_itself)
                self._console.close()

    def _watch(self) -> None:
        try:
            self._started.wait()
            self._watch_the_time()
            self._freeze()
            self._stop_sketch()
        finally:
            self._watched.set()

    def _stop_sketch(self) -> None:
        # The simulated clock stops a sketch by itself, unless that is waiting for something else.
        if self._ended.wait(GRACE if self._time_up else 0):
            return
        self._time_up = True
        if hasattr(signal, "pthread_kill"):  # A real signal also ends a sleep.
            signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
        else:
            signal.raise_signal(signal.SIGINT)
        if not self._ended.wait(GRACE):  # It has swallowed the exception, or left threads.
            status = _INTERRUPTED if self._insisted else 0
            try:
                self._board.remark()
                self._finish()
            except CommandError as error:
                self._console.note(str(error))
                status = 2
            os._exit(status)

    def _watch_the_time(self) -> None:
        """Draw until the sketch has ended or must be stopped."""
        limit = self._options.seconds or float("inf")
        seen, since = self._clock.now(), monotonic()
        while not self._must_stop():
            if self._options.fast:
                if self._clock.now() != seen:
                    seen, since = self._clock.now(), monotonic()
                left = since + max(limit, _LEAST_STALL) - monotonic()
            else:
                self._scene.flush_if_idle()
                left = limit - self._clock.seconds()
            if left <= 0 or self._ended.wait(min(_TICK, left)):
                return
            self._console.tick()

    def _must_stop(self) -> bool:
        return self._time_up or self._insisted or self._console.broken or self._too_much_recorded()

    def _too_much_recorded(self) -> bool:
        try:
            if self._recorder:
                self._recorder.check()
        except CommandError:  # Saving raises it again, where it can be reported.
            return True
        return False

    def _finish(self) -> None:
        if self._recorder:
            try:
                self._recorder.save()
            except KeyboardInterrupt:
                self._console.note(
                    f"Ctrl-C stopped the writing of {self._options.gif}, so nothing was saved."
                )
                raise
        elif not self._scene.light:
            self._console.note("The sketch constructed no driver to draw.")


def _protect(sketch: Path, gif: Path) -> None:
    with suppress(OSError):
        if gif.samefile(sketch):
            raise CommandError(
                f"--gif {gif} would overwrite the sketch. Name another file, such as leds.gif."
            )


def run(options: Namespace) -> int:
    """Run a sketch on the simulator, and return its exit status."""
    return _Run(options).run()
