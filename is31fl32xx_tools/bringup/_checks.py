# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands that check a chip's LEDs: walk and diagnose."""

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
from ._target import Target

if TYPE_CHECKING:
    from .._names import Chip16


def walk(options: Namespace) -> int:
    """Light one output at a time."""
    target = Target(options)
    duty = _names.duty(options.level)
    indexes = _names.outputs(options.outputs or ["all"], target.name)
    with target, target.connect(reset=True) as leds:
        for index in indexes:
            leds.fill(0)
            if hasattr(leds, "channels"):
                leds.channels[index].duty_cycle = duty
            else:  # It is a basic driver.
                leds[index] = round(duty / 257)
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
