# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Drivers for Lumissil's IS31FL32xx I2C LED drivers. Import a chip from its own module."""

__version__ = "0.1.0"

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

try:
    from _thread import allocate_lock

    _LOCK: "Any" = allocate_lock()
except ImportError:
    _LOCK = None


def _locked(function: "Any", *args: object) -> "Any":
    """Call ``function`` under the package's one lock, where threads exist."""
    if _LOCK is None:
        return function(*args)
    with _LOCK:
        return function(*args)


def _load(name: str) -> "Any":
    """Import a feature's module on first use. MicroPython has no import lock of its own."""
    return globals().get(name) or _locked(__import__, f"{__name__}.{name}", None, None, (name,))
