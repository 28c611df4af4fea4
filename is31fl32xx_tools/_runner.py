# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands ``run`` and ``demo``: a sketch in the main thread, and a watcher beside it."""

from __future__ import annotations

import _thread
import os
import signal
import sys
import threading
import time
from argparse import Namespace
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any
from unittest.mock import patch

from . import _terminal, _trace
from ._bringup import inject
from ._errors import CommandError
from ._gif import Recorder
from ._scene import Scene
from ._sketch import Sketch
from ._virtual_board import VirtualBoard
from .sim import Transaction

DEMO = Path(__file__).with_name("_demo_sketch.py")

_TICK = 0.04  # Seconds between two pictures.
_GRACE = 1.0  # Seconds that a sketch has to unwind once its time is up.


class _TimeUp(BaseException):
    """Raised in the sketch. It is no Exception, so most handlers let it pass."""


class _Run:
    def __init__(self, options: Namespace) -> None:
        self._options = options
        self._sketch = Sketch(options.sketch)
        self._scene = Scene()
        self._recorder = Recorder(self._scene, options.gif) if options.gif else None
        kind = _terminal.LiveView if _terminal.in_color(sys.stdout) else _terminal.PlainView
        self._view = kind(self._scene, sys.stdout)
        self._time_up = False
        self._ended = threading.Event()
        self._earlier_threads = set(threading.enumerate())

    def run(self) -> int:
        board = VirtualBoard(self._scene, self._heard, lambda model: inject(model, self._options))
        watcher = threading.Thread(target=self._watch, daemon=True)
        handler = signal.signal(signal.SIGINT, self._interrupted)
        try:
            view = self._view
            with board.installed(), redirect_stdout(view), patch("builtins.input", view.input):
                outcome = self._play(watcher)
                watcher.join()
        finally:
            signal.signal(signal.SIGINT, handler)
        if isinstance(outcome, CommandError):
            raise outcome
        failed = isinstance(outcome, Exception) and not self._time_up
        if outcome and failed:
            self._sketch.report(outcome)
        if not failed or self._scene.snapshot():
            self._finish()
        if isinstance(outcome, (SystemExit, KeyboardInterrupt)) and not self._time_up:
            raise outcome
        if failed and self._sketch_threads():
            sys.stderr.flush()
            os._exit(1)
        return int(failed)

    def _play(self, watcher: threading.Thread) -> BaseException | None:
        """Run the sketch and the threads that it starts, and return what ended it."""
        try:
            watcher.start()
            self._sketch.run()
            for thread in self._sketch_threads():
                thread.join()
            self._ended.set()
        except BaseException as outcome:
            # With threads still running, only the watcher's last resort can end the process.
            if not (self._time_up and self._sketch_threads()):
                self._ended.set()
            return outcome
        return None

    def _sketch_threads(self) -> list[threading.Thread]:
        """The threads that the sketch started, and that would keep the process alive."""
        return [t for t in threading.enumerate() if t not in self._earlier_threads and not t.daemon]

    def _heard(self, transaction: Transaction, devices: list[Any]) -> None:
        if self._options.trace:
            self._view.log(_trace.describe(transaction, devices))
        self._view.changed(devices)

    def _interrupted(self, number: int, frame: object) -> None:
        if not self._time_up:
            raise KeyboardInterrupt
        if not self._ended.is_set():
            raise _TimeUp

    def _watch(self) -> None:
        deadline = time.monotonic() + (self._options.seconds or float("inf"))
        while True:
            ended = self._ended.wait(max(min(_TICK, deadline - time.monotonic()), 0))
            self._view.tick()
            if self._recorder:
                self._recorder.tick()
            if ended or self._view.broken or time.monotonic() >= deadline:
                break
        self._view.close()  # First, so that the last picture is not the sketch's clean-up.
        if not self._ended.is_set():
            self._stop_sketch()

    def _stop_sketch(self) -> None:
        self._time_up = True
        if hasattr(signal, "pthread_kill"):  # A real signal also ends a sleep.
            signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
        else:
            _thread.interrupt_main()
        if not self._ended.wait(_GRACE):  # It has swallowed the exception.
            status = 0
            try:
                self._finish()
            except CommandError as error:
                print(f"is31fl32xx: {error}", file=sys.stderr, flush=True)
                status = 2
            os._exit(status)

    def _finish(self) -> None:
        if self._recorder:
            self._recorder.save()
        elif not self._scene.snapshot():
            print("is31fl32xx: the sketch constructed no driver to draw.", file=sys.stderr)


def run(options: Namespace) -> int:
    """Run a sketch on the simulator, and return its exit status."""
    return _Run(options).run()
