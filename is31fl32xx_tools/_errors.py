# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""The one error that the command reports without a traceback."""


class CommandError(Exception):
    """Something that the user can put right. The message is one line, and says how."""


def quoted(text: str) -> str:
    """Quote what the user typed, shortened if it would swamp the message."""
    return repr(text if len(text) <= 40 else text[:37] + "...")
