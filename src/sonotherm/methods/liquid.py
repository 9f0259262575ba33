"""The chain of fits for one liquid. The workflow runs each step as a rule; `sonotherm.fit` runs them in a row."""

from collections.abc import Callable

import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.gibbs.fit import fit_joint
from sonotherm.methods.integration.surface import integrate_surface
from sonotherm.methods.isobar.fit import fit_isobar
from sonotherm.methods.plan.liquid import plan_liquid
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.sound.fit import fit_sound
from sonotherm.methods.tait.fit import fit_tait
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.reading.preparation.rows import prepare_liquid
from sonotherm.substance import Substance

Sets = dict[str, CoefficientSet]

# Each step is given the results of the steps before it, and returns its own, which may be empty.
STEPS: dict[str, Callable[[Subject, Results], Results]] = {
    "sound": fit_sound,
    "isobar": fit_isobar,
    "surface": integrate_surface,
    "joint": fit_joint,
    "tait": fit_tait,
}


def fit_liquid(subject: Subject, steps: tuple[str, ...] = tuple(STEPS), earlier: Results | None = None) -> Results:
    results = Results()
    for step in steps:
        with results.attempting(step + subject.suffix):
            results |= STEPS[step](subject, (earlier or Results()) | results)
    return results


def liquid_subject(name: str, table: pd.DataFrame, settings: SubjectSettings) -> tuple[Subject, list[str]]:
    """From the table as read to what the steps are given, with the notices on the way."""
    rows, notices = prepare_liquid(name, table, settings)
    rows, plan, lacking = plan_liquid(rows, settings, Substance(name, settings))
    return Subject(name, rows, settings, plan), notices + lacking
