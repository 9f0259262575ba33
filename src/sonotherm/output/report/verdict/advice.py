"""The one measurement that would help most: what is missing, ends the range, fills a gap or limits U95."""

from functools import lru_cache

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import States
from sonotherm.models.properties import ON_ISOBAR, column_in_sets
from sonotherm.models.survey import Survey
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA
from sonotherm.output.report.deviations import is_estimated, with_status
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.next_states import Offer, Step, best_states
from sonotherm.output.report.solution import words
from sonotherm.output.report.verdict import from_components
from sonotherm.output.report.verdict.limits import MUCH_NARROWER, input_spans
from sonotherm.output.report.wording import COMPARED, FEW_COMPONENTS, PLURAL, capitalised, listed
from sonotherm.output.tables.table import figures

# As a share of the range, in T and in p.
_NEARBY = 0.1
_NOTABLE_SHARE = 0.3
_MOST_STATES = 10
NEXT_TITLE = "What to measure next"


def what_would_help(findings: Findings, main: CoefficientSet) -> str:
    """Return the sentences that say which measurement would improve the recommended set most."""
    if findings.solution:
        return words.advice(findings.solution)
    if advice := _missing(findings, main) or _wider(findings, main) or _in_a_gap(findings, main):
        return advice
    return " ".join(filter(None, [more_accurate(findings.survey), _best_states(findings, main)]))


def _missing(findings: Findings, main: CoefficientSet) -> str:
    if main.is_from_components:
        return from_components.advice(findings, main)
    if main.is_predicted:
        return "Densities or sound speeds of this liquid under pressure. They would replace the prediction."
    if findings.members:
        fitted = with_status(findings.raw_rows, "fitted")
        compressed = set(fitted["subject"][fitted[col.P] > AMBIENT_MPA + UNDER_PRESSURE_MPA])
        lacking = [name for name, _ in findings.members.values() if name not in compressed]
        has_compression = np.ptp(main.range.p_MPa) > 1
        if lacking and has_compression:
            return f"Densities under pressure of a member that has none: {listed(lacking[:5], 'or')}."
        return "Densities or sound speeds under pressure, for at least three members." if not has_compression else ""
    rows = findings.raw_rows[(findings.raw_rows["role"] == "fit") & (findings.raw_rows["status"] != "outlier")]
    unreal = rows[is_estimated(rows) & (rows["status"] == "fitted")]
    if len(unreal) and not main.components:
        name = next(name for name in dict.fromkeys((col.SOUND, col.CP, *PLURAL)) if name in set(unreal["property"]))
        return f"Measured {PLURAL[name]}, in place of the {unreal['origin'][unreal['property'] == name].iloc[0]} ones."
    absent = [name for name in ON_ISOBAR if name not in set(map(column_in_sets, rows["property"]))]
    if main.name == "tait":
        if col.SOUND in absent and not main.components:
            return "Sound speeds, best under pressure. With the densities they can give cp and sound speed too."
        return ""
    if main.name == "joint" and col.SOUND in main.columns and col.CP not in main.columns:
        return _gain_from_cp(findings)
    if main.name in ("surface", "joint"):
        return ""
    if sound := [coefficient_set for coefficient_set in findings.sets.values() if coefficient_set.kind == "sound"]:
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


def _gain_from_cp(findings: Findings) -> str:
    survey = findings.survey
    U = survey.U95_pct(col.DENSITY)
    lower = U * np.sqrt(1 - survey.shares(col.DENSITY).get(col.CP, 0))
    gain = f", and the largest U95 of density would fall from {figures(U.max())} % to {figures(lower.max())} %"
    is_worthwhile = lower.max() < 0.95 * U.max()
    return f"A measured cp, even at one temperature. The set would then give cp and cv{gain if is_worthwhile else ''}."


def _wider(findings: Findings, main: CoefficientSet) -> str:
    if main.name != "surface" or any(main.provenance.settings["integration"].get(k) for k in ("T_min_K", "T_max_K")):
        return ""
    spans = input_spans(findings)
    options = {}
    for name in spans:
        others = [span for other, span in spans.items() if other != name]
        options[name] = max(span[0] for span in others), min(span[1] for span in others)
    name, (low, high) = max(options.items(), key=lambda item: item[1][1] - item[1][0])
    if np.ptp(main.range.T_K) >= MUCH_NARROWER * (high - low):
        return ""
    place = "under pressure" if name == col.SOUND else f"at {main.range.p_MPa[0]:g} MPa"
    return f"{capitalised(PLURAL[name])} {place}, from {low:.0f} to {high:.0f} K. The range would grow to that."


@lru_cache(maxsize=1)
def next_states(findings: Findings) -> tuple[dict[str, Offer], list[Step]]:
    """What could be measured, and where best. Empty for a prediction, which a measurement would replace."""
    main = findings.main
    offers = {}
    if not main or main.is_predicted:
        return {}, []
    for name in (name for name in COMPARED if name in findings.survey.columns):
        rows = _fitted(findings, name)
        if rows["is_own"].any():
            rows = rows[rows["is_own"]]
        if rows.empty and name not in ON_ISOBAR:
            continue  # Few laboratories can measure it.
        u = float(np.median(rows["u_pct"])) if len(rows) else findings.default_u_pct[name]
        highest = np.inf
        if main.name == "surface" and name != col.SOUND:
            highest = 0  # The integration takes density and cp from its isobar alone.
        elif name == col.CP:
            highest = rows[col.P].to_numpy().max(initial=0)  # Few calorimeters work under pressure.
        offers[name] = Offer(u / 100, highest)
    return offers, best_states(findings.survey, offers, _MOST_STATES)


def _fitted(findings: Findings, name: str) -> pd.DataFrame:
    return with_status(findings.raw_rows[findings.raw_rows["property"] == name], "fitted")


def _in_a_gap(findings: Findings, main: CoefficientSet) -> str:
    for step in next_states(findings)[1][:1]:
        if not _is_measured(_fitted(findings, step.column), step.state.T, step.state.p, findings.survey.states):
            return (
                f"{capitalised(PLURAL[step.column])} near {_in_words(main, step.state)}, where there are none. "
                f"The U95 of {col.label(step.column)} is {figures(step.U95_pct)} % there."
            )
    return ""


def _best_states(findings: Findings, main: CoefficientSet) -> str:
    if not (steps := next_states(findings)[1]):
        return ""
    return (
        f"Of single values, a {col.label(steps[0].column)} near {_in_words(main, steps[0].state)} gains most. "
        f"“{NEXT_TITLE}” lists {len(steps)} in order."
    )


def _in_words(main: CoefficientSet, state: States) -> str:
    T, p, z = state
    parts = [f"{T[0]:.0f} K", f"{float(f'{p[0]:.2g}'):g} MPa"]
    if len(main.components) > FEW_COMPONENTS:
        parts.append(f"the first composition of “{NEXT_TITLE}”")
    elif main.components:
        parts += [f"x({component}) = {x:.2g}" for component, x in zip(main.components[:-1], z[0], strict=False)]
    elif z is not None:
        parts.append(f"N = {z[0]:.0f}")
    return listed(parts)


def _is_measured(rows: pd.DataFrame, T: Array, p: Array, whole: States) -> bool:
    if not len(rows):
        return False
    measured = States(rows[col.T].to_numpy(float), rows[col.P].to_numpy(float))
    is_near = (np.abs(measured.T - T) <= _NEARBY * np.ptp(whole.T) + 1) & (
        np.abs(measured.p - p) <= _NEARBY * np.ptp(whole.p) + 1
    )
    return bool(is_near.any() or covered_range(measured).contains(T, p)[0])


def more_accurate(survey: Survey) -> str:
    """Return the advice on which property to measure more accurately, and how far U95 would then fall.

    More values of the same quality would not help where there are some: they would share the same errors.
    """
    shares = {name: survey.shares(name) for name in survey.columns}
    means = {
        (cause, name): by_cause[cause].mean()
        for name, by_cause in shares.items()
        for cause in COMPARED
        if cause in by_cause
    }
    if not means:
        return ""
    cause = max(COMPARED, key=lambda cause: sum(share for (of_cause, _), share in means.items() if of_cause == cause))
    # That better sound speeds give better sound speeds needs no saying, if another property gains too.
    gaining = [name for name in survey.columns if name != cause and means.get((cause, name), 0) > _NOTABLE_SHARE]
    name = max(gaining or survey.columns, key=lambda name: means.get((cause, name), 0))
    U = survey.U95_pct(name)
    lower = U * np.sqrt(1 - 0.75 * shares[name].get(cause, 0))
    return (
        f"More accurate {PLURAL[cause]}. With half their present errors, the typical U95 of {col.label(name)} would "
        f"fall from {figures(np.median(U))} % to {figures(np.median(lower))} %."
    )
