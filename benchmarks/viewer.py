# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The time and memory of ``is31fl32xx run``, at the usual size and at ten times that.

Run ``python benchmarks/viewer.py`` on Linux or macOS. It needs Pillow. Each figure includes
Python's start, and the sketch's own work.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent

# Every pixel changes in every frame. The bus is so fast that the frame rate is the sketch's own.
SKETCH = """
import time, busio
from rainbowio import colorwheel
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A

chips = [IS31FL3236A(busio.I2C(n // 4, 0, frequency=1e9), 0x3C + n % 4) for n in range({chips})]
pixels = Chain(chips, pixel_order="RGB", auto_write=False)
for frame in range({frames}):
    pixels[:] = [colorwheel((n + 5 * frame) % 256) for n in range(len(pixels))]
    pixels.show()
    time.sleep(0.1)
"""

# The job, its chips, its frames at ten a second, and its options.
JOBS = (
    ("one frame in a pipe", 32, 1, ()),
    ("one frame in a pipe", 320, 1, ()),
    ("one frame in a pipe", 3200, 1, ()),
    ("10 s in a pipe", 32, 100, ()),
    ("10 s in a pipe", 320, 100, ()),
    ("10 s as a GIF", 32, 100, ("--gif", "out.gif")),
    ("10 s as a GIF", 320, 100, ("--gif", "out.gif")),
    ("30 s as a GIF", 1, 300, ("--gif", "out.gif")),
    ("300 s as a GIF", 1, 3000, ("--gif", "out.gif")),
    ("60 s, refused", 320, 600, ("--gif", "out.gif", "--seconds", "60")),
)


def measure(chips: int, frames: int, options: tuple[str, ...]) -> str:
    """Run one job in a process of its own, and return its figures as columns."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "code.py").write_text(SKETCH.format(chips=chips, frames=frames))
        start = time.perf_counter()
        with subprocess.Popen(
            [sys.executable, "-m", "is31fl32xx_tools", "run", "code.py", "--fast", *options],
            cwd=folder,
            env={**os.environ, "PYTHONPATH": str(ROOT)},
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        ) as process:
            printed = sum(map(len, process.stdout))
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        gif = sum(path.stat().st_size for path in folder.glob("*.gif"))
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    status = os.waitstatus_to_exitcode(status)
    return f"{seconds:9.2f}{peak / 1e6:9.0f}{printed / 1e3:12.0f}{gif / 1e3:9.0f}{status:8}"


if __name__ == "__main__":
    print(f"{'job':20}{'chips':>6}  seconds  peak MB  printed kB   GIF kB  status")
    for job, chips, frames, options in JOBS:
        print(f"{job:20}{chips:6}{measure(chips, frames, options)}", flush=True)
