# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Finding open and shorted LEDs on a 16-bit part (Tables 10 and 11)."""

import time

from micropython import const

from .._bus.read_registers import read

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._outputs.outputs16 import Outputs16

_CONTROL = const(0x00)
_UPDATE = const(0x49)
_GCC = const(0x6E)
_DETECT_ENABLE = const(0x71)
_FAULTS = const(0x72)
_SETTLE_PERIODS = const(4)


class Detection:
    """One test of every LED. It sends a frame of its own, and leaves the image as it is."""

    def __init__(self, outputs: "Outputs16", frequency: int, osde: int) -> None:
        self._outputs = outputs
        self._osde = osde
        self._found: tuple[int, ...] = ()
        self._seconds = max(_SETTLE_PERIODS / frequency, 0.001)
        frame = self._frame = bytearray(outputs.image.values)  # Every output fully on.
        top = outputs.top()
        for output, register in enumerate(outputs.registers):
            frame[outputs.scaling_register(output)] = frame[register] = 0xFF
            if top > 0xFF:
                frame[register + 1] = top >> 8

    def run(self) -> "tuple[int, ...]":
        """Return the outputs with the fault that ``osde`` selects, and put everything back."""
        if not self._outputs.call(self._test):
            raise RuntimeError("A timer or a handler used the chip during the test. Stop it first")
        return self._found

    def _test(self) -> None:
        outputs = self._outputs
        image = outputs.image
        spans = outputs.scaling + outputs.pwm
        # Output k of the 36-channel map has its PWM_L at 01h + 2k, and fault bit k from 72h on.
        bits = [register // 2 for register in outputs.registers]
        if image.stale:
            image.forget(spans, self._frame)
        image.distrust(touched=True)  # Now or after an error, the way back is a muted rewrite.
        image.poke(_GCC, 1)  # Detection needs this, and it keeps the test faint.
        image.send(spans, values=self._frame)
        image.poke(_CONTROL, image.values[_CONTROL] | 1)
        image.poke(_UPDATE, 0)
        image.poke(_DETECT_ENABLE, 0)  # Detection starts on a change from 00.
        image.poke(_DETECT_ENABLE, self._osde)
        time.sleep(self._seconds)
        faults = read(image, _FAULTS, _FAULTS + bits[-1] // 8)
        outputs.sync()
        self._found = tuple(k for k, bit in enumerate(bits) if faults[bit // 8] >> bit % 8 & 1)
