# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Watching a sketch construct its drivers, through their public classes alone."""

from __future__ import annotations

import functools
import importlib
from collections.abc import Callable
from contextlib import ExitStack, suppress
from typing import Any
from unittest.mock import patch

from .._names import driver_class
from ..pictures import Scene
from ..sim import PARTS
from ._buses import Buses
from ._pins import Wire


def watch_drivers(scene: Scene, buses: Buses, patches: ExitStack) -> None:
    """Give each driver a simulated chip and a place in the scene, until ``patches`` is closed."""
    names = {driver_class(name): name for name in PARTS}

    def chip_init(kind: type[Any], construct: Callable[..., None]) -> Callable[..., None]:
        def __init__(chip: Any, i2c: object, address: object = None, **options: Any) -> None:
            # One part's class may subclass another's. The nearest to the driver's own is its part.
            nearest = next(base for base in type(chip).__mro__ if base in names)
            found = buses.attach(names[kind], i2c, address) if kind is nearest else None
            wire = getattr(options.get("shutdown_pin"), "wire", None)
            if found and isinstance(wire, Wire):
                wire.connect(found[0])
            construct(chip, i2c, address, **options)
            if found:
                scene.add_chip(chip, *found)

        return __init__

    def after_init(kind: type[Any], then: Callable[[Any], None]) -> None:
        construct = kind.__init__

        def __init__(pixels: Any, *arguments: Any, **options: Any) -> None:
            construct(pixels, *arguments, **options)
            then(pixels)

        replace(kind, "__init__", __init__)

    def replace(kind: type[Any], name: str, method: Callable[..., Any]) -> None:
        wrapper = functools.wraps(getattr(kind, name))(method)
        patches.enter_context(patch.object(kind, name, wrapper))

    for kind in names:
        replace(kind, "__init__", chip_init(kind, _own_init(kind)))
    chain = importlib.import_module("adafruit_is31fl32xx.chain").Chain
    after_init(chain, lambda pixels: scene.add_chain(pixels, pixels.chips))
    replace(chain, "show", scene.one_frame()(chain.show))
    with suppress(ImportError):  # It needs adafruit_pixelbuf, which is optional.
        pixelbuf = importlib.import_module("adafruit_is31fl32xx.pixelbuf").IS31FL32xxPixelBuf
        after_init(pixelbuf, lambda pixels: scene.add_pixelbuf(pixels, pixels.leds))


def _own_init(kind: type[Any]) -> Callable[..., None]:
    """The class's constructor. An inherited one is found for each driver, which may have mixins."""

    def inherited(chip: Any, *arguments: Any, **options: Any) -> None:
        super(kind, chip).__init__(*arguments, **options)

    construct: Callable[..., None] = vars(kind).get("__init__", inherited)
    return construct
