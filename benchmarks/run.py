# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Print every figure in docs/performance.rst: ``python benchmarks/run.py``."""

from __future__ import annotations

import json
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))

from floor import least_bytes  # noqa: E402

from is31fl32xx_tools._names import driver_class  # noqa: E402
from is31fl32xx_tools.sim import PARTS, SimulatedI2C  # noqa: E402

NAMES = [name for name in PARTS if name != "SN3218"]


def table(title: str, head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a reStructuredText table."""
    cells = [list(map(str, row)) for row in (head, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells)]
    rule = "  ".join("=" * width for width in widths)
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
    print(title, "", rule, lines[0], rule, *lines[1:], rule, "", sep="\n", flush=True)


def traffic() -> None:
    """Bytes on the simulated bus, beside the least that the register map allows."""
    costs, rates = [], []
    for name in NAMES:
        readable = PARTS[name]["readable"]
        for bits in (8, 16) if readable else (8,):
            bus = SimulatedI2C()
            model = bus.attach(name)
            pixels = driver_class(name)(bus, pixel_order="RGB", auto_write=False)
            pixels.resolution = bits
            channels = pixels.channels
            names = {r: model.register_name(r) for r in range(256)}
            listed = [r for r in names if names[r].startswith(("PWM", "LED Control", "Update"))]
            update = next(r for r in listed if names[r] == "Update")
            row = []
            frames = (channels[:], channels[3:6], channels[::6], [])
            for number, changed in enumerate(frames, 1):
                before = bytes(model.registers)
                for channel in changed:
                    channel.duty_cycle = 0x1111 * number
                bus.traffic.clear()
                pixels.show()
                count, size = len(bus.traffic), sum(t.size for t in bus.traffic)
                differing = {r for r in listed if before[r] != model.registers[r]}
                row.append(f"{count} / {size} ({least_bytes(differing, listed, update)})")
                if number == 1:
                    clocks = 9 * size + 2 * count  # Nine a byte, one a START, one a STOP.
            costs.append((name, bits, *row))
            fast = 1_000_000 // clocks if readable else "too fast"
            rates.append((name, bits, 100_000 // clocks, 400_000 // clocks, fast))
    head = ("Chip", "Bits", "Full", "One pixel", "Sparse", "Unchanged")
    table("Transactions / bytes a frame (floor)", head, costs)
    table("Full frames a second", ("Chip", "Bits", "100 kHz", "400 kHz", "1 MHz"), rates)


class Interpreters:
    """Runs the scripts beside this one, with a board's libraries on MicroPython's path."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for name in ("adafruit_register", "adafruit_bus_device", "adafruit_pixelbuf"):
            origin = Path(find_spec(name).origin)
            if origin.name == "__init__.py":
                shutil.copytree(origin.parent, folder / name)
            else:
                shutil.copy(origin, folder)
        shutil.copytree(HERE.parent / "adafruit_is31fl32xx", folder / "adafruit_is31fl32xx")
        for script in HERE.glob("*.py"):
            shutil.copy(script, folder)

    def call(self, *command: str) -> str:
        """Run a command that pip installed. Paths stay short, since MicroPython keeps them."""
        program = shutil.which(command[0], path=sysconfig.get_path("scripts")) or command[0]
        environment = {**os.environ, "MICROPYPATH": ""}
        return subprocess.check_output(
            [program, *command[1:]], cwd=self.folder, env=environment, text=True
        )

    def micropython(self, script: str, *arguments: str, heap: str = "128K") -> Any:
        """What a script prints as JSON under MicroPython."""
        return json.loads(self.call("micropython", "-X", f"heapsize={heap}", script, *arguments))


def speed(interpreters: Interpreters) -> None:
    """Time against PixelBuf, and allocation."""
    board = interpreters.micropython("speed.py")
    host = json.loads(interpreters.call(sys.executable, "speed.py"))
    rows = [
        (name, f"{ours:.0f}", f"{theirs:.0f}", f"{ours / theirs:.2f}", f"{own / other:.2f}", used)
        for (name, ours, theirs, used), (_, own, other, _) in zip(board, host)
    ]
    head = ("Workload", "Ours, us", "PixelBuf, us", "Ratio", "Ratio on CPython", "Bytes allocated")
    table("A frame of 12 RGB pixels on MicroPython", head, rows)


def memory(interpreters: Interpreters) -> None:
    """Heap kept, and compiled size."""
    package = interpreters.folder / "adafruit_is31fl32xx"
    sizes = {}
    for source in package.glob("*.py"):
        compiled = interpreters.folder / "size.bin"
        interpreters.call("mpy-cross", "-s", source.name, "-o", str(compiled), str(source))
        sizes[source.stem] = compiled.stat().st_size
    rows = []
    for name in NAMES:
        heap, loaded = interpreters.micropython("heap.py", name)
        other = (
            {"_family8"} if PARTS[name]["readable"] else {"_family16", "_fields16", "_diagnosis"}
        )
        usable = [m for m in sizes if m not in other and not m.startswith(("is3", "sn3"))]
        rows.append(
            (
                name,
                heap,
                sum(sizes[module] for module in ["__init__", *loaded]),
                sum(sizes[module] for module in [name.lower(), *usable]),
            )
        )
    table("Memory, in bytes", ("Chip", "Heap kept", ".mpy loaded", ".mpy, every feature"), rows)


def chains(interpreters: Interpreters) -> None:
    """How a chain grows."""
    rows = [interpreters.micropython("scaling.py", str(n), heap="512K") for n in (4, 10, 20, 40)]
    head = ("Chips", "Full frame, us", "An output", "One pixel, us", "Its bus bytes", "Heap")
    table("A chain of IS31FL3236A on MicroPython", (*head, "An output"), rows)


def main() -> None:
    """Print all the tables."""
    with tempfile.TemporaryDirectory() as folder:
        interpreters = Interpreters(Path(folder))
        version = interpreters.call("micropython", "-c", "import sys; print(sys.version)").strip()
        print(f"{platform.machine()}; CPython {platform.python_version()}; {version}\n")
        traffic()
        speed(interpreters)
        memory(interpreters)
        chains(interpreters)


if __name__ == "__main__":
    main()
