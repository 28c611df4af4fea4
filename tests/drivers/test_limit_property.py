# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The simulator's total never passes a chain's limit, and a frame under it is untouched."""

import contextlib

from datasheets import ALL
from hypothesis import given
from hypothesis import strategies as st
from rig import Rig, each

from adafruit_is31fl32xx.chain import Chain

CALLS = st.one_of(
    st.tuples(st.just("fill"), st.integers(0, 255)),
    st.tuples(st.just("pixel"), st.tuples(st.integers(-24, 23), st.integers(0, 255))),
    st.tuples(st.just("duty"), st.tuples(st.integers(-24, 23), st.integers(0, 65535))),
    st.tuples(st.just("scale"), st.tuples(st.integers(-24, 23), st.sampled_from([0, 1]))),
    st.tuples(st.just("brightness"), st.floats(0, 1)),
    st.tuples(st.just("global_current"), st.sampled_from([0.01, 0.5, 1])),
    st.tuples(st.just("resolution"), st.sampled_from([8, 10, 12, 16])),
    st.tuples(st.just("refresh"), st.none()),
)
CUTS = st.none() | st.tuples(st.integers(0, 1), st.integers(0, 8), st.integers(0, 40))
OHMS = (2000, 4700)


def _build(parts):
    rigs = [Rig(part, r_iset=ohms) for part, ohms in zip(parts, OHMS)]
    return Chain([rig.leds for rig in rigs]), rigs


def _total(rigs):
    return sum(rig.chip.milliamps(ohms) for rig, ohms in zip(rigs, OHMS))


def _call(chain, rigs, name, value):
    if name == "fill":
        chain.fill(value)
    elif name == "pixel":
        chain[value[0]] = value[1]
    elif name == "duty":
        chain.channels[value[0]].duty_cycle = value[1]
    elif name == "scale":
        chain.channels[value[0]].current_scale = value[1]
    elif name == "brightness":
        chain.brightness = value
    elif name == "refresh":
        chain.refresh()
    elif rigs[0].part.wide:
        setattr(rigs[0].leds, name, value)


@each(ALL)
@given(
    other=st.sampled_from(ALL),
    limit=st.floats(1, 900),
    calls=st.lists(st.tuples(CALLS, CUTS), min_size=4, max_size=12),
)
def test_the_limit_holds_at_every_transaction(part, other, limit, calls):
    chain, rigs = _build((part, other))
    free, free_rigs = _build((part, other))
    chain.current_limit = limit
    totals = [0]
    for rig in rigs:
        rig.bus.listeners.append(lambda *_: totals.append(_total(rigs)))
    for call, cut in calls:
        if cut:
            rigs[cut[0]].bus.cut(*cut[1:])
        failed = True
        with contextlib.suppress(OSError):
            _call(chain, rigs, *call)
            failed = False
        for rig in rigs:
            rig.bus.cut(None)
        if not (failed and call[0] in ("global_current", "resolution")):
            _call(free, free_rigs, *call)
        if not failed:
            chain.show()
            if _total(free_rigs) <= limit:
                assert [r.chip.outputs for r in rigs] == [r.chip.outputs for r in free_rigs]
        assert max(totals) <= limit + 1e-9
