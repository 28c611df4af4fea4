# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The outputs of the write-only 8-bit parts. Their update latches duties and currents together."""

from micropython import const

from .outputs import Outputs

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._bus.image import RegisterImage
    from .currents import Currents

_G_EN = const(0x01)  # In Global Control. Setting it turns the outputs off.


class Outputs8(Outputs):
    """The PWM registers are one run of bytes, so sources paint straight into the image."""

    duties: memoryview
    takes_bytes = True

    def __init__(
        self,
        name: str,
        image: "RegisterImage",
        pwm: "tuple[int, int]",
        led_control: "tuple[int, int]",
        update: int,
        global_control: "int | None",
        frequency: "int | None",
        full_current: int,
        new_currents: "Callable[[], Currents]",
    ) -> None:
        self.duties = memoryview(image.values)[pwm[0] : pwm[1] + 1]
        super().__init__(name, image, (pwm,), (led_control,), update, new_currents)
        if led_control[0] == pwm[1] + 1:  # One write can run through both.
            self._latched = ((pwm[0], led_control[1]),)
        else:
            self._latched = (led_control, pwm)
        self._settings = ((0, 0), (frequency, frequency)) if frequency else ((0, 0),)
        self._gate = ((global_control, global_control),) if global_control else ()
        self._full_current = full_current
        self._unseen = False  # It was taken over, cannot be read, and has had no frame yet.

    def top(self) -> int:
        return 0xFF

    def is_blanked(self) -> bool:
        """Whether G_EN is meant to be set."""
        return bool(self._gate and self.image.values[self._gate[0][0]])

    def mute(self) -> None:
        if self._gate:
            self.image.poke(self._gate[0][0], _G_EN)
        else:
            self._wipe()

    prepare_for_sdb = mute

    def take_over(self) -> None:
        self.alert_owners()  # So that the first assignment is noticed, even if it is of a 0.
        self.due = False
        self.spared = self._unseen = True
        if self.pin:
            self.pin.set(True)

    def _send_setting(self, register: int, old: int) -> None:
        if not self._unseen:
            self.sync()
            return
        value = self.image.values[register]  # Nothing else is known, so nothing else is written.
        self.image.poke(register, value)
        if register == 0 and value:
            self.image.poke(self._update, 0)

    def _fill_defaults(self, values: bytearray) -> None:
        self._unseen = False
        first, last = self.scaling[0]
        values[first : last + 1] = bytes((self._full_current,)) * (last + 1 - first)

    def _wipe(self) -> None:
        self.image.poke(len(self.image.values) - 1, 0)  # The reset register is the last one.
        self.image.note_reset()

    def _stage_dimming(self, blackout: bool) -> None:
        if blackout and not self._unseen:
            if self._gate:  # These wait for the update, so they need not lengthen the dark.
                self._send_latched(self._latched)
            self.mute()
        elif self.is_blanked():
            self.image.send(self._gate)
        self._unseen = False
