# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What every chip shares: construction, ``reset()``, and the settings of both families."""

from micropython import const

from .._bus.bus import Bus
from .._bus.image import RegisterImage
from .._numbers import as_float, as_int
from .._pixels.buffer import PixelBuffer, fact
from .._pixels.canvas import Canvas
from .fields import OFF_ON, Flag

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._outputs.outputs import Outputs
    from .._types import I2C, Gamma, Mapping, Pin, PixelOrder

# The datasheets allow no less than 2000 ohms. Far below that, the number is not in ohms at all.
_LEAST_OHMS = const(1000)


class Chip(PixelBuffer):
    """One LED chip. After construction it is awake and dark, at full current."""

    # A chip's module or its family gives each of these: there are no defaults to get wrong.
    ADDRESSES: "tuple[int, ...]"
    _NAME: str
    _RESET: int  # The reset register, which is the last one.
    _I_MAX_VOLTS: float  # I_MAX times R_ISET.
    _ANSWERS_WITH_SDB_LOW: bool

    if TYPE_CHECKING:
        resolution: int

        @property
        def frequency(self) -> "int | None": ...
        @frequency.setter
        def frequency(self, value: float) -> None: ...

        @property
        def frequencies(self) -> "tuple[int, ...]": ...

        def _new_outputs(self, image: RegisterImage) -> "Outputs": ...

    enabled = Flag(1, 0x00, 0, "enabled", OFF_ON)  # SSD.
    """`False` puts the chip to sleep. When it wakes, it shows the frame that was sent last."""

    i2c_device: "RegisterImage | None" = None  # Not hasattr(), which would run a __getattr__.

    separate_update: bool = False
    """With `True`, the command that makes a frame appear is sent on its own.

    That command is the datasheets' "update". Otherwise it may end the frame's last write, which
    saves two bytes. This starts as `True` on the 3206, 3208 and 3209. On another chip, turn it on
    if full frames fail to appear.
    """

    def __init__(
        self,
        i2c: "I2C",
        address: "int | None" = None,
        *,
        n: "int | None" = None,
        pixel_order: "PixelOrder | None" = None,
        mapping: "Mapping | None" = None,
        brightness: float = 1.0,
        gamma: "Gamma | None" = None,
        color_balance: "Sequence[float] | None" = None,
        keep_lit: bool = False,
        auto_write: bool = True,
        r_iset: "float | None" = None,
        shutdown_pin: "Pin | None" = None,
        reset: bool = True,
    ) -> None:
        """Start the chip.

        :param i2c: The bus. It can be a ``busio.I2C``, a channel of a multiplexer, or MicroPython's
            ``machine.I2C``.
        :param address: One of the class's ``ADDRESSES``. The default is the first, which the chip
            has when its AD pin is connected to GND.
        :param n: The number of pixels that are fitted, counted from OUT1. The default is as many as
            fit. It cannot be used with ``mapping``.
        :param pixel_order: With `None`, each output is one pixel. For colour LEDs, give the order
            of the wires, such as ``"RGB"`` or ``"GRBW"``. ``"W"`` lets one-colour LEDs take
            colours.
        :param mapping: Use this for any other wiring. Give one entry for each pixel: the number of
            its output (0 is OUT1), or a tuple of its outputs in ``pixel_order``.
        :param brightness: A factor from 0 to 1 on every pixel.
        :param gamma: A curve that makes levels look even, such as ``2.2``. See `gamma`.
        :param color_balance: A factor from 0 to 1 for each colour.
        :param keep_lit: With `True`, a level above 0 never rounds down to dark.
        :param auto_write: With `True`, each change is shown at once. Otherwise call `show`.
        :param r_iset: The resistor that sets the current, in ohms. Everything in mA needs it. A
            value below 1000 is refused, because it is probably in the wrong unit.
        :param shutdown_pin: A ``DigitalInOut`` or ``machine.Pin`` that is wired to the chip's SDB
            pin. It is held high until `deinit`.
        :param reset: With `False`, a lit chip is taken over without going dark. A 16-bit chip is
            read back and keeps its state. An 8-bit chip is left alone until its first `show`.
        """
        number = self.ADDRESSES[0] if address is None else as_int(address)
        known = ", ".join(map(hex, self.ADDRESSES))
        if number not in self.ADDRESSES:
            given = repr(address) if number < 0 else f"{number} ({hex(number)})"
            raise ValueError(
                f"The {self._NAME}'s I2C address must be one of {known}, not {given}. "
                + "The second argument is that address, not a number of pixels, which is n=..."
            )
        if r_iset is not None and not _LEAST_OHMS <= as_float(r_iset) < 1e8:
            raise ValueError(
                "r_iset is in ohms, such as 3300. "
                + f"It must be at least 1000 and below 100 million, not {r_iset!r}"
            )
        self._i_max = None if r_iset is None else 1000 * self._I_MAX_VOLTS / as_float(r_iset)

        image = RegisterImage(Bus(i2c, number, self._RESET + 1))
        self.register_accessor = image  # A subclass's own descriptors look for the chip here,
        if self.i2c_device is None:  # or here, unless it has made a device of its own.
            self.i2c_device = image
        outputs = self._new_outputs(image)
        outputs.options = self
        if shutdown_pin is not None:
            from .._outputs.shutdown_pin import ShutdownPin

            outputs.pin = ShutdownPin(shutdown_pin, outputs, self._ANSWERS_WITH_SDB_LOW)
        canvas = Canvas((outputs,), True, pixel_order, mapping, n)
        super().__init__(canvas, brightness, gamma, color_balance, keep_lit)
        self._outputs = outputs  # Only now, so that a subclass's setter could not reach the chip.
        self._clear()
        try:  # The first transfer is the probe.
            if reset:
                outputs.power_up()
            else:
                outputs.take_over()
        except OSError as error:
            if image.answered:
                raise
            message = f"No {self._NAME} answers at I2C address {hex(number)} ({error})"
            if len(self.ADDRESSES) > 1:
                message += f". Its AD pin chooses between {known}"
            raise ValueError(message) from None
        if outputs.pin:
            outputs.pin.note_start()
        self.auto_write = auto_write

    def reset(self) -> None:
        """Go back to the state after construction. The pixel options and `current_limit` stay."""
        self._outputs.call(self._clear_and_start)

    @fact
    def address(self) -> int:
        """The chip's 7-bit I2C address."""
        return self._outputs.image.bus.address

    def _clear_and_start(self) -> None:
        self._clear()
        self._outputs.mute()
        self._outputs.start()

    def _clear(self) -> None:
        canvas = self._canvas
        canvas.levels[:] = bytes(len(canvas.levels))
        self._outputs.clear()
        canvas.claim(canvas.wiring.wires)
        self._outputs.sources()  # Now, so that the first frame allocates nothing.

    def _code(self, name: str, value: object, choices: "tuple[int, ...]") -> int:
        """Return the code of one of a setting's choices, or raise."""
        self._outputs.require_open()
        if value not in choices:
            raise ValueError(f"{name} must be one of {choices} on the {self._NAME}, not {value!r}")
        return choices.index(value)

    def _frequency_code(self, value: float, choices: "tuple[int, ...]") -> int:
        """Return the code of the frequency that is within 10% of ``value``, or raise."""
        for code, hertz in enumerate(choices):
            if abs(as_float(value) - hertz) <= hertz / 10:
                return code
        where = f"on the {self._NAME} at {self.resolution} bits"
        raise ValueError(f"frequency must be one of {self.frequencies} Hz {where}, not {value!r}")
