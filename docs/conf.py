# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Sphinx settings. Build with ``sphinx-build -W docs docs/_build``."""

import sys
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from adafruit_is31fl32xx import __version__

project = "adafruit_is31fl32xx"
copyright = "2026 The adafruit_is31fl32xx contributors"
version = release = __version__

extensions = ["sphinx.ext.autodoc"]
default_role = "py:obj"
autodoc_member_order = "bysource"
autodoc_default_options = {
    "members": True,
    "exclude-members": "ADDRESSES",
}  # It would be in decimal.
autodoc_typehints = "none"
add_module_names = False
toc_object_entries = False
exclude_patterns = ["_build"]

html_theme = "sphinx_rtd_theme"
html_static_path = ["_static"]
html_css_files = ["wrap.css"]


def _short_signature(app: Any, what: str, name: str, *rest: Any) -> "tuple[str, None] | None":
    """Every chip takes the same arguments, which the page gives once."""
    is_chip = what == "class" and name.split(".")[1].startswith(("is3", "sn3"))
    return ("(i2c, ...)", None) if is_chip else None


def setup(app: Any) -> None:
    """Sphinx's entry point."""
    app.connect("autodoc-process-signature", _short_signature)
