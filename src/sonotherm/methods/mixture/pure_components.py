"""Where a mixture takes each pure component from: its own rows, the component's set, or the component's rows."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.basis import VERY_MANY_COMPONENTS
from sonotherm.methods.mixture.references import ReferenceValues
from sonotherm.methods.mixture.related import Related
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import covered_range, isotherm_count, temperature_span
from sonotherm.models.range import Range, sample
from sonotherm.models.tolerances import LEAST_COVER, SAME_READING_K
from sonotherm.reading.preparation.composition import FOLDER
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of
from sonotherm.registry.recommended import recommended

Span = tuple[float, float]
# The set that stands for each component, by its name.
Parents = Mapping[str, CoefficientSet | None]
# In K. A component's set lends its slope to one isotherm from this far on either side.
LEAST_HALF_SPAN_K = 5.0
# A mixture of many has fewer terms, so a coarser grid of its components' values determines them.
_GRID, _GRID_OF_MANY = (13, 9), (10, 7)
# A larger relative gap between two measurements of a pure liquid would show in an excess property.
SAME_LIQUID = {col.DENSITY: 2e-4, col.SOUND: 1e-3, col.CP: 2e-2}
# Rows can take the place of a set if they cover this share of what it does.
_NEARLY_AS_WIDE = 0.9


@dataclass(frozen=True, eq=False)
class PureComponent:
    """One pure component. Its `rows` are fitted along with the mixture's, and `cover` is a share of the range."""

    name: str
    z: Array
    rows: pd.DataFrame
    references: list[ReferenceValues] = field(default_factory=list)
    cover: float = 0.0
    notices: list[str] = field(default_factory=list)

    @property
    def T_K(self) -> Span | None:
        """The lowest and the highest temperature at which it is known, if it is."""
        T = self._temperatures(reference for reference in self.references if not reference.is_slope_only)
        return temperature_span(T) if len(T) else None

    @property
    def sources_of_set(self) -> set[str]:
        """The sources behind the set that gives its `references`."""
        return {source["source"] for one in self.references[:1] for source in one.parent.provenance.sources}

    @property
    def has_slope(self) -> bool:
        """Whether it is known at several temperatures."""
        return isotherm_count(self._temperatures(self.references)) > 1

    def values_of(self, column: str) -> Array:
        """All its values of one property: those that are fitted, and those of its set."""
        of_set = (reference.values for reference in self.references if reference.column == column)
        return np.concatenate([of_property(fitted_rows(self.rows), column)["value"].to_numpy(float), *of_set])

    def without(self, column: str) -> "PureComponent":
        """The same without its set's values of a property, which were found wrong. The caller marks the rows."""
        return replace(
            self, references=[reference for reference in self.references if reference.column != column], cover=0.0
        )

    def _temperatures(self, references: Iterable[ReferenceValues]) -> Array:
        return np.concatenate(
            [fitted_rows(self.rows)[col.T].to_numpy(float), *(reference.states.T for reference in references)]
        )


def choose_pure_components(
    rows: pd.DataFrame,
    names: list[str],
    columns: Sequence[str],
    area: Range,
    parents: Parents,
    standards: Sequence[str] = (),
) -> list[PureComponent]:
    """The data of each pure component. `rows` are those of every folder, and `area` is that of the mixed ones.

    An excess is a small difference, so the pure liquid of whoever measured the mixtures is always fitted. The sets
    of the `standards` are better than any meter, so they stay beside such rows on an isobar too.
    """
    fractions = [f"x_{name}" for name in names]
    sources = set(rows["source"][rows[fractions].max(axis=1) < 1])
    rows = rows[rows["property"].isin(columns)]
    grid = _GRID if len(names) < VERY_MANY_COMPONENTS else _GRID_OF_MANY
    pure_components = []
    for name, fraction, z in zip(names, fractions, np.eye(len(names)), strict=True):
        of_pure = rows[rows[fraction] == 1]
        is_ours = (of_pure[FOLDER] == "") | of_pure["source"].isin(sources)
        parent = parents[name]
        pure = PureComponent(name, z, of_pure[is_ours], _references(parent, columns, area, grid) if parent else [])
        if pure.references:
            pure = _with_set_or_rows(pure, area, sources, name in standards)
        given = {reference.column for reference in pure.references if not reference.is_slope_only}
        # A predicted Tait equation gives only the density, so the values that it was made from are fitted beside it.
        if not given or (parent and parent.is_predicted):
            lacking = [column for column in columns if _cover(of_property(pure.rows, column), area) < LEAST_COVER]
            lacking = [column for column in lacking if column not in given]
            pure = replace(pure, rows=of_pure[is_ours | of_pure["property"].isin(lacking)])
        covers = [_cover(of_property(pure.rows, column), area) for column in columns]
        covers += [
            _share(reference.parent.range.of(reference.column), area)
            for reference in pure.references
            if not reference.is_slope_only
        ]
        pure_components.append(replace(pure, cover=max(covers)))
    return pure_components


def shared_span(pure_components: Sequence[PureComponent]) -> Span | None:
    """The temperatures at which every component is known."""
    spans = [pure.T_K for pure in pure_components if pure.cover and pure.T_K]
    if not spans or len(spans) < len(pure_components):
        return None
    low, high = max(span[0] for span in spans), min(span[1] for span in spans)
    if low > high + 2 * SAME_READING_K:
        return None
    return (low, high) if high - low > 2 * SAME_READING_K else (low - SAME_READING_K, high + SAME_READING_K)


def fitted_parents(related: Related, names: list[str], columns: Sequence[str], area: Range) -> Parents:
    """The set of each component for a mixture that was measured throughout the area."""
    return {name: _parent(related.sets.get(name, {}), columns, area) for name in names}


def ranked_sets(sets: dict[str, CoefficientSet]) -> list[CoefficientSet]:
    """A liquid's sets that give its density under pressure, from the best. The predicted ones come last."""
    names = dict.fromkeys([recommended(sets, sets.__getitem__), "joint", "surface", "tait"])
    ranked = [one for name in names if (one := sets.get(name or "")) and one.kind not in ("isobar", "sound")]
    return sorted((one for one in ranked if one.uncertainty), key=lambda one: one.is_predicted)


def _parent(sets: dict[str, CoefficientSet], columns: Sequence[str], area: Range) -> CoefficientSet | None:
    """Nothing that is predicted may pass for a measurement. Nor may a Tait equation overrule sound speeds."""
    is_isobar = area.p_MPa[0] == area.p_MPa[1]
    best = recommended(sets, sets.__getitem__) or ""
    for parent in (sets.get("isobar"), sets.get(best)) if is_isobar else ranked_sets(sets):
        if parent and parent.uncertainty and not parent.is_predicted:
            needed = [column for column in columns if is_isobar or column != col.CP]
            if all(column in parent.columns and _share(parent.range.of(column), area) for column in needed):
                return parent
    return None


def _references(
    parent: CoefficientSet, columns: Sequence[str], area: Range, grid: tuple[int, int]
) -> list[ReferenceValues]:
    references = []
    for column in (name for name in columns if name in parent.columns):
        valid = parent.range.of(column)
        middle = np.mean(area.T_K)
        wanted = (min(area.T_K[0], middle - LEAST_HALF_SPAN_K), max(area.T_K[1], middle + LEAST_HALF_SPAN_K))
        T_K = np.clip(wanted, *valid.T_K)
        states = sample(replace(area, T_K=(T_K[0], T_K[1])), grid[0] if np.ptp(T_K) else 1, grid[1])
        if (inside := valid.contains(*states)).any():
            references.append(ReferenceValues(parent, column, states.take(inside)))
    return references


def _with_set_or_rows(pure: PureComponent, area: Range, sources: set[str], is_standard: bool) -> PureComponent:
    """The set is the pure limit, unless the mixture's own sources cover as much and show another liquid."""
    parent = pure.references[0].parent
    is_isobar = area.p_MPa[0] == area.p_MPa[1]
    is_of_same_rows = (pure.rows[FOLDER] != "").all() and {s["source"] for s in parent.provenance.sources} <= sources
    for reference in pure.references:
        rows = fitted_rows(of_property(pure.rows, reference.column))
        valid = parent.range.of(reference.column)
        if _cover(rows, area) < _NEARLY_AS_WIDE * _share(valid, area) or (is_of_same_rows and not is_standard):
            continue
        if is_isobar and not is_standard:
            lends_slope = isotherm_count(rows[col.T].to_numpy()) == 1 and len(reference.states.T) > 1
            return replace(pure, references=[replace(reference, is_slope_only=True)] if lends_slope else [])
        if notice := other_liquid(parent, reference.column, rows):
            return replace(pure, references=[], notices=[notice])
    return pure


def other_liquid(parent: CoefficientSet, column: str, rows: pd.DataFrame) -> str | None:
    """The notice that these rows of a pure liquid take the place of its set, if they differ in this property."""
    rows = fitted_rows(of_property(rows, column))
    rows = rows[parent.range.of(column).contains(*states_of(rows))]
    if rows.empty:
        return None
    gap = np.median(np.abs(parent.model.column(column, states_of(rows)) / rows["value"] - 1))
    notice = (
        f"{parent.subject}/{parent.name} differs by {100 * gap:.2g} % in {col.label(column)} "
        f"from the pure liquid in the mixture's own data, so {parent.subject} is fitted along with the mixtures."
    )
    return notice if gap > SAME_LIQUID[column] else None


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
