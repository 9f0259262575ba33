"""The plan of a mixture, from top to bottom.

    sound, isobar, surface    at each composition that has sound speeds over an area, as for a liquid
    joint                     every value at once, if mixtures were measured under pressure; else predicted
    tait                      the paper's equation over all compositions, fitted to `joint`; else one at each
    isobar                    each property that was measured on the reference isobar

`plan_mixture` decides these from the mixture's own rows. `needs_isobar` decides the last, once the others are fitted.
Whether `joint` can be predicted depends on other folders, so `methods/mixture/prediction.py` decides that. `tait`
follows any `joint` whose molar masses are known.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from sonotherm.config.method import MethodSettings
from sonotherm.errors import InputError
from sonotherm.methods.plan.compositions import group_compositions
from sonotherm.methods.plan.decisions import Plan
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import AMBIENT_MPA, nominal_pressure, on_isobar
from sonotherm.models.coverage.region import covered_range, isobar_count, temperature_span
from sonotherm.models.coverage.sufficiency import LEAST_POINTS, is_under_pressure, lack_for_sound, lack_for_tait
from sonotherm.models.properties import Shows, showing
from sonotherm.models.range import Range
from sonotherm.models.tolerances import SAME_READING_K, UNDER_PRESSURE_MPA
from sonotherm.names import fraction_columns, in_words
from sonotherm.reading.preparation.composition import FOLDER, is_mixed
from sonotherm.reading.preparation.roles import fitted_rows, of_property, offered_rows, states_of, with_excluded
from sonotherm.substance import MOLAR_MASS, Substance
from sonotherm.substance.liquid_region import HIGHEST_REDUCED_T_OF_MIXTURE, highest_T

LEAST_ON_ISOBAR = 3
MOST_COMPONENTS = 16
_LISTED = 8


def plan_mixture(
    name: str, rows: pd.DataFrame, settings: MethodSettings, substances: list[Substance]
) -> tuple[pd.DataFrame, Plan, list[str]]:
    """The rows with the label of their `composition`; the plan; and notices."""
    require_few_components(name, len(substances))
    if rows.empty:
        return rows.assign(composition=""), Plan(), []
    fractions = fraction_columns(name)
    labels, centres = group_compositions(rows, fractions, settings.mixture.composition_tolerance)
    rows = rows.assign(composition=labels)
    own_rows = offered_rows(rows).assign(**{FOLDER: ""})
    fitted = fitted_rows(own_rows)
    reasons = {}

    # sound, isobar, surface
    speeds = of_property(fitted, col.SOUND)
    lacks = {str(label): lack_for_sound(at_one) for label, at_one in speeds.groupby("composition")}
    sets = [f"sound{label}" for label, lack in lacks.items() if not lack]
    notices = []
    # Sound speeds on one isobar go to the `isobar` set.
    if isobar_count(speeds[col.P].to_numpy()) > 1 and (short := [label for label, lack in lacks.items() if lack]):
        listed = ", ".join(in_words(centres[label]) for label in short[:_LISTED]) + ", ..." * (len(short) > _LISTED)
        notices.append(f"No sound surface at x = {listed}: {lacks[short[0]]}.")

    # joint
    mixed = own_mixtures(joint_rows(own_rows, substances), fractions)
    if is_under_pressure(mixed[mixed["property"].isin([col.DENSITY, col.EXCESS_VOLUME, *showing(Shows.COMPRESSION)])]):
        sets.append("joint")
        reasons["joint"] = "Fitted to all the values at once."

    # tait
    unknown = [substance for substance in substances if not substance.get(MOLAR_MASS)]
    densities = of_property(fitted, col.DENSITY)
    for label, at_one in densities.groupby("composition") if is_under_pressure(densities) else ():
        if not lack_for_tait(at_one):
            sets.append(f"tait{label}")
    notices += [
        f"No excess properties, partial molar volumes, or Tait equation over all compositions: they need the molar "
        f"mass of {substance.name}. {substance.request(MOLAR_MASS)}"
        for substance in unknown
    ]

    # isobar
    if is_mixed(fitted, fractions).any():
        sets.append("isobar")
    else:
        cause = "every row is of a pure component" if len(fitted) else "every row is a check or is left out"
        notices.append(f"No fit over the compositions: {cause}.")
    return rows, Plan(sets, reasons=reasons, compositions={label: x.tolist() for label, x in centres.items()}), notices


def require_few_components(name: str, count: int) -> None:
    """Refuses a mixture whose fit would take very long, as its terms grow with the square of its components."""
    if count > MOST_COMPONENTS:
        raise InputError(
            f"{name} has {count} components, and a mixture may have {MOST_COMPONENTS}. Add the smallest fractions to "
            "those of the most similar components. A fuel that was measured as a whole can be a liquid of its own."
        )


def needs_isobar(plan: Plan, sets: Mapping[str, CoefficientSet]) -> bool:
    """Whether `isobar` is fitted. A single composition under pressure has its own, and sets that say more."""
    has_own = len(plan.compositions) == 1 and any(fitted.kind == "tait" for fitted in sets.values())
    return "isobar" in plan.sets and ("joint" in sets or not has_own)


def joint_rows(rows: pd.DataFrame, substances: list[Substance]) -> pd.DataFrame:
    """All the mixture's own rows, and those of other folders within their limits. Near-critical ones are excluded."""
    own_rows = fitted_rows(rows[rows[FOLDER] == ""])
    T, p = own_rows[col.T], own_rows[col.P]
    return without_near_critical(within_limits(rows, Range((T.min(), T.max()), (p.min(), p.max()))), substances)


def within_limits(rows: pd.DataFrame, limits: Range) -> pd.DataFrame:
    """All the mixture's own rows, and those of other folders within the outer limits of a range."""
    is_near = rows[col.T].between(limits.T_K[0] - SAME_READING_K, limits.T_K[1] + SAME_READING_K)
    is_near &= rows[col.P].between(limits.p_MPa[0] - UNDER_PRESSURE_MPA, limits.p_MPa[1] + UNDER_PRESSURE_MPA)
    return rows[(rows[FOLDER] == "") | is_near]


def without_near_critical(rows: pd.DataFrame, substances: list[Substance]) -> pd.DataFrame:
    """The rows that a Gibbs function can take, with those near the mixture's critical point excluded."""
    if not all(substance.get(MOLAR_MASS) for substance in substances):
        rows = rows[rows["property"] != col.EXCESS_VOLUME]
    z = rows[[f"x_{substance.name}" for substance in substances]].to_numpy(float)
    reason = f"above {HIGHEST_REDUCED_T_OF_MIXTURE:g} of the mixture's estimated critical temperature"
    return with_excluded(rows, rows[col.T] > highest_T(substances, z), reason)


def area_of(rows: pd.DataFrame) -> Range:
    """The hull of some rows in T and p, with the atmospheric isobar if they come near it."""
    states = states_of(rows)
    is_ambient = on_isobar(states.p, AMBIENT_MPA)
    p0 = nominal_pressure(rows[col.P][is_ambient]) if is_ambient.any() else AMBIENT_MPA
    isobar = Range(temperature_span(states.T), (p0, p0))
    if is_ambient.all():
        return isobar
    # Where nothing was measured near 0.1 MPa, the mixture may well not be liquid there.
    return covered_range(states, isobar if states.p.min() <= UNDER_PRESSURE_MPA else None)


def joint_columns(rows: pd.DataFrame, fractions: list[str]) -> list[str]:
    """The properties of the Gibbs function. Sound speed and cp are among them if a mixture has either."""
    is_caloric = own_mixtures(rows, fractions)["property"].isin([col.SOUND, *showing(Shows.HEAT_CAPACITY)]).any()
    return [col.DENSITY, col.SOUND, col.CP] if is_caloric else [col.DENSITY]


def lack_for_joint(rows: pd.DataFrame, has_pure_densities: bool) -> str | None:
    """What the rows lack, in words; or None. Whether they determine the function is seen from its U95."""
    has_excess = (rows["property"] == col.EXCESS_VOLUME).any()
    if of_property(rows, col.DENSITY).empty and not (has_pure_densities and has_excess):
        return "it needs densities of the mixtures, at least on one isobar"
    if len(rows) < LEAST_POINTS:
        return f"{LEAST_POINTS} values are needed, and there are {len(rows)}"
    return None


def mixture_isobar(rows: pd.DataFrame, fractions: list[str], settings: MethodSettings, joint: Range | None) -> float:
    """The reference isobar in MPa: the config's, else the lowest of `joint`, else the lowest with enough values."""
    p = own_mixtures(rows, fractions)[col.P]
    if settings.isobar.pressure_MPa:
        return settings.isobar.pressure_MPa
    if joint and not on_isobar(p, AMBIENT_MPA).any():
        return joint.p_MPa[0]
    candidates = (AMBIENT_MPA, *np.unique(p.round(3)))
    usable = (p0 for p0 in candidates if on_isobar(p, p0).sum() >= min(LEAST_ON_ISOBAR, len(p)))
    return nominal_pressure(p[on_isobar(p, next(usable, p.min()))])


def own_mixtures(rows: pd.DataFrame, fractions: list[str]) -> pd.DataFrame:
    """The fitted rows of the mixture's own folder that are of no pure component."""
    return fitted_rows(rows[(rows[FOLDER] == "") & is_mixed(rows, fractions)])
