# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The models, driven by raw writes from the datasheets."""

import random
import subprocess
import sys
from contextlib import nullcontext

import pytest
from datasheets import ALL, BY_NAME, NARROW, WIDE
from project import ROOT
from rig import Rig, each, raw

from is31fl32xx_tools.sim import PARTS, DatasheetViolation, MachineI2C, SimulatedI2C


def _bare(part):
    rig = Rig(part, start=False)
    rig.write = lambda *data: raw(rig.bus, part.address, *data)
    rig.read = lambda register: MachineI2C(rig.bus).readfrom_mem(part.address, register, 1)[0]
    return rig


def test_the_models_import_nothing_from_the_driver():
    check = "import sys, is31fl32xx_tools.sim; print([m for m in sys.modules if 'adafruit' in m])"
    assert "'adafruit_is31" not in subprocess.check_output([sys.executable, "-c", check], text=True)


def test_every_part_has_a_model_and_a_row_in_the_tests():
    full, basic = (
        {
            path.stem.upper()
            for path in (ROOT / "adafruit_is31fl32xx" / folder).glob("[is][sn]3*.py")
        }
        for folder in ("", "basic")
    )
    assert basic == set(PARTS) == set(BY_NAME) and full == {part.name for part in ALL}


@each(ALL)
def test_duties_wait_for_an_update_that_shutdown_ignores(part):
    rig = _bare(part)
    assert rig.chip.outputs == [0] * part.outputs
    rig.leave_lit()
    if part.wide:
        rig.write(0x78, 0)
    lit = rig.chip.outputs
    rig.write(part.pwm[0], 0)
    rig.write(0, 0)
    assert not any(rig.chip.outputs)
    rig.write(part.update, 0)
    rig.write(0, 1)
    assert rig.chip.outputs == lit
    rig.write(part.update, 0)
    assert rig.chip.outputs == [0] + lit[1:]
    rig.write(part.scaling[1], 0)  # At once on a 16-bit part, and latched on the others.
    assert (rig.chip.outputs == [0] + lit[1:]) != part.wide


@each(ALL)
def test_only_listed_registers_may_be_written(part):
    listed = {0, part.update, part.reset, part.g_en, part.ofs, *part.pwm, *part.scaling}
    if part.wide:
        listed |= {0x6E, 0x70, 0x71, 0x77, 0x78}
        listed |= set(range(0x72, {12: 0x72, 18: 0x75}.get(part.outputs, 0x77)))
    rig = _bare(part)
    for register in range(256):
        if register in listed:
            rig.write(register, 0)
        else:
            with pytest.raises(DatasheetViolation, match=f"{register:02X}h"):
                rig.write(register, 0)
    assert not rig.bus.locked


@each(ALL)
def test_reserved_bits_and_forbidden_codes(part):
    if part.wide:
        writes = [(0, 0x80), (0, 0x08), (0, 0x26), (0, 0x44), (0, 0x62), (0x70, 0x40), (0x71, 4)]
        writes += [(0x77, 0x10), (0x77, 0x20), (0x77, 0x04)]
        writes += [(0x70, 0x08), (0x78, 0x80)] * (part.outputs < 24)
    else:
        writes = [(register, 2) for register in (0, part.g_en, part.ofs) if register is not None]
        writes += [(part.scaling[0], 0x40)] + [(part.scaling[0], 0x14)] * bool(part.g_en)
    if part.address != 0x54:
        writes += [(part.update, 0xFF), (part.reset, 0xFF)]
    for write in writes:
        with pytest.raises(DatasheetViolation):
            _bare(part).write(*write)


@each(NARROW)
def test_a_write_only_part_refuses_reads(part):
    with pytest.raises(OSError):
        _bare(part).read(0)


@each(ALL)
def test_sdb_and_the_conditions_of_a_reset(part):
    rig = _bare(part)
    rig.leave_lit()
    rig.chip.sdb = False
    assert not any(rig.chip.outputs)
    if not part.answers_with_sdb_low:
        with pytest.raises(OSError):
            rig.write(part.reset, 0)
    elif part.wide:
        rig.write(part.reset, 0)
    rig.chip.sdb = True
    assert all(rig.chip.outputs)
    rig.write(0, 0)
    rig.write(part.reset, 0)
    assert any(rig.chip.registers) == part.wide
    rig.write(0, 1)
    rig.write(part.reset, 0)
    assert not any(rig.chip.registers)


@each(WIDE)
def test_the_formulas_of_the_worked_examples(part):
    rig = _bare(part)
    for write in (
        (0, 1),
        (0x6E, 0xFF),
        (part.scaling[0], 0xFF),
        (part.pwm[0], 0xAA, 0x77),
        (0x49, 0),
    ):
        rig.write(*write)
    for control, duty in (
        (1, 170 / 256),
        (3, 0x3AA / 1024),
        (5, 0x7AA / 4096),
        (7, 0x77AA / 65536),
    ):
        rig.write(0, control)
        assert rig.chip.outputs[0] == pytest.approx(duty * (255 / 256) ** 2)


@pytest.mark.parametrize(
    ("name", "faulty", "expected"),
    [  # Table 11, with the bits of no output at 1.
        ("IS31FL3205", {0, 11}, [0b00001111, 0b11000000]),
        ("IS31FL3239", {0, 8, 15, 20, 23}, [0xC7, 0x70, 0xE0, 0x70, 0xFE]),
    ],
)
def test_detection_needs_gcc_1_and_a_change_from_00(name, faulty, expected):
    rig = _bare(BY_NAME[name])
    rig.leave_lit()
    rig.chip.shorted_leds = faulty
    for writes, works in (
        ([(0x71, 0), (0x71, 2)], False),
        ([(0x6E, 1), (0x71, 2)], False),
        ([(0x71, 0), (0x71, 2)], True),
    ):
        for write in writes:
            rig.write(*write)
        assert ([rig.read(0x72 + n) for n in range(len(expected))] == expected) == works


@each(WIDE)
def test_the_flag_is_stale_until_rewritten(part):
    rig = _bare(part)
    rig.chip.temperature = 141
    assert rig.read(0x77) == 0
    rig.write(0x77, 0)
    assert rig.read(0x77) == 0x10
    for register in (0x49, 0x7F, 0x6F):
        with pytest.raises(DatasheetViolation):
            rig.read(register)


@each([part for part in ALL if part.address != 0x54])
def test_thermal_shutdown_has_hysteresis(part):
    rig = _bare(part)
    rig.leave_lit()
    for celsius, lit in ((155, True), (166, False), (155, False), (135, True)):
        rig.chip.temperature = celsius
        assert any(rig.chip.outputs) == lit


def test_the_bus():
    bus = SimulatedI2C(history=3)
    chip = bus.attach("IS31FL3239", 0x34)
    for name, address in (("IS31FL3205", 0x34), ("IS31FL3239", 0x68), ("PCA9685", 0x40)):
        with pytest.raises(ValueError):
            bus.attach(name, address)
    with pytest.raises(RuntimeError, match="try_lock"):
        bus.writeto(0x34, b"")
    assert bus.try_lock() and not bus.try_lock() and bus.scan() == [0x34]
    bus.cut(1, 3)
    bus.writeto(0x34, b"xx\5\1\2x", start=2, end=5)
    with pytest.raises(OSError):
        bus.writeto(0x34, b"\5\7\7")
    data = bytearray(4)
    bus.writeto_then_readfrom(0x34, b"\5", data, in_start=1, in_end=3)
    assert data == b"\0\7\2\0" and [t.size for t in bus.traffic] == [4, 3, 5]
    for _ in range(50):
        bus.writeto(0x34, b"")
    assert 3 <= len(bus.traffic) <= 7
    chip.power_cycle()
    assert not any(chip.registers)


def _lenient(part):
    bus = SimulatedI2C(strict=False)
    chip = bus.attach(part.name)
    part.driver(bus)
    assert bus.violations == []
    return bus, chip, lambda *data: raw(bus, part.address, *data)


@each(ALL)
def test_a_lenient_chip_takes_any_update_and_ignores_reserved_bits(part):
    bus, chip, write = _lenient(part)
    write(0, 0x89)
    write(part.pwm[0], 128)
    write(part.update, 1)
    assert chip.registers[0] == 1 and chip.outputs[0] == pytest.approx(part.full / 2)
    messages = [str(violation) for violation in bus.violations]
    assert "89h to 00h" in messages[0] and "reserved" in messages[0]
    assert len(messages) == (1 if part.address == 0x54 else 2)  # The 3218 allows any update.
    if not part.wide:
        write(part.scaling[0], 0xC0 | chip.registers[part.scaling[0]])
        write(part.update, 0)
        assert chip.outputs[0] == 0.5 and len(bus.violations) > len(messages)


@each(ALL)
def test_a_lenient_chip_lets_a_burst_run_through_unlisted_registers(part):
    bus, chip, write = _lenient(part)
    write(1, *[64] * part.pwm[-1])
    write(part.update, 0)
    assert chip.outputs == pytest.approx([part.full / 4] * part.outputs)
    unlisted = [r for r in range(1, part.pwm[-1]) if r not in part.pwm]
    assert len(bus.violations) == len(unlisted) and not any(chip.registers[r] for r in unlisted)
    write(0xFE, 1, 1)
    assert len(bus.violations) == len(unlisted) + 2


@each(ALL)
def test_no_traffic_makes_a_lenient_chip_raise(part):
    bus, chip, write = _lenient(part)
    dice = random.Random(1)
    for _ in range(300):
        write(dice.randrange(0x100), *dice.randbytes(dice.randrange(12)))
        assert all(0 <= light <= 1 for light in chip.outputs)
        assert chip.frequency is None or chip.frequency > 0
    if part.wide:
        assert MachineI2C(bus).readfrom_mem(part.address, 0xF0, 4) == bytes(4)
    assert all(isinstance(violation, DatasheetViolation) for violation in bus.violations)


@each(ALL)
@pytest.mark.parametrize("strict", [True, False])
@pytest.mark.parametrize("behind_a_multiplexer", [False, True])
def test_only_a_lenient_3218_takes_an_update_in_shutdown(part, strict, behind_a_multiplexer):
    bus = wire = SimulatedI2C(strict=strict)
    if behind_a_multiplexer:
        wire = bus.attach_multiplexer()[0]
        raw(bus, 0x70, 1)
    chip = wire.attach(part.name)
    part.driver(bus).enabled = False
    for write in ((part.pwm[0], 128), (part.update, 0)):
        raw(bus, part.address, *write)
    assert not any(chip.outputs)
    raw(bus, part.address, 0, 1)
    assert chip.outputs[0] == (0.5 if part.name.endswith("3218") and not strict else 0)


def test_a_strict_bus_lists_what_it_raises_and_leniency_reaches_behind_a_multiplexer():
    for strict in (True, False):
        bus = SimulatedI2C(strict=strict)
        bus.attach_multiplexer()[0].attach("IS31FL3236A")
        raw(bus, 0x70, 1)
        with pytest.raises(DatasheetViolation) if strict else nullcontext():
            raw(bus, 0x3C, 0x25, 1)
        assert len(bus.violations) == 1


@pytest.mark.parametrize("name", ["IS31FL3216A", "IS31FL3216"])
def test_the_3216_s_map(name):
    rig = _bare(BY_NAME[name])
    assert list(rig.chip.registers[:4]) == [0x80, 0xFF, 0xFF, 0] and not rig.chip.awake
    rig.write(0x10, *range(16, 0, -1))
    rig.write(0xB0, 0)
    rig.write(0, 0)
    assert not any(rig.chip.outputs)
    rig.write(0xB0, 0)
    for code, scale in enumerate((1, 0.75, 0.5, 0.25, 2, 1.75, 1.5, 1.25)):
        rig.write(0x03, code << 4)
        assert rig.chip.outputs == [scale * duty / 256 for duty in range(1, 17)]
    rig.write(0x01, 0x81, 0x02, 0)  # OUT16, OUT9 and OUT2.
    assert [k for k, light in enumerate(rig.chip.outputs) if light] == [1, 8, 15]
    assert rig.chip.milliamps(100_000) == pytest.approx(16.8 * (2 + 9 + 16) / 256)
    lit = rig.chip.outputs
    for write in ((0x05, 1, 2, 3), (0x09, 5), (0x20, *[7] * 144), (0xB6, 0x20, 0xE0)):
        rig.write(*write)
    assert rig.chip.outputs == lit
    for write in ((0, 1), (0, 0x60), (0x08, 0), (0x0A, 0), (0xB0, 1), (0xB1, 0), (0xB6, 1)):
        with pytest.raises(DatasheetViolation):
            rig.write(*write)
    rig.chip.power_cycle()
    assert not rig.chip.awake and rig.chip.registers[1] == 0xFF


def test_the_3238_gives_the_mean_of_two_halves():
    rig = _bare(BY_NAME["IS31FL3238"])
    for write in ((0, 1), (0x6E, 128), (0x4C, 128, 64), (0x05, 200, 0, 100), (0x49, 0)):
        rig.write(*write)
    assert rig.chip.outputs == rig.padded([0, (200 / 2 + 100 / 4) / 256 / 2 / 2])
    assert rig.chip.register_name(0x07) == "PWM_L OUT2B"
    with pytest.raises(ValueError, match="not known"):
        rig.chip.milliamps(3300)


def test_every_mode_of_the_3246():
    rig = _bare(BY_NAME["IS31FL3246"])
    rig.write(0x01, 128, 0x01, 128, 0x05, 128, 0x09, 128, 0x0D)  # The four modes in turn.
    rig.write(0x49, 64, 64, 64, 64)
    rig.write(0x6D, 0, 128, 128, 128)
    rig.write(0, 1)
    assert not any(rig.chip.outputs) and rig.read(0x4A) == 64
    rig.write(0x6D, 0)
    assert rig.chip.outputs == rig.padded([1 / 16, 1 / 4, 1 / 2, 0])
    rig.write(0, 0x03)  # At 10 bits, 180h is 3/8.
    assert rig.chip.outputs[:4] == [3 / 64, 3 / 16, 1 / 2, 0] and rig.chip.frequency is None
    rig.write(0, 0x71)  # Each pair now serves three outputs.
    rig.write(0x6E, 128, 64, 32)
    assert rig.chip.outputs[:12] == [
        duty / share for duty in (1 / 8, 1 / 2, 1, 0) for share in (2, 4, 8)
    ]
    assert rig.chip.frequency == 128000
    for write in ((0, 0x04), (0x02, 0x10), (0x6D, 1), (0x72, 0), (0x7F, 1)):
        with pytest.raises(DatasheetViolation):
            rig.write(*write)
    rig.write(0x7F, 0)
    assert not any(rig.chip.registers)
