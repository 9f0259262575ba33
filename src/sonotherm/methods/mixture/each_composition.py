"""The acoustic method at each composition that has enough sound speeds."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.errors import FitError
from sonotherm.methods.liquid.chain import Sets, fit_liquid
from sonotherm.methods.mixture.estimates import Neighbour, estimate
from sonotherm.methods.mixture.outcome import MARKS, Outcome
from sonotherm.methods.plan.liquid import plan_liquid
from sonotherm.methods.shared.provenance import merged
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.provenance import Provenance
from sonotherm.names import components_of, in_words
from sonotherm.reading.preparation.composition import fraction_columns
from sonotherm.substance import MOLAR_MASS, Substance


def integrate_compositions(mixture: Subject, substances: list[Substance], components: Mapping[str, Sets]) -> Outcome:
    """`sound`, `isobar` and `surface` at each composition of the plan. `components` are their sets, by name."""
    rows = mixture.rows
    done = Outcome()
    centres = {label: np.array(x) for label, x in mixture.plan.compositions.items()}
    masses = np.array([substance.get(MOLAR_MASS) or np.nan for substance in substances])
    wanted = [label for label in centres if f"sound{label}" in mixture.plan.sets]
    anchors = _anchors(mixture, centres, components) if wanted else []
    own_isobars = {tuple(anchor.x): anchor.isobar for anchor in anchors if anchor.isobar.subject == mixture.name}
    estimated: dict[tuple[str, str], list[str]] = {}

    for label in wanted:
        own_isobar = own_isobars.get(tuple(centres[label]))
        tables = [rows[rows["composition"] == label]]
        neighbours = []
        for column in (col.DENSITY, col.CP):
            if np.isnan(masses).any() or (own_isobar and column in own_isobar.columns):
                continue
            if interpolated := estimate(column, centres[label], anchors, masses):
                estimates, used = interpolated
                first_free = max(rows.index.max(), tables[-1].index.max()) + 1
                tables.append(estimates.set_axis(first_free + np.arange(len(estimates))))
                neighbours += [anchor.isobar for anchor in used if anchor.isobar.subject != mixture.name]
                estimated.setdefault((column, estimates["source"].iloc[0]), []).append(in_words(centres[label]))
        links = Provenance(built_on=[{"ref": neighbour.ref, "digest": neighbour.digest} for neighbour in neighbours])
        fitted = fit_composition(mixture, label, pd.concat(tables), ("sound", "isobar", "surface"))
        if isobar := fitted.results.sets.get("isobar" + label):
            fitted.results.add(replace(isobar, provenance=merged(isobar.provenance, links)))
        done |= fitted
    for (column, source), places in estimated.items():
        done.results.notices.append(f"At x = {', '.join(places)}, {col.label(column)} is estimated: {source}.")
    return done


def fit_composition(mixture: Subject, label: str, rows: pd.DataFrame, steps: tuple[str, ...]) -> Outcome:
    """The results of these steps for one composition, which is treated as a liquid."""
    x = mixture.plan.compositions[label]
    routed, plan, notices = plan_liquid(rows, mixture.settings, Substance("", mixture.settings))
    if "tait" not in steps:
        routed.loc[routed["use"] != "sound" if (routed["use"] == "tait").any() else [], "use"] = ""
    try:
        results = fit_liquid(Subject(mixture.name, routed, mixture.settings, plan, label), steps)
    except FitError as error:
        raise FitError(f"At x = {in_words(x)}: {error}") from None
    composition = {
        name: {"value": float(value), "source": "mean of the rows"}
        for name, value in zip(fraction_columns(mixture.name), x, strict=True)
    }
    results.add(*(replace(s, provenance=merged(s.provenance, substance=composition)) for s in results.sets.values()))
    results.notices = [f"At x = {in_words(x)}: {notice}" for notice in notices + results.notices]
    return Outcome(results, routed.loc[routed.index.intersection(mixture.rows.index), MARKS])


def _anchors(mixture: Subject, centres: dict[str, Array], components: Mapping[str, Sets]) -> list[Neighbour]:
    """The mixture's own isobars, and its components' for what the mixture's folder lacks at the pure ends."""
    rows = mixture.rows
    anchors = []
    for label, sample_rows in rows[rows["property"] != col.SOUND].groupby("composition"):
        p0 = mixture.settings.isobar.pressure_MPa or sample_rows[col.P].min()
        lowest = sample_rows[sample_rows[col.P] <= 1.02 * p0 + 0.02]
        lowest, plan, _ = plan_liquid(lowest, mixture.settings, Substance("", mixture.settings))
        part = Subject(mixture.name, lowest, mixture.settings, plan, str(label))
        for isobar in fit_liquid(part, ("isobar",)).sets.values():
            anchors.append(Neighbour(f"x = {in_words(centres[str(label)])}", centres[str(label)], isobar))
    names = components_of(mixture.name)
    for name, x in zip(names, np.eye(len(names)), strict=True):
        if isobar := components.get(name, {}).get("isobar"):  # type: ignore[assignment]
            anchors.append(Neighbour(name, x, isobar))
    return anchors
