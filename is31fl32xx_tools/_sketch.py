# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A sketch file: reading it, running it as ``__main__``, and reporting its errors."""

from __future__ import annotations

import codecs
import importlib.util
import linecache
import sys
import traceback
from pathlib import Path
from unittest.mock import patch

from ._errors import CommandError


class Sketch:
    """The source is read at once, so that a bad file is reported before anything starts."""

    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            data = path.read_bytes()
        except OSError as error:
            raise CommandError(f"Cannot read {path}: {error.strerror}. Name a .py file.") from None
        try:
            if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):  # PowerShell's default.
                data = data.decode("utf-16").encode()
            self._source = importlib.util.decode_source(data)
            if "\0" in self._source:
                raise UnicodeError
        except (UnicodeError, SyntaxError):
            raise CommandError(f"{path} is not UTF-8 text: save it as UTF-8.") from None

    def run(self) -> None:
        """Run it, with its own folder and the ``lib`` beside it on the path, as a board has."""
        name, folder = str(self._path), self._path.resolve().parent
        linecache.cache[name] = (len(self._source), None, self._source.splitlines(True), name)
        code = compile(self._source, name, "exec", dont_inherit=True)
        with patch.multiple(sys, argv=[name], path=[str(folder), *sys.path, str(folder / "lib")]):
            exec(code, {"__name__": "__main__", "__file__": name})

    def report(self, error: BaseException) -> None:
        """Print a traceback without the simulator's own frames."""
        summary = traceback.TracebackException.from_exception(error)
        tools = str(Path(__file__).parent)
        summary.stack[:] = [
            frame
            for frame in summary.stack
            if frame.filename == str(self._path) or not frame.filename.startswith(tools)
        ]
        sys.stderr.write("".join(summary.format()))
