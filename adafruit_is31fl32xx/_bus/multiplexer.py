# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The way to a chip through ``adafruit_tca9548a``'s multiplexers.

A channel's own ``try_lock()`` takes the bus's lock and then writes. If that is cut short, nobody
can tell who has the lock. So `Bus` takes the real lock, and a `Route` switches the channels.
Only a channel of another class, which may switch differently, is trusted with the lock.
"""

import sys
import time

from micropython import const

from .bus import BUS_ERRORS, UNLOCK_ERRORS

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Channel


def route_to(channel: "Channel") -> "Route | None":
    """Return the way to a channel, or `None` if it is not built as Adafruit's are."""
    channels = []
    while hasattr(channel, "tca") and type(getattr(channel.tca, "address", None)) is int:
        channels.append(channel)
        channel = getattr(channel.tca, "i2c", None)  # type: ignore[assignment]
    if not (channels and hasattr(channel, "try_lock")):
        return None
    adafruit = getattr(sys.modules.get("adafruit_tca9548a"), "TCA9548A_Channel", None)
    kind = Route if set(map(type, channels)) == {adafruit} else _Handover
    return kind(channel, channels)


class Route:
    """The channels from a chip back to the real bus, ``root``. Its user has the bus's lock."""

    def __init__(self, root: "Channel", channels: "list[Channel]") -> None:
        self.root = root
        self._channels = channels
        self._from_root = channels[::-1]
        self._wanted = False

    def open(self) -> None:
        """Connect the chip to the bus."""
        self._wanted = True
        self._switch(True, ())

    def close(self) -> None:
        """Disconnect it."""
        self._wanted = False
        self._switch(False, ())

    def abandon(self) -> None:
        """Disconnect it, as far as the multiplexers answer."""
        self._wanted = False
        self.suspend()

    def suspend(self) -> None:
        """Disconnect it while a handler uses the bus, whose chip may have the same address."""
        self._switch(False, UNLOCK_ERRORS)

    def resume(self) -> bool:
        """Undo `suspend`, and return whether the chip is connected."""
        if self._wanted:
            self._switch(True, BUS_ERRORS)
        return self._wanted

    def _switch(self, on: bool, ignored: "tuple[type[Exception], ...]") -> None:
        for channel in self._from_root if on else self._channels:
            try:
                self.root.writeto(channel.tca.address, channel.channel_switch if on else b"\0")
            except ignored:
                pass


class _Handover(Route):
    """A subclass or a wrapper switches by its own methods, and has the real lock meanwhile."""

    def _switch(self, on: bool, ignored: "tuple[type[Exception], ...]") -> None:
        giver, taker = (self.root, self._channels[0]) if on else (self._channels[0], self.root)
        try:
            giver.unlock()
            while not taker.try_lock():
                time.sleep(0)
        except ignored:
            pass
