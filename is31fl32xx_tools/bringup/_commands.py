# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands that drive one chip: set, off, walk and diagnose."""

from __future__ import annotations

import json
import sys
import time
from argparse import Namespace
from typing import TYPE_CHECKING, cast

from .. import _names
from .._errors import CommandError
from .._faults import inject
from ..sim import PARTS
from . import _keep
from ._target import Target

if TYPE_CHECKING:
    from adafruit_is31fl32xx.basic import Chip as BasicChip

    from .._names import Chip, Chip16


def set_outputs(options: Namespace) -> int:
    """Set outputs and leave them lit."""
    target = Target(options)
    return _apply(target, _names.duties(options.assignments, target.name), "set", options.keep)


def off(options: Namespace) -> int:
    """Turn some outputs off, or shut the chip down."""
    target = Target(options)
    if options.outputs or options.keep:
        duties = dict.fromkeys(_names.outputs(options.outputs, target.name), 0)
        return _apply(target, duties, "turned off", options.keep)
    with target:
        target.connect(reset=True).deinit()
        target.report(f"{target.label}: all outputs off, and the chip shut down.")
    return 0


def _apply(target: Target, duties: dict[int, int], verb: str, keep: bool) -> int:
    if keep and not target.has_full_driver:
        raise CommandError(
            f"The {target.name} has only a basic driver, so --keep cannot be used with it. Name "
            "all the outputs that should be lit in one command."
        )
    if not duties:
        raise CommandError("With --keep, name the outputs to turn off, such as 3 or 0-5.")
    message = f"{target.label}: {verb} {len(duties)} of {target.outputs} outputs."
    if len(duties) < target.outputs and not (keep or target.readable):
        cause = "cannot be read" + ("" if target.has_full_driver else " by its basic driver")
        if any(duties.values()):
            message += f" It {cause}, so the others are now off."
        else:
            message = (
                f"{target.label}: all {target.outputs} outputs are now off. This chip {cause}, "
                "so the others went off too."
            )
        if target.has_full_driver:
            message += " Add --keep to leave the other outputs as they are."
    with target:
        if keep and not target.readable:
            target.write(_keep.writes(target.name, duties))
        else:
            _show(target, duties)
        target.report(message)
    return 0


def _show(target: Target, duties: dict[int, int]) -> None:
    leds = target.connect(reset=False)
    if target.readable:
        leds = cast("Chip16", leds)
        if not (leds.enabled and leds.global_current):  # Nothing is lit, so nothing is lost.
            leds.reset()
        elif leds.dc_mode:
            print("dc_mode is set: the outputs in its groups ignore their levels.")
    for index, duty in duties.items():
        _set(leds, index, duty)
    leds.show()


def _set(leds: Chip | BasicChip, index: int, duty: int) -> None:
    if not hasattr(leds, "channels"):  # It is a basic driver.
        leds[index] = round(duty / 257)
        return
    channel = leds.channels[index]
    channel.duty_cycle = duty
    if duty and not channel.current_scale:
        channel.current_scale = 1


def walk(options: Namespace) -> int:
    """Light one output at a time."""
    target = Target(options)
    duty = _names.duty(options.level)
    indexes = _names.outputs(options.outputs or ["all"], target.name)
    with target, target.connect(reset=True) as leds:
        for index in indexes:
            leds.fill(0)
            _set(leds, index, duty)
            leds.show()
            target.report(_names.output_label(index))
            if not options.step:
                time.sleep(options.delay)
            elif not _wait_for_enter():
                break
    return 0


def _wait_for_enter() -> bool:
    """Ask for Enter, and return `False` at the end of the input."""
    prompt = "Press Enter to go on, or Ctrl-C to stop."
    if sys.stdin.isatty():  # The user sees this even if the list goes to a file.
        print(prompt, end=" ", file=sys.stderr, flush=True)
    else:
        print(prompt, flush=True)
    return bool(sys.stdin.readline())


def diagnose(options: Namespace) -> int:
    """Report open and shorted LEDs and the thermal flag."""
    target = Target(options)
    if not target.readable:
        able = sorted(
            n for n, part in PARTS.items() if part["readable"] and _names.has_full_driver(n)
        )
        cause = "cannot report faults"
        if not target.has_full_driver:
            cause = "has only a basic driver, and diagnose needs the full one"
        raise CommandError(
            f"The {target.name} {cause}. Only {', '.join(able)} can be diagnosed. "
            f"Watch its LEDs under 'is31fl32xx walk {options.chip}'."
        )
    if not options.sim and (options.open or options.short or options.temperature is not None):
        raise CommandError("Faults can be injected only into the simulator. Add --sim.")
    indexes = sorted(set(_names.outputs(options.outputs or ["all"], target.name)))
    with target:
        if target.model:
            inject(target.model, options)
        leds = cast("Chip16", target.connect(reset=False))
        opens = [index for index in leds.find_open() if index in indexes]
        shorts = [index for index in leds.find_shorted() if index in indexes]
        hot = leds.over_temperature
    faulty = bool(opens or shorts or hot)
    if options.json:
        report = {"chip": target.name, "address": target.address, "open": opens, "shorted": shorts}
        report.update(over_temperature=hot, thermal_threshold=leds.thermal_threshold, ok=not faulty)
        print(json.dumps(report))
        return int(faulty)
    print(f"{target.label}\n\nindex  output  LED")
    for index in indexes:
        state = "OPEN" if index in opens else "SHORTED" if index in shorts else "ok"
        print(f"{index:5}  OUT{index + 1:<3}  {state}")
    print(f"\n{len(opens)} open, {len(shorts)} shorted. An output with no LED counts as open.")
    print(f"Temperature: {'OVER' if hot else 'below'} the threshold of {leds.thermal_threshold} C.")
    return int(faulty)
