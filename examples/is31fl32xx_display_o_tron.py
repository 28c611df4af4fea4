# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Use the RGB backlight and the white bar of a Display-o-Tron 3000."""

import time

import board

from adafruit_is31fl32xx.bar_graph import BarGraph
from adafruit_is31fl32xx.display_o_tron import DisplayOTron3000

COLORS = ((255, 0, 0), (255, 240, 0), (0, 255, 0), (0, 240, 255), (0, 0, 255))

with DisplayOTron3000(board.I2C()) as backlight:
    graph = BarGraph(backlight.bar, color=255)
    while True:
        for count in range(10):
            graph.value = count / 9
            backlight[:] = [COLORS[(count // 2 + zone) % 5] for zone in range(3)]
            time.sleep(0.3)
