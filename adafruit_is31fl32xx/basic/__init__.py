# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The small drivers. Import a chip from its own module, which holds its register table.

Each chip has a whole table, even where two are alike. To share one would load another module,
which takes up to 1 kB of the 2 kB that a SAMD21 has left.
"""

from ._pixels import NUMBER, PixelBuffer, checked

# isort: split
# This comes second, so that a board has more RAM left while it compiles the larger file.
from adafruit_bus_device.i2c_device import I2CDevice


class Chip(PixelBuffer):
    """One LED chip. It starts awake and dark, at full current."""

    # A chip's table gives these, ``_PWM``, and a descriptor for each single register. Those are
    # all named ``_..._register``, since a subclass's own ``self._shutdown`` must not write to one.
    # A run of registers is (first, last).
    _NAME: str
    _FRAME: "tuple[tuple[int, int], ...]"  # The runs that show() writes.
    _UPDATE: int  # The register that makes a frame appear. It may end the last of those runs.
    _SCALING: "tuple[tuple[int, int], ...]"  # The runs that take the code of a current step.
    _STEPS: "dict[int, int] | range"  # The code of each step,
    _WHOLE: int  # where this step is the full current.
    _FREQUENCIES: "tuple[int, ...]"  # By code. The chip starts at code 0.

    ADDRESSES: "tuple[int, ...]"
    """The chip's I2C addresses, with its AD pin connected to GND, SCL, SDA and VCC."""

    frequencies: "tuple[int, ...]"
    """The PWM frequencies that the chip has, in Hz."""

    def __init__(
        self,
        i2c: object,
        address: "int | None" = None,
        *,
        n: "int | None" = None,
        pixel_order: "str | None" = None,
        brightness: float = 1.0,
        gamma: "float | None" = None,
        auto_write: bool = True,
    ) -> None:
        """Start the chip.

        :param i2c: The bus: a ``busio.I2C``, a channel of a multiplexer, or a ``machine.I2C``.
        :param address: One of ``ADDRESSES``. The default is for the AD pin connected to GND.
        :param n: The number of pixels that are fitted. The default is as many as fit.
        :param pixel_order: With `None`, each output is one pixel. For colour LEDs, give the order
            of the wires, such as ``"RGB"`` or ``"GRBW"``. ``"W"`` lets one-colour LEDs take
            colours.
        :param brightness: A factor from 0 to 1 on every pixel.
        :param gamma: An exponent such as 2.2, or `None` for a straight line.
        :param auto_write: With `True`, each change is shown at once. Otherwise call ``show()``.
        """
        if address is None:
            address = self.ADDRESSES[0]
        rule = f"The {self._NAME}'s address is " + " or ".join(map(hex, self.ADDRESSES))
        if address not in self.ADDRESSES:
            raise ValueError(rule)
        if not hasattr(i2c, "try_lock"):
            from ._machine import MachineBus

            i2c = MachineBus(i2c)
        self.i2c_device = I2CDevice(i2c, address, probe=False)
        super().__init__(n, pixel_order)
        self.auto_write = False  # Nothing is sent until every argument has passed.
        self.gamma = gamma
        self.brightness = brightness

        end = self._FRAME[-1][1]
        self._frame = bytearray(end + 1)  # By register.
        self._writes: list[bytes | memoryview] = []
        for first, last in self._FRAME:
            self._frame[first - 1] = first  # A write starts with its address. Runs never touch.
            self._writes.append(memoryview(self._frame)[first - 1 : last + 1])
        if end != self._UPDATE:
            self._writes.append(bytes((self._UPDATE, 0)))

        self._frequency_code = 0
        self._scale_step = max(self._STEPS)
        self._is_new_step = True
        self._is_lost = True  # The chip may hold anything, so the next show() sets it up.
        try:
            self._stop_chip()
        except (OSError, RuntimeError) as error:
            raise ValueError(f"No answer at {address:#x} ({error}). {rule}") from None
        Chip.show(self)  # A subclass is not ready for its own show() yet.
        self.auto_write = auto_write

    def __enter__(self) -> "Chip":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def show(self) -> None:
        """Send the whole frame. After a bus error, this also restores a chip that lost power."""
        if not self._writes:
            raise RuntimeError("Used after deinit()")
        self._put_duties(self._frame)
        was_lost = self._is_lost
        self._is_lost = True  # It stays so if a write fails.
        if was_lost or self._is_new_step:
            self._send_step(self._STEPS[self._scale_step])
            self._is_new_step = False
        if was_lost:
            self._send_frequency(self._frequency_code)
            self._wake_chip()
        with self.i2c_device as i2c:
            for write in self._writes:
                i2c.write(write)
        self._is_lost = False

    def deinit(self) -> None:
        """Turn the LEDs off and shut the chip down. After a failure you can call this again."""
        self._writes = []
        self._stop_chip()

    @property
    def frequency(self) -> "int | None":
        """The PWM frequency in Hz. A number within 10% of one of ``frequencies`` picks that one."""
        return self._FREQUENCIES[self._frequency_code] if self._FREQUENCIES else None

    @frequency.setter
    def frequency(self, value: float) -> None:
        for code, hertz in enumerate(self._FREQUENCIES):
            if isinstance(value, NUMBER) and abs(value - hertz) <= hertz / 10:
                was_lost = self._is_lost
                self._is_lost = True
                self._send_frequency(code)
                self._frequency_code = code
                self._is_lost = was_lost
                return
        raise ValueError(f"This chip has no frequency of {value!r}. It has {self.frequencies}")

    def set_current_scale(self, value: float) -> None:
        """Set every output's current, from 0 to 1, rounded down to a step that the chip has."""
        # A board's floats are short, so the product can fall just below the step that is meant.
        step = int(checked("scale", value, 0, 1) * self._WHOLE * 1.000002)
        while step not in self._STEPS:
            step -= 1
        if value and not step:
            raise ValueError(f"{value} is below the lowest step")
        self._scale_step = step
        self._is_new_step = True
        if self.auto_write:
            self.show()

    def _refuse(self, value: object) -> None:
        raise AttributeError("A basic driver lacks this setting")

    # A sketch that counts on one of these must not run without it.
    enabled = blanked = global_current = current_limit = color_balance = property(None, _refuse)

    # The methods below suit the 8-bit chips. Other chips replace them.

    def _send_step(self, code: int) -> None:
        with self.i2c_device as i2c:
            for first, last in self._SCALING:
                i2c.write(bytes((first,)) + bytes((code,)) * (last + 1 - first))

    def _send_frequency(self, code: int) -> None:
        if len(self._FREQUENCIES) > 1:
            self._frequency_register = code

    def _wake_chip(self) -> None:
        self._shutdown_register = 1  # 0 is shut down.

    def _stop_chip(self) -> None:
        self._reset_register = 0
