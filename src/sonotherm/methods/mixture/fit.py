"""All the sets of a mixture."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.methods.liquid import STEPS
from sonotherm.methods.mixture.compositions import group_compositions
from sonotherm.methods.mixture.each_composition import fit_composition, integrate_compositions
from sonotherm.methods.mixture.isobar import fit_isobar
from sonotherm.methods.mixture.joint import fit_joint
from sonotherm.methods.mixture.outcome import Outcome
from sonotherm.methods.mixture.related import Related, with_borrowed
from sonotherm.methods.mixture.tait import fit_tait
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.sufficiency import lack_for_tait
from sonotherm.reading.preparation.composition import fraction_columns
from sonotherm.reading.preparation.repeats import mark_repeats
from sonotherm.reading.preparation.roles import fitted_rows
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
    # The fits select rows many times, which is quickest if pandas holds all the texts in one block.
    pooled = pooled.astype(dict.fromkeys(pooled.select_dtypes("string"), object)).copy()
    surfaces = [fitted for fitted in done.results.sets.values() if fitted.kind == "surface"]
    with done.results.attempting("joint"):
        done |= fit_joint(mixture, pooled, substances, related)
    if not (joint := done.results.sets.get("joint")):
        done |= _tait_at_each(mixture, centres, done.results)
    elif not unknown:
        with done.results.attempting("tait"):
            done |= Outcome(fit_tait(mixture, joint, substances, related, surfaces))
    # The equations over all compositions take each row at its own, so only the other sets merge any.
    at_one = [fitted for fitted in done.results.sets.values() if not fitted.components]
    notices += merged if at_one else []
    # A single composition under pressure has its isobar already, and sets that say more than that.
    if len(centres) > 1 or joint or not any(fitted.kind == "tait" for fitted in at_one):
        done |= fit_isobar(mixture, pooled, substances, related, joint)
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
    for label, sample_rows in mixture.rows.groupby("composition"):
        if f"surface{label}" in earlier.sets:
            as_liquid = Subject(mixture.name, sample_rows, mixture.settings, suffix=str(label))
            done |= Outcome(STEPS["tait"](as_liquid, earlier))
        elif not lack_for_tait(fitted_rows(sample_rows[sample_rows["property"] == col.DENSITY])):
            fitted = fit_composition(mixture, str(label), centres[str(label)], sample_rows, ("sound", "tait"))
            # These sets are a last resort, so one that cannot be had is no failure of the mixture.
            lacking = [f"No `{name}`: {text}" for name, text in fitted.results.failures.items()]
            done |= replace(fitted, results=replace(fitted.results, notices=lacking, failures={}))
    return done


def _unused(rows: pd.DataFrame, results: Results) -> list[str]:
    """Says what became of the values that no fit took, where no notice has."""
    left = fitted_rows(rows[rows["use"] == ""])
    if "isobar" not in results.sets or "joint" in results.sets or left.empty:
        return []
    counts = ", ".join(f"{count} of {col.label(str(name))}" for name, count in left["property"].value_counts().items())
    return [f"Some values are not fitted ({counts}). The report lists them, and compares those that a set covers."]
