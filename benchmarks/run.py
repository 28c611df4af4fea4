# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Print the driver's figures for docs/performance.rst: ``python benchmarks/run.py``.

``IS31FL32XX_INTERPRETER`` names another interpreter to use in place of ``micropython``, and
``IS31FL32XX_MPY_CROSS`` its compiler.
"""

from __future__ import annotations

import platform
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))

from boards import Interpreter, SmallBoard  # noqa: E402
from floor import least_bytes  # noqa: E402

from is31fl32xx_tools._names import driver_class, has_full_driver  # noqa: E402
from is31fl32xx_tools.sim import PARTS, SimulatedI2C  # noqa: E402

# The parts with a full driver, each once.
NAMES = [n for n in PARTS if has_full_driver(n) and n != "SN3218"]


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
            fast = 1_000_000 // clocks if readable else "n/a"
            rates.append((name, bits, 100_000 // clocks, 400_000 // clocks, fast))
    head = ("Chip", "Bits", "Full", "One pixel", "Sparse", "Unchanged")
    table("Transactions / bytes a frame (floor)", head, costs)
    table("Full frames a second", ("Chip", "Bits", "100 kHz", "400 kHz", "1 MHz"), rates)


def speed(interpreter: Interpreter) -> None:
    """Time against the yardstick, with a small heap and a large one, and allocation."""
    rows = []
    runs = [interpreter.lines("speed.py", heap=heap) for heap in ("512K", "4M")]
    for lines in zip(*runs):
        names, ours, theirs, allocated = zip(*[line.split("|") for line in lines])
        ratios = [f"{float(a) / float(b):.1f}" for a, b in zip(ours, theirs)]
        rows.append((names[0], f"{min(map(float, ours)):.0f}", *ratios, allocated[-1]))
    head = ("Load", "Microseconds", "Ratio, 512 kB", "Ratio, 4 MB", "Bytes allocated")
    table("The time of a frame", head, rows)


def memory(interpreter: Interpreter) -> None:
    """The heap that is kept at three stages of a program."""
    rows = [(name, *interpreter.lines("heap.py", name)) for name in ("IS31FL3236A", "IS31FL3239")]
    table("Heap kept, in bytes", ("Chip", "First frame", "Typical use", "And a chain"), rows)


def basic(folder: Path) -> None:
    """What each basic driver needs of a small board."""
    compiled, plain = SmallBoard(folder / "mpy", True), SmallBoard(folder / "py", False)
    rows = [(name, compiled.kept(name), plain.least_heap(name)) for name in PARTS]
    table("The basic drivers, in bytes", ("Chip", "Heap kept", "Least heap"), rows)


def main() -> None:
    """Print all the tables."""
    with tempfile.TemporaryDirectory() as folder:
        interpreter = Interpreter(Path(folder))
        print(platform.machine(), *interpreter.lines("-c", "import sys; print(sys.version)"), "\n")
        traffic()
        speed(interpreter)
        memory(interpreter)
    with tempfile.TemporaryDirectory() as folder:
        basic(Path(folder))


if __name__ == "__main__":
    main()
