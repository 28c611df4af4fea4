# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""CircuitPython's compiler, ``mpy-cross``: finding one, and running it."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

from .._errors import CommandError, say

# An .mpy file begins with its interpreter's letter, and then the version of its format.
_CIRCUITPYTHON = b"C"
_OLDEST_FORMAT = 6  # That of CircuitPython 9.

_YOUR_OWN = "name a copy of CircuitPython's mpy-cross with --mpy-cross PATH"


def is_loadable(compiled: bytes) -> bool:
    """Whether these are the bytes of an ``.mpy`` file for CircuitPython 9 or later."""
    return compiled[:1] == _CIRCUITPYTHON and compiled[1:2] >= bytes([_OLDEST_FORMAT])


def download(major: int) -> str:
    """The compiler for a version of CircuitPython. Adafruit's tools keep it for the next time."""
    try:
        from circuitpython_build_tools import build, target_versions
    except ImportError:
        raise CommandError(
            "Getting the compiler needs circuitpython-build-tools, and Python 3.10 or later. Run "
            f'pip install ".[optional]" in your copy of this project, or {_YOUR_OWN}.'
        ) from None
    version = next((v for v in target_versions.VERSIONS if v["name"] == f"{major}.x"), None)
    if not version:
        raise CommandError(
            f"circuitpython-build-tools has no compiler for CircuitPython {major}. Run "
            f"pip install --upgrade circuitpython-build-tools, or {_YOUR_OWN}."
        )
    say(f"Getting the compiler for CircuitPython {major}. The first time, this needs the internet.")
    try:
        return str(build.mpy_cross(version, quiet=True))
    except (OSError, subprocess.CalledProcessError) as error:  # It falls back on git and make.
        raise CommandError(
            f"The compiler could not be downloaded or built ({error}). Check that this computer "
            f"is online, or {_YOUR_OWN}."
        ) from None


class Compiler:
    """One ``mpy-cross``.

    :param lean: Whether to leave out line numbers and each file's ``.py``, which only tracebacks
        use. That gives a SAMD21 about 400 more bytes of RAM.
    """

    def __init__(self, program: str, lean: bool) -> None:
        self._program = program
        self._lean = lean

    def compile(self, source: Path) -> bytes:
        """The bytes of a file's ``.mpy``."""
        # A board keeps this name in RAM. The default is the whole path.
        options = ["-O3", "-s", source.stem] if self._lean else ["-s", source.name]
        with tempfile.TemporaryDirectory() as folder:
            output = Path(folder, "output.mpy")
            self._run(*options, "-o", str(output), str(source))
            compiled = output.read_bytes() if output.exists() else b""
        if compiled[:1] == b"M":  # PyPI's mpy-cross is this one.
            raise self._unfit("is MicroPython's compiler, and CircuitPython refuses its files")
        if not is_loadable(compiled):
            raise self._unfit("does not make files for CircuitPython 9 or later")
        return compiled

    def _run(self, *arguments: str) -> None:
        try:
            subprocess.run([self._program, *arguments], capture_output=True, check=True)
        except OSError as error:
            raise self._unfit(f"cannot be run ({error.strerror})") from None
        except subprocess.CalledProcessError as error:
            said = " ".join(error.stderr.decode(errors="replace").split())
            cause = said or f"exit status {error.returncode}"
            raise self._unfit(f"failed on {Path(arguments[-1]).name} ({cause})") from None

    def _unfit(self, fault: str) -> CommandError:
        return CommandError(
            f"{self._program} {fault}. Use --mpy-cross to name CircuitPython's own compiler, or "
            "leave that option out to download it."
        )
