"""All that a subject's page is made from."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.acoustic.propagation import MonteCarlo
from sonotherm.models.arrays import Columns
from sonotherm.models.coefficient_set import CoefficientSet, warnings_of
from sonotherm.registry.diff import Diff
from sonotherm.registry.recommended import recommended
from sonotherm.report.statistics import grouped, where

AT_EACH = " at each composition"


@dataclass(frozen=True, eq=False)
class Findings:
    """`previous` and `published` compare each set with those; `members` are a series', by carbon number."""

    name: str
    sets: dict[str, CoefficientSet]
    deviations: pd.DataFrame
    notices: list[str]
    previous: dict[str, Diff]
    published: dict[str, Diff]
    members: dict[int, tuple[str, dict[str, CoefficientSet]]]
    monte_carlo: MonteCarlo | None = None

    @cached_property
    def main(self) -> CoefficientSet | None:
        model = recommended(self.sets, self.sets.__getitem__)
        return self.sets[model] if model else None

    @property
    def origins(self) -> list[str]:
        return [origin for origin in col.ORIGINS if any(origin in one.origins for one in self.sets.values())]

    @property
    def warnings(self) -> list[str]:
        return warnings_of(self.sets.values())

    @cached_property
    def rows(self) -> Columns:
        """The deviations, with a `family` of models and a `label` for the legend."""
        rows = {name: self.deviations[name].to_numpy() for name in self.deviations}
        rows["family"] = np.array([family(model) for model in rows["model"]], object)
        # A series has one marker for each member, as its members tend to share their sources.
        rows["label"] = rows.get("subject", rows["source"])
        rows.setdefault("subject", np.full(len(self.deviations), self.name, object))
        return rows

    @cached_property
    def raw_rows(self) -> Columns:
        """Each raw value once, with the status that says most about its use."""
        order = {"outlier": 0, "excluded": 0, "fitted": 1, "check": 2, "out_of_range": 3}
        keys = [
            name
            for name in ("subject", "file", "line", "property", col.T, col.P, "measured")
            if name in self.deviations
        ]
        ranked = self.deviations.iloc[np.argsort([order[status] for status in self.rows["status"]], kind="stable")]
        return where(self.rows, np.sort(ranked.drop_duplicates(keys).index.to_numpy(int)))

    @cached_property
    def comparisons(self) -> dict[tuple, Columns]:
        """The rows that have a deviation, by family of models and property."""
        return grouped(where(self.rows, np.isfinite(self.rows["deviation_pct"].astype(float))), "family", "property")

    @cached_property
    def styles(self) -> dict[str, int]:
        """A source keeps its marker throughout the page."""
        return {label: i for i, label in enumerate(dict.fromkeys(self.rows["label"].tolist()))}


def family(model: str) -> str:
    stem, _, composition = model.partition("-")
    return stem + AT_EACH if composition else stem
