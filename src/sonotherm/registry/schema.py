"""The format of a set's file. `docs/set.schema.json` is generated from it."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

Numbers = float | list[float] | list[list[float]]


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class EquationPart(_Part):
    """The equation that the coefficients belong to."""

    name: str
    formula: list[str] = Field(description="The equation in words and symbols, for people.")


class Coefficient(_Part):
    """One coefficient, or a list or table of them, with its unit."""

    unit: str
    values: Numbers


class RangePart(_Part):
    """The states at which the set is valid."""

    T_K: tuple[float, float]
    p_MPa: tuple[float, float]
    ceiling: list[tuple[float, float]] = Field([], description="(T, p) knots of the highest pressure.")
    floor: list[tuple[float, float]] = Field([], description="(T, p) knots of the lowest pressure.")
    compositions: list[list[float]] = Field([], description="Mole fractions that the data had.")
    by_column: dict[str, "RangePart"] = Field({}, description="A column's own range.")
    by_carbons: dict[str, "RangePart"] = Field({}, description="Each member's range.")
    faces: list[list[float]] = Field([], description="Each (n1, n2, ..., b) limits the mole fractions: n . x <= b.")
    molalities: dict[str, tuple[float, float]] = Field({}, description="The span of each solute, in mol/kg.")


class Source(_Part):
    """The values of one property that the set takes from one source."""

    subject: str | None = Field(None, description="Whose data this is, if not this subject's own.")
    source: str
    origin: Literal["measured", "published", "reference-eos", "estimated", "reconstructed"]
    property: str
    points: int | None = None
    files: list[str] = Field([], description="As they were named when this version was made.")
    digest: str | None = Field(None, description="SHA-256 of the sorted values and their uncertainties.")
    u_pct: float | None = None
    u_stated: bool | None = Field(None, description="False where a default uncertainty was assumed.")
    bias_pct: float | None = None
    scatter_pct: float | None = None
    discordant: bool | None = None


class LeftOut(_Part):
    """A value, or a group of values, that was not fitted."""

    property: str
    source: str
    reason: str = Field(description="`outlier`, another reason of the fit, or the one given in the config.")
    points: int | None = None
    T_K: float | None = None
    p_MPa: float | None = None
    value: float | None = None


class Parent(_Part):
    """A set that this one is built on."""

    ref: str
    digest: str | None


class Constant(_Part):
    """A constant of the compound, and where it comes from."""

    value: float
    source: str


class Statistics(_Part):
    """How far the values of one property deviate from the set, in percent."""

    points: int
    mean_abs_pct: float
    bias_pct: float
    rms_pct: float
    max_abs_pct: float
    form: str | None = None


class Candidate(_Part):
    """A form of the equation that was tried."""

    property: str
    form: str
    coefficients: int
    prediction_error_pct: float | None
    score: float | None = Field(None, description="Schwarz's criterion, less that of the chosen form.")
    role: Literal["chosen", "rival", "rejected"]


class Rival(_Part):
    """An alternative form of the equation, with its coefficients."""

    equation: str
    constants: dict[str, Any]
    coefficients: dict[str, Numbers]


class MisfitPart(_Part):
    """The errors by which the equation may miss the density."""

    scales: dict[str, float]
    tables: list[list[list[float]]] = Field(description="Each error of ln(density), in Chebyshev terms of T and ln p.")
    steps: list[list[float]] = Field(description="What each error adds to the coefficients as well.")


class UncertaintyPart(_Part):
    """All that is needed to calculate the uncertainty of a value."""

    relative_lack_of_fit: dict[str, float]
    absolute_lack_of_fit: dict[str, float]
    rivals: list[Rival] = Field(description="Alternative forms; their differences from this one are an uncertainty.")
    rival_weights: list[float] = Field([], description="The weight of each squared difference. Default: equal shares.")
    misfit: MisfitPart | None = Field(None, description="A lack of fit that varies with the state.")
    covariance_factors: dict[str, list[list[float]]] = Field(
        description="The covariance is the sum of F'F. A row of F lists all coefficients in order, by rows."
    )


class SetFile(_Part):
    """A sonotherm coefficient set."""

    format_version: Literal[1, 2]
    subject: str
    model: str
    version: int | Literal["published"]
    software: str
    origins: list[str]
    predicted: Literal["series", "isobar", "components"] | None = Field(
        None, description="What predicts the set, if it was not fitted to this liquid's own data."
    )
    notes: list[str]
    warnings: list[str]
    equation: EquationPart
    range: RangePart
    measured: dict[str, RangePart] = Field(
        {}, description="If `predicted` is `components`: where each column rests on measurements of the mixture."
    )
    constants: dict[str, Any]
    coefficients: dict[str, Coefficient]
    check_values: list[dict[str, float]] = Field(min_length=1)
    statistics: dict[str, Statistics]
    checks: dict[str, float]
    selection: list[Candidate]
    sources: list[Source]
    left_out: list[LeftOut]
    built_on: list[Parent]
    substance: dict[str, Constant]
    settings: dict[str, dict[str, Any]]
    uncertainty: UncertaintyPart | None
    digest: str = Field(description="SHA-256 of the file's text before this line, with LF line ends.")
