# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""How LEDs are grouped and drawn: in a pipe, on a terminal and in a GIF."""

import io
import itertools
import math
import os
import re
import sys
from types import SimpleNamespace

import pytest
from PIL import GifImagePlugin, Image, ImageSequence
from project import ROOT
from rig import sample
from sketches import IMPORTS, Sketches

from is31fl32xx_tools.cli import main
from is31fl32xx_tools.pictures._colors import gif_color, terminal_color

MATRIX = ROOT / "examples" / "is31fl32xx_multiplexer_matrix.py"
THREE = IMPORTS + "; chips = [IS31FL3205(board.I2C(), 0x34 + n) for n in range(3)]"


@pytest.fixture
def sketches(tmp_path, capsys):
    return Sketches(tmp_path, capsys)


class Terminal(io.StringIO):
    """Obeys the escape sequences that the live picture uses, and rewraps as a window does."""

    encoding = "utf-8"

    def __init__(self):
        super().__init__()
        self.rows, self._row, self._column = [""], 0, 0

    def isatty(self):
        return True

    def write(self, text):
        for number, code, char in re.findall(r"\x1b\[([\d;]*)(\w)|(.)", text, re.DOTALL):
            row = self.rows[self._row]
            if code == "F":
                self._row, self._column = max(self._row - int(number), 0), 0
            elif code in ("J", "K"):
                self.rows[self._row] = row[: self._column]
                if code == "J":
                    del self.rows[self._row + 1 :]
            elif char in ("\r", "\n"):
                self._row, self._column = self._row + (char == "\n"), 0
                self.rows += [""] * (self._row + 1 - len(self.rows))
            elif char:
                self.rows[self._row] = row[: self._column] + char + row[self._column + 1 :]
                self._column += 1
        return super().write(text)

    def narrow(self, columns):
        os.environ["COLUMNS"] = str(columns)
        parts = [re.findall(f".{{1,{columns}}}", row) or [""] for row in self.rows]
        self._row = sum(map(len, parts[: self._row]))
        self.rows = [part for row in parts for part in row]


@pytest.fixture
def screen(monkeypatch):
    """Run the command on a terminal, and return that."""

    def run(*arguments, columns=80, rows=24, no_color=""):
        settings = {"TERM": "xterm", "NO_COLOR": no_color, "COLUMNS": columns, "LINES": rows}
        for name, value in settings.items():
            monkeypatch.setenv(name, str(value))
        terminal = Terminal()
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", terminal)
            assert main([str(argument) for argument in arguments]) == 0
        return terminal

    return run


def _frames(path):
    with Image.open(path) as gif:
        return [(f.convert("RGB"), f.info["duration"]) for f in ImageSequence.Iterator(gif)]


def _dot(image, column, row=0):
    return image.getpixel((29 + 30 * column, 45 + 30 * row))


def _last_picture(result):
    return {label: light for _, label, light in result.frames}


def test_a_frame_of_a_chain_prints_once(sketches):
    result = sketches.run(
        """
        chain = Chain(chips)
        chain.fill(1)
        chain[0] = 2
        chain[-1] = 3
        for chip in chips:
            chip.fill(4)
        chain.deinit()
        """,
        "--fast",
        head=THREE,
    )
    lights = [light.replace(" ", "") for _, label, light in result.frames if "Chain" in label]
    assert lights == ["0" * 36, "1" * 36, "2" + "1" * 35, f"2{'1' * 34}3", "4" * 36, "0" * 36]


def test_the_end_of_a_run_never_shows_half_a_frame(sketches):
    text = "chain = Chain(chips)\nwhile True: chain.fill(1); chain.fill(2)"
    for milliseconds in range(100, 112):
        result = sketches.run(text, "--fast", "--seconds", f"{milliseconds}ms", head=THREE)
        assert all(len(set(light.split())) == 1 for _, _, light in result.frames)


BAR = "Chain([chip], mapping=range(6, 10)).fill(7)"
BACKLIGHT = "Chain([chip], pixel_order='BGR', mapping=[(0, 1, 2), (3, 4, 5)]).fill(0xFF0203)"


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            f"chip = IS31FL3205(board.I2C())\n{BACKLIGHT}\n{BAR}",
            ["Chain of 1 from 0x34 ● ●", "Chain of 1 from 0x34 (2) ◔ ◔ ◔ ◔ | ○ ○"],
        ),
        (
            f"chip = IS31FL3205(board.I2C(), pixel_order='RGB', mapping=[(0, 1, 2)])\n{BAR}",
            ["IS31FL3205 0x34 ○", "Chain of 1 from 0x34 ◔ ◔ ◔ ◔ | ○ ○ ○ ○ ○"],
        ),
        (
            f"chip = IS31FL3205(board.I2C())\n{BAR}\n{BAR}",
            ["Chain of 1 from 0x34 ◔ ◔ ◔ ◔ | ○ ○ ○ ○ ○ ○ ○ ○"],
        ),
        (
            f"chip = IS31FL3205(board.I2C())\n{BAR}\nIS31FL3205(board.I2C(), pixel_order='RGBW')",
            ["IS31FL3205 0x34 ○ ○ ○"],
        ),
    ],
    ids=["two views", "a view beside the chip's own", "the same view again", "a new driver"],
)
def test_views_of_one_chip_draw_each_output_once(text, rows, sketches, screen):
    path = sketches.write(text, IMPORTS)
    drawn = screen("run", path, no_color="1").rows[:-1]
    assert [" ".join(row.split()) for row in drawn] == rows


def test_a_view_s_colours_follow_its_order(sketches):
    result = sketches.run(f"chip = leds\n{BACKLIGHT}\n{BAR}")
    assert _last_picture(result)["Chain of 1 from 0x34"] == "#ff0203 #ff0203"


def test_a_pixelbuf_is_drawn_as_its_pixels(sketches):
    pytest.importorskip("adafruit_is31fl32xx.pixelbuf")
    result = sketches.run(
        """
        from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf
        IS31FL32xxPixelBuf(leds, 3, pixel_order="GRB")[1] = 0x010203
        """
    )
    assert result.frames[-1][1:] == (
        "PixelBuf on IS31FL3205 0x34",
        "#000000 #010203 #000000 | 0 0 0",
    )


def test_broken_leds_are_dark(sketches):
    result = sketches.run("leds.fill(9)", "--short", 0, 1, "--open", "OUT4")
    assert result.frames[-1][2].startswith("0 0 9 0 9 ")


def test_the_matrix_example_shows_its_box_and_line(screen, tmp_path):
    options = ("--fast", "--seconds", 0.15, "--width", 12, "--gif", tmp_path / "out.gif")
    rows = screen("run", MATRIX, *options, no_color="1").rows[1:-1]
    picture = [row.replace(" ", "") for row in rows]
    assert len(picture) == 8 and picture[0] == "●" + "◕" * 11 and picture[7] == "◕" * 11 + "●"
    assert [row.index("●") for row in picture] == pytest.approx(
        [11 * y / 7 for y in range(8)], abs=1
    )
    assert all(row[0] + row[-1] == "◕◕" and set(row[1:-1]) == set("○●") for row in picture[1:-1])
    ((image, _),) = _frames(tmp_path / "out.gif")  # With no flash of the chips' start.
    shapes = {(38, 38, 44): "○", (38, 38, 136): "◕", (255, 136, 44): "●"}
    assert ["".join(shapes[_dot(image, x, y)] for x in range(12)) for y in range(8)] == picture


@pytest.mark.parametrize("color", [terminal_color, gif_color])
def test_a_dim_led_is_never_darker_than_an_unlit_one(color):
    def luminance(led):
        return sum(k * (x / 255) ** 2.2 for k, x in zip((0.2126, 0.7152, 0.0722), color(led)))

    levels = (0, 1 / 65535, 1 / 255, 0.02, 0.1, 0.5, 1)
    leds = [led for size in (1, 3, 4) for led in itertools.product(levels, repeat=size) if any(led)]
    assert min(map(luminance, leds)) > luminance((0,)) == luminance((0, 0, 0))


@pytest.mark.parametrize("width", [[], ["--width", 12]])
def test_no_row_is_too_long_and_no_name_is_cut(width, sketches, screen):
    path = sketches.write("IS31FL3236A(board.I2C()).fill(255)", IMPORTS)
    for columns in sample(range(2, 60), 15):
        rows = screen("run", path, *width, columns=columns, rows=99).rows
        assert max(map(len, rows)) < columns
        assert re.findall(r"I\w*", "\n".join(rows)) == ["IS31FL3236A"] * (columns > 11)
        if not width or columns > 12:
            assert "".join(rows).count("●") == 36


def test_a_narrowed_window_leaves_no_stale_rows(sketches, screen):
    path = sketches.write(
        """
        import sys
        print("above")
        leds.fill(255)
        while "●" not in sys.stdout.getvalue(): time.sleep(0.01)
        time.sleep(0.1)
        sys.stdout.narrow(20)
        """
    )
    row = "● ● ● ● ● ●"
    assert screen("run", path).rows == ["above", "IS31FL3205 0x34", row, row, ""]


def test_a_picture_taller_than_the_window_says_so(screen):
    rows = screen("run", MATRIX, "--fast", "--seconds", 1, "--width", 12, rows=6).rows
    assert rows[4:] == ["(5 more rows)", ""]


def test_no_color_keeps_the_picture_live(sketches, screen):
    path = sketches.write(
        """
        import sys
        while "○" not in sys.stdout.getvalue(): time.sleep(0.01)
        leds[:4] = (1, 40, 100, 255)
        """
    )
    terminal = screen("run", path, no_color="1")
    assert terminal.rows == ["IS31FL3205 0x34  ◔ ◑ ◕ ●" + " ○" * 8, ""]
    assert "\x1b[1F" in terminal.getvalue() and not re.search(r"\x1b\[[\d;]*m", terminal.getvalue())


TWO_LIGHTS = "import signal\nleds.fill(9); time.sleep(0.1); leds.fill(255)\n"


@pytest.mark.parametrize(
    ("ending", "status", "milliseconds"),
    [
        ("", 0, 1000),
        ("time.sleep(0.3)", 0, 1000),
        ("time.sleep(1.5)", 0, 1500),
        ("1 / 0", 1, 1000),
        ("time.sleep(0.2); signal.raise_signal(signal.SIGINT)", 130, 200),
        ("try: signal.raise_signal(signal.SIGINT)\nexcept KeyboardInterrupt: pass", 0, 30),
    ],
)
def test_a_gif_holds_the_last_light_of_a_sketch_that_ends_by_itself(
    ending, status, milliseconds, sketches, tmp_path
):
    sketches.run(TWO_LIGHTS + ending, "--fast", "--gif", tmp_path / "out.gif", status=status)
    durations = [duration for _, duration in _frames(tmp_path / "out.gif")]
    assert len(durations) == 2 and durations[0] < 200
    assert durations[1] == pytest.approx(milliseconds, abs=10)


@pytest.mark.parametrize("speed", [["--fast"], []])
def test_a_gif_holds_its_last_light_after_an_exit_but_not_at_a_limit(speed, sketches, tmp_path):
    options = (*speed, "--gif", tmp_path / "out.gif", "--seconds")
    with pytest.raises(SystemExit):
        sketches.run(TWO_LIGHTS + "raise SystemExit", *options, 30)
    assert _frames(tmp_path / "out.gif")[-1][1] >= 1000
    sketches.run(TWO_LIGHTS + "time.sleep(30)", *options, 0.4)
    assert _frames(tmp_path / "out.gif")[-1][1] < 1000


def test_a_gif_keeps_the_sketch_s_time(sketches, tmp_path):
    text = (
        "for n in range(999): leds[:] = [255 * (k == n % 12) for k in range(12)]; time.sleep(0.1)"
    )
    sketches.run(text, "--fast", "--seconds", 30, "--gif", tmp_path / "out.gif")
    frames = _frames(tmp_path / "out.gif")
    assert sum(duration for _, duration in frames) == pytest.approx(30_000, abs=40)
    assert {duration for _, duration in frames[1:-1]} == {100, 110}
    for number, (image, _) in enumerate(frames):
        assert [x for x in range(12) if _dot(image, x) != (38, 38, 44)] == [number % 12]


def test_a_gif_with_more_colours_than_a_palette_stays_close(sketches, tmp_path):
    result = sketches.run(
        """
        import busio
        from rainbowio import colorwheel
        chips = [IS31FL3236A(busio.I2C(bus, 0), 0x3C + n) for bus in range(5) for n in range(4)]
        Chain(chips, pixel_order="RGB")[:] = [colorwheel(n) for n in range(240)]
        """,
        *("--fast", "--width", 20, "--gif", tmp_path / "out.gif"),
        head=IMPORTS,
    )
    image = _frames(tmp_path / "out.gif")[-1][0]
    for number, word in enumerate(result.frames[-1][2].split()):
        wanted = gif_color([level / 255 for level in bytes.fromhex(word[1:])])
        assert _dot(image, number % 20, number // 20) == pytest.approx(wanted, abs=8)


@pytest.mark.parametrize("name", ["code.py", "./code.py", "link.gif", "notes.txt"])
def test_a_gif_never_overwrites_another_kind_of_file(name, sketches, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    source = sketches.write("pass").read_text()
    os.link(sketches.path, "link.gif")
    (tmp_path / "notes.txt").write_text("notes")
    result = sketches.run("pass", "--gif", name, status=2)
    assert result.out == "" and "would overwrite" in result.notes[0]
    assert sketches.path.read_text() == source and (tmp_path / "notes.txt").read_text() == "notes"


@pytest.mark.parametrize(("error", "status"), [(KeyboardInterrupt(), 130), (OSError("Full"), 2)])
def test_a_gif_that_is_cut_short_leaves_the_old_one(error, status, sketches, tmp_path, monkeypatch):
    def fail(*arguments, **options):
        raise error

    (tmp_path / "out.gif").write_bytes(b"old")
    monkeypatch.setattr(GifImagePlugin, "getdata", fail)
    (note,) = sketches.run("leds.fill(9)", "--gif", tmp_path / "out.gif", status=status).notes
    assert ("nothing was saved" if status == 130 else "Cannot write") in note
    assert (tmp_path / "out.gif").read_bytes() == b"old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["code.py", "out.gif"]


@pytest.mark.parametrize(("name", "warnings"), [("a.png", 1), ("a", 1), ("a.GIF", 0)])
def test_a_gif_under_another_name_is_written_with_a_warning(name, warnings, sketches, tmp_path):
    notes = sketches.run("leds.fill(9)", "--gif", tmp_path / name).notes
    assert ["will be a GIF" in note for note in notes] == [True] * warnings
    assert (tmp_path / name).read_bytes().startswith(b"GIF8")


def test_a_gif_goes_where_it_was_asked_for(sketches, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "elsewhere").mkdir()
    sketches.run("import os; os.chdir('elsewhere'); leds.fill(255)", "--gif", "out.gif")
    assert _dot(_frames(tmp_path / "out.gif")[-1][0], 0)[0] == 255


def test_a_terminal_is_shown_the_progress(sketches, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    text = "for n in range(9): leds.fill(n); time.sleep(1)"
    sketches.run(text, "--fast", "--gif", tmp_path / "out.gif")
    assert terminal.getvalue().count("%") > 1 and terminal.rows[0].endswith("out.gif: 100%")


@pytest.mark.parametrize(
    ("text", "options", "limit"),
    [
        ("print('started')", ["--seconds", 601], "at most 600 seconds"),
        ("print('started')", ["--fast", "--seconds", 700], "at most 600 seconds"),
        ("while True: time.sleep(1)", ["--fast"], "at most 600 seconds"),
    ],
)
def test_a_gif_past_the_limit_is_refused(text, options, limit, sketches, tmp_path):
    result = sketches.run(text, *options, "--gif", tmp_path / "out.gif", status=2)
    assert result.printed == [] and len(result.notes) == 1 and limit in result.notes[0]
    assert not (tmp_path / "out.gif").exists()


@pytest.mark.parametrize("ending", ["", "while True: time.sleep(1)"])
def test_the_advice_on_a_large_gif_works_when_it_is_followed(
    ending, sketches, tmp_path, monkeypatch
):
    monkeypatch.setattr("is31fl32xx_tools.pictures._recorder._MOST_OUTPUT_SECONDS", 50_000)
    text = "import busio\nfor bus in range(40): IS31FL3236A(busio.I2C(bus, 0)); time.sleep(0.1)\n"
    options = ("--fast", "--gif", tmp_path / "out.gif", "--seconds")
    (note,) = sketches.run(text + ending, *options, 500, head=IMPORTS, status=2).notes
    assert "1,440 outputs" in note and "Give --seconds 34 or less" in note
    assert sketches.run(text + ending, *options, 34, head=IMPORTS).notes == []


def _lit(image):
    """The middle and the size of each lit shape, and its colour."""
    shapes, seen = [], set()
    for start in itertools.product(range(image.width), range(30, image.height)):
        if start not in seen and max(image.getpixel(start)) > 200:
            shape = [start]
            seen.add(start)
            for x, y in shape:
                for near in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)):
                    if near not in seen and max(image.getpixel(near)) > 200:
                        seen.add(near)
                        shape.append(near)
            xs, ys = zip(*shape)
            middle = (min(xs) + max(xs)) // 2, (min(ys) + max(ys)) // 2
            size = max(xs) - min(xs), max(ys) - min(ys)
            shapes.append(SimpleNamespace(at=middle, size=size, color=image.getpixel(middle)))
    return shapes


@pytest.fixture
def last_shapes(sketches, tmp_path):
    def run(text, *options):
        sketches.run(text, "--fast", "--gif", tmp_path / "out.gif", *options, head=IMPORTS)
        return _lit(_frames(tmp_path / "out.gif")[-1][0])

    return run


def test_a_ring_runs_clockwise_from_the_top(last_shapes):
    text = "IS31FL3236A(board.I2C(), pixel_order='RGB')[::3] = [0xFF0000, 0xFF00, 0xFF, 0xFFFFFF]"
    left, top, bottom, right = last_shapes(text, "--layout", "ring")
    top, bottom = sorted((top, bottom), key=lambda shape: shape.at[1])
    assert [shape.color.index(255) for shape in (top, right, bottom)] == [0, 1, 2]
    assert left.color == (255, 255, 255) and left.at[1] == pytest.approx(right.at[1], abs=1)
    assert right.at[0] - left.at[0] == pytest.approx(bottom.at[1] - top.at[1], abs=2)


@pytest.mark.parametrize("each", [7, 8])
def test_seven_segments_make_digits(each, last_shapes):
    text = f"""
        leds = IS31FL3236A(board.I2C(), mapping=range({2 * each}))
        leds[0:3] = leds[{each + 6}] = 255  # A 7, and a minus sign.
        """
    top, upper, lower, minus = last_shapes(text, "--layout", "seven-segment")
    assert [shape.size[0] > shape.size[1] for shape in (top, upper, lower, minus)] == [1, 0, 0, 1]
    assert top.at[0] < upper.at[0] == lower.at[0] < minus.at[0]
    assert top.at[1] < upper.at[1] < minus.at[1] < lower.at[1]


@pytest.mark.parametrize(("each", "n", "dots"), [(8, 34, 2), (8, 36, 2), (7, 30, 2), (7, 29, 1)])
def test_pixels_after_the_last_digit_are_a_colon(each, n, dots, last_shapes):
    text = f"""
        leds = IS31FL3236A(board.I2C(), n={n})
        leds[{each + 6}] = leds[{2 * each + 6}] = leds[{4 * each}:{4 * each + dots}] = 255
        """
    left, *colon, right = sorted(last_shapes(text, "--layout", "seven-segment"), key=lambda s: s.at)
    assert len(colon) == dots and left.at[1] == right.at[1] and colon[0].at[1] < left.at[1]
    for dot in colon:
        assert dot.size[0] == pytest.approx(dot.size[1], abs=1) and dot.size[0] < left.size[0] / 2
        assert left.at[0] + left.size[0] / 2 < dot.at[0] < right.at[0] - right.size[0] / 2


@pytest.mark.parametrize(
    "wiring",
    [
        "[range(n, n + 7) for n in (0, 7, 14, 21)], colon=(28, 29)",
        "(iter(range(n, n + 8)) for n in (0, 8, 18, 26)), colon=iter((16, 17))",
        "digits=[range(n, n - 8, -1) for n in (-1, -9, -17, -25)], colon=[1, 0]",
    ],
)
def test_the_digits_of_a_sevensegment_are_drawn_however_they_are_wired(wiring, last_shapes):
    def places(wiring, *options):
        text = f"""
            from adafruit_is31fl32xx.seven_segment import SevenSegment
            leds = IS31FL3236A(board.I2C())
            for color in (9, 255):
                SevenSegment(leds, {wiring}, color=color).print("12:34")
            """
        return sorted(shape.at for shape in last_shapes(text, *options))

    in_order = places("[range(n, n + 8) for n in (0, 8, 16, 24)], colon=(32, 33)")
    assert places(wiring) == in_order and len(in_order) == 2 + 5 + 2 + 5 + 4
    assert places(wiring, "--layout", "seven-segment") == in_order


def test_the_layout_draws_a_sevensegment_that_lies_on_a_sketch_s_own_wrapper(last_shapes):
    def places(strip):
        text = f"""
            from adafruit_is31fl32xx.seven_segment import SevenSegment
            leds = IS31FL3236A(board.I2C(), n=16)
            class Wrapper:
                auto_write = True
                def __len__(self): return len(leds)
                def __setitem__(self, index, value): leds[index] = value
                def show(self): leds.show()
            SevenSegment({strip}, [range(8), range(8, 16)], color=255).print(17)
            """
        return sorted(shape.at for shape in last_shapes(text, "--layout", "seven-segment"))

    assert places("Wrapper()") == places("leds") and len(places("leds")) == 2 + 3


GADGET = """
from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.seven_segment import SevenSegment
first, second = IS31FL3236A(board.I2C()), IS31FL3236A(board.I2C(), 0x3F)
def digits(leds, starts, **options):
    return SevenSegment(leds, [range(n, n + 8) for n in starts], color=255, **options)
"""
TWO_DISPLAYS = """
digits(first, (0, 8, 16, 24), colon=(32, 33)).print("12:58")
digits(second, (12, 20, 28)).print(-4.7)
BarGraph(second, range(8), color=255).value = 0.5
"""
TWO_DISPLAYS_DRAWN = """\
IS31FL3236A 0x3c     █  ████    ████  ████
                     █     █  ● █     █  █
                     █  ████    ████  ████
                     █  █     ●    █  █  █
                     █  ████    ████  ████
                  ○ ○
IS31FL3236A 0x3f        █  █  ████
                        █  █     █
                  ████  ████     █
                           █     █
                           █●    █
                  ● ● ● ● ○ ○ ○ ○ ○ ○ ○ ○
"""


def test_a_terminal_draws_each_display_as_digits_and_the_rest_as_dots(sketches, screen):
    path = sketches.write(GADGET + TWO_DISPLAYS, IMPORTS)
    plain = "\n".join(row.rstrip() for row in screen("run", path, no_color="1").rows)
    assert plain == TWO_DISPLAYS_DRAWN
    in_color = screen("run", path)
    assert "\n".join(row.rstrip() for row in in_color.rows) == plain
    assert "\x1b[38;2;{};{};{}m█".format(*terminal_color((1,))) in in_color.getvalue()


def test_digits_wrap_in_a_narrow_window(sketches, screen):
    path = sketches.write(GADGET + TWO_DISPLAYS, IMPORTS)
    for columns in sample(range(2, 50), 12):
        rows = screen("run", path, columns=columns, rows=99, no_color="1").rows
        assert max(map(len, rows)) < columns
        assert columns < 6 or "".join(rows).count("█") == TWO_DISPLAYS_DRAWN.count("█")


def test_outputs_of_no_pixel_follow_a_bar_beside_a_display_too(sketches, screen):
    text = GADGET + "digits(Chain([second], mapping=range(34)), (0, 8, 16, 24))"
    assert screen("run", sketches.write(text, IMPORTS), no_color="1").rows[-2].split() == list(
        "○○|○○"
    )


def test_a_pipe_gets_a_display_s_levels(sketches):
    result = sketches.run(GADGET + "digits(first, (2,)).print(1)", head=IMPORTS)
    assert _last_picture(result)["IS31FL3236A 0x3c"] == "0 0 0 255 255" + " 0" * 31


@pytest.mark.parametrize(
    "text",
    [
        "digits(second, (0, 8)).print(10)\nChain([first, second])",
        "Chain([first, second])\ndigits(second, (0, 8)).print(10)",
        "digits(second, (0, 8)).print(10)\nChain([first, second], mapping=[0, 70])",
        "digits(Chain([first, second]), (32, 40)).print(10)",
        "digits(first, (0, 8)).print(10)\ndigits(first, (8,))",
        "digits(first, (8,))\ndigits(first, (0, 8)).print(10)",
    ],
)
def test_a_display_is_drawn_once_whatever_else_is_built_on_its_chips(text, sketches, screen):
    drawn = "\n".join(screen("run", sketches.write(GADGET + text, IMPORTS), no_color="1").rows)
    assert re.findall("█.*█", drawn) == ["█  ████"] + ["█  █  █"] * 3 + ["█  ████"]
    assert drawn.count("○") == 72 - 16


def test_a_new_display_is_drawn_before_any_light_changes(sketches, screen):
    text = """
import sys
first.fill(255)
while "●" not in sys.stdout.getvalue(): time.sleep(0.01)
digits(first, (0,))
while "█" not in sys.stdout.getvalue(): time.sleep(0.01)
print("seen")
"""
    assert screen("run", sketches.write(GADGET + text, IMPORTS), "--seconds", 9).rows[0] == "seen"


@pytest.mark.parametrize("options", [(), ("--layout", "seven-segment")])
def test_a_gif_draws_a_meter_beside_a_display_as_dots(options, last_shapes):
    text = GADGET + "digits(first, (0,)).print(1)\nBarGraph(second, range(8), color=255).value = 1"
    shapes = last_shapes(text, *options)
    dots = [shape for shape in shapes if abs(shape.size[0] - shape.size[1]) <= 1]
    assert (len(shapes), len(dots)) == (10, 8) and len({dot.at[1] for dot in dots}) == 1


def test_a_piglow_has_its_colours_from_the_rim_to_the_middle(last_shapes):
    head = "from adafruit_is31fl32xx.piglow import PiGlow\nglow = PiGlow(board.I2C())\n"
    spreads = []
    for color, bright in (("red", [0]), ("green", [1]), ("blue", [2]), ("white", [0, 1, 2])):
        shapes = last_shapes(head + f"glow.ring({color!r}, 255)")
        assert [[k for k in range(3) if s.color[k] > 200] for s in shapes] == [bright] * 3
        spreads.append(math.dist(shapes[0].at, shapes[1].at))
    assert spreads == sorted(spreads, reverse=True)


@pytest.mark.parametrize(
    ("module", "call", "bar"),
    [
        ("display_o_tron", "DisplayOTron3000(board.I2C())", 4),
        ("display_o_tron", "DisplayOTron3000(board.I2C(), pixel_order='RBG')", 4),
        ("display_o_tron", "DisplayOTronHAT(board.I2C())", 0),
        ("gfx_hat", "GFXHAT(board.I2C())", 0),
    ],
)
def test_a_backlight_has_its_zones_from_left_to_right(module, call, bar, last_shapes):
    text = f"from adafruit_is31fl32xx.{module} import *\nleds = {call}\n"
    text += "leds[:3] = [0xFF0000, 0x00FF00, 0x0000FF]\n" + "leds.bar[:4] = 255" * bool(bar)
    shapes = last_shapes(text)
    zones = [shape.color for shape in shapes if shape.size[1] > 50]
    assert [color.index(max(color)) for color in zones] == [0, 1, 2]
    assert [min(shape.color) > 240 for shape in shapes if shape.size[1] < 20] == [True] * bar
