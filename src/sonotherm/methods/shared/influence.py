"""How far a set would move without each of its main sources, or a series without each member.

It is one linear step from each fit, with the fit's own model of the errors. The equation, the outliers and the sizes
of the errors stay as they are. A new fit chooses all these again, so the estimate is rough.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.fitting.leave_out import Finished, leave_out
from sonotherm.methods.shared.record import FITTED
from sonotherm.methods.shared.results import Shift
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import Model, States
from sonotherm.models.survey import Survey
from sonotherm.reading.preparation.roles import states_of

_MOST_SOURCES = 8
# If the uncertainty would be this many times the set's, the other sources do not determine the property.
_UNDETERMINED = 10.0


class Part(NamedTuple):
    """A fit that gave some of a set's coefficients: those of `model`.

    `placement` says how each coefficient of the fit (down) stands in the vector of that model (across).
    """

    fit: Finished
    model: Model
    placement: Array


def shifts_without_sources(fitted: CoefficientSet, parts: Sequence[Part], record: pd.DataFrame) -> dict[str, Shift]:
    """The shift of the set without each source, by its name; for a series, without each member.

    Only the sources that determine most of the fits are taken. It is empty if there is only one.
    """
    grouping = "subject" if fitted.range.by_carbons else "source"
    if not parts or record[grouping].nunique() < 2:
        return {}
    rows = record.loc[record["status"] == FITTED, [grouping, col.T, col.P]]
    groups = rows[grouping]
    if groups.nunique() < 2 or not (survey := Survey(fitted)).columns:
        return {}
    leverage = pd.concat([_leverage(part.fit) for part in parts])
    ranked = leverage.groupby(groups.reindex(leverage.index).to_numpy()).sum().sort_values(ascending=False).index
    responses = [_response(fitted, part, survey) for part in parts]
    is_beyond_data = ~_is_covered(rows, survey.states)

    shifts = {}
    for name in ranked if fitted.range.by_carbons else ranked[:_MOST_SOURCES]:
        moved, lost = _without(rows.index[groups == name].to_numpy(), parts, responses, survey)
        is_covered = _is_covered(rows[groups != name], survey.states) | is_beyond_data
        percent = {}
        of_U95 = 0.0
        for column, at in survey.in_range.items():
            if (kept := is_covered[at]).any():
                change = 100 * np.abs(moved[column][kept])
                percent[column] = float(np.median(change))
                of_U95 = max(of_U95, float(np.median(change / survey.U95_pct(column)[kept])))
        lost = [column for column in survey.columns if column in lost or column not in percent]
        shifts[str(name)] = Shift({} if lost else percent, None if lost else of_U95, lost)
    return shifts


def _without(
    labels: Array, parts: Sequence[Part], responses: list[Columns], survey: Survey
) -> tuple[Columns, list[str]]:
    """The relative change of each surveyed column without some values, and the columns that the rest leave open."""
    moved = {column: np.zeros(len(at)) for column, at in survey.in_range.items()}
    lost = []
    for part, response in zip(parts, responses, strict=True):
        misses, rest = leave_out(part.fit, labels)
        for column, changes in response.items() if misses else ():
            moved[column] += (rest.step - part.fit.local.step) @ changes
            u = np.linalg.norm(rest.spread.T @ changes, axis=0)
            is_open = rest.spread.shape[1] < part.fit.local.spread.shape[1] and changes.any()
            if is_open or not np.median(u / survey.relative_u(column)) <= _UNDETERMINED:
                lost.append(column)
    return moved, lost


def _leverage(fit: Finished) -> pd.Series:
    """By the label of each value, how much of the fit it determines. A laboratory's values share its part equally."""
    parts = []
    for agreement, block in zip(fit.agreements, fit.local.blocks, strict=False):
        data = agreement.data
        points, runs, effects = agreement.errors.weights.named(((block.white[:, :-1] @ fit.local.spread) ** 2).sum(1))
        of_effects = effects.reshape(len(data.laboratories), -1).sum(axis=1) / data.laboratories.counts
        shares = points + (runs / data.runs.counts)[data.runs.of] + of_effects[data.laboratories.of]
        parts.append(pd.Series(shares, data.index))
    return pd.concat(parts)


def _response(fitted: CoefficientSet, part: Part, survey: Survey) -> Columns:
    """The relative change of each surveyed column (states across) with each coefficient of the fit (down)."""
    directions = np.zeros((len(part.placement), len(fitted.model.vector)))
    directions[:, fitted.model.positions(part.model.coefficients)] = part.placement
    changes = fitted.model.response(survey.states, directions)
    return {name: (changes[name] / survey.values[name])[:, at] for name, at in survey.in_range.items()}


def _is_covered(rows: pd.DataFrame, states: States) -> Array:
    return covered_range(states_of(rows)).contains(states.T, states.p)
