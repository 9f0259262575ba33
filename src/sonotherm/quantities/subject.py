"""What every fit of one subject is given, and what it hands back."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property

import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import NotEnoughData
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.substance import Substance


@dataclass(frozen=True, eq=False)
class Subject:
    """`rows` is the table of `rows.prepare`. One composition of a mixture has a `suffix` to its set names."""

    name: str
    rows: pd.DataFrame
    settings: SubjectSettings
    suffix: str = ""

    @cached_property
    def substance(self) -> Substance:
        return Substance("" if self.suffix else self.name, self.settings)

    def offered(self, use: str, column: str) -> pd.DataFrame:
        """The rows meant for one fit, those that the config excludes among them."""
        return self.rows[(self.rows["use"] == use) & (self.rows["property"] == column)]

    def uses(self, use: str) -> bool:
        return bool((self.rows["use"] == use).any())

    def settings_of(self, *sections: str) -> Entry:
        """The settings that a set records. Default uncertainties are recorded with the sources instead."""
        used = {name: getattr(self.settings, name).model_dump() for name in sections}
        if "uncertainty" in used:
            used["uncertainty"] = {"drift": self.settings.uncertainty.drift}
        return used

    def new_set(
        self, name: str, model: Model, limits: Range, uncertainty: Uncertainty, provenance: Provenance
    ) -> CoefficientSet:
        return CoefficientSet(self.name, name + self.suffix, model, limits, uncertainty, provenance)


@dataclass
class Results:
    """By model name: the sets, the `points` that each was fitted to, and the `grids` that later fits read."""

    sets: dict[str, CoefficientSet] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    points: dict[str, pd.DataFrame] = field(default_factory=dict)
    grids: dict[str, pd.DataFrame] = field(default_factory=dict)

    def __or__(self, other: "Results") -> "Results":
        return Results(
            self.sets | other.sets, self.notices + other.notices, self.points | other.points, self.grids | other.grids
        )

    def __ior__(self, other: "Results") -> "Results":
        vars(self).update(vars(self | other))
        return self

    @classmethod
    def of(cls, one: CoefficientSet, points: pd.DataFrame) -> "Results":
        return cls({one.name: one}, points={one.name: points})

    def add(self, *sets: CoefficientSet) -> None:
        self.sets |= {one.name: one for one in sets}

    @contextmanager
    def if_data_suffice(self) -> Iterator[None]:
        try:
            yield
        except NotEnoughData as lack:
            self.notices.append(str(lack))
