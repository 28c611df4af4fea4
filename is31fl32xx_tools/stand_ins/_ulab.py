# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""NumPy in place of ``ulab``, which is the part of NumPy that boards have."""

from __future__ import annotations

import importlib
import importlib.util
from collections.abc import Callable
from types import ModuleType

from ._lacks import Lacking, module


def modules(say_once: Callable[[str], None]) -> list[ModuleType]:
    """``ulab`` and its parts, if NumPy is installed. That is imported when it is first used."""
    if not importlib.util.find_spec("numpy"):
        return []

    def load(name: str) -> ModuleType:
        say_once("ulab is only a stand-in. NumPy does its work, and has more than a board has.")
        return importlib.import_module(name)

    def borrowed(name: str, **members: object) -> ModuleType:
        def member(wanted: str) -> object:
            if wanted.startswith("__") or not hasattr(load(name), wanted):
                raise Lacking(f"ulab.{name}.{wanted}")
            return getattr(load(name), wanted)

        return module(f"ulab.{name}", __getattr__=member, **members)

    fft, linalg = borrowed("numpy.fft"), borrowed("numpy.linalg")
    numpy = borrowed("numpy", float=float, bool=bool, fft=fft, linalg=linalg)
    utils = module("ulab.utils", spectrogram=lambda samples: abs(load("numpy.fft").fft(samples)))
    return [module("ulab", numpy=numpy, utils=utils), numpy, fft, linalg, utils]
