# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Output currents: the steps that a chip has, and what they come to in mA."""

from ._channels import locate, members
from ._sequence import pwm_in

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._chip import Chip
    from ._pixels import PixelBuffer


def step_code(name: str, scale: "Any", steps: "dict[int, float] | None") -> int:
    """The code of the greatest step that is not above ``scale``. ``None`` means 256ths."""
    if not isinstance(scale, (int, float)) or not 0 <= scale <= 1:
        raise ValueError(f"{name} is a number from 0 to 1, not {scale!r}")
    if steps is None:
        code = min(int(scale * 256), 255)
    else:
        code = 0
        for candidate, step in steps.items():
            if steps.get(code, 0) < step <= scale + 1e-9:
                code = candidate
    if scale and not code:
        lowest = min(steps.values()) if steps else 1 / 256
        raise ValueError(f"{name} of {scale:.4g} is below this chip's lowest step, {lowest:.4g}")
    return code


def check_resistor(r_iset: object) -> float:
    """Return ``r_iset``, unless it is so far from the datasheets' values that it is a slip."""
    if not isinstance(r_iset, (int, float)) or not 1000 <= r_iset < 1e8:
        raise ValueError(f"r_iset is in ohms and at least 2000, such as 3300, not {r_iset!r}")
    return r_iset


def max_current(chip: "Chip") -> float:
    """I_MAX in mA."""
    if chip._r_iset is None:
        raise ValueError(f"Currents in mA need r_iset, in ohms: pass it to {type(chip).__name__}()")
    return float(1000 * chip._I_MAX_VOLTS / chip._r_iset)


def _field(chip: "Chip", output: int) -> "tuple[int, int, int]":
    """The register, shift and mask of an output's current. Outputs that share have a bit each."""
    registers = sum(last + 1 - first for first, last in chip._SCALING)
    sharing = len(chip._pwm) // registers
    index, shift = divmod(output, sharing)
    for first, last in chip._SCALING:
        if first + index <= last:
            break
        index -= last + 1 - first
    return first + index, shift, 0xFF if sharing == 1 else 1


def get_scale(chip: "Chip", output: int, shown: bool = False) -> float:
    """An output's current as a fraction of I_MAX: as last set, or as last ``shown``."""
    registers = (None if shown else chip._scales) or chip.register_accessor.values
    register, shift, mask = _field(chip, output)
    code = registers[register] >> shift & mask
    steps = chip._CURRENT_STEPS
    return steps.get(code, 0) if steps else code / 256


def put_scale(chip: "Chip", output: int, code: int) -> None:
    """Store an output's current for the next ``show()``."""
    scales = chip._scales = chip._scales or bytearray(chip.register_accessor.values)
    register, shift, mask = _field(chip, output)
    scales[register] = scales[register] & ~(mask << shift) | code << shift
    chip._dirty = True


def render(chip: "Any") -> None:
    """Move the stored currents to the register image."""
    image = chip.register_accessor
    for first, last in chip._SCALING:
        image.values[first : last + 1] = chip._scales[first : last + 1]
    image.touched = True
    chip._scales = None


def scale_pixels(pixels: "PixelBuffer", scale: "Any") -> None:
    """``set_current_scale``."""
    pixels._require_open()
    if not isinstance(scale, (tuple, list)):
        scale = (scale,) * pixels._width
    elif pixels._width == 1 or len(scale) not in (3, 4):
        raise ValueError(
            f"A current scale is one number, or 3 or 4 with a pixel_order, not {scale!r}"
        )
    for store in (False, True):  # A step that one chip of a chain lacks must change no other.
        for lane, value in zip(pixels._lanes, scale):
            for output in lane:
                chip, index = locate(pixels, output)
                code = step_code("current_scale", value, chip._CURRENT_STEPS)
                if store:
                    put_scale(chip, index, code)
    pixels._stored(())


def frame_current(chip: "Any") -> float:
    """The mA that the frame in the image draws while the chip is lit."""
    values = chip.register_accessor.values
    period = chip._top + 1
    duties = [pwm_in(chip, values, output) for output in range(len(chip._pwm))]
    milliamps = max_current(chip)
    if chip._PWM_BYTES == 2:
        milliamps *= chip.global_current
        dc_mode, first = chip.dc_mode, 0
        for bit, size in enumerate(chip._DC_GROUPS):
            if dc_mode >> bit & 1:
                duties[first : first + size] = [period] * size
            first += size
    total = 0.0
    for output, duty in enumerate(duties):
        if duty:
            total += duty * get_scale(chip, output, True)
    return float(total / period * milliamps)


def estimate(pixels: "PixelBuffer") -> float:
    """``estimated_current``."""
    total = 0.0
    for chip in members(pixels):
        current, gate = frame_current(chip), chip._GLOBAL_CONTROL
        muted = gate and chip.register_accessor.values[gate] == chip._DARK_AND_LIT[0]
        if chip.enabled and not muted:
            total += current
    return total
