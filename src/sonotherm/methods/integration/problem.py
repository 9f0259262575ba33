"""What an integrator is given."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.model import States, scaling


@dataclass(frozen=True)
class AcousticInputs:
    """The three inputs as functions of flat states. Any of them may add a leading axis of cases.

    `zero` is the state at which h and s vanish.
    """

    T_K: tuple[float, float]
    p_MPa: tuple[float, float]
    speed: Callable[[States], Array]
    density: Callable[[States], Array]
    cp: Callable[[States], Array]
    zero: tuple[float, float]

    @property
    def scales(self) -> dict[str, float]:
        """The constants that map the ranges of T and of p onto -1..1."""
        return scaling("T", *self.T_K) | scaling("p", *self.p_MPa)

    def isobar(self, T: Array) -> States:
        """The states on the reference isobar at the temperatures T, in K."""
        return States(T, np.full(len(T), self.p_MPa[0]))

    def slowness(self, T: Array, p: Array) -> Array:
        """1/W^2, indexed by pressure, case and temperature."""
        speed = self.speed(States(np.tile(T, len(p)), np.repeat(p, len(T))))
        return np.ascontiguousarray(np.moveaxis((1 / (speed * speed)).reshape(-1, len(p), len(T)), 1, 0))


@dataclass(frozen=True)
class Integrated:
    """Specific volume and cp in SI units, indexed by pressure, case and temperature."""

    T: Array
    p: Array
    volume: Array
    cp: Array
