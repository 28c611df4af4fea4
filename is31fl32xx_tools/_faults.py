# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The faults that ``--open``, ``--short`` and ``--temperature`` give a simulated chip."""

from __future__ import annotations

from argparse import Namespace

from . import _names
from .sim import Model


def inject(model: Model, options: Namespace) -> None:
    """Give a simulated chip the faults that the options ask for."""
    model.open_leds.update(_names.outputs(options.open, model.name))
    model.shorted_leds.update(_names.outputs(options.short, model.name))
    if options.temperature is not None:
        model.temperature = options.temperature
