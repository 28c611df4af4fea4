# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A warning for ``pixels[:3] = (255, 0, 0)``, which gives each of three pixels one number."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from numbers import Integral
from typing import TYPE_CHECKING
from unittest.mock import patch

if TYPE_CHECKING:
    from typing_extensions import TypeGuard


def watch_slices(
    kinds: Iterable[type[object]], warn: Callable[[str], None], patches: ExitStack
) -> None:
    """Watch the pixels of these classes, until ``patches`` is closed."""
    warned = False

    def watch(kind: type[object]) -> None:
        get, assign = vars(kind)["__getitem__"], vars(kind)["__setitem__"]

        @functools.wraps(assign)
        def __setitem__(pixels: object, index: object, value: object) -> None:
            nonlocal warned
            assign(pixels, index, value)
            if warned or not (isinstance(index, slice) and _looks_like_a_colour(value)):
                return
            if len(value) == len(stored := get(pixels, index)) and any(map(_is_blue, stored)):
                warned = True
                packed = "0x" + "".join(f"{level:02X}" for level in value[:3])
                way_out = f"[{packed if len(value) == 3 else value}] * {len(value)}"
                warn(
                    f"This slice has {len(value)} pixels, so each takes one of the numbers as a "
                    f"shade of blue. To give them all one colour, assign {way_out}."
                )

        patches.enter_context(patch.object(kind, "__setitem__", __setitem__))

    # A driver notices a subclass's own assignment, so only the class that defines it is changed.
    for owner in {base for kind in kinds for base in kind.__mro__ if "__setitem__" in vars(base)}:
        watch(owner)


def _looks_like_a_colour(value: object) -> TypeGuard[tuple[int, ...]]:
    return (
        isinstance(value, tuple)
        and len(value) in (3, 4)
        and all(isinstance(level, Integral) and int(level) < 256 for level in value)
    )


def _is_blue(pixel: object) -> bool:
    """Whether a pixel has colours and is lit. One-colour LEDs read as a level or as a grey."""
    return isinstance(pixel, tuple) and pixel[2] > pixel[0]
