# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The light of simulated chips, drawn in a terminal, as lines of text or as a GIF."""

from ._recorder import Recorder
from ._scene import Scene
from ._terminal import Console, open_console
from ._text import print_strip

__all__ = ("Console", "Recorder", "Scene", "open_console", "print_strip")
