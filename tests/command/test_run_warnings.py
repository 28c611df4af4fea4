# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``run`` warns, once, of what a board would not do. The sketch still runs."""

import pytest
from datasheets import ALL, EVERY_CHIP
from rig import each
from sketches import HEAD, IMPORTS, Sketches

from is31fl32xx_tools.cli import main


@pytest.fixture
def run(tmp_path, capsys):
    return Sketches(tmp_path, capsys).run


GETENV = "import os\nfor _ in 1, 2: print(ascii(os.getenv('KEY')))"
GET_SETTING = """
import supervisor
for _ in 1, 2:
    try: print(supervisor.get_setting("KEY"))
    except ValueError: print("invalid")
"""


# Which lines a board reads alike was found with CircuitPython 10.2.1's own reader.
@pytest.mark.parametrize(
    ("line", "by_getenv", "by_get_setting"),
    [
        ('KEY = "text"  # A comment.', False, False),
        ('\tKEY="caf\\u00e9 \\"\\t#\N{SNOWMAN}"', False, False),
        ("KEY = -12", False, False),
        ("KEY = 0x3C", False, False),
        ("KEY = true", False, False),
        ("KEY = True", False, False),
        ("KEY = some words", False, False),
        ("# KEY = 'text'", False, False),
        ("KEY = 0.5", False, True),
        ("KEY = 1_000", False, True),
        ("KEY = 0b11", False, True),
        ("KEY = 011", False, True),
        ("KEY = [1, 2]", False, True),
        ("KEY = 'secret'", True, True),
        ("KEY =", True, True),
        ('KEY = "secret', True, True),
        ('KEY = "secret";', True, True),
        ('KEY = """secret"""', True, True),
        ('KEY = "C:\\secret"', True, True),
        ('KEY = "\\user"', True, True),
        ('KEY\N{NO-BREAK SPACE}= "secret"', True, True),
    ],
)
def test_a_line_that_a_board_reads_differently(line, by_getenv, by_get_setting, run, tmp_path):
    (tmp_path / "settings.toml").write_text(f"OTHER = 1\n{line}\n", "utf-8")
    for sketch, differs in ((GETENV, by_getenv), (GET_SETTING, by_get_setting)):
        notes = run(sketch).notes
        assert len(notes) == differs
        for note in notes:
            assert "settings.toml, line 2: " in note and 'KEY = "text"' in note
            assert "secret" not in note


@pytest.mark.parametrize(
    ("encoding", "text", "fault"),
    [
        ("utf-8", "KEY = 1\r\nB = 2\r\n", None),
        ("utf-8-sig", "# The mark only spoils this comment.\nKEY = 1\n", None),
        ("utf-8-sig", "KEY = 1\nB = 2\n", "byte-order mark"),
        ("utf-16", "KEY = 1\r\nB = 2\r\n", "UTF-16"),
        ("utf-8", "KEY = 1\rB = 2\r", "line endings"),
    ],
)
def test_a_file_of_settings_that_a_board_cannot_read(encoding, text, fault, run, tmp_path):
    (tmp_path / "settings.toml").write_bytes(text.encode(encoding))
    result = run(GETENV)
    assert result.printed == ["'1'"] * 2 and len(result.notes) == bool(fault)
    assert all("settings.toml" in n and fault in n and "Save it" in n for n in result.notes)


def test_a_mark_that_hides_a_table_from_a_board(run, tmp_path):
    (tmp_path / "settings.toml").write_text("[table]\nKEY = 1\n", "utf-8-sig")
    assert ["byte-order mark" in note for note in run(GETENV).notes] == [True]


@pytest.mark.parametrize(
    ("name", "encoding", "fault"),
    [
        ("code.py", "utf-8-sig", "byte-order mark"),
        ("code.py", "utf-16", "UTF-16"),
        ("helper.py", "utf-8-sig", "byte-order mark"),
        ("helper.py", "utf-16", "UTF-16"),
    ],
)
def test_a_sketch_that_a_board_cannot_read(name, encoding, fault, tmp_path, capsys):
    sketch = Sketches(tmp_path, capsys).write("import helper\nleds.fill(helper.LEVEL)")
    (tmp_path / "helper.py").write_text("LEVEL = 9\n")
    (tmp_path / name).write_text((tmp_path / name).read_text(), encoding)
    assert main(["run", str(sketch)]) == 0
    out, err = capsys.readouterr()
    assert out.endswith(" 9 9\n") and err.count("\n") == 1
    assert name in err and fault in err and "plain UTF-8" in err


BUSIO = "busio.I2C(board.SCL, board.SDA)"


@pytest.mark.parametrize(
    ("first", "second", "pin"),
    [
        (BUSIO, BUSIO, "SCL"),
        ("board.I2C()", BUSIO, "SCL"),
        (BUSIO, "board.I2C()", "SCL"),
        (BUSIO, "bitbangio.I2C(board.D1, board.SDA)", "SDA"),
        ("busio.I2C(board.GP1, board.GP0)", "busio.I2C(scl=board.GP1, sda=board.GP0)", "GP1"),
        ("board.I2C()", "board.I2C()", None),
        ("board.I2C()", "board.STEMMA_I2C()", None),
        (BUSIO, "busio.I2C(board.D1, board.D2)", None),
        (BUSIO + ".deinit()", BUSIO, None),
        (f"with {BUSIO}: pass", BUSIO, None),
        ("machine.I2C(0)", "machine.I2C(0)", None),
    ],
)
def test_a_second_bus_on_pins_that_are_in_use(first, second, pin, run):
    loop = "for _ in 1, 2: " * (pin == "SCL")
    head = IMPORTS + "; import bitbangio, busio, machine"
    result = run(f"{first}\n{loop}IS31FL3205({second}).fill(9)", head=head)
    assert result.frames[-1][2].endswith(" 9") and len(result.notes) == bool(pin)
    assert all("code.py, line 3" in n and f'"{pin} in use"' in n for n in result.notes)


def test_a_deep_sleep_frees_the_pins(run):
    text = f"""
        import alarm, busio
        IS31FL3205({BUSIO})
        if not alarm.wake_alarm:
            alarm.exit_and_deep_sleep_until_alarms(alarm.time.TimeAlarm(monotonic_time=1))
        print("awake")
        """
    result = run(text, "--fast", head=IMPORTS)
    assert result.printed == ["awake"] and result.notes == []


def _head(part, basic):
    module = "adafruit_is31fl32xx." + "basic." * basic + part.name.lower()
    return f"{IMPORTS}; from {module} import {part.name} as Chip; leds = Chip(board.I2C())"


def _assert_each_warns(run, head, names, way_out):
    result = run("\n".join(f"for _ in 1, 2: leds.{name} = 1" for name in names), head=head)
    assert len(result.notes) == len(names)
    for line, (name, note) in enumerate(zip(names, result.notes), 2):
        assert f"code.py, line {line} " in note and f"{name} does nothing" in note
        assert way_out in note


@each(EVERY_CHIP)
def test_a_full_driver_s_setting_on_a_basic_one(part, run):
    names = ("keep_lit", "resolution", "separate_update", "dc_mode", "spread_spectrum", "mapping")
    _assert_each_warns(run, _head(part, True), names, "use a full driver")
    _assert_each_warns(
        run, _head(part, True), ("address", "byteorder", "pixel_order"), "when you make"
    )


@each(ALL)
@pytest.mark.parametrize("chain", ["", "; leds = Chain([leds])"])
def test_what_only_the_constructor_can_set(part, chain, run):
    head = _head(part, False) + chain
    names = ("address", "mapping", "byteorder", "pixel_order", "r_iset")
    _assert_each_warns(run, head, names, "when you make")


@pytest.mark.parametrize("basic", [False, True])
def test_a_sketch_s_own_attributes_get_no_warning(basic, run):
    text = """
        leds.n, leds.bpp, leds.speed = len(leds), 3, 0.1
        leds.brightness, leds.gamma, leds.auto_write = 0.5, 2, False
        leds.frequency = 22000
        class Mine(Chip):
            byteorder = None
            def __init__(self, i2c):
                self.address = "here"
                super().__init__(i2c)
                self.mapping = [0]
        mine = Mine(board.I2C())
        mine.byteorder = mine.address = mine.mapping = 1
        """
    assert run(text, head=_head(ALL[0], basic)).notes == []


def test_an_instance_of_a_subclass_is_warned_of_a_name_that_is_not_its_own(run):
    notes = run("class Mine(IS31FL3236A): pass\nMine(board.I2C()).address = 0x3D").notes
    assert len(notes) == 1 and "line 3" in notes[0] and "address=..." in notes[0]


GADGET = (
    f"{HEAD}; from adafruit_is31fl32xx.bar_graph import BarGraph; "
    "from adafruit_is31fl32xx.seven_segment import SevenSegment; "
    "from adafruit_is31fl32xx.fade import Fader; fader = Fader(leds)"
)
DISPLAY, BAR = "SevenSegment(leds, [range(7)], color=9)", "BarGraph(leds, color=9)"


@pytest.mark.parametrize(
    ("thing", "name", "way_out"),
    [
        (DISPLAY, "colon", 'print("12:30")'),
        (DISPLAY, "brightness", "color"),
        (DISPLAY, "blink_rate", "print"),
        (DISPLAY, "value", "print(value)"),
        (BAR, "lit_count", "Set value"),
        (BAR, "source", "Set value"),
        (BAR, "brightness", "color"),
    ],
)
def test_another_library_s_setting_on_a_bar_or_a_display(thing, name, way_out, run):
    _assert_each_warns(run, f"{GADGET}; leds = {thing}", (name,), way_out)
    kind, arguments = thing.split("(", 1)
    text = f"""
        class Mine({kind}):
            def __init__(self, *arguments, **options):
                super().__init__(*arguments, **options)
                self.{name} = 1
        class Declared({kind}):
            {name} = 1
        for thing in (Mine({arguments}, Declared({arguments}):
            thing.{name} = thing.color = thing.speed = 2
            print(thing.{name})
        {BAR}.value = 1
        """
    result = run(text, head=GADGET)
    assert (result.notes, result.printed) == ([], ["2", "2"])


@pytest.mark.parametrize("loop", ["while True:", "for _ in range(999):"])
@pytest.mark.parametrize(
    ("start", "pause"),
    [
        ("fade(0, 255, 1)", 0.01),
        ("fade(where=slice(2), value=int(time.monotonic() * 9) % 200, seconds=1)", 0.01),
        ("breathe([0, 1], 255, 2)", 0.002),
        ("blink(range(3), 255, 0.5, 0.5)", 1),
    ],
)
def test_an_effect_that_is_started_on_every_pass(loop, start, pause, run):
    text = f"{loop}\n    fader.{start}\n    fader.update()\n    time.sleep({pause})"
    (note,) = run(text, "--fast", "--seconds", 3, head=GADGET).notes
    assert "line 3" in note and "never moves" in note and "running(" in note


def test_an_effect_that_is_started_on_every_pass_from_some_time_on(run):
    text = """
        while True:
            if time.monotonic() > 1: fader.blink(0, 255, 0.1, 0.1)
            fader.update()
            time.sleep(0.02)
        """
    assert ["running(" in n for n in run(text, "--fast", "--seconds", 4, head=GADGET).notes] == [1]


@pytest.mark.parametrize(
    "start",
    [
        "if not fader.running(0): fader.blink(0, 255, 0.01, 0.01, count=1)",
        "if not fader.active: fader.fade(0, 255, 0.001)",
        "if not button.value: fader.blink(0, 255, 0.1, 0.1)",
        "if step % 10 == 0: fader.breathe(0, 255, 5)",
        "fader.fade(0, step % 256, 0)",
        "fader.fade(step % 12, 255, 1)",
        "fader.stop(); fader.fade(0, 9, 1); fader.update(); time.sleep(0.5)",
    ],
)
def test_an_effect_that_is_started_on_an_event_or_after_its_end(start, run):
    text = f"""
        import digitalio
        button = digitalio.DigitalInOut(board.D5)
        button.switch_to_input(digitalio.Pull.UP)
        for step in range(300):
            {start}
            button.value
            fader.update()
            time.sleep(0.01)
        """
    times = [0] + [1 + tenths / 10 for tenths in range(12)]  # A short press and a long one.
    result = run(text, "--fast", *[f"--press=D5@{time}" for time in times], head=GADGET)
    assert result.notes == [] and len(result.frames) > 1


@each(EVERY_CHIP)
def test_a_tuple_that_is_taken_as_three_pixels(part, run):
    for package in ("basic.", "")[: 1 + (part in ALL)]:
        text = f"""
            from adafruit_is31fl32xx.{package}{part.name.lower()} import {part.name}
            pixels = {part.name}(board.I2C(), pixel_order="RGB")
            pixels[:3] = (255, 0, 0)
            pixels[1:4] = (0, 9, 0)
            """
        result = run(text, "--fast", head=IMPORTS)
        (note,) = result.notes
        assert "line 4" in note and "3 pixels" in note and "[0xFF0000] * 3" in note
        assert result.frames[-1][2].startswith("#0000ff #000000 #000009 #000000")


@pytest.mark.parametrize(
    ("order", "line", "warns"),
    [
        ("'RGBW'", "pixels[0:8:2] = (0, 0, 0, 255)", True),
        ("'RGB'", "pixels[-4:] = (1, 2, 3, 4)", True),
        ("'RGB'", "pixels[:3] = (0, 0, 0)", False),
        ("'RGB'", "pixels[:3] = (255, 256, 0)", False),
        ("'RGB'", "pixels[:3] = [255, 0, 0]", False),
        ("'RGB'", "pixels[:3] = ((0, 0, 9),) * 3", False),
        ("'RGB'", "pixels[:4] = (0, 0, 255)", False),
        ("'RGB'", "pixels[:1] = (0, 0, 255)", False),
        ("'RGB'", "pixels[0] = (0, 0, 255)", False),
        ("'W'", "pixels[:3] = (255, 0, 0)", False),
        ("None", "pixels[:3] = (255, 0, 0)", False),
    ],
)
def test_which_slices_of_a_chain_get_that_warning(order, line, warns, run):
    text = f"pixels = Chain([IS31FL3236A(board.I2C())], pixel_order={order})\n{line}"
    assert len(run(text, "--fast", head=IMPORTS).notes) == warns


@pytest.mark.parametrize("first_line", ["# Colour coding: red", "# Text encoding=latin-1"])
def test_a_comment_names_no_encoding(first_line, run, tmp_path):
    (tmp_path / "settings.toml").write_text(f'{first_line}\nKEY = "caf\u00e9"\n', "utf-8")
    module = f"{first_line}\nWORD = 'caf\u00e9'\ndef fail(): 1 / 0\n"
    (tmp_path / "words.py").write_text(module, "utf-8")
    text = f"{HEAD}\nimport os, words\nprint(os.getenv('KEY') == words.WORD == 'caf\\xe9')\n"
    result = run(text, "--fast", head=first_line)
    assert (result.printed, result.notes) == (["True"], [])
    notes = run(text + "words.fail()", "--fast", head=first_line, status=1).notes
    assert "    def fail(): 1 / 0" in notes and "ZeroDivisionError" in notes[-1]
