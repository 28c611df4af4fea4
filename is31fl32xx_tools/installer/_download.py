# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Getting CircuitPython's compiler from Adafruit, and keeping it for the next time."""

from __future__ import annotations

import os
import platform
import tempfile
from pathlib import Path

from .._errors import CommandError, say
from ._compiler import Compiler, UnfitCompiler

_SERVER = "https://adafruit-circuit-python.s3.amazonaws.com"
_SILENCE_SECONDS = 10
_GET_CERTIFICATES = (
    " If this is python.org's Python on a Mac, open Python's folder in Applications, run "
    '"Install Certificates.command", and try again.'
)

# A compiler's files load on all of its major version. These are the last releases whose workflow,
# build-mpy-cross.yml, uploads all five of the files below.
_RELEASES = {9: "9.2.9", 10: "10.0.3"}
_FILES = {
    "Linux x86_64": "linux-amd64/mpy-cross-linux-amd64-{}.static",
    "Linux aarch64": "linux-aarch64/mpy-cross-linux-aarch64-{}.static-aarch64",
    "Linux armv": "linux-raspbian/mpy-cross-linux-raspbian-{}.static-raspbian",
    "Darwin": "macos/mpy-cross-macos-{}-universal",
    "Windows": "windows/mpy-cross-windows-{}.static.exe",
}


class NoCompiler(Exception):
    """No compiler can be had. The message is a sentence that says why."""


class Download:
    """The compiler that suits this computer and a major version of CircuitPython."""

    def __init__(self, major: int) -> None:
        computer = f"{platform.system()} {platform.machine()}"
        file = next((_FILES[kind] for kind in _FILES if computer.startswith(kind)), None)
        self._lack = None
        if file and major in _RELEASES:
            self._address = f"{_SERVER}/bin/mpy-cross/{file.format(_RELEASES[major])}"
            self.name = self._address.rpartition("/")[2]
        else:
            self._address = f"{_SERVER}/index.html?prefix=bin/mpy-cross/"  # The list of all.
            self.name = "mpy-cross.exe" if platform.system() == "Windows" else "mpy-cross"
            self._lack = f"CircuitPython {major}" if file else f"this computer ({computer})"

    def compiler(self) -> Compiler:
        """Return the cached copy, after fetching it if need be. Raise `NoCompiler` otherwise."""
        if self._lack:
            raise NoCompiler(f"This command knows of no compiler for {self._lack}.")
        try:
            cached = _cache_folder() / self.name
            try:
                _try_out(cached)
            except CommandError:  # It is not there, or it has been damaged.
                self._save_as(cached)
        except UnfitCompiler as error:
            raise NoCompiler(f"The file that was downloaded {error.fault}.") from None
        except (OSError, RuntimeError, CommandError) as error:
            raise NoCompiler(f"The compiler could not be kept here ({error}).") from None
        return Compiler(str(cached))

    def by_hand(self) -> str:
        """How to get the compiler without this command."""
        then = "" if platform.system() == "Windows" else f", type chmod +x {self.name}"
        if self._lack:
            return f"Look for it at {self._address}, save it in this folder as {self.name}{then}"
        return f"Download it from {self._address} into this folder{then}"

    def _save_as(self, cached: Path) -> None:
        cached.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cached.parent) as folder:
            trial = Path(folder, self.name)
            trial.write_bytes(self._fetch())
            trial.chmod(0o755)
            _try_out(trial)
            trial.replace(cached)

    def _fetch(self) -> bytes:
        # These are slow to load, and no other command needs them.
        from http.client import HTTPException, IncompleteRead
        from urllib.error import HTTPError
        from urllib.request import build_opener

        say(f"Downloading CircuitPython's compiler from {self._address}")
        try:  # A new opener reads the proxy settings as they are now.
            with build_opener().open(self._address, timeout=_SILENCE_SECONDS) as response:
                return bytes(response.read())
        except HTTPError as error:
            cause = f"the server answered {error.code} {error.reason}"
        except IncompleteRead:
            cause = "the file was cut short"
        except (OSError, HTTPException, ValueError) as error:
            cause = str(getattr(error, "reason", error)).strip()
        cure = _GET_CERTIFICATES if "CERTIFICATE_VERIFY_FAILED" in cause else ""
        raise NoCompiler(f"The compiler could not be downloaded ({cause}).{cure}")


def _try_out(program: Path) -> None:
    """Raise unless ``program`` compiles a small file."""
    Compiler(str(program)).compile(Path(__file__).with_name("__init__.py"))


def _cache_folder() -> Path:
    variable, default = {
        "Windows": ("LOCALAPPDATA", "AppData/Local"),
        "Darwin": ("XDG_CACHE_HOME", "Library/Caches"),
    }.get(platform.system(), ("XDG_CACHE_HOME", ".cache"))
    return Path(os.environ.get(variable) or Path.home() / default, "is31fl32xx")
