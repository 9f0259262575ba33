"""The plan of a series, and of what its members take from it.

    series   joint     every value of every member, if enough members have densities
             isobar    the members' own `isobar` sets, as in the papers
             tait      the members' own sets under pressure, as in the papers
    member   joint     the series' `joint` at its N, unless its own data give a Gibbs function
             isobar    that `joint`, unless it has its own
             tait      that `joint`, unless it has its own or its isobar predicts a better one

A series is fitted to rows and to fitted sets, never to a predicted set.
"""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from sonotherm.methods.plan.decisions import Plan
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.tolerances import LEAST_OVERLAP_K
from sonotherm.reading.preparation.roles import of_property

CARBONS = "carbons"
# Two members give a straight line in 1/M, and it takes a third to test it.
LEAST_MEMBERS = 3
# Of the molar mass of the lightest member with data. Ethanol has 0.77 of propanol's, and lies 0.7 % off the trend.
_LEAST_SHARE_OF_MASS = 0.8


def plan_series(rows: pd.DataFrame, with_isobar: int, with_compression: int) -> tuple[Plan, list[str]]:
    """The plan and its notices, from the fitted rows of all members.

    The two counts are of the members that have a density on the common isobar, and a set under pressure.
    """
    refusals = {}
    if lack := lack_for_series_joint(rows):
        refusals["joint"] = f"No joint equation for the series: {lack}."
    if with_isobar < LEAST_MEMBERS:
        refusals["isobar"] = (
            f"No correlation on the isobar: it needs the density of {LEAST_MEMBERS} members, "
            f"and {with_isobar} have one."
        )
    if with_compression < LEAST_MEMBERS:
        refusals["tait"] = (
            f"No Tait equation for the series: it needs {LEAST_MEMBERS} members with data under pressure, "
            f"and there are {with_compression}."
        )
    sets = [name for name in ("joint", "isobar", "tait") if name not in refusals]
    reasons = {"joint": "Fitted to all the values of all the members at once."} | refusals
    return Plan(sets, reasons=reasons), list(refusals.values())


def lack_for_series_joint(rows: pd.DataFrame) -> str | None:
    """What the fitted rows of all members lack, in words; or None, if they are enough."""
    densities = of_property(rows, col.DENSITY)
    if (count := densities[CARBONS].nunique()) < LEAST_MEMBERS:
        return f"it needs densities of {LEAST_MEMBERS} members, and there are {count} with any"
    if np.ptp(densities[col.T]) < LEAST_OVERLAP_K:
        return f"it needs densities over {LEAST_OVERLAP_K:g} K or more"
    return None


def wanted_by_member(own_sets: Mapping[str, CoefficientSet]) -> list[str]:
    """The kinds of set that a member takes from its series, given those that it has itself."""
    fitted = {name for name, coefficient_set in own_sets.items() if not coefficient_set.is_predicted}
    has_gibbs_function = bool(fitted & {"joint", "surface"})
    return [kind for kind in ("joint", "isobar", "tait") if kind not in fitted and not has_gibbs_function]


def is_within_reach(carbons: int, known: list[int], masses: Sequence[float] = (0, 1)) -> bool:
    """Whether a member may be predicted from the `known` ones. Its molar mass is as masses[0] + masses[1] N.

    Light members differ most, so less is allowed there. The first few of a series follow no trend at all.
    """
    mass, of_lightest = (masses[0] + masses[1] * N for N in (carbons, min(known)))
    is_near = min(known) - 2 <= carbons <= max(known) + max(2, max(known) - min(known))
    return is_near and carbons > 0 and mass >= _LEAST_SHARE_OF_MASS * of_lightest
