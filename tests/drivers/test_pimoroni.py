# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Pimoroni's boards, against the maker's own libraries on the simulator."""

import colorsys
import importlib
import re
import sys
from unittest.mock import MagicMock

import pytest
import sn3218
from animations import ANIMATIONS, ListStrip, animate
from project import ROOT

from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.display_o_tron import DisplayOTron3000, DisplayOTronHAT
from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.gamma import GAMMA_PIMORONI
from adafruit_is31fl32xx.gfx_hat import GFXHAT
from adafruit_is31fl32xx.piglow import PiGlow
from adafruit_is31fl32xx.sn3218 import SN3218
from is31fl32xx_tools.sim import SimulatedI2C, SMBus

BOARDS = pytest.mark.parametrize("kind", [PiGlow, DisplayOTron3000, DisplayOTronHAT, GFXHAT])
COLORS = [(255, 255, 255), (250, 0, 0), (0, 200, 0), (0, 0, 130), (1, 90, 240), (231, 222, 213)]


def _duties(chip):
    return [round(256 * light) for light in chip.outputs]


def _board(kind, **options):
    bus = SimulatedI2C()
    return bus.attach("SN3218"), kind(bus, **options)


@pytest.fixture
def maker(monkeypatch):
    """Import one of the maker's modules afresh, over a simulated chip."""

    def load(name):
        bus = SimulatedI2C()
        chip = bus.attach("SN3218")
        # The libraries expect the sn3218 module to be one chip, as it was before version 3.
        one_chip = sn3218.SN3218(i2c_dev=SMBus(bus))
        if name == "sn3218":
            one_chip.enable()
            return chip, one_chip
        monkeypatch.setitem(sys.modules, "sn3218", one_chip)
        monkeypatch.setitem(sys.modules, "cap1xxx", MagicMock())  # The touch pads' chip.
        monkeypatch.delitem(sys.modules, name, raising=False)
        module = importlib.import_module(name)
        module.clear_on_exit = False
        return chip, module

    return load


def _agree(ours, theirs):
    assert _duties(ours) == pytest.approx(_duties(theirs), abs=1) and any(theirs.outputs)


def test_the_curve_is_the_maker_s():
    assert list(GAMMA_PIMORONI) == sn3218.SN3218(i2c_dev=MagicMock()).default_gamma_table
    assert [GAMMA_PIMORONI[level] for level in (0, 1, 64, 128, 200, 255)] == [0, 1, 3, 15, 75, 249]


def test_piglow(maker):
    (theirs, piglow), (ours, glow) = maker("piglow"), _board(PiGlow)

    def agree():
        piglow.show()
        assert _duties(ours) == _duties(theirs)

    for index in range(18):
        glow[index] = 170 + 5 * index
        piglow.set(index, 170 + 5 * index)
        agree()
    assert _duties(ours)[:7] == [144, 161, 180, 200, 60, 54, 39]
    for number in range(4):
        for board in (glow, piglow):
            board.arm(number, 200 + 10 * number)
        agree()
    for ring, color in enumerate(("red", "orange", "yellow", "green", "blue", "white")):
        for board in (glow, piglow):
            board.ring(ring, 250 - 9 * ring)
        agree()
        glow.ring(color, 100 + 20 * ring)
        piglow.colour(color, 100 + 20 * ring)
        agree()


def _porting_table():
    """Each library's rows in the manual, as the code on each side. The first row starts it."""
    page = (ROOT / "docs" / "neopixel.rst").read_text("utf-8")
    table = page[page.index("Pimoroni's libraries") :].split("=\n")[2]
    libraries = []
    for row in re.findall(r"^``.*", table, re.M):
        before, (now,) = (re.findall("``(.*?)``", cell) for cell in re.split("  +", row))
        if now.startswith("leds = "):
            libraries.append([])
        libraries[-1].append((before, now))
    return {rows[0][0][0]: rows for rows in libraries}


def _port(start):
    """A chip, and the names that the table's right side uses once it has made its driver."""
    bus = SimulatedI2C()
    chip = bus.attach("SN3218")
    kinds = PiGlow, DisplayOTron3000, GFXHAT, SN3218, BarGraph
    names = {kind.__name__: kind for kind in kinds}
    names.update(i2c=bus, GAMMA_PIMORONI=GAMMA_PIMORONI, colorsys=colorsys)
    exec(start, names)
    return chip, names


MAKER_S_MODULES = {
    "import piglow": "piglow",
    "from dot3k import backlight": "dot3k.backlight",
    "from gfxhat import backlight": "gfxhat.backlight",
    "import sn3218": "sn3218",
}
BOEEERB = "glow = PiGlow()"


@pytest.mark.parametrize("start", MAKER_S_MODULES)
def test_the_manual_s_table_gives_the_same_light_as_each_library(start, maker):
    assert set(_porting_table()) == {*MAKER_S_MODULES, BOEEERB}
    (_, construct), *rows = _porting_table()[start]
    for choice in (0, -1):  # A row may offer two calls.
        ours, names = _port(construct)
        theirs, module = maker(MAKER_S_MODULES[start])
        for number, (before, now) in enumerate(rows):
            v, earlier = 255 - 11 * number, _duties(theirs)
            names.update(v=v, r=v, g=v - 40, b=v - 80, h=0.1, levels=list(range(238, 256)))
            exec(before[choice], {**names, start.split()[-1]: module})
            getattr(module, "show", lambda: None)()
            exec(now, names)
            assert _duties(ours) == pytest.approx(_duties(theirs), abs=1), now
            assert _duties(theirs) != earlier, before


def test_the_manual_s_rows_for_boeeerb_s_library():
    """It is not on PyPI. These are the outputs that its source writes, with no curve."""
    outputs = {"glow.led(1, v)": [6], "glow.colour(1, v)": [9, 10, 12]}
    (_, construct), *rows = _porting_table()[BOEEERB]
    assert [before for (before,), _ in rows] == list(outputs)
    for (before,), now in rows:
        chip, names = _port(construct)
        exec(now, {**names, "v": 100})
        assert _duties(chip) == [100 * (k in outputs[before]) for k in range(18)]


def test_bad_arms_and_rings_change_nothing():
    chip, glow = _board(PiGlow)
    for call, where, level, word in (
        *((glow.arm, number, 9, "1, 2 or 3") for number in (4, -1, 1.5, "1", None)),
        *((glow.ring, color, 9, "orange") for color in (6, -1, "pink", 1.0, None)),
        (glow.arm, 1, 256, "0 to 255"),
        (glow.ring, "red", (1, 2, 3), "0 to 255"),
    ):
        with pytest.raises(ValueError, match=word):
            call(where, level)
    assert not any(glow) and not chip.history


@pytest.mark.parametrize("order", ["RGB", "RBG"])
def test_display_o_tron_3000(order, maker):
    theirs, backlight = maker("dot3k.backlight")
    ours, board = _board(DisplayOTron3000, pixel_order=order)
    if order == "RBG":
        backlight.use_rbg()
    zones = (backlight.left_rgb, backlight.mid_rgb, backlight.right_rgb)
    for color in COLORS:
        for zone, set_zone in enumerate(zones):
            board[zone] = color
            set_zone(*color)
            _agree(ours, theirs)
    for index in range(9):
        board.bar[index] = 255 - 7 * index
        backlight.set_bar(index, 255 - 7 * index)
        _agree(ours, theirs)
    board.fill(0xFFFFFF)
    assert _duties(ours)[:10] == [178, 156, 249] * 3 + [10] and len(board.bar) == 9


@pytest.mark.parametrize(
    ("kind", "name", "setter", "red"),
    [
        (DisplayOTronHAT, "dothat.backlight", "single_rgb", {2: 178}),
        (GFXHAT, "gfxhat.backlight", "set_pixel", {8: 249}),
    ],
)
def test_the_hats(kind, name, setter, red, maker):
    (theirs, backlight), (ours, board) = maker(name), _board(kind)
    board[0] = (255, 0, 0)
    assert {output: duty for output, duty in enumerate(_duties(ours)) if duty} == red
    for color in COLORS:
        for zone in range(6):
            board[zone] = color
            getattr(backlight, setter)(zone, *color)
            getattr(backlight, "show", lambda: None)()
            _agree(ours, theirs)


@BOARDS
def test_the_usual_options_override_the_defaults(kind):
    chip, board = _board(kind, gamma=None, color_balance=None, brightness=0.5, auto_write=False)
    with board:
        board.fill(200 if kind is PiGlow else 0xC8C8C8)
        if kind is DisplayOTron3000:
            board.bar.fill(240)
        assert not any(chip.outputs)
        board.show()
        assert _duties(chip) == [100] * 9 + [10 if kind is DisplayOTron3000 else 100] * 9
    assert not any(chip.outputs)


def test_a_gamma_for_each_colour_leaves_the_bar_its_curve():
    chip, board = _board(DisplayOTron3000, gamma=(2, 2, 2))
    board.bar[0] = 200
    assert _duties(chip)[9] == 3


@BOARDS
def test_a_chain_and_a_fader_work_on_a_board(kind):
    chip, board = _board(kind)
    fader = Fader(board)
    fader.fade(slice(None), 255, 1)  # That is a level, or blue.
    for now, duty in ((0, 0), (500, 15), (1000, 249)):
        fader.update(now)
        assert max(_duties(chip)) == duty
    Chain([board]).fill(9)
    assert _duties(chip) == [9] * 18


@BOARDS
@pytest.mark.parametrize("animation", ANIMATIONS, ids=lambda kind: kind.__name__)
def test_animations_play_on_a_board(kind, animation, monkeypatch):
    chip, board = _board(kind, **({"pixel_order": "W"} if kind is PiGlow else {}))
    try:
        list(animate(animation, ListStrip([(0, 0, 0)] * len(board)), False, monkeypatch))
    except (IndexError, ZeroDivisionError):
        assert len(board) < 16  # Some animations need more pixels, on any strip.
        return
    list(animate(animation, board, False, monkeypatch))
    assert chip.history
