"""Terms that make CoolProp raise an error outside a range.

CoolProp does not enforce a fluid's `T_max` or `p_max`. But it raises where the Helmholtz function is not a number,
whatever the inputs were. A wall is a Gaussian term with the factor n = 0:

    n exp(u)        u = d ln(delta) + t ln(tau) - beta (tau - gamma)^2

It is exactly zero where u < 0. Its d, t and beta are so large that exp(u) overflows just beyond u = 0, and there the
term is NaN. One wall ends the range in T. Others, each touching an edge at one point, follow the limits in p.
"""

from typing import NamedTuple

import numpy as np

from sonotherm.errors import FitError
from sonotherm.models.arrays import Array

# With this factor in u, the overflow at u = 710 lies within 1e-9 of u = 0 in ln(delta).
_STEEPNESS = 1e12
# Curvatures in ln(delta) against tau, from below that of any isobar to that of a sharp corner.
_BENDS = np.geomspace(1e-4, 1e8, 160)


class Wall(NamedTuple):
    d: float
    t: float
    beta: float
    gamma: float

    def exponent(self, tau: Array, delta: Array) -> Array:
        """Return u, which is positive at the states that the wall refuses."""
        return self.d * np.log(delta) + self.t * np.log(tau) - self.beta * (tau - self.gamma) ** 2


def temperature_wall(least_tau: float, greatest_tau: float) -> Wall:
    """Return the wall that refuses any tau outside these limits, both of which are above 1."""
    below, above = np.sqrt(np.log([least_tau, greatest_tau]))
    slope = (below + above) / (greatest_tau - least_tau)
    return Wall(d=0.0, t=-_STEEPNESS, beta=-_STEEPNESS * slope**2, gamma=least_tau + below / slope)


def density_walls(tau: Array, served: Array, refused: Array) -> list[Wall]:
    """Return walls that all admit the reduced densities `served`, and of which some refuse each of `refused`.

    Both are given at each tau. `served` is an edge of the range, and `refused` lies just outside it.
    """
    side = float(np.sign(refused[0] - served[0]))
    near, touched, far = (served * (refused / served) ** share for share in (0.05, 0.2, 0.9))
    slopes = np.gradient(np.log(touched), tau)
    walls = []
    is_open = np.ones(len(tau), bool)
    while is_open.any():
        at = int(is_open.argmax())
        candidates = (_touching(tau[at], touched[at], slopes[at], bend, side) for bend in _BENDS)
        wall = next((wall for wall in candidates if (wall.exponent(tau, near) < 0).all()), None)
        if wall is None:
            raise FitError("No CoolProp fluid: the range has too sharp a corner. Use `--to python` or `--to c`.")
        walls.append(wall)
        is_open &= wall.exponent(tau, far) < 0
    return walls


def as_term(walls: list[Wall]) -> dict[str, object]:
    """Return the walls as one entry of a fluid's `alphar`."""
    zeros = [0.0] * len(walls)
    columns = {name: [float(getattr(wall, name)) for wall in walls] for name in Wall._fields}
    return {"type": "ResidualHelmholtzGaussian", "n": zeros, "eta": zeros, "epsilon": zeros, **columns}


def _touching(tau: float, delta: float, slope: float, bend: float, side: float) -> Wall:
    """Return the wall ln(delta) = a ln(tau) + b (tau - gamma)^2 that has this slope at (tau, delta).

    It refuses higher densities if `side` is 1, and lower ones if it is -1. It curves that way, by at least `bend`.
    """
    length = tau * np.log(tau)
    offset = slope * length - np.log(delta)
    b = side * (bend + abs(offset) / length**2)
    # The smaller root of the quadratic equation for tau - gamma. The second term of b makes it real.
    from_gamma = offset / b / (length + np.sqrt(length**2 - offset / b))
    a = tau * (slope - 2 * b * from_gamma)
    d = side * _STEEPNESS
    return Wall(d=d, t=-d * a, beta=d * b, gamma=tau - from_gamma)
