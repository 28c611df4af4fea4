# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Random frames cost exactly the least bytes that an independent search finds."""

from datasheets import ALL
from hypothesis import given
from hypothesis import strategies as st
from rig import Rig, each

from benchmarks.floor import least_bytes

DUTIES = st.sampled_from([0, 0x00FF, 0xFF00, 0xFFFF]) | st.integers(0, 0xFFFF)


@each(ALL)
@given(data=st.data())
def test_random_changes_cost_the_minimum(part, data):
    bits = data.draw(st.sampled_from(part.resolutions))
    rig = Rig(part, bits, auto_write=False)
    rig.leds.separate_update = False
    outputs = st.integers(0, part.outputs - 1)
    # An 8-bit part's currents are a part of its frame.
    scales = st.just({}) if part.wide else st.dictionaries(outputs, st.sampled_from([0, 1]))
    listed = part.pwm + ([] if part.wide else part.scaling)
    duties, lit = [0] * part.outputs, [1] * part.outputs
    for _ in range(4):
        before = bytes(rig.chip.registers)
        for output, duty in data.draw(st.dictionaries(outputs, DUTIES)).items():
            rig.leds.channels[output].duty_cycle = duties[output] = duty
        for output, scale in data.draw(scales).items():
            rig.leds.channels[output].current_scale = lit[output] = scale
        rig.leds.show()
        changed = {r for r in listed if before[r] != rig.chip.registers[r]}
        assert rig.cost()[1] == least_bytes(changed, listed, part.update)
        assert rig.pwm(bits) == [
            on * round(d / 65535 * (2**bits - 1)) for d, on in zip(duties, lit)
        ]
