# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The ``settings.toml`` beside a sketch. A warning says where a board would read it differently."""

from __future__ import annotations

import importlib
import os
import sys
from collections.abc import Callable
from pathlib import Path

from ._board_settings import INVALID, BoardSettings
from ._sketch import SAVE_AS_UTF_8, read_file, unusual_encoding

_getenv = os.getenv


class Settings:
    """The keys that come before the file's first table. There need be no file."""

    def __init__(self, path: Path, warn: Callable[[str], None]) -> None:
        self._path = path
        self._warn = warn
        self._texts: dict[str, str] = {}
        self._numbers: dict[str, int] = {}  # Of each key's line.
        self._board = BoardSettings(b"")
        if not path.is_file():
            return
        data, text = read_file(path)
        for number, line in enumerate(text.splitlines(), 1):
            if line.lstrip().startswith("["):
                break
            key, equals, value = map(str.strip, line.partition("="))
            if equals and key not in self._texts and not key.startswith("#"):
                self._texts[key], self._numbers[key] = value, number
        # A fault of the whole file gets one warning, and each line is then judged without it.
        self._board = BoardSettings(text.encode())
        as_saved, misread = BoardSettings(data), self._misread(self._board)
        extra = any(key.isidentifier() and key not in self._board.texts for key in as_saved.texts)
        if extra or self._misread(as_saved) - misread:
            encoding = unusual_encoding(data)
            fault = encoding or "has old Macintosh line endings"
            way_out = SAVE_AS_UTF_8 if encoding else "Save it with Unix or Windows line endings."
            warn(f"{path} {fault}, so a board would read it differently. {way_out}")
        for key in sorted(misread, key=self._numbers.__getitem__):
            self._warn_of(key)

    def get_setting(self, key: str, default: object = None) -> object:
        """As in ``supervisor``. What is not TOML raises `ValueError`."""
        if key not in self._texts:
            return default
        value = self._parse(key)
        if repr(value) != repr(self._board.get_setting(key)):
            self._warn_of(key)
        if value is INVALID:
            raise ValueError(f"{key} in settings.toml is not a valid value")
        return value

    def getenv(self, key: str, default: object = None) -> object:
        """As in ``os``, where every value is a string. The computer's own variables come second."""
        if key not in self._texts:
            return _getenv(key, default)
        value = self._parse(key)
        return value if isinstance(value, str) else self._texts[key].partition("#")[0].strip()

    def _parse(self, key: str) -> object:
        # Blinka brings the second to an older Python.
        toml = importlib.import_module("tomllib" if sys.version_info >= (3, 11) else "toml")
        try:
            return toml.loads(f"value = {self._texts[key]}")["value"]
        except (ValueError, IndexError):
            return INVALID

    def _misread(self, board: BoardSettings) -> set[str]:
        return {key for key in self._texts if self.getenv(key) != board.getenv(key)}

    def _warn_of(self, key: str) -> None:
        """The value is not repeated, since it may be a password."""
        self._warn(
            f"{self._path}, line {self._numbers[key]}: A board would read {key} differently. Write "
            f'{key} = "text", with ordinary spaces and double quotes. Only true, false and plain '
            "whole numbers need no quotes."
        )
