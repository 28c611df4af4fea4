# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Two views of a scene: live and in colour on a terminal, or plain lines in a pipe."""

from __future__ import annotations

import os
import shutil
import sys
import threading
import time
from collections.abc import Sequence
from typing import Any, TextIO

from ._scene import Scene, Strip, screen_color

_GREY = "\x1b[38;2;80;80;80m"
_NORMAL = "\x1b[0m"


def in_color(stream: TextIO) -> bool:
    """Whether ``stream`` is a terminal that wants colour."""
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def plain_line(strip: Strip) -> str:
    """Levels of 0-255, or colours in hex, with a bar before the outputs of no pixel."""
    words = []
    for led in strip.leds:
        levels = [round(255 * level) for level in led]
        words.append(str(levels[0]) if len(led) == 1 else "#" + bytes(levels).hex())
    if strip.spare:
        words.insert(-strip.spare, "|")
    return f"{strip.label}: {' '.join(words)}"


def color_lines(strip: Strip, indent: int, columns: int, stream: TextIO) -> list[str]:
    """A dot for each LED, wrapped to ``columns``."""
    lit, dark = "●○" if (stream.encoding or "").lower().startswith("utf") else "O."
    cells = []
    for led in strip.leds:
        red, green, blue = color = screen_color(led)
        cells.append(f"\x1b[38;2;{red};{green};{blue}m{lit}" if any(color) else _GREY + dark)
    if strip.spare:
        cells.insert(-strip.spare, _GREY + "|")
    label = strip.label.ljust(indent)[: columns // 2]
    fit = max((columns - len(label) - 2) // 2, 1)
    rows = -(-len(cells) // fit)
    width = -(-len(cells) // rows)  # Rows of even length read better than one long and one short.
    return [
        f"{' ' * len(label) if at else label}  {' '.join(cells[at : at + width])}{_NORMAL}"
        for at in range(0, len(cells), width)
    ]


def print_strip(strip: Strip, stream: TextIO) -> None:
    """Print one strip once, indented, in the way that suits ``stream``."""
    columns = shutil.get_terminal_size().columns - 2
    for line in color_lines(strip, 0, columns, stream) if in_color(stream) else [plain_line(strip)]:
        print("  " + line, file=stream, flush=True)


class View:
    """Stands in for ``sys.stdout`` while a sketch runs, so that its text and ours take turns."""

    def __init__(self, scene: Scene, stream: TextIO) -> None:
        self.broken = False  # The reader of a pipe has gone.
        self._scene = scene
        self._stream = stream
        self._lock = threading.RLock()
        self._started = time.monotonic()
        self._open = True
        self._asking = False
        self._partial = ""  # A line that the sketch has begun.

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        """Print a sketch's text, a whole line at a time."""
        with self._lock:
            lines, end, self._partial = (self._partial + text).rpartition("\n")
            if end:
                self._print(lines + end)
        return len(text)

    def input(self, prompt: object = "") -> str:
        """A sketch's ``input()``. The picture is left standing above the prompt."""
        with self._lock:
            begun, self._partial = self._partial, ""
            self.tick()
            self._abandon()
            self._emit(f"{begun}{prompt}")
            self._asking = True
        try:
            line = sys.stdin.readline()
        finally:
            self._asking = False
        if not line:
            raise EOFError("EOF when reading a line")
        return line.rstrip("\n")

    def log(self, line: str) -> None:
        """Print a line of our own, with the time."""
        with self._lock:
            if self._open:
                self._print(f"{time.monotonic() - self._started:7.3f}s {line}\n")

    def changed(self, models: Sequence[object]) -> None:
        """Hear that these chips were just written to."""

    def tick(self) -> None:
        """Catch up with the scene."""

    def close(self) -> None:
        """Leave the last picture standing."""
        with self._lock:
            if self._partial:
                self.write("\n")
            self.tick()
            self._abandon()
            self._open = False

    def _print(self, lines: str) -> None:
        self._emit(lines)

    def _abandon(self) -> None:
        """Make what is drawn a part of the scrolling text."""

    def _emit(self, text: str) -> None:
        try:
            self._stream.write(text)
            self._stream.flush()
        except BrokenPipeError:  # Raised from here, it would look to the driver like a bus error.
            self.broken = True


class PlainView(View):
    """A line for each change of a strip's light."""

    def __init__(self, scene: Scene, stream: TextIO) -> None:
        super().__init__(scene, stream)
        self._last: dict[str, str] = {}

    def changed(self, models: Sequence[object] | None) -> None:
        with self._lock:
            for strip in self._scene.snapshot(models):
                line = plain_line(strip)
                if self._last.get(strip.label) != line:
                    self._last[strip.label] = line
                    self.log(line)

    def tick(self) -> None:
        self.changed(None)


class LiveView(View):
    """A picture that is redrawn in place, below whatever the sketch prints."""

    def __init__(self, scene: Scene, stream: TextIO) -> None:
        super().__init__(scene, stream)
        self._drawn: list[str] = []

    def tick(self) -> None:
        with self._lock:
            if not self._open or self._asking:
                return
            columns, height = shutil.get_terminal_size()
            strips = self._scene.snapshot()
            indent = max((len(strip.label) for strip in strips), default=0)
            lines = [
                line
                for strip in strips
                for line in color_lines(strip, indent, columns, self._stream)
            ]
            if self._partial:
                lines.append(self._partial.rstrip("\r").rpartition("\r")[2][: columns - 1])
            if len(lines) >= height > 2:
                lines[height - 2 :] = [f"({len(lines) - height + 2} more rows)"]
            if lines != self._drawn:
                back = f"\x1b[{len(self._drawn)}F" if self._drawn else ""
                self._emit(back + "".join(line + "\x1b[K\n" for line in lines) + "\x1b[J")
                self._drawn = lines

    def _print(self, lines: str) -> None:
        erase = f"\x1b[{len(self._drawn)}F\x1b[J" if self._drawn else ""
        self._emit(erase + lines)
        self._drawn = []

    def _abandon(self) -> None:
        self._drawn = []
