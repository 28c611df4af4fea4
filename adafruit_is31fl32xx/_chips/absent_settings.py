# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Settings that a chain or a PixelBuf lacks. Assigning one must not pass in silence."""

CHIP_SETTINGS = (
    "enabled blanked frequency resolution separate_update global_current phase_delay clock_phase "
    "dc_mode spread_spectrum spread_range spread_cycle thermal_threshold thermal_rolloff"
)


class Elsewhere:
    """One such setting of ``kind``. A subclass may still use the name for an attribute of its own.

    :param message: The error, with ``{0}`` for the name.
    """

    def __init__(self, kind: type, name: str, message: str) -> None:
        self._kind = kind
        self._name = name
        self._message = message
        setattr(kind, name, self)

    def __get__(self, pixels: object, kind: object = None) -> object:
        if pixels is None:
            return self
        if not hasattr(pixels, "_own_" + self._name):
            raise AttributeError(self._message.format(self._name))
        return getattr(pixels, "_own_" + self._name)

    def __set__(self, pixels: object, value: object) -> None:
        if type(pixels) is self._kind:
            raise AttributeError(self._message.format(self._name))
        setattr(pixels, "_own_" + self._name, value)
