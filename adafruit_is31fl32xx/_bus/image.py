# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The register image: what each register should hold and does hold, and the writes between."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Spans
    from .bus import Bus

# A new transaction costs two bytes, so a burst may as well reach a change up to three ahead.
REACH = const(3)

# The bits of ``stale``. The first is True.
_EVERYTHING = const(1)  # Any register may differ from ``sent``.
_SENDING = const(2)  # Those of the transfer that is under way may.
_CROSSED = const(4)  # Those of the last `send` may, because a handler wrote them meanwhile.


class _Slicer:
    def __getitem__(self, index: slice) -> slice:
        return index


# On a board, ``[:]`` allocates a slice each time and ``slice()`` cannot be called.
ALL = _Slicer()[:]
del _Slicer


class RegisterImage:
    """The shadow of one chip. Descriptors read and write it as if it were the chip."""

    def __init__(self, bus: "Bus") -> None:
        self.bus = bus
        self.i2c_device = self  # Where a descriptor looks for its chip.
        self.values = bytearray(len(bus.outgoing))  # What the registers should hold.
        self.sent = bytearray(len(bus.outgoing))  # What they do hold.
        self.stale: int = True  # A transfer did not finish, so ``sent`` cannot be trusted.
        self.touched = True  # There is news besides duties.
        self.answered = False  # The chip has been heard from.

    # The ``register_accessor`` of adafruit_register's register_* descriptors.

    def read_register(self, address: int, data: memoryview) -> None:
        data[:] = self.values[address : address + len(data)]

    def write_register(self, address: int, data: "bytes | bytearray | memoryview") -> None:
        self.touched = True
        for offset, value in enumerate(data):
            self.values[address + offset] = value

    # The ``i2c_device`` of its i2c_* descriptors.

    def __enter__(self) -> "RegisterImage":
        return self

    def __exit__(self, *exception: object) -> None:
        pass

    def write_then_readinto(self, register: bytearray, data: bytearray, **limits: int) -> None:
        self.read_register(register[0], memoryview(data)[limits["in_start"] : limits.get("in_end")])

    def write(self, data: bytearray, end: "int | None" = None) -> None:
        self.write_register(data[0], data[1:end])

    # What is known of the chip.

    def distrust(self, touched: bool = False) -> None:
        """Note that the chip may hold anything, and perhaps that there is news besides duties."""
        self.touched |= touched
        self.stale = True

    def has_more_than_duties(self) -> bool:
        """Whether any register besides the duties may have to be written."""
        return bool(self.touched or self.stale & _EVERYTHING)

    def forget(self, spans: "Spans", values: bytearray) -> None:
        """Make sure that sending ``values`` writes every register in ``spans``."""
        for first, last in spans:
            for register in range(first, last + 1):
                self.sent[register] = values[register] ^ 0xFF

    def note_reset(self) -> None:
        """Note that every register of the chip now holds 0."""
        self.sent[ALL] = bytes(len(self.sent))

    def settle(self, touched: bool = False) -> None:
        """Note that ``sent`` is true, and whether any news besides duties is left."""
        self.stale = False
        self.touched = touched

    # The chip itself. Each transfer leaves the image stale unless it gets to its end.

    def send(self, spans: "Spans", strobe: int = 0, values: "bytearray | None" = None) -> bool:
        """Write what changed in ``spans`` in the fewest bytes, and return whether anything had.

        :param strobe: A register to write 0 to after the changes, if there are any.
        :param values: What to send in place of the image's own values.
        """
        values = values or self.values
        sent = self.sent
        if values == sent:
            return False
        self.stale |= _SENDING
        bus = self.bus
        if bus.busy is not None:  # The test saves a call.
            bus = bus.idle()
        bus.outgoing[ALL] = values
        start = end = 0  # The burst that is waiting to go out is start to end - 1.
        try:
            for first, last in spans:
                register = first
                while register <= last:
                    if values[register] == sent[register]:
                        register = _next_change(values, sent, register, last)
                        continue
                    if end:
                        bus.write(start, end)
                    start, end = register, _burst_end(values, sent, register, last)
                    register = end + REACH
            if end:  # The last burst has waited, since the strobe may ride along.
                if strobe == last + 1 and 0 <= strobe - end < REACH:
                    bus.write(start, strobe + 1)
                else:
                    bus.write(start, end)
                    if strobe:
                        bus.write(strobe, strobe + 1)
                bus.release()
        except BaseException:
            self.stale = True
            bus.recover()
            raise
        if self.stale == _SENDING and not self.touched:
            # Nothing but these duties differed, and this way allocates nothing.
            sent[ALL], self.stale = values, False
        else:
            for first, last in spans:
                sent[first : last + 1] = values[first : last + 1]
            self.stale = self.stale & _EVERYTHING | (0 if self.stale & _SENDING else _CROSSED)
        return end > 0

    def poke(self, register: int, value: int) -> None:
        """Write one register now, and leave what it should hold as it is."""
        self.stale |= _SENDING
        bus = self.bus if self.bus.busy is None else self.bus.idle()
        self.sent[register] = bus.outgoing[register] = value
        try:
            bus.write(register, register + 1)
            bus.release()
        except BaseException:
            self.stale = True
            bus.recover()
            raise
        self.answered = True
        self.stale &= ~_SENDING


def _next_change(values: bytearray, sent: bytearray, register: int, last: int) -> int:
    """Return the first register from ``register`` on that has changed, or one beyond ``last``."""
    while register <= last and values[register] == sent[register]:
        register += 1
    return register


def _burst_end(values: bytearray, sent: bytearray, register: int, last: int) -> int:
    """Return the register that follows the burst which starts with a change at ``register``."""
    # Stride on from change to change. Where a stride finds none, work back.
    ahead = register + REACH
    while ahead > register:
        while ahead <= last and values[ahead] != sent[ahead]:
            register = ahead
            ahead += REACH
        ahead -= 1
    return register + 1
