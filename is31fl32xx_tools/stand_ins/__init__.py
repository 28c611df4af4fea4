# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Stand-ins for a board's modules, and the clock, pins and buses that they share.

They know nothing of sketches or of pictures. ``runner`` puts them in place.
"""

from ._asyncio import Asyncio
from ._buses import Buses
from ._circuitpython import modules as circuitpython_modules
from ._clock import GRACE, Clock, SimulatedClock
from ._lacks import explain, no_device
from ._micropython import extend_python
from ._micropython import modules as micropython_modules
from ._neopixel import stand_in as neopixel_module
from ._patching import set_members
from ._pins import Pins, Wire
from ._sleep import DeepSleep, Sleep
from ._stand_in import Hardware, nothing
from ._ulab import modules as ulab_modules

__all__ = (
    "GRACE",
    "Asyncio",
    "Buses",
    "Clock",
    "DeepSleep",
    "Hardware",
    "Pins",
    "SimulatedClock",
    "Sleep",
    "Wire",
    "circuitpython_modules",
    "explain",
    "extend_python",
    "micropython_modules",
    "neopixel_module",
    "no_device",
    "nothing",
    "set_members",
    "ulab_modules",
)
