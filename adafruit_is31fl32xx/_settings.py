# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Reading, checking and changing the chip-wide settings.

Every ``adafruit_register`` descriptor works in one global buffer, so each is used under a lock.
Under it, a descriptor reaches only the image: no thread waits for another's bus.
"""

from . import _load, _locked
from ._sequence import setting_spans, span_of, sync

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._chip import Chip
    from ._family16 import Chip16

_FLAG = (False, True)
# Each Setting's field, and what the field's codes stand for.
_CHOICES = {
    "enabled": ("_ssd", _FLAG),
    "blanked": ("_g_en", _FLAG),
    "phase_delay": ("pde", _FLAG),
    "spread_spectrum": ("ssp", _FLAG),  # Table 13 of the 16-bit parts.
    "spread_range": ("rng", (5, 15, 24, 34)),
    "spread_cycle": ("clt", (1980, 1200, 820, 660)),
    "thermal_threshold": ("ts", (140, 120, 100, 90)),  # Table 12.
    "thermal_rolloff": ("trof", (100, 75, 55, 30)),
}


def _owner(chip: "Chip", field: str) -> object:
    """Where a field's descriptor is: a chip's own are private, and the rest are the family's."""
    return chip if field[0] == "_" else _load("_fields16").Fields(chip.register_accessor)


def get(chip: "Chip", field: str) -> int:
    """The code in a register field."""
    chip._require_open()
    return int(_locked(getattr, _owner(chip, field), field))


def change(chip: "Chip", fields: "dict[str, int]", render: bool = False) -> None:
    """Change register fields on the chip now. If that fails, the image is as it was."""
    image = chip.register_accessor
    values, scales = bytes(image.values), chip._scales
    try:
        for field, code in fields.items():
            _locked(setattr, _owner(chip, field), field, code)
        if render:
            chip._restyled()
            chip._render()
        if image.unseen:  # Nothing else is known, so nothing else is written.
            image.send(setting_spans(chip) + span_of(chip._GLOBAL_CONTROL))
            if fields.get("_ssd"):
                image.write(chip._UPDATE, 0)
        else:
            sync(chip)
    except BaseException:
        image.values[:] = values
        image.stale = image.touched = True
        chip._scales = scales
        chip._restyled()
        raise


def _code(chip: "Chip", name: str, value: object, choices: "tuple[Any, ...]") -> int:
    chip._require_open()
    if value not in choices:
        raise ValueError(f"{name} is one of {choices} on the {type(chip).__name__}, not {value!r}")
    return choices.index(value)


def _look_up(chip: "Chip", name: str, error: "type[Exception]") -> "tuple[str, tuple[Any, ...]]":
    if name == "16-bit":
        name = "global_current, phase_delay, clock_phase, dc_mode, spread_spectrum, spread_range"
        name += ", spread_cycle, thermal_threshold or thermal_rolloff"
    elif name != "blanked" or (chip._PWM_BYTES == 1 and chip._GLOBAL_CONTROL):
        return _CHOICES[name]
    raise error(f"The {type(chip).__name__} has no {name} setting")


def get_choice(chip: "Chip", name: str) -> "Any":
    """Read a ``Setting``."""
    field, choices = _look_up(chip, name, AttributeError)
    return choices[get(chip, field)]


def set_choice(chip: "Chip", name: str, value: object) -> None:
    """Assign a ``Setting``."""
    field, choices = _look_up(chip, name, ValueError)
    change(chip, {field: _code(chip, name, value, choices)})


def _clock(chip: "Any") -> "tuple[str, tuple[int, ...]]":
    """The field that selects the PWM frequency, and the frequencies by its code."""
    chip._require_open()
    if chip._PWM_BYTES == 2:
        return "osc", _load("_fields16").FREQUENCIES[get(chip, "pms")]
    return "_ofs", chip._FREQUENCIES


def frequencies(chip: "Chip") -> "tuple[int, ...]":
    """Read ``frequencies``."""
    return tuple(sorted(_clock(chip)[1]))


def get_frequency(chip: "Chip") -> "int | None":
    """Read ``frequency``."""
    field, choices = _clock(chip)
    if len(choices) > 1:
        return choices[get(chip, field)]
    return choices[0] if choices else None


def set_frequency(chip: "Chip", value: object) -> None:
    """Assign ``frequency``."""
    field, choices = _clock(chip)
    name = type(chip).__name__
    if not choices:
        raise ValueError(f"The {name} has no frequency setting")
    for code, hertz in enumerate(choices):
        if isinstance(value, (int, float)) and abs(value - hertz) <= hertz / 10:
            if len(choices) > 1:
                change(chip, {field: code})
            return
    raise ValueError(
        f"frequency is one of {frequencies(chip)} Hz on the {name} at {chip.resolution} bits"
        + f", not {value!r}"
    )


def set_resolution(chip: "Chip", bits: object) -> None:
    """Assign ``resolution``."""
    choices = (8, 10, 12, 16) if chip._PWM_BYTES == 2 else (8,)  # By PMS.
    pms = _code(chip, "resolution", bits, choices)
    if bits != chip.resolution:
        slowest = len(_load("_fields16").FREQUENCIES[pms]) - 1
        change(chip, {"pms": pms, "osc": min(get(chip, "osc"), slowest)}, True)


def set_global_current(chip: "Chip16", scale: object) -> None:
    """Assign ``global_current``. Under a limit, the frame is dimmed afresh to suit it."""
    chip._require_open()
    code = _load("_currents").step_code("global_current", scale, None)
    change(chip, {"gcc": code}, chip._meter is not None)


def set_clock_phase(chip: "Chip16", mask: object) -> None:
    """Assign ``clock_phase``."""
    change(chip, {"_ps": _mask(chip, "clock_phase", mask, chip._PHASE_GROUPS)})


def set_dc_mode(chip: "Chip16", mask: object) -> None:
    """Assign ``dc_mode``."""
    code = _mask(chip, "dc_mode", mask, len(chip._DC_GROUPS))
    if code and chip._meter:
        raise ValueError("dc_mode ignores duties, so it cannot be combined with current_limit")
    change(chip, {"_dcpwm": code})


def _mask(chip: "Chip", name: str, mask: object, bits: int) -> int:
    chip._require_open()
    if not isinstance(mask, int) or mask >> bits:
        top = (1 << bits) - 1
        raise ValueError(f"{name} is a mask of 0-{top} on the {type(chip).__name__}, not {mask!r}")
    return mask
