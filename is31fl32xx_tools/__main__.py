# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``python -m is31fl32xx_tools`` is the ``is31fl32xx`` command."""

import sys

from .cli import main

sys.exit(main())
