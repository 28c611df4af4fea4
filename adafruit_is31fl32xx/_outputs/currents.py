# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Output currents: the steps that a chip has, and what a frame comes to in mA."""

from micropython import const

from .._numbers import SLACK, as_float

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .outputs import Outputs


class Currents:
    """One chip's currents. A scale is a fraction of I_MAX, and a code is a scale's bits."""

    # A family gives these.
    lowest: float  # The least scale above 0.
    _WEIGHT_OF_I_MAX: int  # A whole number that makes every scale's weight a whole number.

    if TYPE_CHECKING:

        def frame(self) -> float:
            """Return the mA that the frame in the image draws while the chip is lit."""

        def dim(self, factor: int) -> float:
            """Scale the duties in the image down by ``factor`` / 2**20, and return `frame`."""

        def estimate(self) -> float:
            """Return the mA that the chip draws now."""

        def require_dimmable(self) -> None:
            """Raise if lower duties would not lower the current."""

        def _code_below(self, scale: float) -> int:
            """Return the code of the greatest step that is not above ``scale``."""

        def _scale_of(self, code: int) -> float:
            """Return the scale that a code stands for."""

        def _field(self, output: int) -> "tuple[int, int, int]":
            """Return the register, shift and mask of an output's code."""

    def __init__(self, outputs: "Outputs", i_max: "float | None") -> None:
        self._outputs = outputs
        self._i_max = i_max
        first, last = outputs.scaling[0][0], outputs.scaling[-1][1]
        self._scaling = memoryview(outputs.image.values)[first : last + 1]
        self._weighed = bytearray()  # What those registers held when the weights were worked out.
        self._weights = b""

    def i_max(self) -> float:
        """Return I_MAX in mA."""
        if self._i_max is None:
            name = self._outputs.name
            raise ValueError(f"Currents in mA need the resistor: pass r_iset, in ohms, to {name}()")
        return self._i_max

    def code(self, name: str, value: float) -> int:
        """Return the code of the greatest step that is not above ``value``, or raise."""
        scale = as_float(value)
        if not 0 <= scale <= SLACK:
            raise ValueError(f"{name} must be a number from 0 to 1, not {value!r}")
        code = self._code_below(scale * SLACK)
        if scale and not code:
            lowest = f"this chip's lowest step, {self.lowest:.4g}"
            raise ValueError(f"{name} of {scale:.4g} is below {lowest}. Use 0 for off")
        return code

    def scale(self, output: int) -> float:
        """Return an output's scale, even if it has not been shown yet."""
        register, shift, mask = self._field(output)
        return self._scale_of(self._wanted(register) >> shift & mask)

    def set_code(self, output: int, code: int) -> None:
        """Change an output's current with the next frame."""
        register, shift, mask = self._field(output)
        value = self._wanted(register) & ~(mask << shift) | code << shift
        self._outputs.set_scaling(register, value)

    def weights(self) -> bytes:
        """Return each output's scale in the image as a whole number. They are kept for reuse."""
        if self._weighed != self._scaling:
            weighed = bytearray(self._scaling)  # A copy, since a handler may change them.
            first, weights = self._outputs.scaling[0][0], bytearray()
            for output in range(len(self._outputs.duties)):
                register, shift, mask = self._field(output)
                scale = self._scale_of(weighed[register - first] >> shift & mask)
                weights.append(round(scale * self._WEIGHT_OF_I_MAX))
            self._weighed, self._weights = weighed, bytes(weights)
        return self._weights

    def _is_awake(self) -> bool:
        return bool(self._outputs.image.values[0x00] & 1)  # SSD.

    def _wanted(self, register: int) -> int:
        return self._outputs.pending.get(register, self._outputs.image.values[register])
