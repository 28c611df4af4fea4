# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What programs on a computer do around a driver: they subclass it, mock it and make it again."""

import gc
import weakref
from contextlib import suppress
from unittest.mock import MagicMock, Mock

import pytest
from datasheets import ALL
from rig import Rig, RuntimeErrorBus, each, some

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf
from is31fl32xx_tools.sim import SimulatedPin


@each(ALL)
def test_a_subclass_s_cap_on_brightness_holds_from_the_start(part):
    class Capped(part.driver):
        @part.driver.brightness.setter
        def brightness(self, value):
            part.driver.brightness.fset(self, min(value, 0.25))

    rig = Rig(part, start=False)
    Capped(rig.bus).fill(200)
    assert rig.pwm() == [50] * part.outputs


@each(ALL)
def test_every_setting_of_a_chip_is_a_chain_s_too_or_is_refused(part):
    leds = Rig(part).leds
    members = {name: getattr(part.driver, name) for name in dir(part.driver) if name[0] != "_"}
    settings = [
        name
        for name, member in members.items()
        if getattr(member, "fset", hasattr(member, "__set__")) or isinstance(member, bool)
    ]
    assert {"enabled", "gamma", "separate_update"} < set(settings)
    for pixels in (Chain([leds]), IS31FL32xxPixelBuf(leds)):
        assert [name for name in settings if not hasattr(type(pixels), name)] in (
            [],
            ["auto_write"],  # Python's PixelBuf has it as a plain attribute.
        )


@each(ALL)
@pytest.mark.parametrize("mock", [Mock, MagicMock])
def test_a_mock_will_do_for_the_bus_and_the_pin(part, mock):
    i2c = mock()
    with part.driver(i2c, shutdown_pin=mock()) as leds:
        i2c.reset_mock()
        leds.fill(9)
        assert i2c.writeto.call_count == part.floor[8][0]
        assert {call.args[0] for call in i2c.writeto.call_args_list} == {part.address}
        assert i2c.try_lock.call_count == i2c.unlock.call_count == part.transfers


@some(ALL)
def test_reconnecting_keeps_no_old_driver_or_bus_alive(part, no_waiting):
    rig = Rig(part, start=False)
    pin, old = SimulatedPin(rig.chip), []
    for turn in range(6):
        bus = RuntimeErrorBus(rig.bus)
        leds = part.driver(bus, shutdown_pin=pin)
        leds.fill(128)
        assert rig.pwm() == [128] * part.outputs
        old += [weakref.ref(leds), weakref.ref(bus)]
        if turn % 2:
            rig.bus.cut()
            with suppress(OSError):
                leds.deinit()
    del leds, bus
    gc.collect()
    assert not any(reference() for reference in old)
