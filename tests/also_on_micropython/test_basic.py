# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The basic drivers, on both kinds of bus."""

from array import array

from datasheets import ALL, EVERY_CHIP
from rig import Dice, Rig, RuntimeErrorBus, S, close, each, raises, raw, sample

from adafruit_is31fl32xx.bar_graph import BarGraph
from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C

BUSES = (lambda bus: bus, MachineI2C)


def _start(rig, wrap=BUSES[0], **options):
    rig.leds = rig.part.basic(wrap(rig.bus), **options)
    return rig.leds


def _rigs(part, **options):
    for wrap in BUSES:
        rig = Rig(part, start=False)
        _start(rig, wrap, **options)
        rig.forget()
        yield rig


def _wake(rig):
    raw(rig.bus, rig.part.address, 0, 0 if rig.part.address == 0x74 else 1)


@each(EVERY_CHIP)
def test_it_starts_dark_with_no_flash_and_ends_dark(part):
    for wrap in BUSES:
        for asleep in (False, True):
            rig = Rig(part, start=False)
            rig.leave_lit(asleep)
            before = rig.chip.outputs
            assert any(before) != asleep
            with _start(rig, wrap) as leds:
                assert rig.within(before) and not any(rig.chip.outputs) and rig.chip.awake
                assert leds.frequency == rig.chip.frequency == (part.hertz + (None,))[0]
                leds.fill(255)
                assert close(rig.chip.outputs, [part.full * 255 / 256] * part.outputs)
            assert not (rig.chip.awake or any(rig.chip.outputs) or rig.bus.locked)
            leds.deinit()
            for use in (leds.show, lambda leds=leds: leds.set_current_scale(1)):
                with raises(RuntimeError, "deinit"):
                    use()
            _wake(rig)
            assert not any(rig.chip.outputs)


@each(EVERY_CHIP)
def test_each_pixel_is_its_output_and_a_frame_is_the_fewest_writes(part):
    for rig in _rigs(part, auto_write=False):
        leds, levels = rig.leds, list(range(200, 200 + part.outputs))
        leds[:] = levels
        leds[-1] = levels[-1] = 7.9
        levels[-1] = 7
        assert rig.writes() == [] and list(leds) == leds[:] == levels and leds[::-2] == levels[::-2]
        leds.show()
        if part.lone_update:
            assert bytes(rig.bus.traffic[-1].written) == b"\x13\0"
        assert rig.pwm() == levels and rig.cost() == part.floor[8]


@each(EVERY_CHIP)
def test_colours(part):
    for rig in _rigs(part, pixel_order="grb"):
        rig.leds[:2] = [0x010203, [4, 5, 6, 7]]
        rig.leds[2] = (300, -1, 9.7)
        rig.leds[3] = (10, 11, 12)
        assert rig.pwm() == rig.padded([2, 1, 3, 5, 4, 6, 0, 255, 9, 11, 10, 12])
        assert len(rig.leds) == part.outputs // 3 and rig.leds[2] == (255, 0, 9)
    for rig in _rigs(part, pixel_order="WRGB"):
        rig.leds[:3] = [(1, 2, 3, 4), 0x050505, (6, 7, 8)]
        assert rig.pwm() == rig.padded([4, 1, 2, 3, 5, 0, 0, 0, 0, 6, 7, 8])


@each(EVERY_CHIP)
def test_gamma_and_brightness(part):
    for rig in _rigs(part, gamma=2, brightness=0.5):
        rig.leds[:2] = (102, 255)
        assert rig.pwm()[:2] == [21, 128]  # The table has 41 for 40.8, and that is halved.
        rig.leds.brightness = 7
        assert rig.pwm()[:2] == [41, 255] and rig.leds.brightness == 1
        rig.leds.gamma = None
        assert rig.pwm()[:2] == [102, 255] and rig.leds[:2] == [102, 255]


@each(EVERY_CHIP)
def test_every_frequency_and_current_step(part):
    steps = sorted(part.steps.values()) if part.steps else [n / 256 for n in (1, 2, 77, 128, 255)]
    for rig in _rigs(part):
        leds = rig.leds
        leds.fill(128)
        assert leds.frequencies == tuple(sorted(part.hertz))
        for hertz in part.hertz:
            leds.frequency = hertz * 1.05
            assert leds.frequency == rig.chip.frequency == hertz and set(rig.pwm()) == {128}
        gain = 255 / 256 if part.wide else 1
        for step in steps + [0]:
            for value in (step, min(step * 1.001, 1)):
                leds.set_current_scale(value)
                assert close(rig.chip.outputs, [gain * step / 2] * part.outputs)


@each(EVERY_CHIP)
def test_a_lower_current_waits_for_show_and_arrives_before_its_frame(part):
    for rig in _rigs(part, auto_write=False):
        rig.leds.set_current_scale(0)
        rig.leds.fill(255)
        assert rig.writes() == []
        rig.leds.show()
        assert rig.chip.history == []


@each(EVERY_CHIP)
def test_every_address_and_a_missing_chip(part):
    for address in range(part.address, part.address + (1 if part.address == 0x54 else 4)):
        for wrap in BUSES + (RuntimeErrorBus,):
            bus = SimulatedI2C()
            with raises(ValueError, part.name, "No answer at " + hex(address), hex(part.address)):
                part.basic(wrap(bus), address)
            chip = bus.attach(part.name, address)
            part.basic(wrap(bus), address)[0] = 255
            assert chip.outputs[0] > 0.9


@each(EVERY_CHIP)
def test_two_with_one_address_behind_a_multiplexer(part):
    from adafruit_tca9548a import TCA9548A

    bus = SimulatedI2C()
    wiring, multiplexer = bus.attach_multiplexer(), TCA9548A(bus)
    chips = [wiring[channel].attach(part.name) for channel in (1, 6)]
    with part.basic(multiplexer[1]) as first, part.basic(multiplexer[6]) as second:
        first.fill(64)
        second.fill(128)
        for chip, level in zip(chips, (64, 128)):
            assert close(chip.outputs, [part.full * level / 256] * part.outputs)
    assert not (bus.locked or any(chips[0].outputs + chips[1].outputs))


@each(EVERY_CHIP)
def test_bad_arguments_send_nothing(part):
    rig, nan = Rig(part, start=False), float("nan")
    for name, values in (
        ("address", (12, "0x3c", part.address * 2)),
        ("pixel_order", ("", "R", "WW", "RGG", "RGBWW", 3)),
        ("n", (0, -1, part.outputs + 1, 1.5, "3")),
        ("brightness", ("high", None, nan)),
        ("gamma", (0, -1, "2", nan, (2, 2, 2), [0, 255])),
    ):
        for value in values:
            with raises(ValueError, name):
                _start(rig, **{name: value})
    with raises(TypeError, "busio.I2C"):
        part.basic(5)
    assert rig.bus.traffic == []


@each(EVERY_CHIP)
def test_bad_input_changes_nothing(part):
    nan = float("nan")
    for order, word, good, bad in (
        (None, "level", 9, (256, -1, nan, None, "9", (1, 2, 3))),
        ("RGB", "colour", 0x010203, (1 << 24, -1, 1.5, None, "red", (1, 2), (1, 2, "3"))),
        ("W", "colour", 0x010203, (1 << 24, 1.5, None, (1, 2))),
        ("RGBW", "colour", 0x010203, ((1, 2, 3, None), (1, nan, 3), (1, 2, 3, 4, 5))),
    ):
        rig = Rig(part, start=False)
        leds = _start(rig, pixel_order=order, gamma=1.5)
        leds.fill(77)
        before = leds[:], rig.chip.outputs
        rig.forget()
        for value in bad:
            with raises(ValueError, word):
                leds[1] = value
            with raises(ValueError, word):
                leds[:2] = [good, value]
            with raises(ValueError, word):
                leds.fill(value)
        for values in (good, [good], [good] * 3):
            with raises(ValueError, "2 values"):
                leds[:2] = values
        for index in (len(leds), -len(leds) - 1):
            with raises(IndexError):
                leds[index] = good
        for name in ("brightness", "gamma", "frequency"):
            for value in ("x", nan) + (name != "brightness") * (0, -1):
                with raises(ValueError, name):
                    setattr(leds, name, value)
        for value in (1.1, -0.1, nan, None, (1, 1, 1), 0.001):
            with raises(ValueError, "lowest step" if value == 0.001 else "scale"):
                leds.set_current_scale(value)
        for name in ("enabled", "blanked", "global_current", "current_limit", "color_balance"):
            with raises(AttributeError):
                setattr(leds, name, 0)
        assert rig.writes() == []
        leds.show()
        assert (leds[:], rig.chip.outputs) == before and (leds.gamma, leds.brightness) == (1.5, 1)


@each(EVERY_CHIP)
def test_after_a_bus_error_the_next_show_sends_the_whole_frame(part):
    def draw(leds):
        leds.fill(200)
        leds.set_current_scale(1)
        leds.show()

    for wrap in BUSES:
        rig = Rig(part, start=False)
        leds = _start(rig, wrap, auto_write=False)
        rig.forget()
        draw(leds)
        cuts = [(n, byte) for n, t in enumerate(rig.bus.traffic) for byte in range(t.size)]
        for cut in sample(cuts, 6, part):
            leds.fill(9)
            leds.set_current_scale(0)
            leds.show()
            rig.forget()
            rig.bus.cut(*cut)
            with raises(OSError):
                draw(leds)
            assert not rig.bus.locked
            leds.show()
            assert rig.pwm() == [200] * part.outputs
        rig.bus.cut()
        with raises(OSError):
            leds.deinit()
        leds.deinit()
        assert not any(rig.chip.outputs)


@each(EVERY_CHIP)
def test_the_light_comes_back_after_a_loose_wire(part):
    scale = sorted(part.steps.values())[0] if part.steps else 0.25
    hertz = (part.hertz or (None,))[-1]
    failures = [lambda leds: leds.show(), lambda leds: leds.set_current_scale(scale)]
    if len(part.hertz) > 1:
        failures.append(lambda leds: setattr(leds, "frequency", part.hertz[0]))
    for fail in failures:
        for rig in _rigs(part, n=5):
            if hertz:
                rig.leds.frequency = hertz
            rig.leds.set_current_scale(scale)
            rig.leds.fill(200)
            before = rig.chip.outputs
            rig.chip.connected = False
            rig.chip.power_cycle()
            for _ in range(2):
                with raises(OSError):
                    fail(rig.leds)
            rig.chip.connected = True
            rig.forget()
            rig.leds.show()
            assert before[4] and rig.chip.outputs == before and rig.within(before)
            assert rig.chip.frequency == rig.leds.frequency == hertz
            rig.forget()
            rig.leds.show()
            assert rig.cost()[1] <= part.floor[8][1] + 2


@each(EVERY_CHIP)
def test_a_sketch_for_micropython_s_neopixels(part):
    for rig in _rigs(part, n=2, pixel_order="GRB", auto_write=False):
        leds = rig.leds
        for index in range(leds.n):
            leds[index] = (index + 1 for _ in range(leds.bpp))
        assert rig.writes() == []
        leds.write()
        assert rig.pwm() == rig.padded([1, 1, 1, 2, 2, 2])


@each(EVERY_CHIP)
def test_n_leaves_the_other_outputs_dark(part):
    for order, width in ((None, 1), ("W", 1), ("BGR", 3), ("RGBW", 4)):
        most = part.outputs // width
        for n in (1, most - 1, most):
            rig = Rig(part, start=False)
            rig.leave_lit()
            leds = _start(rig, n=n, pixel_order=order)
            leds.fill((9, 9, 9, 9) if order else 9)
            assert (len(leds), leds.n, leds.bpp) == (n, n, width)
            assert rig.pwm() == rig.padded([9] * n * width)
            with raises(IndexError):
                leds[n] = 0
        with raises(ValueError, f"1 to {most}"):
            _start(rig, n=most + 1, pixel_order=order)


@each(EVERY_CHIP)
def test_one_colour_leds_take_the_largest_component(part):
    for rig in _rigs(part, pixel_order="w"):
        rig.leds[:4] = [0x010503, (9, 2, 3), (1, 2, 3, 40), (300, 0.5, 0)]
        assert rig.pwm() == rig.padded([5, 9, 40, 255]) and rig.leds[1] == (9, 9, 9)


@each(EVERY_CHIP[:1])
def test_any_brightness_is_within_a_step_of_the_exact_duty(part):
    rig = Rig(part, start=False)
    leds = _start(rig, n=32, auto_write=False)
    for gamma in (None, 0.5, 2.2):
        leds.gamma = gamma
        for percent in sample(range(101), 6, gamma):
            leds.brightness = brightness = percent / 100
            rig.forget()
            for first in range(0, 256, 32):
                leds[:] = levels = range(first, first + 32)
                leds.show()
                exact = [round((n / 255) ** (gamma or 1) * brightness * 255) for n in levels]
                assert close(rig.pwm()[:32], exact, 0 if percent in (0, 100) else 1)


@each(EVERY_CHIP)
def test_fill_goes_through_a_subclass_s_assignment(part):
    class Capped(part.basic):
        def __setitem__(self, index, levels):
            super().__setitem__(index, [min(level, 50) for level in levels])

    rig = Rig(part, start=False)
    Capped(rig.bus).fill(200)
    assert rig.pwm() == [50] * part.outputs


@each(EVERY_CHIP)
def test_a_subclass_is_not_called_before_it_is_ready(part):
    class Counting(part.basic):
        def __init__(self, i2c):
            super().__init__(i2c)
            self.calls = []

        def show(self):
            self.calls.append("show")
            super().show()

        def set_current_scale(self, value):
            self.calls.append("scale")

        def deinit(self):
            self.calls.append("deinit")
            super().deinit()

    rig = Rig(part, start=False)
    with Counting(rig.bus) as leds:
        leds.write()
        leds.fill(7)
        assert set(rig.pwm()) == {7}
    assert leds.calls == ["show", "show", "deinit"] and not any(rig.chip.outputs)


@each(EVERY_CHIP)
def test_a_program_may_have_its_own_n_and_bpp(part):
    class Early(part.basic):
        def __init__(self, i2c):
            self.n, self.bpp = "mine", "mine"
            super().__init__(i2c)

    class Declared(part.basic):
        n = property(lambda self: "mine")
        bpp = "mine"

    rig = Rig(part, start=False)
    late = _start(rig)
    late.n = late.bpp = "mine"
    for leds in (late, Early(rig.bus), Declared(rig.bus)):
        leds.fill(len(leds))
        assert leds.n == leds.bpp == "mine" and set(rig.pwm()) == {part.outputs}


@each(EVERY_CHIP)
def test_a_subclass_s_own_n_and_bpp_may_have_any_value(part):
    for value in (0, None, False):

        class Declared(part.basic):
            n = bpp = value

        class Early(part.basic):
            def __init__(self, i2c, value):
                self.n = self.bpp = value
                super().__init__(i2c)

        rig = Rig(part, start=False)
        for leds in (Declared(rig.bus), Early(rig.bus, value)):
            assert leds.n is leds.bpp is value and len(leds) == part.outputs


@each(EVERY_CHIP)
def test_a_subclass_s_own_flags_write_to_no_register(part):
    class Mine(part.basic):
        def __init__(self, i2c):
            super().__init__(i2c)
            self.fill(200)
            for name in names:
                setattr(self, "_" + name, False)

    names = ("shutdown", "control", "reset", "clock", "output_frequency", "global_current")
    names += ("configuration", "channel_configuration", "led_control", "lighting_effect")
    rig = Rig(part, start=False)
    leds = Mine(rig.bus)
    assert rig.pwm() == [200] * part.outputs
    if part.hertz:
        leds.frequency = part.hertz[-1]
        assert rig.chip.frequency == part.hertz[-1]
    leds.deinit()
    assert not rig.chip.awake and all(getattr(leds, "_" + name) is False for name in names)


@each(EVERY_CHIP)
def test_a_generator_may_reuse_one_colour(part):
    def reusing(color):
        for level in (1, 2, 3):
            color[0] = level
            yield color

    for kind in (part.basic, part.driver) if part in ALL else (part.basic,):
        for color in ([0, 9, 0], bytearray(b"\0\t\0"), array("B", (0, 9, 0))):
            rig = Rig(part, start=False)
            leds = kind(rig.bus, pixel_order="RGB")
            leds[:3] = reusing(color)
            assert rig.pwm() == rig.padded([1, 9, 0, 2, 9, 0, 3, 9, 0])
            leds[:3] = (leds[2 - index] for index in range(3))  # It reads the pixels as they were.
            assert rig.pwm() == rig.padded([3, 9, 0, 2, 9, 0, 1, 9, 0])
            BarGraph(leds, range(3), colors=reusing(color)).value = 1
            assert rig.pwm() == rig.padded([1, 9, 0, 2, 9, 0, 3, 9, 0])


@each(EVERY_CHIP)
def test_a_subclass_keeps_its_private_names_and_its_mixin_s_getattr(part):
    class Defaults:
        def __getattr__(self, name):
            return "default"

    class Mine(part.basic, Defaults):
        _paint = _store = _wake = None

    def reusing_a_list():
        color = [0, 0, 0]
        for level in (1, 2):
            color[0] = level
            yield color

    rig = Rig(part, start=False)
    leds = Mine(rig.bus, pixel_order="RGB")
    leds._width = leds._step = leds._gain = leds._registers = 0
    leds[:2] = reusing_a_list()
    assert rig.pwm() == rig.padded([1, 0, 0, 2]) and leds.speed == "default"


@each(EVERY_CHIP)
def test_errors_name_the_cause(part):
    leds = _start(Rig(part, start=False))
    for color in ((255, 0, 0), 0xFF0000):
        with raises(ValueError, "set pixel_order"):
            leds[0] = color
    with raises(ValueError, "from 0 to 1,", "'dim'"):
        leds.brightness = "dim"
    with raises(ValueError, "'fast'", str(leds.frequencies)):
        leds.frequency = "fast"
    with raises(AttributeError, "basic driver lacks"):
        leds.current_limit = 100
    with raises(ValueError, "I2C write error"):
        part.basic(RuntimeErrorBus(SimulatedI2C()))


def _operation(dice, leds, order):
    def value():
        level = dice.pick((0, 255, dice.roll(256), dice.roll(256)))
        if not order:
            return level
        color = [dice.roll(300) - 20, level, dice.roll(511) / 2, dice.roll(256)]
        return dice.pick((level << 8 | dice.roll(256), (level,) * 3, color, tuple(color[:3])))

    where = S[dice.roll(9) - 4 : dice.pick((None, 2, -1)) : dice.pick((None, 2, -1))]
    return dice.pick(
        (
            ("fill", value()),
            ("show",),
            ("write",),
            ("[]", dice.roll(len(leds)) - dice.pick((0, len(leds))), value()),
            ("[]", where, [value() for _ in range(len(leds))[where]]),
            ("=", "brightness", dice.roll(12) / 10),
            ("=", "gamma", dice.pick((None, 0.5, 1, 2.2, 2.8))),
            ("=", "auto_write", bool(dice.roll(2))),
            ("=", "frequency", dice.pick(leds.frequencies + (5,))),
            ("set_current_scale", dice.pick((0, 1, dice.roll(101) / 100))),
        )
    )


def _perform(leds, name, *arguments):
    try:
        if name == "[]":
            leds[arguments[0]] = arguments[1]
        elif name == "=":
            setattr(leds, *arguments)
        else:
            getattr(leds, name)(*arguments)
    except ValueError:
        return False
    return True


@each(ALL)
def test_random_sketches_give_the_same_light_on_both_drivers(part):
    for seed in sample(range(24), 3, part):
        dice = Dice(seed * 997 + part.outputs)
        order = dice.pick((None, "W", "RGB", "BRG", "RGBW", "GWBR"))
        options = {"pixel_order": order, "gamma": dice.pick((None, 2.2))}
        options["n"] = dice.pick((None, 1, 3))
        full, basic = Rig(part, **options), Rig(part, start=False)
        _start(basic, BUSES[seed % 2], **options)
        for _ in range(30):
            operation = _operation(dice, full.leds, order)
            assert _perform(basic.leds, *operation) == _perform(full.leds, *operation), operation
            assert close(basic.chip.outputs, full.chip.outputs, 1.001 / 256), operation
            assert basic.leds[:] == full.leds[:] and basic.chip.frequency == full.chip.frequency
        assert (basic.leds.n, basic.leds.bpp) == (full.leds.n, full.leds.bpp)
