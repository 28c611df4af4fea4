# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The order of writes for anything but a plain frame, and so the recovery from every fault.

No LED may overshoot on the way, even if the way is cut short. So whatever dims goes first, then
the update, then whatever brightens. While the latched frame may not suit the settings, the outputs
are muted. A failed transfer leaves the image stale, and the next pass writes everything.
"""

from micropython import const

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ._chip import Chip

    Spans = tuple[tuple[int, int], ...]

_SSD = const(0x01)  # In register 00h.
_PMS = const(0x06)


def sync(chip: "Chip") -> None:
    """Make one chip match its image."""
    if chip._meter:
        chip._meter.plan((chip,))
    _stage(chip, not chip.separate_update)
    _latch(chip)


def show_together(chips: "Sequence[Chip]") -> None:
    """Show ``chips`` as one frame: all data, then all updates. One that fails stops no other."""
    failure = None
    while chips:
        meter = None
        for chip in chips:
            chip._render()
            meter = meter or chip._meter
        if meter:
            chips = meter.plan(chips)
        lost: tuple[Chip, ...] = ()
        for chip in chips:
            try:
                if _has_news(chip):
                    _stage(chip, False)
            except OSError as error:
                failure = failure or error
                lost += (chip,)
        for chip in chips:
            if meter and lost:
                break
            try:
                if _has_news(chip) and chip not in lost:
                    _latch(chip)
                    chip._shown()
            except OSError as error:
                failure = failure or error
                lost += (chip,)
        # A lost chip may still draw its old share of a limit, so the rest are planned again.
        chips = _without(chips, lost) if meter and lost else ()
    if failure:
        raise failure


def shut_down(chips: "Sequence[Chip]") -> None:
    """``deinit()`` for all of ``chips``, even if one fails."""
    failure = None
    chips = [chip for chip in chips if not chip._closed]
    try:
        for chip in chips:
            chip._closed = True
            try:
                chip._mute()
                chip._wipe()
                chip.register_accessor.write(0, 0)  # A reset may be ignored while SDB is low.
            except OSError as error:
                failure = failure or error
    finally:  # Last, since chips often share one SDB line and need not answer once it is low.
        for chip in chips:
            if chip._sdb:
                chip._sdb.disable()
    if failure:
        raise failure


def setting_spans(chip: "Any") -> "Spans":
    """The registers of the chip-wide settings, less the one that mutes."""
    if chip._PWM_BYTES == 2:
        return ((0x00, 0x00), (0x70, 0x71), (0x77, 0x78))  # Table 2.
    return ((0x00, 0x00),) + span_of(chip._OUTPUT_FREQUENCY)


def span_of(register: "int | None") -> "Spans":
    """One register, or one that the chip lacks, as spans."""
    return ((register, register),) if register else ()


def pwm_in(chip: "Chip", registers: "Sequence[int]", output: int) -> int:
    """An output's PWM value in a copy of the registers."""
    register = chip._pwm[output]
    return (registers[register + 1] << 8 | registers[register]) & chip._top


def _without(chips: "Sequence[Chip]", lost: "Sequence[Chip]") -> "list[Chip]":
    return [chip for chip in chips if chip not in lost]  # Inline, it would allocate on every frame.


def _has_news(chip: "Chip") -> bool:
    return chip._dirty or chip.register_accessor.touched or chip.register_accessor.stale


def _latched_spans(chip: "Chip") -> "Spans":
    """All that waits for the update, ending with the span that is nearest to it."""
    if chip._PWM_BYTES == 2:
        return chip._PWM
    pwm, scaling = chip._PWM[0], chip._SCALING[0]
    return ((pwm[0], scaling[1]),) if scaling[0] == pwm[1] + 1 else (scaling, pwm)


def _stage(chip: "Chip", update: bool) -> None:
    """Send all that precedes the update, and with ``update`` that too."""
    image = chip.register_accessor
    spans = chip._PWM
    if image.touched or image.stale:
        spans = _latched_spans(chip)
        _stage_settings(chip, spans)
    if update and chip._meter:
        chip._meter.latching()
    image.send(spans, True, update)


def _stage_settings(chip: "Chip", latched: "Spans") -> None:
    image = chip.register_accessor
    stale = image.stale
    changed = image.values[0] ^ image.sent[0]
    waking = changed & image.values[0] & _SSD
    blackout = stale or changed & _PMS or (waking and image.unlatched)
    blackout = blackout and image.touched and not image.unseen
    image.unseen = False
    if stale:
        image.assume()

    gate = chip._GLOBAL_CONTROL
    if blackout:
        if gate:  # Duties wait for the update, so they need not lengthen the dark.
            image.send(latched, True)
        chip._mute()
    elif gate and (
        image.values[gate] == chip._DARK_AND_LIT[0]
        or (chip._PWM_BYTES == 2 and image.values[gate] < image.sent[gate])
    ):
        image.send(span_of(gate))
    if chip._PWM_BYTES == 2:
        _stage_currents(chip)
    if stale or blackout:
        image.send(latched, True)
    if waking:
        image.unlatched = True
    image.send(setting_spans(chip))


def _stage_currents(chip: "Chip") -> None:
    """Send a 16-bit part's currents, which act at once, unless they could meet an old duty."""
    image = chip.register_accessor
    values, sent = image.values, image.sent
    wanted = bytes(values)
    wait = chip._meter or image.unlatched
    for output, pwm in enumerate(chip._pwm):
        register = 0x4A + pwm // 2  # Table 6.
        if values[register] > sent[register]:
            wait = wait or pwm_in(chip, values, output) < pwm_in(chip, sent, output)
            values[register] = sent[register]
    try:
        if not wait:  # Then rises and falls can share their transactions.
            values[:] = wanted
        image.send(chip._SCALING)
    finally:
        values[:] = wanted


def _latch(chip: "Chip") -> None:
    """Send the update and all that follows it."""
    image = chip.register_accessor
    if chip._meter:
        chip._meter.latching()
    image.send((), True, True)
    if image.touched:
        image.send(chip._SCALING + span_of(chip._GLOBAL_CONTROL))
        image.touched = False
    if chip._meter:
        chip._meter.latched()
