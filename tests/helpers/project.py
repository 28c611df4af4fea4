# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Where the project's folders and the installed commands are."""

import os
import shutil
import sys
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
HELPERS = ROOT / "tests" / "helpers"
SCENARIOS = ROOT / "tests" / "also_on_micropython"
COMMAND = [sys.executable, "-m", "is31fl32xx_tools"]


def tool(name):
    """The path of a command that pip installed. Without it a test skips, but never in CI."""
    path = shutil.which(name, path=sysconfig.get_path("scripts")) or shutil.which(name)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path


def other_versions(name):
    """A folder of Adafruit's libraries at versions of our choice, which ``.ci/run`` fetches."""
    if "IS31FL32XX_OTHER_VERSIONS" not in os.environ:
        pytest.skip("It needs the versions of Adafruit's libraries that .ci/run fetches")
    return Path(os.environ["IS31FL32XX_OTHER_VERSIONS"], name)
