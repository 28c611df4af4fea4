# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The code and the commands in the docs run, and their tables agree with the code."""

import re
import shlex
import textwrap

import pytest
from conftest import ROOT
from datasheets import ALL

PAGES = [ROOT / "README.rst", *sorted((ROOT / "docs").glob("*.rst"))]


def _blocks(language):
    pattern = rf"^\.\. code-block:: {language}\n\n((?:(?:   .*)?\n)+)"
    return [
        pytest.param(textwrap.dedent(block).strip("\n") + "\n", id=f"{page.stem}-{number}")
        for page in PAGES
        for number, block in enumerate(re.findall(pattern, page.read_text("utf-8"), re.M))
    ]


@pytest.mark.parametrize("code", _blocks("python"))
def test_python_blocks_run_to_their_end(code, tmp_path, command):
    (tmp_path / "block.py").write_text(code + "print('the end')\n")
    result = command("run", tmp_path / "block.py")
    assert result.returncode == 0 and "the end" in result.stdout, result.stderr


@pytest.mark.parametrize("session", _blocks("console"))
def test_console_blocks_print_what_they_show(session, command):
    for step in session.split("$ is31fl32xx ")[1:]:
        line, *shown = step.splitlines()
        arguments = [ROOT / a if a.startswith("examples/") else a for a in shlex.split(line)]
        assert "--sim" in arguments or arguments[0] == "run"
        result = command(*arguments)
        assert result.stderr == ""
        for expected in shown:
            assert re.sub(r"^ *\d+\.\d+s |^\.\.\.$", "", expected) in result.stdout


def test_every_example_is_a_recipe():
    recipes = (ROOT / "docs" / "recipes.rst").read_text("utf-8")
    examples = [path.name for path in (ROOT / "examples").glob("*.py")]
    assert len(examples) >= 10 and [name for name in examples if name not in recipes] == []


def test_every_chip_is_in_the_tables_and_the_reference():
    readme, chips, api = (
        path.read_text("utf-8")
        for path in (PAGES[0], ROOT / "docs/chips.rst", ROOT / "docs/api.rst")
    )
    for part in ALL:
        row = next(
            line for line in readme.splitlines() if re.match(rf"(\w+, )*{part.name}\b", line)
        )
        assert f" {part.outputs} " in row and f"0x{part.address:02X}" in row
        assert re.search(rf"{part.name}\b", chips) and f".{part.name.lower()}\n" in api
