# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The pixel-buffer mixin: levels, colours, brightness and gamma. It knows no register."""

from . import _load

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PixelBuffer:
    """Outputs seen as a list of pixels. A chip and a ``Chain`` are both one of these."""

    auto_write = False
    """Whether each change to pixels or channels is shown at once, or waits for ``show()``.

    :meta hide-value:
    """

    _budget: "Any" = None  # A _budget.Budget, while there is a current limit.

    if TYPE_CHECKING:  # A subclass provides these.

        def show(self) -> None: ...
        def deinit(self) -> None: ...

        def _assigned(self, pixel: int) -> None:
            """Hear that a pixel was stored. Called only while ``_notify`` is true."""

        def _restyled(self) -> None:
            """Hear that levels now stand for other duties."""

    def __init__(
        self,
        size: int,
        pixel_order: "str | None",
        mapping: "Any",
        brightness: float,
        gamma: "Any",
        auto_write: bool,
    ) -> None:
        self._order = pixel_order
        if pixel_order is None:
            pixel_order = "R"  # Any one component will do.
        elif "".join(sorted(str(pixel_order))) not in ("BGR", "BGRW"):
            raise _load("_errors").bad_order(pixel_order)
        width = self._width = len(pixel_order)
        if mapping is None:
            mapping = range(size - size % width)
        else:
            mapping = _load("_mapping").flatten(mapping, width, size)
        # A lane lists one component's output for each pixel: one lane, or R, G, B(, W).
        self._lanes: list[tuple[int, ...]] = []
        for name in "RGBW"[:width]:
            self._lanes.append(tuple(mapping[pixel_order.index(name) :: width]))
        self._count = len(mapping) // width
        self._levels = bytearray(size)
        self._closed = False
        self._notify = True
        self._gamma = None
        self.brightness = brightness
        self.gamma = gamma
        self.auto_write = auto_write

    def __enter__(self) -> "Any":
        self._require_open()
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: "Any") -> "Any":
        return _load("_indexing").read(self, index)

    def __setitem__(self, index: "Any", value: "Any") -> None:
        if self._closed:
            self._require_open()
        if type(index) is not int or not 0 <= index < self._count:
            if isinstance(index, slice):
                _load("_indexing").assign(self, index, value)
                return
            index = _load("_indexing").position(index, self._count, "pixel")
        self._store(self._levels, index, value)
        if self._notify:
            self._assigned(index)
        if self.auto_write:
            self.show()

    def fill(self, value: "Any") -> None:
        """Set every pixel to one level or colour."""
        self._require_open()
        levels = self._levels
        self._store(levels, 0, value)
        for lane in self._lanes:
            level = levels[lane[0]]
            for output in lane:
                levels[output] = level
        self._stored(range(self._count))

    @property
    def bpp(self) -> int:
        """The number of outputs in a pixel."""
        return self._width

    @property
    def byteorder(self) -> "str | None":
        """The ``pixel_order`` in use."""
        return self._order

    @property
    def mapping(self) -> "Any":
        """The wiring in use, in the form of the ``mapping`` argument."""
        if self._order is None:
            return self._lanes[0]
        return tuple(zip(*[self._lanes["RGBW".index(name)] for name in self._order]))

    @property
    def brightness(self) -> float:
        """A factor on every pixel's duty, applied after gamma and clamped to 0-1."""
        return self._brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._require_open()
        try:
            level = min(max(value, 0), 1)
            self._gain = int(level * 0x100000)
        except (TypeError, ValueError):
            raise _load("_errors").bad_brightness(value) from None
        self._brightness = float(level)
        self._restyled()
        self._stored(())

    @property
    def gamma(self) -> "Any":
        """`None` for linear, an exponent, or a table of 2-256 entries of 0-255."""
        return self._gamma

    @gamma.setter
    def gamma(self, value: "Any") -> None:
        self._require_open()
        self._curve = range(0, 0x10000, 0x101) if value is None else _load("gamma")._build(value)
        self._gamma = value
        self._restyled()
        self._stored(())

    @property
    def channels(self) -> "Any":
        """Every output, as a sequence of stand-ins for ``pwmio.PWMOut``. Index 0 is OUT1."""
        return _load("_channels").Channels(self)

    def set_current_scale(self, value: "Any") -> None:
        """Set ``current_scale`` on every pixel's outputs. Follows ``auto_write``.

        :param value: One number of 0-1, or (R, G, B[, W]) for white balance.
        """
        _load("_currents").scale_pixels(self, value)

    @property
    def current_limit(self) -> "Any":
        """The most mA that all outputs may draw together, or `None`. Needs ``r_iset``.

        A frame over the limit is dimmed evenly, and the stored pixels do not change.
        Setting this shows pending pixels.
        """
        self._require_open()
        return self._budget and self._budget.limit

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        _load("_budget").set_limit(self, value)

    @property
    def estimated_current(self) -> "Any":
        """The mA that the outputs draw for the frame last shown. Needs ``r_iset``."""
        return _load("_currents").estimate(self)

    def _require_open(self) -> None:
        if self._closed:
            raise RuntimeError(f"This {type(self).__name__} was used after deinit()")

    def _duty(self, level: int) -> int:
        """A level's duty, 0-65535. The 20-bit gain is applied in halves to stay below 2**30."""
        duty: int = self._curve[level]
        return (duty * (self._gain >> 10) + (duty * (self._gain & 0x3FF) >> 10) + 0x200) >> 10

    def _stored(self, pixels: "Any") -> None:
        """Finish an operation that stored ``pixels``."""
        for pixel in pixels:
            if not self._notify:
                break
            self._assigned(pixel)
        if self.auto_write:
            self.show()

    def _store(self, levels: bytearray, pixel: int, value: "Any") -> None:
        """Write a pixel's components to its outputs in ``levels``, or raise and write none.

        The usual forms take a fast path, which allocates nothing. ``_colors`` takes them all.
        """
        lanes = self._lanes
        width = self._width
        try:
            if width == 1:
                if not value >> 8:
                    levels[lanes[0][pixel]] = value
                    return
            else:
                white = None
                if type(value) is int:
                    red, green, blue = value >> 16, value >> 8 & 0xFF, value & 0xFF
                elif width == 4 and len(value) == 4:
                    red, green, blue, white = value
                    white |= 0  # Only an integer gets past this.
                else:
                    red, green, blue = value
                if not (red | green | blue | (white or 0)) >> 8:
                    if width == 4:
                        if white is None and red == green == blue:
                            white, red, green, blue = red, 0, 0, 0
                        levels[lanes[3][pixel]] = white or 0
                    levels[lanes[0][pixel]] = red
                    levels[lanes[1][pixel]] = green
                    levels[lanes[2][pixel]] = blue
                    return
        except (TypeError, ValueError):
            pass
        _load("_colors").store(levels, lanes, pixel, value)
