# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A driver on a simulated chip, and the little of pytest that tests need on MicroPython."""

import os
import sys
import time

from is31fl32xx_tools.sim import SimulatedI2C

SCENARIOS = []  # On a board's interpreter: (function, parts), for on_micropython.py.

EVERY_CASE = bool(os.getenv("CI"))

# Boards have floats of 22 bits. These bounds are for light, and for currents in mA.
SHORT_FLOATS = 1.0 + 1e-9 == 1.0
ROUNDING = 4e-6 if SHORT_FLOATS else 0
MILLIAMPS = 0.01 if SHORT_FLOATS else 1e-6


def each(parts):
    """Run a test once for each of ``parts``."""
    if sys.implementation.name != "cpython":
        return lambda function: SCENARIOS.append((function, parts))
    import pytest

    return pytest.mark.parametrize("part", parts, ids=str)


class Dice:
    """Random numbers that are the same on every interpreter."""

    def __init__(self, seed):
        self._state = seed

    def roll(self, sides):
        self._state = (self._state * 75 + 74) % 65537
        return self._state % sides

    def pick(self, choices):
        return choices[self.roll(len(choices))]


def sample(cases, count, *seed):
    """About ``count`` of a sweep's cases, always the same ones. In CI, all of them.

    ``seed`` tells sweeps apart, so that each chip and each operation gets other cases.
    """
    cases = list(cases)
    if EVERY_CASE or len(cases) <= count:
        return cases
    dice = Dice(sum(map(ord, str([str(word) for word in seed]))))
    picked = []
    for stretch in range(count):  # One from each stretch, so that no part is left out.
        start, end = (n * len(cases) // count for n in (stretch, stretch + 1))
        picked.append(cases[start + dice.roll(end - start)])
    return picked


def some(parts):
    """`each` for a slow test. Outside CI, it runs on three of ``parts``."""
    return each(sample(parts, 3))


class raises:
    """The block raises ``kind``, with all of ``words`` in the message."""

    def __init__(self, kind, *words):
        self.kind = kind
        self.words = words

    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        assert kind is not None, "nothing was raised"
        if not issubclass(kind, self.kind):
            return False
        for word in self.words:
            assert word in str(error), (word, str(error))
        return True


def close(actual, expected, within=1e-9):
    return len(actual) == len(expected) and all(
        abs(a - b) <= within + ROUNDING * abs(b) for a, b in zip(actual, expected)
    )


class _Slices:
    def __getitem__(self, index):
        return index


S = _Slices()  # S[1:3] is a slice, which a board cannot make by calling slice().


def now():
    """A moment, for ``seconds_between``."""
    return time.ticks_us() if hasattr(time, "ticks_us") else time.perf_counter()


def seconds_between(first, last):
    return time.ticks_diff(last, first) / 1e6 if hasattr(time, "ticks_us") else last - first


class RuntimeErrorBus:
    """A bus that reports a missing acknowledgement as Blinka's u2if and ``bitbangio`` do."""

    def __init__(self, bus):
        self.try_lock, self.unlock, self._bus = bus.try_lock, bus.unlock, bus

    def writeto(self, *arguments, **options):
        self._call(self._bus.writeto, arguments, options)

    def writeto_then_readfrom(self, *arguments, **options):
        self._call(self._bus.writeto_then_readfrom, arguments, options)

    def _call(self, method, arguments, options):
        try:
            method(*arguments, **options)
        except OSError:
            raise RuntimeError("I2C write error") from None


def raw(bus, address, *data):
    """Write as some other program would."""
    assert bus.try_lock()
    try:
        bus.writeto(address, bytes(data))
    finally:
        bus.unlock()


class Rig:
    """One chip: ``leds`` is the driver and ``chip`` the model."""

    def __init__(self, part, bits=8, start=True, **options):
        self.part = part
        self.bus = SimulatedI2C()
        self.chip = self.bus.attach(part.name, part.address)
        if start:
            self.start(**options).resolution = bits
            self.forget()

    def start(self, **options):
        self.leds = self.part.driver(self.bus, **options)
        return self.leds

    def forget(self):
        self.bus.traffic.clear()
        self.chip.history.clear()

    def pwm(self, bits=8):
        """The light, as the PWM values that would give it at full current."""
        return [round(light / self.part.full * 2**bits) for light in self.chip.outputs]

    def padded(self, values):
        return list(values) + [0] * (self.part.outputs - len(values))

    def writes(self):
        """What was written since the last call."""
        writes = [list(t.written) for t in self.bus.traffic if not t.read]
        self.bus.traffic.clear()
        return writes

    def cost(self):
        """Transactions and bytes since the last call."""
        writes = self.writes()
        return len(writes), sum(1 + len(write) for write in writes)

    def within(self, *bounds):
        """Whether no output has been brighter than its greatest value among ``bounds``."""
        ceiling = [max(values) + 1e-12 + ROUNDING for values in zip(*bounds)]
        return all(a <= b for light in self.chip.history for a, b in zip(light, ceiling))

    def leave_lit(self, asleep=False):
        """Leave the registers as a crashed program might: everything on, at odd settings."""
        part = self.part
        if part.address == 0x74:  # At twice the current, with two outputs as GPIO.
            writes = [(0, 0), (3, 0x40, 0xC0), [0x10] + [0xFF] * 16, (0xB0, 0)]
        elif part.address == 0x30:  # Always on, at 10 bits and in groups.
            writes = [(0, 0x63), [0x01] + [0x08] * 72, (0x6D, 0), (0x6E, 0xFF, 0xFF, 0xFF)]
        else:
            writes = [(0, 0x11 if part.wide else 1)] + [(register, 0xFF) for register in part.pwm]
            code = 0xFF if part.wide else 0x3F if len(part.steps) == 1 else min(part.steps)
            writes += [(register, code) for register in part.scaling] + [(part.update, 0)]
        if part.wide:
            writes += [(0x6E, 0xFF), (0x78, 0x3F), (0x70, 0x81), (0x77, 0x42), (0x71, 3)]
        if part.ofs:
            writes.append((part.ofs, 1))
        for write in writes + [(0, 0x80 if part.address == 0x74 else 0)] * asleep:
            raw(self.bus, part.address, *write)
        self.forget()


class rejects(raises):
    """As ``raises``, and nothing changes: on the bus, in the buffer, or at the next show()."""

    def __init__(self, rig, kind, *words):
        super().__init__(kind, *words)
        self.rig = rig

    def __enter__(self):
        self.rig.leds.show()
        self.rig.forget()
        self.before = self.rig.leds[:]

    def __exit__(self, *exception):
        if not super().__exit__(*exception):
            return False
        self.rig.leds.show()
        assert self.rig.writes() == []
        assert self.rig.leds[:] == self.before
        return True
