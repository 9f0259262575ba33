"""All that one fit of a mixture is given."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.basis import Basis
from sonotherm.methods.mixture.pure_components import PureComponent, ReferenceValues
from sonotherm.methods.mixture.related import components_for
from sonotherm.methods.plan.compositions import group_compositions
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import as_knots, region_of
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
class MixtureData:
    """`mixed` has the rows of mixtures from every folder. A component is known if it covers `least_cover`."""

    mixture: Subject
    substances: list[Substance]
    mixed: pd.DataFrame
    pure_components: list[PureComponent]
    least_cover: float
    # The components whose cp is estimated from their formula, since no data determine it.
    estimated: Sequence[Substance] = ()
    # The pure components whose values were found wrong, and left out.
    wrong_components: tuple[str, ...] = ()

    @cached_property
    def components(self) -> list[Entry]:
        """The components, as a set's constants list them."""
        return components_for(self.substances)

    @property
    def fractions(self) -> list[str]:
        """The columns of the mole fractions."""
        return fraction_columns(self.mixture.name)

    @property
    def knows_components(self) -> bool:
        """Whether every pure component is known over enough of the range."""
        return all(pure.cover and pure.cover >= self.least_cover for pure in self.pure_components)

    @property
    def has_excess_volumes(self) -> bool:
        """Whether excess volumes are among the fitted values."""
        return bool((fitted_rows(self.mixed)["property"] == col.EXCESS_VOLUME).any())

    @cached_property
    def used_components(self) -> list[PureComponent]:
        """The pure components, each with the data that the fit takes of it.

        Unless all are known, another folder's liquid counts only if the mixtures come close, as to a solvent.
        """
        if self.knows_components or self.has_excess_volumes:
            return self.pure_components
        z = fitted_rows(self.mixed)[self.fractions].to_numpy(float)
        is_near = 1 - z.max(axis=0) <= np.ptp(z, axis=0)
        return [
            pure if near else replace(pure, rows=pure.rows[pure.rows[FOLDER] == ""], references=[])
            for pure, near in zip(self.pure_components, is_near, strict=True)
        ]

    @cached_property
    def references(self) -> list[tuple[PureComponent, ReferenceValues]]:
        """The values of the components' sets that the function must meet, each with its component."""
        return [(pure, reference) for pure in self.used_components for reference in pure.references]

    @cached_property
    def offered(self) -> pd.DataFrame:
        """The rows of the mixtures and the pure components, each with its `sample`.

        Compositions within the tolerance are one sample.
        """
        rows = pd.concat([self.mixed, *(pure.rows for pure in self.used_components if len(pure.rows))])
        if rows.empty:
            return rows.assign(sample="")
        tolerance = self.mixture.settings.mixture.composition_tolerance
        return rows.assign(sample=group_compositions(rows, self.fractions, tolerance)[0])

    @cached_property
    def rows(self) -> pd.DataFrame:
        """The offered rows that are fitted."""
        return fitted_rows(self.offered)

    @cached_property
    def compositions(self) -> Array:
        """The mole fractions of each sample, and of each component that a set gives."""
        means = self.rows.groupby("sample")[self.fractions].mean().to_numpy(float).round(12)
        return np.unique(np.vstack([means, *(pure.z for pure, _ in self.references)]), axis=0)

    @property
    def highest_order_in_T(self) -> int:
        """The highest order in T that the function may have."""
        T = np.concatenate(
            [self.rows[col.T].to_numpy(float), *(reference.states.T for _, reference in self.references)]
        )
        return min(isotherm_count(T) + _OPEN_ORDERS, _HIGHEST_ORDER)

    def basis(self, stem: str) -> Basis:
        """The factors of composition: in the pure components if these are known, and else in blends of them."""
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

    def doubting(self, labels: pd.Index, gap: float) -> "MixtureData":
        """The same data, in which the rows with these labels lie a relative `gap` from the trend of the others."""

        def marked(rows: pd.DataFrame) -> pd.DataFrame:
            return rows.assign(**{col.DOUBT: rows[col.DOUBT].mask(rows.index.isin(labels), gap)})

        pure_components = [replace(pure, rows=marked(pure.rows)) for pure in self.pure_components]
        return replace(self, mixed=marked(self.mixed), pure_components=pure_components)

    def without(self, column: str, labels: pd.Index, pure: PureComponent | None, reason: str) -> "MixtureData":
        """The same data with some rows of one property excluded. If they are of a pure component, so is its set."""

        def marked(rows: pd.DataFrame) -> pd.DataFrame:
            return with_excluded(rows, pd.Series(rows.index.isin(labels), rows.index), reason)

        pure_components = [
            replace(other.without(column), rows=marked(other.rows)) if pure and other.name == pure.name else other
            for other in self.pure_components
        ]
        wrong = (*self.wrong_components, pure.name) if pure else self.wrong_components
        return replace(self, mixed=marked(self.mixed), pure_components=pure_components, wrong_components=wrong)

    @property
    def _all_compositions(self) -> Array:
        return np.vstack([self.rows[self.fractions].to_numpy(float), *(pure.z for pure, _ in self.references)])
