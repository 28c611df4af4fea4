# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""NumPy's numbers and arrays work wherever Python's do."""

import numpy as np
import pytest
from datasheets import ALL
from rig import Rig, each

from adafruit_is31fl32xx.chain import Chain
from adafruit_is31fl32xx.fade import Fader
from adafruit_is31fl32xx.pixelbuf import IS31FL32xxPixelBuf


def _program(part, whole, real, many):
    """Use a number in every place that takes one. Yield the bus's traffic after each step."""
    rig = Rig(part, start=False)
    leds = rig.start(
        address=whole(part.address),
        pixel_order=(whole(1), whole(0), whole(2)),
        mapping=many([[2, 1, 0], [3, 4, 5], [8, 7, 6]]),
        brightness=whole(1),
        gamma=real(2),
        color_balance=many([1, 0.5, 1]),
        r_iset=real(3300),
    )
    channel, fader = leds.channels[whole(10)], Fader(leds)
    steps = [
        lambda: leds.fill(many([200, 100, 50])),
        lambda: leds.__setitem__(whole(1), (whole(9), real(200.5), whole(100))),
        lambda: leds.__setitem__(slice(whole(0), whole(2)), many([[90, 2, 3], [4, 50, 6]])),
        lambda: leds.__setitem__(slice(None), many(range(100, 109))),
        lambda: leds.__setitem__(slice(2), whole(120)),
        lambda: setattr(leds, "brightness", real(0.5)),
        lambda: setattr(leds, "gamma", many([1.5, 1.0, 2.0])),
        lambda: setattr(leds, "gamma", many([0, 100, 255])),
        lambda: setattr(channel, "duty_cycle", real(30000)),
        lambda: setattr(channel, "current_scale", whole(0)),
        lambda: setattr(channel, "current_scale", real(1)),
        lambda: setattr(channel, "current", whole(0)),
        lambda: leds.set_current_scale(many([1, 0, 1])),
        lambda: leds.set_current_scale(real(1)),
        lambda: setattr(leds, "current_limit", whole(5)),
        lambda: setattr(leds, "current_limit", real(7)),
        lambda: setattr(leds, "current_limit", None),
        lambda: setattr(leds, "enabled", whole(0)),
        lambda: setattr(leds, "enabled", whole(1)),
        lambda: Chain([leds], mapping=many(range(12))).fill(whole(3)),
        lambda: IS31FL32xxPixelBuf(leds, whole(2), bpp=whole(4), brightness=real(0.5)).fill(200),
        lambda: (fader.fade(whole(0), whole(99), real(0)), fader.update(whole(5))),
    ]
    if len(part.hertz) > 1:
        steps.append(lambda: setattr(leds, "frequency", real(part.hertz[1])))
    if part.wide:
        settings = {"resolution": 16, "clock_phase": 5, "dc_mode": 2, "spread_range": 15}
        steps += [
            lambda n=name, v=value: setattr(leds, n, whole(v)) for name, value in settings.items()
        ]
        steps.append(lambda: setattr(leds, "global_current", real(0.5)))
    for step in steps:
        step()
        yield rig.writes(), leds[:], leds.mapping, leds.address


@each(ALL)
@pytest.mark.parametrize(("whole", "real"), [(np.uint8, np.float32), (np.int64, np.float64)])
@pytest.mark.filterwarnings("error")
def test_the_traffic_is_that_of_python_s_numbers(part, whole, real):
    expected = list(_program(part, int, float, list))
    assert list(_program(part, whole, real, np.array)) == expected
    assert all(writes for writes, *_ in expected)


@each(ALL)
@pytest.mark.parametrize("dtype", [np.uint8, np.int16, np.uint32, np.float32])
@pytest.mark.parametrize("auto_write", [False, True])
def test_arrays_are_frames(part, dtype, auto_write):
    for order, shape in ((None, 12), ("RGB", 12), ("RGB", (4, 3)), ("RGBW", (3, 4))):
        rig = Rig(part, pixel_order=order, auto_write=auto_write)
        frame = np.arange(116, 128, dtype=dtype).reshape(shape)
        rig.leds[: 12 // rig.leds.bpp] = frame
        rig.leds[np.int8(0)] = frame.reshape(-1, rig.leds.bpp).squeeze()[0]
        rig.leds.show()
        assert rig.pwm() == rig.padded(range(116, 128))
