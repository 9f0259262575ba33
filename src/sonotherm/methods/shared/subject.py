"""What every fit of one subject is given."""

from dataclasses import dataclass, field
from functools import cached_property

import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.plan.decisions import Plan
from sonotherm.methods.plan.subject import plan_subject
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.reading.preparation.rows import prepare_for_fits
from sonotherm.substance import Substance


@dataclass(frozen=True, eq=False)
class Subject:
    """`rows` is the table of `preparation.rows.prepare`. One composition of a mixture has a `suffix` to its sets."""

    name: str
    rows: pd.DataFrame
    settings: SubjectSettings
    plan: Plan = field(default_factory=Plan)
    suffix: str = ""

    @cached_property
    def substance(self) -> Substance:
        """The liquid. One composition of a mixture is no known compound."""
        return Substance("" if self.suffix else self.name, self.settings)

    def offered(self, use: str, column: str) -> pd.DataFrame:
        """The rows that the plan gives to one step, those that are set aside among them."""
        return self.rows[(self.rows["use"] == use) & (self.rows["property"] == column)]

    def settings_of(self, *sections: str) -> Entry:
        """The settings that a set records. Default uncertainties are recorded with the sources instead."""
        used = {name: getattr(self.settings, name).model_dump() for name in sections}
        if "uncertainty" in used:
            used["uncertainty"] = {"drift": self.settings.uncertainty.drift}
        return used

    def new_set(
        self, name: str, model: Model, limits: Range, uncertainty: Uncertainty, provenance: Provenance
    ) -> CoefficientSet:
        """A set of this subject, which has no version yet."""
        return CoefficientSet(self.name, name + self.suffix, model, limits, uncertainty, provenance)


def planned_subject(
    name: str, table: pd.DataFrame, settings: SubjectSettings, substances: list[Substance]
) -> tuple[Subject, list[str]]:
    """From the table as read to what the steps are given, with the notices on the way."""
    rows, notices = prepare_for_fits(name, table, settings, substances)
    rows, plan, lacking = plan_subject(name, rows, settings, substances)
    return Subject(name, rows, settings, plan), notices + lacking
