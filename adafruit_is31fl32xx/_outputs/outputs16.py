# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The outputs of the readable 16-bit parts. Their update latches duties, and currents act at once.

These parts are all cut from one 36-channel register map, and number their tables alike.
"""

from array import array

from micropython import const

from .outputs import Outputs

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._bus.image import RegisterImage
    from .._types import Spans
    from .currents import Currents

# Table 2.
_CONTROL = const(0x00)
_UPDATE = const(0x49)
_FIRST_SCALING = const(0x4A)
_GCC = const(0x6E)
_RESET = const(0x7F)

_SSD = const(0x01)  # Table 3.
_PMS = const(0x06)
_TOPS = (0xFF, 0x3FF, 0xFFF, 0xFFFF)  # By PMS.


class Outputs16(Outputs):
    """Each output has two PWM registers, low byte first, and a scaling register."""

    takes_bytes = False

    def __init__(
        self,
        name: str,
        image: "RegisterImage",
        pwm: "Spans",
        scaling: "Spans",
        group_masks: "tuple[int, int]",
        new_currents: "Callable[[], Currents]",
    ) -> None:
        self.registers = b""
        for first, last in pwm:
            self.registers += bytes(range(first, last, 2))
        self.duties = array("H", [0] * len(self.registers))
        super().__init__(name, image, pwm, scaling, _UPDATE, new_currents)
        self._latched = pwm
        self._settings = ((0x00, 0x00), (0x70, 0x71), (0x77, 0x78))
        self._gate = ((_GCC, _GCC),)
        self._group_masks = group_masks

    def top(self) -> int:
        return _TOPS[(self.image.values[_CONTROL] & _PMS) >> 1]

    def pwm_in(self, values: bytearray, output: int) -> int:
        """Return an output's PWM value in a copy of the registers."""
        register = self.registers[output]
        return (values[register + 1] << 8 | values[register]) & self.top()

    def scaling_register(self, output: int) -> int:
        """Return an output's scaling register (Table 6)."""
        return _FIRST_SCALING + self.registers[output] // 2

    def pack(self, start: int, end: int) -> None:
        values = self.image.values
        registers = self.registers
        duties = self.duties
        wide = values[_CONTROL] & _PMS  # At 8 bits a chip ignores PWM_H.
        for output in range(start, end):
            register, duty = registers[output], duties[output]
            values[register] = duty & 0xFF
            if wide:
                values[register + 1] = duty >> 8

    def mute(self) -> None:
        self.image.poke(_GCC, 0)

    def prepare_for_sdb(self) -> None:
        # A dip in the supply while SDB is low leaves the registers undefined, so write them all.
        self.mute()
        self._write_all(self._settings + self.scaling + self.pwm)

    def take_over(self) -> None:
        from .snapshot import Snapshot

        image = self.image
        snapshot = Snapshot(image, self.listed(), *self._group_masks)
        if snapshot.is_power_on_state():
            self.power_up()
            return
        image.sent[:] = snapshot.held
        image.values[:] = snapshot.wanted
        image.settle(touched=snapshot.held != snapshot.wanted)
        self._unlatched = True  # A read gives the duties last written, whether latched or not.
        top = self.top()
        for output in range(len(self.registers)):
            value = self.pwm_in(image.values, output)
            self.hold(output, value if top == 0xFFFF else (value * 0xFFFF + top // 2) // top)
        if self.pin:
            self._write_all(self.listed())
            image.settle()
            self.pin.set(True)

    def _write_all(self, spans: "Spans") -> None:
        self.image.distrust()
        self.image.forget(spans, self.image.values)
        self.image.send(spans)

    def _fill_defaults(self, values: bytearray) -> None:
        values[_GCC] = 0xFF
        for output in range(len(self.registers)):
            values[self.scaling_register(output)] = 0xFF

    def _wipe(self) -> None:
        self.image.poke(_CONTROL, _SSD)  # These parts ignore a reset in shutdown.
        self.image.poke(_RESET, 0)
        self.image.note_reset()

    def _send_setting(self, register: int, old: int) -> None:
        # Duties are counted in the resolution's steps, and dimmed to suit the global current.
        new_steps = register == _CONTROL and (old ^ self.image.values[_CONTROL]) & _PMS
        if new_steps or (register == _GCC and self.meter):
            self.changed = True
            self.draw()
        self.sync()

    def _would_flash(self, waking: bool) -> bool:
        # A new resolution acts at once, and on the duties that are latched.
        changed = self.image.values[_CONTROL] ^ self.image.sent[_CONTROL]
        return changed & _PMS != 0 or super()._would_flash(waking)

    def _stage_dimming(self, blackout: bool) -> None:
        image = self.image
        if blackout:
            self._send_latched(self.pwm)  # These wait, so they need not lengthen the dark.
            self.mute()
        elif image.stale or image.values[_GCC] < image.sent[_GCC]:
            image.send(self._gate)
        image.send(self.scaling, values=None if image.stale else self._safe_currents())

    def _safe_currents(self) -> "bytearray | None":
        """Return the image less its rising currents, if one of them could meet an old duty."""
        values, sent = self.image.values, self.image.sent
        falls_only = bytearray(values)
        wait = self._unlatched or self.meter is not None
        for output in range(len(self.registers)):
            register = self.scaling_register(output)
            if values[register] > sent[register]:
                falls_only[register] = sent[register]
                wait = wait or self.pwm_in(values, output) < self.pwm_in(sent, output)
        return falls_only if wait else None
