"""All that a subject's page is made from."""

from dataclasses import dataclass, field, replace
from functools import cache, cached_property

import numpy as np
import pandas as pd

from sonotherm.config.paper import PaperSettings
from sonotherm.methods.integration.propagation import MonteCarlo
from sonotherm.methods.shared.record import EXCLUDED, FITTED, OUTLIER
from sonotherm.methods.shared.results import Shift
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet, warnings_of
from sonotherm.models.properties import column_in_sets
from sonotherm.models.survey import Survey
from sonotherm.names import fraction_columns
from sonotherm.output.diff import Diff
from sonotherm.output.report import influence, this_work
from sonotherm.output.report.deviations import CHECK, OUT_OF_RANGE
from sonotherm.output.report.hover import hover_lines
from sonotherm.output.report.reference_equation import ReferenceEquation, reference_equation
from sonotherm.output.report.references import Named, Reference, names_of, reference_of
from sonotherm.output.report.solution.layout import Solution
from sonotherm.output.report.stray_isotherms import StrayIsotherm, stray_isotherms
from sonotherm.output.report.tally import Tally, tally
from sonotherm.output.report.written_composition import written_composition
from sonotherm.registry.recommended import recommended

AT_EACH = " at each composition"
# More markers than this cannot be told apart. A series needs one for each member.
_MOST_SOURCES, _MOST_MEMBERS = 10, 24


@dataclass(frozen=True, eq=False)
class Findings:
    """`previous` and `published` compare each set with those; `members` are a series', by carbon number.

    `cited` holds the text of the references, by subject and source. `cas` is that of a pure liquid, if it is known.
    `own_patterns` are each subject's `this_work`, and `measured` those rows, from `as_measured`.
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
    # By model: each set's record, what it is made from or why there is none, and the steps that failed.
    records: dict[str, pd.DataFrame] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)
    shifts: dict[str, dict[str, Shift]] = field(default_factory=dict)
    own_patterns: dict[str, list[str]] = field(default_factory=dict)
    measured: dict[str, pd.DataFrame] = field(default_factory=dict)
    paper: PaperSettings = field(default_factory=PaperSettings)
    # Compares the recommended set with the one of another model that was recommended before.
    succession: Diff | None = None
    # By name: the sets of the components, if those predict the recommended set.
    components: dict[str, CoefficientSet] = field(default_factory=dict)

    @cached_property
    def main(self) -> CoefficientSet | None:
        """The recommended set, or None if there is none."""
        model = recommended(self.sets, self.sets.__getitem__)
        return self.sets[model] if model else None

    @cached_property
    def measured_part(self) -> "Findings | None":
        """The findings without the predictions, if a mixture was measured on its isobar and is predicted beyond it."""
        if not (self.main and self.main.is_from_components and "isobar" in self.sets):
            return None
        if any(limits.p_MPa[0] < limits.p_MPa[1] for limits in self.main.measured.values()):
            return None
        predicted = [name for name, coefficient_set in self.sets.items() if coefficient_set.is_from_components]
        return replace(
            self,
            sets={name: coefficient_set for name, coefficient_set in self.sets.items() if name not in predicted},
            deviations=self.deviations[~self.deviations["model"].isin(predicted)],
        )

    @cached_property
    def solution_set(self) -> CoefficientSet | None:
        """The first set that has a solvent. The recommended set may have none, if it is predicted."""
        return next((coefficient_set for coefficient_set in self.ordered_sets if coefficient_set.solvent), None)

    @cached_property
    def solution(self) -> Solution | None:
        """What is shown of the solute, if the subject is a solution."""
        fitted = self.solution_set
        return Solution(fitted, self.rows, self.paper.isotherms_K, self.paper.pressures_MPa) if fitted else None

    def composition_axes(self, fractions: list[str]) -> list[str]:
        """Return the columns of `rows` that show the composition: a solution's molalities, or else the `fractions`."""
        return [f"m_{name}" for name in reversed(self.solution_set.solutes)] if self.solution_set else fractions

    @property
    def ordered_sets(self) -> list[CoefficientSet]:
        """The sets, with the recommended one first."""
        return sorted(self.sets.values(), key=lambda coefficient_set: coefficient_set is not self.main)

    @cached_property
    def tally(self) -> Tally:
        """The counts of the values that the recommended set was fitted to, and of those that it left out."""
        assert self.main
        return tally(self.records.get(self.main.name), self.main.columns)

    @cached_property
    def survey(self) -> Survey:
        """The survey of the recommended set: its values and uncertainties at states spread over its range."""
        assert self.main
        return Survey(self.main)

    @cached_property
    def reference_equation(self) -> ReferenceEquation | None:
        """CoolProp's equation for this liquid. None without a recommended set, a CAS number, or such an equation."""
        return reference_equation(self.cas) if self.cas and self.main else None

    @cached_property
    def references(self) -> dict[str, Reference]:
        """The references by source: those of the rows, and those behind the sets of other subjects that are used."""
        owners, sources = (self.deviations[name].tolist() for name in ("subject", "source"))
        pairs = dict.fromkeys(zip(owners, sources, strict=True))
        own_sources = {source for _, source in pairs}
        borrowed = (
            s
            for coefficient_set in self.sets.values()
            for s in coefficient_set.provenance.sources
            if s["source"] not in own_sources
        )
        texts: dict[str, set[str]] = {}
        for subject, source in [*pairs, *((s.get("subject", self.name), s["source"]) for s in borrowed)]:
            texts.setdefault(source, set()).update(filter(None, [self.cited.get(subject, {}).get(source)]))
        # Two members may each have a `data.csv`, from different papers.
        return {source: reference_of(source, min(its) if len(its) == 1 else "") for source, its in texts.items()}

    @cached_property
    def names(self) -> dict[str, Named]:
        """The name under which each source is shown, by source."""
        return names_of(self.references.values())

    @property
    def origins(self) -> list[str]:
        """The origins of the data behind any of the sets."""
        return [
            origin
            for origin in col.ORIGINS
            if any(origin in coefficient_set.origins for coefficient_set in self.sets.values())
        ]

    @property
    def warnings(self) -> list[str]:
        """The warnings of all the sets."""
        return warnings_of(self.sets.values())

    @cached_property
    def rows(self) -> pd.DataFrame:
        """The deviations, with a `family` of models, a `label` for the legend, and the lines to show on `hover`.

        Those of a solution also have its molalities, as `m_<solute>`.
        """
        rows = self.deviations
        names = {source: str(name) for source, name in self.names.items()}
        texts = {
            "family": list(map(cache(self.family), rows["model"].tolist())),
            # A series has one marker for each member, as its members tend to share their sources.
            "label": rows["subject"] if self.members else [names[source] for source in rows["source"].tolist()],
        }
        rows = pd.concat([rows, pd.DataFrame(texts, rows.index, dtype=object)], axis=1)
        hover = hover_lines(rows, written_composition(rows, self.name, self.main))
        if fitted := self.solution_set:
            molalities = fitted.mixture.molalities(rows[fraction_columns(self.name)].to_numpy(float))
            # A sample without the solvent has no molality.
            rows = rows.assign(**{f"m_{name}": np.where(np.isinf(m), np.nan, m) for name, m in molalities.items()})
        # A page selects rows hundreds of times. That is quickest after a copy, which puts all the texts in one block.
        return rows.assign(is_own=this_work.is_own(rows, self.own_patterns), hover=hover).copy()

    @cached_property
    def raw_rows(self) -> pd.DataFrame:
        """Each raw value once: as the recommended set has it, or else with the status that says most about its use."""
        order = {OUTLIER: 1, EXCLUDED: 1, FITTED: 2, CHECK: 3, OUT_OF_RANGE: 4}
        ranks = np.array([order[status] for status in self.rows["status"].tolist()], int)
        if self.main:
            ranks[(self.rows["model"] == self.main.name) & (ranks <= order[FITTED])] = 0
        ranked = np.argsort(ranks, kind="stable")
        is_repeat = self.deviations[["subject", "id"]].take(ranked).duplicated().to_numpy()
        return self.rows.take(np.sort(ranked[~is_repeat]))

    @cached_property
    def comparisons(self) -> dict[tuple, pd.DataFrame]:
        """The rows that have a deviation, by family of models and property."""
        compared = self.rows[np.isfinite(self.rows["deviation_pct"].to_numpy(float))]
        return dict(iter(compared.groupby(["family", "property"], sort=False)))

    @cached_property
    def stray_isotherms(self) -> list[StrayIsotherm]:
        """The isotherms that lie off the recommended set, and off the rest of their source."""
        if not self.main:
            return []
        is_compared = (self.rows["family"] == self.family(self.main.name)) & self.rows["deviation_pct"].notna()
        return stray_isotherms(self.rows[is_compared])

    @cached_property
    def shares(self) -> dict[str, dict[str, float]]:
        """For each property, each label's share in percent of the measured states where it is the best evidence."""
        return influence.shares(self.raw_rows)

    @property
    def has_own_data(self) -> bool:
        """Whether any of the rows is of this work."""
        return bool(self.rows["is_own"].any())

    @cached_property
    def own_names(self) -> set[str]:
        """The names under which the sources of this work are shown."""
        return {self.names[source] for source in set(self.rows["source"][self.rows["is_own"]].tolist())}

    @cached_property
    def overlaps(self) -> dict[str, dict[str, float]]:
        """For each property, by label: the percentage of this work's states near which that source measured too."""
        return this_work.overlaps(self.raw_rows)

    @cached_property
    def styles(self) -> dict[str, int]:
        """The labels that have a marker of their own, which they keep throughout the page."""
        labels = dict.fromkeys(self.rows["label"].tolist())
        if self.has_own_data and not self.members:
            labels = dict.fromkeys(this_work.marked_labels(self.raw_rows, self.overlaps, self.shares))
        elif len(labels) > (most := _MOST_MEMBERS if self.members else _MOST_SOURCES) + 1:
            labels = dict.fromkeys(influence.ranked(self.shares)[:most])
        return {label: i for i, label in enumerate(labels)}

    def models_of(self, column: str) -> list[str]:
        """The families that are compared with values of this property.

        That of the recommended set is first, unless it is a prediction beside a set of the measurements.
        """
        first = (self.measured_part or self).main
        main = self.main and self.family(self.main.name)
        models = [
            model
            for (model, name), rows in self.comparisons.items()
            if name == column and np.isin(rows["status"].to_numpy(), ["fitted", "check", "outlier"]).any()
        ]
        return sorted(models, key=lambda model: (model != (first and self.family(first.name)), model != main))

    def sets_of(self, model: str, column: str) -> list[CoefficientSet]:
        """Return the sets of the family `model` that can be compared with measured values of this property."""
        return [
            coefficient_set
            for name, coefficient_set in self.sets.items()
            if self.family(name) == model and column_in_sets(column) in coefficient_set.columns
        ]

    def family(self, model: str) -> str:
        """Return the name of the family that a model belongs to.

        The sets of one kind at single compositions are shown together.
        """
        return self.sets[model].kind + AT_EACH if model in self.sets and self.sets[model].composition else model
