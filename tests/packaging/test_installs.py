# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Each way onto a board, run for real into a scratch folder and then imported on MicroPython."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
import zipfile

import pytest
from project import ROOT, other_versions, tool

from adafruit_is31fl32xx import __version__

PACKAGE = "adafruit_is31fl32xx"


def _files(folder, pattern="*.*"):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob(pattern))


SOURCES = _files(ROOT / PACKAGE, "*.py")
FILES = sorted([*SOURCES, "py.typed"])
DEPENDENCIES = ("adafruit_bus_device", "adafruit_register")

SKETCH = """
from adafruit_is31fl32xx.is31fl3239 import IS31FL3239
from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C
bus = SimulatedI2C()
chip = bus.attach("IS31FL3239")
leds = IS31FL3239(MachineI2C(bus), gamma=2, r_iset=3300, mapping=[1, 0])
leds.resolution = 16
leds.current_limit = 500
leds[:] = [0, 255.0]
print(round(chip.outputs[0], 2), leds.find_open())
from adafruit_is31fl32xx.basic.is31fl3239 import IS31FL3239
IS31FL3239(MachineI2C(bus))[1] = 128
print(round(chip.outputs[1], 2))
"""


@pytest.fixture
def works_from(micropython, tmp_path):
    def check(lib):
        host = tmp_path / "host"
        shutil.copytree(ROOT / "is31fl32xx_tools", host / "is31fl32xx_tools")
        return micropython("-c", SKETCH, path=(lib, host)) == "0.99 ()\n0.5\n"

    return check


@pytest.fixture
def checkout(tmp_path):
    """A copy of the project, as a repository with an origin and a tag."""
    folder = tmp_path / "checkout"
    junk = shutil.ignore_patterns(".*", "__pycache__", "build", "_build", "*.egg-info", "*venv*")
    shutil.copytree(ROOT, folder, ignore=junk)
    for command in ("init", "add .", "commit -m x", "tag 0.1.0", f"remote add origin {folder}"):
        git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        subprocess.run(git + command.split(), cwd=folder, check=True, capture_output=True)
    return folder


def _add_dependencies(lib, libraries):
    for name in DEPENDENCIES:
        shutil.copytree(libraries / name, lib / name)


def test_copying_the_folder(tmp_path, checkout, libraries, works_from):
    lib = tmp_path / "lib"
    shutil.copytree(checkout / PACKAGE, lib / PACKAGE)
    assert _files(lib / PACKAGE) == FILES
    _add_dependencies(lib, libraries)
    assert works_from(lib)


def test_circup(tmp_path, checkout, libraries, works_from):
    drive, data = tmp_path / "CIRCUITPY", tmp_path / "data"
    (drive / "lib").mkdir(parents=True)
    (drive / "boot_out.txt").write_text(
        "Adafruit CircuitPython 10.2.1 on 2026-01-01; Test with test\nBoard ID:test\n"
    )
    (data / "circup").mkdir(parents=True)
    (data / "circup" / "bundle_config.json").write_text("{}")
    subprocess.run(
        [tool("circup"), "--offline", "--path", drive, "install", f"./{PACKAGE}"],
        cwd=checkout,
        env={**os.environ, "XDG_DATA_HOME": str(data), "XDG_CACHE_HOME": str(data)},
        check=True,
    )
    assert _files(drive / "lib" / PACKAGE) == FILES
    _add_dependencies(drive / "lib", libraries)
    assert works_from(drive / "lib")


def test_the_bundle_has_no_host_code(tmp_path, checkout, libraries, works_from):
    command = [tool("circuitpython-build-bundles"), "--filename_prefix", "is31fl32xx"]
    subprocess.run(
        [*command, "--library_location", ".", "--ignore", "mpy"], cwd=checkout, check=True
    )
    with zipfile.ZipFile(next((checkout / "bundles").glob("*-py-*.zip"))) as bundle:
        assert not any("is31fl32xx_tools" in name for name in bundle.namelist())
        bundle.extractall(tmp_path / "bundle")
    lib = next((tmp_path / "bundle").glob("*/lib"))
    assert _files(lib) == [f"{PACKAGE}/{name}" for name in FILES]
    _add_dependencies(lib, libraries)
    assert works_from(lib)


MIP = json.loads((ROOT / "package.json").read_text())
THEIRS = {place: url for place, url in MIP["urls"] if ":" in url}


def test_package_json_has_this_version_and_all_its_files():
    ours = [pair for pair in MIP["urls"] if pair[0] not in THEIRS]
    assert ours == [[f"{PACKAGE}/{name}"] * 2 for name in SOURCES]
    assert MIP["version"] == __version__


def test_package_json_names_adafruit_s_files_by_a_release_tag():
    """A whole address, because mip would put a user's tag of ours into a ``github:`` one."""
    site = re.escape("https://raw.githubusercontent.com/adafruit/Adafruit_CircuitPython_")
    assert THEIRS
    for place, url in THEIRS.items():
        assert re.fullmatch(rf"{site}\w+/\d+\.\d+\.\d+/{re.escape(place)}", url)


def test_package_json_has_each_library_whole_as_it_is_at_its_tag():
    """Other drivers need the files that we do not."""
    assert sorted(THEIRS) == [
        name for name in _files(other_versions("tagged"), "*.py") if name.startswith("adafruit_")
    ]


# The real mpremote. Each download is answered from the same release, as pip installed it.
MPREMOTE = """
import sys, urllib.request
from mpremote.main import main
libraries = sys.argv.pop(1)
urllib.request.urlopen = lambda url: open(libraries + "/" + url.split("/", 6)[6], "rb")
sys.exit(main())
"""


# Version 0.3.0 had files of these names where the layers' folders are now.
OLD_FILES = ("_bus.py", "_outputs.py", "_pixels.py", "_chip.py", "_image.py", "is31fl3239.py")


def _leave_old_files(lib):
    (lib / PACKAGE).mkdir(parents=True)
    for name in OLD_FILES:
        (lib / PACKAGE / name).write_text("raise ImportError('An old file was loaded')")


def test_copying_the_folder_over_an_older_one(tmp_path, libraries, works_from):
    lib = tmp_path / "lib"
    _leave_old_files(lib)
    shutil.copytree(ROOT / PACKAGE, lib / PACKAGE, dirs_exist_ok=True)
    _add_dependencies(lib, libraries)
    assert works_from(lib)


def test_mip_over_an_older_version(tmp_path, works_from, micropython):
    interpreter, libraries = tool("micropython"), other_versions("tagged")
    _leave_old_files(tmp_path / "lib")
    import pty
    import tty

    controller, terminal = pty.openpty()
    tty.setraw(terminal)
    board = subprocess.Popen([interpreter], stdin=controller, stdout=controller, cwd=tmp_path)
    try:
        time.sleep(0.5)
        connect = ["connect", os.ttyname(terminal), "resume"]
        install = ["mip", "--target", "lib", "install", str(ROOT / "package.json")]
        subprocess.run(
            [sys.executable, "-c", MPREMOTE, libraries, *connect, *install], check=True, timeout=40
        )
    finally:
        board.kill()
        board.wait()
        os.close(controller)
        os.close(terminal)
    assert works_from(tmp_path / "lib")
    opt_in = "from adafruit_is31fl32xx import fade, pixelbuf; print('imported')"
    assert micropython("-c", opt_in, path=[tmp_path / "lib"]) == "imported\n"
