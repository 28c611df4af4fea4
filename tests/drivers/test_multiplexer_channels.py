# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A multiplexer's channel that is not exactly Adafruit's class is used through its own methods."""

import pytest
from adafruit_tca9548a import TCA9548A, TCA9548A_Channel
from datasheets import ALL
from interrupts import BlinkaLocked, first_and_last, interrupted_at
from rig import each, sample

pytestmark = pytest.mark.usefixtures("no_waiting", "one_thread")


class Subclass(TCA9548A_Channel):
    def __init__(self, channel, calls):
        super().__init__(channel.tca, 3)
        self.calls = calls

    def try_lock(self):
        self.calls.append("lock")
        return super().try_lock()

    def unlock(self):
        self.calls.append("unlock")
        super().unlock()


class Opaque:
    """It has only a bus's methods, as ``DebugI2C`` and a class for another multiplexer have."""

    def __init__(self, channel, calls):
        self._channel, self.calls = channel, calls
        self.writeto = channel.writeto
        self.writeto_then_readfrom = channel.writeto_then_readfrom

    def try_lock(self):
        self.calls.append("lock")
        return self._channel.try_lock()

    def unlock(self):
        self.calls.append("unlock")
        self._channel.unlock()


class Forwarding(Opaque):
    def __getattr__(self, name):
        return getattr(self._channel, name)


class Root(BlinkaLocked):
    def _transfer(self, *transfer):
        if not self.locked:
            raise RuntimeError("Function requires lock")  # As on a board.
        super()._transfer(*transfer)


class Behind:
    """A chip behind a channel of some kind, which may itself lead to an ordinary multiplexer."""

    def __init__(self, part, kind, nested=False):
        self.root, self.calls = Root(), []
        self.multiplexer = self.root.bus.attach_multiplexer(0x70)
        wire, i2c = self.multiplexer[3], kind(TCA9548A(self.root)[3], self.calls)
        if nested:
            wire, i2c = wire.attach_multiplexer(0x71)[1], TCA9548A(i2c, 0x71)[1]
        self.chip = wire.attach(part.name)
        self.leds = part.driver(i2c)
        self.calls.clear()
        self.root.bus.traffic.clear()

    def assert_shows(self, *levels):
        light = [round(x / self.chip.full_scale * 255) for x in self.chip.outputs]
        assert light == [*levels, *[0] * (len(light) - len(levels))] and not self.root.locked


EVERY_KIND = pytest.mark.parametrize("kind", [Subclass, Forwarding, Opaque])
KNOWN_KINDS = pytest.mark.parametrize("kind", [Subclass, Forwarding])


@each(ALL)
@EVERY_KIND
@pytest.mark.parametrize("nested", [False, True])
def test_its_own_methods_switch_it_once_for_a_transfer(part, kind, nested):
    rig = Behind(part, kind, nested)
    rig.leds[0] = 77
    assert rig.calls == ["lock", "unlock"] * part.transfers
    switches = [t.written for t in rig.root.bus.traffic if t.address == 0x70]
    assert switches == [b"\x08", b"\0"] * part.transfers
    rig.assert_shows(77)


@each(ALL)
@EVERY_KIND
def test_one_glitch_in_any_transfer_is_an_oserror_and_the_next_frame_works(part, kind):
    for transfer in range(4):  # Open, a duty, the update, and close.
        rig = Behind(part, kind)
        rig.root.bus.cut(transfer)
        with pytest.raises(OSError):
            rig.leds[0] = 77
        assert not rig.root.locked
        rig.leds.show()
        rig.assert_shows(77)


@EVERY_KIND
def test_the_real_lock_is_never_asked_for_while_the_driver_has_it(kind):
    def try_lock():
        assert not rig.root.locked
        return BlinkaLocked.try_lock(rig.root)

    rig = Behind(ALL[0], kind)
    rig.root.try_lock = try_lock
    rig.leds[0] = 77
    rig.assert_shows(77)


@EVERY_KIND
def test_a_glitch_frees_the_bus_in_a_program_with_threads(kind, monkeypatch):
    monkeypatch.setattr("adafruit_is31fl32xx._bus.bus.active_count", lambda: 2)
    rig = Behind(ALL[0], kind)
    rig.root.bus.cut()
    with pytest.raises(OSError):
        rig.leds[0] = 77
    rig.leds.show()
    rig.assert_shows(77)


@each(ALL)
@KNOWN_KINDS
def test_a_multiplexer_that_stays_silent_does_not_keep_the_bus(part, kind):
    rig = Behind(part, kind)
    rig.multiplexer.connected = False
    for _ in range(2):
        with pytest.raises(OSError):
            rig.leds[0] = 77
    rig.multiplexer.connected = True
    rig.leds.show()
    rig.assert_shows(77)


def _at_each_line(part, kind):
    rig = Behind(part, kind)
    with interrupted_at(None) as lines:
        rig.leds[0] = 77
    return [(step, Behind(part, kind)) for step in sample(first_and_last(lines), 6, part)]


@each(ALL)
@KNOWN_KINDS
def test_ctrl_c_at_any_line_frees_the_bus(part, kind):
    for step, rig in _at_each_line(part, kind):
        with pytest.raises(KeyboardInterrupt), interrupted_at(step):
            rig.leds[0] = 77
        rig.leds[0] = 77
        rig.assert_shows(77)


@each(ALL)
@KNOWN_KINDS
def test_a_handler_at_any_line_is_shown_too(part, kind):
    for step, rig in _at_each_line(part, kind):
        with interrupted_at(step, lambda rig=rig: rig.leds.__setitem__(1, 200)):
            rig.leds[0] = 77
        rig.assert_shows(77, 200)
