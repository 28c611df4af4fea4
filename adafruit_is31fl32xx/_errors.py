# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The errors of the modules that always load. Their text takes no RAM until one is raised."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._chip import Chip


def bad_address(chip: "Chip", address: object) -> ValueError:
    """An address that the chip cannot have."""
    given = hex(address) if isinstance(address, int) else repr(address)
    known = ", ".join(map(hex, chip.ADDRESSES))
    return ValueError(f"The {type(chip).__name__}'s 7-bit address is one of {known}, not {given}")


def no_answer(chip: "Chip", error: OSError) -> ValueError:
    """A first transfer that failed."""
    address = hex(chip.register_accessor.address)
    return ValueError(f"No {type(chip).__name__} answers at I2C address {address} ({error})")


def bad_order(pixel_order: object) -> ValueError:
    """A ``pixel_order`` that is no order of the components."""
    return ValueError(f"pixel_order is None or an order of 'RGB' or 'RGBW', not {pixel_order!r}")


def bad_brightness(value: object) -> ValueError:
    """A ``brightness`` that cannot be clamped."""
    return ValueError(f"brightness is a number from 0 to 1, not {value!r}")
