"""The settings of the method, each with its default and its line in the reference."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, PositiveFloat, create_model, model_validator

from sonotherm.config.base import Section
from sonotherm.models.properties import PROPERTIES, Property

Degree = Annotated[int, Field(ge=0, le=10)]
# Tait's C is near 0.09 for organic liquids and 0.14 for water. Far from these, the equation describes no liquid.
C_LIMITS = (0.03, 0.3)


class SoundSettings(Section):
    form: Literal["auto", "rational", "polynomial", "cubed"] = Field(
        "auto",
        description="`rational` is eq. 1, `polynomial` the double polynomial, `cubed` the polynomial in W³.",
    )
    degree_T: Annotated[int, Field(ge=1, le=10)] | None = Field(
        None,
        description="Order in T; for `rational`, of C and E. Default: chosen from the data.",
    )
    degree_p: Annotated[int, Field(ge=1, le=10)] | None = Field(
        None,
        description="Order in p of the two polynomials. Default: chosen from the data.",
    )


class IsobarSettings(Section):
    pressure_MPa: PositiveFloat | None = Field(
        None, description="The reference isobar. Default: the lowest one with density and cp."
    )
    density_degree: Annotated[int, Field(ge=1, le=10)] | None = Field(
        None, description="Order of density in T. Default: chosen from the data."
    )
    cp_degree: Degree | None = Field(None, description="Order of cp in T. Default: chosen from the data.")


class IntegrationSettings(Section):
    method: Literal["chebyshev", "grid"] = Field(
        "chebyshev", description="`grid` is the papers' finite-difference method, for cross-checks."
    )
    T_min_K: PositiveFloat | None = Field(None, description="Default: where the inputs begin to overlap.")
    T_max_K: PositiveFloat | None = Field(None, description="Default: where the inputs stop overlapping.")
    p_max_MPa: PositiveFloat | None = Field(None, description="Stop below the highest measured pressure.")
    zero_T_K: PositiveFloat | None = Field(
        None, description="The temperature where h and s are zero. Default: the lowest at which the set gives cp."
    )
    zero_p_MPa: PositiveFloat | None = Field(
        None, description="The pressure where h and s are zero. Default: the set's lowest at that temperature."
    )

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.T_min_K and self.T_max_K and self.T_min_K >= self.T_max_K:
            raise ValueError("T_min_K must be below T_max_K")
        return self


class JointSettings(Section):
    enabled: bool = Field(
        True,
        description="Fit one Gibbs function to all of a liquid's data, and predict a mixture under pressure.",
    )


class TaitSettings(Section):
    parent: Literal["auto", "joint", "surface", "densities"] = Field(
        "auto", description="What the equation is fitted to. `auto` takes the one that is based on the most data."
    )
    variable: Literal["Tc/T", "T/Tc"] = Field("Tc/T", description="B is a polynomial in this.")
    degree: Annotated[int, Field(ge=0, le=4)] | None = Field(
        None, description="Order of B. Default: 2 for `surface`, else chosen from the data."
    )
    T_max_K: PositiveFloat | None = Field(
        None, description="The highest temperature that is fitted. Default: as far as the equation is valid, to 0.9 Tc."
    )
    C: Annotated[float, Field(ge=C_LIMITS[0], le=C_LIMITS[1])] | None = Field(
        None, description="Fixes C, as papers often do with 0.0894. Default: fitted."
    )


_DEFAULT_U = {column: entry.default_u_setting for column, entry in PROPERTIES.items() if entry.default_u_setting}


def _default_uncertainty(entry: Property) -> Any:
    description = f"Standard uncertainty, in %, of a value of {entry.label.name} that states none."
    return PositiveFloat, Field(entry.default_u, description=description)


_DefaultUncertainties: Any = create_model(
    "DefaultUncertainties",
    __base__=Section,
    **{key: _default_uncertainty(PROPERTIES[column]) for column, key in _DEFAULT_U.items()},
)


class UncertaintySettings(_DefaultUncertainties):
    drift: Annotated[float, Field(ge=0)] | None = Field(
        None,
        description="Change of a source's error over 100 K or 100 MPa, as a share of its uncertainty. "
        "Default: the slopes and curvatures that published sources show.",
    )
    monte_carlo: Annotated[int, Field(ge=100, le=100_000)] | None = Field(
        None, description="Check each surface's uncertainty with this many draws. It changes no set."
    )
    seed: Annotated[int, Field(ge=0)] = Field(0, description="Seed of those draws.")

    @property
    def defaults_pct(self) -> dict[str, float]:
        """The default uncertainties, in percent, keyed by the column of each property."""
        return {column: getattr(self, key) for column, key in _DEFAULT_U.items()}


class OutlierSettings(Section):
    enabled: bool = Field(True, description="Find outliers and leave them out of the fits.")


class MixtureSettings(Section):
    composition_tolerance: Annotated[float, Field(ge=0, le=0.05)] = Field(
        0.002,
        description="Mole fractions this close, and within 2 % of each other, are one composition.",
    )


class SolutionSettings(Section):
    enabled: bool | None = Field(
        None, description="Fit the mixture as a solution. Default: if it is dilute, by its data and components."
    )
    solvent: str | None = Field(None, description="Default: the component that every sample has most of.")
    solute: str | None = Field(
        None, description="Whose apparent molar properties are given. Default: the one that is varied most finely."
    )
    molality_pct: Annotated[float, Field(ge=0, le=10)] = Field(
        0.05, description="Standard uncertainty, in %, that a source's molalities share, as from water in the solute."
    )


class MethodSettings(Section):
    """How to fit. These stand at the top level, and a series or a subject may override them."""

    sound: SoundSettings = Field(default_factory=SoundSettings)
    isobar: IsobarSettings = Field(default_factory=IsobarSettings)
    integration: IntegrationSettings = Field(default_factory=IntegrationSettings)
    joint: JointSettings = Field(default_factory=JointSettings)
    tait: TaitSettings = Field(default_factory=TaitSettings)
    uncertainty: UncertaintySettings = Field(default_factory=UncertaintySettings)
    outliers: OutlierSettings = Field(default_factory=OutlierSettings)
    mixture: MixtureSettings = Field(default_factory=MixtureSettings)
