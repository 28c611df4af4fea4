# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A sketch file: reading it, running it as ``__main__``, and finding its part in an error."""

from __future__ import annotations

import ast
import codecs
import importlib.util
import io
import linecache
import sys
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType
from typing import cast
from unittest.mock import patch

from .._errors import CommandError

SAVE_AS_UTF_8 = "Save it as plain UTF-8."

_UTF_16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)  # PowerShell writes these by default.
_LOOP_PASS = "__loop_pass__"
_TOOLS = str(Path(__file__).parent.parent)


def _compile(source: str, name: str) -> CodeType:
    """Compile with a call at the top of each ``while`` loop.

    That is where a timer can fire, and simulated time can pass, in a loop that never sleeps.
    """
    linecache.cache[name] = (len(source), None, source.splitlines(True), name)  # For tracebacks.
    tree = cast(ast.Module, compile(source, name, "exec", ast.PyCF_ONLY_AST, dont_inherit=True))
    for node in ast.walk(tree):
        if isinstance(node, ast.While):
            call = ast.Expr(ast.Call(ast.Name(_LOOP_PASS, ast.Load()), [], []))
            node.body.insert(0, ast.copy_location(call, node.test))
    return compile(ast.fix_missing_locations(tree), name, "exec", dont_inherit=True)


def _decode(data: bytes) -> str:
    try:  # As on a board, a first line such as "# Colour coding: red" names no encoding.
        text = data.decode("utf-16" if data.startswith(_UTF_16_MARKS) else "utf-8-sig")
    except UnicodeError:
        return importlib.util.decode_source(data)
    return io.StringIO(text, newline=None).read()


class _Loader(SourceFileLoader):
    """Loads a module as the sketch is loaded. It leaves no ``__pycache__`` on a board's drive."""

    def __init__(self, name: str, path: str, on_loop: Callable[[], None]) -> None:
        super().__init__(name, path)
        self._on_loop = on_loop

    def get_source(self, fullname: str) -> str:
        return _decode(self.get_data(self.path))

    def get_code(self, fullname: str) -> CodeType:
        return _compile(self.get_source(fullname), self.path)

    def exec_module(self, module: ModuleType) -> None:
        vars(module)[_LOOP_PASS] = self._on_loop
        super().exec_module(module)


class _Neighbours:
    """Finds the modules that lie beside the sketch, or in its ``lib``."""

    def __init__(
        self, folders: Sequence[Path], on_loop: Callable[[], None], warn: Callable[[str], None]
    ) -> None:
        self._warn = warn
        self.found: list[str] = []
        self._folders = folders
        self._on_loop = on_loop

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package = name.partition(".")[0]
        spec = None if package == "adafruit_is31fl32xx" else PathFinder.find_spec(name, path)
        if not (spec and spec.origin and isinstance(spec.loader, SourceFileLoader)):
            return None
        origin = Path(spec.origin)
        homes = [folder / package for folder in self._folders]
        if not any(home == origin.with_suffix("") or home in origin.parents for home in homes):
            return None
        _check_encoding(spec.origin, origin.read_bytes(), self._warn)
        spec.loader = _Loader(name, spec.origin, self._on_loop)
        self.found.append(name)
        return spec


def read_file(path: Path, advice: str = "") -> tuple[bytes, str]:
    """A file's bytes, and its text however the user's editor has saved it."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.{advice}") from None
    try:
        text = _decode(data)
        if "\0" in text:
            raise UnicodeError
    except (UnicodeError, SyntaxError):
        raise CommandError(f"{path} is not UTF-8 text: save it as UTF-8.") from None
    return data, text


def unusual_encoding(data: bytes) -> str | None:
    """What keeps a board from reading a file that `read_file` can read, as a sentence's end."""
    if data.startswith(_UTF_16_MARKS):
        return "is saved as UTF-16"
    return "starts with a byte-order mark" if data.startswith(codecs.BOM_UTF8) else None


def _check_encoding(name: str, data: bytes, warn: Callable[[str], None]) -> None:
    if fault := unusual_encoding(data):
        warn(f"{name} {fault}, so a board could not run it. {SAVE_AS_UTF_8}")


class Sketch:
    """The source is read at once, so that a bad file is reported before anything starts.

    :param words: Its ``sys.argv[1:]``.
    """

    def __init__(self, path: Path, words: Sequence[str] = ()) -> None:
        self._name = str(path)
        self._words = words
        self._data, self._source = read_file(path, " Name a .py file.")
        self.folder = path.resolve().parent
        self._neighbours: list[str] = []  # The modules that it has imported from its folder.

    @contextmanager
    def importable(
        self, on_loop: Callable[[], None], warn: Callable[[str], None]
    ) -> Iterator[None]:
        """Put the sketch's folder and the ``lib`` beside it on the path, as a board has.

        :param warn: Called for the sketch, and each of its modules, that a board could not read.
        """
        _check_encoding(self._name, self._data, warn)
        folder, lib = self.folder, self.folder / "lib"
        neighbours = _Neighbours((folder, lib), on_loop, warn)
        self._neighbours = neighbours.found
        finders: list[object] = list(sys.meta_path)
        finders.insert(finders.index(PathFinder), neighbours)
        path = [str(folder), *sys.path, str(lib)]
        try:
            with patch.multiple(sys, argv=[self._name, *self._words], path=path, meta_path=finders):
                yield
        finally:
            self.forget_imports()

    def forget_imports(self) -> None:
        """Make its own modules load again when they are next imported."""
        for name in self._neighbours:
            sys.modules.pop(name, None)

    def run(self, on_loop: Callable[[], None]) -> None:
        """Run it, and call ``on_loop`` on each pass of each ``while`` loop."""
        name = self._name
        code = _compile(self._source, name)
        exec(code, {"__name__": "__main__", "__file__": name, _LOOP_PASS: on_loop})

    def locate(self, error: BaseException) -> tuple[str, bool]:
        """The sketch's line that led to an error, and whether other code raised it."""
        frames = traceback.extract_tb(error.__traceback__)
        return self._place(frames), bool(frames) and frames[-1].filename != self._name

    def present_place(self) -> str:
        """The sketch's line that is running now."""
        return self._place(traceback.extract_stack())

    def _place(self, frames: traceback.StackSummary) -> str:
        """The innermost line of the sketch, as the start of a message."""
        for frame in reversed(frames):
            if frame.filename == self._name:
                return f"{self._name}, line {frame.lineno} ({frame.line}): "
        return ""

    def print_traceback(self, error: BaseException) -> None:
        """Print a traceback without the simulator's own frames."""
        summary = traceback.TracebackException.from_exception(error)
        part: traceback.TracebackException | None = summary
        while part:
            part.stack[:] = [
                frame
                for frame in part.stack
                if frame.filename == self._name or not frame.filename.startswith(_TOOLS)
            ]
            part = part.__cause__ or part.__context__
        sys.stderr.write("".join(summary.format()))
