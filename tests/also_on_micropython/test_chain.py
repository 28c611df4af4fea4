# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Many chips as one strip."""

from datasheets import ALL, BY_NAME, NARROW
from rig import Rig, close, each, raises

from adafruit_is31fl32xx.chain import Chain
from is31fl32xx_tools.sim import SimulatedI2C, SimulatedPin


def _trio(part, **options):
    """``part`` between an 8-bit and a 16-bit neighbour, each on a bus of its own."""
    rigs = [Rig(BY_NAME["IS31FL3235A"]), Rig(part), Rig(BY_NAME["IS31FL3205"], 16)]
    return Chain([rig.leds for rig in rigs], **options), rigs


def _levels(rigs):
    return rigs[0].pwm() + rigs[1].pwm() + [value / 257 for value in rigs[2].pwm(16)]


@each(ALL)
def test_pixels_run_through_the_chips_and_straddle_them(part):
    chain, rigs = _trio(part, pixel_order="GRB")
    outputs = 28 + part.outputs + 12
    assert len(chain) == outputs // 3 and len(chain.channels) == outputs
    chain[:] = bytes(range(1, len(chain) * 3 + 1))
    expected = [3 * k + n for k in range(len(chain)) for n in (2, 1, 3)] + [0] * (outputs % 3)
    assert _levels(rigs) == expected and chain[9] == (28, 29, 30)


@each(ALL)
def test_a_chain_of_one_lights_what_the_chip_alone_does(part):
    for bits in part.resolutions:
        alone, linked = Rig(part, bits, gamma=2.2), Rig(part, bits, gamma=0.5, brightness=0.1)
        for pixels in (alone.leds, Chain([linked.leds], gamma=2.2)):
            pixels[:] = [k * 7 for k in range(part.outputs)]
            pixels.channels[3].duty_cycle = 777
            pixels.channels[4].current_scale = 0
            pixels.brightness = 0.3
        assert linked.chip.outputs == alone.chip.outputs and any(alone.chip.outputs)


@each(ALL)
def test_mapping_channels_and_members(part):
    chain, rigs = _trio(part, mapping=[29, 0, 28], auto_write=False)
    rigs[1].leds[2] = 9
    chain.fill(200)
    chain.channels[28].duty_cycle = 65535
    assert rigs[1].pwm()[:3] == [0, 0, 9] and rigs[0].writes() == []
    chain.brightness = 0.5
    chain.show()
    assert rigs[1].pwm()[:3] == [255, 100, 9] and rigs[0].pwm()[0] == 100
    chain[2] = 2
    rigs[1].leds.resolution = part.resolutions[-1]
    chain.show()
    assert close(rigs[1].chip.outputs[:3], [part.full * n / 256 for n in (1, 100, 9)], 0.002)


@each(ALL)
def test_all_data_goes_first_and_an_unchanged_chip_gets_nothing(part):
    chain, rigs = _trio(part)
    log = []
    for rig in rigs:
        rig.bus.listeners.append(lambda t, _, rig=rig: log.append((rig, list(t.written))))
    chain.fill(1)
    assert log[-3:] == [(rig, [rig.part.update, 0]) for rig in rigs]
    assert [len(rig.chip.history) for rig in rigs] == [1, 1, 1]
    log.clear()
    chain[28] = 2
    assert log == [(rigs[1], [part.pwm[0], 2]), (rigs[1], [part.update, 0])]


@each(ALL)
def test_a_lost_chip_darkens_no_other_and_catches_up(part):
    chain, rigs = _trio(part)
    chain.fill(1)
    rigs[1].chip.connected = False
    rigs[1].chip.power_cycle()
    for level in (2, 3):
        rigs[1].forget()
        with raises(OSError):
            chain.fill(level)
        assert _levels(rigs) == [level] * 28 + [0] * part.outputs + [level] * 12
        assert len(rigs[1].bus.traffic) == 1
    rigs[1].chip.connected = True
    chain.show()
    assert set(_levels(rigs)) == {3}
    for rig in rigs:
        rig.chip.power_cycle()
    chain.refresh()
    assert set(_levels(rigs)) == {3}


@each(ALL)
def test_a_lost_update_stops_no_other(part):
    chain, rigs = _trio(part)
    rigs[0].bus.cut(1, 0)
    with raises(OSError):
        chain.fill(4)
    assert _levels(rigs) == [0] * 28 + [4] * (part.outputs + 12)
    chain.show()
    assert set(_levels(rigs)) == {4}


@each(ALL)
def test_white_balance_and_with_on_a_chain(part):
    chain, rigs = _trio(part, pixel_order="GRB", mapping=[(27, 28, 29), (28 + part.outputs, 0, 30)])
    with chain:
        chain.fill(0xFFFFFF)
        chain.set_current_scale((0, 1, 1))
        lit = [output for output, level in enumerate(_levels(rigs)) if level]
        assert lit == [27, 29, 30, 28 + part.outputs]
    assert not any(rig.chip.awake for rig in rigs)


@each(ALL)
def test_a_scale_that_one_chip_lacks_changes_none(part):
    rigs = [Rig(BY_NAME["IS31FL3239"]), Rig(part), Rig(BY_NAME["IS31FL3208"])]
    chain = Chain([rig.leds for rig in rigs])
    with raises(ValueError, "lowest step"):
        chain.set_current_scale(0.3)
    chain.fill(255)
    assert all(set(rig.pwm()) == {255} for rig in rigs)
    chain.set_current_scale(0)
    assert not any(any(rig.pwm()) for rig in rigs)


@each(ALL)
def test_deinit_reaches_every_chip_before_a_shared_sdb_falls(part):
    rigs = [Rig(part, start=False) for _ in range(3)]
    pin = SimulatedPin(*[rig.chip for rig in rigs])
    chain = Chain([rig.start(shutdown_pin=pin) for rig in rigs])
    rigs[0].chip.connected = False
    with raises(OSError):
        chain.deinit()
    assert not pin.value and [rig.chip.awake for rig in rigs] == [True, False, False]
    chain.deinit()
    for use in (chain.show, chain.refresh, rigs[1].leds.show):
        with raises(RuntimeError, "deinit"):
            use()


@each(ALL)
def test_bad_chains(part):
    rig = Rig(part)
    twin = part.driver(rig.bus)
    rig.forget()
    for chips, kind, word in (
        ([], ValueError, "at least one"),
        ([rig.leds, rig.leds], ValueError, "twice"),
        ([rig.leds, twin], ValueError, "twice"),
        ([rig.leds, "chip"], TypeError, "chips"),
        (rig.leds, TypeError, "list"),
    ):
        with raises(kind, word):
            Chain(chips)
    with raises(ValueError, "mapping"):
        Chain([rig.leds], mapping=[part.outputs])
    Chain([rig.leds], brightness=0.5)
    assert rig.writes() == []


@each([BY_NAME["IS31FL3236A"]])
def test_32_chips_behind_a_multiplexer(part):
    from adafruit_tca9548a import TCA9548A

    bus = SimulatedI2C()
    wiring, multiplexer = bus.attach_multiplexer(), TCA9548A(bus)
    places = [(channel, address) for channel in range(8) for address in range(0x3C, 0x40)]
    chips = [wiring[channel].attach(part.name, address) for channel, address in places]
    chain = Chain([part.driver(multiplexer[c], a) for c, a in places], pixel_order="RGB")
    frame = bytes(k * 7 % 251 for k in range(1152))
    chain[:] = frame
    assert [round(light * 256) for chip in chips for light in chip.outputs] == list(frame)
    bus.traffic.clear()
    chain.show()
    chain[200] = 0xFFFFFF
    assert [t.size for t in bus.traffic if t.address != 0x70] == [5, 3] and len(bus.traffic) == 6


@each(ALL)
def test_views_of_one_chip_each_keep_to_their_own_outputs(part):
    rig = Rig(part, part.resolutions[-1], r_iset=3300)
    top = 2 ** part.resolutions[-1] - 1
    backlight = Chain([rig.leds], pixel_order="RGB", mapping=[(5, 4, 3), (2, 1, 0)])
    bar = Chain([rig.leds], mapping=range(6, 10), brightness=0.2)
    assert backlight.chips == bar.chips == (rig.leds,) and rig.writes() == []

    def levels():
        return [round(value * 255 / top) for value in rig.pwm(part.resolutions[-1])]

    backlight[0] = (10, 20, 30)
    bar.fill(250)
    rig.leds[11] = 7
    assert levels() == rig.padded([0, 0, 0, 30, 20, 10, 50, 50, 50, 50, 0, 7])
    bar.brightness = 0.4
    backlight.color_balance = (1, 0.5, 1)
    rig.leds.brightness = 0
    assert levels() == rig.padded([0, 0, 0, 30, 10, 10, 100, 100, 100, 100])
    rig.bus.cut(0, 2)
    with raises(OSError):
        backlight.fill(0x000005)
    bar.show()
    assert levels() == rig.padded([5, 0, 0, 5, 0, 0, 100, 100, 100, 100])
    rig.leds.current_limit = 10
    bar.brightness = 1
    assert 9 < rig.chip.milliamps(3300) <= 10
    bar.deinit()
    with raises(RuntimeError, "deinit"):
        backlight[0] = 0


@each(ALL)
def test_an_output_shows_whoever_assigned_it_last(part):
    rig = Rig(part, auto_write=False)
    first, second = (Chain([rig.leds], auto_write=False) for _ in range(2))
    writers = (rig.leds, first, second)
    for number, writer in enumerate(writers):
        writer.fill(number + 1)
    for number in (0, 2, 1, 0, 1, 2):
        writers[number][3] = number + 1  # The level that it has already.
        rig.leds.show()
        assert rig.pwm()[2:5] == [3, number + 1, 3]
        assert rig.leds.channels[3].duty_cycle == (number + 1) * 257
    rig.leds.reset()
    second.brightness = 0.5
    second.show()
    assert not any(rig.pwm())
    second[3] = 8
    second.show()
    assert rig.pwm() == rig.padded([0, 0, 0, 4])


@each(NARROW)
def test_a_chip_that_was_taken_over_is_left_alone_until_it_is_assigned(part):
    def through_chain(chain):
        chain[-1] = 0

    def through_chip(chain):
        chain.chips[1][-1] = 0

    def through_channel(chain):
        chain.channels[-1].duty_cycle = 0

    def through_current(chain):
        chain.channels[-1].current_scale = 1

    def through_limit(chain):  # A limit can hold only over a frame that is known.
        chain.current_limit = 50

    for assign in (through_chain, through_chip, through_channel, through_current, through_limit):
        rigs = [Rig(part, start=False) for _ in range(2)]
        for rig in rigs:
            rig.leave_lit()
        chain = Chain([rig.start(reset=False, auto_write=False, r_iset=3300) for rig in rigs])
        chain[0] = 1
        chain.brightness = 1
        chain.refresh()
        assert rigs[0].pwm() == rigs[0].padded([1]) and rigs[1].writes() == []
        assign(chain)
        chain.show()
        assert not any(rigs[1].chip.outputs)


@each(ALL)
def test_a_chip_cannot_join_a_chain_after_deinit(part):
    rigs = [Rig(part), Rig(part)]
    rigs[1].leds.deinit()
    with raises(RuntimeError, "deinit"):
        Chain([rig.leds for rig in rigs])
