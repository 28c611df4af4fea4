# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Running a sketch's text under ``is31fl32xx run``, in this process."""

import re
import textwrap
from types import SimpleNamespace

import pytest
from rig import EVERY_CASE

from is31fl32xx_tools.cli import main

waits_for_seconds = pytest.mark.skipif(not EVERY_CASE, reason="It is slow. Set CI=1 to run it")

IMPORTS = (
    "import time, board; from adafruit_is31fl32xx.chain import Chain; "
    "from adafruit_is31fl32xx.is31fl3205 import IS31FL3205; "
    "from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A"
)
HEAD = IMPORTS + "; leds = IS31FL3205(board.I2C())"


class Sketches:
    """Writes ``code.py`` and runs it. The head is the first line, so the text begins on line 2."""

    def __init__(self, folder, capsys):
        self.path = folder / "code.py"
        self._capsys = capsys

    def write(self, text, head=HEAD):
        self.path.write_text(head + "\n" + textwrap.dedent(text).lstrip("\n") + "\n", "utf-8")
        return self.path

    def run(self, text, *options, head=HEAD, status=0):
        """The result has ``frames`` as (seconds, label, light), and what the sketch ``printed``."""
        code = main(["run", str(self.write(text, head)), *map(str, options)])
        out, err = self._capsys.readouterr()
        assert code == status, err
        result = SimpleNamespace(out=out, notes=err.splitlines(), frames=[], printed=[])
        for line in out.splitlines():
            if match := re.fullmatch(r" *(\d+\.\d+)s (.*?): (.*)", line):
                result.frames.append((float(match[1]), match[2], match[3]))
            else:
                result.printed.append(line)
        return result
