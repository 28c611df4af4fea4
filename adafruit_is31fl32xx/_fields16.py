# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The register fields that the 16-bit parts share. Their datasheets number the tables alike."""

from adafruit_register.register_bits import RWBits
from adafruit_register.register_struct import UnaryStruct

FREQUENCIES = (  # Table 4, by PMS and then by OSC. The slower oscillators are not allowed.
    (62000, 32000, 4000, 2000, 1000, 500, 244, 122),
    (16000, 8000, 1000, 500, 244, 122),
    (4000, 2000, 244, 122),
    (244, 122),
)


class Fields:
    """The shared fields, over one chip's register image."""

    pms = RWBits(2, 0x00, 1)  # Table 3.
    osc = RWBits(3, 0x00, 4)
    gcc = UnaryStruct(0x6E, "B")  # Table 8.
    pde = RWBits(1, 0x70, 7)  # Table 9.
    ts = RWBits(2, 0x77, 0)  # Table 12.
    trof = RWBits(2, 0x77, 6)
    clt = RWBits(2, 0x78, 0)  # Table 13.
    rng = RWBits(2, 0x78, 2)
    ssp = RWBits(1, 0x78, 4)

    def __init__(self, image: object) -> None:
        self.register_accessor = image
