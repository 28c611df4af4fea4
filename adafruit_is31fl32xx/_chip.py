# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What every chip shares: start, ``show()``, ``refresh()`` and shutdown.

Pixels, duties and currents wait in the buffer until ``_render`` puts them in the register image.
A frame of duties then goes straight out. Any other change goes through ``_sequence``.
"""

from array import array
from struct import pack_into

from micropython import const

from . import _load
from ._image import RegisterImage
from ._pixels import PixelBuffer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# Marks an entry of the duty cache as not worked out. A real duty of this value is merely slower.
_UNCACHED = const(0xFEFE)


class Setting:
    """A setting with a few choices, which ``_settings`` lists under ``name``."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, chip: object, kind: object = None) -> "Any":
        return self if chip is None else _load("_settings").get_choice(chip, self.name)

    def __set__(self, chip: object, value: object) -> None:
        _load("_settings").set_choice(chip, self.name, value)


class Chip(PixelBuffer):
    """One LED driver. After construction it is awake and dark, at full current.

    :param i2c: A ``busio.I2C``, anything like one, or a MicroPython ``machine.I2C``.
    :param address: One of the class's ``ADDRESSES``. The default is the first: AD tied to GND.
    :param pixel_order: `None` for a pixel an output, or the wiring of consecutive outputs as any
        order of ``"RGB"`` or ``"RGBW"``.
    :param mapping: Any other wiring, an entry a pixel: an output (0 is OUT1), or a tuple of
        outputs in ``pixel_order``.
    :param brightness: See `brightness`.
    :param gamma: See `gamma`.
    :param auto_write: Whether each change is shown at once, or waits for `show`.
    :param r_iset: The current-setting resistor in ohms. Everything measured in mA needs it.
    :param shutdown_pin: A ``DigitalInOut`` or ``machine.Pin`` on SDB, held high until `deinit`.
    :param reset: `False` takes over a lit chip without going dark. A 16-bit part's state is read
        back and kept. An 8-bit part is left alone until the first `show`.
    """

    # A chip's module or its family gives each of these: there are no defaults to get wrong.
    # Register 00h is alike on all: SSD in D0, and PMS in D2:D1 where there is a choice.
    ADDRESSES: "tuple[int, ...]"
    _PWM: "tuple[tuple[int, int], ...]"  # Runs of registers, each as (first, last).
    _SCALING: "tuple[tuple[int, int], ...]"
    _UPDATE: int
    _RESET: int
    _GLOBAL_CONTROL: "int | None"  # The register that can darken every output at once,
    _DARK_AND_LIT: "tuple[int, int]"  # and its values for none and for all of the current.
    _PWM_BYTES: int
    _FULL_SCALE: int  # A scaling register at the greatest current.
    _CURRENT_STEPS: "dict[int, float] | None"  # Fractions of I_MAX by code. None: code / 256.
    _I_MAX_VOLTS: float  # I_MAX times R_ISET.
    _ANSWERS_WITH_SDB_LOW: bool

    separate_update = False
    """Set this to keep the update in a transaction of its own, at two more bytes a frame."""

    enabled = Setting("enabled")
    """`False` is software shutdown. Waking shows the frame last sent."""

    _meter: "Any" = None  # A _budget.Meter, while a current limit covers this chip.

    def __init__(
        self,
        i2c: "Any",
        address: "int | None" = None,
        *,
        pixel_order: "str | None" = None,
        mapping: "Any" = None,
        brightness: float = 1.0,
        gamma: "Any" = None,
        auto_write: bool = True,
        r_iset: "float | None" = None,
        shutdown_pin: "Any" = None,
        reset: bool = True,
    ) -> None:
        if address is None:
            address = self.ADDRESSES[0]
        if not isinstance(address, int) or address not in self.ADDRESSES:
            raise _load("_errors").bad_address(self, address)
        self._r_iset = r_iset if r_iset is None else _load("_currents").check_resistor(r_iset)
        self._sdb = None if shutdown_pin is None else _load("_pin").ShutdownPin(shutdown_pin)
        self.register_accessor = RegisterImage(i2c, address, self._UPDATE, self._RESET + 1)
        self._pwm = b""  # Each output's PWM register, or the low one of its two.
        for first, last in self._PWM:
            self._pwm += bytes(range(first, last + 1, self._PWM_BYTES))
        super().__init__(len(self._pwm), pixel_order, mapping, brightness, gamma, auto_write)
        self._clear()
        if not reset:
            _load("_takeover").take_over(self)
            return
        try:  # The first write is the probe.
            if self._sdb:
                self._sdb.mute_and_enable(self)
            else:
                self._mute()
        except OSError as error:
            raise _load("_errors").no_answer(self, error) from None
        self._start()

    def show(self) -> None:
        """Send what changed since the last frame. After a bus error, make the whole chip right."""
        self._render()
        image = self.register_accessor
        if image.touched or image.stale or self._meter or self.separate_update:
            _load("_sequence").sync(self)
        elif self._dirty:  # What that comes to when only duties have changed.
            image.send(self._PWM, True, True)
        self._shown()

    def refresh(self) -> None:
        """Write the whole state again, as after a power dip. This shows pending pixels."""
        self.register_accessor.stale = True
        self.show()

    def reset(self) -> None:
        """Go back to the state after construction. The pixel options and `current_limit` stay."""
        self._require_open()
        self._clear()
        self._mute()
        self._start()

    def deinit(self) -> None:
        """Go dark and shut down. SDB goes low even if the bus fails. Later use is an error."""
        _load("_sequence").shut_down((self,))

    @property
    def address(self) -> int:
        """The chip's 7-bit I2C address."""
        return self.register_accessor.address

    @property
    def frequencies(self) -> "Any":
        """A tuple of the PWM frequencies that the chip has at this resolution, in Hz."""
        return _load("_settings").frequencies(self)

    @property
    def frequency(self) -> "Any":
        """The PWM frequency in Hz. A request within 10% of one of `frequencies` picks that one."""
        return _load("_settings").get_frequency(self)

    @frequency.setter
    def frequency(self, value: float) -> None:
        _load("_settings").set_frequency(self, value)

    @property
    def resolution(self) -> int:
        """The PWM resolution in bits: 8, and on the 16-bit parts also 10, 12 or 16.

        A change keeps the light, and shows pending pixels. It keeps the oscillator where the
        datasheet allows and otherwise takes the slowest allowed, so `frequency` changes too.
        """
        self._require_open()
        return (8, 10, 12, 16)[self.register_accessor.values[0] >> 1 & 3]

    @resolution.setter
    def resolution(self, value: int) -> None:
        _load("_settings").set_resolution(self, value)

    def _clear(self) -> None:
        """Put the state after construction in the buffer and the image. Nothing is sent."""
        image = self.register_accessor
        image.stale = image.touched = True
        image.unseen = False
        values = image.values
        values[:] = bytes(len(values))
        values[0] = 1
        for first, last in self._SCALING:
            for register in range(first, last + 1):
                values[register] = self._FULL_SCALE
        if self._GLOBAL_CONTROL:
            values[self._GLOBAL_CONTROL] = self._DARK_AND_LIT[1]
        self._levels = bytearray(len(self._pwm))
        self._holds: dict[int, int] = {}  # Duties of 0-65535 that override the pixels, by output.
        self._scales: bytearray | None = None  # A copy of the image with currents not yet shown.
        self._restyled()

    def _mute(self) -> None:
        """Darken the chip with one write, whatever state it is in."""
        if self._GLOBAL_CONTROL:
            self.register_accessor.write(self._GLOBAL_CONTROL, self._DARK_AND_LIT[0])
        else:
            self._wipe()

    def _wipe(self) -> None:
        """Reset a muted chip's registers."""
        image = self.register_accessor
        if self._PWM_BYTES == 2:  # These parts ignore a reset in shutdown.
            image.write(0, 1)
        image.write(self._RESET, 0)
        image.assume(0)

    def _start(self) -> None:
        """Take a muted chip to the cleared image."""
        self._wipe()
        image = self.register_accessor
        image.write(0, 1)
        image.send(self._SCALING, True)
        image.send((), True, True)
        register = self._GLOBAL_CONTROL
        if register:
            image.send(((register, register),))
        image.touched = False

    def _assigned(self, pixel: int) -> None:
        self._dirty = True
        self._notify = bool(self._holds)
        if self._notify:
            for lane in self._lanes:
                self._holds.pop(lane[pixel], None)

    def _restyled(self) -> None:
        self._top = (1 << self.resolution) - 1
        # With nothing to work out, the levels are the registers: this format copies them at once.
        plain = self._PWM_BYTES == 1 and self._gamma is None and self._brightness == 1
        self._verbatim = f"{len(self._pwm)}s" if plain else ""
        # Otherwise each level's PWM value is worked out on its first use.
        self._cache = array("H", b"" if plain else b"\xfe" * 512)
        self._dirty = True

    def _render(self) -> None:
        """Move what waits in the buffer to the register image."""
        if self._closed:
            self._require_open()
        if not self._dirty:
            return
        if self._scales:
            _load("_currents").render(self)
        values = self.register_accessor.values
        levels = self._levels
        if self._verbatim:
            pack_into(self._verbatim, values, self._pwm[0], levels)
        else:
            registers = self._pwm
            cache = self._cache
            wide = self._top > 0xFF
            for lane in self._lanes:
                for output in lane:
                    value = cache[levels[output]]
                    if value == _UNCACHED:
                        value = cache[levels[output]] = self._quantize(self._duty(levels[output]))
                    if wide:  # As _put_pwm() does, without the call.
                        values[registers[output] + 1] = value >> 8
                        value &= 0xFF
                    values[registers[output]] = value
        for output in self._holds:
            self._put_pwm(output, self._quantize(self._holds[output] & 0xFFFF))

    def _shown(self) -> None:
        """Note that the chip has the rendered frame. Under a limit each is rendered afresh."""
        self._dirty = self._meter is not None
        self._notify = True

    def _quantize(self, duty: int) -> int:
        return duty if self._top == 0xFFFF else (duty * self._top + 0x7FFF) // 0xFFFF

    def _put_pwm(self, output: int, value: int) -> None:
        values = self.register_accessor.values
        register = self._pwm[output]
        values[register] = value & 0xFF
        if self._top > 0xFF:  # At 8 bits a chip ignores PWM_H.
            values[register + 1] = value >> 8
