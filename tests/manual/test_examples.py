# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Each example, unchanged: the light at each of its sleeps, and the bytes in between."""

import itertools
import re
import time
from contextlib import suppress
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from datasheets import ALL, GAMMA_64
from project import ROOT
from rig import each, sample
from sketches import Sketches

from is31fl32xx_tools.pictures import Scene
from is31fl32xx_tools.runner._board import VirtualBoard
from is31fl32xx_tools.runner._sketch import Sketch
from is31fl32xx_tools.stand_ins import SimulatedClock

EXAMPLES = sorted((ROOT / "examples").glob("*.py"))


class Enough(BaseException):
    pass


@pytest.fixture
def play():
    """Run an example up to its ``count``-th sleep, with no waiting."""

    def run(topic, count, prepare=lambda chip: None):
        result = SimpleNamespace(chips=[], lights=[], costs=[])
        traffic = []
        clock = SimulatedClock()

        def sleep(seconds):
            clock.sleep(seconds)
            if seconds < 0.005:  # The driver's own wait, inside a diagnosis.
                return
            result.lights.append([x / c.full_scale for c in result.chips for x in c.outputs])
            result.costs.append((len(traffic), sum(t.size for t in traffic)))
            traffic.clear()
            if len(result.lights) == count:
                raise Enough

        def attach(chip):
            result.chips.append(chip)
            prepare(chip)

        sketch = Sketch(ROOT / "examples" / f"is31fl32xx_{topic}.py")
        board = VirtualBoard(
            sketch, Scene(), clock, on_transaction=lambda t, _: traffic.append(t), on_chip=attach
        )
        with board.installed(), patch.object(time, "sleep", sleep), suppress(Enough):
            board.play()
        result.levels = [[round(255 * x) for x in light] for light in result.lights]
        return result

    return run


@pytest.mark.parametrize("example", sample(EXAMPLES, 5), ids=lambda path: path.stem)
def test_each_example_lights_something_under_the_command(example, command):
    result = command("run", example, "--fast", "--seconds", 7 if "self" in example.stem else 1.2)
    assert (result.returncode, result.stderr) == (0, "")
    lights = [line.split(": ")[1] for line in result.stdout.splitlines() if " 0x" in line]
    assert any(light.strip("#0 |") for light in lights)


def test_simpletest(play):
    run = play("simpletest", 36)
    assert run.levels == [[255 * (k == n) for k in range(36)] for n in range(36)]
    assert max(size for _, size in run.costs[1:]) <= 2 * 6


def test_rainbow(play):
    run = play("rainbow", 64)
    assert run.levels[0][:3] == [255, 0, 0] and run.levels[0][12:15] == [0, 255, 0]
    assert all(sum(frame[k : k + 3]) >= 252 for frame in run.levels for k in range(0, 36, 3))
    assert max(size for _, size in run.costs[1:]) == 39 and (1, 39) in run.costs
    assert run.chips[0].frequency == 22000


def test_breathing(play):
    run = play("breathing", 126)
    rise = [frame[0] for frame in run.levels[:64]]
    assert rise == pytest.approx(GAMMA_64, abs=2) and (rise[0], rise[-1]) == (0, 255)
    assert set(run.costs[1:]) == {(2, 23)} and all(len(set(frame)) == 1 for frame in run.levels)


def test_fade_16bit(play):
    run = play("fade_16bit", 201)
    rise = [round(light[11] * 65535) for light in run.lights]
    assert rise == [int(65535 * (1 - (200 - n) / 200) ** 2.2) for n in range(201)]
    assert max(run.costs[1:]) == (2, 29)


def test_diagnosis(play, capsys):
    def break_two(chip):
        chip.open_leds, chip.shorted_leds = {2}, {23}

    chip = play("diagnosis", 1, break_two).chips[0]
    assert capsys.readouterr().out == "OUT3 is open\nOUT24 is shorted\n"
    assert [k for k, light in enumerate(chip.outputs) if not light] == [2, 23]


def test_white_balance(play):
    run = play("white_balance", 2)
    assert run.levels == [[255] * 18]
    assert run.chips[0].outputs == pytest.approx([n / 24 * 255 / 256 for n in (24, 18, 14)] * 6)


def test_thermal_emi(play, capsys):
    run = play("thermal_emi", 1, lambda chip: setattr(chip, "temperature", 110))
    assert "Too hot" in capsys.readouterr().out and run.lights[0] == pytest.approx([0.55] * 24)
    assert (run.chips[0].registers[0x70], run.chips[0].registers[0x78]) == (0xAA, 0x15)


def test_micropython(play):
    run = play("micropython", 13)
    assert run.levels[-1] == [0, 255, 0] + [255, 0, 0] * 11 and not run.chips[0].sdb


def test_chain(play):
    run = play("chain", 2)
    assert all(sum(run.levels[1][k : k + 3]) >= 252 for k in range(0, 96, 3))


def test_current_limit(play):
    totals = [sum(light) * 255 / 256 * 76.05 / 3.3 for light in play("current_limit", 12).lights]
    assert totals[:5] == pytest.approx([68.87 * n for n in range(1, 6)], abs=0.1)
    assert all(396 < total <= 400 for total in totals[5:])


def test_multiplexer_matrix(play):
    levels = play("multiplexer_matrix", 1).levels[0]
    assert levels[:6] == [255, 64, 0, 0, 0, 64] and levels[-3:] == [255, 64, 0]


def test_piglow(play):
    lit = [{k for k, level in enumerate(frame) if level} for frame in play("piglow", 9).levels]
    rings = [after - before for before, after in zip([set(), *lit], lit[:6])]
    assert rings == [{6, 17, 0}, {7, 16, 1}, {8, 15, 2}, {5, 13, 3}, {4, 11, 14}, {9, 10, 12}]
    assert lit[5] - lit[6] == {6, 7, 8, 5, 4, 9} and lit[8] == set()


def test_gfx_hat(play):
    levels = play("gfx_hat", 7).levels[-1]
    assert levels == [0, 0, 249] * 2 + [0, 249, 0] + [0, 0, 249] * 3


def test_basic(play):
    run = play("basic", 2)
    assert run.levels[1] == [0, 0, 26, 255, 91, 0] + [0, 0, 26] * 10 and run.costs[1] == (1, 39)


def test_fade_ring(play):
    run = play("fade_ring", 170)
    peak = next(n for n, frame in enumerate(run.levels) if frame == [255] * 12)
    dark = run.levels.index([0] * 12, peak)
    rise, fall = run.lights[: peak + 1], run.lights[peak : dark + 1]
    for output in range(12):
        assert [light[output] for light in rise] == sorted(light[output] for light in rise)
    starts = [next(n for n, light in enumerate(rise) if light[k]) for k in range(12)]
    assert starts == sorted(set(starts))
    assert max(sum(0 < level < 255 for level in frame) for frame in run.levels[:peak]) >= 4
    assert all(len(set(light)) == 1 for light in fall) and fall == sorted(fall, reverse=True)
    assert len({light[0] for light in fall}) > 30
    assert any(0 < light[0] < 0.5 / 255 for light in fall)  # Eight bits have no such step.


def test_display_o_tron(play):
    levels = play("display_o_tron", 10).levels
    assert levels[0][:9] == [0, 156, 0, 178, 113, 0, 178, 0, 0]  # From right to left.
    assert [frame[9:] for frame in levels] == [[10] * n + [0] * (9 - n) for n in range(10)]


def test_seven_segment(play):
    reds = (16, 21, 25, 0, 3, 8, 13, 22)  # The Clueboard Numeral's a to g, and its point.
    greens = (15, 20, 26, 1, 4, 6, 12, 23)
    blues = (14, 19, 27, 2, 5, 7, 11, 24)
    shapes = (0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F)  # Bit 0 is a.
    run = play("seven_segment", 10)
    assert (run.chips[0].name, run.chips[0].address) == ("IS31FL3235A", 0x3F)
    for shape, frame in zip(shapes, run.levels):
        segments = [(frame[r], frame[g], frame[b]) for r, g, b in zip(reds, greens, blues)]
        assert segments == [(0, 200, 255) if shape >> bit & 1 else (0, 0, 0) for bit in range(8)]
        assert sum(frame) == sum(map(sum, segments))


def test_level_meter(play):
    levels = play("level_meter", 21).levels
    assert levels[0] == [0] * 36
    assert levels[20] == [0, 255, 0] * 7 + [255, 137, 0] * 3 + [255, 0, 0] * 2
    assert list(map(sum, levels)) == sorted(set(map(sum, levels)))


def test_clock(play):
    levels = play("clock", 25).levels  # Simulated time starts at midnight.
    assert all(frame[:32] == ([255] * 6 + [0, 0]) * 4 for frame in levels)
    assert [frame[32:] for frame in levels[2::10]] == [[255, 255, 0, 0], [0] * 4, [255, 255, 0, 0]]


def test_thermometer(play):
    levels = play("thermometer", 100).levels
    digits = [
        [sum(bool(frame[8 * digit + bit]) << bit for bit in range(8)) for digit in range(4)]
        for frame in levels
    ]
    assert digits[3] == [0x76, 0x79, 0x38, 0x38] and digits[8] == [0] * 4  # HELL, and the end.
    assert all(row[:2] == [0, 0x5B] and row[2] & 0x80 for row in digits[9:])  # 2x.x
    lights = [light for light, _ in itertools.groupby(frame[32:35] for frame in levels)]
    red, green, dark = [255, 0, 0], [0, 255, 0], [0, 0, 0]
    assert lights[:7] == [green] + [red, dark] * 3 and lights[-1] == green


def test_tunable_white(play):
    run = play("tunable_white", 101)
    total, step = 40000 / 65535, 1 / 1023
    assert [sum(light) for light in run.lights] == pytest.approx([total] * 101, abs=step)
    cool = [light[1] for light in run.lights]
    assert cool == pytest.approx([total * n / 100 for n in range(101)], abs=step)
    assert len(set(cool)) == 101 and run.chips[0].frequency == 16000


def test_jled(command):
    example = ROOT / "examples" / "is31fl32xx_jled.py"
    result = command("run", example, "--fast", "--seconds", 60)
    assert (result.returncode, result.stderr) == (0, "")
    frames = [
        (float(at), *map(int, levels.split()))
        for at, levels in re.findall(r"([\d.]+)s IS31FL3236A 0x3c: (.*)", result.stdout)
    ][1:]
    _, breath, _, candle = zip(*frames)
    assert min(breath) == 30 and max(breath) > 250 and len(set(breath)) > 50

    def second_led(start, end):
        return [level for at, _, level, _ in frames if start < at % 4 < end]

    assert set(second_led(0.55, 2.45)) == {255} and set(second_led(3.05, 3.95)) == {0}
    assert len(set(second_led(0, 0.5))) > 10 and len(set(second_led(2.5, 3))) > 10
    assert 255 in candle and len(set(candle)) > 5 and min(candle)


def test_rgbw(play):
    run = play("rgbw", 16)
    lit = [{k: level for k, level in enumerate(frame) if level} for frame in run.levels]
    assert lit[0] == {0: 255}
    by_color = ((0, 4, 13, 17), (1, 5, 12, 16), (2, 6, 11, 15), (3, 7, 10, 14))
    assert lit[3::4] == [dict.fromkeys(outputs, 255) for outputs in by_color]
    assert not run.chips[0].sdb and not any(run.chips[0].outputs)


def test_pixelbuf(play):
    run = play("pixelbuf", 3)
    for first, frame in enumerate(run.levels):
        colors = [(127, 50, 0) if k % 3 == first else (0, 0, 20) for k in range(12)]
        assert frame == [level for color in colors for level in color]
    assert run.chips[0].frequency == 22000 and max(size for _, size in run.costs[1:]) <= 39


@pytest.mark.parametrize(
    "example",
    [path for path in EXAMPLES if "\n# i2c = board.STEMMA" in path.read_text("utf-8")],
    ids=lambda path: path.stem,
)
def test_the_line_for_a_pico_gives_the_same_light(example, tmp_path, capsys):
    pattern = r"^i2c = board\.I2C\(\)\n# "
    original = example.read_text("utf-8")
    for_pico = re.sub(pattern, "", original, flags=re.M)
    assert "board.I2C()" not in for_pico
    sketches = Sketches(tmp_path, capsys)
    # A library may read the clock when it is first imported, and that takes simulated time.
    sketches.run(original, "--fast", "--seconds", 0.01, head="")
    before, after = (
        sketches.run(text, "--fast", "--seconds", 0.5, head="").frames
        for text in (original, for_pico)
    )
    assert len(before) > 1 and after == before


def _for_chip(topic, name):
    """An example after the change of import and class that the recipes invite."""
    text = (ROOT / "examples" / f"is31fl32xx_{topic}.py").read_text("utf-8")
    return re.sub(r"is3.fl32\d\da?", name.lower(), re.sub(r"IS3.FL32\d\dA?", name, text))


@each(ALL)
@pytest.mark.parametrize("topic", ["simpletest", "rainbow", "pixelbuf"])
def test_an_example_works_with_any_class(topic, part, tmp_path, capsys):
    text = _for_chip(topic, part.name)
    _, label, light = (
        Sketches(tmp_path, capsys).run(text, "--fast", "--seconds", 0.15, head="").frames[-1]
    )
    assert part.name in label.split() and light.strip("#0 |")


def test_the_white_balance_for_a_chip_with_few_current_steps(tmp_path, capsys):
    text = _for_chip("white_balance", "IS31FL3236A")
    text = re.sub(r"^pixels.set_current_scale.*|^# (?=pixels.color_balance)", "", text, flags=re.M)
    light = Sketches(tmp_path, capsys).run(text, "--fast", head="").frames[-1][2]
    assert light.split() == ["#ffbf99"] * 12


def test_the_white_balance_stays_within_the_current_that_getting_started_advises(play, capsys):
    play("white_balance", 2)
    assert capsys.readouterr().out.startswith("Red: 12.7 mA")
