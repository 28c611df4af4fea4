# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Opening a real bus through Blinka, with advice in place of tracebacks."""

from __future__ import annotations

import contextlib
import io
import time
from collections.abc import Iterator
from typing import Protocol

from .._errors import CommandError

# For a missing acknowledgement, u2if and adafruit_bitbangio raise RuntimeError.
BUS_ERRORS = (OSError, RuntimeError)

_ENABLE = "enable I2C (on a Raspberry Pi: sudo raspi-config)"


class I2CBus(Protocol):
    """What the commands use of a ``busio.I2C``."""

    def try_lock(self) -> bool: ...
    def unlock(self) -> None: ...
    def writeto(self, address: int, buffer: bytes, /) -> None: ...
    def readfrom_into(self, address: int, buffer: bytearray, /) -> None: ...


def open_bus(number: int | None) -> I2CBus:
    """``/dev/i2c-N``, or the board's default bus."""
    try:
        return _default_bus() if number is None else _linux_bus(number)
    except PermissionError as error:
        raise CommandError(
            f"No permission to use {error.filename or 'the I2C bus'}: run "
            "'sudo usermod -aG i2c $USER', then log in again."
        ) from None
    except (OSError, RuntimeError, ValueError, ImportError, AttributeError) as error:
        if lack := missing_package(error):
            raise lack from None
        if number is None:
            raise CommandError(
                "Blinka finds no default I2C bus on this computer: give --bus N for /dev/i2c-N, "
                f"{_ENABLE}, or try --sim."
            ) from None
        raise CommandError(
            f"There is no /dev/i2c-{number}: {_ENABLE}, choose another --bus, or try --sim."
        ) from None


@contextlib.contextmanager
def locked(bus: I2CBus) -> Iterator[None]:
    """Hold the bus's lock."""
    while not bus.try_lock():
        time.sleep(0)
    try:
        yield
    finally:
        bus.unlock()


def missing_package(error: BaseException | None) -> CommandError | None:
    """Blinka's advice, if ``error`` is its complaint about a package that is not installed."""
    if error and isinstance(error.__cause__, ImportError):
        return CommandError(str(error).splitlines()[0])
    return None


def _default_bus() -> I2CBus:
    with contextlib.redirect_stdout(io.StringIO()):  # Blinka prints a warning on a PC.
        import board

        bus: I2CBus = board.I2C()
        return bus


def _linux_bus(number: int) -> I2CBus:
    # busio.I2C picks its bus by pins, and only on a board that it knows. These are its two halves.
    from adafruit_blinka import Lockable
    from adafruit_blinka.microcontroller.generic_linux.i2c import I2C

    class LinuxI2C(I2C, Lockable):
        pass

    return LinuxI2C(number)
