# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Under ``run``: settings, sleep, ``ulab``, and a bus that the sketch has left locked."""

import importlib.util
import os

import pytest
from sketches import IMPORTS, Sketches


@pytest.fixture
def run(tmp_path, capsys):
    return Sketches(tmp_path, capsys).run


SETTINGS = """# A comment = 1
NAME = "caf\N{LATIN SMALL LETTER E WITH ACUTE} #1"  # And another.
COUNT = 12  # Pixels.
ON=true
BARE = some words
[table]
HIDDEN = 1
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_settings_beside_the_sketch(encoding, newline, run, tmp_path):
    (tmp_path / "settings.toml").write_bytes(SETTINGS.replace("\n", newline).encode(encoding))
    result = run(
        """
        import supervisor
        from os import getenv
        print(ascii([getenv(key, 0) for key in ("NAME", "COUNT", "ON", "BARE", "HIDDEN")]))
        print([supervisor.get_setting(key) for key in ("COUNT", "ON", "NONE")])
        """
    )
    assert result.printed == ["['caf\\xe9 #1', '12', 'true', 'some words', 0]", "[12, True, None]"]
    assert os.getenv("COUNT") is None


def test_settings_in_another_encoding_are_named(run, tmp_path):
    (tmp_path / "settings.toml").write_bytes(SETTINGS.encode("cp1252"))
    assert "settings.toml is not UTF-8" in run("pass", status=2).notes[0]


def _times(result):
    return [(round(at, 1), int(light.split()[0])) for at, _, light in result.frames[1:]]


def test_a_light_sleep_ends_at_the_first_alarm(run):
    text = """
        import alarm
        button = alarm.pin.PinAlarm(board.D5, value=False, pull=True)
        for turn in (1, 2):
            timer = alarm.time.TimeAlarm(monotonic_time=time.monotonic() + 3)
            leds[0] = 10 * turn + (alarm.light_sleep_until_alarms(timer, button) is button)
        alarm.light_sleep_until_alarms(button)
        leds[0] = 99
        """
    result = run(text, "--fast", "--press", "D5@1")
    assert _times(result) == [(1, 11), (4, 20)] and "nothing is left to wake" in result.notes[0]


@pytest.mark.parametrize(
    "text",
    [
        """
        import alarm, alarm.time, helper
        assert bool(alarm.wake_alarm) == bool(alarm.sleep_memory[0])
        alarm.sleep_memory[0] += 1
        leds[0] = helper.count()
        alarm.exit_and_deep_sleep_until_alarms(alarm.time.TimeAlarm(epoch_time=time.time() + 2))
        """,
        """
        import machine, helper
        assert (machine.reset_cause() == machine.DEEPSLEEP_RESET) == (time.monotonic() > 1)
        machine.Timer(period=1500, callback=lambda timer: leds.fill(99))
        leds[0] = helper.count()
        machine.lightsleep(500)
        machine.deepsleep(1500)
        """,
    ],
)
def test_after_a_deep_sleep_the_sketch_starts_again(text, run, tmp_path):
    (tmp_path / "helper.py").write_text("import itertools\ncount = itertools.count(7).__next__\n")
    result = run(text, "--fast", "--seconds", 5)
    assert _times(result) == [(0, 7), (2, 0), (2, 7), (4, 0), (4, 7)] and result.notes == []


def test_a_sleep_with_no_time_waits_for_a_pin(run):
    text = """
        import machine
        machine.Pin(3, machine.Pin.IN).irq(lambda pin: None, machine.Pin.IRQ_RISING)
        if machine.reset_cause() == machine.PWRON_RESET:
            machine.lightsleep()
        leds[0] = 5
        machine.deepsleep()
        """
    result = run(text, "--fast", "--press", "3@1", "--press", "3@3")
    assert _times(result) == [(1, 5), (3, 0), (3, 5)]


def test_numpy_stands_in_for_ulab(run):
    result = run(
        """
        import ulab.numpy as np
        from ulab.utils import spectrogram
        leds[:] = np.linspace(0, 110, 12, dtype=np.float)
        print(int(np.argmax(spectrogram(np.cos(np.arange(8) * np.pi / 2))[:4])))
        """
    )
    assert result.frames[-1][2].split() == [str(10 * n) for n in range(12)]
    assert result.printed == ["2"] and ["NumPy" in note for note in result.notes] == [True]


def test_without_numpy_ulab_says_what_to_install(run, monkeypatch):
    find = importlib.util.find_spec
    monkeypatch.setattr(importlib.util, "find_spec", lambda n: None if n == "numpy" else find(n))
    assert "pip install numpy" in run("from ulab import numpy", status=1).notes[0]


@pytest.mark.parametrize("speed", [["--fast"], []])
@pytest.mark.parametrize("package", ["", ".basic"])
def test_a_bus_that_was_left_locked_is_named(package, speed, run):
    text = f"""
        from adafruit_is31fl32xx{package}.is31fl3205 import IS31FL3205
        i2c = board.I2C()
        while not i2c.try_lock(): pass
        i2c.scan()
        leds = IS31FL3205(i2c)
        """
    (note,) = run(text, *speed, "--seconds", 5, head=IMPORTS, status=1).notes
    assert "line 6" in note and "lock from" in note and "line 4" in note and "unlock()" in note


def test_a_press_after_the_end_is_mentioned(run):
    text = "import machine\nwhile not machine.Pin(3).value(): time.sleep(0.1)"
    (note,) = run(text, "--fast", "--press", "3@1", "--press", "3@2.5").notes
    assert "--press 3@2.5 did nothing" in note and "at 1.0" in note


@pytest.mark.parametrize(
    ("module", "right"),
    [
        ("is31fl3246", "basic.is31fl3246 import IS31FL3246"),
        ("is31fl3207", "xx.is32fl3207 import IS32FL3207"),
        ("basic.is31fl3207", "basic.is32fl3207 import IS32FL3207"),
    ],
)
def test_a_chip_s_wrong_module_gets_the_right_import(module, right, run):
    assert right in run(f"import adafruit_is31fl32xx.{module}", status=1).notes[0]


@pytest.mark.parametrize(
    ("module", "line"),
    [("gfxhat", "gfx_hat import GFXHAT"), ("dot3k", "display_o_tron import DisplayOTron3000")],
)
def test_a_board_s_module_under_its_maker_s_name(module, line, run):
    assert run(f"import adafruit_is31fl32xx.{module}", status=1).notes[0].endswith(line)
