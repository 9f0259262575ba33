"""The table of `eval`, in which some states may be at saturation, and some may be left empty."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sonotherm.errors import InputError, OutOfRangeError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.composition_scales import Scale
from sonotherm.models.evaluation import Evaluation
from sonotherm.models.extrapolation.reach import within_reach
from sonotherm.models.marks import PREDICTED
from sonotherm.models.model import States
from sonotherm.models.range import Range, describe_in_full, sample
from sonotherm.names import components_of
from sonotherm.registry.compounds import WorkspaceCompounds

# Below its boiling point, a saturated liquid is up to one atmosphere under the lowest pressure of a range.
_BELOW_THE_RANGE_MPA = col.ATMOSPHERIC[1]


@dataclass(frozen=True)
class EvalOptions:
    """The options of `eval` that shape its table."""

    names: Sequence[str]
    extrapolate: bool
    leave_empty: bool
    uncertainty: bool
    budget: bool
    scale: Scale


@dataclass(frozen=True)
class Evaluated:
    columns: Columns
    notes: list[str]
    is_all_in_range: bool


def evaluated(coefficient_set: CoefficientSet, states: States, request: EvalOptions) -> Evaluated:
    """Return the set's columns at the states, with notes on them. T is in K, and p in MPa.

    A pressure of NaN stands for saturation.
    """
    is_saturated = np.isnan(states.p)
    notes: list[str] = []
    if is_saturated.any():
        p = states.p.copy()
        p[is_saturated], notes = _vapour_pressures(coefficient_set, states.take(is_saturated), request.leave_empty)
        states = states._replace(p=p)
    lowered = replace(coefficient_set, range=_lowered(coefficient_set.range))
    parts = [
        *_parts(coefficient_set, states, np.flatnonzero(~is_saturated), request),
        *_parts(lowered, states, np.flatnonzero(is_saturated), request, refused_by=coefficient_set),
    ]
    notes += dict.fromkeys(note for _, results in parts for note in results.notes)
    if empty := len(states.T) - sum(len(rows) for rows, _ in parts):
        notes.append(
            f"{empty:,} of {len(states.T):,} states are left empty. "
            f"The range is {describe_in_full(coefficient_set.range, coefficient_set.components)}."
        )
    is_whole = len(parts) == 1 and not empty
    columns = _table(parts[0][1], request) if is_whole else _merged(coefficient_set, states, parts, request)
    return Evaluated(columns, notes, all(results.inside.all() for _, results in parts))


def _vapour_pressures(coefficient_set: CoefficientSet, states: States, may_be_unknown: bool) -> tuple[Array, list[str]]:
    if coefficient_set.is_from_components or coefficient_set.components or components_of(coefficient_set.subject):
        raise InputError(
            f"{coefficient_set.ref} is a mixture, whose bubble pressure is not known. Give the pressure in MPa."
        )
    assert isinstance(coefficient_set.compounds, WorkspaceCompounds)
    rows_by_name = {coefficient_set.subject: np.ones(len(states.T), bool)}
    if coefficient_set.range.by_carbons:
        rows_by_name = {name: states.z == N for N, name in coefficient_set.compounds.members(coefficient_set).items()}
    p = np.full(len(states.T), np.nan)
    notes = []
    for name, rows in rows_by_name.items():
        substance = coefficient_set.compounds.substance(name)
        if rows.any() and (pressures := substance.vapour_pressure(states.T[rows])) is not None:
            p[rows] = pressures
            notes.append(
                f"The vapour pressure of {name} is from {substance.vapour_pressure_source}. U95 takes it as exact."
            )
    if np.isnan(p).any():
        first = states.take(np.isnan(p))
        where = f"{first.T[0]:g} K" + ("" if first.z is None else f" and N = {first.z[0]:g}")
        unknown = f"The vapour pressure of {coefficient_set.subject} is not known at {where}."
        if not may_be_unknown:
            raise InputError(f"{unknown} Give the pressure in MPa; below the boiling point, 0.1 is close to it.")
        notes.append(unknown)
    return p, notes


def _lowered(limits: Range) -> Range:
    """An isobar stays as it is: it does not know how its values change with the pressure."""
    low, high = limits.p_MPa
    if low == high:
        return limits
    return replace(
        limits,
        p_MPa=(low - _BELOW_THE_RANGE_MPA, high),
        floor=tuple((T, p - _BELOW_THE_RANGE_MPA) for T, p in limits.floor),
        by_column={name: _lowered(part) for name, part in limits.by_column.items()},
        by_carbons={N: _lowered(part) for N, part in limits.by_carbons.items()},
    )


def _parts(
    coefficient_set: CoefficientSet,
    states: States,
    rows: Array,
    request: EvalOptions,
    refused_by: CoefficientSet | None = None,
) -> Iterator[tuple[Array, Evaluation]]:
    """The results at these rows of the states. A refusal quotes the range of `refused_by`, if that is given."""
    if request.leave_empty:
        chosen = states.take(rows)
        is_possible = coefficient_set.range.contains(*chosen)
        if request.extrapolate:
            is_possible |= within_reach(coefficient_set.range, *chosen)
        rows = rows[is_possible]
    if not len(rows):
        return
    try:
        results = Evaluation(coefficient_set, request.names, states.take(rows), extrapolate=request.extrapolate)
    except OutOfRangeError:
        if not request.leave_empty:
            if refused_by:
                outside = states.take(rows[~coefficient_set.range.contains(*states.take(rows))])
                Evaluation(refused_by, request.names, outside, extrapolate=request.extrapolate)
            raise
        # Only the attempt shows whether an extrapolated value is physical.
        for half in np.array_split(rows, 2) if len(rows) > 1 else []:
            yield from _parts(coefficient_set, states, half, request)
    else:
        yield rows, results


def _table(results: Evaluation, request: EvalOptions) -> Columns:
    if request.budget:
        return results.coefficient_set.budget_of(results, request.scale)
    return results.coefficient_set.table_of(results, request.scale, uncertainty=request.uncertainty)


def _merged(
    coefficient_set: CoefficientSet, states: States, parts: list[tuple[Array, Evaluation]], request: EvalOptions
) -> Columns:
    """Every state keeps its place, and says what it is."""
    rows_per_state = len(request.names) if request.budget else 1
    labels = coefficient_set.state_columns(states, request.scale)
    columns = {name: np.repeat(values, rows_per_state) for name, values in labels.items()}
    if request.budget:
        columns["property"] = np.tile(request.names, len(states.T))
    filled = set(columns)

    # One state in range gives the headings, even if no requested state is.
    example = Evaluation(
        coefficient_set, request.names, sample(coefficient_set.range, 1, 1).take(slice(1)), extrapolate=False
    )
    count = len(states.T) * rows_per_state
    for name in _table(example, request):
        columns.setdefault(name, np.full(count, "", object) if name == PREDICTED else np.full(count, np.nan))
    for rows, results in parts:
        places = (rows[:, None] * rows_per_state + np.arange(rows_per_state)).ravel()
        for name, values in _table(results, request).items():
            if name not in filled:
                empty = np.full(count, np.nan, object if values.dtype == bool else float)
                columns.setdefault(name, empty)[places] = values
    return columns
