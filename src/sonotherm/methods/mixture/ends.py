"""Where a mixture takes each pure component from: its own rows, the component's set, or the component's rows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.related import Related
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import covered_range, isotherm_count, temperature_span
from sonotherm.models.model import States
from sonotherm.models.range import Range, sample
from sonotherm.models.tolerances import LEAST_COVER, SAME_READING_K
from sonotherm.reading.preparation.composition import FOLDER
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of
from sonotherm.registry.recommended import recommended

Span = tuple[float, float]
# In K. A component's set lends its slope to one isotherm from this far on either side.
LEAST_HALF_SPAN_K = 5.0
_GRID = (13, 9)
# A larger relative gap between two measurements of a pure liquid would show in an excess property.
_SAME_LIQUID = {col.DENSITY: 2e-4, col.SOUND: 1e-3, col.CP: 2e-2}
# Rows can take the place of a set if they cover this share of what it does.
_NEARLY_AS_WIDE = 0.9


@dataclass(frozen=True, eq=False)
class Limit:
    """Values of a component's set that the mixture's function must meet; or only their slope, beside measured rows."""

    parent: CoefficientSet
    column: str
    states: States
    is_slope_only: bool = False

    @property
    def values(self) -> Array:
        return self.parent.model.column(self.column, self.states)


@dataclass(frozen=True, eq=False)
class End:
    """One pure component. Its `rows` are fitted along with the mixture's, and `cover` is a share of the range."""

    name: str
    z: Array
    rows: pd.DataFrame
    limits: list[Limit] = field(default_factory=list)
    cover: float = 0.0
    notices: list[str] = field(default_factory=list)

    @property
    def T_K(self) -> Span | None:
        """Where it is known."""
        T = self._temperatures(limit for limit in self.limits if not limit.is_slope_only)
        return temperature_span(T) if len(T) else None

    @property
    def has_slope(self) -> bool:
        return isotherm_count(self._temperatures(self.limits)) > 1

    def without(self, column: str) -> "End":
        """After its values of this property were found to be wrong. The caller marks the rows."""
        return replace(self, limits=[limit for limit in self.limits if limit.column != column], cover=0.0)

    def _temperatures(self, limits: Iterable[Limit]) -> Array:
        return np.concatenate([fitted_rows(self.rows)[col.T].to_numpy(float), *(limit.states.T for limit in limits)])


def choose_ends(
    rows: pd.DataFrame, names: list[str], columns: Sequence[str], area: Range, related: Related
) -> list[End]:
    """`rows` are those of every folder, and `area` is the range in T and p of the mixed ones.

    An excess is a small difference, so the pure liquid of whoever measured the mixtures is always fitted.
    """
    fractions = [f"x_{name}" for name in names]
    sources = set(rows["source"][rows[fractions].max(axis=1) < 1])
    rows = rows[rows["property"].isin(columns)]
    ends = []
    for name, fraction, z in zip(names, fractions, np.eye(len(names)), strict=True):
        pure = rows[rows[fraction] == 1]
        is_ours = (pure[FOLDER] == "") | pure["source"].isin(sources)
        parent = _parent(related.sets.get(name, {}), columns, area)
        end = End(name, z, pure[is_ours], _limits(parent, columns, area) if parent else [])
        if end.limits:
            end = _with_set_or_rows(end, area, sources)
        if not any(not limit.is_slope_only for limit in end.limits):
            lacking = [column for column in columns if _cover(of_property(end.rows, column), area) < LEAST_COVER]
            end = replace(end, rows=pure[is_ours | pure["property"].isin(lacking)])
        covers = [_cover(of_property(end.rows, column), area) for column in columns]
        covers += [_share(limit.parent.range.of(limit.column), area) for limit in end.limits if not limit.is_slope_only]
        ends.append(replace(end, cover=max(covers)))
    return ends


def shared_span(ends: Sequence[End]) -> Span | None:
    """The temperatures at which every component is known."""
    spans = [end.T_K for end in ends if end.cover and end.T_K]
    if not spans or len(spans) < len(ends):
        return None
    low, high = max(span[0] for span in spans), min(span[1] for span in spans)
    if low > high + 2 * SAME_READING_K:
        return None
    return (low, high) if high - low > 2 * SAME_READING_K else (low - SAME_READING_K, high + SAME_READING_K)


def _parent(sets: dict[str, CoefficientSet], columns: Sequence[str], area: Range) -> CoefficientSet | None:
    """Nothing that is predicted may pass for a measurement. Nor may a Tait equation overrule sound speeds."""
    is_isobar = area.p_MPa[0] == area.p_MPa[1]
    best = recommended(sets, sets.__getitem__)
    for name in ("isobar", best) if is_isobar else (best, "joint", "surface", "tait"):
        parent = sets.get(name or "")
        if parent and parent.uncertainty and not parent.is_predicted:
            needed = [column for column in columns if is_isobar or column != col.CP]
            if all(column in parent.columns and _share(parent.range.of(column), area) for column in needed):
                return parent
    return None


def _limits(parent: CoefficientSet, columns: Sequence[str], area: Range) -> list[Limit]:
    limits = []
    for column in (name for name in columns if name in parent.columns):
        valid = parent.range.of(column)
        middle = np.mean(area.T_K)
        wanted = (min(area.T_K[0], middle - LEAST_HALF_SPAN_K), max(area.T_K[1], middle + LEAST_HALF_SPAN_K))
        T_K = np.clip(wanted, *valid.T_K)
        states = sample(replace(area, T_K=(T_K[0], T_K[1])), _GRID[0] if np.ptp(T_K) else 1, _GRID[1])
        if (inside := valid.contains(*states)).any():
            limits.append(Limit(parent, column, states.take(inside)))
    return limits


def _with_set_or_rows(end: End, area: Range, sources: set[str]) -> End:
    """The set is the pure limit, unless the mixture's own sources cover as much and show another liquid."""
    parent = end.limits[0].parent
    is_isobar = area.p_MPa[0] == area.p_MPa[1]
    is_of_same_rows = (end.rows[FOLDER] != "").all() and {s["source"] for s in parent.provenance.sources} <= sources
    for limit in end.limits:
        rows = fitted_rows(of_property(end.rows, limit.column))
        valid = parent.range.of(limit.column)
        if _cover(rows, area) < _NEARLY_AS_WIDE * _share(valid, area) or is_of_same_rows:
            continue
        if is_isobar:
            lends_slope = isotherm_count(rows[col.T].to_numpy()) == 1 and len(limit.states.T) > 1
            return replace(end, limits=[replace(limit, is_slope_only=True)] if lends_slope else [])
        rows = rows[valid.contains(*states_of(rows))]
        gaps = np.abs(parent.model.column(limit.column, states_of(rows)) / rows["value"] - 1)
        if len(rows) and (gap := np.median(gaps)) > _SAME_LIQUID[limit.column]:
            notice = (
                f"{parent.subject}/{parent.name} differs by {100 * gap:.2g} % in {col.label(limit.column)} from the "
                f"pure liquid in the mixture's own data, so {end.name} is fitted along with the mixtures."
            )
            return replace(end, limits=[], notices=[notice])
    return end


def _cover(rows: pd.DataFrame, area: Range) -> float:
    rows = fitted_rows(rows)
    if rows.empty:
        return 0.0
    states = states_of(rows)
    is_isobar = area.p_MPa[0] == area.p_MPa[1]
    limits = Range(temperature_span(states.T), area.p_MPa) if is_isobar else covered_range(states)
    # One isotherm covers no share of several, but still tells something.
    return max(_share(limits, area), 1e-6)


def _share(limits: Range, area: Range) -> float:
    """Of the area, that which lies within the limits."""
    T, p, _ = sample(area, *_GRID)
    nearest = np.clip(T, *limits.T_K)
    return float(np.mean(limits.contains(nearest, p) & (np.abs(nearest - T) <= 2 * SAME_READING_K)))
