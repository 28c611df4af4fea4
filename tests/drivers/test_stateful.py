# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Every public call, mixed with cut writes, Ctrl-C and power loss, against the intended light."""

import copy

import pytest
from datasheets import ALL, TABLE_4
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test
from interrupts import retried_after_interrupt
from rig import EVERY_CASE, Rig, RuntimeErrorBus, close, each

# Nothing, a transaction and a byte to cut at, or a step to interrupt.
CUTS = st.none() | st.tuples(st.integers(0, 3) | st.integers(0, 25), st.integers(0, 40))
CUTS |= st.integers(0, 150) | st.integers(0, 1000)
pytestmark = pytest.mark.usefixtures("no_waiting", "one_thread")
LEVELS = st.sampled_from([0, 255]) | st.integers(0, 255)
INDEXES = st.integers(0, 11)


class Intent:
    """What the program has asked for, in the words of the public interface."""

    def __init__(self, part):
        self.part = part
        self.brightness, self.gamma, self.auto_write, self.current_limit = 1, None, True, None
        self.reset()

    def reset(self):
        count = self.part.outputs
        self.levels, self.held = [0] * count, {}
        self.scales = [255 / 256 if self.part.wide else 1] * count
        self.enabled, self.blanked, self.resolution, self.dc_mode = True, False, 8, 0
        self.global_current = 255 / 256 if self.part.wide else 1
        self.shown = [0] * count, self.scales[:]

    def show(self):
        steps = 2**self.resolution
        duties = [
            self.held.get(k, (level / 255) ** (self.gamma or 1) * self.brightness)
            for k, level in enumerate(self.levels)
        ]
        duties = [round(duty * (steps - 1)) / steps for duty in duties]
        total = sum(d * s for d, s in zip(duties, self.scales)) * self.global_current
        total *= self.part.at_2k
        if self.current_limit and total > self.current_limit:
            duties = [duty * self.current_limit / total for duty in duties]
        self.shown = duties, self.scales[:]

    def light(self):
        duties, scales = self.shown
        if self.dc_mode:
            groups = [n for n, size in enumerate(self.part.dc_groups) for _ in range(size)]
            duties = [1 if self.dc_mode >> n & 1 else d for n, d in zip(groups, duties)]
        on = self.enabled and not self.blanked
        return [on * self.global_current * d * s for d, s in zip(duties, scales)]

    @property
    def slack(self):
        """A step or two of rounding, and the margin of a limit."""
        return 2.01 / 2**self.resolution + 2e-5


class Program(RuleBasedStateMachine):
    def __init__(self, part):
        super().__init__()
        self.part = part
        self.rig = Rig(part, start=False)
        self.leds = None
        self.intent = Intent(part)
        self.in_step = True

    @initialize(wrap=st.sampled_from([lambda bus: bus, RuntimeErrorBus]))
    def construct(self, wrap):
        self.leds = self.part.driver(wrap(self.rig.bus), r_iset=2000)

    def attempt(self, action, cut, asked, mends, glow=0):
        """Run ``action``, and judge all the light on the way. Return whether it succeeded."""
        rig = self.rig
        before = rig.chip.outputs
        rig.forget()
        if isinstance(cut, tuple):
            rig.bus.cut(*cut)
        try:
            retried_after_interrupt(action, cut if isinstance(cut, int) else None, rig.bus)
        except OSError:
            assert cut and len(rig.bus.traffic) == cut[0] + 1
            succeeded = self.in_step = False
        else:
            succeeded = True
            self.in_step |= mends
        rig.bus.cut(None)
        assert not rig.bus.locked
        light = asked.light()
        ceiling = [max(value + asked.slack, glow) for value in light]
        assert rig.within(before, ceiling)
        if self.in_step:
            assert close(rig.chip.outputs, light, asked.slack)
            milliamps = rig.chip.milliamps(2000)
            assert abs(self.leds.estimated_current - milliamps) < 1e-6
            assert milliamps <= (asked.current_limit or milliamps) + 1e-9
        return succeeded

    def draw(self, action, cut):
        """The buffer keeps a change even if showing it fails."""
        if self.intent.auto_write:
            self.intent.show()
        self.attempt(action, cut, self.intent, self.intent.auto_write)
        assert self.leds[:] == self.intent.levels

    def step(self, scale):
        if self.part.wide:
            return min(int(scale * 256), 255) / 256
        return max([0] + [step for step in self.part.steps.values() if step <= scale])

    def scales(self):
        return st.sampled_from([0, 1] + [0.6, 0.8] * (self.part.steps != {1: 1}))

    @rule(index=INDEXES, level=LEVELS, cut=CUTS)
    def assign(self, index, level, cut):
        self.intent.levels[index] = level
        self.intent.held.pop(index, None)
        self.draw(lambda: self.leds.__setitem__(index, level), cut)

    @rule(level=LEVELS, by_slice=st.booleans(), cut=CUTS)
    def fill(self, level, by_slice, cut):
        levels = self.intent.levels = [level] * self.part.outputs
        self.intent.held.clear()
        if by_slice:
            self.draw(lambda: self.leds.__setitem__(slice(None), levels), cut)
        else:
            self.draw(lambda: self.leds.fill(level), cut)

    @rule(index=INDEXES, duty=st.integers(0, 65535), cut=CUTS)
    def duty_cycle(self, index, duty, cut):
        self.intent.held[index] = duty / 65535
        self.draw(lambda: setattr(self.leds.channels[index], "duty_cycle", duty), cut)

    @rule(index=st.none() | INDEXES, data=st.data(), cut=CUTS)
    def current(self, index, data, cut):
        scale = data.draw(self.scales())
        if index is None:
            self.intent.scales = [self.step(scale)] * self.part.outputs
            self.draw(lambda: self.leds.set_current_scale(scale), cut)
        else:
            self.intent.scales[index] = self.step(scale)
            self.draw(lambda: setattr(self.leds.channels[index], "current_scale", scale), cut)

    @rule(
        option=st.sampled_from(
            [("brightness", 1), ("brightness", 0.3), ("gamma", None), ("gamma", 2.2)]
        ),
        cut=CUTS,
    )
    def style(self, option, cut):
        setattr(self.intent, *option)
        self.draw(lambda: setattr(self.leds, *option), cut)

    @rule(auto_write=st.booleans(), separate_update=st.booleans())
    def manner(self, auto_write, separate_update):
        self.leds.auto_write = self.intent.auto_write = auto_write
        self.leds.separate_update = separate_update

    @rule(cut=CUTS)
    def show(self, cut):
        self.intent.show()
        self.attempt(self.leds.show, cut, self.intent, True)

    @rule(power_loss=st.booleans(), cut=CUTS)
    def refresh(self, power_loss, cut):
        if power_loss:
            self.rig.chip.power_cycle()
        self.intent.show()
        self.attempt(self.leds.refresh, cut, self.intent, True)

    @rule(cut=CUTS)
    def reset(self, cut):
        self.intent.reset()
        self.attempt(self.leds.reset, cut, self.intent, True)

    @rule(data=st.data(), cut=CUTS)
    def setting(self, data, cut):
        part, intent = self.part, self.intent
        choices = {"enabled": [False, True], "resolution": part.resolutions}
        if not intent.dc_mode:
            choices["current_limit"] = [None, 15, 200]
        if part.hertz:
            choices["frequency"] = TABLE_4[intent.resolution] if part.wide else part.hertz
        if part.g_en:
            choices["blanked"] = [False, True]
        if part.wide:
            choices.update(global_current=[0, 0.25, 255 / 256], clock_phase=[0, 5])
            choices.update(phase_delay=[False, True], spread_spectrum=[False, True])
            choices.update(spread_range=[5, 34], spread_cycle=[660, 1980])
            choices.update(thermal_threshold=[90, 140], thermal_rolloff=[30, 100])
            choices["dc_mode"] = [0] if intent.current_limit else [0, 1, 2]
        name = data.draw(st.sampled_from(sorted(choices)))
        value, old = data.draw(st.sampled_from(choices[name])), getattr(self.leds, name)
        asked = copy.deepcopy(intent)
        setattr(asked, name, value)
        shows = (
            name == "current_limit"
            or (name == "resolution" and value != old)
            or (name == "global_current" and intent.current_limit is not None)
        )
        if shows:
            asked.show()
        if self.attempt(lambda: setattr(self.leds, name, value), cut, asked, shows):
            self.intent = asked
            assert getattr(self.leds, name) == value
        else:
            assert getattr(self.leds, name) == old
            if name == "current_limit":
                intent.show()

    @rule(call=st.sampled_from(["find_open", "find_shorted", "over_temperature"]), cut=CUTS)
    def status(self, call, cut):
        def action():
            result = getattr(self.leds, call)
            assert (result() == ()) if callable(result) else (result is False)

        if self.part.wide:
            self.attempt(action, cut, self.intent, call != "over_temperature", glow=1 / 256)

    def teardown(self):
        if self.leds is None:
            return
        self.show(None)
        self.leds.deinit()
        assert not any(self.rig.chip.outputs)


@each(ALL)
def test_any_program(part):
    run_state_machine_as_test(
        lambda: Program(part),
        settings=settings(max_examples=25 if EVERY_CASE else 4, stateful_step_count=40),
    )
