# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``BarGraph`` and ``SevenSegment``, on every kind of strip."""

from adafruit_pixelbuf import PixelBuf
from datasheets import ALL, BY_NAME, EVERY_CHIP
from rig import Rig, each, raises

from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf
from adafruit_is31fl32xx.seven_segment import SevenSegment

BIG = BY_NAME["IS31FL3236A"]
NAN, INFINITY = float("nan"), float("inf")
DIGITS = [range(0, 8), range(8, 16), range(16, 24), range(24, 32)]
# Bit 0 is segment a, and bit 7 is the point.
NUMERALS = (0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F)


def _rigs(part, **options):
    """The chip under each kind of driver that it has."""
    rig = Rig(part, start=False)
    rig.leds = part.basic(rig.bus, **options)
    rigs = [rig]
    if part in ALL:
        rigs += [Rig(part, **options), Rig(part)]
        rigs[-1].leds = Chain([rigs[-1].leds], **options)
    return rigs


def _masks(levels):
    return [sum(bool(levels[k]) << bit for bit, k in enumerate(digit)) for digit in DIGITS]


class Bare:
    """A strip with nothing but what the two classes may use."""

    def __init__(self):
        self.auto_write, self.stored, self.shown = True, {}, []

    def __len__(self):
        return 34

    def __setitem__(self, index, value):
        assert not self.auto_write and type(index) is int
        self.stored[index] = value

    def show(self):
        self.shown.append([self.stored.get(index) for index in range(34)])


@each(EVERY_CHIP)
def test_a_bar_fills_its_own_pixels_in_one_frame(part):
    for rig in _rigs(part):
        rig.leds.fill(7)
        rig.forget()
        bar = BarGraph(rig.leds, (5, 4, -part.outputs, 2), color=200)
        assert bar.value == 0 and rig.writes() == []
        for value, kept, (a, b, c, d) in (
            (0.5, 0.5, (200, 200, 0, 0)),
            (0.5625, 0.5625, (200, 200, 50, 0)),
            (INFINITY, 1, (200, 200, 200, 200)),
            (0.125, 0.125, (100, 0, 0, 0)),
            (True, 1, (200, 200, 200, 200)),
            (-3, 0, (0, 0, 0, 0)),
        ):
            rig.forget()
            bar.value = value
            assert rig.pwm() == [c, 7, d, 7, b, a] + [7] * (part.outputs - 6)
            assert bar.value == kept and len(rig.chip.history) == 1 and rig.leds.auto_write


@each(EVERY_CHIP)
def test_a_bar_in_colours_waits_for_show_without_auto_write(part):
    for rig in _rigs(part, n=4, pixel_order="GRB", auto_write=False):
        bar = BarGraph(rig.leds, colors=[0x00FF00, [300, 80.5, 0], 0xC86432, (200, 0, 100)])
        for value, light in (
            (0.375, [255, 0, 0, 40, 128, 0]),
            (0.625, [255, 0, 0, 80, 255, 0, 50, 100, 25]),
            (0.8125, [255, 0, 0, 80, 255, 0, 100, 200, 50, 0, 50, 25]),
        ):
            rig.forget()
            bar.value = value
            assert rig.writes() == [] and not rig.leds.auto_write
            rig.leds.show()
            assert rig.pwm() == rig.padded(light)


@each(EVERY_CHIP)
def test_a_digit_counts_on_its_own_pixels_in_one_frame(part):
    for rig in _rigs(part):
        rig.leds.fill(7)
        display = SevenSegment(rig.leds, [range(8, 1, -1)], color=99)
        for number, mask in enumerate(NUMERALS):
            rig.forget()
            display.print(number)
            digit = [99 * (mask >> bit & 1) for bit in range(6, -1, -1)]
            assert rig.pwm() == [7, 7] + digit + [7] * (part.outputs - 9)
            assert len(rig.chip.history) == 1 and rig.leds.auto_write


@each(EVERY_CHIP)
def test_a_new_colour_is_shown_at_once(part):
    for rig in _rigs(part):
        bar = BarGraph(rig.leds, (7, 8), color=100)
        display = SevenSegment(rig.leds, [range(7)], color=50)
        bar.value = 0.75
        display.print(1)
        bar.color, display.color = 200, 9
        assert rig.pwm() == rig.padded([0, 9, 9, 0, 0, 0, 0, 200, 100])
        assert (bar.color, bar.colors, display.color) == (200, (200, 200), 9)
        bar.colors = [10, 40]
        rig.forget()
        for thing, name, value in (
            (bar, "colors", [1]),
            (bar, "colors", [1, (9, 9, 9)]),
            (bar, "color", "red"),
            (display, "color", 0xFF0000),
        ):
            with raises(ValueError):
                setattr(thing, name, value)
        assert (bar.color, bar.colors, display.color) == (None, (10, 40), 9) and rig.writes() == []
        rig.leds.show()
        assert rig.pwm() == rig.padded([0, 9, 9, 0, 0, 0, 0, 10, 20])


@each(ALL)
def test_a_digit_and_a_bar_may_span_two_chips(part):
    rigs = Rig(part), Rig(BIG)
    chain = Chain([rig.leds for rig in rigs])
    first = part.outputs - 3
    SevenSegment(chain, [range(first, first + 8)], color=50).print("2.")
    assert rigs[0].pwm()[-3:] + rigs[1].pwm()[:5] == [50, 50, 0, 50, 50, 0, 50, 50]
    BarGraph(chain, range(first, first + 8), color=50).value = 0.5625
    assert rigs[0].pwm()[-3:] + rigs[1].pwm()[:5] == [50, 50, 50, 50, 25, 0, 0, 0]
    assert [len(rig.chip.history) for rig in rigs] == [2, 2]


@each(ALL)
def test_a_bar_on_a_chip_s_pixelbuf(part):
    rig = Rig(part)
    BarGraph(IS31FL32xxPixelBuf(rig.leds, 4), color=(200, 0, 100)).value = 0.375
    assert rig.pwm() == rig.padded([200, 0, 100, 100, 0, 50]) and len(rig.chip.history) == 1


@each([BIG])
def test_both_work_on_a_neopixel_strip(part):
    class Strip(PixelBuf):
        def _transmit(self, buffer):
            frames.append(list(buffer))

    frames = []
    strip = Strip(9, byteorder="GRB", auto_write=True)
    SevenSegment(strip, [range(7)], color=0x102030).print(7)
    BarGraph(strip, (7, 8), color=(40, 20, 0)).value = 0.75
    seven = [0x20, 0x10, 0x30] * 3 + [0] * 12
    assert frames == [seven + [0] * 6, seven + [20, 40, 0, 10, 20, 0]] and strip.auto_write
    list(SevenSegment(strip, [range(7)], color=0x102030, shapes={"W": "abc"}).scroll("W"))
    assert frames[2:] == [frames[1], [0] * 21 + frames[1][21:]]


@each([BIG])
def test_words_and_numbers(part):
    strip = Bare()
    display = SevenSegment(strip, DIGITS, color=1, colon=(32, 33))

    def shown(value):
        display.print(value)
        return strip.shown.pop()

    for text, masks in (
        ("Err", [0, 0x79, 0x50, 0x50]),
        ("HI", [0, 0, 0x76, 0x30]),
        ("21°C", [0x5B, 0x06, 0x63, 0x39]),
        ("OPEn", [0x3F, 0x73, 0x79, 0x54]),
        ("good", [0x3D, 0x5C, 0x5C, 0x5E]),
        ("", [0, 0, 0, 0]),
    ):
        assert _masks(shown(text)) == masks and shown(text)[32:] == [0, 0]
    assert shown("12:30") == shown("1230")[:32] + [1, 1]
    for letter in "ABCDEFGHIJLNOPQRSTUY":
        assert any(shown(letter.lower()))
        assert (shown(letter) == shown(letter.lower())) == (letter not in "CHIOU")
    for number, text in (
        (0, "0"),
        (-999, "-999"),
        (9999, "9999"),
        (True, "1"),
        (2.5, "2.5"),
        (7.0, "7.0"),
        (3.14159, "3.142"),
        (-12.375, "-12.4"),
        (9.9999, "10.00"),
        (999.96, "1000"),
        (1234.25, "1234"),
        (1e-7, "0.000"),
        (-0.0001, "0.000"),
    ):
        assert shown(number) == shown(text), number

    # A float has as many decimals as the points that are fitted allow.
    plain = [digit[:7] for digit in DIGITS]
    for digits, text in ((plain, "22"), (plain[:1] + DIGITS[1:2] + plain[2:], "21.70")):
        expected = shown(text)
        SevenSegment(strip, digits, color=1).print(21.7)
        assert strip.shown.pop() == expected
    assert strip.shown == [] and strip.auto_write


@each([BIG])
def test_decimals_hold_the_point_in_its_place(part):
    strip = Bare()
    display = SevenSegment(strip, DIGITS, color=1)
    for number, decimals, text in (
        (21.9375, 1, "21.9"),
        (22.0, 1, "22.0"),
        (22.0625, 1, "22.1"),
        (22, 1, "22.0"),
        (True, 2, "1.00"),
        (21.75, 0, "22"),
        (7, 0, "7"),
        (0.5, 3, "0.500"),
        (0.5, 1000000, "0.500"),
        (123, 2, "123.0"),
        (-123, 2, "-123"),
        (99.996, 2, "100.0"),
        (-9.996, 2, "-10.0"),
        (-0.04, 1, "0.0"),
        (-0.4, 0, "0"),
        (-0.0, 1, "0.0"),
        (-0.06, 1, "-0.1"),
        (1e-9, 2, "0.00"),
    ):
        display.print(number, decimals)
        display.print(text)
        assert strip.shown[-2] == strip.shown[-1], (number, decimals)
    display.print("21.9")
    SevenSegment(strip, [DIGITS[0][:7], DIGITS[1][:7]] + DIGITS[2:], color=1).print(21.9375, 2)
    assert strip.shown[-2] == strip.shown[-1]  # Only the last two digits have a point.


@each(EVERY_CHIP)
def test_decimals_and_shapes_work_on_every_driver(part):
    for rig in _rigs(part):
        display = SevenSegment(rig.leds, [range(8)], color=50, shapes={"W": "bdf"})
        for arguments, mask in (((6.6, 0), 0x07), ((3, 2), 0x4F), (("w.",), 0xAA)):
            rig.forget()
            display.print(*arguments)
            assert rig.pwm() == rig.padded([50 * (mask >> bit & 1) for bit in range(8)])
            assert len(rig.chip.history) == 1


@each([BIG])
def test_a_whole_number_keeps_all_its_digits_with_decimals(part):
    chain = Chain([Rig(part).leds for _ in range(3)])
    display = SevenSegment(chain, [range(n, n + 8) for n in range(0, 80, 8)], color=1)
    display.print("123456789.0")
    expected = chain[:]
    display.print(123456789, decimals=1)
    assert chain[:] == expected


@each(EVERY_CHIP)
def test_a_text_scrolls_on_its_own_pixels_with_one_frame_for_each_step(part):
    for rig in _rigs(part):
        rig.leds.fill(7)
        display = SevenSegment(rig.leds, [range(8)], color=50, colon=(8,))
        display.print(":")
        rig.forget()
        steps = display.scroll("1.:7")
        assert rig.writes() == []
        for mask, level in ((0x86, 50), (0x07, 9), (0, 9)):
            display.color = level
            rig.forget()
            assert next(steps) is True and len(rig.chip.history) == 1
            digit = [level * (mask >> bit & 1) for bit in range(8)]
            assert rig.pwm() == digit + [0] + [7] * (part.outputs - 9)
        rig.forget()
        assert list(steps) == [] and rig.writes() == []


@each([BIG])
def test_a_scrolling_text_enters_at_the_right_and_leaves_at_the_left(part):
    strip = Bare()
    display = SevenSegment(strip, DIGITS, color=1, colon=(32, 33))
    for text, windows in (
        ("HELLO", ("H", "HE", "HEL", "HELL", "ELLO", "LLO ", "LO  ", "O   ", "")),
        ("1.5", ("1.", "1.5", "1.5 ", "1.5  ", "5   ", "")),
        (".1:2", (".", ".1", ".12", ".12 ", "12  ", "2   ", "")),
        ("", ("",) * 4),
    ):
        strip.shown.clear()
        assert len(list(display.scroll(text))) == len(windows)
        for window in windows:
            display.print(window)
        assert strip.shown[: len(windows)] == strip.shown[len(windows) :], text


@each([BIG])
def test_a_scroll_waits_for_show_without_auto_write_and_outlives_a_bus_error(part):
    for rig in _rigs(part, auto_write=False):
        steps = SevenSegment(rig.leds, DIGITS, color=1).scroll("1:23")
        rig.forget()
        next(steps)
        assert rig.writes() == []
        rig.leds.auto_write, rig.chip.connected = True, False
        with raises(OSError):
            next(steps)
        rig.chip.connected = True
        next(steps)
        assert _masks(rig.pwm()) == [0] + list(NUMERALS[1:4])


@each([BIG])
def test_shapes_add_and_replace_characters_for_one_display(part):
    strip = Bare()
    shapes = {"W": "bdf", "7": "abcf", "!": "b.", "m": "ace", "C": "a", "*": ""}
    display = SevenSegment(strip, DIGITS, color=1, shapes=shapes)
    shapes["W"] = "g"
    for value, masks in (
        ("Ww*m", [0x2A, 0x2A, 0, 0x15]),
        ("HI!", [0, 0x76, 0x30, 0x82]),
        ("CcW.", [0, 0x01, 0x58, 0xAA]),
        (17, [0, 0, 0x06, 0x27]),
    ):
        display.print(value)
        assert _masks(strip.shown.pop()) == masks
    next(display.scroll("w"))
    assert _masks(strip.shown.pop()) == [0, 0, 0, 0x2A]
    other = SevenSegment(strip, DIGITS, color=1)
    other.print(7)
    assert _masks(strip.shown.pop()) == [0, 0, 0, 0x07]
    for digits, text in ((other, "W"), (display, "M")):
        with raises(ValueError, repr(text), "shapes="):
            digits.print(text)


@each([BIG, BY_NAME["IS31FL3237"]])
def test_bad_input_names_its_cause_and_changes_nothing(part):
    for rig in _rigs(part):
        leds = rig.leds
        leds.fill(7)
        bar = BarGraph(leds, (33, 34), color=100)
        bar.value = 0.5
        display = SevenSegment(leds, DIGITS[:3] + [range(24, 31)], color=100)
        light = rig.pwm()
        rig.forget()
        for value in ("0.5", None, NAN, (1,)):
            with raises(ValueError, "number", repr(value)):
                bar.value = value
        for value, cause in (
            ("12345", "too long"),
            (".1234", "too long"),
            (-1000, "too long"),
            (9999.5, "too long"),
            (1e30, "too long"),
            ("1M", "'M'"),
            ("1\n", "no shape"),
            ("1:2", "colon"),
            ("12.", "point"),
            (NAN, "number"),
            (-INFINITY, "number"),
            (None, "number"),
            (b"12", "number"),
        ):
            with raises(ValueError, cause):
                display.print(value)
        for value, decimals, cause in (
            ("1.5", 1, "is a text"),
            ("15", 0, "is a text"),
            (1.5, -1, "decimals must"),
            (1.5, 1.0, "decimals must"),
            (1.5, "1", "decimals must"),
            (12345, 1, "too long"),
            (9999.96, 1, "too long"),
            (NAN, 1, "number"),
        ):
            with raises(ValueError, cause):
                display.print(value, decimals)
        for text, cause in (("HELLO W", "'W'"), ("1.5", "every digit"), (15, "str()")):
            with raises(ValueError, cause):
                display.scroll(text)
        for kind, cause, shapes in (
            (TypeError, "dictionary", "W"),
            (TypeError, "dictionary", [("W", "bdf")]),
            (ValueError, "'WW'", {"WW": "a"}),
            (ValueError, "one character", {"": "a"}),
            (ValueError, "not 7", {7: "a"}),
            (ValueError, "not '.'", {".": "a"}),
            (ValueError, "not ':'", {":": "a"}),
            (ValueError, "'bdh'", {"W": "bdh"}),
            (ValueError, "not 42", {"W": 0x2A}),
        ):
            with raises(kind, cause):
                SevenSegment(leds, DIGITS, color=1, shapes=shapes)
        for kind, cause, pixels, options in (
            (IndexError, "no pixel 36", (0, 36), {"color": 1}),
            (IndexError, "no pixel -37", (-37,), {"color": 1}),
            (TypeError, "integer", (1.0,), {"color": 1}),
            (TypeError, "pixels must be a list", 5, {"color": 1}),
            (ValueError, "35 is given twice", (35, -1), {"color": 1}),
            (ValueError, "at least one", (), {"color": 1}),
            (ValueError, "need 3 colors, not 2", range(3), {"colors": (1, 2)}),
            (ValueError, "either", None, {}),
            (ValueError, "either", (0,), {"color": 1, "colors": (1,)}),
            (ValueError, "'red'", None, {"color": "red"}),
            (ValueError, "(1, 2)", None, {"color": (1, 2)}),
            (ValueError, "-1", (0, 1), {"colors": (1, -1)}),
        ):
            with raises(kind, cause):
                BarGraph(leds, pixels, **options)
        for kind, cause, digits, colon in (
            (IndexError, "no pixel 36", [range(30, 37)], ()),
            (IndexError, "no pixel 99", DIGITS, (99,)),
            (ValueError, "not 6", [range(6)], ()),
            (ValueError, "0 is given twice", DIGITS, (0,)),
            (ValueError, "at least one digit", [], (0,)),
            (TypeError, "Each entry of digits", range(8), ()),
        ):
            with raises(kind, cause):
                SevenSegment(leds, digits, color=1, colon=colon)
        with raises(TypeError, "leds must have show()"):
            BarGraph(leds[:5], color=1)
        # Only the strip knows that it takes no colours.
        for colors in ((200, 0x00FF00), (200, (1, 2, 3))):
            with raises(ValueError, "pixel_order"):
                BarGraph(leds, (0, 1), colors=colors).value = 1
        with raises(ValueError, "pixel_order"):
            SevenSegment(leds, DIGITS, color=(1, 2, 3)).print(1)
        assert rig.writes() == [] and leds.auto_write and bar.value == 0.5
        leds.show()
        assert rig.pwm() == light


@each(EVERY_CHIP)
def test_a_bus_error_leaves_auto_write_on_and_the_frame_for_the_next_show(part):
    for rig in _rigs(part):
        bar = BarGraph(rig.leds, (7, 8), color=100)
        display = SevenSegment(rig.leds, [range(7)], color=50)
        rig.chip.connected = False
        with raises(OSError):
            bar.value = 0.75
        with raises(OSError):
            display.print(1)
        assert rig.leds.auto_write and bar.value == 0.75 and not any(rig.pwm())
        rig.chip.connected = True
        rig.leds.show()
        assert rig.pwm() == rig.padded([0, 50, 50, 0, 0, 0, 0, 100, 50])
