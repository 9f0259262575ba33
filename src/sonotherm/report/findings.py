"""All that a subject's page is made from."""

from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.acoustic.propagation import MonteCarlo
from sonotherm.models.coefficient_set import CoefficientSet, warnings_of
from sonotherm.quantities.tabulation import as_array
from sonotherm.registry.diff import Diff
from sonotherm.registry.recommended import recommended
from sonotherm.report import influence
from sonotherm.report.hover import hover_lines
from sonotherm.report.reference_equation import ReferenceEquation, reference_equation
from sonotherm.report.references import Named, Reference, names_of, reference_of
from sonotherm.report.rows import Rows, grouped, where
from sonotherm.report.survey import Survey

AT_EACH = " at each composition"
# More markers than this cannot be told apart. A series needs one for each member.
_MOST_SOURCES, _MOST_MEMBERS = 10, 24


@dataclass(frozen=True, eq=False)
class Findings:
    """`previous` and `published` compare each set with those; `members` are a series', by carbon number.

    `cited` holds the text of the references, by subject and source. `cas` is that of a pure liquid, if it is known.
    """

    name: str
    sets: dict[str, CoefficientSet]
    deviations: pd.DataFrame
    notices: list[str]
    previous: dict[str, Diff]
    published: dict[str, Diff]
    members: dict[int, tuple[str, dict[str, CoefficientSet]]]
    default_u_pct: dict[str, float]
    monte_carlo: MonteCarlo | None = None
    cited: dict[str, dict[str, str]] = field(default_factory=dict)
    cas: str | None = None

    @cached_property
    def main(self) -> CoefficientSet | None:
        model = recommended(self.sets, self.sets.__getitem__)
        return self.sets[model] if model else None

    @cached_property
    def survey(self) -> Survey:
        assert self.main
        return Survey(self.main)

    @cached_property
    def reference_equation(self) -> ReferenceEquation | None:
        return reference_equation(self.cas) if self.cas and self.main else None

    @cached_property
    def references(self) -> dict[str, Reference]:
        """By source: those of the rows, and those behind the sets of other subjects that are used."""
        owners, sources = (self._plain_rows[name].tolist() for name in ("subject", "source"))
        pairs = dict.fromkeys(zip(owners, sources, strict=True))
        own = {source for _, source in pairs}
        borrowed = (s for one in self.sets.values() for s in one.provenance.sources if s["source"] not in own)
        texts: dict[str, set[str]] = {}
        for subject, source in [*pairs, *((s.get("subject", self.name), s["source"]) for s in borrowed)]:
            texts.setdefault(source, set()).update(filter(None, [self.cited.get(subject, {}).get(source)]))
        # Two members may each have a `data.csv`, from different papers.
        return {source: reference_of(source, min(its) if len(its) == 1 else "") for source, its in texts.items()}

    @cached_property
    def names(self) -> dict[str, Named]:
        return names_of(self.references.values())

    @property
    def origins(self) -> list[str]:
        return [origin for origin in col.ORIGINS if any(origin in one.origins for one in self.sets.values())]

    @property
    def warnings(self) -> list[str]:
        return warnings_of(self.sets.values())

    @cached_property
    def _plain_rows(self) -> Rows:
        subject = {"subject": np.full(len(self.deviations), self.name, object)}
        return subject | {name: as_array(self.deviations[name]) for name in self.deviations}

    @cached_property
    def rows(self) -> Rows:
        """The deviations, with a `family` of models, a `label` for the legend, and the lines to show on `hover`."""
        rows = dict(self._plain_rows)
        rows["family"] = np.array(list(map(cache(family), rows["model"].tolist())), object)
        # A series has one marker for each member, as its members tend to share their sources.
        names = {source: str(name) for source, name in self.names.items()}
        labels = np.array([names[source] for source in rows["source"].tolist()], object)
        rows["label"] = rows["subject"] if "subject" in self.deviations else labels
        return rows | {"hover": hover_lines(rows)}

    @cached_property
    def raw_rows(self) -> Rows:
        """Each raw value once, with the status that says most about its use."""
        order = {"outlier": 0, "excluded": 0, "fitted": 1, "check": 2, "out_of_range": 3}
        keys = [
            name
            for name in ("subject", "file", "line", "property", col.T, col.P, "measured")
            if name in self.deviations
        ]
        ranked = np.argsort([order[status] for status in self.rows["status"].tolist()], kind="stable")
        return where(self.rows, np.sort(ranked[~self.deviations[keys].take(ranked).duplicated().to_numpy()]))

    @cached_property
    def comparisons(self) -> dict[tuple, Rows]:
        """The rows that have a deviation, by family of models and property."""
        return grouped(where(self.rows, np.isfinite(self.rows["deviation_pct"].astype(float))), "family", "property")

    @cached_property
    def shares(self) -> dict[str, dict[str, float]]:
        return influence.shares(self.raw_rows)

    @cached_property
    def styles(self) -> dict[str, int]:
        """The labels that have a marker of their own, which they keep throughout the page."""
        labels = dict.fromkeys(self.rows["label"].tolist())
        if len(labels) > (most := _MOST_MEMBERS if self.members else _MOST_SOURCES) + 1:
            labels = dict.fromkeys(influence.ranked(self.shares)[:most])
        return {label: i for i, label in enumerate(labels)}

    def models_of(self, column: str) -> list[str]:
        """The families that are compared with values of this property, that of the recommended set first."""
        main = self.main and family(self.main.name)
        models = [
            model
            for (model, name), rows in self.comparisons.items()
            if name == column and np.isin(rows["status"], ["fitted", "check", "outlier"]).any()
        ]
        return sorted(models, key=lambda model: model != main)

    def sets_of(self, model: str, column: str) -> list[CoefficientSet]:
        return [one for name, one in self.sets.items() if family(name) == model and column in one.columns]


def family(model: str) -> str:
    stem, _, composition = model.partition("-")
    return stem + AT_EACH if composition else stem
