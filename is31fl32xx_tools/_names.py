# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Chips, addresses, outputs and levels as people type them."""

from __future__ import annotations

import importlib.util
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ._errors import CommandError, quoted
from .sim import PARTS

if TYPE_CHECKING:
    from typing_extensions import TypeAlias

    from adafruit_is31fl32xx.basic import Chip as BasicChip
    from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
    from adafruit_is31fl32xx.is31fl3239 import IS31FL3239

    # The families' own classes are private, so one chip stands for each.
    Chip16: TypeAlias = IS31FL3239
    Chip: TypeAlias = IS31FL3236A | Chip16

# These parts need no class of their own.
_ALIASES = {
    "IS32FL3236A": "IS31FL3236A",
    "SN3236": "IS31FL3236",
    "IS32FL3237": "IS31FL3237",
    "SN3216": "IS31FL3216",
    "IS31FL3246A": "IS31FL3246",
    "3246A": "IS31FL3246",
}
# Each board's module. All of them have an SN3218.
BOARDS = {
    "PiGlow": "piglow",
    "DisplayOTron3000": "display_o_tron",
    "DisplayOTronHAT": "display_o_tron",
    "GFXHAT": "gfx_hat",
}
_BOARD_NAMES = {
    **{name.upper(): name for name in BOARDS},
    "DISPLAYOTRON": "DisplayOTron3000",
    "DOT3K": "DisplayOTron3000",
    "DOTHAT": "DisplayOTronHAT",
}
_NAMED_LEVELS = {"on": 0xFFFF, "off": 0}


def board_name(text: str) -> str | None:
    """The class of the board that ``text`` names, if it names one."""
    return _BOARD_NAMES.get(re.sub("[-_ ]", "", text.upper()))


def chip_name(text: str) -> str:
    """The full name for ``text``, which may be in any case, lack its prefix or name a board."""
    if board_name(text):
        return "SN3218"
    # Ordering codes look like IS31FL3236A-QFLS2-TR or SN3218I424E.
    wanted = re.sub(r"-[A-Z][-A-Z\d]*$|(?<=\d)I\d{3}E$", "", text.strip().upper())
    wanted = _ALIASES.get(wanted, wanted)
    # PARTS lists the parts with a datasheet first, so a bare 3209 is the IS32FL3209.
    for name in PARTS:
        if wanted in (name, _number(name), "FL" + _number(name)):
            return name
    numbers = ", ".join(sorted(set(map(_number, PARTS))))
    raise CommandError(
        f"No chip is called {quoted(text)}. Give a number ({numbers}) "
        f"or a board ({', '.join(BOARDS)})."
    )


def _number(name: str) -> str:
    return re.sub("^(IS3.FL|SN)", "", name)


def has_full_driver(name: str) -> bool:
    """Whether a part has more than its basic driver."""
    return importlib.util.find_spec(f"adafruit_is31fl32xx.{name.lower()}") is not None


def driver_class(name: str) -> type[Chip]:
    """The full driver for a part's or a board's full name."""
    module = importlib.import_module(f"adafruit_is31fl32xx.{BOARDS.get(name, name.lower())}")
    kind: type[Chip] = getattr(module, name)
    return kind


def basic_class(name: str) -> type[BasicChip]:
    """The basic driver for a part's full name."""
    module = importlib.import_module(f"adafruit_is31fl32xx.basic.{name.lower()}")
    kind: type[BasicChip] = getattr(module, name)
    return kind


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
    raise CommandError(
        f"The {name} cannot be at {quoted(text)}. Its 7-bit address is one of {listed}."
    )


def outputs(texts: Iterable[str], name: str) -> list[int]:
    """The indexes in lists such as ``0,4-7``, ``OUT3`` or ``all``."""
    count = PARTS[name]["outputs"]
    indexes: list[int] = []
    for item in (item.strip().lower() for text in texts for item in text.strip(", ").split(",")):
        if item == "all":
            indexes += range(count)
            continue
        match = re.fullmatch(r"(out)?(\d{1,9})(?:-(?(1)(?:out)?)(\d{1,9}))?", item)
        base = 1 if match and match[1] else 0
        first, last = (int(match[2]), int(match[3] or match[2])) if match else (0, -1)
        if match and last < first:
            name_of = "OUT" * base
            raise CommandError(
                f"The range {quoted(item)} is backwards. Write {name_of}{last}-{name_of}{first}."
            )
        if not base <= first <= last < count + base:
            raise CommandError(
                f"The {name} has no output {quoted(item)}. Give an index of 0-{count - 1}, a name "
                f"of OUT1-OUT{count}, a range of either, or all."
            )
        indexes += range(first - base, last + 1 - base)
    return indexes


def duty(text: str) -> int:
    """The 16-bit duty for a level of 0-255, a percentage, ``on`` or ``off``."""
    word = text.strip().lower()
    if word in _NAMED_LEVELS:
        return _NAMED_LEVELS[word]
    match = re.fullmatch(r"(\d+(?:\.\d+)?)%|(\d{1,9})|0x([0-9a-f]{1,9})", word)
    if match:
        if match[1]:
            share = float(match[1]) / 100
        else:
            share = (int(match[2]) if match[2] else int(match[3], 16)) / 255
        if share <= 1:
            return round(share * 0xFFFF)
    raise CommandError(
        f"{quoted(text)} is not a level. Give 0-255, a percentage such as 50%, on or off."
    )


def duties(texts: Iterable[str], name: str) -> dict[int, int]:
    """Each output's duty in assignments such as ``0=on``, ``1,2=50%`` or ``0=255,1=128``."""
    result: dict[int, int] = {}
    for text in texts:
        rest = text
        while True:
            where, equals, rest = rest.partition("=")
            if not equals:
                raise CommandError(
                    f"{quoted(where)} needs a level. Write OUTPUT=LEVEL, such as 0=255."
                )
            level, _, rest = rest.partition(",")
            result.update(dict.fromkeys(outputs([where], name), duty(level)))
            if not rest.strip():
                break
    return result


def output_label(index: int) -> str:
    """An output under both of its names."""
    return f"index {index} (OUT{index + 1})"
