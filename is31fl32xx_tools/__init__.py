# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Host-side tools for ``adafruit_is31fl32xx``: the simulator, the viewer and the command."""
