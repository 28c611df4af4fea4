# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Bus traffic in the datasheet's words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

from ..sim import Model, Transaction


def describe(transaction: Transaction, devices: Sequence[object]) -> str:
    """One line for a transaction, such as ``0x3c write 01h-02h PWM OUT1..PWM OUT2 = FF 50``."""
    address, written, read = transaction
    head = f"{address:#x} {'read' if read else 'write'}"
    if not devices:
        return f"{head} not acknowledged"
    model, data = devices[0], read or written[1:]
    if not isinstance(model, Model) or not written or not data:
        name = getattr(model, "name", "")
        return f"{head} {name} = {(read or written).hex(' ').upper() or 'nothing'}"
    parts = []
    registers = range(written[0], written[0] + len(data))
    # Neighbours that differ only in their output, or in their byte, are told as one run.
    for _, group in groupby(registers, lambda r: re.sub(r"_.|\d", "", model.register_name(r))):
        run = list(group)
        where, name = f"{run[0]:02X}h", model.register_name(run[0])
        if len(run) > 1:
            where += f"-{run[-1]:02X}h"
            if model.register_name(run[-1]) != name:
                name += ".." + model.register_name(run[-1])
        values = data[run[0] - written[0] : run[-1] + 1 - written[0]]
        parts.append(f"{where} {name} = {values.hex(' ').upper()}")
    return f"{head} {'; '.join(parts)}"
