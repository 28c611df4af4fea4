# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Seeded Hypothesis, and a real MicroPython."""

import os
import shutil
import subprocess
from importlib.util import find_spec

import pytest
from device_node import DeviceNode
from hypothesis import HealthCheck, settings
from project import COMMAND, HELPERS, ROOT, SCENARIOS, tool

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30 if os.environ.get("CI") else 4,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

pytest.register_assert_rewrite("rig", "drives")


@pytest.fixture
def command(tmp_path):
    """Run ``is31fl32xx`` in a process of its own, away from the checkout."""

    def run(*arguments, environment=(), **options):
        return subprocess.run(
            [*COMMAND, *map(str, arguments)],
            env={**os.environ, "PYTHONPATH": str(ROOT), **dict(environment)},
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=60,
            check=False,
            **options,
        )

    return run


@pytest.fixture
def cli(capsys):
    """Run a line of ``is31fl32xx`` in this process. Only an error is on standard error."""
    from is31fl32xx_tools.cli import main

    def run(line, status=0):
        assert main(line.split()) == status
        out, err = capsys.readouterr()
        assert err.count("\n") == (status == 2)
        return out + err

    return run


@pytest.fixture
def compiler(tmp_path):
    """MicroPython's compiler, with another first byte, stands in for CircuitPython's."""
    tool("mpy-cross")
    from drives import script
    from mpy_cross import mpy_cross

    text = f'"{mpy_cross}" "$@" || exit\nwhile [ "$1" != -o ]; do shift; done\nprintf C 1<>"$2"'
    return script(tmp_path / "mpy-cross", text)


@pytest.fixture
def board(tmp_path, compiler, capsys, monkeypatch):
    """A board's drive. A download that no test has arranged goes to a closed port on loopback."""
    from drives import Board

    monkeypatch.setattr("is31fl32xx_tools.installer._download._SERVER", "http://127.0.0.1:1")
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    for name in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "cache"))
    return Board(tmp_path / "CIRCUITPY", compiler, capsys)


@pytest.fixture
def no_waiting(monkeypatch):
    monkeypatch.setattr("time.sleep", lambda seconds: None)


@pytest.fixture
def one_thread(monkeypatch):
    """Do not count the idle threads that earlier tests' sketches have left in this process."""
    monkeypatch.setattr("adafruit_is31fl32xx._bus.bus.active_count", lambda: 1)


@pytest.fixture
def device_node(monkeypatch):
    """Put a simulated ``/dev/i2c-1`` beneath the real Blinka and PureIO."""
    from Adafruit_PureIO import smbus

    node, exists = DeviceNode(), os.path.exists
    monkeypatch.setattr(smbus, "open", node.open, raising=False)
    monkeypatch.setattr(smbus, "ioctl", node.ioctl)
    monkeypatch.setattr(os.path, "exists", lambda path: path == "/dev/i2c-1" or exists(path))
    return node


@pytest.fixture(scope="session")
def libraries(tmp_path_factory):
    """A folder with the Adafruit libraries that a board would have, and no Blinka."""
    folder = tmp_path_factory.mktemp("lib")
    for package in ("adafruit_register", "adafruit_bus_device"):
        shutil.copytree(find_spec(package).submodule_search_locations[0], folder / package)
    for module in ("adafruit_tca9548a", "adafruit_pixelbuf", "adafruit_ticks"):
        shutil.copy(find_spec(module).origin, folder)
    return folder


@pytest.fixture
def micropython(libraries):
    """Run MicroPython, which must succeed, and return what it printed.

    ``IS31FL32XX_INTERPRETER`` names another of the family, such as CircuitPython's Unix port.
    """
    interpreter = os.environ.get("IS31FL32XX_INTERPRETER") or tool("micropython")

    def run(*arguments, path=(ROOT, HELPERS, SCENARIOS, libraries), heap="8M"):
        result = subprocess.run(
            [interpreter, "-X", f"heapsize={heap}", *map(str, arguments)],
            env={**os.environ, "MICROPYPATH": ":".join(map(str, path))},
            cwd=libraries.parent,
            capture_output=True,
            text=True,
            timeout=900,
            check=False,
        )
        assert result.returncode == 0, result.stdout[-2000:] + result.stderr
        return result.stdout

    return run
