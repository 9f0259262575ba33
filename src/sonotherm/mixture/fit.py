"""All the sets of a mixture."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.errors import NotEnoughData
from sonotherm.liquid import STEPS
from sonotherm.mixture.all_compositions import fit_all_compositions
from sonotherm.mixture.compositions import group_compositions
from sonotherm.mixture.each_composition import fit_composition, integrate_compositions
from sonotherm.mixture.isobar import fit_isobar
from sonotherm.mixture.outcome import Outcome
from sonotherm.mixture.related import Related, with_borrowed
from sonotherm.models.arrays import Array
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.repeats import mark_repeats
from sonotherm.quantities.routing import fitted_rows, lack_for_tait
from sonotherm.quantities.subject import Results, Subject
from sonotherm.substance import MOLAR_MASS, Substance


def fit_mixture(mixture: Subject, substances: list[Substance], related: Related) -> tuple[Results, pd.DataFrame]:
    """The sets, and the rows with their `composition` and their `use`."""
    rows = mixture.rows.assign(composition="")
    if rows.empty:
        return Results(), rows
    notices = mark_repeats(rows)
    tolerance = mixture.settings.mixture.composition_tolerance
    rows["composition"], centres, merged = group_compositions(rows, fraction_columns(mixture.name), tolerance)
    mixture = replace(mixture, rows=rows)
    unknown = [substance for substance in substances if not substance.get(MOLAR_MASS)]
    masses = None if unknown else np.array([substance.get(MOLAR_MASS) for substance in substances])

    done = integrate_compositions(mixture, centres, related.sets, masses)
    mixture = replace(mixture, rows=done.applied_to(rows))
    pooled = with_borrowed(mixture, related)
    surfaces = {label: one for label in centres if (one := done.results.sets.get(f"surface{label}"))}
    try:
        done |= Outcome() if unknown else fit_all_compositions(mixture, pooled, surfaces, substances, related)
    except NotEnoughData as lack:
        done |= Outcome(Results(notices=[str(lack)]))
    if "tait" not in done.results.sets:
        done |= _tait_at_each(mixture, centres, done.results)
    # The equations over all compositions take each row at its own, so only the other sets merge any.
    notices += merged if any("-x" in name for name in done.results.sets) else []
    # A single composition under pressure has its isobar already, and sets that say more than that.
    if len(centres) > 1 or "tait" in done.results.sets or not any(n.startswith("tait-") for n in done.results.sets):
        done |= fit_isobar(mixture, pooled, substances, related, done.results.sets.get("tait"))
    notices += [
        f"No excess properties, partial molar volumes, or Tait equation over all compositions: they need the molar "
        f"mass of {substance.name}. {substance.request(MOLAR_MASS)}"
        for substance in unknown
    ]
    rows = done.applied_to(rows)
    return Results(notices=notices) | done.results | Results(notices=_unused(rows, done.results)), rows


def _tait_at_each(mixture: Subject, centres: dict[str, Array], earlier: Results) -> Outcome:
    """A blend that was measured at too few compositions still deserves an equation at each."""
    done = Outcome()
    for label, own in mixture.rows.groupby("composition"):
        if f"surface{label}" in earlier.sets:
            done |= Outcome(STEPS["tait"](Subject(mixture.name, own, mixture.settings, str(label)), earlier))
        elif not lack_for_tait(fitted_rows(own[own["property"] == col.DENSITY])):
            fitted = fit_composition(mixture, str(label), centres[str(label)], own, ("sound", "tait"))
            done |= replace(fitted, results=replace(fitted.results, notices=[]))
    return done


def _unused(rows: pd.DataFrame, results: Results) -> list[str]:
    """Says what became of the values that no fit took, where no notice has."""
    left = fitted_rows(rows[rows["use"] == ""])
    if "isobar" not in results.sets or "tait" in results.sets or left.empty:
        return []
    counts = ", ".join(f"{count} of {col.label(str(name))}" for name, count in left["property"].value_counts().items())
    return [f"Some values are not fitted ({counts}). The report lists them, and compares those that a set covers."]
