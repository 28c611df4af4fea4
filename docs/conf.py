# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Sphinx settings. Build with ``sphinx-build -W docs docs/_build``."""

from __future__ import annotations

import re
import sys
from pathlib import Path

from docutils.nodes import Element, document, reference
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.nodes import make_refnode

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import adafruit_is31fl32xx
from adafruit_is31fl32xx._chips.absent_settings import Elsewhere
from adafruit_is31fl32xx._chips.chip import Chip
from adafruit_is31fl32xx._chips.family8 import Chip8
from adafruit_is31fl32xx._chips.family16 import Chip16
from adafruit_is31fl32xx._chips.fields import OFF_ON, Field, Lacking
from adafruit_is31fl32xx._pixels.buffer import PixelBuffer, fact
from adafruit_is31fl32xx._pixels.channels import Channel
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf
from is31fl32xx_tools.sim import Model, Multiplexer

project = "adafruit_is31fl32xx"
copyright = "2026 The adafruit_is31fl32xx contributors"
version = release = adafruit_is31fl32xx.__version__

extensions = ["sphinx.ext.autodoc", "sphinx_copybutton"]
copybutton_prompt_text = "$ "  # Of a command and its output, only the command is copied.
default_role = "py:obj"
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True  # An address stays in hex.
add_module_names = False
python_maximum_signature_line_length = 90
toc_object_entries = False
exclude_patterns = ["_build"]

html_theme = "sphinx_rtd_theme"
html_static_path = ["_static"]
html_css_files = ["wrap.css"]

# Where a docstring's short name, such as `Chain` or `show`, is looked for if it is not nearby.
_SCOPES = ("adafruit_is31fl32xx", "adafruit_is31fl32xx.chain", "adafruit_is31fl32xx.Chip")


def _prepare_classes() -> None:
    """Give autodoc the names and the types that a reader should see."""
    for base in (Chip, Chip8, Chip16, Channel):  # Their own modules are private.
        setattr(adafruit_is31fl32xx, base.__name__, base)
        for name, member in vars(base).items():
            if isinstance(member, Field) and member.choices:  # It has the type of its value.
                base.__annotations__[name] = bool if member.choices is OFF_ON else int
    for base in (PixelBuffer, Chip, Chain, IS31FL32xxPixelBuf):
        for name, member in list(vars(base).items()):
            if isinstance(member, fact):
                setattr(base, name, property(member.fget))
    Chip.__annotations__["auto_write"] = bool  # Autodoc does not find an inherited type.
    Chip8.__annotations__["blanked"] = bool  # Its descriptor is in each chip's class.

    # Autodoc cannot infer these from their assignments.
    Model.__annotations__ = dict(name=str, address=int, connected=bool, registers=bytearray)
    Multiplexer.__annotations__ = dict(connected=bool)


def _skip_lacking(app: Sphinx, what: str, name: str, member: object, *rest: object) -> bool | None:
    """Leave out the settings that a class has only in order to refuse them."""
    return True if isinstance(member, (Lacking, Elsewhere)) else None


def _add_addresses(
    app: Sphinx, what: str, name: str, member: object, options: object, lines: list[str]
) -> None:
    """List a chip's addresses in hex."""
    if what == "class" and "_NAME" in vars(member):
        addresses = ", ".join(f"0x{address:02X}" for address in member.ADDRESSES)
        if len(member.ADDRESSES) == 1:
            sentence = f"``ADDRESSES`` is ``({addresses},)``, because it has no AD pin."
        else:
            sentence = f"``ADDRESSES`` is ``({addresses})``, for AD on GND, SCL, SDA and VCC."
        lines += ["", sentence, ""]


def _link_short_name(
    app: Sphinx, env: BuildEnvironment, node: pending_xref, text: Element
) -> Element | None:
    """Link a name that is documented under another class or module."""
    objects = env.domaindata["py"]["objects"]
    for scope in _SCOPES:
        if entry := objects.get(f"{scope}.{node['reftarget']}"):
            return make_refnode(app.builder, node["refdoc"], entry.docname, entry.node_id, text)
    return None


def _public_tooltips(app: Sphinx, page: document, name: str) -> None:
    """Take the private module out of the name that a link shows under the mouse."""
    for link in page.findall(reference):
        if "reftitle" in link:
            link["reftitle"] = re.sub(r"\._(chips|pixels)\.\w+|\._\w+(?=\.)", "", link["reftitle"])


def setup(app: Sphinx) -> None:
    """Sphinx's entry point."""
    _prepare_classes()
    app.connect("autodoc-skip-member", _skip_lacking)
    app.connect("autodoc-process-docstring", _add_addresses)
    app.connect("missing-reference", _link_short_name)
    app.connect("doctree-resolved", _public_tooltips)
