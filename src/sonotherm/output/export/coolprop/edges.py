"""The edges of a range as densities: the walls that stand on them, and CoolProp's first guess between them."""

import numpy as np
from numpy.polynomial import Polynomial
from numpy.polynomial.polynomial import polyvander
from scipy.optimize import linprog

from sonotherm.errors import FitError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range, pressure_limits
from sonotherm.output.export.coolprop.helmholtz import Helmholtz
from sonotherm.output.export.coolprop.served_range import isotherms
from sonotherm.output.export.coolprop.walls import Wall, density_walls, temperature_wall

# The edges themselves must be served, so the walls stand outside them, by no more than this.
_MARGIN_K = 1e-6
_MARGIN_MPA = 0.005
_MARGIN_SHARE_OF_P = 0.001
# A set that starts at 0.101325 MPa also serves 0.1 MPa. It allows twice as much as this.
_BELOW_LOWEST_MPA = 0.005
# In some liquids, such as cold water, CoolProp's first step passes the solution. It must not end in a wall.
_LARGEST_OVERSHOOT_SHARE_OF_P = 0.004
_GUESS_DEGREE = 8


class Edges:
    """The floor and the ceiling of `limits`, in which `helmholtz` is the refit of `model`."""

    def __init__(self, model: Model, helmholtz: Helmholtz, limits: Range) -> None:
        self.model = model
        self.helmholtz = helmholtz
        self.limits = limits
        self.T = isotherms(limits)
        lowest, self.highest = pressure_limits(limits, self.T)
        self.lowest = lowest - _BELOW_LOWEST_MPA

    def first_guess(self) -> Polynomial:
        """Return the density in kg/m³, against T in K, from which CoolProp starts to solve for a state.

        It must lie within the walls. It is as low as it can be, since CoolProp takes a lower density for a wet vapour.
        """
        powers = polyvander(np.interp(self.T, self.limits.T_K, (-1, 1)), _GUESS_DEGREE)
        solution = linprog(
            powers.mean(axis=0),
            A_ub=np.vstack([-powers, powers]),
            b_ub=np.concatenate([-self._density(self.lowest), self._density(self.highest)]),
            bounds=(None, None),
        )
        if not solution.success:
            raise FitError("No CoolProp fluid: the range is too narrow in places. Use `--to python` or `--to c`.")
        return Polynomial(solution.x, domain=self.limits.T_K)

    def walls(self, guess: Polynomial) -> list[Wall]:
        """Return the walls that enclose the range, for a fluid with this `first_guess`."""
        cold, hot = self.limits.T_K
        T_r, rho_r = self.helmholtz.T_r, self.helmholtz.rho_r
        walls = [temperature_wall(T_r / (hot + _MARGIN_K), T_r / (cold - _MARGIN_K))]
        for served, refused in (self._floor(), self._ceiling(guess)):
            walls += density_walls(T_r / self.T, served / rho_r, refused / rho_r)
        return walls

    def _floor(self) -> tuple[Array, Array]:
        """Return the least densities that are served, and the greatest below them that must be refused."""
        return self._density(self.lowest), self._density(self.lowest - _MARGIN_MPA)

    def _ceiling(self, guess: Polynomial) -> tuple[Array, Array]:
        """Return the greatest densities that are served, and the least above them that must be refused."""
        edge = self._density(self.highest)
        first_step = self.helmholtz.halley_step(States(self.T, self.highest), guess(self.T))
        served = np.clip(first_step, edge, self._density(self.highest * (1 + _LARGEST_OVERSHOOT_SHARE_OF_P)))
        margin = self._density(self.highest + np.maximum(_MARGIN_MPA, _MARGIN_SHARE_OF_P * self.highest)) - edge
        return served, served + margin

    def _density(self, p: Array) -> Array:
        states = States(self.T, p)
        return self.helmholtz.density(states, self.model.column(col.DENSITY, states))
