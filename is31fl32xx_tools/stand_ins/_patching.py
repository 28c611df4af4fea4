# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Changing Python's own modules for the length of a run."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from types import ModuleType
from unittest.mock import patch


def set_members(patches: ExitStack, module: ModuleType, members: Mapping[str, object]) -> None:
    """Add or replace members of a module, until ``patches`` is closed."""
    for name, member in members.items():
        patches.enter_context(patch.object(module, name, member, create=True))
