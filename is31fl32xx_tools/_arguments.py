# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Reading a command line: a parser that names what is wrong, and the kinds of value."""

from __future__ import annotations

import difflib
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NoReturn

from ._errors import CommandError, quoted

if TYPE_CHECKING:
    from argparse import _ArgumentGroup

_SECONDS_IN = {"": 1, "s": 1, "sec": 1, "ms": 0.001, "m": 60, "min": 60}
_SHORT_PRESS = 0.2  # Long enough for any debouncer, and too short for a long press.
_OUTPUT_LISTS = ("--open", "--short")
# A chip's number has four digits, so it never looks like one of these.
_OUTPUT_LIST = re.compile(r",?((all|(out)?\d{1,3}(-(out)?\d{1,3})?)(,|$))+", re.IGNORECASE)


class Parser(ArgumentParser):
    """The parser of one command. Its errors are `CommandError`."""

    passes_words_on = False  # Whether what follows ``--`` is for a sketch, as ``options.words``.

    def __init__(self, **options: Any) -> None:  # noqa: ANN401 (They vary with Python's version.)
        super().__init__(formatter_class=RawDescriptionHelpFormatter, **options)
        self._flags = ["-h", "--help"]

    def option(
        self,
        *flags: str,
        group: _ArgumentGroup | None = None,
        **options: Any,  # noqa: ANN401 (Each of argparse's actions takes its own.)
    ) -> None:
        """Add an option, to one of this parser's groups if that is given."""
        self._flags += flags
        (group or self).add_argument(*flags, **options)

    def error(self, message: str) -> NoReturn:
        raise CommandError(f"{message[0].upper()}{message[1:]}. See '{self.prog} --help'.")

    def knows(self, word: str) -> bool:
        """Whether ``word`` is one of this parser's options, or short for one."""
        return bool(self._meanings(word.partition("=")[0] if word.startswith("--") else word[:2]))

    def refuse_unknown_options(self, words: Sequence[str]) -> None:
        """Name a mistyped option. Left to itself, argparse blames the words around it."""
        for word in words[: words.index("--")] if "--" in words else words:
            if re.match("--?[^-.0-9]", word) and not self.knows(word):
                typed = word.partition("=")[0]
                close = difflib.get_close_matches(typed, self._flags, 1, 0.75)
                hint = f" Did you mean {close[0]}?" if close else self._sketch_hint()
                raise CommandError(
                    f"There is no option {quoted(typed)}.{hint} See '{self.prog} --help'."
                )

    def read(self, words: Sequence[str]) -> Namespace:
        """Parse the words that follow the command's name."""
        if not (self.passes_words_on and "--" in words):
            return self._read_own(words, [])
        own, passed = words[: words.index("--")], words[words.index("--") + 1 :]
        try:
            return self._read_own(own, passed)
        except CommandError:  # As with any command, the sketch's own name may follow the --.
            with suppress(CommandError):
                return self._read_own([*own, "--", *passed[:1]], passed[1:])
            raise

    def _read_own(self, words: Sequence[str], passed: Sequence[str]) -> Namespace:
        self.refuse_unknown_options(words)
        options, rest = self.parse_known_args(self._join_output_lists(words))
        # Before Python 3.12, argparse loses the positionals that follow an option.
        more = getattr(options, "outputs", getattr(options, "assignments", None))
        if more is not None:
            more += rest
        elif rest:
            raise CommandError(
                f"This command has no use for {quoted(' '.join(rest))}.{self._sketch_hint()} "
                f"See '{self.prog} --help'."
            )
        options.words = list(passed)
        return options

    def _sketch_hint(self) -> str:
        return " Words for the sketch go after --." if self.passes_words_on else ""

    def _meanings(self, flag: str) -> list[str]:
        """The options that ``flag`` could be short for."""
        return [known for known in self._flags if known.startswith(flag)]

    def _join_output_lists(self, words: Sequence[str]) -> list[str]:
        """Make ``--open 1 2`` into ``--open 1,2``. A chip or a sketch may still follow it."""
        joined: list[str] = []
        listing = False  # The last word was a list of outputs for one of those options.
        expecting = False  # The last word was such an option.
        for word in words:
            if listing and _OUTPUT_LIST.fullmatch(word):
                joined[-1] = f"{joined[-1].rstrip(',')},{word.lstrip(',')}"
                continue
            joined.append(word)
            flag, equals, _ = word.partition("=")
            takes_list = len(flag) > 2 and any(m in _OUTPUT_LISTS for m in self._meanings(flag))
            listing = expecting or (takes_list and bool(equals))
            expecting = takes_list and not equals
        return joined


def _number(text: str) -> float:
    """The number in ``text``, or else NaN, which lies in no range."""
    try:
        return float(text)
    except ValueError:
        return float("nan")


def seconds(lowest: float) -> Callable[[str], float]:
    """A reader of times such as ``2``, ``2s`` or ``500ms``."""

    def read(text: str) -> float:
        digits = text.strip().lower().rstrip("seconmi")
        unit = _SECONDS_IN.get(text.strip().lower()[len(digits) :], float("nan"))
        value = _number(digits) * unit
        if not lowest <= value < 1e9:
            raise ArgumentTypeError(
                f"{quoted(text)} is not a number of seconds from {lowest} up, such as 2 or 500ms"
            )
        return value

    return read


def celsius(text: str) -> float:
    """Read a temperature such as ``145`` or ``145C``."""
    value = _number(text.strip().rstrip("cC\N{DEGREE SIGN}"))
    if not -273.15 <= value < float("inf"):
        raise ArgumentTypeError(f"{quoted(text)} is not a temperature in degrees Celsius")
    return value


def whole_number(lowest: int, highest: int) -> Callable[[str], int]:
    """A reader of whole numbers in a range."""

    def read(text: str) -> int:
        value = _number(text)
        if not (lowest <= value <= highest and value.is_integer()):
            raise ArgumentTypeError(
                f"{quoted(text)} is not a whole number from {lowest} to {highest}"
            )
        return int(value)

    return read


def chip(text: str) -> str:
    """Take a chip's name, and notice a level such as ``0=on`` that stands in its place."""
    outputs, equals, _ = text.partition("=")
    if equals and _OUTPUT_LIST.fullmatch(outputs):
        raise CommandError(
            f"The chip is missing. Name it before {quoted(text)}, "
            "as in 'is31fl32xx set 3236a 0=on'."
        )
    return text


def press(text: str) -> tuple[str, float, float]:
    """Read a pin and when it is pressed, such as ``D5@1.5`` or ``D5@0.5-1.5``."""
    # The minus of an exponent, as in 1e-3, starts no range.
    match = re.fullmatch(r"(?:board\.)?(\w+)@(.+?)(?:(?<![eE])-(.+))?", text.strip())
    if not match:
        raise ArgumentTypeError(
            f"{quoted(text)} is not a pin and a time, such as D5@1.5 or D5@0.5-1.5"
        )
    start = seconds(0)(match[2])
    end = seconds(0)(match[3]) if match[3] else start + _SHORT_PRESS
    if end <= start:
        raise ArgumentTypeError(
            f"{quoted(text)} goes from {start:g} to {end:g} seconds, but a press must end after "
            "it starts. Give each time its unit, as in 200ms-500ms"
        )
    return match[1], start, end
