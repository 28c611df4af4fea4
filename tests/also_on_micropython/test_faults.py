# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Every operation, cut at every transaction and byte."""

from datasheets import ALL
from rig import Rig, each, raises, sample


def _lit(part):
    """A chip with bright, dim and dark outputs, one of them at no current."""
    rig = Rig(part, 16 if part.wide else 8, auto_write=False, r_iset=3300)
    _draw_old(rig.leds)
    rig.leds.show()
    return rig


def _draw_old(leds):
    leds[:] = [(255, 20, 0)[k % 3] for k in range(len(leds))]
    leds.channels[0].current_scale = 0
    leds.channels[1].current_scale = 1


def _frame(leds):
    leds[:] = [(3, 250, 90)[k % 3] for k in range(len(leds))]
    leds.show()


def _frame_and_currents(leds):
    leds.channels[0].current_scale = 1  # With its old duty this would be far too bright,
    leds.channels[1].current_scale = 0  # and so would this one's new duty with its old current.
    _frame(leds)


def _frame_while_asleep(leds):
    leds.enabled = False
    _frame(leds)


def _operations(part):
    """Yield (what comes before, the operation or a setting and its value)."""
    yield None, _frame
    yield None, _frame_and_currents
    yield None, lambda leds: leds.refresh()
    yield None, lambda leds: leds.reset()
    yield None, ("enabled", False)
    yield _frame_while_asleep, ("enabled", True)
    yield None, ("current_limit", 20)
    if len(part.hertz) > 1:
        yield None, ("frequency", part.hertz[-1])
    if part.g_en:
        yield None, ("blanked", True)
    if part.wide:
        yield None, ("resolution", 8)
        yield lambda leds: setattr(leds, "resolution", 10), ("resolution", 16)
        yield lambda leds: setattr(leds, "current_limit", 20), ("global_current", 0.1)
        yield None, ("dc_mode", 1)
        yield None, lambda leds: leds.find_open()
        yield _frame_while_asleep, lambda leds: leds.find_shorted()
        yield None, lambda leds: leds.over_temperature


def _prepared(part, prepare):
    rig = _lit(part)
    if prepare:
        prepare(rig.leds)
    rig.forget()
    return rig


def _perform(leds, operation):
    setattr(leds, *operation) if isinstance(operation, tuple) else operation(leds)


def _cuts(traffic):
    cuts = [(n, byte) for n, t in enumerate(traffic) for byte in range(len(t.written) + 2)]
    return sample(cuts, 5, traffic)


def _state(rig):
    """The light, and the registers less the fault bits and the PWM_H that 8 bits ignore."""
    registers = rig.chip.registers[:]
    registers[0x72:0x77] = bytes(5)
    if rig.part.wide and not registers[0] & 6:
        for register in rig.part.pwm[1::2]:
            registers[register] = 0
    return rig.chip.outputs, registers


@each(ALL)
def test_a_cut_never_overshoots_and_the_next_show_mends_it(part):
    glow = [1 / 256 if part.wide else 0] * part.outputs
    for prepare, operation in _operations(part):
        whole = _prepared(part, prepare)
        before = _state(whole)
        _perform(whole.leds, operation)
        after = _state(whole)
        is_setting = isinstance(operation, tuple)
        for cut in _cuts(whole.bus.traffic):
            rig = _prepared(part, prepare)
            old = is_setting and getattr(rig.leds, operation[0])
            rig.bus.cut(*cut)
            with raises(OSError):
                _perform(rig.leds, operation)
            assert len(rig.bus.traffic) == cut[0] + 1 and not rig.bus.locked
            assert not is_setting or getattr(rig.leds, operation[0]) == old
            assert rig.within(before[0], after[0], glow), cut
            left = rig.chip.outputs
            rig.forget()
            rig.leds.show()
            assert _state(rig) == (before if is_setting else after), cut
            assert rig.within(left, rig.chip.outputs), cut


@each(ALL)
def test_going_back_to_the_previous_frame_mends_the_chip_too(part):
    for operation in (_frame, _frame_and_currents):
        whole = _prepared(part, None)
        before = _state(whole)
        operation(whole.leds)
        for cut in _cuts(whole.bus.traffic):
            rig = _prepared(part, None)
            rig.bus.cut(*cut)
            with raises(OSError):
                operation(rig.leds)
            _draw_old(rig.leds)
            rig.leds.show()
            assert _state(rig) == before and rig.within(before[0], whole.chip.outputs), cut


@each(ALL)
def test_mending_a_cut_frame_does_not_blink(part):
    rig = _prepared(part, None)
    rig.bus.cut(0, 5)
    with raises(OSError):
        _frame(rig.leds)
    rig.leds.show()
    assert len(rig.chip.history) == 1


@each(ALL)
def test_a_cut_start_or_shutdown_lights_nothing(part):
    whole = Rig(part, start=False)
    whole.start()
    for cut in _cuts(whole.bus.traffic):
        rig = Rig(part, start=False)
        rig.leave_lit(asleep=True)
        rig.bus.cut(*cut)
        with raises(OSError if cut[0] else ValueError):
            rig.start()
        rig.start()
        assert rig.chip.history == [] and not rig.bus.locked
    whole.forget()
    whole.leds.deinit()
    for cut in _cuts(whole.bus.traffic):
        rig = _prepared(part, _frame_while_asleep)
        rig.bus.cut(*cut)
        with raises(OSError):
            rig.leds.deinit()
        assert rig.chip.history == [] and not rig.bus.locked


@each(ALL)
def test_ctrl_c_inside_a_frame_is_mended_like_a_cut(part):
    def interrupt(transaction, devices):
        rig.bus.listeners.clear()
        rig.chip.power_cycle()
        raise KeyboardInterrupt

    rig = Rig(part)
    rig.bus.listeners.append(interrupt)
    with raises(KeyboardInterrupt):
        rig.leds.fill(8)
    rig.leds.show()
    assert rig.pwm() == [8] * part.outputs


@each(ALL)
def test_a_waiting_frame_outlasts_a_setting_that_fails(part):
    whole = _lit(part)
    _frame_and_currents(whole.leds)
    rig = _lit(part)
    rig.leds.channels[0].current_scale = 1
    rig.leds.channels[1].current_scale = 0
    rig.bus.cut()
    with raises(OSError):
        _perform(rig.leds, ("resolution", 8) if part.wide else ("enabled", False))
    _frame(rig.leds)
    assert rig.chip.outputs == whole.chip.outputs


@each([part for part in ALL if part.wide or part.g_en])
def test_a_rewrite_sends_its_duties_before_it_darkens_the_chip(part):
    rig = _lit(part)
    rig.bus.cut()
    with raises(OSError):
        _frame_and_currents(rig.leds)
    rig.forget()
    rig.leds.show()
    writes = rig.writes()
    dark = writes.index([0x6E, 0] if part.wide else [part.g_en, 1])
    assert not any(write[0] in part.pwm for write in writes[dark:])
