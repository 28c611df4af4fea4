# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Remake every picture in the manual.

Run ``pip install -r docs/pictures/requirements.txt``, and then ``python docs/pictures/make.py``.
"""

from __future__ import annotations

import re
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

# Each time is one turn of the sketch's loop, with its time on the bus, so the GIF repeats smoothly.
README_SECONDS = 1.71

# For each example: the seconds to record, and the number of pixels in a row or their layout.
# A board and a SevenSegment are drawn in their own shapes.
EXAMPLES = {
    "simpletest": (3.64, 18),
    "rainbow": (2.14, 12),
    "breathing": (2.24, 18),
    "micropython": (1.8, 12),
    "fade_ring": (3.29, "ring"),
    "led_animation": (1.85, 12),  # This is only the comet. All three would make a large file.
    "jled": (4.0, 3),
    "pixelbuf": (0.61, 12),
    "basic": (1.24, 12),
    "piglow": (2.7, None),
    "rgbw": (3.2, 4),
    "seven_segment": (5.02, None),
    "clock": (2.0, None),
    "thermometer": (9.0, None),
    "level_meter": (2.03, 12),
    "display_o_tron": (3.01, None),
    "gfx_hat": (2.71, None),
    "white_balance": (2.5, 6),
    "current_limit": (1.22, 12),
    "fade_16bit": (4.9, 12),
    "chain": (1.78, 16),
    "multiplexer_matrix": (1.36, 12),
}


def record(sketch: Path, gif: Path, seconds: float, shape: int | str | None) -> None:
    """Run a sketch on the simulator in this checkout, and save its light."""
    options = ["--fast", "--seconds", str(seconds), "--gif", str(gif)]
    if shape:
        options += ["--width" if isinstance(shape, int) else "--layout", str(shape)]
    command = [sys.executable, "-m", "is31fl32xx_tools", "run", str(sketch), *options]
    subprocess.run(command, cwd=ROOT, stdout=subprocess.DEVNULL, check=True)


def readme_sketch() -> str:
    """The first Python block in the README."""
    readme = (ROOT / "README.rst").read_text("utf-8")
    blocks = re.findall(r"^\.\. code-block:: python\n\n((?:(?:   .*)?\n)+)", readme, re.M)
    return textwrap.dedent(blocks[0])


def record_readme(gif: Path) -> None:
    """Record the README's own sketch."""
    with tempfile.TemporaryDirectory() as folder:
        sketch = Path(folder) / "sketch.py"
        sketch.write_text(readme_sketch(), "utf-8")
        record(sketch, gif, README_SECONDS, 12)


def main(folder: Path = HERE) -> None:
    """Write all the pictures into a folder."""
    import schematic  # Only these pictures need schemdraw.

    (folder / "schematic.svg").write_bytes(schematic.draw() + b"\n")
    (folder / "first_led.svg").write_bytes(schematic.draw_first_led() + b"\n")
    record_readme(folder / "readme.gif")
    for topic, (seconds, shape) in EXAMPLES.items():
        sketch = ROOT / "examples" / f"is31fl32xx_{topic}.py"
        record(sketch, folder / f"{topic}.gif", seconds, shape)


if __name__ == "__main__":
    main()
