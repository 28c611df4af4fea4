# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Time frames against the yardstick: ``micropython speed.py``. It prints a line for each load."""

import gc
import sys
from time import ticks_diff, ticks_us

from adafruit_bus_device.i2c_device import I2CDevice
from adafruit_register.i2c_struct import UnaryStruct
from null_bus import NullBus, NullMachineBus
from yardsticks import Yardstick

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.is31fl3236a import IS31FL3236A
from adafruit_is31fl32xx.is31fl3237 import IS31FL3237

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Frame = Callable[[int], None]  # Draws and shows frame 0 or frame 1.

ROUNDS = 100
FRAMES = 20  # In each round.

# Every component differs between the two frames, even after dimming or gamma.
TUPLES = [[(base + n, base + 2 * n, base + 3 * n) for n in range(12)] for base in (60, 200)]
PACKED = [[r << 16 | g << 8 | b for r, g, b in frame] for frame in TUPLES]
FLAT = [bytes(sum(frame, ())) for frame in TUPLES]
RGBW = [[color + (color[0],) for color in frame[:9]] for frame in TUPLES]


def chip(
    kind: type = IS31FL3236A, pixel_order: str = "RGB", bus: type = NullBus, **options: object
) -> IS31FL3236A:
    return kind(bus(), pixel_order=pixel_order, auto_write=False, r_iset=3300, **options)


def chain(chips: int) -> Chain:
    pixels = Chain([chip() for _ in range(chips)], pixel_order="RGB", auto_write=False)
    pixels.fill(0)
    return pixels


def tinted() -> IS31FL3236A:
    pixels = chip()
    pixels.set_current_scale((1, 1 / 2, 1 / 3))
    return pixels


def having(pixels: Chain, name: str, value: int) -> Chain:
    setattr(pixels, name, value)
    return pixels


def by_index(pixels: Chain, chips: int = 1, frames: list = TUPLES) -> "Frame":
    frames = [colors * chips for colors in frames]
    count = len(frames[0])

    def frame(number: int) -> None:
        colors = frames[number]
        for index in range(count):
            pixels[index] = colors[index]
        pixels.show()

    return frame


def by_slice(pixels: Chain, frames: list = TUPLES) -> "Frame":
    def frame(number: int) -> None:
        pixels[:] = frames[number]
        pixels.show()

    return frame


def by_fill(pixels: Chain) -> "Frame":
    def frame(number: int) -> None:
        pixels.fill(TUPLES[number][1])
        pixels.show()

    return frame


def one_pixel(pixels: Chain) -> "Frame":
    def frame(number: int) -> None:
        pixels[5] = TUPLES[number][1]
        pixels.show()

    return frame


def one_channel_of(in_use: int, kind: type, bits: int) -> "Frame":
    """With ``auto_write``, as a program for a PCA9685 has it."""
    channels = having(kind(NullBus()), "resolution", bits).channels
    for channel in channels[:in_use]:
        channel.duty_cycle = 500

    def frame(number: int) -> None:
        channels[5].duty_cycle = 1000 + 30000 * number

    return frame


def plain_writes() -> "Frame":
    """What a driver with no register image does for one channel."""

    class Plain:
        i2c_device = I2CDevice(NullBus(), 0x34, probe=False)
        low = UnaryStruct(0x0B, "B")
        high = UnaryStruct(0x0C, "B")
        update = UnaryStruct(0x49, "B")

    plain = Plain()

    def frame(number: int) -> None:
        duty = 1000 + 30000 * number
        plain.low = duty & 0xFF
        plain.high = duty >> 8
        plain.update = 0

    return frame


def basic(name: str = "IS31FL3236A", **options: object) -> Chain:
    module = __import__("adafruit_is31fl32xx.basic." + name.lower(), None, None, (name,))
    return getattr(module, name)(NullBus(), pixel_order="RGB", auto_write=False, **options)


def pixelbuf() -> "Frame":
    from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf

    return by_index(IS31FL32xxPixelBuf(chip(), auto_write=False))


def fades(kind: type, bits: int) -> "Frame":
    from adafruit_is31fl32xx.fade import Fader

    fader = Fader(having(kind(NullBus(), gamma=2.2), "resolution", bits))
    for output in range(36):
        fader.breathe(output, 255, 1 + output / 36)
    clock = [0]

    def frame(number: int) -> None:
        clock[0] += 20
        fader.update(clock[0])

    return frame


# Each load's name, its number of chips, and how to set it up.
LOADS = (
    ("Plain frame", 1, lambda: by_index(chip())),
    ("Packed colours", 1, lambda: by_index(chip(), frames=PACKED)),
    ("Plain frame on machine.I2C", 1, lambda: by_index(chip(bus=NullMachineBus))),
    ("Gamma 2.2 at brightness 0.5", 1, lambda: by_index(chip(gamma=2.2, brightness=0.5))),
    ("IS31FL3237 at 16 bits", 1, lambda: by_index(having(chip(IS31FL3237), "resolution", 16))),
    ("Chain of 4", 4, lambda: by_index(chain(4), 4)),
    ("Chain of 16", 16, lambda: by_index(chain(16), 16)),
    ("Limit that dims a chip", 1, lambda: by_index(having(chip(), "current_limit", 100))),
    (
        "Limit that dims a chain of 4",
        4,
        lambda: by_index(having(chain(4), "current_limit", 400), 4),
    ),
    (
        "Limit on a chip with mixed currents",
        1,
        lambda: by_index(having(tinted(), "current_limit", 50)),
    ),
    ("fill()", 1, lambda: by_fill(chip())),
    ("One slice of 12 tuples", 1, lambda: by_slice(chip())),
    ("One slice of 36 bytes", 1, lambda: by_slice(chip(), FLAT)),
    ("RGBW pixels", 1, lambda: by_index(chip(pixel_order="RGBW"), frames=RGBW)),
    ("One changed pixel", 1, lambda: one_pixel(chip())),
    ("One changed pixel in a chain of 16", 1, lambda: one_pixel(chain(16))),
    ("One of 12 channels, IS31FL3236A", 1, lambda: one_channel_of(12, IS31FL3236A, 8)),
    ("One of 24 channels, IS31FL3236A", 1, lambda: one_channel_of(24, IS31FL3236A, 8)),
    ("One of 36 channels, IS31FL3236A", 1, lambda: one_channel_of(36, IS31FL3236A, 8)),
    ("One of 12 channels, IS31FL3237", 1, lambda: one_channel_of(12, IS31FL3237, 16)),
    ("One of 24 channels, IS31FL3237", 1, lambda: one_channel_of(24, IS31FL3237, 16)),
    ("One of 36 channels, IS31FL3237", 1, lambda: one_channel_of(36, IS31FL3237, 16)),
    ("Three plain descriptor writes", 1, plain_writes),
    ("IS31FL32xxPixelBuf", 1, pixelbuf),
    ("Fader, 36 outputs at 8 bits", 1, lambda: fades(IS31FL3236A, 8)),
    ("Fader, 36 outputs at 16 bits", 1, lambda: fades(IS31FL3237, 16)),
    ("Basic driver", 1, lambda: by_index(basic())),
    ("Basic driver, packed colours", 1, lambda: by_index(basic(), frames=PACKED)),
    ("Basic driver, gamma 2.2", 1, lambda: by_index(basic(gamma=2.2, brightness=0.5))),
    ("Basic driver of an IS31FL3237", 1, lambda: by_index(basic("IS31FL3237"))),
    ("Basic driver of an IS31FL3246", 1, lambda: by_index(basic("IS31FL3246"))),
)


def microseconds(frame: "Frame") -> int:
    start = ticks_us()
    for number in range(FRAMES):
        frame(number & 1)
    return ticks_diff(ticks_us(), start)


def allocated(frame: "Frame") -> int:
    gc.collect()
    before = gc.mem_alloc()
    frame(0)
    return gc.mem_alloc() - before


for name, chips, build in LOADS:
    if len(sys.argv) > 1 and not any(word in name for word in sys.argv[1:]):
        continue
    ours, theirs = build(), by_index(Yardstick(chips), chips)
    rounds = [(microseconds(ours), microseconds(theirs)) for _ in range(ROUNDS)]
    least = [min(times) / FRAMES for times in zip(*rounds)]
    print(name, least[0], least[1], allocated(ours), sep="|")
    ours = None
