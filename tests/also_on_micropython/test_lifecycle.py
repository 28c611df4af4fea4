# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Start, takeover, sleep, refresh, reset and shutdown."""

from datasheets import ALL, NARROW, TABLE_4, WIDE
from rig import Rig, close, each, raises, raw

from is31fl32xx_tools.sim import MachineI2C, MachinePin, SimulatedI2C, SimulatedPin


@each(ALL)
def test_starts_awake_dark_and_at_full_current_whatever_was_left(part):
    for asleep in (False, True):
        rig = Rig(part, start=False)
        rig.leave_lit(asleep)
        before = rig.chip.outputs
        leds = rig.start()
        assert rig.within(before)
        assert len(rig.chip.history) == (0 if asleep else 1)
        assert rig.chip.awake and leds.enabled is True and not any(rig.chip.outputs)
        assert leds.resolution == 8
        assert leds.frequency == rig.chip.frequency == (part.hertz[0] if part.hertz else None)
        leds.fill(255)
        assert close(rig.chip.outputs, [part.full * 255 / 256] * part.outputs)


@each(WIDE)
def test_a_16_bit_part_is_darkened_and_woken_before_its_reset(part):
    rig = Rig(part, start=False)
    rig.start()
    assert rig.writes()[:3] == [[0x6E, 0], [0x00, 1], [0x7F, 0]]


@each(ALL)
def test_every_address(part):
    addresses = tuple(range(part.address, part.address + (1 if part.address == 0x54 else 4)))
    assert addresses == part.driver.ADDRESSES
    for address in addresses:
        bus = SimulatedI2C()
        chip = bus.attach(part.name, address)
        part.driver(bus, address)[0] = 255
        assert chip.outputs[0] > 0.9


@each(ALL)
def test_a_missing_chip_is_named(part):
    bus = SimulatedI2C()
    others = [hex(part.address + step) for step in (1, 2, 3) if part.address != 0x54]
    with raises(ValueError, part.name, hex(part.address), *others):
        part.driver(bus)
    assert len(bus.traffic) == 1 and not bus.locked


@each(ALL)
def test_bad_arguments_send_nothing(part):
    rig = Rig(part, start=False)
    for options, kind, word in (
        ({"address": part.address * 2}, ValueError, hex(part.address)),
        ({"address": "0x3c"}, ValueError, hex(part.address)),
        ({"address": 0}, ValueError, "0x0"),
        ({"r_iset": 3.3}, ValueError, "ohms"),
        ({"r_iset": "3k3"}, ValueError, "r_iset"),
        ({"r_iset": float("nan")}, ValueError, "r_iset"),
        ({"pixel_order": "RGG"}, ValueError, "pixel_order"),
        ({"pixel_order": "R"}, ValueError, "pixel_order"),
        ({"pixel_order": (0, 1, 1)}, ValueError, "pixel_order"),
        ({"mapping": [0, 1, 0]}, ValueError, "repeats output 0"),
        ({"mapping": [part.outputs]}, ValueError, "mapping"),
        ({"mapping": [-1]}, ValueError, "mapping"),
        ({"mapping": [1.5]}, ValueError, "mapping"),
        ({"mapping": 3}, ValueError, "mapping"),
        ({"mapping": [(0, 1, 2)]}, ValueError, "pixel_order"),
        ({"mapping": [(0, 1)], "pixel_order": "RGB"}, ValueError, "pixel_order"),
        ({"gamma": 0}, ValueError, "gamma"),
        ({"brightness": "high"}, ValueError, "brightness"),
        ({"shutdown_pin": 5}, TypeError, "shutdown_pin"),
    ):
        with raises(kind, word):
            rig.start(**options)
    with raises(TypeError, "busio.I2C"):
        part.driver(1)
    assert rig.bus.traffic == []


@each(ALL)
def test_the_shutdown_pin_is_high_from_construction_until_deinit(part):
    for kind in (SimulatedPin, MachinePin):
        rig = Rig(part, start=False)
        rig.leave_lit()
        pin = kind(rig.chip)
        rig.forget()
        with rig.start(shutdown_pin=pin) as leds:
            assert rig.chip.sdb and not any(rig.chip.outputs)
            # A part that is deaf while SDB is low shows its old frame until the first write.
            assert len(rig.chip.history) == (0 if part.answers_with_sdb_low else 2)
            leds.fill(9)
            assert rig.pwm() == [9] * part.outputs
        assert not rig.chip.sdb and not rig.chip.awake


@each(ALL)
def test_a_machine_signal_will_do_for_the_shutdown_pin(part):
    class Signal:
        def value(self, level):
            rig.chip.sdb = level

    rig = Rig(part, start=False)
    rig.chip.sdb = False
    with rig.start(shutdown_pin=Signal()):
        assert rig.chip.sdb and rig.chip.awake
    assert not rig.chip.sdb


@each(ALL)
def test_deinit_is_final_and_leaves_nothing_to_flash(part):
    rig = Rig(part, r_iset=3300)
    leds, channel = rig.leds, rig.leds.channels[0]
    leds.fill(200)
    leds.deinit()
    assert not rig.chip.awake and not any(rig.chip.outputs)
    rig.forget()
    leds.deinit()
    channel.deinit()
    uses = [leds.show, leds.refresh, leds.reset, lambda: leds[0], lambda: leds.fill(1)]
    uses += [lambda: leds.__setitem__(0, 1), lambda: leds.set_current_scale(1)]
    if part.wide:
        uses += [leds.find_open, lambda: leds.over_temperature]
    for use in uses:
        with raises(RuntimeError, "deinit"):
            use()
    settings = {"enabled": True, "frequency": 3000, "resolution": 8, "current_limit": 5}
    if part.wide:
        settings.update(global_current=1, dc_mode=0, clock_phase=0, phase_delay=True)
    for target, names in (
        (leds, settings),
        (channel, {"duty_cycle": 1, "current_scale": 1, "current": 0}),
    ):
        for name, value in names.items():
            with raises(RuntimeError, "deinit"):
                getattr(target, name)
            with raises(RuntimeError, "deinit"):
                setattr(target, name, value)
    with raises(RuntimeError, "deinit"):
        leds.brightness = 0.5
    assert rig.writes() == []
    raw(rig.bus, part.address, 0, 1)
    assert rig.chip.history == []


@each(ALL)
def test_deinit_lowers_sdb_even_if_the_bus_fails(part):
    rig = Rig(part, start=False)
    leds = rig.start(shutdown_pin=SimulatedPin(rig.chip))
    leds.fill(255)
    rig.chip.connected = False
    with raises(OSError):
        leds.deinit()
    assert not rig.chip.sdb and not any(rig.chip.outputs)
    leds.deinit()


@each(ALL)
def test_waking_shows_the_frame_last_sent_and_no_other(part):
    rig = Rig(part, auto_write=False)
    leds = rig.leds
    leds.fill(255)
    leds.show()
    leds.enabled = False
    assert leds.enabled is False and not rig.chip.awake
    rig.forget()
    leds.enabled = True
    assert rig.writes() == [[0, 1], [part.update, 0]]
    leds.enabled = False
    rig.forget()
    leds.fill(10)
    leds.show()
    leds.fill(99)
    assert not any(rig.chip.outputs)
    leds.enabled = True
    assert rig.pwm() == [10] * part.outputs and rig.within(rig.chip.outputs)
    leds.show()
    assert rig.pwm() == [99] * part.outputs


def _customize(rig):
    leds, part = rig.leds, rig.part
    leds[:] = range(10, 10 + len(leds))
    leds.channels[1].current_scale = 0
    leds.channels[2].duty_cycle = 40000
    if part.hertz:
        leds.frequency = part.hertz[-1]
    if part.wide:
        leds.resolution = 12
        leds.global_current = 0.5
        leds.spread_spectrum = leds.phase_delay = True
        leds.thermal_rolloff = 55
        leds.dc_mode = 2


@each(ALL)
def test_refresh_restores_a_chip_that_lost_power_and_does_not_blink_one_that_did_not(part):
    rig = Rig(part)
    _customize(rig)
    light, registers = rig.chip.outputs, bytes(rig.chip.registers)
    rig.forget()
    rig.leds.refresh()
    assert rig.chip.history == []
    rig.chip.power_cycle()
    rig.leds.refresh()
    assert rig.chip.outputs == light and rig.chip.registers == registers and rig.within(light)


@each(ALL)
def test_reset_keeps_only_the_pixel_options(part):
    rig = Rig(part, brightness=0.5, gamma=2, mapping=[3, 4, 5])
    _customize(rig)
    rig.leds.enabled = False
    rig.forget()
    rig.leds.reset()
    assert rig.chip.history == [] and rig.leds[:] == [0, 0, 0]
    assert rig.chip.registers == Rig(part).chip.registers
    rig.leds[0] = 102
    assert rig.pwm() == rig.padded([0, 0, 0, 20])  # 0.4 ** 2 * 0.5 * 255


@each(WIDE)
def test_takeover_reads_a_readable_chip_back(part):
    rig = Rig(part)
    _customize(rig)
    old, light = rig.leds, rig.chip.outputs
    rig.chip.temperature = 95
    old.thermal_threshold = 90  # T_Flag now reads as 1.
    rig.chip.temperature = 25
    rig.forget()
    leds = rig.start(reset=False, brightness=0.5)
    assert rig.writes() == []
    for name in ("enabled", "frequency", "resolution", "global_current", "dc_mode", "phase_delay"):
        assert getattr(leds, name) == getattr(old, name)
    assert (leds.thermal_threshold, leds.thermal_rolloff) == (90, 55)
    assert leds.channels[1].current_scale == 0
    assert abs(leds.channels[2].duty_cycle - 40000) <= 8
    leds.brightness = 1
    leds.refresh()
    assert rig.chip.history == []
    leds[0] = 0
    assert rig.chip.outputs == [0] + light[1:]


@each(WIDE)
def test_takeover_of_a_missing_readable_chip(part):
    with raises(ValueError, part.name, "0x34"):
        part.driver(SimulatedI2C(), reset=False)
    rig = Rig(part, start=False)
    rig.bus.cut(1)
    with raises(OSError):  # It has answered once, so this is a bus error.
        rig.start(reset=False)


@each(WIDE)
def test_takeover_ends_a_detection_and_latches_what_was_left_pending(part):
    rig = Rig(part, start=False)
    rig.leave_lit()
    raw(rig.bus, part.address, 0x78, 0)
    raw(rig.bus, part.address, part.pwm[0], 7)
    rig.start(reset=False).show()
    assert rig.chip.registers[0x71] == 0 and rig.pwm()[:2] == [7, 255]


@each(WIDE)
def test_takeover_never_writes_back_a_reserved_bit_or_a_forbidden_oscillator(part):
    rig = Rig(part, start=False)
    for register in (0x00, 0x70, 0x71, 0x77, 0x78):
        rig.chip.registers[register] = 0xFF
    leds = rig.start(reset=False)
    leds.refresh()
    assert rig.chip.registers[0x00] == 0x17 and leds.frequency == rig.chip.frequency == 122


@each(NARROW)
def test_takeover_leaves_a_write_only_chip_alone_until_the_first_show(part):
    rig = Rig(part, start=False)
    rig.leave_lit()
    leds = rig.start(reset=False, auto_write=False)
    leds.fill(50)
    leds.channels[0].current_scale = 1
    assert rig.writes() == []
    if part.ofs:
        leds.frequency = part.hertz[0]
        assert rig.writes() == [[part.ofs, 0]]
    leds.enabled = True
    assert rig.writes() == [[0, 1], [part.update, 0]]
    leds.show()
    assert len(rig.chip.history) == 1 and rig.pwm() == [50] * part.outputs
    fresh = Rig(part)
    fresh.leds.fill(50)
    assert rig.chip.registers == fresh.chip.registers


@each(ALL)
def test_takeover_can_light_a_chip_that_was_asleep(part):
    rig = Rig(part, start=False)
    leds = rig.start(reset=False, shutdown_pin=SimulatedPin(rig.chip))
    if part.wide:
        leds.enabled = True
        leds.global_current = 1
        leds.set_current_scale(1)
    leds.fill(3)
    assert rig.pwm() == [3] * part.outputs


@each(ALL)
def test_a_machine_bus_gets_the_same_traffic(part):
    plain, rig = Rig(part, start=False), Rig(part, start=False)
    plain.start()
    rig.leds = part.driver(MachineI2C(rig.bus))
    for each_rig in (plain, rig):
        _customize(each_rig)
        if part.wide:
            each_rig.chip.open_leds.add(4)
            assert each_rig.leds.find_open() == (4,)
    assert rig.bus.traffic == plain.bus.traffic


@each(ALL)
def test_a_short_count_from_a_machine_bus_is_an_error(part):
    rig = Rig(part, start=False)
    leds = part.driver(MachineI2C(rig.bus))
    rig.bus.cut(0, 4)
    with raises(OSError):
        leds.fill(7)
    leds.show()
    assert rig.pwm() == [7] * part.outputs
    rig.bus.cut(0, 2)  # Only the last byte is refused.
    with raises(OSError):
        leds[0] = 9
    leds.show()
    assert rig.pwm()[:2] == [9, 7]


@each(ALL)
def test_a_machine_bus_need_not_count_acknowledgements(part):
    class Silent(MachineI2C):
        def writeto(self, address, data):
            super().writeto(address, data)

    rig = Rig(part, start=False)
    part.driver(Silent(rig.bus)).fill(7)
    assert rig.pwm() == [7] * part.outputs


@each(ALL)
def test_an_empty_mapping_and_numbers_far_out_of_range_send_nothing(part):
    rig = Rig(part, start=False)
    for name, value in (("mapping", []), ("mapping", [99]), ("r_iset", float("inf"))):
        with raises(ValueError, name):
            rig.start(**{name: value})
    with raises(ValueError, "pixel_order"):
        rig.start(pixel_order=(0, 1, 5))
    assert rig.bus.traffic == []


@each(ALL)
def test_reset_drops_the_currents_that_are_waiting(part):
    rig = Rig(part, auto_write=False)
    rig.leds.set_current_scale(0)
    rig.leds.reset()
    rig.leds.fill(9)
    rig.leds.show()
    assert rig.pwm() == [9] * part.outputs


@each(WIDE)
def test_takeover_keeps_every_frequency_and_clock_phase_and_a_full_duty(part):
    for bits in part.resolutions:
        rig = Rig(part, bits)
        rig.leds[0] = 255
        for code, hertz in enumerate(TABLE_4[bits]):
            rig.leds.frequency = hertz
            phase = rig.leds.clock_phase = 2**part.phase_groups - 1 - code
            leds = rig.start(reset=False)
            assert (leds.frequency, leds.clock_phase) == (hertz, phase)
            assert leds.channels[0].duty_cycle == 65535
            rig.forget()
            leds.show()
            assert rig.writes() == [[part.update, 0]]


@each(WIDE)
def test_takeover_gives_a_forbidden_oscillator_up_for_the_slowest_at_each_resolution(part):
    for pms in range(4):
        rig = Rig(part, start=False)
        rig.chip.registers[0x00] = 0x71 | pms << 1
        rig.start(reset=False).show()
        assert rig.chip.frequency == rig.leds.frequency == 122


@each(NARROW)
def test_a_setting_after_takeover_writes_only_its_own_register(part):
    rig = Rig(part, start=False)
    rig.leave_lit()
    leds = rig.start(reset=False)
    if part.g_en:
        leds.blanked = True
        assert rig.writes() == [[part.g_en, 1]]
    leds.enabled = False
    assert rig.writes() == [[0, 0]]


@each(NARROW)
def test_a_first_show_or_a_reset_ends_a_takeover_even_with_nothing_assigned(part):
    for name in ("show", "reset"):
        rig = Rig(part, start=False)
        rig.leave_lit()
        leds = rig.start(reset=False)
        getattr(leds, name)()
        assert not any(rig.chip.outputs)
        leds.fill(200)
        leds.enabled = False
        rig.forget()
        leds.fill(10)
        leds.enabled = True
        assert rig.pwm() == [10] * part.outputs and rig.within(rig.chip.outputs)
        rig = Rig(part, start=False)
        getattr(rig.start(reset=False), name)()
        rig.forget()
        rig.leds.enabled = True  # The driver now knows that the chip is awake.
        assert rig.writes() == []


@each(WIDE)
def test_a_current_that_rises_after_takeover_never_meets_the_duty_left_latched(part):
    rig = Rig(part)
    rig.leds.channels[0].current_scale = 0.25
    rig.leds[0] = 255
    raw(rig.bus, part.address, part.pwm[0], 7)
    before = rig.chip.outputs
    rig.forget()
    rig.start(reset=False).channels[0].current_scale = 1
    assert rig.pwm()[0] == 7 and rig.within(before)


@each(WIDE)
def test_refresh_puts_the_global_current_back_before_the_others(part):
    rig = Rig(part)
    rig.leds.global_current = 0.5
    rig.leds[0] = 255
    light = rig.chip.outputs
    raw(rig.bus, part.address, part.scaling[0], 0)
    raw(rig.bus, part.address, 0x6E, 0xFF)  # As a dip in the supply might leave them.
    rig.forget()
    rig.leds.refresh()
    assert rig.chip.outputs == light and rig.within(light)
