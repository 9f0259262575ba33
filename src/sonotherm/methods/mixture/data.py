"""All that one fit of a mixture is given."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.basis import STEMS, Basis, Members
from sonotherm.methods.mixture.pure_components import PureComponent
from sonotherm.methods.mixture.references import ReferenceValues
from sonotherm.methods.mixture.related import components_for
from sonotherm.methods.mixture.sizes import chosen_sizes
from sonotherm.methods.plan.compositions import group_compositions
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import as_knots, region_of
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.coverage.sufficiency import determines_cp
from sonotherm.models.model import States
from sonotherm.models.properties import BEYOND_THE_CHAIN, Shows, showing
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, describe
from sonotherm.reading.preparation.composition import FOLDER, is_mixed
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of, with_excluded
from sonotherm.substance import Substance
from sonotherm.substance.likeness import Likeness, likeness

# A pure component is in range if some mixture holds this much of it.
_NEAR_ENOUGH = 0.2
# The mole fractions at which a predicted pair's U95 is tested. A mixture with more of them is tested at its centre.
_TESTED_SHARES, _MOST_TESTED = (0.25, 0.5, 0.75), 18
# Orders in T beyond those that the isotherms can determine. They are the uncertainty between the isotherms.
_OPEN_ORDERS, _HIGHEST_ORDER = 1, 10


class Isotherms(NamedTuple):
    """The number of isotherms of a typical mixed sample, and the larger of that and of any pure component's."""

    of_mixtures: int
    of_components: int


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
    # The function reaches beyond the mixture's own values, so every pair has terms.
    is_predicted: bool = False

    @classmethod
    def of(
        cls,
        mixture: Subject,
        substances: list[Substance],
        rows: pd.DataFrame,
        pure: list[PureComponent],
        columns: list[str],
        least_cover: float,
        is_predicted: bool = False,
    ) -> "MixtureData":
        """The data of a Gibbs function with these `columns`, from the `rows` of every folder."""
        further = [name for name in BEYOND_THE_CHAIN if col.CP in columns or name not in showing(Shows.HEAT_CAPACITY)]
        is_wanted = rows["property"].isin([*columns, col.EXCESS_VOLUME, *further])
        mixed = rows[is_mixed(rows, [f"x_{one.name}" for one in pure]) & is_wanted]
        # No set stands in for the mixture's own values of these in its pure components.
        own_pure = rows[(rows[FOLDER] == "") & rows["property"].isin(further)]
        if len(own_pure):
            pure = [replace(one, rows=pd.concat([one.rows, own_pure[own_pure[f"x_{one.name}"] == 1]])) for one in pure]
        data = cls(mixture, substances, mixed, pure, least_cover, is_predicted=is_predicted)
        lacks_cp = col.CP in columns and not determines_cp(data.rows) and not data.references
        return replace(data, estimated=substances) if lacks_cp else data

    @cached_property
    def components(self) -> list[Entry]:
        """The components, as a set's constants list them."""
        return components_for(self.substances)

    @property
    def fractions(self) -> list[str]:
        """The columns of the mole fractions."""
        return [f"x_{substance.name}" for substance in self.substances]

    @cached_property
    def likenesses(self) -> dict[Members, Likeness]:
        """How alike each two or three components are. Three are as alike as their least alike pair."""
        numbers = range(len(self.substances))
        pairs: dict[Members, Likeness] = {
            (a, b): likeness(self.substances[a], self.substances[b]) for a, b in combinations(numbers, 2)
        }
        return pairs | {
            three: max((pairs[pair] for pair in combinations(three, 2)), key=list(Likeness).index)
            for three in combinations(numbers, 3)
        }

    @property
    def knows_components(self) -> bool:
        """Whether every pure component is known over enough of the range."""
        return all(pure.cover and pure.cover >= self.least_cover for pure in self.pure_components)

    @property
    def knows_cp(self) -> bool:
        """Whether cp is a result. In a prediction it is none if a component's set has only an estimate of it."""
        parents = [reference.parent for _, reference in self.references if reference.column == col.SOUND]
        return not self.estimated and (not self.is_predicted or all(col.CP in one.columns for one in parents))

    @property
    def may_adjust_sets(self) -> bool:
        """Whether the values may move the components' sets within their uncertainty."""
        return self.is_predicted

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

    @property
    def isotherms(self) -> Isotherms:
        """How many isotherms show how the function varies with T."""
        T = self.rows[col.T].to_numpy(float)
        samples = self.rows["sample"].to_numpy(object)
        mixed = is_mixed(self.rows, self.fractions).to_numpy()
        of_mixtures = int(np.median([isotherm_count(T[samples == name]) for name in set(samples[mixed])] or [0]))
        of_pure = [isotherm_count(T[samples == name]) for name in set(samples[~mixed])]
        of_sets = [isotherm_count(reference.states.T) for _, reference in self.references]
        return Isotherms(of_mixtures, max([of_mixtures, *of_pure, *of_sets]))

    def basis(self, column: str) -> Basis:
        """The factors of composition for a property: in the pure components if these are known, else in blends."""
        stem = STEMS[column]
        constants: Entry = {"components": self.components}
        if sizes := self._sizes(column):
            constants[f"sizes_{stem}"] = sizes
        if self.knows_components or self.has_excess_volumes:
            return Basis.of_components(stem, constants, self.compositions, self.is_predicted)
        return Basis.of_blends(stem, constants, self.compositions, self._all_compositions)

    def with_compositions(self, area: Range, given: Array | None = None) -> Range:
        """The range between the measured compositions or the `given` ones, and on to each known component near them."""
        z, all_z = (self.compositions, self._all_compositions) if given is None else (given, given)
        if not (self.knows_components or self.has_excess_volumes):
            return replace(area, compositions=as_knots(z), faces=region_of(all_z, len(z) == 1).faces)
        mixed = all_z[all_z.max(axis=1) < 1]
        near = np.eye(z.shape[1])[mixed.max(axis=0) >= _NEAR_ENOUGH]
        z = np.unique(np.vstack([z[z.max(axis=1) < 1], near]), axis=0)
        faces = () if len(near) == z.shape[1] else region_of(np.vstack([mixed, near]), len(z) == 1).faces
        return replace(area, compositions=as_knots(z), faces=faces)

    def with_predicted_compositions(self, area: Range) -> Range:
        """The range of `with_compositions`, and of every pair whose excess the prior covers."""
        pure = np.eye(len(self.substances))
        pairs = [
            members for members, kind in self.likenesses.items() if len(members) == 2 and kind is not Likeness.UNKNOWN
        ]
        binaries = [share * pure[a] + (1 - share) * pure[b] for a, b in pairs for share in _TESTED_SHARES]
        measured = self.compositions[self.compositions.max(axis=1) < 1]
        if Likeness.UNKNOWN in self.likenesses.values():
            return self.with_compositions(area, np.vstack([self._all_compositions, *binaries]))
        tested = binaries if len(binaries) <= _MOST_TESTED else []
        return replace(area, compositions=as_knots(np.vstack([measured, pure, pure.mean(axis=0), *tested])))

    def describe_sample(self, z: Array) -> str:
        """The composition with these mole fractions, for a message."""
        return f"{self.fractions[0]} = {z[0]:.4g}"

    def describe_range(self, limits: Range) -> str:
        """A range of these data, for a message."""
        return describe(limits)

    def is_on_trend(self, z: Array) -> bool:
        """Whether the function leads from the mixtures to the sample with these mole fractions."""
        return True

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

    def _sizes(self, column: str) -> list[float] | None:
        masses = [component["M"] for component in self.components]
        if all(masses):
            return None
        rows = of_property(self.rows, column)
        of_sets = [(pure, one) for pure, one in self.references if one.column == column and not one.is_slope_only]
        states = States.joined([states_of(rows, self.fractions), *(one.states.at(pure.z) for pure, one in of_sets)])
        values = np.concatenate([rows["value"].to_numpy(float), *(one.values for _, one in of_sets)])
        return chosen_sizes(masses, states, 1 / values if column == col.DENSITY else values)

    @property
    def _all_compositions(self) -> Array:
        return np.vstack([self.rows[self.fractions].to_numpy(float), *(pure.z for pure, _ in self.references)])
