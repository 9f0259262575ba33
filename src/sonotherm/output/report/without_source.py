"""How far a set would move without one of its sources: a linear estimate, which fits nothing again.

The residuals are fitted by generalised least squares, in the directions in which the set's coefficients are free, once
with all sources and once without the one. The equation, the outliers and the sizes of the errors stay as they are.
A real fit chooses all these again, so the estimate is rough.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sonotherm.methods.shared.record import states_for
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import States
from sonotherm.models.survey import Survey
from sonotherm.models.uncertainty import COVERAGE_FACTOR, FORM
from sonotherm.output.report.shared_errors import shared_errors

# The set's own covariance, this many times over, holds the directions that no value determines.
_LOOSE = 1e4
# If the uncertainty would be this many times the set's, the values do not determine the property.
_UNDETERMINED = 10.0
_LEAST_SCATTER = 0.2


@dataclass(frozen=True)
class Shift:
    """Each column's median change in percent, and the largest of these as a multiple of U95.

    They are over the states that the other sources still cover.
    The other sources do not determine the `lost` columns. If there are any, the changes mean nothing.
    """

    percent: dict[str, float]
    of_U95: float
    lost: list[str]


def shifts_without(
    fitted: CoefficientSet, survey: Survey, rows: pd.DataFrame, labels: Iterable[str]
) -> dict[str, Shift]:
    """By label. `rows` are the values that the set was fitted to, with their deviations from it.

    Empty if the rows do not determine the set, which then rests on other sets rather than on them.
    """
    directions, prior = _free_directions(fitted)
    equations = _normal_equations(fitted, rows, directions)
    everything = np.sum(list(equations.values()), axis=0)
    everything[:, :-1] += prior
    response = fitted.model.response(survey.states, directions)
    response = {name: (response[name] / survey.values[name])[:, at] for name, at in survey.in_range.items()}

    def undetermined(normal: Array) -> list[str]:
        covariance = np.linalg.inv(normal[:, :-1])
        u = {
            name: np.sqrt(np.abs(np.einsum("in,in->n", changes, covariance @ changes)))
            for name, changes in response.items()
        }
        return [name for name in response if np.median(u[name] / survey.relative_u(name)) > _UNDETERMINED]

    if undetermined(everything):
        return {}

    def step(normal: Array) -> Array:
        return np.linalg.solve(normal[:, :-1], normal[:, -1])

    shifts = {}
    for label in labels:
        rest = everything - equations[label]
        moved = step(rest) - step(everything)
        lacking = undetermined(rest)
        is_covered = _is_covered(rows[rows["label"] != label], survey.states) | ~_is_covered(rows, survey.states)
        percent = {}
        of_U95 = 0.0
        for name, at in survey.in_range.items():
            if (kept := is_covered[at]).any():
                change = 100 * np.abs(moved @ response[name])[kept]
                percent[name] = float(np.median(change))
                of_U95 = max(of_U95, float(np.median(change / survey.U95_pct(name)[kept])))
        lacking = [name for name in survey.columns if name in lacking or name not in percent]
        shifts[label] = Shift(percent, of_U95, lacking)
    return shifts


def _is_covered(rows: pd.DataFrame, states: States) -> Array:
    return covered_range(States(rows[col.T].to_numpy(), rows[col.P].to_numpy())).contains(states.T, states.p)


def _free_directions(fitted: CoefficientSet) -> tuple[Array, Array]:
    """Independent changes of the coefficients by one standard deviation (down), and the prior's precision in them."""
    assert fitted.uncertainty
    factors = fitted.uncertainty.factors
    stacked = np.vstack(list(factors.values()))
    left, singular, _ = np.linalg.svd(
        stacked / np.maximum(np.linalg.norm(stacked, axis=0), 1e-300), full_matrices=False
    )
    left = left[:, singular > 1e-9 * singular[0]]
    of_prior = left[np.repeat(list(factors), [len(factor) for factor in factors.values()]) == FORM]
    return left.T @ stacked, of_prior.T @ of_prior + np.eye(left.shape[1]) / _LOOSE


def _normal_equations(fitted: CoefficientSet, rows: pd.DataFrame, directions: Array) -> dict[str, Array]:
    """For each label, J'WJ with J'Wr as a last column."""
    equations: dict[str, Array] = {}
    for name, values in rows.groupby("property", sort=False):
        states = states_for(fitted, values)
        scale = 1.0 if name == col.EXCESS_VOLUME else values["calculated"].to_numpy()
        residual = (values["measured"] - values["calculated"]).to_numpy() / scale
        system = np.column_stack([(fitted.model.response(states, directions, name)[name] / scale).T, residual])
        # An excess volume has no percentages, so its residuals stand in for its uncertainty.
        u = np.nan_to_num(values["u_pct"] / 100, nan=np.sqrt(np.mean(residual**2)))
        sources = {label: values["label"].to_numpy() == label for label in dict.fromkeys(values["label"].tolist())}
        biases = [abs(residual[at].mean()) for at in sources.values()]
        between_sources = COVERAGE_FACTOR * float(np.median(biases)) * (len(sources) > 1)
        for label, at in sources.items():
            weighted = _weighted(system[at], states.take(at), float(np.median(u[at])), between_sources)
            equations[label] = equations.get(label, 0) + system[at, :-1].T @ weighted
    return equations


def _weighted(system: Array, states: States, u: float, between_sources: float) -> Array:
    """W times the rows of one source, by Woodbury's identity."""
    residual = system[:, -1]
    shared = shared_errors(states, u, max(between_sources, abs(residual.mean())))
    scatter = max(float(residual.std()), _LEAST_SCATTER * u, 1e-9)
    inner = shared.T @ shared + scatter**2 * np.eye(shared.shape[1])
    return (system - shared @ np.linalg.solve(inner, shared.T @ system)) / scatter**2
