# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``is31fl32xx install``: which files it writes, and what it does to those that are there."""

import errno
import logging
import math
import os
import platform
import re
import shutil
import sys
from importlib.util import find_spec
from pathlib import Path
from types import SimpleNamespace

import pytest
from datasheets import EVERY_CHIP
from drives import BASIC, LIST, PACKAGE, PICO, TRINKET, Board, script
from project import ROOT, tool
from rig import some

from adafruit_is31fl32xx import __version__
from is31fl32xx_tools.cli import main

SKETCH = """
from adafruit_is31fl32xx.{module} import {name}
from is31fl32xx_tools.sim import SimulatedI2C
bus = SimulatedI2C()
chip = bus.attach("{name}")
leds = {name}(bus, gamma=2)
leds[0] = 255
print(chip.outputs[0] == chip.full_scale)
"""
# What the drivers of the INA219 and the PCA9685 import.
ANOTHER_DRIVER = "from adafruit_register import i2c_bit, i2c_bits, i2c_struct, i2c_struct_array\n"


def _modules(name, ending):
    """All the files of a package on this computer, as they are named on a drive."""
    folder = Path(find_spec(name).origin).parent
    places = (path.relative_to(folder.parent) for path in folder.rglob("*.py"))
    return {f"lib/{place.with_suffix(ending).as_posix()}" for place in places}


@pytest.fixture
def runs(board, tmp_path, micropython):
    """Run a sketch on MicroPython with nothing but the installed files and the simulator."""

    def run(sketch):
        for name, data in board.files().items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(b"M" + data[1:] if name.endswith(".mpy") else data)
        (tmp_path / "lib" / "is31fl32xx_tools").symlink_to(ROOT / "is31fl32xx_tools")
        return micropython("-c", sketch, path=[tmp_path / "lib"])

    return run


@pytest.mark.parametrize("ending", [".mpy", ".py"])
def test_the_whole_library_replaces_the_old_one_and_nothing_else(board, runs, ending):
    others = board.files()
    old = ("chain.py", "fade.mpy", "_canvas.mpy", "__pycache__/x.pyc", "py.typed")
    board.put({f"{PACKAGE}/{name}": b"old" for name in old})
    said = board.install(*["--py"] * (ending == ".py"))
    names = {f"lib/adafruit_{name}{ending}" for name in ("pixelbuf", "ticks")}
    for name in ("adafruit_is31fl32xx", "adafruit_register", "adafruit_bus_device"):
        names |= _modules(name, ending)
    files = board.files()
    assert files.keys() == names | others.keys() and others.items() <= files.items()
    assert f"{PACKAGE}/__pycache__" not in board.tree()
    assert not any(str(ROOT).encode() in data for data in files.values())
    for words in (f"Replaced {PACKAGE}", "Added lib/adafruit_register", f"{len(names)} files"):
        assert words in said
    assert "Removed what is no part of this version: _canvas.mpy." in said
    sketch = SKETCH.format(module="is31fl3239", name="IS31FL3239")
    sketch += "from adafruit_is31fl32xx import fade, pixelbuf, basic\n" + ANOTHER_DRIVER
    assert runs(sketch + "print(leds.find_open())") == "True\n()\n"


@some(EVERY_CHIP)
def test_one_basic_driver_runs_from_its_few_files(part, board, runs):
    board.boots("10.2.1", TRINKET)
    module = "basic." + part.name.lower()
    assert f"{module} import {part.name}" in board.install("--basic", part.name.lower())
    ours = [data for name, data in board.files().items() if name.startswith(PACKAGE)]
    assert 0 < sum(map(len, ours)) < 7000  # Our own share of a 64 kB drive.
    libraries = _modules("adafruit_register", ".mpy") | {"lib/adafruit_bus_device/spi_device.mpy"}
    assert libraries <= board.files().keys()
    assert runs(ANOTHER_DRIVER + SKETCH.format(module=module, name=part.name)) == "True\n"


def test_a_larger_board_gets_the_bar_and_the_digits_with_a_basic_driver(board, runs):
    board.install(*BASIC)
    sketch = SKETCH.format(module="basic.is31fl3236a", name="IS31FL3236A")
    sketch += """
from adafruit_is31fl32xx import bar_graph, seven_segment
bar_graph.BarGraph(leds, [7], color=255).value = 1
seven_segment.SevenSegment(leds, [range(7)], color=255).print(1)
print([k for k in range(36) if chip.outputs[k]])
"""
    assert runs(sketch) == "True\n[1, 2, 7]\n"


def test_several_chips_by_any_name_replace_an_earlier_choice(board):
    board.install("--basic", "3239")
    said = board.install("--basic", "piglow", "--basic", "3236a", "--basic", "IS31FL3236A-QFLS2-TR")
    chips = {Path(name).stem for name in board.files() if "3" in Path(name).stem}
    assert chips == {"sn3218", "is31fl3236a"} and said.count("In your sketch") == 2
    assert "Removed the basic driver of the IS31FL3239. To keep it, add --basic IS31FL3239." in said
    assert "Removed" not in board.install("--py")
    assert "Removed the full drivers" in board.install(*BASIC)


@pytest.mark.parametrize("options", [(), BASIC, ("--py",)])
def test_the_user_s_own_files_in_the_package_are_kept_and_named(board, options):
    names = ("_my_pins.py", "_notes.txt", "_old/panel.py", "basic/_my_board.py", "basic/mine.py")
    names += ("mine.pyc", "my_board.py", "notes/wiring.txt")
    theirs = {f"{PACKAGE}/{name}": b"mine" for name in (*names, "._my_board.py")}
    (board.path / PACKAGE / "empty").mkdir(parents=True)
    board.put({**theirs, f"{PACKAGE}/chain.py": b"old", f"{PACKAGE}/._chain.py": b"old"})
    assert f"Kept what is no part of this version: {', '.join(names)}." in board.install(*options)
    assert theirs.items() <= board.files().items() and b"old" not in board.files().values()
    assert f"{PACKAGE}/empty" in board.tree()


# The modules that these versions had, and that a later one dropped.
OLD_MODULES = {
    "0.1.0": "_budget _channels _chip _colors _currents _diagnosis _errors _family16 _family8 "
    "_fields16 _image _indexing _machine _mapping _pin _pixels _sequence _settings _takeover",
    "0.3.0": "_balance _bus _canvas _channels _chip _currents _currents16 _currents8 _curves "
    "_diagnosis _elsewhere _family16 _family8 _fields _fine _image _limit _loan _lock _machine "
    "_mapping _multiplexer _outputs _outputs16 _outputs8 _pin _pixels _reading _snapshot _style "
    "_wiring",
}


@pytest.mark.parametrize("version", OLD_MODULES)
def test_every_module_of_an_earlier_version_is_removed(board, version):
    board.put({f"{PACKAGE}/{name}.py": b"old" for name in OLD_MODULES[version].split()})
    board.install("--py")
    assert b"old" not in board.files().values()


def test_circup_finds_the_version_of_a_basic_install(board):
    tool("circup")
    from circup import DiskBackend

    board.install(*BASIC)
    found = DiskBackend(str(board.path), logging.getLogger()).get_device_versions()
    assert found["adafruit_is31fl32xx"]["__version__"] == __version__


@pytest.mark.parametrize("options", [BASIC, ("--py",)])
@pytest.mark.parametrize("more", [(), ("i2c_bits.mpy", "._i2c_bits.mpy")])
def test_the_parts_of_libraries_that_version_0_4_wrote_are_replaced(board, more, options):
    for name in ("__init__.mpy", "i2c_struct.mpy", *more):
        board.put({f"lib/adafruit_register/{name}": b"C\x06 old"})
    board.put({"lib/adafruit_bus_device/i2c_device.mpy": b"C\x06 old"})
    said = board.install(*options)
    for name in ("adafruit_register", "adafruit_bus_device"):
        there = {path for path in board.files() if name in path}
        assert there == _modules(name, ".py" if "--py" in options else ".mpy")
        assert f"Replaced lib/{name}" in said
    assert b"C\x06 old" not in board.files().values()


def test_a_whole_library_of_another_version_is_left_alone(board):
    theirs = dict.fromkeys(_modules("adafruit_register", ".mpy"), b"C\x06 theirs")
    board.put(theirs)
    assert "Left lib/adafruit_register as it was" in board.install(*BASIC)
    assert theirs.items() <= board.files().items()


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


@pytest.mark.parametrize(
    "name",
    [
        "adafruit_register/i2c_struct.py",
        "adafruit_register/register_bit.mpy",
        "adafruit_register/__init__.mpy",
        "adafruit_bus_device/i2c_device.py",
        "adafruit_ticks.py",
        "adafruit_pixelbuf.mpy",
    ],
)
def test_a_library_with_an_empty_module_is_refused_by_name(board, name):
    options = ["--py"] * name.endswith(".py")
    board.install(*options)
    board.install(*options)  # An empty __init__.py is no damage.
    board.put({f"lib/{name}": b""})
    board.refuses([name.partition("/")[0], f"{Path(name).name} is empty", "delete it"], *options)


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
    board.boots("9.2.9", "senseBox MCU with senseBox")
    board.refuses(["SAMD21", "--basic"])
    board.refuses(["'3299'", "3236A"], "--basic", "3299")
    board.put({"boot_out.txt": b"\xff\0"})
    board.refuses(["no version", "reset"])
    (board.path / "boot_out.txt").unlink()
    board.refuses(["no boot_out.txt", "CIRCUITPY"])
    shutil.rmtree(board.path)
    board.refuses(["does not exist", "CIRCUITPY"])


def test_another_sensebox_is_no_samd21(board):
    board.boots("9.2.9", "senseBox MCU-S2 ESP32S2 with ESP32S2")
    assert "the whole library" in board.install("--py")


def test_the_lib_folder_stands_for_its_drive(board):
    assert main(["install", str(board.path / "lib"), "--py"]) == 0
    assert board.endings() == {"py"} and "lib/lib" not in board.tree()


@pytest.mark.parametrize(
    ("system", "folder"),
    [
        ("Linux", "media/me/CIRCUITPY"),
        ("Linux", "media/CIRCUITPY"),
        ("Linux", "run/media/me/CIRCUITPY1"),
        ("Linux", "mnt/chromeos/removable/CIRCUITPY"),
        ("Linux", "mnt/e"),
        ("Darwin", "Volumes/CIRCUITPY 1"),
        ("Darwin", "Volumes/RENAMED"),
        ("Windows", "E:\\"),
    ],
)
def test_with_no_drive_named_it_uses_the_only_one(board, system, folder, monkeypatch, capsys):
    def install():
        return main(["install", "--py", *BASIC]), capsys.readouterr().err

    root = board.path.parent / "root"
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(
        "is31fl32xx_tools.installer._drive.glob", lambda place: root.glob(place.lstrip("/"))
    )
    monkeypatch.setattr(os.path, "ismount", lambda path: path.name != "backup")
    backup = Board((root / folder).parent / "backup", None, capsys)
    (root / folder).mkdir()  # A memory stick.
    status, said = install()
    assert status == 2 and "No CircuitPython drive" in said

    first = Board(root / folder, None, capsys)
    second = Board(first.path.with_name("F:\\"), None, capsys)
    status, said = install()
    assert status == 2 and str(first.path) in said and str(second.path) in said
    assert not (first.endings() or second.endings())

    assert main(["install", second.path.name, "--py", *BASIC]) == 0 and second.endings() == {"py"}

    shutil.rmtree(second.path)
    status, said = install()
    assert status == 0 and str(first.path) in said
    assert first.endings() == {"py"} and not backup.endings()


def test_a_full_drive_counts_the_room_of_the_old_files(board, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=5000))
    assert "--basic" not in board.refuses(["too full", "kB more", "Delete"], *BASIC)
    board.refuses(["too full", "--basic"], "--py")
    board.put({f"{PACKAGE}/chain.py": bytes(200_000)})
    board.install(*BASIC)


@pytest.mark.parametrize("cluster", [512, 4096])
def test_the_room_is_counted_in_whole_clusters(board, monkeypatch, cluster):
    def free(room):
        monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=room))

    before = board.tree()
    board.install(*BASIC)
    sizes = [
        1 if data is False else len(data) for k, data in board.tree().items() if k not in before
    ]
    least = sum(math.ceil(size / cluster) * cluster for size in sizes)
    for folder in (board.path / "lib").glob("adafruit_*"):
        shutil.rmtree(folder)
    monkeypatch.setattr(os, "statvfs", lambda path: SimpleNamespace(f_frsize=cluster))
    free(least - 1)
    board.refuses(["too full"], *BASIC)
    free(least + 8192)
    board.install(*BASIC)


@pytest.mark.parametrize(
    ("machine", "options", "lean"), [(TRINKET, BASIC, True), (PICO, (), False)]
)
def test_only_a_basic_install_loses_its_line_numbers(board, runs, machine, options, lean):
    board.boots("9.1.4", machine)
    board.install(*options)
    sketch = """
import sys
from adafruit_is31fl32xx.basic.is31fl3236a import IS31FL3236A
try:
    IS31FL3236A(None, 1)
except ValueError as error:
    sys.print_exception(error)
"""
    (line,) = re.findall(r'File "__init__(?:\.py)?", line (\d+)', runs(sketch))
    source = (ROOT / "adafruit_is31fl32xx/basic/__init__.py").read_text().splitlines()
    assert ("raise ValueError" in source[int(line) - 1]) != lean


@pytest.mark.parametrize("machine", [TRINKET, PICO])
def test_a_samd21_gets_no_empty_module(board, machine, tmp_path, monkeypatch):
    library = tmp_path / "site" / "adafruit_bus_device"
    library.mkdir(parents=True)
    (library / "__init__.py").touch()
    (library / "i2c_device.py").write_text("pass")
    monkeypatch.syspath_prepend(library.parent)
    monkeypatch.delitem(sys.modules, library.name, raising=False)
    board.boots("9.1.4", machine)
    board.install(*BASIC)
    assert ("lib/adafruit_bus_device/__init__.mpy" in board.files()) == (machine == PICO)


def test_a_drive_that_tells_no_size_is_not_taken_as_full(board, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=0, total=64_000))
    board.refuses(["too full"], *BASIC)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=0, total=0))
    board.install(*BASIC)
    assert board.endings() == {"mpy"}


def test_each_extra_file_of_macos_goes_before_the_next_comes(board, monkeypatch):
    def with_sidecar(method):
        def call(path, *arguments, **options):
            result = method(path, *arguments, **options)
            if board.path / "lib" in path.parents and arguments in ((), ("wb",)):
                counts.append(len(list(board.path.rglob("._*"))))
                path.with_name("._" + path.name).touch()
            return result

        return call

    counts = []
    board.put({"lib/._neopixel.mpy": b"theirs"})
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", with_sidecar(Path.open))
        patch.setattr(Path, "mkdir", with_sidecar(Path.mkdir))
        board.install(*BASIC)
    assert set(counts) == {1}
    assert [name for name in board.tree() if "/._" in name] == ["lib/._neopixel.mpy"]


@pytest.mark.parametrize("terminal", [False, True])
def test_it_warns_first_and_shows_its_progress_in_a_terminal(board, monkeypatch, capsys, terminal):
    said = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: said.append(capsys.readouterr().err))
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    board.install("--py", *BASIC)
    assert "Do not unplug" in " ".join(said[0].split()) and ("%" in "".join(said)) == terminal


def test_each_file_is_whole_when_it_is_synced(board, monkeypatch):
    def fsync(descriptor):
        sizes[os.fstat(descriptor).st_ino] = os.fstat(descriptor).st_size

    sizes = {}
    monkeypatch.setattr(os, "fsync", fsync)
    board.install("--py", *BASIC)
    written = [path.stat() for path in (board.path / "lib").rglob("*.py")]
    assert written and all(sizes[file.st_ino] == file.st_size for file in written)


@pytest.mark.parametrize("options", [("--py",), BASIC])
def test_it_ends_by_asking_for_an_eject(board, options):
    assert board.install(*options).splitlines()[-1].startswith("Eject the drive")


def test_a_read_only_drive(board, monkeypatch):
    board.put({f"{PACKAGE}/chain.py": b"old"})
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    board.refuses(["read-only", "storage.remount", "REPL", 'os.rename("boot.py"'], *BASIC)


@pytest.mark.parametrize("step", range(7))
def test_a_write_that_fails_or_is_interrupted_puts_the_old_files_back(board, monkeypatch, step):
    def fail_once(error):
        calls = iter(range(99))

        def fsync(descriptor):
            if next(calls) == step:
                raise error

        monkeypatch.setattr(os, "fsync", fsync)

    board.put({f"{PACKAGE}/{name}": b"old" for name in ("chain.py", "basic/_pixels.mpy", "my.txt")})
    board.put({"lib/adafruit_bus_device/i2c_device.mpy": b"C\x06"})
    before = board.tree()
    fail_once(OSError(errno.ENOSPC, "No space left on device"))
    assert "boot.py" not in board.refuses(["cannot be written", "No space left", "Delete"], *BASIC)
    fail_once(OSError(errno.EIO, "Input/output error"))
    assert "boot.py" not in board.refuses(["Input/output", "Unplug"], *BASIC)
    fail_once(KeyboardInterrupt)
    assert "putting the old files back" in board.install(*BASIC, status=130)
    assert board.tree() == before


def test_a_drive_that_refuses_every_change_keeps_its_files(board, monkeypatch):
    def refuse(*arguments, **options):
        raise PermissionError(errno.EACCES, "The media is write protected")

    def open_to_read(path, mode="r", *arguments, **options):
        opening = refuse if mode != "rb" and board.path in path.parents else real_open
        return opening(path, mode, *arguments, **options)

    real_open = Path.open
    board.put({f"{PACKAGE}/basic/_pixels.mpy": b"old"})
    for name in ("unlink", "rmdir", "mkdir"):
        monkeypatch.setattr(Path, name, refuse)
    monkeypatch.setattr(Path, "open", open_to_read)
    board.refuses(["cannot be written", "write protected", "boot.py"], *BASIC)
    assert "gone" not in board.said


CURE = ["Unplug", "Copy your own files", "import storage; storage.erase_filesystem()", "everything"]


@pytest.mark.parametrize("number", [errno.EIO, errno.EROFS])
@pytest.mark.parametrize(
    ("method", "name"),
    [
        ("read_bytes", "boot_out.txt"),
        ("read_bytes", LIST),
        ("read_bytes", "lib/adafruit_register/i2c_struct.mpy"),
        ("read_bytes", f"{PACKAGE}/chain.py"),
        ("read_bytes", f"{PACKAGE}/BAR_GR~1.PY"),
        ("stat", "lib/adafruit_register/i2c_struct.mpy"),
        ("rglob", PACKAGE),
        ("unlink", f"{PACKAGE}/chain.py"),
        ("mkdir", "lib/adafruit_bus_device"),
    ],
)
def test_a_damaged_drive_gets_the_file_s_name_and_the_cure(
    board, monkeypatch, method, name, number
):
    def damaged(path, *arguments, **options):
        if path == board.path / name:  # The system names the file, unless it is open already.
            raise OSError(number, os.strerror(number), *[str(path)] * (method != "read_bytes"))
        return sound(path, *arguments, **options)

    sound = getattr(Path, method)
    board.put({f"{PACKAGE}/chain.py": b"old", "lib/adafruit_register/i2c_struct.mpy": b"C\6"})
    board.put({LIST: b"adafruit_ticks"} if name == LIST else {})
    board.put({f"{PACKAGE}/BAR_GR~1.PY": b"A cut has parted this file from its long name."})
    before = board.tree()
    with monkeypatch.context() as patch:
        patch.setattr(Path, method, damaged)
        error = " ".join(board.install(*BASIC, status=2).split())
    assert [word for word in (f"{name} cannot be", *CURE) if word not in error] == []
    assert "boot.py" not in error and "gone" not in error and board.tree() == before


def test_it_says_so_if_the_old_files_cannot_be_put_back(board, monkeypatch):
    def refuse(path):
        raise OSError(errno.EROFS, "Read-only file system", str(path))

    board.put({f"{PACKAGE}/chain.py": b"old"})
    with monkeypatch.context() as patch:
        patch.setattr(Path, "mkdir", refuse)
        error = " ".join(board.install(*BASIC, status=2).split())
    assert [word for word in ("the driver is gone", *CURE) if word not in error] == []
    board.install(*BASIC)
    assert board.endings() == {"mpy"} and LIST not in board.tree()


def test_a_module_with_its_name_in_capitals_is_replaced(board):
    board.put({f"{PACKAGE}/GAMMA.PY": b"old"})
    assert "Kept" not in board.install("--py")
    assert f"{PACKAGE}/gamma.py" in board.files() and b"old" not in board.files().values()


def test_compilers_that_will_not_do(board, tmp_path, compiler):
    from mpy_cross import mpy_cross

    board.put({f"{PACKAGE}/chain.py": b"old"})
    late = f'case "$*" in *i2c_struct*) echo Out of luck >&2; exit 1;; esac\n"{compiler}" "$@"'
    old = "while [ $1 != -o ]; do shift; done\nprintf 'C\\005' >\"$2\""
    for program, fault in (
        (mpy_cross, "MicroPython's compiler"),
        (tmp_path / "absent", "cannot be run"),
        (script(tmp_path / "late", late), "failed on i2c_struct.py (Out of luck)"),
        (script(tmp_path / "silent", ""), "does not make files for CircuitPython 9"),
        (script(tmp_path / "old", old), "does not make files for CircuitPython 9"),
    ):
        board.refuses([fault, "--mpy-cross"], *BASIC, "--mpy-cross", program)


def test_a_compiler_in_the_current_folder(board, compiler, monkeypatch):
    monkeypatch.chdir(compiler.parent)
    compiler.chmod(0o644)
    board.refuses(["chmod +x mpy-cross"], *BASIC, "--mpy-cross", "mpy-cross")
    compiler.chmod(0o755)
    board.install(*BASIC, "--mpy-cross", "mpy-cross")
    assert board.endings() == {"mpy"}
    board.refuses(["--py", "not allowed"], "--py", "--mpy-cross", "mpy-cross")
