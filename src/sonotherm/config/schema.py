"""The config as a whole: the method, the subjects and the series."""

from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import Field, PositiveFloat, PositiveInt, PrivateAttr, field_validator, model_validator

from sonotherm.config.base import Section
from sonotherm.config.blends import Blend
from sonotherm.config.compounds import CompoundRecord
from sonotherm.config.method import MethodSettings, SolutionSettings
from sonotherm.config.paper import Authorship
from sonotherm.config.raw_files import FileSettings
from sonotherm.models.properties import PROPERTIES
from sonotherm.names import components_of

if TYPE_CHECKING:
    PropertyColumn = str
else:
    PropertyColumn = Literal[*PROPERTIES]


class Exclusion(Section):
    reason: str = Field(min_length=1, description="Why. It is recorded in the set and in the report.")
    source: str | None = Field(None, description="Rows of this source.")
    file: str | None = Field(None, description="Rows of this file.")
    line: PositiveInt | None = Field(None, description="This line of `file`.")
    property: PropertyColumn | None = Field(None, description="Values of this property.")
    T_K: PositiveFloat | None = Field(None, description="Rows within 0.01 K of this.")
    p_MPa: PositiveFloat | None = Field(None, description="Rows within 0.01 MPa of this.")

    @model_validator(mode="after")
    def _selects_something(self) -> Self:
        if self.line and not self.file:
            raise ValueError("`line` needs `file`")
        if not (self.source or self.file or self.T_K or self.p_MPa):
            raise ValueError("name a `source`, a `file`, or a state by `T_K` and `p_MPa`")
        return self


class SubjectSettings(Authorship, MethodSettings):
    cas: str | None = Field(None, description="CAS number, where the folder's name is not the compound's.")
    molar_mass_g_mol: Annotated[float, Field(ge=1)] | None = Field(None, description="Default: from `chemicals`.")
    critical_temperature_K: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    critical_pressure_MPa: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    critical_density_kg_m3: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    boiling_point_K: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    melting_point_K: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    melting_line: list[tuple[PositiveFloat, PositiveFloat]] = Field(
        [], description="Points [T in K, p in MPa] of the true melting line. Default: a cautious line."
    )
    ionic_strength: Annotated[float, Field(ge=0, le=100)] | None = Field(
        None,
        description="Of a solute, over its molality: 0 without ions, 1 for NaCl, 3 for CaCl2. Default: by structure.",
    )
    solution: SolutionSettings = Field(default_factory=SolutionSettings)
    exclude: list[Exclusion] = Field([], description="Rows to leave out; every key given must match.")
    files: dict[str, FileSettings] = Field({}, description="How to read a raw file, by its name.")
    compound: CompoundRecord | None = Field(
        None, description="Not a setting, and refused here: it is read from the record that `import` keeps."
    )
    blend: Blend | None = Field(None, description="Not a setting, and refused here: it is the entry under `blends`.")

    @field_validator("melting_line")
    @classmethod
    def _rising(cls, points: list[tuple[float, float]]) -> list[tuple[float, float]]:
        if any(colder[0] >= warmer[0] or colder[1] >= warmer[1] for colder, warmer in pairwise(points)):
            raise ValueError("both T and p must rise from each point to the next, as in [[279.7, 0.1], [300, 40]]")
        return points


class SeriesSettings(Authorship, MethodSettings):
    members: dict[str, PositiveInt] = Field(min_length=2, description="Carbon number of each member.")
    critical_temperature: list[float] | None = Field(
        None,
        min_length=1,
        description="Tc/K as coefficients of 1, N^(-1/2), N^(-1), ... Default: fitted to the members' Tc.",
    )

    @field_validator("members")
    @classmethod
    def _distinct(cls, members: dict[str, int]) -> dict[str, int]:
        if len(set(members.values())) < len(members):
            raise ValueError("two members have the same carbon number")
        return members


class Config(MethodSettings):
    subjects: dict[str, SubjectSettings] = Field({}, description="Settings of one subject, by folder name.")
    series: dict[str, SeriesSettings] = Field({}, description="Homologous series, by name.")
    blends: list[Blend] = Field([], description="Mixtures that need no folder, as they are predicted.")
    _compounds: dict[str, CompoundRecord] = PrivateAttr({})

    @field_validator("subjects")
    @classmethod
    def _no_records(cls, subjects: dict[str, SubjectSettings]) -> dict[str, SubjectSettings]:
        if names := [name for name, settings in subjects.items() if settings.compound]:
            raise ValueError(f"`compound` of {names[0]} is not a setting; give `cas` or `molar_mass_g_mol`")
        if names := [name for name, settings in subjects.items() if settings.blend]:
            raise ValueError(f"`blend` of {names[0]} is not a setting; declare it under `blends`")
        return subjects

    @field_validator("blends")
    @classmethod
    def _named_once(cls, blends: list[Blend]) -> list[Blend]:
        names = [blend.name for blend in blends]
        if repeated := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"two blends have the name {repeated[0]!r}")
        return blends

    def blend(self, subject: str) -> Blend | None:
        """The entry under `blends` that has this name, if there is one."""
        return next((blend for blend in self.blends if blend.name == subject), None)

    def components_of(self, subject: str) -> list[str]:
        """The components of a mixture or a blend. A liquid has none."""
        return blend.components if (blend := self.blend(subject)) else components_of(subject)

    def with_compounds(self, records: dict[str, CompoundRecord]) -> Self:
        """A copy whose `for_subject` also gives the record of each of these liquids and components."""
        copy = self.model_copy()
        copy._compounds = records
        return copy

    @property
    def compounds(self) -> dict[str, CompoundRecord]:
        """The records of the imported compounds, keyed by the name of a liquid or a component."""
        return self._compounds

    def series_of(self, subject: str) -> list[str]:
        """The names of the series that have this subject as a member."""
        return [name for name, series in self.series.items() if subject in series.members]

    def for_subject(self, subject: str) -> SubjectSettings:
        """The settings of one subject: the top level, overridden by its first series, and then by its own entry."""
        merged: dict[str, Any] = {}
        series = self.series.get(next(iter(self.series_of(subject)), subject))
        for layer in (self, series, self.subjects.get(subject)):
            given = layer.model_dump(exclude_unset=True) if layer else {}
            if layer is series and subject not in self.series:
                given.pop("paper", None)  # A member's paper is not that of its series.
            for key in given.keys() & SubjectSettings.model_fields.keys():
                is_section = key in MethodSettings.model_fields
                merged[key] = merged.get(key, {}) | given[key] if is_section else given[key]
        if series and series.critical_temperature and subject in series.members:
            carbons = series.members[subject]
            terms = (c * carbons ** (-k / 2) for k, c in enumerate(series.critical_temperature))
            merged.setdefault("critical_temperature_K", round(sum(terms), 2))
        merged |= {"compound": self._compounds.get(subject), "blend": self.blend(subject)}
        return SubjectSettings.model_validate(merged)
