# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The oldest and the newest ``adafruit_register``, and a subclass's own fields."""

import pytest
from adafruit_register import i2c_bits, i2c_struct, register_bits
from datasheets import ALL
from project import HELPERS, ROOT, SCENARIOS, other_versions
from rig import Rig, each


@pytest.mark.parametrize(
    "module", ["test_settings", "test_lifecycle", "test_currents", "test_basic"]
)
def test_the_scenarios_pass_with_the_oldest(module, libraries, micropython):
    oldest = other_versions("oldest")
    path = (oldest, ROOT, HELPERS, SCENARIOS, libraries)
    where = micropython("-c", "import adafruit_register as r; print(r.__path__)", path=path)
    assert where.startswith(str(oldest))
    output = micropython(HELPERS / "on_micropython.py", module, path=path)
    assert int(output.split()[-3]) > 0


@each(ALL)
@pytest.mark.parametrize("library", [register_bits, i2c_bits], ids=lambda module: module.__name__)
def test_a_subclass_s_own_field_goes_out_with_the_next_frame(part, library):
    class Mine(part.driver):
        ssd = library.RWBits(1, 0x00, 0)
        first_current = library.RWBits(8, part.scaling[0], 0)
        two_currents = i2c_struct.UnaryStruct(part.scaling[1], "<H")
        separate_update = True

    rig = Rig(part, start=False)
    leds = Mine(rig.bus)
    leds.channels[0].current_scale = 1
    leds.fill(9)
    assert leds.ssd == 1 and rig.writes()[-1] == [part.update, 0]
    leds.separate_update = part.lone_update
    leds.fill(8)
    assert rig.cost() == part.floor[8]
    leds.fill(9)
    leds.first_current = leds.two_currents = 0
    assert leds.first_current == leds.two_currents == leds.channels[0].current_scale == 0
    leds.show()
    assert rig.pwm()[:3] == [0, 0, 0] and rig.pwm()[-1] == (0 if part.address == 0x54 else 9)
    leds.ssd = 0
    leds.show()
    assert not rig.chip.awake and not leds.enabled
