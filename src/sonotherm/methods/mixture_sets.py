"""All the sets of a mixture or a solution."""

from dataclasses import replace

import pandas as pd

from sonotherm.methods.liquid.chain import STEPS
from sonotherm.methods.mixture.blend import fit_blend
from sonotherm.methods.mixture.each_composition import fit_composition, integrate_compositions
from sonotherm.methods.mixture.isobar import fit_isobar
from sonotherm.methods.mixture.joint import fit_joint
from sonotherm.methods.mixture.outcome import Outcome
from sonotherm.methods.mixture.related import Related, with_borrowed
from sonotherm.methods.mixture.tait import fit_tait
from sonotherm.methods.mixture.treatment import AsMixture
from sonotherm.methods.plan.compositions import merging_notices
from sonotherm.methods.plan.mixture import needs_isobar
from sonotherm.methods.plan.solution import roles_in_solution
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.solution.description import Description
from sonotherm.methods.solution.treatment import AsSolution
from sonotherm.models import columns as col
from sonotherm.reading.preparation.composition import fraction_columns
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance import MOLAR_MASS, Substance


def fit_mixture(mixture: Subject, substances: list[Substance], related: Related) -> tuple[Results, pd.DataFrame]:
    """The sets that the mixture's plan has, and its rows with their `use`."""
    plan, rows = mixture.plan, mixture.rows
    if rows.empty:
        blend = mixture.settings.blend
        return fit_blend(mixture, blend, substances, related) if blend else Results(), rows
    done = integrate_compositions(mixture, substances, related.sets)
    mixture = replace(mixture, rows=done.applied_to(rows))
    treatment = _treatment(mixture, substances, related)
    surfaces = [fitted for fitted in done.results.sets.values() if fitted.kind == "surface"]
    with done.results.attempting("joint"):
        done |= fit_joint(treatment)
    joint = done.results.sets.get("joint")
    if not joint or (joint.solvent and len(plan.compositions) == 1):
        done |= _tait_at_each(mixture, done.results)
    elif all(substance.get(MOLAR_MASS) for substance in substances):
        with done.results.attempting("tait"):
            done |= Outcome(fit_tait(mixture, joint, substances, related, surfaces))
    # The equations over all compositions take each row at its own, so only the other sets merge any.
    has_sets_at_one = any(not fitted.components for fitted in done.results.sets.values())
    notices = merging_notices(rows, fraction_columns(mixture.name)) if has_sets_at_one else []
    if needs_isobar(plan, done.results.sets):
        # Nothing that is predicted is fitted again.
        done |= fit_isobar(treatment, joint if joint and not joint.is_predicted else None)
    rows = done.applied_to(rows)
    before, after = Results(notices=notices, reasons=plan.reasons), Results(notices=_unused(rows, done.results))
    return before | done.results | after, rows


def _treatment(mixture: Subject, substances: list[Substance], related: Related) -> AsMixture:
    # The fits select rows many times. A copy has its columns in a few blocks, which makes that quicker.
    pooled = with_borrowed(mixture, substances, related).copy()
    if not (roles := roles_in_solution(mixture.name, pooled, mixture.settings, substances)):
        return AsMixture(mixture, substances, related, pooled)
    description = Description.of(substances, roles, pooled)
    return AsSolution(mixture, substances, related, description.rows, description)


def _tait_at_each(mixture: Subject, earlier: Results) -> Outcome:
    """A blend that was measured at too few compositions still deserves an equation at each."""
    done = Outcome()
    for label, sample_rows in mixture.rows.groupby("composition"):
        if f"surface{label}" in earlier.sets:
            as_liquid = Subject(mixture.name, sample_rows, mixture.settings, suffix=str(label))
            done |= Outcome(STEPS["tait"](as_liquid, earlier))
        elif f"tait{label}" in mixture.plan.sets:
            fitted = fit_composition(mixture, str(label), sample_rows, ("sound", "tait"))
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
