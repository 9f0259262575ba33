"""A Helmholtz function that follows a set over its range, in the terms that CoolProp has.

    a/(R T) = ln(delta) + a1 + a2 tau + c0 ln(tau) + sum of n tau^t delta^d        tau = T_r/T,  delta = rho/rho_r

The pressure, its two slopes and cv are all linear in the n, so the fit is one least-squares problem.
"""

from dataclasses import dataclass, replace

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.model import States

GAS_CONSTANT = 8.314462618  # J/(mol K)
# The terms with d = 0 belong to the ideal gas, for which t = 0 and 1 would only move the zeros of s and h.
EXPONENTS = np.array([(t, d) for t in range(-5, 9) for d in range(-10, 18, 2) if d or t not in (0, 1)]).T
# The relative misses that count alike: in density, in the two slopes of the pressure, and in cv.
_TOLERATED = (1e-6, 1e-4, 1e-4, 1e-4)
# CoolProp solves for the density to 1e-12, and fails if rounding moves it more. So no term of the pressure may exceed
# rho dp/drho by more than this factor. The fit takes the least damping that keeps the terms so small.
_LARGEST_TERM = 500.0
_DAMPINGS = np.geomspace(1e-12, 1e-6, 25)


@dataclass(frozen=True, eq=False)
class Helmholtz:
    """In SI units. `R` is the gas constant per kilogram."""

    R: float
    T_r: float
    rho_r: float
    n: Array
    c0: float = 0.0
    a1: float = 0.0
    a2: float = 0.0

    def terms(self, T: Array, rho: Array) -> Array:
        """Return tau^t delta^d, with a row for each state and a column for each term.

        `T` is in K, and `rho` in kg/m³.
        """
        t, d = EXPONENTS
        return np.asarray((self.T_r / T[:, None]) ** t * (rho[:, None] / self.rho_r) ** d)

    def halley_step(self, states: States, rho: Array) -> Array:
        """Return the next estimate of the density after `rho`, in kg/m³, by the method that CoolProp uses."""
        d = EXPONENTS[1]
        terms = self.terms(states.T, rho) * self.n
        miss = rho * (1 + terms @ d) - 1e6 * states.p / (self.R * states.T)
        slope = 1 + terms @ (d * (d + 1))
        curvature = terms @ (d**2 * (d + 1)) / rho
        return np.asarray(rho - 2 * miss * slope / (2 * slope**2 - miss * curvature))

    def density(self, states: States, rho: Array) -> Array:
        """Return the density in kg/m³ at states with T in K and p in MPa. The search starts from `rho`."""
        for _ in range(4):
            rho = self.halley_step(states, rho)
        return rho

    def properties(self, states: States, rho: Array) -> Columns:
        """Return density, sound speed, cp, enthalpy and entropy in SI units, at states with T in K and p in MPa.

        The search for the density starts from `rho` in kg/m³.
        """
        t, d = EXPONENTS
        T = states.T
        RT = self.R * states.T
        rho = self.density(states, rho)
        terms = self.terms(T, rho) * self.n
        by_rho = RT * (1 + terms @ (d * (d + 1)))
        by_T = rho * self.R * (1 + terms @ (d * (1 - t)))
        cv = self.R * (self.c0 - terms @ (t * (t - 1)))
        cp = cv + T * by_T**2 / (rho**2 * by_rho)
        tau = self.T_r / T
        energy = self.a2 * tau + self.c0 + terms @ t
        a = np.log(rho / self.rho_r) + self.a1 + self.a2 * tau + self.c0 * np.log(tau) + terms.sum(axis=1)
        return {
            col.DENSITY: rho,
            col.SOUND: np.sqrt(cp / cv * by_rho),
            col.CP: cp,
            col.ENTHALPY: RT * energy + 1e6 * states.p / rho,
            col.ENTROPY: self.R * (energy - a),
        }


def fit_helmholtz(states: States, values: Columns, molar_mass: float, T_r: float) -> Helmholtz:
    """Fit a Helmholtz function to a set by linear least squares. `T_r` is the reducing temperature in K.

    `values` are the set's columns at the states, and the molar mass is in g/mol.
    """
    T = states.T
    rho = values[col.DENSITY]
    kappa = values[col.KAPPA_T] / 1e6
    alpha = values[col.ALPHA]
    t, d = EXPONENTS
    R = 1000 * GAS_CONSTANT / molar_mass
    empty = Helmholtz(R, T_r, round(float(rho.mean())), np.zeros(len(t)))
    terms = empty.terms(T, rho)
    stiffness = 1 / (kappa * rho * R * T)
    # Each equation is the factors of the terms, their sum, and the size that its error is relative to.
    equations = [
        (d, 1e6 * states.p / (rho * R * T) - 1, stiffness),
        (d * (d + 1), stiffness - 1, stiffness),
        (d * (1 - t), alpha * T * stiffness - 1, np.abs(alpha).max() * T * stiffness),
        (-t * (t - 1), values[col.CV] / R, values[col.CV] / R),
    ]
    rows = []
    for number, ((factors, total, size), tolerated) in enumerate(zip(equations, _TOLERATED, strict=True)):
        of_c0 = np.full(len(T), number == len(equations) - 1)
        rows.append(np.column_stack([terms * factors, of_c0, total]) / (size * tolerated)[:, None])
    system = np.vstack(rows)
    norms = np.linalg.norm(system[:, :-1], axis=0)
    left, singular, right = np.linalg.svd(system[:, :-1] / norms, full_matrices=False)
    for damping in _DAMPINGS:
        *n, c0 = (system[:, -1] @ left * singular / (singular**2 + damping**2)) @ right / norms
        if np.abs(terms * d * n / stiffness[:, None]).max() <= _LARGEST_TERM:
            break
    fitted = replace(empty, n=np.array(n), c0=float(c0))

    refitted = fitted.properties(states, rho)
    a1 = np.mean(refitted[col.ENTROPY] - values[col.ENTROPY]) / R
    a2 = np.mean(values[col.ENTHALPY] - refitted[col.ENTHALPY]) / (R * fitted.T_r)
    return replace(fitted, a1=float(a1), a2=float(a2))
