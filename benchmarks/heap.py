# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The heap that importing and constructing one RGB driver keeps: ``micropython heap.py CHIP``."""

import gc
import json
import sys

from null_bus import NullBus

name, bus = sys.argv[1], NullBus()
gc.collect()
before = gc.mem_alloc()
module = __import__("adafruit_is31fl32xx." + name.lower(), None, None, (name,))
pixels = getattr(module, name)(bus, pixel_order="RGB")
gc.collect()
kept = gc.mem_alloc() - before
loaded = [name.split(".")[1] for name in sys.modules if name.startswith("adafruit_is31fl32xx.")]
print(json.dumps((kept, loaded)))
