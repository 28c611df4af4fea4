# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The ``is31fl32xx`` command's arguments and help."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from adafruit_is31fl32xx import __version__

from . import _arguments, bringup, installer, pictures, runner
from ._arguments import Parser
from ._errors import CommandError, say

_OUTPUTS = "Give an index from 0, a name such as OUT1, a range such as 0-5, a list of them, or all."
_LEVELS = "A level is 0-255, a percentage, on or off."
_LAST_BUS = 2**20 - 1  # Linux has 20 bits for a device's number.
_WRITE_ONLY = (
    "A 3205, 3207, 3237 or 3239 is read back, and keeps its other outputs. Any other\n"
    "chip is treated as write-only, so every output that is not named goes off, unless\n"
    "you add --keep. On those chips, an output that set lights gets its full current."
)


class _Commands:
    """The top parser, and the parser of each command."""

    def __init__(self) -> None:
        self._top = Parser(
            prog="is31fl32xx",
            description="Simulate IS31FL32xx LED chips, install the driver, or check a new board.",
            epilog=_examples(
                "demo",
                "help run",
                "run code.py",
                "install",
                "scan",
                "walk 3236a",
                "diagnose 3239 --sim --open 3",
            ),
        )
        self._top.option("--version", action="version", version=__version__)
        self._parsers = self._top.add_subparsers(title="commands", metavar="COMMAND")

    def add(
        self,
        name: str,
        action: Callable[[argparse.Namespace], int],
        summary: str,
        more: str,
        *examples: str,
    ) -> Parser:
        parser = self._parsers.add_parser(
            name,
            help=summary,
            description=f"{summary}\n\n{more}",
            epilog=_examples(*(f"{name} {example}".strip() for example in examples)),
        )
        parser.set_defaults(action=action)
        return parser

    def read(self, words: Sequence[str]) -> argparse.Namespace:
        if words and words[0] == "help":
            words = [*[word for word in words[1:2] if word != "help"], "--help"]
        if words and words[0] in self._parsers.choices:
            return self._parsers.choices[words[0]].read(words[1:])
        for name, parser in self._parsers.choices.items():
            if name in words and words[0].startswith("-") and not self._top.knows(words[0]):
                parser.refuse_unknown_options(words[:1])
                parser.error(f"Put {words[0]} after the word {name}")
        sketches = [word for word in words if word.lower().endswith(".py")]
        if sketches and not self._top.knows(words[0]):
            name = f'"{sketches[0]}"' if " " in sketches[0] else sketches[0]
            raise CommandError(f"To run a sketch, type 'is31fl32xx run {name}'.")
        self._top.refuse_unknown_options(words[:1])
        self._top.parse_args(words)  # This answers --help, --version and an unknown command.
        self._top.print_help()
        raise SystemExit(2)


def _examples(*examples: str) -> str:
    return "examples:\n" + "\n".join(f"  is31fl32xx {example}" for example in examples)


def _add_bus(parser: Parser) -> None:
    where = parser.add_mutually_exclusive_group()
    parser.option(
        "--bus",
        group=where,
        type=_arguments.whole_number(0, _LAST_BUS),
        metavar="N",
        help="Use /dev/i2c-N, not the board's own bus.",
    )
    parser.option(
        "--sim", group=where, action="store_true", help="Use the simulator, with no hardware."
    )


def _add_chip(parser: Parser) -> None:
    parser.add_argument(
        "chip",
        type=_arguments.chip,
        metavar="CHIP",
        help="Name the chip: IS31FL3236A, or just 3236a. Or name a board, such as piglow.",
    )
    parser.option(
        "-a", "--address", help="Give it in hex or decimal. The default is for AD tied to GND."
    )
    _add_bus(parser)


def _add_outputs(parser: Parser, meaning: str) -> None:
    # Without a default, older versions of argparse list this among the required arguments.
    parser.add_argument("outputs", nargs="*", default=[], metavar="OUTPUTS", help=meaning)


def _add_keep(parser: Parser) -> None:
    parser.option(
        "--keep",
        action="store_true",
        help="Leave the other outputs as they are. A 3216, 3238 or 3246 cannot do this.",
    )


def _add_faults(parser: Parser) -> None:
    faults = parser.add_argument_group("faults to inject into the simulator")
    for name, meaning in (("--open", "no working LED"), ("--short", "a shorted LED")):
        parser.option(
            name,
            group=faults,
            action="append",
            default=[],
            metavar="OUTPUTS",
            help=f"These outputs have {meaning}.",
        )
    parser.option(
        "--temperature",
        group=faults,
        type=_arguments.celsius,
        metavar="C",
        help="Set the chip's temperature, in degrees Celsius.",
    )


def _add_playback(parser: Parser) -> None:
    parser.option(
        "--seconds",
        type=_arguments.seconds(0.001),
        metavar="N",
        help="Stop after N seconds, or after a time such as 500ms.",
    )
    parser.option(
        "--fast",
        action="store_true",
        help="Run on simulated time, with no waiting and the same result every time.",
    )
    parser.option(
        "--width",
        type=_arguments.whole_number(1, 1000),
        metavar="N",
        help="Draw N pixels in each row.",
    )
    parser.option("--gif", type=Path, metavar="FILE", help="Record the LEDs. This needs Pillow.")
    parser.option(
        "--layout",
        choices=pictures.LAYOUTS,
        help="Draw the GIF's dots as a ring, or as digits if the sketch has no SevenSegment.",
    )
    parser.option(
        "--trace", action="store_true", help="Print each transfer with its registers' names."
    )
    parser.option("--sim", action="store_true", help=argparse.SUPPRESS)  # It goes without saying.


def _add_simulator_commands(commands: _Commands) -> None:
    demo = commands.add(
        "demo",
        runner.run,
        "Play a few seconds on five simulated chips.",
        "It needs no hardware.",
        "",
        "--fast --gif demo.gif",
    )
    _add_playback(demo)
    demo.set_defaults(sketch=runner.DEMO, open=[], short=[], temperature=None, press=[])

    run = commands.add(
        "run",
        runner.run,
        "Run an unchanged sketch on the simulator.",
        "The sketch gets the usual modules of CircuitPython and MicroPython, and a\n"
        "simulated chip for each driver that it constructs. On a terminal the LEDs are\n"
        "drawn live. In a pipe, each frame is a line. Words after -- go to the sketch.",
        "code.py",
        "code.py --fast --seconds 3 --gif leds.gif",
        "code.py --press D5@1 --press D5@2-3.5",
        "matrix.py --width 12",
        "ring.py --gif ring.gif --layout ring",
        "code.py --seconds 1 --trace",
        "script.py --fast -- --color red",
    )
    run.passes_words_on = True
    run.add_argument("sketch", type=Path, metavar="SKETCH", help="Name a Python file.")
    _add_playback(run)
    run.option(
        "--press",
        type=_arguments.press,
        action="append",
        default=[],
        metavar="PIN@SECONDS",
        help="Press the button on a pin for a moment, or hold it for a range such as D5@0.5-1.5. "
        "You can repeat this option.",
    )
    _add_faults(run)


def _add_install_command(commands: _Commands) -> None:
    install = commands.add(
        "install",
        installer.install,
        "Put the driver on a CircuitPython drive.",
        "It replaces lib/adafruit_is31fl32xx, and adds those of Adafruit's libraries that\n"
        "are missing. The first run downloads CircuitPython's compiler. Without that, any\n"
        "board but a SAMD21 gets the .py files.",
        "",
        "/media/me/CIRCUITPY --py",
        "/Volumes/CIRCUITPY --basic 3236a",
        "E:\\ --mpy-cross mpy-cross.exe",
    )
    install.add_argument(
        "drive",
        nargs="?",
        type=Path,
        metavar="DRIVE",
        help="Name the board's drive. The default is the one that is plugged in.",
    )
    install.option(
        "--basic",
        action="append",
        default=[],
        metavar="CHIP",
        help="Install only this chip's basic driver, as a SAMD21 needs. You can repeat this.",
    )
    files = install.add_mutually_exclusive_group()
    install.option(
        "--mpy-cross",
        group=files,
        metavar="PATH",
        help="Use this copy of CircuitPython's compiler.",
    )
    install.option(
        "--py", group=files, action="store_true", help="Copy the .py files, with no compiler."
    )


def _add_bringup_commands(commands: _Commands) -> None:
    scan = commands.add(
        "scan",
        bringup.scan,
        "List the family's addresses that answer.",
        "No register is changed. Other devices share these addresses.",
        "",
        "--bus 1",
        "--sim",
    )
    _add_bus(scan)

    set_ = commands.add(
        "set",
        bringup.set_outputs,
        "Set outputs and leave them lit.",
        _WRITE_ONLY,
        "3236a 0=on",
        "3236a 0=255,1=128",
        "3218 5=on --keep",
        "3239 OUT1-OUT3=50% 7,9=16 --address 0x35 --bus 1",
        "sn3218 all=8 --sim",
    )
    _add_chip(set_)
    _add_keep(set_)
    set_.add_argument(
        "assignments",
        nargs="+",
        metavar="OUTPUTS=LEVEL",
        help=f"{_OUTPUTS} {_LEVELS}",
    )

    off = commands.add(
        "off",
        bringup.off,
        "Turn outputs off.",
        _WRITE_ONLY,
        "3236a",
        "3218 5 --keep",
        "3239 OUT2 --bus 1",
    )
    _add_chip(off)
    _add_keep(off)
    _add_outputs(off, f"{_OUTPUTS} With none, the chip is reset and shut down.")

    walk = commands.add(
        "walk",
        bringup.walk,
        "Light one output at a time, and name it.",
        "Note which LED lights for each index to work out a mapping. The chip is reset\n"
        "first, and is left dark, also after Ctrl-C.",
        "3236a",
        "sn3218 --step --bus 1",
        "3205 0-5 --delay 0.2 --sim",
    )
    _add_chip(walk)
    _add_outputs(walk, f"{_OUTPUTS} The default is all.")
    walk.option("--level", default="64", help=f"{_LEVELS} The default is 64.")
    walk.option(
        "--delay",
        type=_arguments.seconds(0),
        default=1.0,
        metavar="N",
        help="Light each output for N seconds. The default is 1.",
    )
    walk.option("--step", action="store_true", help="Wait for Enter after each output.")

    diagnose = commands.add(
        "diagnose",
        bringup.diagnose,
        "Find open and shorted LEDs, and read the thermal flag.",
        "For the 3205, 3207, 3237 and 3239. The light is put back afterwards. The exit\n"
        "status is 1 if there is a fault.",
        "3239",
        "3205 0-8 --json --bus 1",
        "3239 --sim --open 3 --short OUT8 --temperature 145",
    )
    _add_chip(diagnose)
    _add_outputs(diagnose, f"Check only these outputs. {_OUTPUTS}")
    diagnose.option("--json", action="store_true", help="Print one JSON object.")
    _add_faults(diagnose)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    commands = _Commands()
    _add_simulator_commands(commands)
    _add_install_command(commands)
    _add_bringup_commands(commands)
    try:
        options = commands.read(sys.argv[1:] if arguments is None else arguments)
        status: int = options.action(options)
        sys.stdout.flush()
        return status
    except CommandError as error:
        say(str(error))
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # As under `| head`. Python would otherwise complain again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
