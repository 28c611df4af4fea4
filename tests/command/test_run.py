# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``is31fl32xx run`` and ``demo``."""

import os
import re
import signal
import subprocess
import sys
import time

import pytest
from datasheets import ALL, EVERY_CHIP
from PIL import Image, ImageSequence
from project import COMMAND
from rig import each, sample
from sketches import Sketches, waits_for_seconds

from is31fl32xx_tools.cli import main

HEAD = """import time
import board
from adafruit_is31fl32xx.is31fl3205 import IS31FL3205
pixels = IS31FL3205(board.I2C(), pixel_order="GRB", mapping=[(0, 1, 2), (5, 4, 3)])
pixels[0] = (255, 80, 0)  # 20 \N{DEGREE SIGN}C
"""
LIT = "IS31FL3205 0x34: #ff5000 #000000 | 0 0 0 0 0 0\n"


@pytest.fixture
def sketch(tmp_path):
    def write(tail="", encoding="utf-8", newline="\n", head=HEAD):
        path = tmp_path / "my sketch.py"
        path.write_bytes((head + tail).replace("\n", newline).encode(encoding))
        return path

    return write


@each(ALL)
def test_a_model_is_attached_for_any_driver_with_its_pin(part, sketch, capsys):
    source = f"""import board, busio, digitalio
from adafruit_is31fl32xx.{part.name.lower()} import {part.name}
class Mine({part.name}): pass
pin = digitalio.DigitalInOut(board.D5)
leds = Mine(busio.I2C(board.SCL, board.SDA), address={part.address}, shutdown_pin=pin)
leds[-1] = 200
pin.value = False
"""
    assert main(["run", str(sketch(head=source))]) == 0
    lines = capsys.readouterr().out.splitlines()
    start = f"{part.name} {part.address:#x}: " + "0 " * (part.outputs - 1)
    assert lines[-2].endswith(start + "200") and lines[-1].endswith(start + "0")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_sketch_saved_on_windows_runs_and_an_error_shows_its_line(
    encoding, newline, sketch, capsys
):
    assert main(["run", str(sketch("pixels[9] = 0\n", encoding, newline))]) == 1
    out, err = capsys.readouterr()
    assert out.endswith(LIT) and "\x1b" not in out
    lines = err.splitlines()[encoding != "utf-8" :]  # A warning of the encoding comes first.
    assert 'my sketch.py", line 6' in lines[1] and "pixels[9] = 0" in err
    assert re.search("IndexError: (No|There is no) pixel 9", err) and "is31fl32xx_tools" not in err


def test_each_machine_bus_has_its_own_chips(sketch, capsys):
    source = """from machine import I2C, Pin, SoftI2C
from adafruit_is31fl32xx.is31fl3205 import IS31FL3205
IS31FL3205(I2C(0))[0] = 1
IS31FL3205(SoftI2C(Pin(5), Pin(4), freq=100000))[1] = 2
"""
    assert main(["run", str(sketch(head=source))]) == 0
    out = capsys.readouterr().out
    assert "IS31FL3205 0x34: 1 0 0" in out and "IS31FL3205 bus1/0x34: 0 2 0" in out


def test_other_endings(sketch, command, tmp_path):
    result = command("run", sketch("if True\n"))
    assert result.returncode == 1 and "line 6" in result.stderr and "SyntaxError" in result.stderr
    assert command("run", sketch("raise SystemExit(7)\n")).returncode == 7
    assert "no driver" in command("run", sketch(head="pass\n")).stderr
    for path, word in ((tmp_path / "none.py", "Cannot read"), (sketch(encoding="cp1252"), "UTF-8")):
        result = command("run", path)
        assert result.returncode == 2 and word in result.stderr and result.stderr.count("\n") == 1


def test_a_sketch_is_main_and_imports_its_neighbours(sketch, command, tmp_path):
    (tmp_path / "helper.py").write_text("WORD = 'hello'\n")
    path = sketch("import helper\nprint(__name__, helper.WORD, input('Name? '), end='')\n")
    assert "Name? __main__ hello you\n" in command("run", path, input="you\n").stdout


@pytest.mark.parametrize(
    "tail",
    sample(
        [
            "while True: pass",
            "time.sleep(999)",
            "with pixels:\n  while True: pixels.show()",
            "while True:\n  try: time.sleep(1)\n  except: pass",
            "import threading\nthreading.Thread(target=time.sleep, args=[999]).start()",
        ],
        2,
    ),
)
@waits_for_seconds
def test_seconds_ends_any_sketch(tail, sketch, command, tmp_path):
    result = command("run", sketch(tail), "--seconds", 1, "--gif", tmp_path / "out.gif")
    assert (result.returncode, result.stderr) == (0, "") and result.stdout.endswith(LIT)
    assert (tmp_path / "out.gif").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
@pytest.mark.parametrize("caught", ["", "KeyboardInterrupt"])
@waits_for_seconds
def test_a_second_ctrl_c_ends_a_sketch_that_catches_the_first(caught, sketch, tmp_path):
    path = sketch(f"while True:\n  try: print('waiting'); time.sleep(999)\n  except {caught}: pass")
    arguments = [*COMMAND, "run", path, "--gif", tmp_path / "out.gif"]
    with subprocess.Popen(arguments, stdout=-1, stderr=-1, text=True) as process:
        try:
            for _ in range(2):
                assert "waiting\n" in process.stdout
                time.sleep(0.1)
                process.send_signal(signal.SIGINT)
            assert process.wait(30) == 130 and process.stderr.read() == ""
        finally:
            process.kill()
    assert (tmp_path / "out.gif").exists()


def test_an_error_ends_a_sketch_whose_threads_still_run(sketch, command):
    tail = "import threading\nthreading.Thread(target=time.sleep, args=[999]).start()\n1 / 0\n"
    result = command("run", sketch(tail))
    assert result.returncode == 1 and "ZeroDivisionError" in result.stderr


def test_a_closed_pipe_ends_the_run_quietly(sketch):
    path = sketch("while True: pixels[1] = time.monotonic_ns() % 255")
    with subprocess.Popen([*COMMAND, "run", path], stdout=-1, stderr=-1) as process:
        assert b"IS31FL3205" in process.stdout.readline()
        process.stdout.close()
        assert process.wait(30) == 0 and process.stderr.read() == b""


def test_trace(sketch, capsys):
    main(["run", str(sketch("pixels.over_temperature\n")), "--trace"])
    out = capsys.readouterr().out
    for line in (
        "0x34 write 7Fh Reset = 00",
        "0x34 write 07h-09h PWM_L OUT1..PWM_L OUT2 = 50 00 FF",
        "0x34 write 49h Update = 00",
        "0x34 read 77h Temperature Sensor = 00",
    ):
        assert line + "\n" in out


def test_a_gif_has_the_sketch_s_colours(sketch, tmp_path):
    path = sketch("time.sleep(0.5)\npixels.fill(0x0000FF)\ntime.sleep(0.5)\n")
    assert main(["run", str(path), "--gif", str(tmp_path / "out.gif")]) == 0
    with Image.open(tmp_path / "out.gif") as gif:
        frames = [frame.convert("RGB") for frame in ImageSequence.Iterator(gif)]
    first_led = [frame.getpixel((29, 49)) for frame in frames]
    assert first_led[-2] == pytest.approx((255, 151, 44), abs=8)
    assert first_led[-1] == pytest.approx((38, 38, 255), abs=8)


def test_a_gif_that_cannot_be_made_is_refused_before_the_run(sketch, tmp_path, monkeypatch, capsys):
    assert main(["run", str(sketch()), "--gif", str(tmp_path / "none" / "out.gif")]) == 2
    monkeypatch.setitem(sys.modules, "PIL", None)
    assert main(["run", str(sketch()), "--gif", str(tmp_path / "out.gif")]) == 2
    out, err = capsys.readouterr()
    assert out == "" and "Cannot write" in err.splitlines()[0] and "optional" in err.splitlines()[1]


def test_a_terminal_gets_colour_redrawn_in_place(sketch):
    pty = pytest.importorskip("pty")
    controller, terminal = pty.openpty()
    path = sketch("time.sleep(0.3)\nprint('hello')\ntime.sleep(0.3)\npixels[1] = 0x0000FF\n")
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", "PYTHONIOENCODING": "utf-8"}
    subprocess.run([*COMMAND, "run", path], stdout=terminal, env=environment, check=True)
    os.write(terminal, b"END")
    screen = b""
    while not screen.endswith(b"END"):
        screen += os.read(controller, 4096)
    os.close(controller)
    os.close(terminal)
    last = screen.decode().split("\x1b[1F")[-1]
    assert "\x1b[38;2;255;151;0m● \x1b[38;2;0;0;255m● " in last and last.count("○") == 6
    assert b"\x1b[1F\x1b[Jhello" in screen


def test_the_demo_plays_all_five_chips_and_ends(command):
    result = command("demo")
    assert (result.returncode, result.stderr) == (0, "")
    for part in ALL[:5]:
        pictures = {line.split(": ")[1] for line in result.stdout.splitlines() if part.name in line}
        assert len(pictures) > 10


def test_enter_is_not_echoed_into_the_picture_but_an_answer_is(sketch):
    pty, termios = pytest.importorskip("pty"), pytest.importorskip("termios")
    controller, terminal = pty.openpty()
    path = sketch("time.sleep(0.5)\ninput()\ninput('Name? ')\ntime.sleep(0.1)")
    environment = {**os.environ, "TERM": "xterm"}

    def read_until(ending):
        screen = b""
        while ending not in screen:
            screen += os.read(controller, 4096)
        return screen

    command = [*COMMAND, "run", path]
    with subprocess.Popen(command, stdin=terminal, stdout=terminal, env=environment):
        read_until(b"\x1b[1F")
        os.write(controller, b"early\n")
        assert b"early" not in read_until(b"Name? ")
        os.write(controller, b"you\n")
        read_until(b"you")
    assert termios.tcgetattr(terminal)[3] & termios.ECHO
    os.close(controller)
    os.close(terminal)


@each(EVERY_CHIP)
def test_a_basic_driver_is_found_and_drawn(part, sketch, capsys):
    source = f"""import board
from adafruit_is31fl32xx.basic.{part.name.lower()} import {part.name}
class Mine({part.name}): pass
Mine(board.I2C(), pixel_order="grb")[0] = (255, 80, 0)
"""
    assert main(["run", str(sketch(head=source))]) == 0
    pixels = "#ff5000" + " #000000" * (part.outputs // 3 - 1) + " | 0" * (part.outputs % 3)
    assert capsys.readouterr().out.endswith(f"{part.name} {part.address:#x}: {pixels}\n")


@each(EVERY_CHIP)
def test_only_the_pixels_that_are_fitted_are_drawn(part, sketch, capsys):
    for package in ("basic.", "")[: 1 + (part in ALL)]:
        source = f"""import board
from adafruit_is31fl32xx.{package}{part.name.lower()} import {part.name}
{part.name}(board.I2C(), n=2, pixel_order="grb").fill((255, 80, 0))
"""
        assert main(["run", str(sketch(head=source))]) == 0
        assert capsys.readouterr().out.endswith(f"{part.address:#x}: #ff5000 #ff5000\n")


@pytest.mark.parametrize("n", [3, 14])
def test_only_the_fitted_pixels_of_a_chain_are_drawn(n, sketch, capsys):
    source = f"""import board
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.is31fl3205 import IS31FL3205
chain = Chain([IS31FL3205(board.I2C(), 0x34 + k) for k in range(3)], n={n})
print("made")
chain.fill(9)
chain.chips[2][0] = 1
"""
    assert main(["run", str(sketch(head=source))]) == 0
    lines = capsys.readouterr().out.partition("made\n")[2].splitlines()
    assert lines and all(line.endswith("Chain of 3 from 0x34:" + " 9" * n) for line in lines)


def test_a_driver_is_drawn_whatever_its_program_calls_mapping_or_chips(sketch, capsys):
    source = """import board
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.is31fl3205 import IS31FL3205
class Chip(IS31FL3205): mapping = byteorder = "mine"
class Strip(Chain): chips = mapping = "mine"
Strip([Chip(board.I2C())], pixel_order="RGBW").fill((1, 2, 3, 4))
"""
    assert main(["run", str(sketch(head=source))]) == 0
    assert capsys.readouterr().out.endswith("0x34:" + " #01020304" * 3 + "\n")


def test_words_after_two_dashes_reach_the_sketch(tmp_path, capsys):
    sketches = Sketches(tmp_path, capsys)
    text = "import sys; print(sys.argv[1:])"
    for words in ([], ["red"], ["--fast", "-h", "--", "two words", "--open", "1", "2", "x.py"]):
        assert sketches.run(text, "--fast", "--", *words).printed == [str(words)]
    assert sketches.run(text, "--fast").printed == ["[]"]
    assert main(["run", "--fast", "--", str(sketches.path), "red"]) == 0
    assert "['red']" in capsys.readouterr().out
    for word in ("red", "--colour"):
        assert "go after --" in sketches.run(text, word, status=2).notes[0]
    assert "seconds" in sketches.run(text, "--seconds", "x", "--", "red", status=2).notes[0]
