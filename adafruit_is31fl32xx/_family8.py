# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What the write-only 8-bit parts share. Their update latches duties and currents together."""

from ._chip import Chip, Setting


class Chip8(Chip):
    """An 8-bit part. It cannot be read, so every value here comes from the driver's own record."""

    # A chip's module also gives these, and the fields _ssd, _g_en and _ofs where it has them.
    _OUTPUT_FREQUENCY: "int | None"
    _FREQUENCIES: "tuple[int, ...]"  # By OFS.

    _PWM_BYTES = 1
    _DARK_AND_LIT = (1, 0)  # G_EN is set to turn the outputs off.

    blanked = Setting("blanked")
    """`True` turns all outputs off and leaves the chip awake (G_EN)."""

    # Assigning a 16-bit part's setting must be an error, not a new attribute that does nothing.
    global_current = phase_delay = clock_phase = dc_mode = Setting("16-bit")
    spread_spectrum = spread_range = spread_cycle = global_current
    thermal_threshold = thermal_rolloff = global_current
