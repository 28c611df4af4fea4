# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Sphinx settings. Build with ``sphinx-build -W docs docs/_build``."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from adafruit_is31fl32xx import __version__

project = "adafruit_is31fl32xx"
copyright = "2026 The adafruit_is31fl32xx contributors"
version = release = __version__

extensions = ["sphinx.ext.autodoc"]
default_role = "py:obj"
autodoc_member_order = "bysource"
autodoc_default_options = {"members": True}
autodoc_typehints = "none"
add_module_names = False
toc_object_entries = False
exclude_patterns = ["_build"]

html_theme = "sphinx_rtd_theme"
html_static_path = ["_static"]
html_css_files = ["tables.css"]
