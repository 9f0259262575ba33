"""What a liquid's Tait equation is fitted to: of `surface`, `joint` and the densities, what uses the most data."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.quantities.routing import fitted_rows, lack_for_tait
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tait_range import HIGHEST_REDUCED_T
from sonotherm.substance import CRITICAL

# A parent covers the measurements if this share of them is in its range.
_COVERED = 0.9


def all_densities(subject: Subject) -> pd.DataFrame:
    rows = subject.rows
    return rows[(rows["property"] == col.DENSITY) & rows["role"].isin(["fit", "excluded"])]


def choose_parent(subject: Subject, earlier: Results) -> tuple[str | None, list[str]]:
    """`surface`, `joint` or `densities`, and a notice if that is not what the config asks for."""
    surface, joint = (earlier.sets.get(name + subject.suffix) for name in ("surface", "joint"))
    rows, densities = fitted_rows(subject.rows), fitted_rows(all_densities(subject))
    possible = {"surface": bool(surface), "joint": bool(joint), "densities": not lack_for_tait(densities)}
    wanted, limits = subject.settings.tait.parent, subject.settings.integration
    if possible.get(wanted):
        return wanted, []
    notices = [f"`tait.parent` is `{wanted}`, which these data do not give, so it is chosen from the data."]

    def covers(parent: CoefficientSet | None, measured: pd.DataFrame) -> bool:
        T, p = measured[col.T].to_numpy(float), measured[col.P].to_numpy(float)
        cool = HIGHEST_REDUCED_T * (subject.substance.get(CRITICAL) or np.inf) >= T
        return bool(parent and parent.range.contains(T[cool], p[cool]).sum() >= _COVERED * cool.sum())

    # The papers' chain stays where it has used everything, or where the config limits its range.
    is_whole = covers(surface, rows[rows["property"] == col.SOUND]) and (rows["use"] != "").all()
    is_contradicted = bool(surface and possible["densities"] and _contradicts(densities, surface))
    is_limited = bool(limits.T_min_K or limits.T_max_K or limits.p_max_MPa)
    choices = (
        ("surface", is_whole or is_limited or bool(subject.suffix)),
        ("joint", not possible["densities"] or covers(joint, densities)),
        ("surface", not possible["densities"] or (covers(surface, densities) and not is_contradicted)),
        ("densities", True),
    )
    chosen = next((name for name, suits in choices if suits and possible[name]), None)
    notices *= bool(chosen) and wanted != "auto"
    if chosen == "densities" and is_contradicted:
        notices.append(
            "Most densities under pressure differ from `surface` by more than the combined U95, so `tait` is fitted "
            "to them. Check the sound speeds and cp."
        )
    return chosen, notices


def _contradicts(densities: pd.DataFrame, surface: CoefficientSet) -> bool:
    T, p = densities[col.T].to_numpy(float), densities[col.P].to_numpy(float)
    inside = surface.range.contains(T, p) & (p > surface.range.p_MPa[0] + 1)
    if not inside.any():
        return False
    assert surface.uncertainty
    states, rows = States(T[inside], p[inside]), densities[inside]
    u = np.hypot(surface.uncertainty.of_column(col.DENSITY, surface.model, states), rows["u"])
    return bool(np.mean(np.abs(surface.model.column(col.DENSITY, states) - rows["value"]) > COVERAGE_FACTOR * u) > 0.5)
