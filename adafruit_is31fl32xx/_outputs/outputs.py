# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""One chip's duties and currents, and the safe order of the writes that change them.

No LED may overshoot on the way, even if the way is cut short. So whatever dims goes first, then
the update, then whatever brightens. While the latched frame may not suit the settings, the outputs
are muted. A failed transfer leaves the image stale, and the next pass writes everything.

Ctrl-C can strike between any two lines, and so can a handler that shows a frame. So a change and
the flag that says "work is due" are set on one line, or the flag both before and after. A value
that is kept comes from inputs that were read once, or is checked again after it has been stored.
"""

from micropython import const

from .._bus.image import REACH
from .._bus.threads import LOCK, get_ident

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from array import array
    from collections.abc import Callable

    from .._bus.image import RegisterImage
    from .._types import Chip, Source, Spans
    from .current_limit import Meter
    from .currents import Currents
    from .shutdown_pin import ShutdownPin

# Register 00h is alike on every part: the chip is awake while this bit is set.
_CONTROL = const(0x00)
_SSD = const(0x01)

# What ``_new_hold`` can be, besides the number of one output.
_NONE = const(-1)
_SEVERAL = const(0xFF)  # It has all the bits that an output's number can have.

REPEATS = const(2)  # Of a call that handlers break into. A fast timer must not keep it for ever.


class Outputs:
    """What the two families' outputs have in common. A frame is `draw`, `stage` and `latch`."""

    options: "Chip"  # For its public settings. The chip sets this.

    # A family gives these.
    duties: "memoryview | array[int]"  # Where sources paint each output's PWM value.
    takes_bytes: bool  # Whether ``duties`` is a plain run of bytes.
    registers: bytes  # If it is not, the first PWM register of each output.
    _latched: "Spans"  # All that waits for the update, ending with the span nearest to it.
    _settings: "Spans"  # The chip-wide settings, less the gate.
    _gate: "Spans"  # The register that can darken every output at once, if there is one.

    if TYPE_CHECKING:

        def top(self) -> int:
            """Return the greatest PWM value at the present resolution."""

        def mute(self) -> None:
            """Darken the chip with one write, whatever state it is in."""

        def prepare_for_sdb(self) -> None:
            """Do what must be done before SDB rises."""

        def pack(self, start: int, end: int) -> None:
            """Copy ``duties[start:end]`` to the image, if the family does not take bytes."""

        def take_over(self) -> None:
            """Make the chip's present state the driver's, without going dark."""

        def _fill_defaults(self, values: bytearray) -> None:
            """Set what is not 0 after construction, apart from register 00h."""

        def _wipe(self) -> None:
            """Reset a muted chip's registers."""

        def _send_setting(self, register: int, old: int) -> None:
            """Send a register of settings that has just been edited."""

        def _stage_dimming(self, blackout: bool) -> None:
            """Send what must act before the settings and the update do, muting if need be."""

    def __init__(
        self,
        name: str,
        image: "RegisterImage",
        pwm: "Spans",
        scaling: "Spans",
        update: int,
        new_currents: "Callable[[], Currents]",
    ) -> None:
        self.name = name
        self.image = image
        self.pwm = pwm
        self.scaling = scaling
        self.pin: ShutdownPin | None = None
        self.meter: Meter | None = None  # There is one while a current limit covers this chip.
        self.closed = False  # deinit() has barred every caller but `_closer`.
        self._closer: int | None = None  # The thread that is inside deinit().
        self.spared = False  # It was taken over unread, and nothing has been asked of it since.
        self.changed = True  # Something that the duties depend on has changed, besides a hold.
        self._new_hold = _NONE  # The output that has been held since the last `draw`.
        self._half_painted = False  # A `draw` has begun to paint the duties, and has not finished.
        # Each call clears this and sets it at its end. One that finds it set was broken into.
        # One that starts with it clear is a handler's, or follows an exception.
        self.ended = True
        self.due = True  # A frame has been drawn, and has not been sent and latched.
        self._due_spans = pwm  # The duties that such a frame may have changed.
        self._one_span = ([0, 0],)  # For one duty. It is reused, so that a hold allocates nothing.
        self.holds: dict[int, int] = {}  # Duties of 0-65535 that override a source, by output.
        self.pending: dict[int, int] = {}  # Scaling registers that wait for the next frame.
        self._owners: list[Source | None] = [None] * len(self.duties)
        self._sources: list[Source] | None = None  # The owners, each once. If none, look again.
        self._update = update
        self._unlatched = False  # The chip holds data that waits for an update.
        self._currents: Currents | None = None  # They load on first use.
        self._new_currents = new_currents

    def require_open(self) -> None:
        """Raise if ``deinit()`` has been called. Its own thread's handlers may go on meanwhile."""
        if self.closed and self._closer != get_ident():
            raise RuntimeError(f"This {self.name} cannot be used after deinit()")

    def currents(self) -> "Currents":
        """Return the chip's currents, whose code loads on first use."""
        self.require_open()
        self._currents = self._currents or self._new_currents()
        return self._currents

    # Who drives each output: whoever assigned it last. A change is made known before it, in case
    # of Ctrl-C, and again after it, in case a handler has used the output meanwhile.

    def assign(self, output: int, source: "Source | None") -> None:
        """Let ``source`` drive an output from now on."""
        self.changed = True
        self.spared = False
        if self._owners[output] is not source:
            self._alert_owner(output)
            self._sources = None
            owner, self._owners[output] = self._owners[output], source
            self._sources = None
            if owner:
                owner.lose(output)
        self.holds.pop(output, None)
        self.changed = True

    def hold(self, output: int, duty: int) -> None:
        """Keep an output at a duty of 0-65535 until it is next assigned."""
        self.spared = False
        if output not in self.holds:
            self._alert_owner(output)
        # A second hold gives _SEVERAL. An "if" would let a handler's hold slip in and be forgotten.
        self.holds[output], self._new_hold = duty, output | _SEVERAL * (self._new_hold != _NONE)
        owner = self._owners[output]  # This is _alert_owner(), less the time of a call.
        if owner:
            owner.lose(output)

    def is_driven_by(self, output: int, source: "Source") -> bool:
        """Whether ``source`` drives an output, with no hold over it."""
        return self._owners[output] is source and output not in self.holds

    def duty(self, output: int) -> int:
        """Return the duty that an output was last given, from 0 to 65535."""
        owner = self._owners[output]
        return self.holds.get(output, owner.duty(output) if owner else 0)

    def set_scaling(self, register: int, value: int) -> None:
        """Change a scaling register with the next frame."""
        self.spared = False
        self.pending[register], self.changed = value, True

    def alert_owners(self) -> None:
        """Make every source call `assign` again before it next changes an output."""
        for output in range(len(self._owners)):
            self._alert_owner(output)

    def _alert_owner(self, output: int) -> None:
        owner = self._owners[output]
        if owner:
            owner.lose(output)

    def sources(self) -> "list[Source]":
        """Return the sources that drive outputs, each of which then knows its own."""
        sources = self._sources
        if not sources:
            sources = self._sources = []  # First, so that a handler's assign() can discard it.
            owned: dict[Source, list[int]] = {}
            for output, owner in enumerate(self._owners):
                if owner:
                    owned.setdefault(owner, []).append(output)
            for owner, outputs in owned.items():
                owner.own(outputs)
            sources.extend(owned)
            if self._sources is not sources:  # A handler broke in, so own() may have got old lists.
                self._sources = None
        return sources

    # A frame.

    def draw(self) -> None:
        """Put the waiting duties and currents in the image, and see whether a frame is `due`."""
        if self.closed:
            self.require_open()
        for source in self._sources or self.sources():
            if source.painted != source.levels:
                self.changed = True
        if self.pin and self.pin.has_risen():  # The chip has ignored any update since it fell.
            self.image.distrust()
        if self.changed or self._half_painted:
            self._draw_all()
        elif self._new_hold != _NONE:
            self._draw_new_hold()
        elif self.image.touched or self.image.stale or self.meter:
            self.due, self._due_spans = True, self.pwm

    def _draw_all(self) -> None:
        """Paint the sources, put the holds over them, and add the currents that wait."""
        self._half_painted, self.changed = True, False
        self.due, self._due_spans = True, self.pwm
        self._new_hold = _NONE
        self.spared = False
        for source in self._sources or self.sources():
            source.paint()
        if self.holds:
            top = self.top()
            try:
                for output in self.holds:
                    self.duties[output] = quantize(self.holds[output], top)
            except (KeyError, RuntimeError):  # A handler has added or removed one.
                self._draw_all()
        if not self.takes_bytes:
            self.pack(0, len(self.duties))
        if self.pending:
            image = self.image
            image.touched = True
            for register in list(self.pending):
                # Twice, since Ctrl-C may strike just after pop(), or a handler just before it.
                image.values[register] = self.pending.get(register, image.values[register])
                image.values[register] = self.pending.pop(register, image.values[register])
            image.touched = True
        self._half_painted = False

    def _draw_new_hold(self) -> None:
        """The fast path: if one hold is all that has changed, the other outputs cost nothing."""
        self._half_painted = True
        output, self._new_hold = self._new_hold, _NONE
        duty = self.holds.get(output)  # A handler may have shown it, or ended it.
        # The image marks every duty as sent, so no other may be waiting, or be dimmed by a limit.
        if output == _SEVERAL or duty is None or self.due or self.meter:
            self._draw_all()
            return
        # The span reaches far enough for the update to ride along, as it would after any frame.
        span = self._one_span[0]
        first = self.pwm[0][0] + output if self.takes_bytes else self.registers[output]
        span[0], span[1] = first, min(first + REACH, self.pwm[-1][1])
        self.due, self._due_spans = True, self._one_span
        self.duties[output] = quantize(duty, self.top())
        if not self.takes_bytes:
            self.pack(output, output + 1)
        self._half_painted = False

    def stage(self, update: bool) -> int:
        """Send all that comes before the update, and return 0 if that was only duties.

        :param update: Whether the update may ride along.
        """
        image = self.image
        spans = self._due_spans if self.due else self.pwm
        more = image.touched or image.stale
        if more:
            more = image.has_more_than_duties()
            if more:
                spans = self._latched
                self._stage_settings()
            else:  # A transfer of duties was broken into.
                spans = self.pwm
                image.forget(spans, image.values)
        strobe, meter = 0, self.meter
        if update and not self.options.separate_update and image.sent[_CONTROL] & _SSD:
            strobe = self._update
            if meter:
                meter.latching()
        self._send_latched(spans, strobe)
        if not (more or self._unlatched or meter):
            self.due = False  # The usual frame ends here.
        return more

    def latch(self) -> int:
        """Send the update if it is due, and all that follows. Return 0 if nothing followed."""
        image = self.image
        if self.meter:
            self.meter.latching()
        if self._unlatched and image.sent[_CONTROL] & _SSD:
            image.poke(self._update, 0)
            self._unlatched = False
        more = image.touched or (image.stale and image.has_more_than_duties())
        if more:
            image.send(self.scaling + self._gate)
            image.settle()
        if self.meter:
            self.meter.latched()
        self.due = False
        return more

    def _send_latched(self, spans: "Spans", strobe: int = 0) -> None:
        unlatched = self._unlatched
        self._unlatched = True
        if self.image.send(spans, strobe):
            unlatched = not strobe
        self._unlatched = unlatched

    def _stage_settings(self) -> None:
        image = self.image
        if image.stale:
            image.distrust()
            image.forget(self.listed(), image.values)
        waking = image.values[_CONTROL] & _SSD > image.sent[_CONTROL] & _SSD
        blackout = image.touched and (bool(image.stale) or self._would_flash(waking))
        self._stage_dimming(blackout)
        if blackout or image.stale:
            self._send_latched(self._latched)
        if waking:  # An update that was sent in shutdown may have been ignored.
            self._unlatched = True
        image.send(self._settings)

    def _would_flash(self, waking: bool) -> bool:
        """Whether the new settings would light the latched frame, when it is not the right one."""
        return waking and self._unlatched

    def listed(self) -> "Spans":
        """Return all the registers that hold the chip's state."""
        return self._settings + self._gate + self.scaling + self.pwm

    # A handler's call goes ahead at once. The call that it broke into may then undo a part of it.

    def spoiled(self, everything: bool = True) -> bool:
        """Note that a handler has broken in, and return whether the chip needs another frame.

        :param everything: Whether the call wrote more than duties. The image keeps track of those.
        """
        self.changed = self._unlatched = True
        if everything or self.closed:
            self.image.distrust()
        if self.closed:
            self.shut_down()
        return not self.closed

    def call(self, action: "Callable[..., object]", *arguments: object) -> bool:
        """Do something other than a frame. Return whether no handler used the chip meanwhile."""
        self.require_open()
        try:
            self.ended = False
            action(*arguments)
            alone, repeats = not self.ended, REPEATS
            while self.ended and self.spoiled() and repeats:
                self.ended = False
                repeats -= 1
                self.draw()
                self.sync()
            return alone
        finally:
            self.ended = True

    # A setting.

    def change(self, register: int, edit: "Callable[[], object]") -> None:
        """Send what ``edit`` does to ``register`` in the image. If that fails, take it back."""
        image = self.image
        values, pending = bytes(image.values), dict(self.pending)
        try:
            edit()
            self._send_setting(register, values[register])
        except BaseException:
            image.distrust(touched=True)
            self.changed = True
            self.pending = pending
            image.values[:] = values
            raise

    def sync(self) -> None:
        """Make the chip match its image, without drawing what is waiting."""
        if self.meter:
            self.meter.plan((self,))
        self.stage(True)
        self.latch()

    # The start and the end.

    def clear(self) -> None:
        """Put the state after construction in the image. Nothing is sent."""
        self.image.distrust(touched=True)
        self.changed = True
        self.pending = {}
        for output in range(len(self.duties)):
            self.duties[output] = 0
            self.assign(output, None)
        values = bytearray(len(self.image.values))
        values[_CONTROL] = _SSD
        self._fill_defaults(values)
        self.image.values[:] = values

    def power_up(self) -> None:
        """Darken the chip as early as it allows, raise SDB, and `start`."""
        if self.pin:
            self.pin.raise_after(self.prepare_for_sdb)
        else:
            self.mute()
        self.start()

    def start(self) -> None:
        """Take a muted chip to the cleared image."""
        self._wipe()
        self.image.poke(_CONTROL, _SSD)
        self._send_latched(self.scaling)
        if self.meter:
            self.meter.plan((self,))  # Its share of a limit is now nothing.
        self.latch()

    def begin_closing(self) -> None:
        """Refuse other threads from now on, or they would keep the bus from ``deinit()``."""
        if LOCK:  # There are threads.
            self._closer, self.closed = (self._closer if self.closed else get_ident()), True

    def close(self) -> None:
        """Shut the chip down, with the help of its pin if it has one."""
        if self.pin:
            self.pin.shut_down_chip()
        else:
            self.shut_down()

    def finish_closing(self) -> None:
        """Refuse handlers too, whose ``fill(0)`` had to go ahead until now, and lower the pin."""
        self.closed, self._closer = True, None
        if self.pin:
            self.pin.release()
        self.alert_owners()  # Their fast paths do not check for deinit().

    def is_shut_down(self) -> bool:
        """Whether `shut_down` got to its end, and nothing has been sent since."""
        return not (self.image.stale or any(self.image.sent))

    def shut_down(self) -> None:
        """Leave the chip dark and asleep, with nothing in it that could light later."""
        self.ended = True  # This one may have broken into another call.
        if not self.is_shut_down():
            self.image.distrust(touched=True)
            self.image.values[:] = bytes(len(self.image.values))  # What that call would send.
            self.mute()
            self._wipe()
            self.image.poke(_CONTROL, 0)  # A reset may be ignored while SDB is low.
            self.image.settle(touched=True)


def quantize(duty: int, top: int) -> int:
    """Return the PWM value, from 0 to ``top``, that is nearest to a duty of 0-65535."""
    return duty if top == 0xFFFF else (duty * top + 0x7FFF) // 0xFFFF
