# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The sdist holds the whole project, and building a bundle leaves a clone clean."""

import re
import shutil
import subprocess
import sys
import tarfile

from project import ROOT, tool
from rig import EVERY_CASE

FOLDERS = ("adafruit_is31fl32xx", "is31fl32xx_tools", "benchmarks", "docs", "examples", "tests")
LITTER = ("docs/_build/index.html", "tests/__pycache__/rig.pyc", "examples/sketch.mpy")


def _run(*command, cwd):
    result = subprocess.run(
        command,
        cwd=cwd,
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
    )
    assert result.returncode == 0, result.stdout[-2000:] + result.stderr[-2000:]
    return result.stdout


def _copy_project(target):
    """Copy the sources and nothing built: setuptools would reuse an old egg-info's file list."""
    built = shutil.ignore_patterns("__pycache__", "_build", "*.mpy", ".*")
    for name in (*FOLDERS, ".ci", ".github"):
        shutil.copytree(ROOT / name, target / name, ignore=built)
    for pattern in ("*.in", "*.json", "*.py", "*.rst", "*.toml", "*.txt", "LICENSE", ".gitignore"):
        for path in ROOT.glob(pattern):
            shutil.copy(path, target)


def _files(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_the_sdist_holds_the_project_and_its_tests_run(tmp_path):
    project = tmp_path / "project"
    _copy_project(project)
    sources = _files(project)
    for name in LITTER:
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).touch()

    build = "from setuptools.build_meta import build_sdist; build_sdist('dist')"
    _run(sys.executable, "-c", build, cwd=project)
    with tarfile.open(next((project / "dist").iterdir())) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(tmp_path / "sdist")
    sdist = next((tmp_path / "sdist").iterdir())
    assert sources - _files(sdist) == set()
    assert _files(sdist).isdisjoint(LITTER)

    # This runs a few tests that need the helpers and the docs. In CI it also collects every test.
    folders = [] if EVERY_CASE else ["tests/also_on_micropython/test_traffic.py", "tests/manual"]
    chosen = "test_traffic or test_every_example_is_a_recipe"
    assert " passed" in _run(
        sys.executable, "-m", "pytest", "-q", "-k", chosen, *folders, cwd=sdist
    )


def test_the_documented_bundle_command_leaves_a_clone_clean(tmp_path):
    manual = (ROOT / "CONTRIBUTING.rst").read_text("utf-8")
    name, *arguments = re.search(r"circuitpython-build-bundles .*", manual)[0].split()
    builder = tool(name)
    git = [tool("git"), "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    _copy_project(tmp_path)
    for command in ("init", "add .", "commit -m x", "remote add origin ."):
        _run(*git, *command.split(), cwd=tmp_path)

    _run(builder, *arguments, cwd=tmp_path)
    assert list((tmp_path / "bundles").glob("*.zip"))
    assert _run(*git, "status", "--porcelain", cwd=tmp_path) == ""
