# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Chips, addresses, outputs and levels as people type them."""

from __future__ import annotations

import importlib
import re
from collections.abc import Iterable
from typing import Any

from ._errors import CommandError
from .sim import PARTS


def chip_name(text: str) -> str:
    """The full name for ``text``, which may be in any case and may lack its prefix."""
    wanted = text.strip().upper()
    # PARTS lists the parts with a datasheet first, so a bare 3209 is the IS32FL3209.
    for name in PARTS:
        if wanted in (name, _number(name), "FL" + _number(name)):
            return name
    raise CommandError(f"No chip is called {text!r}. Choose from {', '.join(sorted(PARTS))}.")


def _number(name: str) -> str:
    return re.sub("^(IS3.FL|SN)", "", name)


def driver_class(name: str) -> Any:
    """The driver for a full name."""
    return getattr(importlib.import_module(f"adafruit_is31fl32xx.{name.lower()}"), name)


def address(text: str | None, name: str) -> int:
    """The address that ``text`` gives in hex or decimal, or the chip's default."""
    known: tuple[int, ...] = PARTS[name]["addresses"]
    if text is None:
        return known[0]
    digits = re.sub("^0x|h$", "", text.strip().lower())
    # No address in the family reads as another in the other base, so 3c and 34 are safe too.
    for candidate in known:
        if digits == f"{candidate:x}" or text.strip() == str(candidate):
            return candidate
    listed = ", ".join(f"{candidate:#x} ({candidate})" for candidate in known)
    raise CommandError(f"The {name} cannot be at {text}. Its 7-bit address is one of {listed}.")


def outputs(texts: Iterable[str], name: str) -> list[int]:
    """The indexes in lists such as ``0,4-7``, ``OUT3`` or ``all``."""
    count = PARTS[name]["outputs"]
    indexes: list[int] = []
    for item in (item.strip().lower() for text in texts for item in text.split(",")):
        if item == "all":
            indexes += range(count)
            continue
        match = re.fullmatch(r"(out)?(\d+)(?:-(?(1)(?:out)?)(\d+))?", item)
        base = 1 if match and match[1] else 0
        first, last = (int(match[2]), int(match[3] or match[2])) if match else (0, -1)
        if not base <= first <= last < count + base:
            raise CommandError(
                f"The {name} has no output {item!r}. Give an index of 0-{count - 1}, a name of "
                f"OUT1-OUT{count}, a range of either, or all."
            )
        indexes += range(first - base, last + 1 - base)
    return indexes


def duty(text: str) -> int:
    """The 16-bit duty for a level of 0-255 or a percentage."""
    match = re.fullmatch(r"(\d+(?:\.\d+)?)%|(\d+)|0x([0-9a-f]+)", text.strip().lower())
    if match:
        if match[1]:
            share = float(match[1]) / 100
        else:
            share = (int(match[2]) if match[2] else int(match[3], 16)) / 255
        if share <= 1:
            return round(share * 0xFFFF)
    raise CommandError(f"{text!r} is not a level. Give 0-255, or a percentage such as 50%.")


def output_label(index: int) -> str:
    """An output under both of its names."""
    return f"index {index} (OUT{index + 1})"
