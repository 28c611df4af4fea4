# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a program may do to a driver of its own, and the settings that a chain must refuse."""

from adafruit_bus_device.i2c_device import I2CDevice
from datasheets import ALL
from rig import Rig, each, raises

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf

FACTS = ("n", "bpp", "byteorder", "mapping", "address", "chips")
CHIP_SETTINGS = ("enabled", "blanked", "frequency", "resolution", "separate_update")
CHIP_SETTINGS += ("global_current", "phase_delay", "clock_phase", "dc_mode", "spread_spectrum")
CHIP_SETTINGS += ("spread_range", "spread_cycle", "thermal_threshold", "thermal_rolloff")


def _kinds(part):
    """A rig, a class to subclass, and that class's first argument: for a chip and for a chain."""
    rig = Rig(part, start=False)
    yield rig, part.driver, rig.bus
    rig = Rig(part, r_iset=3300)
    yield rig, Chain, [rig.leds]


@each(ALL)
def test_a_subclass_may_have_its_own_i2c_device(part):
    for first in (False, True):

        class Mine(part.driver):
            def __init__(self, i2c, first):
                device = I2CDevice(i2c, part.address, probe=False)
                if first:
                    self.i2c_device = device
                super().__init__(i2c)
                if not first:
                    self.i2c_device = device
                assert self.i2c_device is device

        rig = Rig(part, start=False)
        leds = Mine(rig.bus, first)
        leds.fill(255)
        if part.hertz:
            leds.frequency = part.hertz[-1]
            assert leds.frequency == rig.chip.frequency == part.hertz[-1]
        if part.wide:
            leds.global_current = 0.1
        leds.refresh()
        assert leds.enabled and rig.pwm() == [25 if part.wide else 255] * part.outputs


@each(ALL)
def test_a_subclass_may_forward_to_an_attribute_that_it_sets_last(part):
    for rig, kind, argument in _kinds(part):

        class Mine(kind):
            def __init__(self, argument):
                super().__init__(argument)
                self.notes = []

            def __getattr__(self, name):
                return getattr(self.notes, name)

        leds = Mine(argument)
        leds.append("lit")
        leds.fill(200)
        assert leds.notes == ["lit"] and rig.pwm() == [200] * part.outputs


@each(ALL)
def test_a_program_may_use_the_names_of_facts_for_its_own_attributes(part):
    for rig, kind, argument in _kinds(part):

        class Mine(kind):
            def __init__(self, argument):
                for name in FACTS[:3]:
                    setattr(self, name, "mine")
                super().__init__(argument, pixel_order="GRB")
                for name in FACTS[3:]:
                    setattr(self, name, "mine")

        plain = kind(argument)
        plain.n = len(plain)
        leds = Mine(argument)
        leds[:1] = [(1, 2, 3)]
        assert rig.pwm() == rig.padded([2, 1, 3]) and plain.n == part.outputs
        assert [getattr(leds, name) for name in FACTS] == ["mine"] * 6
        if kind is not Chain:
            with raises(ValueError, hex(part.address)):
                Chain([leds, leds])


@each(ALL)
def test_the_constructor_uses_a_subclass_s_setters_and_sends_nothing_for_them(part):
    for rig, kind, argument in _kinds(part):

        class Capped(kind):
            seen = ()

            def _note(self, value):
                self.seen += (value,)
                self.show()

            brightness = gamma = color_balance = keep_lit = property(None, _note)

        rig.forget()
        kind(argument, pixel_order="RGB")
        writes = rig.writes()
        options = {"brightness": 0.5, "gamma": 2, "color_balance": (1, 1, 0), "keep_lit": True}
        leds = Capped(argument, pixel_order="RGB", **options)
        assert leds.seen == (0.5, 2, (1, 1, 0), True) and rig.writes() == writes


@each(ALL)
def test_the_constructor_shows_nothing_for_a_subclass_with_its_own_auto_write(part):
    for setting in (True, property(lambda self: True, lambda self, value: None)):
        for rig, kind, argument in _kinds(part):

            class Mine(kind):
                auto_write, shown = setting, 0

                def show(self):
                    self.shown += 1
                    super().show()

            rig.forget()
            kind(argument, brightness=0.5)
            writes = rig.writes()
            leds = Mine(argument, brightness=0.5)
            assert leds.shown == 0 and rig.writes() == writes
            leds.fill(200)
            assert leds.shown == 1 and set(rig.pwm()) == {100}


@each(ALL)
def test_a_setter_that_is_not_ready_in_the_constructor_is_passed_over(part):
    for rig, kind, argument in _kinds(part):

        class Late(kind):
            brightness = property(None, lambda self, value: self.log.append(value))

        Late(argument, brightness=0.5).fill(200)
        assert rig.pwm() == [100] * part.outputs


@each(ALL)
def test_a_setter_that_follows_auto_write_may_be_used_before_the_constructor(part):
    for method in ("show", "write"):
        for rig, kind, argument in _kinds(part):

            class Lamp(kind):
                def __init__(self, argument, method):
                    self.method = method
                    self.mood = "calm"
                    super().__init__(argument)

                def _set_mood(self, mood):
                    self.moods = getattr(self, "moods", ()) + (mood,)
                    if self.auto_write:
                        getattr(self, self.method)()

                mood = property(None, _set_mood)

            lamp = Lamp(argument, method)
            lamp.auto_write = False
            lamp.fill(200)
            lamp.auto_write = True
            assert set(rig.pwm()) == {0}
            lamp.mood = "bright"
            assert lamp.moods == ("calm", "bright") and set(rig.pwm()) == {200}


@each(ALL)
def test_auto_write_reads_true_before_the_constructor(part):
    for rig, kind, argument in _kinds(part):

        class Mine(kind):
            def __init__(self, argument):
                super().__init__(argument, auto_write=self.auto_write)

        Mine(argument).fill(200)
        assert set(rig.pwm()) == {200}


@each(ALL)
def test_a_limit_is_shown_through_a_subclass_s_show(part):
    for rig, kind, argument in _kinds(part):

        class Mine(kind):
            def show(self):
                self.fill(255)
                super().show()

        options = {} if kind is Chain else {"r_iset": 3300}
        Mine(argument, auto_write=False, **options).current_limit = 50
        assert 45 < rig.chip.milliamps(3300) <= 50


@each(ALL)
def test_a_setting_that_belongs_elsewhere_is_refused_with_advice(part):
    rig = Rig(part)
    chain, pixelbuf = Chain([rig.leds]), IS31FL32xxPixelBuf(rig.leds)
    of_chains = ("current_limit", "gamma", "color_balance", "keep_lit")
    for pixels, names in ((chain, CHIP_SETTINGS), (pixelbuf, CHIP_SETTINGS + of_chains)):
        for name in names:
            with raises(AttributeError, name, "Set it on", "chip"):
                setattr(pixels, name, 1)
            with raises(AttributeError, name):
                getattr(pixels, name)
    assert rig.writes() == []


@each(ALL)
def test_a_subclass_may_use_those_names_for_its_own_attributes(part):
    class Blinker(Chain):
        def __init__(self, chips):
            self.frequency = 2
            super().__init__(chips)
            self.enabled = False

    rig = Rig(part)
    blinker = Blinker([rig.leds])
    blinker.fill(9)
    assert (blinker.frequency, blinker.enabled) == (2, False) and set(rig.pwm()) == {9}


@each(ALL)
def test_a_subclass_may_have_other_things_under_the_options_names(part):
    for rig, kind, argument in _kinds(part):

        class Mine(kind):
            gamma = 2.2
            color_balance = property(None, lambda self, value: min(value, 3))

            def brightness(self):
                return "mine"

        leds = Mine(argument, brightness=0.5)
        leds.fill(200)
        assert (leds.gamma, leds.brightness()) == (2.2, "mine") and set(rig.pwm()) == {100}


@each(ALL)
def test_a_subclass_s_setter_cannot_reach_a_chip_that_has_not_started(part):
    class Mine(part.driver):
        brightness = property(None, lambda self, value: setattr(self, "enabled", False))

    rig = Rig(part, start=False)
    rig.leave_lit()
    leds = Mine(rig.bus, brightness=0.25, reset=False)
    assert rig.writes() == []
    if not part.wide:
        leds.fill(200)
        assert set(rig.pwm()) == {50}
