"""Every setting, with its default and its line in the reference."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, PositiveFloat, PositiveInt, field_validator, model_validator

from sonotherm.config.base import Section
from sonotherm.config.raw_files import FileSettings

Degree = Annotated[int, Field(ge=0, le=10)]


class SoundSettings(Section):
    form: Literal["auto", "rational", "polynomial", "cubed"] = Field(
        "auto",
        description="`rational` is eq. 1, `polynomial` the double polynomial, `cubed` the polynomial in W³.",
    )
    degree_T: Annotated[int, Field(ge=1, le=10)] | None = Field(
        None, description="Order in T; for `rational`, of C and E. Default: by cross-validation."
    )
    degree_p: Annotated[int, Field(ge=1, le=10)] | None = Field(
        None, description="Order in p of the two polynomials. Default: by cross-validation."
    )


class IsobarSettings(Section):
    pressure_MPa: PositiveFloat | None = Field(
        None, description="The reference isobar. Default: the lowest one with density and cp."
    )
    density_degree: Annotated[int, Field(ge=1, le=10)] | None = Field(
        None, description="Order of density in T. Default: by cross-validation."
    )
    cp_degree: Degree | None = Field(None, description="Order of cp in T. Default: by cross-validation.")


class IntegrationSettings(Section):
    method: Literal["chebyshev", "grid"] = Field(
        "chebyshev", description="`grid` is the papers' finite-difference method, for cross-checks."
    )
    T_min_K: PositiveFloat | None = Field(None, description="Default: where the inputs begin to overlap.")
    T_max_K: PositiveFloat | None = Field(None, description="Default: where the inputs cease to overlap.")
    p_max_MPa: PositiveFloat | None = Field(None, description="Stop below the highest measured pressure.")
    zero_T_K: PositiveFloat | None = Field(
        None, description="Where h and s are zero. Default: the lowest temperature of the range."
    )
    zero_p_MPa: PositiveFloat | None = Field(None, description="Likewise. Default: the reference isobar.")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.T_min_K and self.T_max_K and self.T_min_K >= self.T_max_K:
            raise ValueError("T_min_K must be below T_max_K")
        return self


class TaitSettings(Section):
    variable: Literal["Tc/T", "T/Tc"] = Field("Tc/T", description="B is a polynomial in this.")
    degree: Annotated[int, Field(ge=0, le=4)] | None = Field(
        None, description="Order of B. Default: 2 for a surface; by cross-validation for measured densities."
    )


class UncertaintySettings(Section):
    speed_of_sound_pct: PositiveFloat = Field(
        0.1, description="Standard uncertainty, in %, of a sound speed that states none."
    )
    density_pct: PositiveFloat = Field(0.1, description="Likewise for density.")
    cp_pct: PositiveFloat = Field(1.0, description="Likewise for cp.")
    drift: Annotated[float, Field(ge=0)] = Field(
        0.25, description="Change of a source's error over 100 K or 100 MPa, as a share of its uncertainty."
    )
    monte_carlo: Annotated[int, Field(ge=100, le=100_000)] | None = Field(
        None, description="Check each surface's uncertainty with this many draws. It changes no set."
    )
    seed: Annotated[int, Field(ge=0)] = Field(0, description="Seed of those draws.")


class OutlierSettings(Section):
    enabled: bool = Field(True, description="Find outliers and leave them out of the fits.")


class MixtureSettings(Section):
    composition_tolerance: Annotated[float, Field(ge=0, le=0.05)] = Field(
        0.002,
        description="Mole fractions this close, and within 2 % of each other, are one composition.",
    )


class MethodSettings(Section):
    """How to fit. These stand at the top level, and a series or a subject may override them."""

    sound: SoundSettings = Field(default_factory=SoundSettings)
    isobar: IsobarSettings = Field(default_factory=IsobarSettings)
    integration: IntegrationSettings = Field(default_factory=IntegrationSettings)
    tait: TaitSettings = Field(default_factory=TaitSettings)
    uncertainty: UncertaintySettings = Field(default_factory=UncertaintySettings)
    outliers: OutlierSettings = Field(default_factory=OutlierSettings)
    mixture: MixtureSettings = Field(default_factory=MixtureSettings)


class Exclusion(Section):
    reason: str = Field(min_length=1, description="Why. It is recorded in the set and in the report.")
    source: str | None = Field(None, description="Rows of this source.")
    file: str | None = Field(None, description="Rows of this file.")
    line: PositiveInt | None = Field(None, description="This line of `file`.")
    property: Literal["speed_of_sound_m_s", "density_kg_m3", "cp_J_kgK"] | None = Field(
        None, description="Values of this property."
    )
    T_K: PositiveFloat | None = Field(None, description="Rows within 0.01 K of this.")
    p_MPa: PositiveFloat | None = Field(None, description="Rows within 0.01 MPa of this.")

    @model_validator(mode="after")
    def _selects_something(self) -> Self:
        if self.line and not self.file:
            raise ValueError("`line` needs `file`")
        if not (self.source or self.file or self.T_K or self.p_MPa):
            raise ValueError("name a `source`, a `file`, or a state by `T_K` and `p_MPa`")
        return self


class SubjectSettings(MethodSettings):
    cas: str | None = Field(None, description="CAS number, where the folder's name is not the compound's.")
    molar_mass_g_mol: Annotated[float, Field(ge=1)] | None = Field(None, description="Default: from `chemicals`.")
    critical_temperature_K: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    boiling_point_K: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    melting_point_K: PositiveFloat | None = Field(None, description="Default: from `chemicals`.")
    exclude: list[Exclusion] = Field([], description="Rows to leave out; every key given must match.")
    files: dict[str, FileSettings] = Field({}, description="How to read a raw file, by its name.")


class SeriesSettings(MethodSettings):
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

    def series_of(self, subject: str) -> list[str]:
        return [name for name, series in self.series.items() if subject in series.members]

    def for_subject(self, subject: str) -> SubjectSettings:
        """The top level, overridden by the subject's first series, overridden by its own entry."""
        merged: dict[str, Any] = {}
        series = self.series.get(next(iter(self.series_of(subject)), subject))
        for layer in (self, series, self.subjects.get(subject)):
            given = layer.model_dump(exclude_unset=True) if layer else {}
            for key in given.keys() & SubjectSettings.model_fields.keys():
                is_section = key in MethodSettings.model_fields
                merged[key] = merged.get(key, {}) | given[key] if is_section else given[key]
        if series and series.critical_temperature and subject in series.members:
            carbons = series.members[subject]
            terms = (c * carbons ** (-k / 2) for k, c in enumerate(series.critical_temperature))
            merged.setdefault("critical_temperature_K", round(sum(terms), 2))
        return SubjectSettings.model_validate(merged)
