# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``current_limit``: frames are dimmed in the register image until they fit."""

from ._channels import members
from ._currents import frame_current, max_current
from ._sequence import pwm_in, show_together

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ._chip import Chip
    from ._pixels import PixelBuffer

_MARGIN = 0.99999  # Covers the rounding of a board's 22-bit floats.


class Budget:
    """One limit, and the meters of the chips that share it."""

    def __init__(self, limit: float) -> None:
        self.limit = limit
        self.meters: list[Meter] = []

    def fit(self) -> None:
        """Dim the chips being shown, evenly, into what the others leave."""
        room, demand = self.limit, 0.0
        for meter in self.meters:
            if meter.showing:
                demand += meter.planned
            elif not meter.chip._closed:
                room -= meter.ceiling
        if demand and demand > room:
            factor = max(room, 0) / demand * _MARGIN
            for meter in self.meters:
                if meter.showing:
                    meter.dim(factor)


class Meter:
    """What one chip draws, in mA. Asleep or blanked counts as lit, so that waking is safe."""

    def __init__(self, chip: "Chip") -> None:
        self.chip = chip
        self.budgets: list[Budget] = []
        self.planned = frame_current(chip)  # By the frame in the image.
        self.ceiling = self.planned  # At most, now: a cut update may or may not have landed.
        self.showing = False
        chip._dirty = True

    @staticmethod
    def plan(chips: "Sequence[Chip]") -> "list[Chip]":
        """Fit the frames of ``chips`` into every limit, and return an order for their updates."""
        meters = [chip._meter for chip in chips if chip._meter]
        budgets = []
        try:
            for meter in meters:
                meter.showing = True
                meter.planned = frame_current(meter.chip)
                budgets += [budget for budget in meter.budgets if budget not in budgets]
            for budget in sorted(budgets, key=_width):  # A chip's own limit before its chain's.
                budget.fit()
        finally:
            for meter in meters:
                meter.showing = False
        # Falling chips go first, so that the total keeps within the limit between two updates.
        return sorted(chips, key=_rise)

    def dim(self, factor: float) -> None:
        """Scale the duties in the image."""
        chip = self.chip
        values = chip.register_accessor.values
        for output in range(len(chip._pwm)):
            chip._put_pwm(output, int(pwm_in(chip, values, output) * factor))
        self.planned = frame_current(chip)

    def latching(self) -> None:
        """The planned frame may light from now on."""
        self.ceiling = max(self.ceiling, self.planned)

    def latched(self) -> None:
        """The planned frame is the one that is lit."""
        self.ceiling = self.planned


def _width(budget: Budget) -> int:
    return len(budget.meters)


def _rise(chip: "Chip") -> float:
    return chip._meter.planned - chip._meter.ceiling if chip._meter else 0


def set_limit(pixels: "PixelBuffer", limit: "Any") -> None:
    """Set or lift the limit of a chip or a chain, and show the result."""
    chips: Any = members(pixels)
    if limit is not None:
        if not isinstance(limit, (int, float)) or not limit > 0:
            raise ValueError(f"current_limit is None or a number of mA above 0, not {limit!r}")
        for chip in chips:
            max_current(chip)
            if chip._PWM_BYTES == 2 and chip.dc_mode:
                raise ValueError("current_limit cannot be combined with dc_mode, which has no duty")
    for chip in chips:
        chip._require_open()
    old = pixels.current_limit
    _install(pixels, limit)
    try:
        pixels.show()
    except OSError:
        _install(pixels, old)
        for chip in chips:
            chip._render()
        # The chips that did answer must not keep the limit that failed.
        show_together([chip for chip in chips if not chip.register_accessor.stale])
        raise
    finally:
        for chip in chips:
            if chip._meter and not chip._meter.budgets:
                chip._meter = None


def _install(pixels: "PixelBuffer", limit: "float | None") -> None:
    if pixels._budget:
        for meter in pixels._budget.meters:
            meter.budgets.remove(pixels._budget)
    pixels._budget = None
    if limit is not None:
        budget = pixels._budget = Budget(limit)
        for chip in members(pixels):
            meter = chip._meter = chip._meter or Meter(chip)
            meter.budgets.append(budget)
            budget.meters.append(meter)
