# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Recording a scene, and saving it as a GIF without harm to any file."""

from __future__ import annotations

import importlib.util
import os
import shutil
import sys
from array import array
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import BinaryIO

from .._errors import CommandError
from ._figures import Arrangement
from ._scene import Light, Scene
from ._wiring import Strip, View

_MOST_SECONDS = 600
_MOST_OUTPUT_SECONDS = 500_000  # The outputs of all the chips, times the seconds.
_SETTLING = 5  # The seconds without a new chip after which they are taken to be all there.

# A GIF counts time in hundredths of a second.
_SHORTEST = 3  # Changes that follow sooner than this are shown as one frame.
_START_UP = 25  # An opening darkness shorter than this is left out, as it would flash in the loop.
_HOLD = 100  # The least time for the last light of a sketch that has finished.


class Recorder:
    """Keeps what each frame changed, and draws them all at the end, with the final wiring.

    :param seconds: Gives the time of the run.
    :param planned: How long the run is meant to last, if that is known.
    """

    def __init__(
        self,
        scene: Scene,
        path: Path,
        seconds: Callable[[], float],
        planned: float | None,
        arrangement: Arrangement,
    ) -> None:
        if not importlib.util.find_spec("PIL"):
            raise CommandError(
                "--gif needs Pillow, from the extra 'optional': run pip install \".[optional]\" "
                "in your clone of this project, or pip install pillow."
            )
        self._file = _Destination(path)
        self.warning = self._file.warning()
        """What the user should know about the file's name, if anything."""
        self._scene = scene
        self._seconds = seconds
        self._planned = planned or 0
        self._arrangement = arrangement
        self._frames: list[tuple[int, Light]] = []
        self._dark: Light = {}
        self._outputs = 0
        self._grew = 0.0  # When the last chip was added.
        self._views: list[View] = []
        self._end: float | None = None
        self._hold = False
        if self._planned > _MOST_SECONDS:
            raise CommandError(
                f"A GIF can last at most {_MOST_SECONDS} seconds, and less if it has more than "
                f"{_MOST_OUTPUT_SECONDS // _MOST_SECONDS} outputs. Give fewer --seconds."
            )
        scene.listeners.append(self._changed)

    def check(self) -> None:
        """Raise `CommandError` if the recording is too large, or is going to be."""
        longest = min(_MOST_SECONDS, _MOST_OUTPUT_SECONDS // max(self._outputs, 1))
        now = self._seconds() if self._end is None else self._end
        # While chips are still being added, the limit is still falling and would be bad advice.
        counted = self._end is not None or now > min(self._grew + _SETTLING, longest)
        if (self._planned or now) > longest and counted:
            size = f" of {self._outputs:,} outputs" if longest < _MOST_SECONDS else ""
            raise CommandError(
                f"A GIF{size} can last at most {longest} seconds, so {self._file.name} was not "
                f"written. Give --seconds {longest} or less."
            )

    def close(self, *, hold: bool) -> None:
        """Take no more frames. With ``hold``, the last one is shown for at least a second."""
        self._hold = hold
        self._end = self._seconds()
        self._views = self._scene.wiring.views()
        has_digits = any(view.displays for view in self._views)
        if has_digits and self._arrangement.layout == "seven-segment":
            self._arrangement = self._arrangement._replace(layout=None)  # No guess is needed.

    def save(self) -> None:
        """Write the file."""
        from ._gif import write_gif  # It needs Pillow.

        self.check()
        if not self._frames:
            raise CommandError(
                f"The sketch constructed no driver, so {self._file.name} was not written."
            )
        with self._file.open() as file, _Progress(self._file.name) as progress:
            write_gif(file, self._pictures(progress.show), self._arrangement)

    def _changed(self, views: list[View], light: Light) -> None:
        if self._end is not None or not light:
            return
        for model in light:
            if model not in self._dark:
                self._dark[model] = [0.0] * len(light[model])
                self._outputs += len(light[model])
                self._grew = self._seconds()
        now = round(100 * self._seconds())
        if not self._frames or now - self._frames[-1][0] >= _SHORTEST:
            self._frames.append((now, {}))
        self._frames[-1][1].update((model, array("f", levels)) for model, levels in light.items())

    def _pictures(self, progress: Callable[[float], None]) -> Iterator[tuple[list[Strip], int]]:
        """Each frame's strips, and how many milliseconds it lasts."""
        light = dict(self._dark)
        first = start = self._frames[0][0]
        ends = [start for start, _ in self._frames[1:]] + [round(100 * (self._end or 0))]
        if self._hold:
            ends[-1] = max(ends[-1], self._frames[-1][0] + _HOLD)
        for number, ((_, changes), end) in enumerate(zip(self._frames, ends), 1):
            light.update(changes)
            starting_up = start == first and end - first < _START_UP and number < len(ends)
            if not (starting_up and not any(map(any, changes.values()))):
                strips = [part for view in self._views for part in view.parts(light)]
                yield strips, 10 * max(end - start, _SHORTEST)
                start = end
            progress(number / len(ends))


class _Destination:
    """A file that is replaced whole or not at all. A bad choice of it is refused at once."""

    def __init__(self, path: Path) -> None:
        self.name = str(path)
        try:
            self._device = path.exists() and not path.is_file()  # Such as a named pipe.
            # A sketch may change the working folder, and a link should stay a link.
            self._path = Path(os.path.abspath(path) if self._device else os.path.realpath(path))
            places = [path] if path.exists() else []
            if not self._device:
                places.append(self._path.parent)
            if path.is_dir() or not self._path.parent.is_dir():
                raise PermissionError
            if not all(os.access(place, os.W_OK) for place in places):
                raise PermissionError
            foreign = path.is_file() and not self._is_gif()
        except OSError:
            raise CommandError(
                f"Cannot write {path}. Name a file in a folder that you can write to."
            ) from None
        if foreign:
            raise CommandError(
                f"{path} is not a GIF, and --gif would overwrite it. Name a file such as leds.gif."
            )

    def warning(self) -> str | None:
        """A sentence about a name that would mislead other programs."""
        if self._device or self.name.lower().endswith(".gif"):
            return None
        return f"{self.name} will be a GIF, despite its name. Use a name that ends in .gif."

    def _is_gif(self) -> bool:
        if self._path.suffix.lower() == ".gif":
            return True
        with self._path.open("rb") as file:
            return file.read(4) in (b"GIF8", b"")

    @contextmanager
    def open(self) -> Iterator[BinaryIO]:
        """Give a file to write, which takes the destination's place if the block succeeds."""
        draft = self._path.with_name(f".is31fl32xx-{os.getpid()}.tmp")
        try:
            if self._device:
                with self._path.open("wb") as file:
                    yield file
                return
            try:
                with draft.open("wb") as file:
                    yield file
                if self._path.exists():
                    shutil.copymode(self._path, draft)
                os.replace(draft, self._path)
            finally:
                draft.unlink(missing_ok=True)
        except OSError as error:
            raise CommandError(f"Cannot write {self.name}: {error.strerror or error}.") from None


class _Progress:
    """A percentage on standard error: in place on a terminal, and elsewhere every few seconds."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._in_place = sys.stderr.isatty()
        self._due = monotonic() + (0 if self._in_place else 3)

    def show(self, share: float) -> None:
        if monotonic() >= self._due or (self._in_place and share == 1):
            self._due = monotonic() + (0.1 if self._in_place else 3)
            line = f"Writing {self._name}: {share:.0%}"
            sys.stderr.write("\r" + line if self._in_place else line + "\n")
            sys.stderr.flush()

    def __enter__(self) -> _Progress:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._in_place:
            print(file=sys.stderr, flush=True)
