# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""One entry a part, transcribed from its datasheet. A sibling lists how it differs."""

from ._model8 import Model8
from ._model16 import Model16, Model3238
from ._model3216 import Model3216
from ._model3246 import Model3246

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Part = dict[str, Any]


def _like(part: "Part", **differences: object) -> "Part":
    return dict(part, **differences)


def _currents(listed: "dict[int, float]") -> "dict[int, float]":
    """LED Control codes, with 00xxxx for off."""
    currents = dict.fromkeys(range(0x10), 0.0)
    currents.update(listed)
    return currents


_IS31FL3236A: "Part" = {
    "model": Model8,
    "readable": False,
    "addresses": (0x3C, 0x3D, 0x3E, 0x3F),
    "outputs": 36,
    "pwm": 0x01,
    "update": 0x25,
    "led_control": 0x26,
    "global_control": 0x4A,
    "output_frequency": 0x4B,
    "reset": 0x4F,
    "any_command_value": False,
    "currents": {code: (code & 1) / ((code >> 1) + 1) for code in range(8)},  # SL, OUT.
    "led_control_bits": 0x07,
    "hertz": (3000, 22000),
    "x_volts": 58.5 * 1.3,
    "thermal_shutdown": (160, 20),
    "answers_with_sdb_low": True,
}

_IS31FL3235A = _like(
    _IS31FL3236A, outputs=28, pwm=0x05, led_control=0x2A, answers_with_sdb_low=False
)

_IS31FL3208 = _like(
    _IS31FL3236A,
    addresses=(0x6C, 0x6D, 0x6E, 0x6F),
    outputs=18,
    update=0x13,
    led_control=0x14,
    global_control=0x26,
    output_frequency=0x27,
    reset=0x2F,
    currents=_currents({0b010000: 1, 0b010001: 11 / 12, 0b010010: 9 / 12, 0b010011: 7 / 12}),
    led_control_bits=0x3F,
    hertz=(23000, 3450),
    answers_with_sdb_low=False,
)

_IS32FL3209 = _like(
    _IS31FL3208,
    currents=_currents(
        {
            0b110000: 24 / 24,
            0b110001: 23 / 24,
            0b110101: 22 / 24,
            0b110010: 21 / 24,
            0b110110: 20 / 24,
            0b110011: 19 / 24,
            0b111010: 18 / 24,
            0b111011: 16 / 24,  # One row of Table 5 gives both of these codes.
            0x3E: 16 / 24,
            0b111111: 14 / 24,
            0b010000: 12 / 24,
            0b010001: 11 / 24,
            0b010010: 9 / 24,
            0b010011: 7 / 24,
        }
    ),
    hertz=(29000, 4000),
    x_volts=146.5 * 1.3,
)

_SN3218 = _like(
    _IS31FL3208,
    addresses=(0x54,),
    led_control=0x13,
    update=0x16,
    reset=0x17,
    global_control=None,
    output_frequency=None,
    any_command_value=True,
    seen_to_latch_asleep=True,  # A real SN3218 does. The datasheet does not say.
    currents=None,  # Six enable bits a register.
    hertz=(None,),
    thermal_shutdown=None,
)

# fmt: off
_IS31FL3205: "Part" = {
    "model": Model16,
    "readable": True,
    "addresses": (0x34, 0x35, 0x36, 0x37),
    "outputs": 12,
    "map": (  # Tables 6 and 11: PWM_L, SL, the fault register and its bit.
        (0x07, 0x4D, 0x72, 3), (0x09, 0x4E, 0x72, 4), (0x0B, 0x4F, 0x72, 5), (0x0D, 0x50, 0x72, 6),
        (0x0F, 0x51, 0x72, 7), (0x11, 0x52, 0x73, 0), (0x13, 0x53, 0x73, 1), (0x15, 0x54, 0x73, 2),
        (0x17, 0x55, 0x73, 3), (0x19, 0x56, 0x73, 4), (0x1B, 0x57, 0x73, 5), (0x1D, 0x58, 0x73, 6),
    ),
    "faults_writable": False,
    "phase_bits": 0b1000_0111,
    "dc_bits": (0x20,) * 9 + (0x40,) * 3,  # Each output's bit in 78h.
    "x_volts": 76.5 * 1.0,
    "thermal_shutdown": (160, 13),
    "answers_with_sdb_low": True,
}

_IS31FL3239 = _like(
    _IS31FL3205,
    outputs=24,
    map=(
        (0x05, 0x4C, 0x72, 2), (0x07, 0x4D, 0x72, 3), (0x09, 0x4E, 0x72, 4), (0x0B, 0x4F, 0x72, 5),
        (0x11, 0x52, 0x73, 0), (0x13, 0x53, 0x73, 1), (0x15, 0x54, 0x73, 2), (0x17, 0x55, 0x73, 3),
        (0x1D, 0x58, 0x73, 6), (0x1F, 0x59, 0x73, 7), (0x21, 0x5A, 0x74, 0), (0x23, 0x5B, 0x74, 1),
        (0x25, 0x5C, 0x74, 2), (0x27, 0x5D, 0x74, 3), (0x29, 0x5E, 0x74, 4), (0x2B, 0x5F, 0x74, 5),
        (0x31, 0x62, 0x75, 0), (0x33, 0x63, 0x75, 1), (0x35, 0x64, 0x75, 2), (0x37, 0x65, 0x75, 3),
        (0x3D, 0x68, 0x75, 6), (0x3F, 0x69, 0x75, 7), (0x41, 0x6A, 0x76, 0), (0x43, 0x6B, 0x76, 1),
    ),
    faults_writable=True,
    phase_bits=0b1011_1111,
    dc_bits=(0x20,) * 8 + (0x40,) * 8 + (0x80,) * 8,
    x_volts=58.84 * 1.3,
    thermal_shutdown=(165, 20),
)
# fmt: on

_IS31FL3237 = _like(
    _IS31FL3239,
    outputs=36,
    map=tuple((0x01 + 2 * k, 0x4A + k, 0x72 + k // 8, k % 8) for k in range(36)),
    dc_bits=tuple(0x20 << k // 12 for k in range(36)),
)

_IS31FL3216A: "Part" = {
    "model": Model3216,
    "readable": True,
    "addresses": (0x74, 0x75, 0x76, 0x77),
    "outputs": 16,
    "hertz": 26000,
    "x_volts": 1.2 * 1400,  # Formula 3, as its own example works it. It prints 2.1 for 1.2.
    "thermal_shutdown": None,
    "answers_with_sdb_low": False,
}

#: Every part that the simulator models, by name.
PARTS: "dict[str, Part]" = {
    "IS31FL3236A": _IS31FL3236A,
    "IS31FL3208": _IS31FL3208,
    "IS32FL3209": _IS32FL3209,
    "IS31FL3205": _IS31FL3205,
    "IS31FL3239": _IS31FL3239,
    "IS31FL3218": _SN3218,
    "SN3218": _SN3218,
    "IS31FL3235A": _IS31FL3235A,
    "IS31FL3216A": _IS31FL3216A,
    # The rest are not from a datasheet: their facts come from other drivers, or are inferred.
    "IS31FL3235": _like(_IS31FL3235A, output_frequency=None),
    "IS31FL3236": _like(_IS31FL3236A, output_frequency=None, answers_with_sdb_low=False),
    "IS31FL3208A": _IS31FL3208,
    "IS31FL3206": _like(_IS31FL3208, outputs=12, pwm=0x04, led_control=0x17, hertz=(24000, 3600)),
    "IS31FL3209": _like(_IS32FL3209, hertz=(23000, 3450), x_volts=76 * 2),
    "IS31FL3237": _IS31FL3237,
    "IS32FL3207": _like(
        _IS31FL3237,
        outputs=18,
        map=_IS31FL3237["map"][:18],
        phase_bits=0b1000_0111,
        dc_bits=_IS31FL3237["dc_bits"][:18],
        x_volts=76.5,
    ),
    "IS31FL3238": _like(
        _IS31FL3237, model=Model3238, outputs=18, x_volts=None, answers_with_sdb_low=False
    ),
    "IS31FL3216": _like(_IS31FL3216A, hertz=None),
    "IS31FL3246": {
        "model": Model3246,
        "readable": True,
        "addresses": (0x30, 0x31, 0x32, 0x33),
        "outputs": 36,
        "x_volts": None,
        "thermal_shutdown": None,
        "answers_with_sdb_low": False,
    },
}
