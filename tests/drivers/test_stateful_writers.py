# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Chips, a chain, a PixelBuf, a Fader and channels share the same outputs, amid faults."""

import pytest
from datasheets import ALL, BY_NAME
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test
from interrupts import retried_after_interrupt
from rig import EVERY_CASE, Rig, RuntimeErrorBus, close, each

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf

pytestmark = pytest.mark.usefixtures("no_waiting", "one_thread")

# Nothing, a bus with a transaction and a byte to cut at, or a step to interrupt.
FAULTS = st.none() | st.tuples(st.integers(0, 1), st.integers(0, 3), st.integers(0, 9))
FAULTS |= st.integers(0, 150) | st.integers(0, 1000)
LEVELS = st.sampled_from([0, 1, 255]) | st.integers(0, 255)
COLORS = st.tuples(LEVELS, LEVELS, LEVELS)
OPTIONS = {
    "brightness": [1, 0.3, 0],
    "gamma": [None, 2.2, (2.5, 1.0, 2)],
    "color_balance": [None, (1, 0.5, 0)],
    "keep_lit": [False, True],
}


class View:
    """A pixel buffer, with its wiring as the chain numbers it and its intended options."""

    def __init__(self, pixels, wiring):
        self.pixels, self.wiring = pixels, wiring
        self.options = {name: values[0] for name, values in OPTIONS.items()}

    def duty(self, color, level, top):
        brightness, gamma, balance, keep_lit = self.options.values()
        gain = brightness * (balance or (1, 1, 1))[color]
        duty = (level / 255) ** (gamma[color] if isinstance(gamma, tuple) else gamma or 1) * gain
        return max(duty, 1 / top) if keep_lit and level and gain else duty


class Program(RuleBasedStateMachine):
    def __init__(self, part):
        super().__init__()
        self.rigs = [Rig(part, start=False), Rig(BY_NAME["IS31FL3205"], start=False)]
        self.chain = None

    @initialize(
        wrap=st.sampled_from([lambda bus: bus, RuntimeErrorBus]), bits=st.sampled_from([8, 16])
    )
    def construct(self, wrap, bits):
        first, second = (
            rig.part.driver(wrap(rig.bus), r_iset=2000, pixel_order="RGB", mapping=[(0, 1, 2)])
            for rig in self.rigs
        )
        second.resolution = bits
        count = self.rigs[0].part.outputs
        wiring = [(2, 1, 3), (count - 1, count, count + 1), (count + 2, 0, 4)]
        self.chain = Chain([first, second], pixel_order="RGB", mapping=wiring)
        self.views = [
            View(self.chain, wiring),
            View(first, [(0, 1, 2)]),
            View(second, [(count, count + 1, count + 2)]),
        ]
        self.strip = View(None, [(3, 4, count), (count + 3, 5, 1)])
        self.strip.pixels = IS31FL32xxPixelBuf(self.chain, mapping=self.strip.wiring)
        self.fader = Fader(self.chain)
        self.tops = [255] * count + [2**bits - 1] * 12
        self.intent = {}  # By output: a duty, or the view, colour and level that drive it.
        self.limit = None

    def total(self):
        return sum(rig.chip.milliamps(2000) for rig in self.rigs)

    def attempt(self, action, fault):
        """Run ``action`` with a fault, show the chain, and judge the light."""
        totals = []
        for rig in self.rigs:
            rig.bus.listeners[:] = [lambda *_: totals.append(self.total())]
        if isinstance(fault, tuple):
            self.rigs[fault[0]].bus.cut(*fault[1:])
        buses = [rig.bus for rig in self.rigs]
        try:
            retried_after_interrupt(action, fault if isinstance(fault, int) else None, *buses)
        except OSError:
            assert isinstance(fault, tuple)
        for bus in buses:
            bus.cut(None)
        self.chain.show()
        assert not self.limit or max(totals, default=0) <= self.limit
        self.judge()

    def judge(self):
        parts = [rig.part for rig in self.rigs for _ in range(rig.part.outputs)]
        values = []
        for output, top in enumerate(self.tops):
            wanted = self.intent.get(output, 0)
            duty = wanted[0].duty(*wanted[1:], top) if isinstance(wanted, tuple) else wanted
            values.append(duty * top)
        shown = self.rigs[0].pwm() + self.rigs[1].pwm(self.tops[-1].bit_length())
        rounded = [round(value) / (top + 1) for value, top in zip(values, self.tops)]
        demand = sum(duty * part.full * part.at_2k for duty, part in zip(rounded, parts))
        if self.limit and demand > self.limit - 1:
            factor = min(self.limit / demand, 1)
            for pwm, value, top in zip(shown, values, self.tops):
                assert abs(pwm - value * factor) <= 1.5 + top / 50
        else:
            assert close(shown[:-12], values[:-12], 0.52)
            assert close(shown[-12:], values[-12:], 2 if self.tops[-1] > 255 else 0.52)

    def intend(self, view, pixel, color):
        for number, output in enumerate(view.wiring[pixel]):
            self.intent[output] = (view, number, color[number])

    @rule(
        number=st.integers(0, 2), pixel=st.none() | st.integers(-1, 0), color=COLORS, fault=FAULTS
    )
    def assign(self, number, pixel, color, fault):
        view = self.views[number]
        for index in range(len(view.wiring)) if pixel is None else [pixel]:
            self.intend(view, index, color)
        if pixel is None and len(view.wiring) == 3:
            self.attempt(lambda: view.pixels.__setitem__(slice(None), list(color) * 3), fault)
        elif pixel is None:
            self.attempt(lambda: view.pixels.__setitem__(slice(None), color), fault)
        else:
            self.attempt(lambda: view.pixels.__setitem__(pixel, color), fault)

    @rule(number=st.integers(0, 2), data=st.data(), fault=FAULTS)
    def calibrate(self, number, data, fault):
        view, name = self.views[number], data.draw(st.sampled_from(sorted(OPTIONS)))
        value = view.options[name] = data.draw(st.sampled_from(OPTIONS[name]))
        self.attempt(lambda: setattr(view.pixels, name, value), fault)

    @rule(output=st.integers(-12, 5), on=st.booleans(), fault=FAULTS)
    def switch(self, output, on, fault):
        self.intent[output % len(self.tops)] = int(on)
        self.attempt(lambda: setattr(self.chain.channels[output], "value", on), fault)

    @rule(color=COLORS, fault=FAULTS)
    def pixelbuf(self, color, fault):
        for pixel in range(2):
            self.intend(self.strip, pixel, color)
        self.attempt(lambda: self.strip.pixels.fill(color), fault)

    @rule(pixel=st.integers(0, 2), color=COLORS, quarters=st.integers(0, 4), fault=FAULTS)
    def fade(self, pixel, color, quarters, fault):
        def action():
            self.fader.stop()
            self.chain[pixel] = 0
            self.fader.fade(pixel, color, 1)
            self.fader.update(0)

        self.intend(self.views[0], pixel, (0, 0, 0))
        self.attempt(action, None)
        self.intend(self.views[0], pixel, [level * quarters / 4 for level in color])
        self.attempt(lambda: self.fader.update(250 * quarters), fault)

    @rule(limit=st.sampled_from([None, 20, 100]))
    def current_limit(self, limit):
        self.chain.current_limit = self.limit = limit
        self.judge()

    def teardown(self):
        if self.chain:
            self.chain.deinit()
            assert self.total() == 0


@each(ALL)
def test_any_program(part):
    run_state_machine_as_test(
        lambda: Program(part),
        settings=settings(max_examples=15 if EVERY_CASE else 3, stateful_step_count=30),
    )
