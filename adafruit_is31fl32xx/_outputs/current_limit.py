# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``current_limit``: frames are dimmed in the register image until they fit."""

from micropython import const

from .._numbers import as_float

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from .outputs import Outputs

_ONE = 0x100000 * 0.99999  # A factor of 20 bits, less a margin for a board's 22-bit floats.


class Budget:
    """The limit of a chip or of a chain. A chip can be under several.

    :param show: Shows a frame on some of ``chips``.
    """

    def __init__(
        self, chips: "Sequence[Outputs]", show: "Callable[[Sequence[Outputs]], None]"
    ) -> None:
        self.limit: float | None = None
        self.meters: list[Meter] = []
        self._chips = chips
        self._show_only = show

    def change(self, value: "float | None", show: "Callable[[], None]") -> None:
        """Set or lift the limit, and ``show`` the result. If the bus fails, keep the old limit."""
        limit = value if value is None or type(value) is int else as_float(value)
        if limit is not None and not limit > 0:
            raise ValueError(f"current_limit must be None or a number of mA above 0, not {value!r}")
        chips, old = self._chips, self.limit
        for outputs in chips:
            outputs.require_open()
            if limit:
                outputs.currents().i_max()
                outputs.currents().require_dimmable()
        try:
            if limit:
                self.meters = [Meter.join(outputs, self) for outputs in chips]
            self.limit = limit
            show()
        except OSError:
            self.limit = old
            # The chips that did answer must not keep the limit that failed.
            for outputs in chips:
                outputs.draw()
            self._show_only([outputs for outputs in chips if not outputs.image.stale])
            raise
        finally:
            if not self.limit:
                for outputs in chips:
                    if outputs.meter:
                        outputs.meter.leave(self)

    def fit(self, plan: "list[Outputs]") -> None:
        """Dim the chips in ``plan``, evenly, into what the others leave."""
        room = self.limit
        if not room:
            return
        demand = 0.0
        for meter in self.meters:
            if meter.last_plan is plan:
                demand += meter.planned
            elif not (meter.outputs.closed and meter.outputs.is_shut_down()):
                room = max(room - meter.ceiling, 0)
        if demand > room:
            factor = int(room / demand * _ONE)
            for meter in self.meters:
                if meter.last_plan is plan:
                    meter.dim(factor)


class Meter:
    """What one chip draws, in mA. Asleep or blanked counts as lit, so that waking is safe."""

    def __init__(self, outputs: "Outputs") -> None:
        self.outputs = outputs
        self.budgets: list[Budget] = []
        self.last_plan: list[Outputs] | None = None
        self._currents = outputs.currents()
        self.planned = self._currents.frame()  # By the frame in the image.
        self.ceiling = self.planned  # At most, now: a cut update may or may not have landed.

    @staticmethod
    def join(outputs: "Outputs", budget: Budget) -> "Meter":
        """Put a chip under ``budget``, and return its meter."""
        meter = outputs.meter = outputs.meter or Meter(outputs)
        if budget not in meter.budgets:
            meter.budgets.append(budget)
        return meter

    def leave(self, budget: Budget) -> None:
        """Take the chip from under ``budget``. With no budget left, it needs no meter."""
        self.budgets = [other for other in self.budgets if other is not budget]
        if not self.budgets:
            self.outputs.meter = None

    @staticmethod
    def plan(chips: "Sequence[Outputs]") -> "list[Outputs]":
        """Fit the frames of ``chips`` into every limit, and return an order for their updates."""
        plan: list[Outputs] = []
        budgets: list[Budget] = []
        for outputs in chips:
            if outputs.meter:
                outputs.meter.measure(plan)
                for budget in outputs.meter.budgets:
                    if budget not in budgets:
                        budgets.append(budget)
        if len(budgets) > 1:
            budgets.sort(key=_width)  # A chip's own limit comes before its chain's.
        for budget in budgets:
            budget.fit(plan)
        # Falling chips go first, so that the total keeps within the limit between two updates.
        falling = 0
        for outputs in chips:
            if outputs.meter and outputs.meter.planned < outputs.meter.ceiling:
                plan.insert(falling, outputs)
                falling += 1
            else:
                plan.append(outputs)
        return plan

    def measure(self, plan: "list[Outputs]") -> None:
        """Make the frame in the image a part of ``plan``."""
        self.last_plan = plan
        self.planned = self._currents.frame()

    def dim(self, factor: int) -> None:
        """Scale the duties in the image by ``factor`` / 2**20."""
        self.outputs.changed = True  # The next frame must not start from the dimmed one.
        self.planned = self._currents.dim(factor)

    def latching(self) -> None:
        """Note that the planned frame may light from now on."""
        self.ceiling = max(self.ceiling, self.planned)

    def latched(self) -> None:
        """Note that the planned frame is the one that is lit."""
        self.ceiling = self.planned


def _width(budget: Budget) -> int:
    return len(budget.meters)
