# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""CircuitPython's compiler, ``mpy-cross``: running one, and judging what it makes."""

from __future__ import annotations

import os
import shlex
import subprocess
import tempfile
from pathlib import Path

from .._errors import CommandError

# An .mpy file begins with its interpreter's letter, and then the version of its format.
_CIRCUITPYTHON = b"C"
_OLDEST_FORMAT = 6  # That of CircuitPython 9.


def is_loadable(compiled: bytes) -> bool:
    """Whether these are the bytes of an ``.mpy`` file for CircuitPython 9 or later."""
    return compiled[:1] == _CIRCUITPYTHON and compiled[1:2] >= bytes([_OLDEST_FORMAT])


class UnfitCompiler(CommandError):
    """The program did not make a file that a board can load."""

    def __init__(self, program: str, fault: str) -> None:
        super().__init__(
            f"{program} {fault}. Use --mpy-cross to name CircuitPython's own compiler, or leave "
            "that option out to download it."
        )
        self.fault = fault


class Compiler:
    """One ``mpy-cross``: a file, or else the name of a command."""

    def __init__(self, program: str) -> None:
        self._name = program
        self._program = os.path.abspath(program) if os.path.isfile(program) else program

    def compile(self, source: Path, lean: bool = False) -> bytes:
        """The bytes of a file's ``.mpy``.

        :param lean: Whether to leave out line numbers and the name's ``.py``, which only
            tracebacks use. That gives a SAMD21 about 400 more bytes of RAM.
        """
        # A board keeps this name in RAM. The default is the whole path.
        options = ["-O3", "-s", source.stem] if lean else ["-s", source.name]
        with tempfile.TemporaryDirectory() as folder:
            output = Path(folder, "output.mpy")
            self._run(*options, "-o", str(output), str(source))
            compiled = output.read_bytes() if output.exists() else b""
        if compiled[:1] == b"M":  # PyPI's mpy-cross is this one.
            fault = "is MicroPython's compiler, and CircuitPython refuses its files"
            raise UnfitCompiler(self._name, fault)
        if not is_loadable(compiled):
            raise UnfitCompiler(self._name, "does not make files for CircuitPython 9 or later")
        return compiled

    def _run(self, *arguments: str) -> None:
        try:
            subprocess.run([self._program, *arguments], capture_output=True, check=True)
        except OSError as error:
            if os.path.isfile(self._program) and not os.access(self._program, os.X_OK):
                raise CommandError(
                    f"{self._name} is not executable. Type chmod +x {shlex.quote(self._name)} and "
                    "then try again."
                ) from None
            raise UnfitCompiler(self._name, f"cannot be run ({error.strerror})") from None
        except subprocess.CalledProcessError as error:
            said = " ".join(error.stderr.decode(errors="replace").split())
            cause = said or f"exit status {error.returncode}"
            fault = f"failed on {Path(arguments[-1]).name} ({cause})"
            raise UnfitCompiler(self._name, fault) from None
