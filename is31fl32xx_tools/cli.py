# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The ``is31fl32xx`` command's arguments and help."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

from adafruit_is31fl32xx import __version__

from . import _bringup, _runner
from ._errors import CommandError

_OUTPUTS = "an index from 0, a name such as OUT1, a range such as 0-5, a list with commas, or all"
_WRITE_ONLY = (
    "A 16-bit chip is read back, and keeps its other outputs. An 8-bit chip is\n"
    "write-only, so every output that is not set goes off."
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise CommandError(f"{message}. See '{self.prog} --help'.")


def _seconds(text: str, lowest: float = 0.001) -> float:
    try:
        if lowest <= float(text) < 1e9:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds from {lowest} up")


def _command(
    commands: Any, name: str, action: Callable[..., int], summary: str, more: str, *examples: str
) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.\n\n{more}",
        epilog=_examples(*(f"{name} {example}".strip() for example in examples)),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.set_defaults(action=action)
    return parser


def _examples(*examples: str) -> str:
    return "examples:\n" + "\n".join(f"  is31fl32xx {example}" for example in examples)


def _add_bus(parser: argparse.ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument(
        "--bus", type=int, metavar="N", help="use /dev/i2c-N (default: the board's own bus)"
    )
    where.add_argument("--sim", action="store_true", help="use the simulator, with no hardware")


def _add_chip(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("chip", metavar="CHIP", help="such as IS31FL3236A, or just 3236a")
    parser.add_argument("-a", "--address", help="in hex or decimal (default: AD tied to GND)")
    _add_bus(parser)


def _add_faults(parser: argparse.ArgumentParser) -> None:
    faults = parser.add_argument_group("faults to inject into the simulator")
    for name, meaning in (("--open", "no working LED"), ("--short", "a shorted LED")):
        faults.add_argument(
            name, action="append", default=[], metavar="OUTPUTS", help=f"outputs with {meaning}"
        )
    faults.add_argument("--temperature", type=float, metavar="C", help="the die's temperature")


def _add_playback(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seconds", type=_seconds, metavar="N", help="stop after N seconds")
    parser.add_argument("--gif", type=Path, metavar="FILE", help="record the LEDs (needs Pillow)")
    parser.add_argument(
        "--trace", action="store_true", help="print each transfer with its registers' names"
    )


def _add_simulator_commands(commands: Any) -> None:
    demo = _command(
        commands,
        "demo",
        _runner.run,
        "play a few seconds on five simulated chips",
        "It needs no hardware.",
        "",
        "--gif demo.gif",
    )
    _add_playback(demo)
    demo.set_defaults(sketch=_runner.DEMO, open=[], short=[], temperature=None)

    run = _command(
        commands,
        "run",
        _runner.run,
        "run an unchanged sketch on the simulator",
        "It supplies board, busio, digitalio and machine, and a simulated chip for each\n"
        "driver that the sketch constructs. On a terminal the LEDs are drawn live. In a\n"
        "pipe, each change is a line.",
        "code.py",
        "code.py --seconds 3 --gif leds.gif",
        "code.py --seconds 1 --trace",
    )
    run.add_argument("sketch", type=Path, metavar="SKETCH", help="a Python file")
    _add_playback(run)
    _add_faults(run)


def _add_bringup_commands(commands: Any) -> None:
    scan = _command(
        commands,
        "scan",
        _bringup.scan,
        "list the family's addresses that answer",
        "No register is changed. Other devices share these addresses.",
        "",
        "--bus 1",
        "--sim",
    )
    _add_bus(scan)

    set_ = _command(
        commands,
        "set",
        _bringup.set_outputs,
        "set outputs and leave them lit",
        _WRITE_ONLY,
        "3236a 0=255",
        "3239 OUT1-OUT3=50% 7,9=16 --address 0x35 --bus 1",
        "sn3218 all=8 --sim",
    )
    _add_chip(set_)
    set_.add_argument(
        "assignments",
        nargs="+",
        metavar="OUTPUTS=LEVEL",
        help=f"OUTPUTS is {_OUTPUTS}; LEVEL is 0-255 or a percentage",
    )

    off = _command(
        commands, "off", _bringup.off, "turn outputs off", _WRITE_ONLY, "3236a", "3239 OUT2 --bus 1"
    )
    _add_chip(off)
    off.add_argument(
        "outputs", nargs="*", metavar="OUTPUTS", help=f"{_OUTPUTS} (default: all, and shut down)"
    )

    walk = _command(
        commands,
        "walk",
        _bringup.walk,
        "light one output at a time, and name it",
        "Note which LED lights for each index to work out a mapping. The chip is reset\n"
        "first, and is left dark, also after Ctrl-C.",
        "3236a",
        "sn3218 --step --bus 1",
        "3205 0-5 --delay 0.2 --sim",
    )
    _add_chip(walk)
    walk.add_argument("outputs", nargs="*", metavar="OUTPUTS", help=f"{_OUTPUTS} (default: all)")
    walk.add_argument("--level", default="64", help="0-255 or a percentage (default: 64)")
    walk.add_argument(
        "--delay",
        type=lambda text: _seconds(text, 0),
        default=1.0,
        metavar="N",
        help="seconds for each output (default: 1)",
    )
    walk.add_argument("--step", action="store_true", help="wait for Enter after each output")

    diagnose = _command(
        commands,
        "diagnose",
        _bringup.diagnose,
        "find open and shorted LEDs, and read the thermal flag",
        "For the 16-bit chips. The light is put back afterwards. The exit status is 1\n"
        "if there is a fault.",
        "3239",
        "3205 0-8 --json --bus 1",
        "3239 --sim --open 3 --short OUT8 --temperature 145",
    )
    _add_chip(diagnose)
    diagnose.add_argument(
        "outputs",
        nargs="*",
        metavar="OUTPUTS",
        help=f"those with an LED: {_OUTPUTS} (default: all)",
    )
    diagnose.add_argument("--json", action="store_true", help="print one JSON object")
    _add_faults(diagnose)


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = _Parser(
        prog="is31fl32xx",
        description="Simulate Lumissil's IS31FL32xx LED drivers, or bring up a board with one.",
        epilog=_examples(
            "demo", "run code.py", "scan", "walk 3236a", "diagnose 3239 --sim --open 3"
        ),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    _add_simulator_commands(commands)
    _add_bringup_commands(commands)
    options, rest = parser.parse_known_args(arguments)
    if "action" not in options:
        parser.print_help()
        parser.exit(2)
    # Before Python 3.12, argparse loses the positionals that follow an option.
    more = getattr(options, "outputs", getattr(options, "assignments", None))
    if rest and (more is None or any(word.startswith("-") for word in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if rest and more is not None:
        more += rest
    return options


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    try:
        options = _parse(arguments)
        status: int = options.action(options)
        sys.stdout.flush()
        return status
    except CommandError as error:
        print(f"is31fl32xx: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # As under `| head`. Python would otherwise complain again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
