# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``is31fl32xx install``. MicroPython's compiler, with another first byte, is the stand-in."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from datasheets import EVERY_CHIP
from project import ROOT, tool
from rig import some

from is31fl32xx_tools.cli import main

PACKAGE = "lib/adafruit_is31fl32xx"
BANNER = "Adafruit CircuitPython {} on 2024-09-17; {}\r\nBoard ID:test\r\nUID:0123\r\n"
PICO, TRINKET = "Raspberry Pi Pico with rp2040", "Adafruit Trinket M0 with samd21e18"
BASIC = ("--basic", "3236a")

SKETCH = """
from adafruit_is31fl32xx.{module} import {name}
from is31fl32xx_tools.sim import SimulatedI2C
bus = SimulatedI2C()
chip = bus.attach("{name}")
leds = {name}(bus, gamma=2)
leds[0] = 255
print(chip.outputs[0] == chip.full_scale)
"""


def _script(path, text):
    path.write_text(f"#!{tool('sh')}\n{text}\n")
    path.chmod(0o755)
    return path


@pytest.fixture
def micropython_s():
    tool("mpy-cross")
    import mpy_cross

    return mpy_cross.mpy_cross


@pytest.fixture
def compiler(tmp_path, micropython_s):
    text = f'"{micropython_s}" "$@" || exit\nwhile [ "$1" != -o ]; do shift; done\nprintf C 1<>"$2"'
    return _script(tmp_path / "mpy-cross", text)


class Board:
    """A drive with a sketch and another library on it."""

    def __init__(self, path, compiler, capsys):
        self.path, self._compiler, self._capsys = path, compiler, capsys
        self.put({"code.py": b"import board", "lib/neopixel.mpy": b"C\x06"})
        self.boots("9.1.4", PICO)

    def boots(self, version, machine):
        self.put({"boot_out.txt": BANNER.format(version, machine).encode()})

    def put(self, files):
        for name, data in files.items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).write_bytes(data)

    def tree(self):
        return {
            path.relative_to(self.path).as_posix(): path.is_file() and path.read_bytes()
            for path in self.path.rglob("*")
        }

    def files(self):
        return {name: data for name, data in self.tree().items() if data is not False}

    def install(self, *options, download=False, status=0):
        own = () if download else ("--mpy-cross", self._compiler)
        code = main(["install", *map(str, (self.path, *own, *options))])
        out, err = self._capsys.readouterr()
        assert code == status, err
        return err if status else out

    def refuses(self, words, *options, **more):
        before = self.tree()
        error = self.install(*options, status=2, **more).splitlines()[-1]
        assert [word for word in words if word not in error] == [] and self.tree() == before


@pytest.fixture
def board(tmp_path, compiler, capsys):
    return Board(tmp_path / "CIRCUITPY", compiler, capsys)


@pytest.fixture
def runs(board, tmp_path, micropython):
    """Run a sketch on MicroPython with nothing but the installed files and the simulator."""

    def run(sketch):
        for name, data in board.files().items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(b"M" + data[1:])
        (tmp_path / "lib" / "is31fl32xx_tools").symlink_to(ROOT / "is31fl32xx_tools")
        return micropython("-c", sketch, path=[tmp_path / "lib"])

    return run


@pytest.fixture
def build_tools(monkeypatch, compiler):
    """The real library, with its one function that needs the network replaced."""
    tool("circuitpython-build-bundles")
    from circuitpython_build_tools import build

    state = SimpleNamespace(asked=[], error=None)

    def mpy_cross(version, quiet=False):
        state.asked.append(version)
        if state.error:
            raise state.error
        return compiler

    monkeypatch.setattr(build, "mpy_cross", mpy_cross)
    return state


def test_the_whole_library_replaces_the_old_one_and_nothing_else(board, runs):
    others = board.files()
    board.put({f"{PACKAGE}/{name}": b"old" for name in ("chain.py", "_x.mpy", "__pycache__/x.pyc")})
    said = board.install()
    sources = (path.relative_to(ROOT) for path in (ROOT / "adafruit_is31fl32xx").rglob("*.py"))
    names = {f"lib/{path.with_suffix('.mpy').as_posix()}" for path in sources}
    names |= {
        f"lib/adafruit_register/{name}.mpy" for name in ("__init__", "i2c_bits", "i2c_struct")
    }
    names |= {f"lib/adafruit_{name}.mpy" for name in ("bus_device/i2c_device", "pixelbuf", "ticks")}
    files = board.files()
    assert files.keys() == names | others.keys() and others.items() <= files.items()
    assert f"{PACKAGE}/__pycache__" not in board.tree()
    assert not any(str(ROOT).encode() in data for data in files.values())
    for words in (f"Replaced {PACKAGE}", "Added lib/adafruit_register", f"{len(names)} files"):
        assert words in said
    sketch = SKETCH.format(module="is31fl3239", name="IS31FL3239")
    sketch += "from adafruit_is31fl32xx import fade, pixelbuf, basic\nprint(leds.find_open())"
    assert runs(sketch) == "True\n()\n"


@some(EVERY_CHIP)
def test_one_basic_driver_runs_from_its_few_files(part, board, runs):
    board.boots("10.2.1", TRINKET)
    module = "basic." + part.name.lower()
    assert f"{module} import {part.name}" in board.install("--basic", part.name.lower())
    assert len(board.files()) == 3 + 7 and sum(map(len, board.files().values())) < 9000
    assert runs(SKETCH.format(module=module, name=part.name)) == "True\n"


def test_several_chips_by_any_name_replace_an_earlier_choice(board):
    board.install("--basic", "3239")
    said = board.install("--basic", "piglow", "--basic", "3236a", "--basic", "IS31FL3236A-QFLS2-TR")
    chips = {Path(name).stem for name in board.files() if "3" in Path(name).stem}
    assert chips == {"sn3218", "is31fl3236a"} and said.count("In your sketch") == 2


@pytest.mark.parametrize("folder", ["lib/", ""])
@pytest.mark.parametrize("ending", [".mpy", ".py"])
def test_a_library_that_is_there_is_left_alone(board, folder, ending):
    theirs = {f"{folder}adafruit_register/i2c_struct{ending}": b"C\x06 theirs"}
    board.put(theirs)
    assert f"Left {folder}adafruit_register as it was" in board.install(*BASIC)
    assert {k: v for k, v in board.files().items() if "adafruit_register" in k} == theirs


@pytest.mark.parametrize(
    ("name", "data", "fault"),
    [
        ("i2c_bit.mpy", b"C\x06", "lacks i2c_struct"),
        ("i2c_struct.mpy", b"C\x05", "not for CircuitPython 9"),
        ("i2c_struct.mpy", b"M\x06", "not for CircuitPython 9"),
        ("i2c_struct.py", b"pass", "not compiled"),
    ],
)
def test_a_library_that_will_not_do(board, name, data, fault):
    board.boots("9.1.4", TRINKET)
    board.put({f"lib/adafruit_register/{name}": data})
    board.refuses(["adafruit_register", fault, "delete it"], *BASIC)


def test_the_whole_library_can_follow_a_basic_driver(board):
    board.install(*BASIC)
    assert "Left lib/adafruit_register as it was" in board.install()


def test_an_optional_library_that_this_computer_lacks_is_named(board, monkeypatch):
    monkeypatch.setitem(sys.modules, "adafruit_ticks", None)
    assert "Left out adafruit_ticks, which only the module fade needs" in board.install()


def test_a_copy_that_the_board_would_prefer(board):
    board.put({"adafruit_is31fl32xx/chain.py": b"old"})
    board.refuses(["would load", "Delete it"])


def test_what_is_no_drive_for_it(board):
    board.boots("8.2.10", PICO)
    board.refuses(["8.2.10", "9 or later", "circuitpython.org"])
    board.boots("9.0.0-beta.1", TRINKET)
    board.refuses(["SAMD21", "--basic"])
    board.refuses(["'3299'", "3236A"], "--basic", "3299")
    board.put({"boot_out.txt": b"\xff\0"})
    board.refuses(["no version", "reset"])
    (board.path / "boot_out.txt").unlink()
    board.refuses(["no boot_out.txt", "CIRCUITPY"])
    shutil.rmtree(board.path)
    board.refuses(["does not exist", "CIRCUITPY"])


def test_a_full_drive_counts_the_room_of_the_old_files(board, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=5000))
    board.refuses(["too full", "kB more", "Delete"], *BASIC)
    board.put({f"{PACKAGE}/chain.py": bytes(100_000)})
    board.install(*BASIC)


def test_a_read_only_drive(board, monkeypatch):
    board.put({f"{PACKAGE}/chain.py": b"old"})
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    board.refuses(["read-only", "storage.remount"], *BASIC)


@pytest.mark.parametrize("step", range(7))
def test_a_write_that_fails_or_is_interrupted_puts_the_old_files_back(board, monkeypatch, step):
    def fail_once(error):
        calls = iter(range(99))

        def fsync(descriptor):
            if next(calls) == step:
                raise error

        monkeypatch.setattr(os, "fsync", fsync)

    board.put({f"{PACKAGE}/{name}": b"old" for name in ("chain.py", "basic/_pixels.mpy")})
    before = board.tree()
    fail_once(OSError(errno.ENOSPC, "No space left on device"))
    board.refuses(["cannot be written", "No space left"], *BASIC)
    fail_once(KeyboardInterrupt)
    board.install(*BASIC, status=130)
    assert board.tree() == before


def test_a_drive_that_refuses_every_change_keeps_its_files(board, monkeypatch):
    def refuse(*arguments, **options):
        raise PermissionError(errno.EACCES, "The media is write protected")

    board.put({f"{PACKAGE}/basic/_pixels.mpy": b"old"})
    for name in ("unlink", "rmdir", "mkdir"):
        monkeypatch.setattr(Path, name, refuse)
    board.refuses(["cannot be written", "write protected"], *BASIC)


def test_compilers_that_will_not_do(board, tmp_path, compiler, micropython_s):
    board.put({f"{PACKAGE}/chain.py": b"old"})
    late = f'case "$*" in *i2c_struct*) echo Out of luck >&2; exit 1;; esac\n"{compiler}" "$@"'
    old = "while [ $1 != -o ]; do shift; done\nprintf 'C\\005' >\"$2\""
    for program, fault in (
        (micropython_s, "MicroPython's compiler"),
        (tmp_path / "absent", "cannot be run"),
        (_script(tmp_path / "late", late), "failed on i2c_struct.py (Out of luck)"),
        (_script(tmp_path / "silent", ""), "does not make files for CircuitPython 9"),
        (_script(tmp_path / "old", old), "does not make files for CircuitPython 9"),
    ):
        board.refuses([fault, "--mpy-cross"], *BASIC, "--mpy-cross", program)


@pytest.mark.parametrize(("version", "tag"), [("9.1.4", "9."), ("10.3.0-alpha.2-5-gabc", "10.")])
def test_the_compiler_that_is_downloaded_matches_the_board(board, build_tools, version, tag):
    board.boots(version, PICO)
    assert f"CircuitPython {version}." in board.install(*BASIC, download=True)
    assert [asked["tag"].startswith(tag) for asked in build_tools.asked] == [True]


def test_a_compiler_that_cannot_be_had(board, build_tools, monkeypatch):
    for build_tools.error in (subprocess.CalledProcessError(128, "git"), FileNotFoundError("git")):
        board.refuses(["online", "--mpy-cross"], download=True)
    board.boots("99.0.0", PICO)
    board.refuses(["CircuitPython 99", "--upgrade"], download=True)
    monkeypatch.setitem(sys.modules, "circuitpython_build_tools", None)
    board.refuses(["circuitpython-build-tools", ".[optional]"], download=True)
