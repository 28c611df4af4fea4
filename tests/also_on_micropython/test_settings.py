# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Chip-wide settings, each at its exact bits."""

from datasheets import ALL, NARROW, TABLE_4, WIDE
from rig import Rig, close, each, raises, rejects

FIELDS = (  # Tables 9, 12 and 13: name, register, lowest bit, and the values by code.
    ("phase_delay", 0x70, 7, (False, True)),
    ("thermal_threshold", 0x77, 0, (140, 120, 100, 90)),
    ("thermal_rolloff", 0x77, 6, (100, 75, 55, 30)),
    ("spread_cycle", 0x78, 0, (1980, 1200, 820, 660)),
    ("spread_range", 0x78, 2, (5, 15, 24, 34)),
    ("spread_spectrum", 0x78, 4, (False, True)),
)


@each(WIDE)
def test_each_field_at_its_bits_beside_its_neighbours(part):
    rig = Rig(part, auto_write=False)
    rig.leds.fill(255)
    held = {0x70: 0, 0x77: 0, 0x78: 0}
    masks = (
        ("clock_phase", 0x70, 0, range(2**part.phase_groups)),
        ("dc_mode", 0x78, 5, range(2 ** len(part.dc_groups))),
    )
    for name, register, shift, values in FIELDS + masks:
        assert getattr(rig.leds, name) == values[0] and not any(rig.chip.outputs)
        for code in range(1, len(values)):
            setattr(rig.leds, name, values[code])
            assert rig.writes() == [[register, held[register] | code << shift]]
            assert getattr(rig.leds, name) == values[code]
        held[register] |= code << shift
    for name, _, _, values in FIELDS + masks:
        for value in (values[-1] + 1, -1, None, "on", 0.5):
            with rejects(rig, ValueError, name, str(values[-1])):
                setattr(rig.leds, name, value)
        assert getattr(rig.leds, name) == values[-1]


@each(WIDE)
def test_dc_mode_turns_its_groups_fully_on(part):
    rig = Rig(part)
    for bit in range(len(part.dc_groups)):
        rig.leds.dc_mode = 1 << bit
        expected = [
            part.full * (n == bit) for n, size in enumerate(part.dc_groups) for _ in range(size)
        ]
        assert close(rig.chip.outputs, expected)


@each(NARROW)
def test_8_bit_frequencies(part):
    rig = Rig(part)
    assert rig.leds.frequencies == tuple(sorted(part.hertz))
    for code in (1, 0) if part.ofs else ():
        rig.leds.frequency = part.hertz[code] * 1.09
        assert rig.writes() == [[part.ofs, code]]
        assert rig.leds.frequency == rig.chip.frequency == part.hertz[code]
    if len(part.hertz) == 1:
        rig.leds.frequency = 2900
        assert rig.writes() == []
    lacking = [12000, 2650, 0, None, float("nan")] + [22000] * (not part.ofs)
    for value in lacking:
        with rejects(rig, ValueError, "frequency", *map(str, part.hertz)):
            rig.leds.frequency = value
    with rejects(rig, ValueError, "resolution", "8"):
        rig.leds.resolution = 16


@each(WIDE)
def test_table_4(part):
    for pms, bits in enumerate(part.resolutions):
        rig = Rig(part, bits)
        assert rig.leds.frequencies == tuple(sorted(TABLE_4[bits]))
        for osc in range(len(TABLE_4[bits]) - 1, -1, -1):
            rig.leds.frequency = TABLE_4[bits][osc] * 0.91
            assert rig.writes() == [[0, osc << 4 | pms << 1 | 1]]
            assert rig.leds.frequency == rig.chip.frequency == TABLE_4[bits][osc]
        with rejects(rig, ValueError, "244", "122"):
            rig.leds.frequency = 62000 if bits > 8 else 16000
        with rejects(rig, ValueError, "8, 10, 12, 16"):
            rig.leds.resolution = 9


@each(WIDE)
def test_a_change_of_resolution_keeps_the_light_and_never_flashes(part):
    for old in part.resolutions:
        for new in part.resolutions:
            for osc in (0, len(TABLE_4[old]) - 1):
                rig = Rig(part, old, gamma=2.2)
                rig.leds.frequency = TABLE_4[old][osc]
                rig.leds[:] = [k * 7 for k in range(part.outputs)]
                rig.leds.channels[0].duty_cycle = 0x01FF
                before = rig.chip.outputs
                rig.forget()
                rig.leds.resolution = new
                assert close(rig.chip.outputs, before, 1.5 / 2 ** min(old, new))
                assert rig.within(before, rig.chip.outputs)
                assert rig.chip.frequency == TABLE_4[new][min(osc, len(TABLE_4[new]) - 1)]
                rig.leds.resolution = old
                assert rig.chip.outputs == before


@each([part for part in NARROW if part.g_en])
def test_blanked(part):
    rig = Rig(part)
    rig.leds.fill(40)
    rig.forget()
    rig.leds.blanked = True
    assert rig.writes() == [[part.g_en, 1]] and rig.leds.blanked is True
    rig.forget()
    rig.leds.fill(50)
    rig.leds.enabled = False
    rig.leds.fill(60)
    rig.leds.enabled = True
    rig.chip.power_cycle()
    rig.leds.refresh()
    assert rig.chip.history == []
    rig.leds.blanked = False
    assert rig.pwm() == [60] * part.outputs


@each(ALL)
def test_a_setting_that_the_part_lacks_is_an_error(part):
    rig = Rig(part)
    names = [] if part.g_en else ["blanked"]
    if not part.wide:
        names += ["global_current", "clock_phase", "dc_mode"] + [field[0] for field in FIELDS]
    for name in names:
        with rejects(rig, ValueError, part.name, name):
            setattr(rig.leds, name, 1)
        with raises(AttributeError, part.name, name):
            getattr(rig.leds, name)


@each(ALL)
def test_settings_do_not_show_what_is_pending(part):
    rig = Rig(part, auto_write=False)
    rig.leds[0] = 20
    rig.leds.show()
    rig.leds.fill(255)
    rig.leds.channels[0].current_scale = 0
    rig.leds.enabled = False
    rig.leds.enabled = True
    if part.hertz:
        rig.leds.frequency = part.hertz[-1]
    if part.wide:
        rig.leds.global_current = 0.5
        rig.leds.global_current = 1
        assert not rig.leds.over_temperature
    assert rig.pwm() == rig.padded([20])
    rig.leds.show()
    assert rig.pwm() == [0] + [255] * (part.outputs - 1)


@each([part for part in ALL if part.hertz])
def test_a_frequency_may_be_a_tenth_off_and_no_more(part):
    rig = Rig(part)
    for hertz in part.hertz:
        for sign in (1, -1):
            rig.leds.frequency = hertz + sign * (hertz // 10)
            assert rig.chip.frequency == hertz
            with rejects(rig, ValueError, "frequency"):
                rig.leds.frequency = hertz + sign * (hertz // 10 + 1)


@each(WIDE)
def test_a_change_of_resolution_is_dark_for_three_short_writes(part):
    rig = Rig(part)
    rig.leds.fill(200)
    rig.forget()
    rig.leds.resolution = 12
    writes = rig.writes()
    assert writes[writes.index([0x6E, 0]) + 1 :] == [[0, 0b101], [0x49, 0], [0x6E, 0xFF]]


@each(ALL)
def test_settings_do_not_show_what_is_pending_at_any_resolution_or_under_a_limit(part):
    for bits in part.floor:
        rig = Rig(part, bits, auto_write=False, r_iset=3300)
        rig.leds.current_limit = 50
        rig.leds.fill(255)
        rig.leds.enabled = False
        rig.leds.enabled = True
        if part.wide:
            rig.leds.spread_range = 34
            rig.leds.phase_delay = True
        assert rig.chip.history == []
