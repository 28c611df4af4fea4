# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Watching a sketch construct its drivers, through their public classes alone."""

from __future__ import annotations

import functools
import importlib
from collections.abc import Callable
from contextlib import ExitStack, suppress
from typing import TYPE_CHECKING, TypeVar
from unittest.mock import patch

from .._names import driver_class
from ..pictures import Scene
from ..sim import PARTS
from ._buses import Buses
from ._pins import Wire

if TYPE_CHECKING:
    from adafruit_is31fl32xx._chip import Chip
    from adafruit_is31fl32xx.chain import Chain
    from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf

_T = TypeVar("_T")


def watch_drivers(scene: Scene, buses: Buses, patches: ExitStack) -> None:
    """Give each driver a simulated chip and a place in the scene, until ``patches`` is closed."""
    names = {driver_class(name): name for name in PARTS}

    def chip_init(kind: type[Chip], construct: Callable[..., None]) -> Callable[..., None]:
        def __init__(chip: Chip, i2c: object, address: object = None, **options: object) -> None:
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

    def after_init(kind: type[_T], then: Callable[[_T], None]) -> None:
        construct: Callable[..., None] = kind.__init__

        def __init__(pixels: _T, *arguments: object, **options: object) -> None:
            construct(pixels, *arguments, **options)
            then(pixels)

        replace(kind, "__init__", __init__)

    def replace(kind: type[object], name: str, method: Callable[..., None]) -> None:
        wrapper = functools.wraps(getattr(kind, name))(method)
        patches.enter_context(patch.object(kind, name, wrapper))

    for kind in names:
        replace(kind, "__init__", chip_init(kind, _own_init(kind)))
    chain: type[Chain] = importlib.import_module("adafruit_is31fl32xx.chain").Chain
    after_init(chain, lambda pixels: scene.add_chain(pixels, pixels.chips))
    replace(chain, "show", scene.one_frame()(chain.show))
    with suppress(ImportError):  # It needs adafruit_pixelbuf, which is optional.
        module = importlib.import_module("adafruit_is31fl32xx.pixelbuf")
        pixelbuf: type[IS31FL32xxPixelBuf] = module.IS31FL32xxPixelBuf
        after_init(pixelbuf, lambda pixels: scene.add_pixelbuf(pixels, pixels.leds))


def _own_init(kind: type[Chip]) -> Callable[..., None]:
    """The class's constructor. An inherited one is found for each driver, which may have mixins."""

    def inherited(chip: Chip, *arguments: object, **options: object) -> None:
        following: Callable[..., None] = super(kind, chip).__init__
        following(*arguments, **options)

    construct: Callable[..., None] = vars(kind).get("__init__", inherited)
    return construct
