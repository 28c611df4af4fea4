# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A lit chip, and every kind of operation that Ctrl-C or a handler could break into."""

import pytest
from adafruit_tca9548a import TCA9548A
from datasheets import BY_NAME
from interrupts import BlinkaLocked

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf
from is31fl32xx_tools.sim import MachineI2C, SimulatedPin

# One part for each order of writes: with a gate, without one, and with currents that act at once.
KINDS = [BY_NAME[name] for name in ("IS31FL3206", "SN3218", "IS31FL3205")]
LIMIT = 30


class Board:
    """A lit chip on a bus, behind ``depth`` multiplexers. ``depth=None`` is a ``machine.I2C``."""

    def __init__(self, part, depth=0, has_pin=False, gamma=None):
        self.part = part
        self.root = self.i2c = BlinkaLocked()
        wire = self.root.bus
        for level in range(depth or 0):
            wire = wire.attach_multiplexer(0x70 + level)[3]
            self.i2c = TCA9548A(self.i2c, 0x70 + level)[3]
        if depth is None:
            self.i2c = MachineI2C(wire)
        self.chip = wire.attach(part.name)
        self.pin = SimulatedPin(self.chip) if has_pin else None
        self.leds = part.driver(self.i2c, r_iset=3300, shutdown_pin=self.pin, gamma=gamma)
        self.leds[:] = [(250, 20, 0)[k % 3] for k in range(part.outputs)]
        self.leds.channels[2].duty_cycle = 5000
        self.view = Chain([self.leds], pixel_order="RGB", mapping=[(1, 2, 3)])

    def assert_shows_what_it_reports(self):
        leds = self.leds
        steps = 2**leds.resolution
        gain = leds.enabled * (leds.global_current if self.part.wide else 1)
        light = [
            round(channel.duty_cycle / 65535 * (steps - 1)) / steps * channel.current_scale * gain
            for channel in leds.channels
        ]
        total = sum(light) * self.part.at_2k / 1.65
        if leds.current_limit and total > LIMIT:
            assert self.chip.milliamps(3300) <= LIMIT
            assert self.chip.outputs == pytest.approx([x * LIMIT / total for x in light], abs=0.005)
        else:
            assert self.chip.outputs == pytest.approx(light)
        assert leds.frequency == self.chip.frequency

    def assert_ends_dark(self):
        self.leds.deinit()
        assert not self.root.locked and not (self.pin and self.pin.value)
        self.chip.sdb = True
        assert not any(self.chip.outputs) and not self.chip.awake


def _setting(name, value):
    return lambda board: setattr(board.leds, name, value)


def _fade(board):
    fader = Fader(board.leds)
    fader.fade(slice(1, 3), 77, 1)
    for now in (0, 400, 1000):
        fader.update(now)


def _asleep_with_a_new_frame(board):
    board.leds.enabled = False
    board.leds.fill(3)


def _at_16_bits_or_8(board):
    board.leds.resolution = board.part.resolutions[-1]


def _last_duty(board):
    board.leds.channels[-1].duty_cycle = 0x2345


def _with_a_duty_waiting(board):
    board.leds.auto_write = False
    board.leds.channels[5].duty_cycle = 0x4321
    board.leds.auto_write = True


def after_a_bus_error(board):
    board.root.bus.cut(0, 4)
    with pytest.raises(OSError):
        board.leds.fill(99)


OPERATIONS = {  # What comes before, and the operation.
    "fill": (None, lambda board: board.leds.fill(90)),
    "pixel": (None, lambda board: board.leds.__setitem__(2, 90)),
    "slice": (None, lambda board: board.leds.__setitem__(slice(1, 4), (7, 8, 9))),
    "brightness": (None, _setting("brightness", 0.5)),
    "duty": (None, lambda board: setattr(board.leds.channels[0], "duty_cycle", 9000)),
    "held duty": (None, lambda board: setattr(board.leds.channels[2], "duty_cycle", 9000)),
    "last duty": (_at_16_bits_or_8, _last_duty),
    "second duty": (_with_a_duty_waiting, _last_duty),
    "limited duty": (_setting("current_limit", LIMIT), _last_duty),
    "current": (None, lambda board: setattr(board.leds.channels[0], "current_scale", 0)),
    "chain": (None, lambda board: board.view.fill((70, 80, 90))),
    "pixelbuf": (None, lambda board: IS31FL32xxPixelBuf(board.leds, 1).fill((70, 80, 90))),
    "fade": (None, _fade),
    "sleep": (None, _setting("enabled", False)),
    "wake": (_asleep_with_a_new_frame, _setting("enabled", True)),
    "limit": (None, _setting("current_limit", LIMIT)),
    "limited frame": (_setting("current_limit", LIMIT), lambda board: board.leds.fill(200)),
    "lift": (_setting("current_limit", LIMIT), _setting("current_limit", None)),
    "recovery": (after_a_bus_error, lambda board: board.leds.show()),
    "refresh": (None, lambda board: board.leds.refresh()),
    "reset": (None, lambda board: board.leds.reset()),
}
WIDE_OPERATIONS = {
    "resolution": (None, _setting("resolution", 16)),
    "global current": (_setting("current_limit", LIMIT), _setting("global_current", 0.5)),
    "diagnosis": (None, lambda board: board.leds.find_open()),
    "temperature": (None, lambda board: board.leds.over_temperature),
}


def prepared(part, name, depth=0, kind=Board, gamma=None):
    """A function that makes a board ready for an operation, and that operation."""
    prepare, operation = {**OPERATIONS, **WIDE_OPERATIONS}[name]

    def new_board():
        board = kind(part, depth, gamma=gamma)
        if prepare:
            prepare(board)
        return board

    return new_board, operation
