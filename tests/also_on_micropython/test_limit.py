# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The current limit, on a chip and on a chain."""

from datasheets import ALL, BY_NAME, WIDE
from rig import MILLIAMPS, Rig, close, each, raises, rejects

from adafruit_is31fl32xx.chain import Chain


def _total(rigs):
    return sum(rig.chip.milliamps(3300) for rig in rigs)


@each(ALL)
def test_a_frame_over_the_limit_is_dimmed_evenly_and_its_pixels_stay(part):
    rig = Rig(part, r_iset=3300)
    levels = [255, 100] * (part.outputs // 2)
    rig.leds[:] = levels
    assert rig.leds.current_limit is None
    limit = rig.leds.current_limit = _total([rig]) / 2
    assert close(rig.pwm(), [level / 2 for level in levels], 1) and _total([rig]) <= limit
    assert rig.leds[:] == levels and rig.leds.current_limit == limit
    assert abs(rig.leds.estimated_current - _total([rig])) < MILLIAMPS
    rig.forget()
    rig.leds.show()
    assert rig.cost() == (0, 0)
    rig.leds.fill(30)
    assert rig.cost() == part.floor[8] and set(rig.pwm()) == {30}
    rig.leds.reset()
    rig.leds[:] = levels
    assert _total([rig]) <= limit
    rig.leds.current_limit = None
    assert rig.pwm() == levels


@each(ALL)
def test_bad_limits(part):
    rig = Rig(part, r_iset=3300)
    for value in (0, -5, "50", float("nan")):
        with rejects(rig, ValueError, "current_limit"):
            rig.leds.current_limit = value
    bare = Rig(part)
    with rejects(bare, ValueError, "r_iset"):
        bare.leds.current_limit = 50
    chain = Chain([rig.leds, bare.leds])
    with rejects(rig, ValueError, "r_iset"):
        chain.current_limit = 50
    assert chain.current_limit is rig.leds.current_limit is None


@each(WIDE)
def test_dc_mode_and_a_limit_exclude_each_other(part):
    rig = Rig(part, r_iset=3300)
    for pixels in (rig.leds, Chain([rig.leds])):
        rig.leds.dc_mode = 1
        with rejects(rig, ValueError, "dc_mode"):
            pixels.current_limit = 50
        rig.leds.dc_mode = 0
        pixels.current_limit = 50
        with rejects(rig, ValueError, "current_limit"):
            rig.leds.dc_mode = 1
        pixels.current_limit = None


@each(WIDE)
def test_the_limit_follows_the_global_current(part):
    rig = Rig(part, 16, r_iset=3300)
    rig.leds.current_limit = 50
    rig.leds.fill(255)
    for current in (0.5, 0.02, 1):
        rig.leds.global_current = current
        assert rig.pwm(16)[0] == 1285 if current == 0.02 else 49.9 < _total([rig]) <= 50
    assert max(sum(light) for light in rig.chip.history) * part.at_2k / 1.65 <= 50


def _pair(part):
    rigs = [Rig(part, r_iset=3300), Rig(BY_NAME["IS31FL3239"], 12, r_iset=3300)]
    chain = Chain([rig.leds for rig in rigs], auto_write=False)
    chain.current_limit = 100
    return chain, rigs


@each(ALL)
def test_the_total_holds_between_a_chain_s_updates(part):
    chain, rigs = _pair(part)
    totals = []
    for rig in rigs:
        rig.bus.listeners.append(lambda *_: totals.append(_total(rigs)))
    for first, second in ((255, 0), (0, 255), (255, 0), (255, 255)):
        chain[:] = [first] * part.outputs + [second] * 24
        chain.show()
        assert 93 < _total(rigs) <= 100
    assert max(totals) <= 100 and abs(chain.estimated_current - _total(rigs)) < MILLIAMPS
    assert abs(rigs[0].pwm()[0] - rigs[1].pwm()[0]) <= 1


@each(ALL)
def test_a_lost_chip_keeps_its_share_and_no_more(part):
    chain, rigs = _pair(part)
    chain[0] = 255
    chain.show()
    rigs[0].chip.connected = False
    for first, second in ((255, 0), (0, 255)):
        chain[:] = [first] * part.outputs + [second] * 24
        with raises(OSError):
            chain.show()
    assert rigs[0].pwm()[0] == 255 and 99 < _total(rigs) <= 100
    with raises(OSError):
        chain.current_limit = 500
    assert chain.current_limit == 100 and 99 < _total(rigs) <= 100


@each(ALL)
def test_a_member_used_directly_keeps_within_the_chain_s_limit_and_its_own(part):
    chain, rigs = _pair(part)
    rigs[1].leds[:2] = (255, 255)
    rigs[0].leds.fill(255)
    assert 93 < _total(rigs) <= 100
    rigs[0].leds.current_limit = 20
    chain.fill(255)
    chain.show()
    assert _total(rigs[:1]) <= 20 and 93 < _total(rigs) <= 100


@each(ALL)
def test_a_chip_gives_up_its_share_only_once_it_is_dark(part):
    for darken in (lambda leds: leds.reset(), lambda leds: leds.deinit()):
        _, rigs = _pair(part)
        rigs[0].leds.fill(255)
        rigs[0].bus.cut()
        with raises(OSError):
            darken(rigs[0].leds)
        rigs[1].leds.fill(255)
        assert 93 < _total(rigs[:1]) <= _total(rigs) <= 100
        darken(rigs[0].leds)
        rigs[1].leds.show()
        assert 93 < _total(rigs[1:]) == _total(rigs) <= 100


def _watch(rigs):
    """A list that gains the total after every transaction."""
    totals = []
    for rig in rigs:
        rig.bus.listeners.append(lambda *_: totals.append(_total(rigs)))
    return totals


@each(ALL)
def test_a_limit_may_be_below_a_milliamp_or_exactly_what_the_frame_draws(part):
    rig = Rig(part, r_iset=3300)
    rig.leds[0] = 255
    rig.leds.current_limit = rig.leds.estimated_current
    assert rig.pwm()[0] == 255
    rig.leds.current_limit = 0.5
    assert 0.5 - part.at_2k / 1.65 / 256 < _total([rig]) <= 0.5  # Within a step.


@each(WIDE)
def test_a_16_bit_frame_is_dimmed_by_both_its_bytes(part):
    rig = Rig(part, 16, r_iset=3300)
    duties = (0xFF00, 0x00FF, 0x1280)
    for channel, duty in zip(rig.leds.channels, duties):
        channel.duty_cycle = duty
    rig.leds.current_limit = _total([rig]) / 2
    assert close(rig.pwm(16)[:3], [duty / 2 for duty in duties], 1.5)
    rig.leds.dc_mode = 0  # Only the mode itself is excluded by a limit.


@each(ALL)
def test_a_member_s_own_limit_holds_in_a_chain_that_has_none(part):
    for limited in (0, 1):
        rigs = [Rig(part, r_iset=3300) for _ in range(2)]
        rigs[limited].leds.current_limit = 50
        Chain([rig.leds for rig in rigs]).fill(255)
        assert 45 < _total([rigs[limited]]) <= 50 and set(rigs[1 - limited].pwm()) == {255}


@each(ALL)
def test_a_falling_chip_goes_before_every_rising_one(part):
    rigs = [Rig(part, r_iset=3300) for _ in range(3)]
    chain = Chain([rig.leds for rig in rigs])
    chain.current_limit = 100
    totals = _watch(rigs)
    for lit in (2, 0, 1, 2, 1, 0):
        chain[:] = [255 * (k // part.outputs == lit) for k in range(len(chain))]
    assert _total(rigs) > 93 and max(totals) <= 100


@each(ALL)
def test_a_member_that_goes_dark_gives_its_share_back(part):
    _, rigs = _pair(part)
    rigs[0].leds.fill(255)
    rigs[0].leds.fill(0)
    rigs[1].leds.fill(255)
    assert 99 < _total(rigs) <= 100


@each(ALL)
def test_a_frame_that_may_have_landed_keeps_its_share(part):
    for through_chain in (False, True):
        for number in range(part.floor[8][0] + 1):
            chain, rigs = _pair(part)
            totals = _watch(rigs)
            rigs[0].bus.cut(number, 99)  # Every byte arrives, and still the transfer fails.
            try:
                (chain if through_chain else rigs[0].leds)[: part.outputs] = 255
                chain.show()
            except OSError:
                pass
            rigs[1].leds.fill(255)
            assert max(totals) <= 100


@each(ALL)
def test_no_chip_rises_into_the_share_of_one_whose_update_was_lost(part):
    whole, rigs = _pair(part)
    whole.fill(1)
    rigs[0].forget()
    whole.show()
    last = len(rigs[0].bus.traffic) - 1
    chain, rigs = _pair(part)
    chain[:] = [255] * part.outputs + [0] * 24
    chain.show()
    totals = _watch(rigs)
    rigs[0].bus.cut(last)
    chain[:] = [0] * part.outputs + [255] * 24
    with raises(OSError):
        chain.show()
    assert any(rigs[0].chip.outputs) and max(totals) <= 100


@each(ALL)
def test_a_lower_limit_that_fails_is_taken_back_on_the_chips_that_answered(part):
    chain, rigs = _pair(part)
    chain.fill(255)
    chain.show()
    before = rigs[1].pwm(12)
    rigs[0].chip.connected = False
    with raises(OSError):
        chain.current_limit = 10
    assert chain.current_limit == 100 and 99 < _total(rigs) <= 100
    assert rigs[1].pwm(12)[0] >= before[0]


@each(ALL)
def test_a_limit_that_fails_dims_nothing_at_the_next_setting(part):
    rig = Rig(part, r_iset=3300)
    rig.leds.fill(255)
    rig.bus.cut()
    with raises(OSError):
        rig.leds.current_limit = 10
    rig.leds.enabled = True
    assert rig.leds.current_limit is None and set(rig.pwm()) == {255}


@each(ALL)
def test_a_current_rises_only_once_another_output_has_made_room(part):
    rig = Rig(part, r_iset=3300, auto_write=False)
    rig.leds[:2] = (255, 255)
    rig.leds.channels[1].current_scale = 0
    limit = rig.leds.current_limit = part.at_2k / 1.65  # Enough for one output.
    totals = _watch([rig])
    rig.leds[0] = 0
    rig.leds.channels[1].current_scale = 1
    rig.leds.show()
    assert rig.pwm()[:2] == [0, 255] and max(totals) <= limit


@each(WIDE)
def test_spreading_shares_dc_mode_s_register_and_still_allows_a_limit(part):
    rig = Rig(part, r_iset=3300)
    rig.leds.spread_spectrum, rig.leds.spread_range = True, 34
    rig.leds.current_limit = 50
    rig.leds.fill(255)
    assert 45 < _total([rig]) <= 50


@each(ALL)
def test_one_channel_that_passes_the_limit_dims_all_the_others(part):
    rig = Rig(part, r_iset=3300)
    rig.leds[:2] = 255
    limit = rig.leds.current_limit = 1.1 * rig.leds.estimated_current
    rig.leds.channels[-1].duty_cycle = 0xFFFF
    assert rig.pwm()[0] == rig.pwm()[-1] < 255 and rig.chip.milliamps(3300) <= limit
