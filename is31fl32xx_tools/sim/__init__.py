# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Strict models of the chips, on a bus that stands in for ``busio.I2C``.

The models are transcribed from the datasheets and import nothing from the driver. Where a
datasheet is silent they take the unfriendly reading. They run on MicroPython too.
"""

from ._adapters import MachineI2C, MachinePin, SimulatedPin, SMBus
from ._bus import Multiplexer, SimulatedI2C, Transaction
from ._model import DatasheetViolation, Model
from ._parts import PARTS

__all__ = (
    "PARTS",
    "DatasheetViolation",
    "MachineI2C",
    "MachinePin",
    "Model",
    "Multiplexer",
    "SMBus",
    "SimulatedI2C",
    "SimulatedPin",
    "Transaction",
)
