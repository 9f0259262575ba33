"""How smooth a solution is. docs/solutions.md gives it in words.

The sizes are those of an apparent molar volume in water, in cm3/mol. For a kilogram of any solvent, 1 cm3/mol stands
for 0.1 % at 1 mol/kg. The data choose the rates by which they are multiplied.
"""

from collections.abc import Mapping

import numpy as np

from sonotherm.fitting.smoothness import Family, Rate, Smoothness
from sonotherm.methods.gibbs.prior import cp_family, usual_cp
from sonotherm.methods.mixture.prior import pure_family, pure_rates
from sonotherm.methods.solution.terms import SolutionTerms
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.model import States
from sonotherm.substance.electrolyte import Electrolyte

# A solute changes the sound speed and cp some five times as much as it does the volume.
_BEYOND_VOLUME = 5.0
# The mean and the spread of a solute's apparent specific volume, relative to the solvent's.
_USUAL_LIMIT, _SPREAD_OF_LIMIT = 0.7, 2.0
# For a molar mass of 100 g/mol: what the limit changes over `_SPAN_K`, and the slope for 1 mol/kg.
_CHANGE_OF_LIMIT, _USUAL_SLOPE, _USUAL_MASS = 10.0, 3.0, 100.0
# Both grow with the molar mass. A small solute has at least this share of them.
_LEAST_BULK = 0.5
# An apparent property changes over some 60 K, and over a factor of some e in p + B.
_SPAN_K, _SPAN_OF_LOG = 60.0, 1.0
# The terms in molality fall at these rates in a dilute solution, and at the solute's mass fraction if that is more.
_LEAST_RATE, _LEAST_RATE_IN_SOLVENT = 0.2, 0.3
_LARGEST_EXPECTED_RATE, _HIGHEST_RATE = 0.6, 0.8
# The limiting slope of a 1:1 salt: about that in water, and that in methanol for any other solvent.
_SLOPE_IN_WATER, _SLOPE_ELSEWHERE = 2.0, 15.0
# As shares of the limiting slope: the spread of a known one, and the mean and the spread of the bend.
_SPREAD_OF_ROOT, _USUAL_BEND, _SPREAD_OF_BEND = 0.05, 0.5, 0.4
# What may change at a break, in cm3/mol.
_STEP_AT_BREAK = 30.0


def solution_prior(
    terms: SolutionTerms, electrolytes: Mapping[int, Electrolyte], in_water: tuple[States, Array] | None, level: float
) -> Smoothness:
    """The expected size of each coefficient of a solution's function.

    `in_water` has Debye and Hückel's slope at some states, if the solvent is water. `level` is the first coefficient.
    """
    basis, constants = terms.basis, terms.constants
    in_T, in_p = constants["T_scale"] / _SPAN_K, constants.get("q_scale", 1.0) / _SPAN_OF_LOG
    rates = pure_rates(constants) | {
        "solute_in_T": Rate(min(in_T, _LARGEST_EXPECTED_RATE), 0.5, _HIGHEST_RATE),
        "solute_in_p": Rate(min(in_p, _LARGEST_EXPECTED_RATE), 0.7, _HIGHEST_RATE),
    }
    families = []
    for k, (kind, _, _) in enumerate(basis.kinds):
        i, j, _ = terms.volume[:, terms.volume[2] == k]
        if kind == "pure":
            families.append(_other_liquid(pure_family(terms, i, j), i + j) if k else pure_family(terms, i, j))
            continue
        solute = basis.rows[k][0][-1]
        ions = electrolytes[solute]
        is_volume = terms.column == col.DENSITY
        family, own_rates = _of_solute(terms, k, i, j, is_volume, bool(in_water), ions)
        if kind in ("root", "bend") and is_volume and in_water:
            slope = _as_series(terms, k, *in_water) * ions.strength / (1000 * molar_masses(constants)[solute] * level)
            family = family._replace(means=slope * (_USUAL_BEND if kind == "bend" else 1))
        families.append(family)
        rates |= own_rates
    for k in np.unique(terms.cp[1]):
        i = terms.cp[0, terms.cp[1] == k]
        if basis.kinds[k].name == "pure":
            families.append(_other_liquid(cp_family(terms, i), i) if k else cp_family(terms, i))
            continue
        family, own_rates = _of_solute(terms, k, i, 0 * i, False, bool(in_water), electrolytes[basis.rows[k][0][-1]])
        families.append(family._replace(level=terms.first_cp))
        rates |= own_rates
    return Smoothness.of(rates, families, [usual_cp(terms)] if terms.cp.size else [])


def _other_liquid(family: Family, orders: Array) -> Family:
    """The prior of a pure solute is that of the solvent, about the solvent's level."""
    return family._replace(means=np.where(orders == 0, 1.0, family.means))


def _of_solute(
    terms: SolutionTerms, k: int, i: Array, j: Array, is_volume: bool, is_in_water: bool, ions: Electrolyte
) -> tuple[Family, dict[str, Rate]]:
    """The prior of factor k with the orders i in T and j in p, and the rates that it adds."""
    constants = terms.constants
    (members, _), kind = terms.basis.rows[k], terms.basis.kinds[k]
    masses = molar_masses(constants)
    # The second member is the solute itself, or the one that it is dissolved after.
    other, solute = members[1], members[-1]
    bulk = max(masses[solute] / _USUAL_MASS, _LEAST_BULK) * np.sqrt(1 + ions.strength)
    limiting_slope = ions.strength * (_SLOPE_IN_WATER if is_in_water else _SLOPE_ELSEWHERE)
    is_slope_known = is_volume and is_in_water and ions.is_certain
    of_transfer = _USUAL_SLOPE * bulk * _span(constants, other) * (1 + constants["ionic_strengths"][other])
    sizes = {
        "limit": _CHANGE_OF_LIMIT * bulk,
        "root": limiting_slope * (_SPREAD_OF_ROOT if is_slope_known else 1),
        "bend": limiting_slope * _SPREAD_OF_BEND,
        "slope": _USUAL_SLOPE * bulk * _span(constants, solute),
        "transfer": of_transfer,
        "slope of transfer": of_transfer * _LEAST_RATE_IN_SOLVENT,
    }
    size = sizes.get(kind.name, _STEP_AT_BREAK) / masses[solute] * (1 if is_volume else _BEYOND_VOLUME)
    is_level = (i + j == 0) & (kind.name == "limit")
    powers = {"solute_in_T": i, "solute_in_p": j}
    rates = {}
    group = f"{'root' if kind.name == 'bend' else kind.name} of {members}, {is_volume}"
    if kind.name in sizes:
        rates[group] = Rate(1.0, 0.7 if kind.name == "limit" else 1.2)
        powers[group] = ~is_level
    for along, order, least in (
        (solute, kind.in_solute, _LEAST_RATE),
        (other, kind.in_solvent, _LEAST_RATE_IN_SOLVENT),
    ):
        if order:
            expected = np.clip(_span(constants, along) * masses[along] / 1000, least, _LARGEST_EXPECTED_RATE)
            rates[f"{group}, in {along}"] = Rate(expected, 0.7, _HIGHEST_RATE)
            powers[f"{group}, in {along}"] = order + 0 * i
    means = is_level * _USUAL_LIMIT * is_volume
    return Family(0, np.where(is_level, _SPREAD_OF_LIMIT, size), powers, (i + j <= 1) & (kind.order <= 2), means), rates


def _span(constants: Values, solute: int) -> float:
    """The amount of a solute in a kilogram of solution at its highest molality, in mol."""
    highest = constants["m_scales"][solute]
    return float(highest / (1 + highest * molar_masses(constants)[solute] / 1000))


def _as_series(terms: SolutionTerms, k: int, states: States, values: Array) -> Array:
    """The coefficients of factor k with which its terms in T and p follow the values."""
    return np.asarray(np.linalg.lstsq(terms.in_state(states)[terms.volume[2] == k].T, values, rcond=1e-6)[0])
