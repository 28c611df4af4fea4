# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Reading registers from the chip itself, which only the 16-bit parts allow."""

from micropython import const

from .bus import BUS_ERRORS

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .image import RegisterImage

_LONGEST_READ = const(32)  # Some USB adapters fail on long reads.


def read(image: "RegisterImage", first: int, last: int) -> bytearray:
    """Return the registers from ``first`` to ``last`` of the chip that ``image`` stands for."""
    data = bytearray(last + 1 - first)
    bus = image.bus.idle()
    try:
        try:
            bus.acquire()
            for start in range(0, len(data), _LONGEST_READ):
                end = min(start + _LONGEST_READ, len(data))
                register = bytes((first + start,))
                bus.device.write_then_readinto(register, data, in_start=start, in_end=end)
        except BUS_ERRORS as error:
            raise bus.fail(error) from None
        bus.release()
    except BaseException:
        image.distrust()  # The chip may have lost power.
        bus.recover()
        raise
    image.answered = True
    return data
