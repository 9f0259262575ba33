"""The plan of a liquid, from top to bottom.

    sound     sound speeds over an area in T and p
    isobar    what was measured on the reference isobar
    surface   `sound` and `isobar`, integrated, if they overlap
    joint     every value at once, if they determine a Gibbs function
    tait      `surface`, `joint` or the densities, whichever rests on the most data; else predicted from `isobar`

`plan_liquid` decides the first four from the rows. `tait_parent` decides the last, once their ranges are known.
"""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

import pandas as pd

from sonotherm.config.method import MethodSettings
from sonotherm.methods.plan.decisions import Plan
from sonotherm.methods.plan.reference_isobar import reference_isobar
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import AMBIENT_MPA, isobar_width, nominal_pressure, on_isobar
from sonotherm.models.coverage.sufficiency import (
    lack_for_isobar,
    lack_for_joint,
    lack_for_sound,
    lack_for_tait,
    overlap,
)
from sonotherm.models.properties import BEYOND_THE_CHAIN, ON_ISOBAR, PROPERTIES
from sonotherm.models.provenance import MISSED_DENSITIES
from sonotherm.models.tolerances import COVERED_SHARE, HIGHEST_REDUCED_T, LEAST_OVERLAP_K, UNDER_PRESSURE_MPA
from sonotherm.reading.preparation.roles import (
    fitted_rows,
    of_property,
    offered_rows,
    set_aside,
    states_of,
    with_excluded,
)
from sonotherm.reading.preparation.saturation import for_the_chain
from sonotherm.substance import Substance
from sonotherm.substance.liquid_region import highest_T

Lack = Callable[[pd.DataFrame], str | None]
# A value this near to a raised isobar, as a share of its pressure, was probably meant to be on it.
_NEARLY_ON_ISOBAR = 0.03


def plan_liquid(
    rows: pd.DataFrame, settings: MethodSettings, substance: Substance
) -> tuple[pd.DataFrame, Plan, list[str]]:
    """The rows with their `use`, which is the step of the papers' chain that takes each; the plan; and notices."""
    properties = rows["property"]
    rows = for_the_chain(rows).assign(use="")
    offered = offered_rows(rows[rows["property"].isin(ON_ISOBAR)])
    speeds, densities, cps = (of_property(offered, column) for column in (col.SOUND, col.DENSITY, col.CP))
    lacks: dict[str, str | None] = {}
    notices = []

    # sound
    lacks["sound"] = lack_for_sound(fitted_rows(speeds))
    has_sound = not lacks["sound"]
    if has_sound:
        notices += _assign(rows, speeds, "sound", lack_for_sound)
    elif len(speeds):
        notices.append(f"No sound surface: {lacks['sound']}.")

    # The reference isobar. A sound surface has the sound speeds to itself, so that new ones leave `isobar` as it is.
    for_isobar = offered[offered["property"] != col.SOUND] if has_sound else offered
    p0 = settings.isobar.pressure_MPa or reference_isobar(fitted_rows(for_isobar))

    # surface
    lacks["surface"] = _lack_for_surface(fitted_rows(rows), p0) if has_sound else "it needs a sound surface"
    if has_sound and lacks["surface"]:
        notices.append(f"No surface: {lacks['surface']}.")
    if has_sound:
        notices += _nearly_on_isobar(fitted_rows(for_isobar), p0)

    # Densities under pressure go to the Tait equation, unless the integration needs those on the isobar.
    tait_lack = lack_for_tait(fitted_rows(densities))
    isobar_from_tait = bool(lacks["surface"] and not tait_lack)
    if isobar_from_tait:
        notices += _assign(rows, densities, "tait", lack_for_tait)
        for_isobar = for_isobar[for_isobar["property"] != col.DENSITY]
        if not settings.isobar.pressure_MPa and on_isobar(fitted_rows(for_isobar)[col.P], AMBIENT_MPA).any():
            p0 = AMBIENT_MPA
    elif not has_sound and not on_isobar(fitted_rows(densities)[col.P], p0).all():
        notices.append(f"No Tait equation from the densities: {tait_lack}.")

    # isobar
    for_isobar = for_isobar[on_isobar(for_isobar[col.P], p0)]
    for column in ON_ISOBAR:
        if len(fitted_rows(candidates := of_property(for_isobar, column))):
            notices += _assign(rows, candidates, "isobar", partial(lack_for_isobar, column=column))
    on_reference = fitted_rows(rows[rows["use"] == "isobar"])
    lacks["isobar"] = None if isobar_from_tait or len(on_reference) else "nothing was measured on one isobar"
    if has_sound and not lacks["surface"]:
        # Real data that have replaced estimates may cover fewer temperatures than those did.
        lacks["surface"] = _lack_for_surface(fitted_rows(rows), p0)

    # joint
    lacks["joint"] = lack_for_joint(fitted_rows(joint_rows(rows, substance)))
    if lacks["joint"] and speeds.empty and not on_isobar(fitted_rows(cps)[col.P], p0).all():
        notices.append("cp off the reference isobar is not used: that needs sound speeds.")
    if lacks["joint"] or not settings.joint.enabled:
        notices += _only_compared(fitted_rows(rows), lacks["joint"] or "`joint.enabled` is false")
    rows["property"] = properties

    if len(rows) and not rows["offered"].any():
        notices.append("Nothing to fit: every row is a check or is left out.")
    p0 = settings.isobar.pressure_MPa or _as_measured(on_reference, p0)
    allowed = [name for name, lack in lacks.items() if not lack]
    return rows, Plan(allowed, p0, isobar_from_tait, _reasons(lacks, p0, isobar_from_tait)), notices


def joint_rows(rows: pd.DataFrame, substance: Substance) -> pd.DataFrame:
    """The rows for `joint`: every offered value, whatever its `use`. Those near the critical point are excluded."""
    rows = offered_rows(rows[rows["property"].isin(PROPERTIES)])
    too_hot = rows[col.T] > highest_T([substance])[0]
    return with_excluded(rows, too_hot, f"above {HIGHEST_REDUCED_T:g} of the critical temperature")


class Parent(NamedTuple):
    """`name` is `surface`, `joint` or `densities`; or None, if the Tait equation can only be predicted."""

    name: str | None
    reason: str
    notices: list[str]


def tait_parent(
    rows: pd.DataFrame, sets: Mapping[str, CoefficientSet], settings: MethodSettings, substance: Substance
) -> Parent:
    """What the Tait equation is fitted to. `sets` are those that were built, by their kind."""
    rows = fitted_rows(rows)
    densities = of_property(rows, col.DENSITY)
    surface, joint = sets.get("surface"), sets.get("joint")
    has_densities = not lack_for_tait(densities)
    wanted = settings.tait.parent
    if wanted in sets or (wanted == "densities" and has_densities):
        return Parent(wanted, f"Fitted to `{wanted}`, as `tait.parent` says.", [])
    notices = []
    if wanted != "auto":
        notices.append(f"`tait.parent` is `{wanted}`, which these data do not give, so it is chosen from the data.")

    def covers(parent: CoefficientSet, measured: pd.DataFrame) -> bool:
        states = states_of(measured[measured[col.T] <= highest_T([substance])[0]])
        return bool(parent.range.contains(*states).sum() >= COVERED_SHARE * len(states.T))

    limits = settings.integration
    if surface and (limits.T_min_K or limits.T_max_K or limits.p_max_MPa):
        return Parent("surface", "Fitted to `surface`, whose range the config limits.", notices)
    if surface and (rows["use"] != "").all() and covers(surface, of_property(rows, col.SOUND)):
        return Parent("surface", "Fitted to `surface`, which has used all the data.", notices)
    if joint and (not has_densities or covers(joint, densities)):
        return Parent("joint", "Fitted to `joint`, which rests on the most data.", notices)
    is_contradicted = bool(surface and has_densities and MISSED_DENSITIES in surface.provenance.checks)
    if surface and (not has_densities or (covers(surface, densities) and not is_contradicted)):
        return Parent("surface", "Fitted to `surface`, which no measured densities go beyond.", notices)
    if is_contradicted:
        notices.append(
            "The densities under pressure contradict `surface`, so `tait` is fitted to them. Check the sound speeds "
            "and cp."
        )
    if has_densities:
        return Parent("densities", "Fitted to the measured densities, which no other set covers as well.", notices)
    return Parent(None, "There are too few data under pressure, so it can only be predicted.", [])


def _assign(rows: pd.DataFrame, candidates: pd.DataFrame, use: str, lack: Lack) -> list[str]:
    """Gives rows of one property their `use`. Real data replace estimated values, once they are enough alone."""
    rows.loc[candidates.index, "use"] = use
    candidates = fitted_rows(candidates)
    is_estimated = candidates["origin"].isin(col.ESTIMATED_ORIGINS)
    if is_estimated.all() or not is_estimated.any():
        return []
    real, estimated = candidates[~is_estimated], candidates[is_estimated]
    name = col.label(candidates["property"].iloc[0])
    new, old = (" and ".join(sorted(set(part["origin"]))) for part in (real, estimated))
    if lacking := lack(real):
        return [f"The {new} {name} is fitted together with the {old} values, as it is not enough alone: {lacking}."]
    set_aside(rows, estimated.index, f"superseded by {new} data")
    return [f"The {new} {name} supersedes {len(estimated)} {old} values, which are no longer fitted."]


def _only_compared(rows: pd.DataFrame, lack: str) -> list[str]:
    """Says that the values which only `joint` could take are not fitted."""
    names = [PROPERTIES[column].plural for column in BEYOND_THE_CHAIN if len(of_property(rows, column))]
    if not names:
        return []
    return [f"The {' and '.join(names)} are only compared with the sets. There is no `joint` to fit them, as {lack}."]


def _lack_for_surface(rows: pd.DataFrame, p0: float) -> str | None:
    on_reference = rows[on_isobar(rows[col.P], p0)]
    inputs = {col.SOUND: of_property(rows, col.SOUND)}
    missing = []
    for column in (col.DENSITY, col.CP):
        inputs[column] = of_property(on_reference, column)
        if lack := lack_for_isobar(inputs[column], column):
            missing.append(f"{col.label(column)} at {p0:g} MPa ({lack})")
    if missing:
        return "it needs " + " and ".join(missing)
    if not overlap(*inputs.values()):
        spans = (f"{col.label(name)} {part[col.T].min():g}-{part[col.T].max():g} K" for name, part in inputs.items())
        return f"the inputs must overlap by {LEAST_OVERLAP_K:g} K or more, and they cover: {', '.join(spans)}"
    if inputs[col.SOUND][col.P].max() < p0 + UNDER_PRESSURE_MPA:
        return f"the sound speeds do not reach above the reference isobar, {p0:g} MPa"
    return None


def _nearly_on_isobar(rows: pd.DataFrame, p0: float) -> list[str]:
    missed = ((rows[col.P] - p0).abs() < _NEARLY_ON_ISOBAR * p0) & ~on_isobar(rows[col.P], p0)
    if p0 <= UNDER_PRESSURE_MPA or not missed.any():
        return []
    return [
        f"{missed.sum()} values of density or cp lie close to the reference isobar, {p0:g} MPa, but more than "
        f"{isobar_width(p0):.2g} MPa from it, so `surface` is only compared with them. "
        "To use them there, adjust them to it."
    ]


def _as_measured(on_reference: pd.DataFrame, p0: float) -> float:
    """The isobar as the densities on it give it, such as 0.101325 for 0.1 MPa."""
    densities = of_property(on_reference, col.DENSITY)
    measured = densities if len(densities) else on_reference
    return nominal_pressure(measured[col.P]) if len(measured) else p0


def _reasons(lacks: Mapping[str, str | None], p0: float, isobar_from_tait: bool) -> dict[str, str]:
    made_from = {
        "sound": "Fitted to the sound speeds.",
        "isobar": f"Fitted to the values at {p0:g} MPa.",
        "surface": f"Integrated upward from {p0:g} MPa, with `sound` and `isobar`.",
        "joint": "Fitted to all the values at once.",
    }
    if isobar_from_tait:
        made_from["isobar"] = "Its density is that of `tait`, and the rest is fitted to the values on that isobar."
    return {name: f"None, as {lacks[name]}." if lacks[name] else text for name, text in made_from.items()}
