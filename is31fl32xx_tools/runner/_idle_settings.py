# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A warning for each setting that a sketch assigns on a driver, a bar or a display to no effect."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Collection
from contextlib import ExitStack
from types import FrameType
from unittest.mock import patch

from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.seven_segment import SevenSegment

_FIXED = {  # What only the constructor takes, and its argument there.
    "address": "address",
    "byteorder": "pixel_order",
    "mapping": "mapping",
    "pixel_order": "pixel_order",
    "r_iset": "r_iset",
}
_FULL_ARGUMENTS = ("mapping", "r_iset")
_IN_USE = ("auto_write", "i2c_device", "chips")  # By a basic driver, or by the sketch.
_DIM = "Give it a dimmer color, or set the brightness of its driver."
_OF_NEIGHBOURS: dict[type[object], dict[str, str]] = {  # From the HT16K33's library and gpiozero.
    SevenSegment: {
        "blink_rate": 'To blink, print your text and "" in turn.',
        "brightness": _DIM,
        "colon": 'Put the colon in the text, as in print("12:30").',
        "value": "Use print(value).",
    },
    BarGraph: {
        "brightness": _DIM,
        "lit_count": "Set value to the count divided by the number of pixels.",
        "source": "Set value in your main loop.",
    },
}


def watch_assignments(
    basic: Collection[type[object]],
    full: Collection[type[object]],
    warn: Callable[[str], None],
    patches: ExitStack,
) -> None:
    """Watch bars, displays and the drivers of these classes, until ``patches`` is closed."""
    kinds = (*basic, *full, *_OF_NEIGHBOURS)
    ours = {base for kind in kinds for base in kind.__mro__}
    settings = {
        name
        for kind in full
        for name, member in inspect.getmembers(kind)
        if name.islower() and not (name.startswith("_") or callable(member) or name in _IN_USE)
    }
    settings = settings - set(_FIXED) | set(_FULL_ARGUMENTS)

    def advice(kind: type[object], name: str) -> str | None:
        if kind in _OF_NEIGHBOURS:
            return _OF_NEIGHBOURS[kind].get(name)
        if kind in basic and name in settings and not hasattr(kind, name):
            return f"A basic driver has no {name}, so delete the line or use a full driver."
        if name in _FIXED:
            return f"Give {_FIXED[name]}=... when you make the driver."
        return None

    def watch(kind: type[object]) -> None:
        def __setattr__(driver: object, name: str, value: object) -> None:
            way_out = advice(kind, name)
            is_idle = way_out and name not in vars(driver) and not _is_own(driver, name, ours)
            super(kind, driver).__setattr__(name, value)  # type: ignore[misc]
            if is_idle:
                warn(f"Assigning {name} does nothing. {way_out}")

        patches.enter_context(patch.object(kind, "__setattr__", __setattr__))

    for kind in kinds:
        watch(kind)


def _is_own(driver: object, name: str, ours: set[type[object]]) -> bool:
    """Whether a subclass defines the name, or one of its methods is assigning it."""
    own_classes = [kind for kind in type(driver).__mro__ if kind not in ours]
    frame: FrameType | None = inspect.currentframe()
    while frame and frame.f_code.co_filename == __file__:
        frame = frame.f_back
    names = frame.f_code.co_varnames[: frame.f_code.co_argcount] if frame else ()
    in_method = bool(frame and names and frame.f_locals.get(names[0]) is driver)
    return any(in_method or name in vars(kind) for kind in own_classes)
