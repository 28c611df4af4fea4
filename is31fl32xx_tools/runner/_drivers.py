# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Watching a sketch construct its drivers, through their public classes alone."""

from __future__ import annotations

import functools
import importlib
from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from typing import TYPE_CHECKING, cast
from unittest.mock import patch

from adafruit_is31fl32xx.seven_segment import SevenSegment

from .._names import BOARDS, basic_class, driver_class, has_full_driver
from ..pictures import Scene, in_order, pixels_of
from ..sim import PARTS
from ..stand_ins import Hardware, Wire
from ._idle_settings import watch_assignments
from ._restarts import watch_restarts
from ._slices import watch_slices

if TYPE_CHECKING:
    from adafruit_is31fl32xx.chain import Chain


def watch_drivers(
    scene: Scene, hardware: Hardware, warn: Callable[[str], None], patches: ExitStack
) -> None:
    """Give each driver a simulated chip and a place in the scene, until ``patches`` is closed."""
    basic: dict[type[object], str] = {basic_class(name): name for name in PARTS}
    full = {driver_class(name): name for name in (*filter(has_full_driver, PARTS), *BOARDS)}
    names: dict[type[object], str] = dict([*basic.items(), *full.items()])

    def chip_init(kind: type[object], construct: Callable[..., None]) -> Callable[..., None]:
        def __init__(chip: object, i2c: object, address: object = None, **options: object) -> None:
            # One class may subclass another. The nearest to the driver's own says what it drives.
            name, found = names[kind], None
            if kind is next(base for base in type(chip).__mro__ if base in names):
                found = hardware.buses.attach("SN3218" if name in BOARDS else name, i2c, address)
            wire = getattr(options.get("shutdown_pin"), "wire", None)
            if found and isinstance(wire, Wire):
                wire.connect(found[0])
            construct(chip, i2c, address, **options)
            n = cast("int | None", options.get("n"))
            if found and name in BOARDS:
                scene.add_board(chip, *found, name)
            elif found and kind in basic:
                order = str(options.get("pixel_order") or "W").upper()
                scene.add_chip(chip, *found, in_order(len(found[0].outputs), order, n))
            elif found:
                scene.add_chip(chip, *found, pixels_of(chip, n is not None))

        return __init__

    def after_init(kind: type[object], then: Callable[[object, bool], None]) -> None:
        construct: Callable[..., None] = kind.__init__

        def __init__(pixels: object, *arguments: object, **options: object) -> None:
            construct(pixels, *arguments, **options)
            then(pixels, options.get("n") is not None)

        replace(kind, "__init__", __init__)

    def replace(kind: type[object], name: str, method: Callable[..., None]) -> None:
        wrapper = functools.wraps(getattr(kind, name))(method)
        patches.enter_context(patch.object(kind, name, wrapper))

    for kind in names:
        replace(kind, "__init__", chip_init(kind, _own_init(kind)))
    chain: type[Chain] = importlib.import_module("adafruit_is31fl32xx.chain").Chain
    after_init(chain, scene.add_chain)
    replace(chain, "show", scene.one_frame()(chain.show))
    replace(SevenSegment, "__init__", _digits_init(scene))
    watch_assignments(basic, [*full, chain], warn, patches)
    watch_slices([*names, chain], warn, patches)
    with suppress(ImportError):  # It needs adafruit_pixelbuf, which is optional.
        module = importlib.import_module("adafruit_is31fl32xx.pixelbuf")
        after_init(module.IS31FL32xxPixelBuf, lambda pixels, _: scene.add_pixelbuf(pixels))
    with suppress(ImportError):  # So is adafruit_ticks.
        fader = importlib.import_module("adafruit_is31fl32xx.fade").Fader
        watch_restarts(fader, hardware.clock.seconds, warn, patches)


def _digits_init(scene: Scene) -> Callable[..., None]:
    """The constructor of `SevenSegment`, which also tells the scene where its digits are."""
    construct: Callable[..., None] = SevenSegment.__init__

    def listed(items: object) -> object:  # A generator can be read only once.
        is_nested = isinstance(items, Iterable) and not isinstance(items, str)
        return list(map(listed, cast("Iterable[object]", items))) if is_nested else items

    def __init__(
        display: object, leds: object, digits: object, *, colon: object = (), **options: object
    ) -> None:
        digits, colon = listed(digits), listed(colon)
        construct(display, leds, digits, colon=colon, **options)
        scene.add_digits(leds, cast("list[list[int]]", digits), cast("list[int]", colon))

    return __init__


def _own_init(kind: type[object]) -> Callable[..., None]:
    """The class's constructor. An inherited one is found for each driver, which may have mixins."""

    def inherited(chip: object, *arguments: object, **options: object) -> None:
        following: Callable[..., None] = super(kind, chip).__init__  # type: ignore[misc]
        following(*arguments, **options)

    construct: Callable[..., None] = vars(kind).get("__init__", inherited)
    return construct
