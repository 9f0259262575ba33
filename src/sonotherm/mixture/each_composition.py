"""The acoustic method at each composition that has enough sound speeds."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.errors import FitError
from sonotherm.liquid import Sets, fit_liquid
from sonotherm.mixture.estimates import Anchor, estimate
from sonotherm.mixture.outcome import MARKS, Outcome
from sonotherm.models.arrays import Array
from sonotherm.models.provenance import Provenance
from sonotherm.names import components_of
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.coverage import isobar_count
from sonotherm.quantities.records import merged
from sonotherm.quantities.routing import fitted_rows, lack_for_sound, route
from sonotherm.quantities.subject import Subject


def integrate_compositions(
    mixture: Subject, centres: dict[str, Array], components: Mapping[str, Sets], masses: Array | None
) -> Outcome:
    rows, done = mixture.rows, Outcome()
    sound = fitted_rows(rows[rows["property"] == col.SOUND])
    lacks = {str(label): lack_for_sound(found) for label, found in sound.groupby("composition")}
    # Sound speeds on one isobar go to the `isobar` set.
    if isobar_count(sound[col.P].to_numpy()) > 1 and (short := [label for label, lack in lacks.items() if lack]):
        listed = ", ".join(label.removeprefix("-x") for label in short[:8]) + (", ..." if len(short) > 8 else "")
        done.results.notices.append(f"No sound surface at x = {listed}: {lacks[short[0]]}.")
    wanted = [label for label, lack in lacks.items() if not lack]
    anchors = _anchors(mixture, centres, components) if wanted else []
    isobars = {anchor.name: anchor.isobar for anchor in anchors}
    estimated: dict[tuple[str, str], list[str]] = {}

    for label in wanted:
        own = isobars.get(_composition_text(label))
        tables, neighbours = [rows[rows["composition"] == label]], []
        for column in (col.DENSITY, col.CP):
            if masses is None or (own and column in own.columns):
                continue
            if found := estimate(column, centres[label], anchors, masses):
                first_free = max(rows.index.max(), tables[-1].index.max()) + 1
                tables.append(found[0].set_axis(first_free + np.arange(len(found[0]))))
                neighbours += [anchor.isobar for anchor in found[1] if anchor.isobar.subject != mixture.name]
                estimated.setdefault((column, found[0]["source"].iloc[0]), []).append(_composition_text(label)[4:])
        links = Provenance(built_on=[{"ref": one.ref, "digest": one.digest} for one in neighbours])
        fitted = fit_composition(mixture, label, centres[label], pd.concat(tables), ("sound", "isobar", "surface"))
        if isobar := fitted.results.sets.get("isobar" + label):
            fitted.results.add(replace(isobar, provenance=merged(isobar.provenance, links)))
        done |= fitted
    for (column, source), places in estimated.items():
        done.results.notices.append(f"At x = {', '.join(places)}, {col.label(column)} is estimated: {source}.")
    return done


def fit_composition(mixture: Subject, label: str, x: Array, rows: pd.DataFrame, steps: tuple[str, ...]) -> Outcome:
    """Treat one composition as a liquid."""
    routed, notices = route(rows.assign(use=""), mixture.settings)
    if "tait" not in steps:
        routed.loc[routed["use"] != "sound" if (routed["use"] == "tait").any() else [], "use"] = ""
    try:
        results = fit_liquid(Subject(mixture.name, routed, mixture.settings, label), steps)
    except FitError as error:
        raise FitError(f"At {_composition_text(label)}: {error}") from None
    composition = {
        name: {"value": float(value), "source": "mean of the rows"}
        for name, value in zip(fraction_columns(mixture.name), x, strict=True)
    }
    results.add(*(replace(s, provenance=merged(s.provenance, substance=composition)) for s in results.sets.values()))
    results.notices = [f"At {_composition_text(label)}: {notice}" for notice in notices + results.notices]
    return Outcome(results, routed.loc[routed.index.intersection(mixture.rows.index), MARKS])


def _anchors(mixture: Subject, centres: dict[str, Array], components: Mapping[str, Sets]) -> list[Anchor]:
    """The mixture's own isobars, and its components' for what the mixture's folder lacks at the pure ends."""
    rows, anchors = mixture.rows, []
    for label, found in rows[rows["property"] != col.SOUND].groupby("composition"):
        lowest = found[found[col.P] <= 1.02 * (mixture.settings.isobar.pressure_MPa or found[col.P].min()) + 0.02]
        part = Subject(mixture.name, route(lowest, mixture.settings)[0], mixture.settings, str(label))
        for isobar in fit_liquid(part, ("isobar",)).sets.values():
            anchors.append(Anchor(_composition_text(str(label)), centres[str(label)], isobar))
    names = components_of(mixture.name)
    for name, x in zip(names, np.eye(len(names)), strict=True):
        if isobar := components.get(name, {}).get("isobar"):  # type: ignore[assignment]
            anchors.append(Anchor(name, x, isobar))
    return anchors


def _composition_text(label: str) -> str:
    return "x = " + label.removeprefix("-x").replace("-", "/")
