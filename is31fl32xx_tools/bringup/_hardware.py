# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Opening a real bus through Blinka, with advice in place of tracebacks."""

from __future__ import annotations

import contextlib
import io
import re
import time
from collections.abc import Iterator
from typing import Protocol

from .._errors import CommandError

# For a missing acknowledgement, u2if and adafruit_bitbangio raise RuntimeError.
BUS_ERRORS = (OSError, RuntimeError)

UNSUPPORTED = (
    "This I2C adapter refuses plain I2C transfers. It may know only SMBus, as the adapters inside "
    "a PC do. Choose another with --bus N: 'i2cdetect -l' lists them."
)

_ENABLE = "enable I2C (on a Raspberry Pi: sudo raspi-config)"


class I2CBus(Protocol):
    """What the commands use of a ``busio.I2C``."""

    def try_lock(self) -> bool: ...
    def unlock(self) -> None: ...
    def writeto(self, address: int, buffer: bytes, /) -> None: ...
    def readfrom_into(self, address: int, buffer: bytearray, /) -> None: ...
    def writeto_then_readfrom(self, address: int, sent: bytes, read: bytearray, /) -> None: ...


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
        if not _is_about_a_missing_bus(error):
            raise blinka_s_reason(error) from None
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


def blinka_s_reason(error: Exception) -> CommandError:
    """Pass on why Blinka cannot start. Its first line names the cure, such as a package to get."""
    return CommandError(str(error).strip().partition("\n")[0] or repr(error))


def _is_about_a_missing_bus(error: Exception) -> bool:
    # These mean that Blinka knows no such board, or that the board has no board.I2C.
    if isinstance(error, (NotImplementedError, AttributeError, FileNotFoundError)):
        return True
    return bool(re.match(r"No Hardware I2C|I2C Bus #\d+ not found", str(error)))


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
