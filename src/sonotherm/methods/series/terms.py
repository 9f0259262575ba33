"""The coefficients of a series' Gibbs function, and their prior. docs/series.md gives it in words.

    trend       sd(v_k[i, j]) is that of a liquid's v[i, j], times in_N^k
    departure   sd(dv_N[i, j]) = departure  own_N  steeper^(i + j)  in_T^i  in_p^j

Each member has a rate `own_N` of its own. It grows if the member leaves the trend, which then hardly bends.
"""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.fitting.smoothness import Family, Rate, Smoothness
from sonotherm.methods.gibbs.design import Cell, Terms
from sonotherm.methods.gibbs.prior import cp_family, liquid_rates, usual_cp
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.series_joint import lightness, shift_of_member
from sonotherm.models.model import States

HIGHEST_K = 5
# The highest orders of the trend: in T, in ln(p + B), and their sum with k. cp has those in T.
_HIGHEST_I, _HIGHEST_J, _HIGHEST_SUM, _HIGHEST_SUM_OF_CP = 6, 5, 7, 4
_ESSENTIAL_ORDER = 2
# The orders of a departure: in T and in ln(p + B) for the volume, and in T for cp.
_DEPARTURE_OF_VOLUME = (3, 2)
_DEPARTURE_OF_CP = 2
# The last fit widens the prior of the trend by this factor.
_SLACK = 2.0
_RATES = {
    "in_N": Rate(0.15, 0.7, 0.7),
    "cp_in_N": Rate(0.1, 0.7, 0.7),
    "mixed_with_N": Rate(1.0, 0.3),
    # Relative departures: about what 0.5 % of a neighbouring compound would do, and the error of a good calorimeter.
    "departure": Rate(5e-4, 1.0),
    "cp_departure": Rate(5e-3, 1.0),
    "steeper": Rate(2.0, 0.7),
}
# The trend can pass through HIGHEST_K + 1 members. Without two more to test it, it may be no rougher than expected:
# it would follow the members' own errors, and swing beyond the ends.
_MEMBERS_TO_SHOW_ROUGHNESS = HIGHEST_K + 3
_OWN_RATE = Rate(1.0, 0.7)
# A member without data has an unknown rate of its own, which widens its interval by about this factor.
_UNKNOWN_MEMBER = 1.4
# Liquids have a Tait constant C within this share of the typical one.
_SPREAD_OF_C = 0.3


@dataclass(frozen=True, eq=False)
class SeriesTerms(Terms):
    """The factors are the Chebyshev polynomials in x, a departure for each measured member, and one for any other."""

    def matrices(self, states: States, derivatives: tuple[str, ...]) -> dict[str, Array]:
        """For each derivative of g, what each coefficient (down) adds to it at each state (across).

        Each member has a B of its own.
        """
        matrices = {name: np.empty((self.count, len(states.T))) for name in derivatives}
        for N in np.unique(states.z):
            rows = states.z.ravel() == N
            constants = {**self.constants, "B": shift_of_member(self.constants, N)}
            of_member = Terms(constants, self.volume, self.cp, self.factors).matrices(states.take(rows), derivatives)
            for name, matrix in of_member.items():
                matrices[name][:, rows] = matrix
        return matrices

    def cells(self, position: int) -> list[Cell]:
        """Where the coefficient at this position of the vector is stored in a set.

        Each factor has a table of the volume and one of cp. Those of departures are named by their member, or 0.
        """
        [(stem, indices, _)] = super().cells(position)
        k = np.r_[self.volume[2], self.cp[1]][position]
        departures = [*self.constants["measured"], 0]
        return [Cell(f"{stem}_{k}" if k <= HIGHEST_K else f"d{stem}_{departures[k - HIGHEST_K - 1]}", indices)]


def series_terms(constants: Values) -> SeriesTerms:
    """The terms of the trend, and of the departures of the `measured` members and of any other."""
    measured = np.array(constants["measured"])

    def factors(states: States) -> Array:
        N = states.z.ravel()
        share = lightness(constants, N)
        is_member = measured[:, None] == N
        trend = chebyshev.chebvander(2 * share - 1, HIGHEST_K).T
        return np.vstack([trend, share * is_member, share * ~is_member.any(axis=0)])

    orders = np.ndindex(HIGHEST_K + 1, _HIGHEST_I + 1, _HIGHEST_J + 1)
    volume = [(i, j, k) for k, i, j in orders if i + j + k <= _HIGHEST_SUM]
    cp = [(i, k) for k, i in np.ndindex(HIGHEST_K + 1, _HIGHEST_I + 1) if i + k <= _HIGHEST_SUM_OF_CP]
    for k in range(HIGHEST_K + 1, HIGHEST_K + len(measured) + 2):
        volume += [(i, j, k) for i, j in np.ndindex(_DEPARTURE_OF_VOLUME)]
        cp += [(i, k) for i in range(_DEPARTURE_OF_CP)]
    return SeriesTerms({**constants, "highest_k": HIGHEST_K}, np.transpose(volume), np.transpose(cp), factors)


def series_prior(terms: SeriesTerms) -> Smoothness:
    """The expected size of each coefficient of a series' function."""
    own_factors = {f"own_{N}": HIGHEST_K + 1 + place for place, N in enumerate(terms.constants["measured"])}
    rates = liquid_rates(terms.constants) | _RATES | dict.fromkeys(own_factors, _OWN_RATE)
    if len(own_factors) < _MEMBERS_TO_SHOW_ROUGHNESS:
        rates["in_N"] = rates["in_N"]._replace(highest=rates["in_N"].expected)
    return Smoothness.of(rates, [_volume_family(terms, own_factors), _cp_family(terms, own_factors)], [usual_cp(terms)])


def _volume_family(terms: SeriesTerms, own_factors: dict[str, int]) -> Family:
    i, j, factor = terms.volume
    is_departure = factor > HIGHEST_K
    k = factor * ~is_departure
    # The level and its slopes in T and in x are left to the data. The slope in q is near that of a Tait equation.
    is_curved = ~is_departure & (i + j + k > 1)
    is_tait_slope = ~is_departure & (i + k == 0) & (j == 1)
    tait_slope = TYPICAL_C * terms.constants["q_scale"]
    has_rates = is_curved | is_departure
    powers = {
        "size": is_curved,
        "in_T": i * has_rates,
        "in_p": j * has_rates,
        "in_N": k * is_curved,
        "beyond_tait": (j > 1) & is_curved,
        "mixed": i * j * is_curved,
        "mixed_with_N": (i + j) * k,
        "departure": is_departure,
        "steeper": (i + j) * is_departure,
    }
    return Family(
        level=0,
        sizes=np.select([is_tait_slope, factor == factor.max()], [_SPREAD_OF_C * tait_slope, _UNKNOWN_MEMBER], 1.0),
        powers=powers | {name: factor == its for name, its in own_factors.items()},
        essential=is_departure | (i + j + k <= _ESSENTIAL_ORDER),
        means=-tait_slope * is_tait_slope,
        slack=np.where(is_curved, _SLACK, 1),
    )


def _cp_family(terms: SeriesTerms, own_factors: dict[str, int]) -> Family:
    i, factor = terms.cp
    is_departure = factor > HIGHEST_K
    k = factor * ~is_departure
    of_liquid = cp_family(terms, i)
    powers = {"cp_in_N": k, "cp_departure": is_departure} | {name: factor == its for name, its in own_factors.items()}
    return of_liquid._replace(
        powers={**of_liquid.powers, **powers},
        essential=is_departure | (i + k <= _ESSENTIAL_ORDER),
        means=of_liquid.means * (factor == 0),
    )
