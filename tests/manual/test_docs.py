# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The code and the commands in the docs run, and their tables agree with the code."""

import inspect
import os
import pydoc
import re
import shlex
import subprocess
import sys
import textwrap

import pytest
from datasheets import ALL, BY_NAME, EVERY_CHIP, WIDE
from project import ROOT, tool
from rainbowio import colorwheel
from rig import Rig, each
from sketches import Sketches

from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.piglow import PiGlow
from adafruit_is31fl32xx.sn3218 import SN3218
from is31fl32xx_tools.sim import SimulatedI2C

PAGES = [ROOT / "README.rst", *sorted((ROOT / "docs").glob("*.rst"))]


def _page(name):
    return (ROOT / "docs" / f"{name}.rst").read_text("utf-8")


def _blocks(language, pages=PAGES):
    pattern = rf"^( *)\.\. code-block:: {language}\n\n((?:(?:\1   .*)?\n)+)"
    return [
        pytest.param(textwrap.dedent(block).strip("\n") + "\n", id=f"{page.stem}-{number}")
        for page in pages
        for number, (_, block) in enumerate(re.findall(pattern, page.read_text("utf-8"), re.M))
    ]


def _row(page, label):
    """The cells that follow ``label`` in a simple table."""
    return re.split(r"  +", re.search(rf"^{re.escape(label)}  +(.*)", page, re.M)[1])


def _numbers(text):
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", text)]


@pytest.mark.parametrize("code", _blocks("python"))
def test_python_blocks_run(code, tmp_path, capsys):
    """A block runs to its end. An endless one must draw something before it is stopped."""
    endless = "while True:" in code
    options = ("--fast", "--seconds", 3) if endless else ("--fast",)
    result = Sketches(tmp_path, capsys).run(code + "print('the end')", *options, head="")
    assert re.search(r" 0x\w\w: .*[1-9a-f]" if endless else "the end", result.out)


@pytest.mark.parametrize("code", _blocks("python", [ROOT / "docs" / "start.rst"])[:2])
def test_each_first_sketch_blinks_out1(code, tmp_path, command):
    (tmp_path / "blink.py").write_text(code, "utf-8")
    result = command("run", tmp_path / "blink.py", "--fast", "--seconds", 3)
    frames = [line.split() for line in re.findall(r" 0x3c: (.*)", result.stdout)]
    assert all(frame[1:] == ["0"] * 35 for frame in frames)
    assert "255 0 255" in " ".join(frame[0] for frame in frames)


@pytest.mark.parametrize("session", _blocks("console"))
def test_console_blocks_print_what_they_show(session, command):
    for step in session.split("$ is31fl32xx ")[1:]:
        line, *shown = step.splitlines()
        arguments = [ROOT / a if a.startswith("examples/") else a for a in shlex.split(line)]
        assert "--sim" in arguments or arguments[0] == "run"
        result = command(*arguments)
        assert result.stderr == ""
        pattern = "".join("(?s:.*)" if x == "..." else re.escape(x + "\n") for x in shown)
        assert re.fullmatch(pattern, result.stdout), result.stdout


def test_the_test_of_a_whole_sketch_passes_on_the_recipe_for_a_button(tmp_path, monkeypatch):
    codes = [block.values[0] for block in _blocks("python")]
    (tmp_path / "button.py").write_text(next(code for code in codes if "button.value" in code))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", os.path.dirname(tool("is31fl32xx")), prepend=os.pathsep)
    names = {}
    exec(next(code for code in codes if "def test_the_button" in code), names)
    names["test_the_button"]()


def test_the_route_over_wi_fi_deletes_python_s_caches_and_nothing_else(tmp_path):
    package = tmp_path / "adafruit_is31fl32xx"
    for folder in (package, package / "basic"):
        (folder / "__pycache__").mkdir(parents=True)
        (folder / "__pycache__" / "chip.pyc").touch()
        (folder / "chip.py").touch()
    code = re.search(r'python -c "(.*)"', _page("start"))[1]
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
    assert sorted(path.name for path in package.rglob("*")) == ["basic", "chip.py", "chip.py"]


@each(ALL)
def test_which_outputs_beside_a_mapping_a_first_frame_turns_off(part):
    rig = Rig(part)
    rig.leds.fill(100)
    rig.start(mapping=[0], reset=False)[0] = 9
    assert rig.pwm() == [9] + [100 * part.wide] * (part.outputs - 1)


@each(WIDE)
def test_the_dip_of_two_opposite_fades(part):
    rig = Rig(part, 16, gamma=2.2)
    rig.leds[0] = 255
    fader = Fader(rig.leds)
    fader.fade(0, 0, 1)
    fader.fade(1, 255, 1)
    for now in (0, 500):
        fader.update(now)
    assert f"dip to {sum(rig.pwm(16)) / 65535:.0%}" in _page("recipes")


def test_the_colorwheel_for_micropython_is_rainbowio_s(micropython):
    block, *_ = _blocks("python", [ROOT / "docs" / "recipes.rst"])
    printed = micropython("-c", block.values[0] + "print([colorwheel(n) for n in range(600)])")
    assert printed.strip() == str([colorwheel(n) for n in range(600)])


def test_every_example_is_a_recipe():
    recipes = _page("recipes") + _page("basic")
    examples = [path.name for path in (ROOT / "examples").glob("*.py")]
    assert examples and [name for name in examples if name not in recipes] == []


def test_every_chip_is_in_the_tables_and_the_reference():
    readme, chips, api = (
        path.read_text("utf-8")
        for path in (PAGES[0], ROOT / "docs/chips.rst", ROOT / "docs/api.rst")
    )
    for part in EVERY_CHIP:
        row = next(
            line for line in readme.splitlines() if re.match(rf"(\w+, )*{part.name}\b", line)
        )
        assert f" {part.outputs} " in row and f"0x{part.address:02X}" in row
        assert re.search(rf"{part.name}\b", chips) and row.endswith("basic")
        assert (f".{part.name.lower()}\n" in api) == ("full" in row) == (part in ALL)


def test_the_table_of_addresses():
    wiring = _page("wiring")
    for step, pin in enumerate(("GND", "SCL", "SDA", "VCC")):
        for chips, address in zip(_row(wiring, "AD goes to"), _row(wiring, pin)):
            for part in EVERY_CHIP:
                if part.name[6:10] in chips.split(", "):
                    assert int(address, 16) == part.basic.ADDRESSES[step]


@pytest.mark.parametrize("kilohms", (2, 3.3, 6.8, 15))
def test_the_table_of_currents(kilohms):
    wiring = _page("wiring")
    cells = dict(zip(_row(wiring, "Resistor"), _row(wiring, f"{kilohms} kΩ")))
    for part in ALL:
        shown = _numbers(cells.get(part.name, cells["Other chips"]))[-1]
        assert shown == round(part.at_2k * 2 / kilohms)


def test_the_worked_example_of_heat():
    wiring = _page("wiring")
    thermal_resistance = _numbers(_row(wiring, "IS31FL3236A")[0])[0]
    own = 5 * 0.009

    def figure(label, column):
        return (_numbers(_row(wiring, label)[column]) or [0])[0]

    for column in range(3):
        amps = figure("Current of each output", column) / 1000
        total = own
        for count, forward, resistor, heat in (
            (12, 2, "Series resistor for red", "Heat of the 12 red outputs"),
            (24, 3, "Series resistor for green and blue", "Heat of the 24 other outputs"),
        ):
            volts = 5 - forward - figure(resistor, column) * amps
            assert volts >= 0.8
            assert figure(heat, column) == round(count * volts * amps, 2)
            total += count * volts * amps
        assert figure(f"Total, with the chip's own {own:.3f} W", column) == round(total, 2)
        assert figure("Junction temperature", column) == round(25 + total * thermal_resistance)

    # A column that passes the chip's operating range says so.
    for column, head in enumerate(_row(wiring, "Current of each output")):
        assert (figure("Junction temperature", column) > 85) == ("too hot" in head)


def test_the_sums_written_out_on_the_wiring_page():
    page = _page("wiring").replace("\N{MULTIPLICATION SIGN}", "*")
    sums = re.findall(r"([\d(][\d.()+*/ -]+) = (\d+(?:\.(\d+))?) ", page)
    assert sums
    for expression, result, decimals in sums:
        assert round(eval(expression), len(decimals)) == float(result), expression


def test_the_warning_at_the_schematic_has_the_3216_s_current():
    bus = SimulatedI2C()
    chip = bus.attach("IS31FL3216A")
    BY_NAME["IS31FL3216A"].basic(bus)[0] = 255
    opening = _page("wiring").split(".. image::")[0]
    assert f"3216 for {chip.milliamps(6800) / chip.full_scale:.0f} mA" in opening


@pytest.mark.parametrize("kind", [*(p.driver for p in ALL), *(p.basic for p in EVERY_CHIP), PiGlow])
def test_help_explains_each_argument_of_the_constructor(kind):
    text = pydoc.plaintext.document(kind)
    arguments = inspect.signature(SN3218 if kind is PiGlow else kind).parameters
    assert [name for name in arguments if f":param {name}:" not in text] == []
    assert "auto_write = False" not in text
