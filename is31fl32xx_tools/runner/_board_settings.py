# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What CircuitPython 10.2 makes of the bytes of a ``settings.toml``. It knows less than TOML."""

from __future__ import annotations

import re

INVALID = object()
"""What `BoardSettings.get_setting` gives where a board raises `ValueError`."""

_QUOTED = re.compile(rb'"((?:[^"\\]|\\.)*)"\s*(?:#.*)?', re.S)
_ESCAPE = re.compile(rb"\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|.)", re.S)
_CONTROLS = dict(zip(b"brntvf", b"\b\r\n\t\v\f"))
_INTEGERS = {r"[+-]?0[xX][0-9a-fA-F]+": 16, r"[+-]?0[0-7]*": 8, r"[+-]?[1-9][0-9]*": 10}


class BoardSettings:
    """A board reads bytes, so a byte-order mark or an odd space is a part of the key beside it."""

    def __init__(self, data: bytes) -> None:
        self.texts: dict[str, bytes] = {}
        """What follows each key's equals sign."""
        for line in data.split(b"\n"):
            if line.lstrip().startswith(b"["):
                break
            key, equals, text = line.partition(b"=")
            if equals:
                self.texts.setdefault(key.strip().decode(errors="replace"), text.strip())

    def getenv(self, key: str) -> str | None:
        """A key's text, or `None` if the board cannot read it."""
        text = self.texts.get(key)
        if not text:
            return None
        if not text.startswith(b'"'):
            return text.partition(b"#")[0].strip().decode(errors="replace")
        quoted = _QUOTED.fullmatch(text)
        try:
            return _ESCAPE.sub(_unescape, quoted[1]).decode() if quoted else None
        except ValueError:
            return None

    def get_setting(self, key: str) -> object:
        """A key's string, whole number or truth value. It is `None` if there is no such key."""
        if key not in self.texts:
            return None
        text = self.getenv(key)
        if text is None:
            return INVALID
        if self.texts[key].startswith(b'"'):
            return text
        for pattern, base in _INTEGERS.items():
            if re.fullmatch(pattern, text) and -(2**31) <= int(text, base) < 2**31:
                return int(text, base)
        return {"true": True, "false": False}.get(text, INVALID)


def _unescape(match: re.Match[bytes]) -> bytes:
    letter, digits = match[1][0], match[1][1:]
    if letter in b"uU":
        return chr(int(digits, 16)).encode()
    return bytes([_CONTROLS.get(letter, letter)])
