# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A board's interpreter with a board's files, and what a basic driver needs of one."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path

HERE = Path(__file__).resolve().parent
LIBRARIES = ("adafruit_register", "adafruit_bus_device", "adafruit_pixelbuf", "adafruit_ticks")


def _program(variable: str, name: str) -> str:
    path = os.environ.get(variable) or shutil.which(name, path=sysconfig.get_path("scripts"))
    return path or sys.exit(f"Install tests/requirements.txt, or set {variable}.")


class Interpreter:
    """Runs the scripts beside this one on a board's interpreter, with a board's libraries."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        folder.mkdir(exist_ok=True)
        self.program = _program("IS31FL32XX_INTERPRETER", "micropython")
        for name in LIBRARIES:
            origin = Path(find_spec(name).origin)
            if origin.name == "__init__.py":
                shutil.copytree(origin.parent, folder / name)
            else:
                shutil.copy(origin, folder)
        shutil.copytree(HERE.parent / "adafruit_is31fl32xx", folder / "adafruit_is31fl32xx")
        for script in HERE.glob("*.py"):
            shutil.copy(script, folder)

    def lines(self, *arguments: str, heap: str = "1M") -> list[str]:
        """What a script prints. The paths stay short, since the interpreter keeps them."""
        command = [self.program, "-X", f"heapsize={heap}", *arguments]
        environment = {**os.environ, "MICROPYPATH": ""}
        output = subprocess.check_output(
            command, cwd=self.folder, env=environment, text=True, stderr=subprocess.STDOUT
        )
        return output.splitlines()


class SmallBoard(Interpreter):
    """It has the ``basic`` folder alone. Adafruit's libraries may be ``compiled``."""

    LIBRARY_FILES = (
        "adafruit_bus_device/i2c_device",
        "adafruit_register/__init__",
        "adafruit_register/i2c_struct",
    )

    def __init__(self, folder: Path, compiled: bool) -> None:
        super().__init__(folder)
        package = folder / "adafruit_is31fl32xx"
        shutil.rmtree(package)
        shutil.copytree(HERE.parent / package.name / "basic", package / "basic")
        (folder / "adafruit_bus_device" / "__init__.py").unlink()  # It is empty.
        for name in self.LIBRARY_FILES if compiled else ():
            compiler = _program("IS31FL32XX_MPY_CROSS", "mpy-cross")
            subprocess.run([compiler, f"{name}.py"], cwd=folder, check=True)
            (folder / f"{name}.py").unlink()

    def kept(self, chip: str, heap: str = "1M") -> int:
        """The bytes of heap that are kept after typical use."""
        return int(self.lines("-m", "basic_heap", chip, heap=heap)[0])

    def least_heap(self, chip: str) -> int:
        """The smallest heap that runs it, as do all that are up to 1 kB larger."""

        def runs(size: int) -> bool:
            try:
                return all(self.kept(chip, str(size + more)) for more in range(0, 1001, 250))
            except subprocess.CalledProcessError:
                return False

        return next(size for size in range(self.kept(chip) // 250 * 250, 10**5, 250) if runs(size))
