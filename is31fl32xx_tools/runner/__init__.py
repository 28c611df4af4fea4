# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The commands ``run`` and ``demo``, which play an unchanged sketch on a simulated board."""

from ._run import DEMO, run

__all__ = ("DEMO", "run")
