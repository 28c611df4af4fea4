# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The real Blinka on its u2if, MCP2221 and FT232H backends, with only USB replaced."""

import re

import pytest
from datasheets import ALL, BY_NAME, WIDE
from rig import some
from usb_adapters import ADAPTERS, U2IF, plugged_in

from adafruit_is31fl32xx.chain import Chain
from is31fl32xx_tools.cli import main


@pytest.fixture(params=ADAPTERS, ids=lambda kind: kind.__name__)
def adapter(request):
    with plugged_in(request.param()) as adapter:
        yield adapter


@pytest.fixture
def wire(adapter):
    return adapter.wire


@pytest.fixture
def i2c(adapter):
    import board

    return board.I2C()


def _released(i2c, wire):
    """Whether the lock is free and the last transaction had its STOP."""
    if not i2c.try_lock():
        return False
    i2c.unlock()
    return not wire.busy


def _ramp(part, first=1):
    """A level of its own for each output, so that a misplaced byte shows."""
    return list(range(first, first + 3 * part.outputs, 3))


def _pwm(part, chip, bits=8):
    return [round(light / part.full * 2**bits) for light in chip.outputs]


def _cost(wire):
    """Transactions and bytes since the last call."""
    cost = len(wire.traffic), sum(t.size for t in wire.traffic)
    wire.traffic.clear()
    return cost


def _start(part, i2c, bits=8, **options):
    leds = part.driver(i2c, auto_write=False, **options)
    leds.resolution = bits
    return leds


def _show(leds, levels):
    leds[:] = levels
    leds.show()


def _scan(capsys):
    """The exit status of ``is31fl32xx scan``, and the addresses that it lists."""
    status = main(["scan"])
    listed = re.findall(r"^0x[0-9a-f]{2}\b", capsys.readouterr().out, re.MULTILINE)
    return status, {int(address, 16) for address in listed}


def test_what_each_backend_makes_of_a_missing_chip(adapter, i2c, wire):
    refusal = RuntimeError if isinstance(adapter, U2IF) else OSError
    for transfer in (
        lambda: i2c.writeto(0x34, b"\0"),
        lambda: i2c.writeto(0x34, bytes(74)),
        lambda: i2c.readfrom_into(0x34, bytearray(1)),
        lambda: i2c.writeto_then_readfrom(0x34, b"\0", bytearray(1)),
    ):
        with pytest.raises(refusal):
            transfer()
        assert not wire.busy
    wire.traffic.clear()
    if isinstance(adapter, U2IF):
        i2c.writeto(0x34, b"")
        assert wire.traffic == []
    else:
        with pytest.raises(OSError):
            i2c.writeto(0x34, b"")


def test_what_each_backend_makes_of_a_long_transfer(adapter, i2c, wire):
    wire.bus.attach("IS31FL3237")
    data = bytes(range(1, 73))
    i2c.writeto(0x34, b"\x01" + data)
    read = bytearray(62 if isinstance(adapter, U2IF) else 72)
    i2c.writeto_then_readfrom(0x34, b"\x01", read)
    assert read == data[: len(read)]
    assert wire.traffic == [(0x34, b"\x01" + data, b""), (0x34, b"\x01", read)]
    if isinstance(adapter, U2IF):
        with pytest.raises(IndexError):
            i2c.writeto_then_readfrom(0x34, b"\x01", bytearray(63))


@some(ALL)
def test_a_chip_starts_dark_and_a_full_frame_costs_the_floor(part, i2c, wire):
    chip = wire.bus.attach(part.name)
    for bits, floor in part.floor.items():
        leds = _start(part, i2c, bits)
        assert chip.awake and not any(chip.outputs) and _released(i2c, wire)
        wire.traffic.clear()
        _show(leds, _ramp(part))
        assert _pwm(part, chip, bits) == [level * (2**bits - 1) // 255 for level in _ramp(part)]
        assert _cost(wire) == floor
        leds.show()
        assert _cost(wire) == (0, 0) and _released(i2c, wire)


@some(ALL)
def test_a_missing_chip_is_a_value_error_with_its_address(part, i2c, wire):
    with pytest.raises(ValueError, match=hex(part.address)):
        part.driver(i2c)
    assert _released(i2c, wire)
    chip = wire.bus.attach(part.name)
    _show(_start(part, i2c), _ramp(part))
    assert _pwm(part, chip) == _ramp(part)


@some(ALL)
def test_an_unplugged_chip_is_an_os_error_and_the_next_show_mends_it(part, i2c, wire):
    chip = wire.bus.attach(part.name)
    leds = _start(part, i2c)
    _show(leds, _ramp(part))
    chip.connected = False
    chip.power_cycle()
    leds[:] = _ramp(part, 100)
    for _ in range(2):  # The frame fails, and then so does the attempt to mend it.
        with pytest.raises(OSError):
            leds.show()
        assert _released(i2c, wire)
    chip.connected = True
    leds.show()
    assert _pwm(part, chip) == _ramp(part, 100) and _released(i2c, wire)


def _chain_that_loses(part, i2c, wire):
    """A lit chain, and its (part, chip) pairs. The one in the middle is ``part``, unplugged."""
    places = (BY_NAME["IS31FL3208"], 0x6F), (part, part.address), (BY_NAME["IS31FL3205"], 0x37)
    members = [(kind, wire.bus.attach(kind.name, address)) for kind, address in places]
    drivers = [_start(kind, i2c, address=address) for kind, address in places]
    chain = Chain(drivers, auto_write=False)
    _show(chain, [1] * len(chain))
    members[1][1].connected = False
    return chain, members


@some(ALL)
def test_a_chain_shows_on_its_healthy_chips(part, i2c, wire):
    chain, members = _chain_that_loses(part, i2c, wire)
    for level in (2, 3):
        with pytest.raises(OSError):
            _show(chain, [level] * len(chain))
        assert [set(_pwm(*member)) for member in members] == [{level}, {1}, {level}]
        assert _released(i2c, wire)
    members[1][1].connected = True
    chain.show()
    assert [set(_pwm(*member)) for member in members] == [{3}] * 3


@some(ALL)
def test_a_chain_shuts_down_its_healthy_chips(part, i2c, wire):
    chain, members = _chain_that_loses(part, i2c, wire)
    with pytest.raises(OSError):
        chain.deinit()
    assert [any(chip.outputs) for _, chip in members] == [False, True, False]
    assert _released(i2c, wire)


@some(WIDE)
def test_a_lit_chip_is_read_back_in_short_reads(part, i2c, wire):
    chip = wire.bus.attach(part.name)
    _show(_start(part, i2c, 16), _ramp(part))
    wire.traffic.clear()
    chip.history.clear()
    leds = part.driver(i2c, reset=False)
    assert 0 < max(len(t.read) for t in wire.traffic) <= 32
    assert leds.resolution == 16
    assert [channel.duty_cycle for channel in leds.channels] == [257 * n for n in _ramp(part)]
    leds.refresh()
    assert chip.history == [] and _released(i2c, wire)


@some(WIDE)
def test_a_missing_chip_cannot_be_read_back(part, i2c, wire):
    with pytest.raises(ValueError, match=hex(part.address)):
        part.driver(i2c, reset=False)
    assert _released(i2c, wire)


@some(WIDE)
def test_open_leds_are_found(part, i2c, wire):
    chip = wire.bus.attach(part.name)
    leds = _start(part, i2c)
    _show(leds, _ramp(part))
    chip.open_leds.update((0, part.outputs - 1))
    light = chip.outputs
    assert leds.find_open() == (0, part.outputs - 1)
    assert chip.outputs == light and _released(i2c, wire)


@some(WIDE)
def test_reading_an_unplugged_chip_is_an_os_error(part, i2c, wire):
    chip = wire.bus.attach(part.name)
    leds = _start(part, i2c)
    chip.connected = False
    for read in (lambda: leds.over_temperature, leds.find_open):
        with pytest.raises(OSError):
            read()
        assert _released(i2c, wire)
    chip.connected = True
    chip.open_leds.add(5)
    assert leds.find_open() == (5,)


def test_scan_finds_nothing_on_an_empty_bus(wire, capsys):
    status, found = _scan(capsys)
    assert found == set() and status != 0
    assert wire.traffic and not wire.busy


@some(ALL)
def test_scan_finds_a_chip_and_leaves_it_as_it_was(part, wire, capsys):
    chip = wire.bus.attach(part.name)
    _show(_start(part, wire.bus), _ramp(part))
    registers = bytes(chip.registers)
    chip.history.clear()
    assert _scan(capsys) == (0, {part.address})
    assert chip.registers == registers and chip.history == [] and not wire.busy
