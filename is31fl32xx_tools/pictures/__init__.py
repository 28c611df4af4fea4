# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The light of simulated chips, drawn in a terminal, as lines of text or as a GIF."""

from ._figures import LAYOUTS, Arrangement
from ._recorder import Recorder
from ._scene import Scene
from ._terminal import Console, open_console
from ._text import print_strip
from ._wiring import in_order, pixels_of

__all__ = (
    "LAYOUTS",
    "Arrangement",
    "Console",
    "Recorder",
    "Scene",
    "in_order",
    "open_console",
    "pixels_of",
    "print_strip",
)
