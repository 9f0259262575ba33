"""The one measurement that would help most: what is missing, ends the range, fills a gap or limits U95."""

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.quantities.coverage import covered_range
from sonotherm.report.findings import Findings
from sonotherm.report.rows import Rows, count, is_estimated, where, with_status
from sonotherm.report.survey import Offer, Survey
from sonotherm.report.verdict.limits import MUCH_NARROWER, input_spans
from sonotherm.report.wording import PLURAL, capitalised, listed
from sonotherm.tables.table import figures

_INPUTS = (col.DENSITY, col.SOUND, col.CP)
# As a share of the range, in T and in p.
_NEARBY = 0.1
_NOTABLE_SHARE = 0.3


def what_would_help(found: Findings, main: CoefficientSet) -> str:
    return _missing(found, main) or _wider(found, main) or _in_a_gap(found, main) or more_accurate(found.survey)


def _missing(found: Findings, main: CoefficientSet) -> str:
    if main.is_predicted:
        return "Densities or sound speeds of this liquid under pressure. They would replace the prediction."
    if found.members:
        lacking = [name for name, sets in found.members.values() if "tait" not in sets or sets["tait"].is_predicted]
        if lacking and main.name == "tait":
            return f"Densities under pressure of a member that has none: {listed(lacking[:5], 'or')}."
        return "Densities or sound speeds under pressure, for at least three members." * (main.name != "tait")
    rows = where(found.raw_rows, (found.raw_rows["role"] == "fit") & (found.raw_rows["status"] != "outlier"))
    unreal = where(rows, is_estimated(rows) & (rows["status"] == "fitted"))
    if count(unreal) and not main.components:
        name = next(name for name in (col.SOUND, col.CP, col.DENSITY) if name in unreal["property"])
        return f"Measured {PLURAL[name]}, in place of the {unreal['origin'][unreal['property'] == name][0]} ones."
    absent = [name for name in _INPUTS if name not in rows["property"]]
    if main.name == "tait":
        if col.SOUND in absent and not main.components:
            return "Sound speeds, best under pressure. With the densities they can give cp and sound speed too."
        return ""
    if main.name in ("surface", "joint"):
        return ""
    if sound := [one for name, one in found.sets.items() if name.startswith("sound")]:
        low, high = sound[0].range.T_K
        spans = {name: main.range.of(name).T_K for name in (col.DENSITY, col.CP) if name in main.columns}
        covers = {name: min(b, high) - max(a, low) >= MUCH_NARROWER * (high - low) for name, (a, b) in spans.items()}
        if needed := [PLURAL[name] for name in (col.DENSITY, col.CP) if not covers.get(name)]:
            return (
                f"{capitalised(listed(needed))} at {sound[0].range.p_MPa[0] if not spans else main.range.p_MPa[0]:.3g} "
                f"MPa, from {low:.0f} to {high:.0f} K. With them, the sound speeds give densities under pressure."
            )
    if main.range.T_K[1] - main.range.T_K[0] < 1:
        return "The same measurements at other temperatures. One temperature gives no slope."
    if len(absent) == 1:
        return f"{capitalised(PLURAL[absent[0]])} at the same states. With them, κT and cv follow too."
    return "Densities under pressure, on three isotherms or more. They would give a Tait equation."


def _wider(found: Findings, main: CoefficientSet) -> str:
    if main.name != "surface" or any(main.provenance.settings["integration"].get(k) for k in ("T_min_K", "T_max_K")):
        return ""
    spans, options = input_spans(found), {}
    for name in spans:
        others = [span for other, span in spans.items() if other != name]
        options[name] = max(span[0] for span in others), min(span[1] for span in others)
    name, (low, high) = max(options.items(), key=lambda item: item[1][1] - item[1][0])
    if np.ptp(main.range.T_K) >= MUCH_NARROWER * (high - low):
        return ""
    place = "under pressure" if name == col.SOUND else f"at {main.range.p_MPa[0]:g} MPa"
    return f"{capitalised(PLURAL[name])} {place}, from {low:.0f} to {high:.0f} K. The range would grow to that."


def _in_a_gap(found: Findings, main: CoefficientSet) -> str:
    survey, offers, measured = found.survey, {}, {}
    for name in (name for name in _INPUTS if name in survey.columns):
        rows = measured[name] = with_status(where(found.raw_rows, found.raw_rows["property"] == name), "fitted")
        u = float(np.median(rows["u_pct"])) if count(rows) else found.default_u_pct[name]
        highest = np.inf
        if main.name == "surface" and name != col.SOUND:
            highest = 0  # The integration takes density and cp from its isobar alone.
        elif name == col.CP:
            highest = rows[col.P].max(initial=0)  # Few calorimeters work under pressure.
        offers[name] = Offer(u / 100, highest)
    if not (best := survey.best_measurement(offers)):
        return ""
    name, position = best
    T, p, z = survey.states.take(survey.own[name][[position]])
    if _is_measured(measured[name], T, p, survey.states):
        return ""
    state = [f"{T[0]:.0f} K", f"{float(f'{p[0]:.2g}'):g} MPa"]
    if main.components:
        state += [f"x({component}) = {x:.2g}" for component, x in zip(main.components[:-1], z[0], strict=False)]
    elif z is not None:
        state.append(f"N = {z[0]:.0f}")
    return (
        f"{capitalised(PLURAL[name])} near {listed(state)}, where there are none. "
        f"The U95 of {col.label(name)} is {figures(survey.U95_pct(name)[position])} % there."
    )


def _is_measured(rows: Rows, T: Array, p: Array, whole: States) -> bool:
    if not count(rows):
        return False
    own = States(rows[col.T].astype(float), rows[col.P].astype(float))
    is_near = (np.abs(own.T - T) <= _NEARBY * np.ptp(whole.T) + 1) & (
        np.abs(own.p - p) <= _NEARBY * np.ptp(whole.p) + 1
    )
    return bool(is_near.any() or covered_range(own).contains(T, p)[0])


def more_accurate(survey: Survey) -> str:
    """More values of the same quality would not help where there are some: they would share the same errors."""
    shares = {name: survey.shares(name) for name in survey.columns}
    means = {(cause, name): own[cause].mean() for name, own in shares.items() for cause in _INPUTS if cause in own}
    if not means:
        return ""
    cause = max(_INPUTS, key=lambda cause: sum(share for (own, _), share in means.items() if own == cause))
    # That better sound speeds give better sound speeds needs no saying, if another property gains too.
    gaining = [name for name in survey.columns if name != cause and means.get((cause, name), 0) > _NOTABLE_SHARE]
    name = max(gaining or survey.columns, key=lambda name: means.get((cause, name), 0))
    U = survey.U95_pct(name)
    lower = U * np.sqrt(1 - 0.75 * shares[name].get(cause, 0))
    return (
        f"More accurate {PLURAL[cause]}. With half their present errors, the typical U95 of {col.label(name)} would "
        f"fall from {figures(np.median(U))} % to {figures(np.median(lower))} %."
    )
