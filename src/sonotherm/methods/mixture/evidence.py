"""All that one fit of a mixture is given."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.basis import Basis
from sonotherm.methods.mixture.compositions import group_compositions
from sonotherm.methods.mixture.ends import End, Limit
from sonotherm.methods.mixture.region import as_knots, region_of
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range
from sonotherm.reading.preparation.composition import FOLDER, fraction_columns
from sonotherm.reading.preparation.roles import fitted_rows, with_excluded
from sonotherm.substance import Substance

# A pure component is in range if some mixture holds this much of it.
_NEAR_ENOUGH = 0.2
# Orders in T beyond those that the isotherms can determine. They are the uncertainty between the isotherms.
_OPEN_ORDERS, _HIGHEST_ORDER = 1, 10


@dataclass(frozen=True, eq=False)
class Evidence:
    """`mixed` has the rows of mixtures from every folder. A component is known if it covers `least_cover`."""

    mixture: Subject
    components: list[Entry]
    mixed: pd.DataFrame
    ends: list[End]
    least_cover: float
    # The components whose cp is estimated from their formula, since no data determine it.
    estimated: Sequence[Substance] = ()

    @property
    def fractions(self) -> list[str]:
        return fraction_columns(self.mixture.name)

    @property
    def knows_components(self) -> bool:
        return all(end.cover and end.cover >= self.least_cover for end in self.ends)

    @property
    def has_excess_volumes(self) -> bool:
        return bool((fitted_rows(self.mixed)["property"] == col.EXCESS_VOLUME).any())

    @cached_property
    def used_ends(self) -> list[End]:
        """Unless all are known, another folder's liquid counts only if the mixtures come close, as to a solvent."""
        if self.knows_components or self.has_excess_volumes:
            return self.ends
        z = fitted_rows(self.mixed)[self.fractions].to_numpy(float)
        is_near = 1 - z.max(axis=0) <= np.ptp(z, axis=0)
        return [
            end if near else replace(end, rows=end.rows[end.rows[FOLDER] == ""], limits=[])
            for end, near in zip(self.ends, is_near, strict=True)
        ]

    @cached_property
    def limits(self) -> list[tuple[End, Limit]]:
        return [(end, limit) for end in self.used_ends for limit in end.limits]

    @cached_property
    def offered(self) -> pd.DataFrame:
        """With the `sample` of each row. Compositions within the tolerance are one sample."""
        rows = pd.concat([self.mixed, *(end.rows for end in self.used_ends if len(end.rows))])
        if rows.empty:
            return rows.assign(sample="")
        tolerance = self.mixture.settings.mixture.composition_tolerance
        return rows.assign(sample=group_compositions(rows, self.fractions, tolerance)[0])

    @cached_property
    def rows(self) -> pd.DataFrame:
        return fitted_rows(self.offered)

    @cached_property
    def compositions(self) -> Array:
        """One for each sample, and each component that a set gives."""
        means = self.rows.groupby("sample")[self.fractions].mean().to_numpy(float).round(12)
        return np.unique(np.vstack([means, *(end.z for end, _ in self.limits)]), axis=0)

    @property
    def highest_order_in_T(self) -> int:
        T = np.concatenate([self.rows[col.T].to_numpy(float), *(limit.states.T for _, limit in self.limits)])
        return min(isotherm_count(T) + _OPEN_ORDERS, _HIGHEST_ORDER)

    def basis(self, stem: str) -> Basis:
        if self.knows_components or self.has_excess_volumes:
            return Basis.of_components(stem, self.components, self.compositions)
        return Basis.of_blends(stem, self.components, self.compositions, self._all_compositions)

    def with_compositions(self, area: Range) -> Range:
        """The range between the measured compositions, and on to each known component that they come near."""
        z, all_z = self.compositions, self._all_compositions
        if not (self.knows_components or self.has_excess_volumes):
            return replace(area, compositions=as_knots(z), faces=region_of(all_z, len(z) == 1).faces)
        mixed = all_z[all_z.max(axis=1) < 1]
        near = np.eye(z.shape[1])[mixed.max(axis=0) >= _NEAR_ENOUGH]
        z = np.vstack([z[z.max(axis=1) < 1], near])
        faces = () if len(near) == z.shape[1] else region_of(np.vstack([mixed, near]), len(z) == 1).faces
        return replace(area, compositions=as_knots(z), faces=faces)

    def without(self, column: str, labels: pd.Index, end: End | None, reason: str) -> "Evidence":
        """Without some rows of one property. If they are of a pure component, its set goes too."""

        def marked(rows: pd.DataFrame) -> pd.DataFrame:
            return with_excluded(rows, pd.Series(rows.index.isin(labels), rows.index), reason)

        ends = [
            replace(other.without(column), rows=marked(other.rows)) if end and other.name == end.name else other
            for other in self.ends
        ]
        return replace(self, mixed=marked(self.mixed), ends=ends)

    @property
    def _all_compositions(self) -> Array:
        return np.vstack([self.rows[self.fractions].to_numpy(float), *(end.z for end, _ in self.limits)])
