# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The tests' own transcription of the datasheets. It shares nothing with drivers or models."""


def _runs(*pairs):
    return [register for first, last in pairs for register in range(first, last + 1)]


class Part:
    """``pwm`` lists every PWM register, and ``steps`` maps an LED Control code to its current."""

    def __init__(self, name, address, pwm, update, scaling, reset, **facts):
        self.name = name
        self.address = address
        self.pwm = _runs(*pwm)
        self.update = update
        self.scaling = _runs(*scaling)
        self.reset = reset
        self.wide = update == 0x49
        self.outputs = len(self.pwm) // 2 if self.wide else len(self.pwm)
        self.resolutions = (8, 10, 12, 16) if self.wide else (8,)
        self.full = (255 / 256) ** 2 if self.wide else 1  # GCC and SL at FFh.
        self.g_en = self.ofs = self.steps = None
        self.hertz = TABLE_4[8]
        self.answers_with_sdb_low = False
        # Every public driver of the 3208's kind sends the update on its own, so ours do too.
        self.lone_update = update == 0x13
        self.transfers = 2 if self.lone_update else 1  # How often a frame takes the bus.
        for key, value in facts.items():
            setattr(self, key, value)

    def __str__(self):
        return self.name

    @property
    def driver(self):
        return self._class("adafruit_is31fl32xx.")

    @property
    def basic(self):
        return self._class("adafruit_is31fl32xx.basic.")

    def _class(self, package):
        return getattr(__import__(package + self.name.lower(), None, None, (self.name,)), self.name)


TABLE_4 = {  # By resolution, then by OSC.
    8: (62000, 32000, 4000, 2000, 1000, 500, 244, 122),
    10: (16000, 8000, 1000, 500, 244, 122),
    12: (4000, 2000, 244, 122),
    16: (244, 122),
}

# fmt: off
_QUARTERS = {0x01: 1, 0x03: 1 / 2, 0x05: 1 / 3, 0x07: 1 / 4}
_TWELFTHS = {0x10: 1, 0x11: 11 / 12, 0x12: 9 / 12, 0x13: 7 / 12}
_24THS = {code: n / 24 for code, n in zip(
    (0x30, 0x31, 0x35, 0x32, 0x36, 0x33, 0x3A, 0x3E, 0x3F, 0x10, 0x11, 0x12, 0x13),
    (24, 23, 22, 21, 20, 19, 18, 16, 14, 12, 11, 9, 7),
)}
_MAP_36 = (0x3C, [(0x01, 0x24)], 0x25, [(0x26, 0x49)], 0x4F)
_MAP_28 = (0x3C, [(0x05, 0x20)], 0x25, [(0x2A, 0x45)], 0x4F)
_MAP_18 = (0x6C, [(0x01, 0x12)], 0x13, [(0x14, 0x25)], 0x2F)
_MAP_3218 = (0x54, [(0x01, 0x12)], 0x16, [(0x13, 0x15)], 0x17)

# These have both drivers.
# at_2k is I_MAX in mA at 2 kOhm. floor is (transactions, bytes) of a full frame, by resolution.
ALL = [
    Part("IS31FL3236A", *_MAP_36, g_en=0x4A, ofs=0x4B, hertz=(3000, 22000), steps=_QUARTERS,
         at_2k=38.025, floor={8: (1, 39)}, answers_with_sdb_low=True),
    Part("IS31FL3208", *_MAP_18, g_en=0x26, ofs=0x27, hertz=(23000, 3450), steps=_TWELFTHS,
         at_2k=38.025, floor={8: (2, 23)}),
    Part("IS32FL3209", *_MAP_18, g_en=0x26, ofs=0x27, hertz=(29000, 4000), steps=_24THS,
         at_2k=95.225, floor={8: (2, 23)}),
    Part("IS31FL3205", 0x34, [(0x07, 0x1E)], 0x49, [(0x4D, 0x58)], 0x7F,
         at_2k=38.25, floor={8: (2, 28), 16: (2, 29)}, answers_with_sdb_low=True,
         phase_groups=3, dc_groups=(9, 3)),
    Part("IS31FL3239", 0x34,
         [(0x05, 0x0C), (0x11, 0x18), (0x1D, 0x2C), (0x31, 0x38), (0x3D, 0x44)], 0x49,
         [(0x4C, 0x4F), (0x52, 0x55), (0x58, 0x5F), (0x62, 0x65), (0x68, 0x6B)], 0x7F,
         at_2k=38.246, floor={8: (6, 56), 16: (6, 61)}, answers_with_sdb_low=True,
         phase_groups=6, dc_groups=(8, 8, 8)),
    Part("IS31FL3218", *_MAP_3218, hertz=(), steps={1: 1}, at_2k=38.025, floor={8: (2, 23)}),
    Part("SN3218", *_MAP_3218, hertz=(), steps={1: 1}, at_2k=38.025, floor={8: (2, 23)}),
    Part("IS31FL3235", *_MAP_28, g_en=0x4A, hertz=(3000,), steps=_QUARTERS,
         at_2k=38.025, floor={8: (2, 33)}),
    Part("IS31FL3235A", *_MAP_28, g_en=0x4A, ofs=0x4B, hertz=(3000, 22000), steps=_QUARTERS,
         at_2k=38.025, floor={8: (2, 33)}),
    Part("IS31FL3236", *_MAP_36, g_en=0x4A, hertz=(3000,), steps=_QUARTERS,
         at_2k=38.025, floor={8: (1, 39)}),
    Part("IS31FL3208A", *_MAP_18, g_en=0x26, ofs=0x27, hertz=(23000, 3450), steps=_TWELFTHS,
         at_2k=38.025, floor={8: (2, 23)}),
    Part("IS31FL3209", *_MAP_18, g_en=0x26, ofs=0x27, hertz=(23000, 3450), steps=_24THS,
         at_2k=76, floor={8: (2, 23)}),
    Part("IS31FL3237", 0x34, [(0x01, 0x48)], 0x49, [(0x4A, 0x6D)], 0x7F,
         at_2k=38.246, floor={8: (1, 75), 16: (1, 75)}, answers_with_sdb_low=True,
         phase_groups=6, dc_groups=(12, 12, 12)),
    Part("IS31FL3206", 0x6C, [(0x04, 0x0F)], 0x13, [(0x17, 0x22)], 0x2F, g_en=0x26, ofs=0x27,
         hertz=(24000, 3600), steps=_TWELFTHS, at_2k=38.025, floor={8: (2, 17)}),
    Part("IS32FL3207", 0x34, [(0x01, 0x24)], 0x49, [(0x4A, 0x5B)], 0x7F,
         at_2k=38.25, floor={8: (2, 40), 16: (2, 41)}, answers_with_sdb_low=True,
         phase_groups=3, dc_groups=(12, 6)),
]

# These have no full driver.
_MAP_3216 = (0x74, [(0x10, 0x1F)], 0xB0, [(0x03, 0x03)], None)
_OF_I_LED = {0x00: 1, 0x10: 0.75, 0x20: 0.5, 0x30: 0.25}
BASIC_ONLY = [
    Part("IS31FL3216A", *_MAP_3216, hertz=(26000,), steps=_OF_I_LED, at_2k=840, floor={8: (2, 21)}),
    Part("IS31FL3216", *_MAP_3216, hertz=(), steps=_OF_I_LED, at_2k=840, floor={8: (2, 21)}),
    Part("IS31FL3238", 0x34, [(0x01, 0x48)], 0x49, [(0x4A, 0x6D)], 0x7F,
         outputs=18, floor={8: (1, 75)}),
    Part("IS31FL3246", 0x30, [(0x01, 0x48)], 0x6D, [(0x6E, 0x70)], 0x7F,
         outputs=36, full=255 / 256, hertz=(32000, 64000, 128000), floor={8: (2, 77)}),
]
EVERY_CHIP = ALL + BASIC_ONLY

GAMMA_32 = [
    0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69, 78, 86, 96, 106, 116, 126, 138, 149,
    161, 173, 186, 199, 212, 226, 240, 255,
]
GAMMA_64 = [
    0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 29, 32, 35, 38, 41, 44, 47, 50,
    53, 57, 61, 65, 69, 73, 77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146,
    152, 158, 164, 170, 176, 182, 188, 195, 202, 209, 216, 223, 230, 237, 244, 251, 255,
]
# fmt: on

BY_NAME = {part.name: part for part in EVERY_CHIP}
NARROW = [part for part in ALL if not part.wide]
WIDE = [part for part in ALL if part.wide]
