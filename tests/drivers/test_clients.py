# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Other people's libraries, unchanged, above and beneath the driver."""

import itertools
import random
import sys
from types import SimpleNamespace

import pytest
import sn3218
from adafruit_fancyled import adafruit_fancyled as fancy
from adafruit_pixel_framebuf import PixelFramebuffer
from adafruit_tca9548a import TCA9548A
from animations import ANIMATIONS, ListStrip, animate
from datasheets import ALL, BY_NAME, EVERY_CHIP
from rig import Rig, each, sample, some

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf
from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C, SMBus


@pytest.mark.parametrize("kind", ANIMATIONS, ids=lambda kind: kind.__name__)
@pytest.mark.parametrize("target", [*sample(ALL, 3), "chain"], ids=str)
def test_every_animation_lights_what_it_draws(kind, target, monkeypatch):
    rigs = [Rig(part, pixel_order="RGB") for part in (ALL[:5] if target == "chain" else [target])]
    # Pacman starts at pixel 10, so on a small chip it gets company.
    while kind.__name__ == "Pacman" and sum(len(rig.leds) for rig in rigs) < 16:
        rigs.append(Rig(rigs[0].part, pixel_order="RGB"))
    for wrap in (False, True):
        chips = [rig.leds for rig in rigs]
        pixels = Chain(chips, pixel_order="RGB") if len(chips) > 1 else chips[0]
        pixels.fill(0)
        pixels.show()
        plain = ListStrip([(0, 0, 0)] * len(pixels))
        expected = [plain.shown for _ in animate(kind, plain, wrap, monkeypatch)]
        seen = [
            [level for rig in rigs for level in rig.pwm()][: 3 * len(pixels)]
            for _ in animate(kind, pixels, wrap, monkeypatch)
        ]
        assert seen == expected and any(map(any, seen))


@pytest.mark.parametrize("kind", ANIMATIONS, ids=lambda kind: kind.__name__)
def test_every_animation_plays_on_one_colour_leds_and_on_the_pixelbuf(kind, monkeypatch):
    grey, rigs = Rig(BY_NAME["SN3218"], pixel_order="W"), [Rig(ALL[0]), Rig(ALL[1])]
    pixelbuf = IS31FL32xxPixelBuf(Chain([rig.leds for rig in rigs]))
    plain = ListStrip([(0, 0, 0)] * 18)
    expected = [plain.shown for _ in animate(kind, plain, False, monkeypatch)]
    if kind.__name__ != "MatrixRain":  # Its components pass 255, which no Python PixelBuf takes.
        seen = [rigs[0].pwm() + rigs[1].pwm() for _ in animate(kind, pixelbuf, False, monkeypatch)]
        assert seen == expected
    seen = [grey.pwm() for _ in animate(kind, grey.leds, False, monkeypatch)]
    assert seen == [[max(frame[k : k + 3]) for k in range(0, 54, 3)] for frame in expected]


@each(ALL)
@pytest.mark.parametrize("name", ["Comet", "Pulse"])
def test_comet_and_pulse_play_on_any_chip_s_one_colour_leds(part, name, monkeypatch):
    kind = next(kind for kind in ANIMATIONS if kind.__name__ == name)
    rig, plain = Rig(part, pixel_order="W"), ListStrip([(0, 0, 0)] * part.outputs)
    expected = [list(map(max, plain)) for _ in animate(kind, plain, False, monkeypatch)]
    seen = [rig.pwm() for _ in animate(kind, rig.leds, False, monkeypatch)]
    assert seen == expected and any(map(any, seen))


def test_some_animations_were_found():
    assert ANIMATIONS


@each(ALL)
def test_pixel_framebuf_on_a_chain(part):
    rigs = [Rig(part), Rig(BY_NAME["IS31FL3236A"])]
    chain = Chain([rig.leds for rig in rigs], pixel_order="RGB", auto_write=False)
    screen = PixelFramebuffer(chain, 4, 4, alternating=False)
    screen.line(0, 0, 3, 3, 0x102030)
    screen.display()
    expected = [level * (n % 5 == 0) for n in range(16) for level in (0x10, 0x20, 0x30)]
    assert (rigs[0].pwm() + rigs[1].pwm())[:48] == expected


@each(ALL)
def test_rgbled_on_three_channels(part, monkeypatch):
    # Blinka has no pwmio for a PC. A PWMOut of None also proves that no channel gets wrapped.
    monkeypatch.setitem(sys.modules, "pwmio", SimpleNamespace(PWMOut=None))
    monkeypatch.setitem(sys.modules, "microcontroller", SimpleNamespace(Pin=None))
    from adafruit_rgbled import RGBLED

    rig = Rig(part)
    with RGBLED(*rig.leds.channels[1:4]) as led:
        led.color = (255, 80, 1)
        assert rig.pwm() == rig.padded([0, 255, 80, 1])
    assert not any(rig.pwm())


@each(ALL)
def test_fancyled_s_packed_colours(part):
    rig = Rig(part, pixel_order="GRB")
    rig.leds[0] = fancy.CRGB(1.0, 0.5, 0.0).pack()
    rig.leds[1] = fancy.CHSV(2 / 3).pack()
    assert rig.pwm() == rig.padded([128, 255, 0, 0, 0, 255])
    rig = Rig(part, pixel_order="RGBW")
    rig.leds[0] = fancy.CRGB(1.0, 0.0, 0.0).pack(white=0.5)
    assert rig.pwm() == rig.padded([255, 0, 0, 128])


@each(ALL)
def test_a_multiplexer_channel_is_a_bus_that_survives_any_cut(part):
    bus = SimulatedI2C()
    wiring, multiplexer = bus.attach_multiplexer(), TCA9548A(bus)
    chips = [wiring[channel].attach(part.name) for channel in (2, 5)]
    leds = [part.driver(multiplexer[channel]) for channel in (2, 5)]
    bus.traffic.clear()
    leds[0].fill(1)
    count = len(bus.traffic)
    assert count == part.floor[8][0] + 2 * part.transfers  # The channel is opened and closed.
    for level, cut in enumerate(itertools.product(range(count), (0, 99)), 2):
        bus.cut(*cut)
        with pytest.raises(OSError):
            leds[0].fill(level)
        assert not bus.locked
        leds[0].show()
        assert round(chips[0].outputs[-1] / part.full * 256) == level
    assert chips[1].history == []


@each(ALL)
@pytest.mark.filterwarnings("ignore:I2C frequency")
def test_real_blinka_and_pureio(part, device_node):
    from adafruit_extended_bus import ExtendedI2C

    chip = device_node.bus.attach(part.name)
    device_node.empty_writes = False
    i2c = ExtendedI2C(1)
    leds = part.driver(i2c)
    device_node.bus.traffic.clear()
    leds.fill(255)
    assert chip.outputs == pytest.approx([part.full * 255 / 256] * part.outputs)
    assert sum(t.size for t in device_node.bus.traffic) == part.floor[8][1]
    if part.wide:
        chip.open_leds.add(11)
        assert part.driver(i2c, reset=False).find_open() == (11,)
    chip.connected = False
    with pytest.raises(OSError):
        leds.fill(1)
    with pytest.raises(ValueError, match=hex(part.address)):
        part.driver(i2c)


@each([BY_NAME["SN3218"], BY_NAME["IS31FL3218"]])
def test_the_driver_that_ships_with_real_boards_gives_the_same_light(part):
    ours, bus, dice = Rig(part), SimulatedI2C(), random.Random(3218)
    chip = bus.attach(part.name)
    theirs = sn3218.SN3218(i2c_dev=SMBus(bus))
    theirs.reset()
    theirs.enable()
    for _ in range(20):
        frame, mask = [dice.randrange(256) for _ in range(18)], dice.getrandbits(18)
        theirs.enable_leds(mask)
        for output, channel in enumerate(ours.leds.channels):
            channel.current_scale = mask >> output & 1
        for send, gamma in ((theirs.output_raw, None), (theirs.output, theirs.default_gamma_table)):
            send(frame)
            ours.leds.gamma = gamma
            ours.leds[:] = frame
            assert chip.outputs == ours.chip.outputs and any(chip.outputs)
    theirs.disable()
    assert not any(chip.outputs)


@pytest.mark.parametrize("kind", ANIMATIONS, ids=lambda kind: kind.__name__)
@some(EVERY_CHIP)
@pytest.mark.parametrize("machine", [False, True])
def test_every_animation_plays_on_a_basic_driver(kind, part, machine, monkeypatch):
    rig = Rig(part, start=False)
    pixels = part.basic(MachineI2C(rig.bus) if machine else rig.bus, pixel_order="RGB")
    if kind.__name__ == "Pacman" and len(pixels) < 16:  # It needs more on any strip.
        with pytest.raises(IndexError):
            list(animate(kind, pixels, False, monkeypatch))
        return
    plain = ListStrip([(0, 0, 0)] * len(pixels))
    expected = [rig.padded(plain.shown) for _ in animate(kind, plain, False, monkeypatch)]
    seen = [rig.pwm() for _ in animate(kind, pixels, False, monkeypatch)]
    assert seen == expected and any(map(any, seen))
