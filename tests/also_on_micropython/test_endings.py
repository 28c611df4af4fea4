# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Never left lit: ``deinit()`` that fails, shared pins, SDB's rules and other kinds of bus."""

from datasheets import ALL, WIDE
from rig import Rig, RuntimeErrorBus, each, now, raises, raw, seconds_between

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader
from is31fl32xx_tools.sim import MachinePin, SimulatedI2C, SimulatedPin


def _stays_dark(rig):
    """Whether the chip is dark, even when someone raises SDB and wakes it."""
    rig.chip.sdb = True
    dark = not any(rig.chip.outputs) and not rig.chip.awake
    if not rig.part.wide:
        raw(rig.bus, rig.part.address, 0, 1)
    return dark and not any(rig.chip.outputs)


class _WatchedPin(SimulatedPin):
    def __init__(self, rig):
        super().__init__(rig.chip)
        self.rig = rig
        self.rises = []  # The time, the number of transfers so far, and the registers.

    def switch_to_output(self, value=False):
        if value:
            self.rises.append((now(), len(self.rig.bus.traffic), bytes(self.rig.chip.registers)))
        super().switch_to_output(value)


@each(ALL)
def test_a_second_deinit_darkens_the_chip_after_any_cut(part):
    whole = Rig(part)
    whole.leds.deinit()
    for number in range(len(whole.bus.traffic)):
        for byte in (0, 2, 3):
            for has_pin in (False, True):
                rig = Rig(part, start=False)
                leds = rig.start(shutdown_pin=SimulatedPin(rig.chip) if has_pin else None)
                leds.fill(255)
                rig.bus.cut(number, byte)
                with raises(OSError):
                    leds.deinit()
                with raises(RuntimeError, "deinit"):
                    leds.fill(1)
                leds.deinit()
                assert rig.chip.sdb is not has_pin
                rig.forget()
                leds.deinit()
                assert rig.writes() == [] and _stays_dark(rig)


@each(ALL)
def test_a_second_deinit_of_a_chain_reaches_only_the_chip_that_failed(part):
    rigs = [Rig(part), Rig(part)]
    chain = Chain([rig.leds for rig in rigs])
    chain.fill(255)
    rigs[0].chip.connected = False
    for _ in range(2):
        rigs[1].forget()
        with raises(OSError):
            chain.deinit()
    rigs[0].chip.connected = True
    chain.deinit()
    assert rigs[1].writes() == [] and _stays_dark(rigs[0]) and _stays_dark(rigs[1])


@each(ALL)
def test_no_way_of_assigning_works_after_deinit(part):
    for order in (None, "RGB", "RGBW", "W"):
        for ends in (0, 1):
            rig = Rig(part, pixel_order=order, auto_write=False)
            both = (rig.leds, Chain([rig.leds], pixel_order=order, auto_write=False))
            for writer in (0, 1):
                both[writer].fill(1)
            both[ends].deinit()
            for pixels in both:
                with raises(RuntimeError, "deinit"):
                    pixels[0] = 1
                with raises(RuntimeError, "deinit"), pixels:
                    pass
                with raises(RuntimeError, "deinit"):
                    print(pixels.channels)


@each(ALL)
def test_chips_that_share_a_pin_all_end_dark(part):
    for kind in (SimulatedPin, MachinePin):
        rigs = [Rig(part, start=False) for _ in range(3)]
        pin = kind(*[rig.chip for rig in rigs])
        a, b, c = (rig.start(shutdown_pin=pin) for rig in rigs)
        with a, b:
            with c:
                for rig in rigs:
                    rig.leds.fill(200)
                    rig.forget()
            assert not any(any(rig.chip.outputs) for rig in rigs)
        for rig in rigs:
            assert not rig.chip.sdb and _stays_dark(rig)
            assert len(rig.chip.history) == 1 or not part.answers_with_sdb_low


@each(ALL)
def test_a_sharer_that_fails_spoils_no_other_s_deinit(part):
    rigs = [Rig(part, start=False) for _ in range(2)]
    pin = SimulatedPin(*[rig.chip for rig in rigs])
    a, b = (rig.start(shutdown_pin=pin) for rig in rigs)
    a.fill(200)
    rigs[0].chip.connected = False
    b.deinit()
    a.deinit()  # The pin is low, so the chip is dark and this is no error.
    assert not pin.value and not any(rigs[0].chip.outputs)
    rigs[0].chip.connected = True
    a.deinit()
    assert not pin.value and _stays_dark(rigs[0])


@each(ALL)
def test_a_sharer_can_be_shown_again_once_the_pin_has_risen(part):
    rigs = [Rig(part, start=False) for _ in range(2)]
    pin = SimulatedPin(*[rig.chip for rig in rigs])
    a, b = (rig.start(shutdown_pin=pin) for rig in rigs)
    b.deinit()
    try:
        a.fill(200)
    except OSError:
        assert not part.answers_with_sdb_low
    rigs[1].start(shutdown_pin=pin)
    b.deinit()  # The old driver has let the pin go.
    a.show()
    assert pin.value and rigs[0].pwm() == [200] * part.outputs


@each(ALL)
def test_nothing_is_sent_for_a_millisecond_after_sdb_rises(part):
    for reset in (True, False):
        rig = Rig(part, start=False)
        rig.leave_lit()
        pin, times = _WatchedPin(rig), []
        rig.bus.listeners.append(lambda *_, times=times: times.append(now()))
        rig.start(shutdown_pin=pin, reset=reset).fill(1)
        assert len(pin.rises) == 1 and pin.value
        rise, count, _ = pin.rises[0]
        assert seconds_between(rise, times[count]) >= 0.00099


@each(WIDE)
def test_every_register_is_written_before_sdb_rises(part):
    listed = set([0x00, 0x6E, 0x70, 0x71, 0x77, 0x78] + part.pwm + part.scaling)
    for reset in (True, False):
        rig = Rig(part, start=False)
        rig.leave_lit()  # As a dip in the supply might.
        pin = _WatchedPin(rig)
        rig.start(shutdown_pin=pin, reset=reset)
        _, count, registers = pin.rises[0]
        written = set()
        for transfer in rig.bus.traffic[:count]:
            first = transfer.written[0]
            written.update(range(first, first + len(transfer.written) - 1))
        assert written == listed and registers[0x71] == 0
        assert (registers[0x6E], registers[0x78]) == ((0, 0) if reset else (0xFF, 0x3F))


@each(ALL)
def test_a_missing_chip_that_would_answer_leaves_sdb_low(part):
    pin = SimulatedPin()
    with raises(ValueError, part.name):
        part.driver(SimulatedI2C(), shutdown_pin=pin)
    assert pin.value is not part.answers_with_sdb_low


@each(ALL)
def test_a_chip_in_its_power_on_state_lights_with_reset_false(part):
    for has_pin in (False, True):
        rig = Rig(part, start=False)
        rig.start(reset=False, shutdown_pin=SimulatedPin(rig.chip) if has_pin else None).fill(255)
        assert rig.pwm() == [255] * part.outputs


@each(WIDE)
def test_a_chip_that_was_put_to_sleep_is_not_taken_for_a_new_one(part):
    rig = Rig(part)
    rig.leds[0] = 9
    rig.leds.global_current = 0
    rig.leds.enabled = False
    rig.forget()
    leds = rig.start(reset=False)
    assert rig.writes() == [] and not leds.enabled and leds.channels[0].duty_cycle == 9 * 257


@each(WIDE)
def test_reads_are_at_most_32_bytes_long(part):
    rig = Rig(part, 16)
    duties = [1000 * output + 1 for output in range(part.outputs)]
    for channel, duty in zip(rig.leds.channels, duties):
        channel.duty_cycle = duty
    leds = rig.start(reset=False)
    assert max(len(transfer.read) for transfer in rig.bus.traffic) <= 32
    assert [channel.duty_cycle for channel in leds.channels] == duties


@each(ALL)
def test_a_runtime_error_from_the_bus_is_a_bus_error(part):
    for reset in (True, False) if part.wide else (True,):
        with raises(ValueError, part.name, hex(part.address)):
            part.driver(RuntimeErrorBus(SimulatedI2C()), reset=reset)
    rigs = [Rig(part, start=False) for _ in range(2)]
    chain = Chain([part.driver(RuntimeErrorBus(rig.bus)) for rig in rigs])
    rigs[0].chip.connected = False
    with raises(OSError, "I2C write error"):
        chain.fill(5)
    assert rigs[1].pwm() == [5] * part.outputs
    with raises(OSError):
        chain.deinit()
    assert not rigs[0].bus.locked and _stays_dark(rigs[1])


@each(ALL)
def test_nested_multiplexers_survive_any_cut(part):
    from adafruit_tca9548a import TCA9548A

    for wrap in (lambda bus: bus, RuntimeErrorBus):
        bus = SimulatedI2C()
        chip = bus.attach_multiplexer(0x70)[1].attach_multiplexer(0x71)[2].attach(part.name)
        leds = part.driver(TCA9548A(TCA9548A(wrap(bus), 0x70)[1], 0x71)[2])
        bus.traffic.clear()
        leds.fill(1)
        count, level = len(bus.traffic), 1
        assert count == part.floor[8][0] + 4 * part.transfers
        for number in range(count):
            for byte in (0, 99):
                level += 1
                bus.cut(number, byte)
                with raises(OSError):
                    leds.fill(level)
                assert not bus.locked and bus.traffic[-1][:2] == (0x70, b"\0")
                leds.show()
                assert round(chip.outputs[-1] / part.full * 256) == level
        bus.devices[0x70].connected = False
        with raises(OSError):
            leds.fill(0)
        assert not bus.locked


@each(ALL)
def test_a_driver_that_was_replaced_after_a_failed_deinit_never_touches_a_bus(part):
    for new_pin in (False, True):
        rig = Rig(part, start=False)
        pin, old_bus = SimulatedPin(rig.chip), RuntimeErrorBus(rig.bus)
        old = part.driver(old_bus, shutdown_pin=pin)
        old.fill(255)
        rig.bus.cut()
        with raises(OSError):
            old.deinit()
        old_bus.try_lock = old_bus.writeto = None  # It is closed.
        leds = rig.start(shutdown_pin=SimulatedPin(rig.chip) if new_pin else pin)
        leds.fill(128)
        old.deinit()
        assert rig.pwm() == [128] * part.outputs
        leds.deinit()
        rig.forget()
        old.deinit()
        assert rig.writes() == [] and not rig.chip.sdb and _stays_dark(rig)


@each(ALL)
def test_either_of_two_drivers_for_one_chip_lowers_its_pin(part):
    for which in (0, 1):
        rig = Rig(part, start=False)
        pin = SimulatedPin(rig.chip)
        drivers = [rig.start(shutdown_pin=pin), rig.start(shutdown_pin=pin)]
        drivers[1].fill(9)
        drivers[which].deinit()
        assert not pin.value and _stays_dark(rig)


@each(WIDE)
def test_a_takeover_with_a_pin_writes_the_chip_only_once(part):
    rig = Rig(part)
    rig.leds.fill(9)
    leds = rig.start(reset=False, shutdown_pin=SimulatedPin(rig.chip))
    rig.forget()
    leds.phase_delay = True
    assert rig.writes() == [[0x70, 0x80], [0x49, 0]] and set(rig.pwm()) == {9}


@each(ALL)
def test_a_bus_that_lacks_a_feature_is_not_taken_for_a_missing_chip(part):
    class Unfinished(SimulatedI2C):
        def writeto(self, *arguments, **options):
            raise NotImplementedError

    bus = Unfinished()
    with raises(NotImplementedError):
        part.driver(bus)
    assert not bus.locked


@each(ALL)
def test_what_would_wait_for_a_show_is_refused_after_deinit_too(part):
    leds = Rig(part, auto_write=False).leds
    channel, fader = leds.channels[0], Fader(leds)
    fader.fade(0, 9, 0)
    leds.deinit()
    for use in (
        lambda: leds.fill(1),
        lambda: setattr(leds, "brightness", 0.5),
        lambda: setattr(channel, "duty_cycle", 1),
        lambda: Chain([leds]),
        fader.update,
    ):
        with raises(RuntimeError, "deinit"):
            use()
    assert repr(leds) == repr([0] * part.outputs)


@each(ALL)
def test_a_new_sharer_of_a_pin_that_is_high_disturbs_no_other(part):
    rigs = [Rig(part, start=False) for _ in range(2)]
    pin = SimulatedPin(*[rig.chip for rig in rigs])
    first = rigs[0].start(shutdown_pin=pin)
    first.fill(200)
    rigs[0].forget()
    rigs[1].start(shutdown_pin=pin)
    first.show()
    assert rigs[0].writes() == [] and rigs[0].chip.history == []


@each(ALL)
def test_a_driver_that_was_replaced_no_longer_shares_the_pin(part):
    rig = Rig(part, start=False)
    pin = SimulatedPin(rig.chip)
    rig.start(shutdown_pin=pin)
    leds = rig.start(shutdown_pin=pin)
    rig.forget()
    leds.deinit()
    alone = Rig(part)
    alone.leds.deinit()
    assert rig.writes() == alone.writes() and not pin.value


@each(ALL)
def test_a_second_deinit_leaves_the_pin_to_its_next_user(part):
    rigs = [Rig(part, start=False) for _ in range(2)]
    pin = SimulatedPin(*[rig.chip for rig in rigs])
    first = rigs[0].start(shutdown_pin=pin)
    first.deinit()
    rigs[1].start(shutdown_pin=pin).fill(200)
    first.deinit()
    assert pin.value and rigs[1].pwm() == [200] * part.outputs
