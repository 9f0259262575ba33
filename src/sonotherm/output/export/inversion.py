"""The pressure at a given temperature and density, by Newton's method within a bracket.

`--to python` copies these functions, and `--to c` and `--to matlab` trace them. So they use NumPy and the functions of
`models/extrapolation/` alone, and choose between states with `np.where`. Each language adds only the loop.
T is in K, p in MPa and the density in kg/m3.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.columns import DENSITY
from sonotherm.models.extrapolation.forms import STEP_MPA, Evaluate
from sonotherm.models.extrapolation.reach import edge_state, reach
from sonotherm.models.range import Range

# Enough for bisection alone. Newton's method needs three or four.
MOST_ROUNDS = 60
LAST_STEP_MPA = 1e-8
# The continuation may meet the set with a small jump, at which the search ends with a larger step.
LARGEST_MISS_MPA = 1e-6
# An answer that rounding has put this far outside the range is moved back into it.
ROUNDING_MPA = 1e-7
# 1 + dK/dp of a usual liquid. It affects only the number of rounds.
USUAL_STIFFENING = 11.0


def gives_pressure(coefficient_set: CoefficientSet) -> bool:
    """Tell whether the set gives the density over a range of pressures."""
    low, high = coefficient_set.range.of(DENSITY).p_MPa
    return DENSITY in coefficient_set.columns and low < high


def density_and_kappa(evaluate: Evaluate, T: Array, p: Array, z: Any) -> Columns:
    """The density and kappa_T. If the set leaves out kappa_T, a difference of densities takes its place."""
    columns = evaluate(T, p, z)
    density = columns["density_kg_m3"]
    if "kappa_T_1_MPa" in columns:
        return {"density_kg_m3": density, "kappa_T_1_MPa": columns["kappa_T_1_MPa"]}
    above = evaluate(T, p + STEP_MPA, z)["density_kg_m3"]
    return {"density_kg_m3": density, "kappa_T_1_MPa": (above / density - 1) / STEP_MPA}


def first_search(limits: Range, extrapolate: bool, T: Array, density: Array, z: Any) -> Columns:
    """The search before its first round, at the middle of the isotherm.

    No pressure below `lowest` or above `highest` is tried, as an equation may be wild in a corner that is cut off.
    The answer lies between `low` and `high`, and `miss` is how far it seemed to be from the last pressure tried.
    """
    (T_edge, floor), (_, ceiling) = (edge_state(limits, T, np.full(len(T), p), z) for p in limits.p_MPa)
    in_T, in_p = reach(limits) if extrapolate else (0, 0)
    # More than a range allows for readings near its lowest pressure.
    margin = 0.05 + 0.01 * limits.p_MPa[0]
    lowest = np.maximum(floor - in_p, 0) - margin
    highest = ceiling + in_p + margin
    return {
        "p_MPa": (floor + ceiling) / 2,
        "lowest": lowest,
        "highest": highest,
        "low": lowest - 1,
        "high": highest + 1,
        "miss": np.full(len(T), np.nan),
        "goes_on": (np.abs(T - T_edge) <= in_T + 1e-6) & (density > 0),
    }


def next_search(search: Columns, density: Array, found: Columns) -> Columns:
    """The search after one more round. `found` has the density and kappa_T at its present pressure."""
    p, lowest, highest = search["p_MPa"], search["lowest"], search["highest"]
    # Newton's step along a Tait isotherm, which follows a liquid much farther than a straight line does.
    shrinkage = 1 - found["density_kg_m3"] / density
    step = (np.exp(USUAL_STIFFENING * shrinkage) - 1) / (USUAL_STIFFENING * found["kappa_T_1_MPa"])
    # Where an equation has no value, the liquid is stretched too far, so the pressure counts as too low.
    is_too_high = shrinkage < 0
    low = np.where(is_too_high, search["low"], p)
    high = np.where(is_too_high, p, search["high"])
    newton = np.clip(p + step, lowest, highest)
    middle = (np.maximum(low, lowest) + np.minimum(high, highest)) / 2
    is_safe = np.isfinite(step) & (low < newton) & (newton < high)
    following = np.where(is_safe | (np.abs(step) <= LAST_STEP_MPA), newton, middle)
    changed = {"p_MPa": following, "low": low, "high": high, "miss": np.abs(step)}
    changed = {name: np.where(search["goes_on"], value, search[name]) for name, value in changed.items()}
    return search | changed | {"goes_on": search["goes_on"] & (np.abs(following - p) > LAST_STEP_MPA)}


def found_pressure(search: Columns, if_given: Callable[[Array, Array], Array]) -> Array:
    """The answer of a search that has ended, or NaN.

    `if_given(p, wanted)` returns p where it is wanted and the set gives a density, and NaN elsewhere.
    """
    has_converged = search["miss"] <= LARGEST_MISS_MPA
    p = if_given(search["p_MPa"], has_converged)
    for shift in (ROUNDING_MPA, -ROUNDING_MPA):
        is_found = np.isfinite(p)
        p = np.where(is_found, p, if_given(search["p_MPa"] + shift, has_converged & ~is_found))
    return p
