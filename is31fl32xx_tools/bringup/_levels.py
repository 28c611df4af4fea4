# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands ``set`` and ``off``, which take a chip in whatever state a program has left it."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable
from typing import TYPE_CHECKING, cast

from .. import _names
from .._errors import CommandError
from ..sim import PARTS
from . import _registers
from ._target import Target

if TYPE_CHECKING:
    from .._names import Chip16

_DC_MODE = 0x78  # The register of a 16-bit chip that holds the DCPWM bits.


def set_outputs(options: Namespace) -> int:
    """Set outputs and leave them lit."""
    target = Target(options)
    return _apply(target, _names.duties(options.assignments, target.name), "set", options.keep)


def off(options: Namespace) -> int:
    """Turn some outputs off, or reset the chip and shut it down."""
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
        message = _about_the_others(target, message, any(duties.values()))
        duties = {**dict.fromkeys(range(target.outputs), 0), **duties}
    with target:
        if not target.has_full_driver:
            _restart_basic(target, duties)
        elif not any(duties.values()):
            _darken(target, duties)
        elif target.readable:
            _light_16(target, duties, keep)
        else:
            target.write(_registers.light(target.name, duties))
        target.report(message)
        if keep and target.model:
            print("With --sim, each command starts with a new chip, so there was nothing to keep.")
    return 0


def _about_the_others(target: Target, message: str, lighting: bool) -> str:
    """Add to ``message`` that the outputs which were not named have gone off."""
    cause = "cannot be read" + ("" if target.has_full_driver else " by its basic driver")
    if lighting:
        message += f" It {cause}, so the others are now off."
    else:
        message = (
            f"{target.label}: all {target.outputs} outputs are now off. This chip {cause}, "
            "so the others went off too."
        )
    if target.has_full_driver:
        message += " Add --keep to leave the other outputs as they are."
    return message


def _restart_basic(target: Target, duties: dict[int, int]) -> None:
    leds = target.connect(reset=True)
    if not any(duties.values()):
        leds.deinit()
        return
    for index, duty in duties.items():
        leds[index] = round(duty / 257)
    leds.show()


def _darken(target: Target, indexes: Iterable[int]) -> None:
    if target.readable:
        _require_pwm(target, indexes)
    target.write(_registers.darken(target.name, indexes))


def _light_16(target: Target, duties: dict[int, int], keep: bool) -> None:
    """Set some outputs of a 16-bit chip, and wake it. Its currents stay as they are."""
    leds = cast("Chip16", target.connect(reset=False))
    for index in filter(duties.get, duties):
        if not leds.global_current:
            raise _obstacle(target, "Its global_current is 0, so nothing can light")
        if not leds.channels[index].current_scale:
            raise _obstacle(target, f"The current_scale of {_names.output_label(index)} is 0")
    if keep or leds.enabled:
        _require_pwm(target, duties)
    else:  # The other outputs are dark, and stay so.
        leds.fill(0)
        leds.dc_mode = 0
    for index, duty in duties.items():
        leds.channels[index].duty_cycle = duty
    leds.show()
    leds.enabled = True


def _require_pwm(target: Target, indexes: Iterable[int]) -> None:
    """Raise if one of these outputs of a 16-bit chip would ignore its level."""
    groups = target.read(_DC_MODE)
    for index in indexes:
        if groups & PARTS[target.name]["dc_bits"][index]:
            raise _obstacle(target, f"dc_mode keeps {_names.output_label(index)} fully on")


def _obstacle(target: Target, cause: str) -> CommandError:
    return CommandError(
        f"{target.label}: {cause}. To reset the chip, use 'off' with no outputs named."
    )
