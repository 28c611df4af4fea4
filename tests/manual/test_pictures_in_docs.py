# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The manual's pictures exist, one command makes them, and the README's shows its own sketch."""

import importlib
import importlib.util
import re
import sys
from types import SimpleNamespace

import pytest
from PIL import Image, ImageSequence
from project import ROOT
from rig import sample

PICTURES = ROOT / "docs" / "pictures"
PAGES = [ROOT / "README.rst", *sorted((ROOT / "docs").glob("*.rst"))]


@pytest.fixture
def make(monkeypatch):
    monkeypatch.syspath_prepend(PICTURES)
    return importlib.import_module("make")


def _named():
    pattern = r"^ *\.\. (?:image|figure):: (\S+)"
    return {
        (page.parent / name).resolve()
        for page in PAGES
        for name in re.findall(pattern, page.read_text("utf-8"), re.M)
    }


def _dots(gif, rows=1):
    """For each frame, the colour in the middle of each dot. Pillow has no say in those."""
    middles = [(29 + 30 * x, 45 + 30 * y) for y in range(rows) for x in range(12)]
    with Image.open(gif) as image:
        frames = [frame.convert("RGB") for frame in ImageSequence.Iterator(image)]
    return [[frame.getpixel(middle) for middle in middles] for frame in frames]


def _levels(gif):
    return [level for frame in _dots(gif) for color in frame for level in color]


def test_the_pages_name_every_picture():
    pictures = {path.resolve() for path in PICTURES.iterdir() if path.suffix in (".gif", ".svg")}
    assert _named() == pictures


def test_the_command_makes_every_picture_that_a_page_names(make, tmp_path, monkeypatch):
    if not importlib.util.find_spec("schemdraw"):  # The tests' requirements leave it out.
        drawings = SimpleNamespace(draw=lambda: b"<svg/>", draw_first_led=lambda: b"<svg/>")
        monkeypatch.setitem(sys.modules, "schematic", drawings)
    skipped = set(make.EXAMPLES) - set(sample(make.EXAMPLES, 3))
    for topic in skipped:
        monkeypatch.delitem(make.EXAMPLES, topic)
    make.main(tmp_path)
    made = {path.name for path in tmp_path.iterdir()} | {f"{topic}.gif" for topic in skipped}
    assert made == {path.name for path in _named()}
    assert b"<svg" in (tmp_path / "schematic.svg").read_bytes()
    for gif in tmp_path.glob("*.gif"):
        with Image.open(gif) as image:
            assert image.n_frames > 1, gif.name


def test_the_readme_s_picture_is_what_its_sketch_draws(make, tmp_path):
    make.record_readme(tmp_path / "readme.gif")
    drawn = _levels(tmp_path / "readme.gif")
    assert len(set(drawn)) > 1
    assert _levels(PICTURES / "readme.gif") == pytest.approx(drawn, abs=4), "Remake the pictures"


def test_the_matrix_s_picture_shows_its_box_and_line():
    dots = _dots(PICTURES / "multiplexer_matrix.gif", rows=8)[0]
    letters = "".join("o" if red > 200 else "#" if blue > 100 else "." for red, _, blue in dots)
    assert re.findall(".{12}", letters) == [
        "o###########",
        "#oo........#",
        "#..o.......#",
        "#...oo.....#",
        "#.....oo...#",
        "#.......o..#",
        "#........oo#",
        "###########o",
    ]
