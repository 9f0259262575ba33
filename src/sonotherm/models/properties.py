"""The one table of the measured properties: their names and units, their plausible values, and how each follows from g.

The reader, the config, the fits, the pages and ThermoML all take what they know of a property from here.
docs/architecture.md shows how to add one. This module imports no NumPy, as the config is built from it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from math import inf
from typing import Any, NamedTuple

SOUND = "speed_of_sound_m_s"
DENSITY = "density_kg_m3"
CP = "cp_J_kgK"
CP_MOLAR = "cp_J_molK"
EXCESS_VOLUME = "excess_volume_cm3_mol"
APPARENT_VOLUME = "apparent_volume_cm3_mol"
C_SAT = "c_sat_J_kgK"
ALPHA = "alpha_p_1_K"
KAPPA_T = "kappa_T_1_MPa"

# With this ratio, a sound speed gives a rough isothermal compressibility.
TYPICAL_CP_OVER_CV = 1.25


class Label(NamedTuple):
    """A quantity's name in a sentence, its symbol and its unit; and the symbol in LaTeX, if it needs one."""

    name: str
    symbol: str
    unit: str
    latex: str = ""


class Bounds(NamedTuple):
    """The values that a liquid can have, in our unit. They are wide enough for helium and for molten metals.

    `mistaken` are the units that other values often turn out to be in. One of them is proposed only if it brings the
    values within `usual`, where most liquids lie.
    """

    low: float
    high: float
    mistaken: tuple[str, ...] = ()
    usual: tuple[float, float] = (0.0, inf)


class ThermoML(NamedTuple):
    """The group and the name of a property in ThermoML, and the power of ten that takes our unit to theirs."""

    group: str
    name: str
    power: int = 0


class Derivatives(NamedTuple):
    """The derivatives of the Gibbs energy g at some states, in J/kg, K and Pa.

    v is that by p, the specific volume. `saturation_slope` is that of the vapour pressure, in Pa/K.
    """

    T: Any
    v: Any = None
    v_T: Any = None
    v_p: Any = None
    g_TT: Any = None
    saturation_slope: Any = None


class FromGibbs(NamedTuple):
    """`function` gives the property to this `power`, from the derivatives of g that it `needs`."""

    needs: tuple[str, ...]
    function: Callable[[Derivatives], Any]
    power: int = 1


class Shows(Enum):
    """Which second derivative of g the values of a property determine, beside densities on one isobar."""

    COMPRESSION = auto()
    HEAT_CAPACITY = auto()


class OnIsobar(NamedTuple):
    """What the papers' chain needs of a property that it fits along an isobar."""

    # The name of its polynomial in an `isobar` set, and the key under `isobar` that fixes the order.
    coefficient: str
    degree_setting: str | None
    # The isotherms that an integration needs. It takes the curvature of the density, but only the slope of cp.
    least_isotherms: int
    # The usual size of a liquid's first, second and third derivative in T, relative to the value, per K^n.
    usual_derivatives: tuple[float, float, float]
    # The second and the third in water at 280 K.
    in_cold_water: tuple[float, float]
    # How far an equimolar mixture may lie from the mean of its components, as a share of the value: about half of
    # what water gives with an alcohol.
    usual_excess: float


@dataclass(frozen=True, kw_only=True)
class Quantity:
    """A property in one unit. `column` heads it in a canonical file, and `stem` names an imported file."""

    column: str
    label: Label
    # Its name in the title of a paper's table.
    title: str
    stem: str
    plausible: Bounds
    thermoml: ThermoML


@dataclass(frozen=True, kw_only=True)
class Property(Quantity):
    """A property that can be measured."""

    plural: str
    # The key of its names in `reading/notation/languages.py`, and the symbols that mean it only beside its unit.
    words: str
    symbols: tuple[str, ...] = ()
    # Two units that a message offers for a column that has none.
    usual_units: tuple[str, str]
    per_mole: Quantity | None = None
    # The standard uncertainty of a value that states none: in percent, with its key under `uncertainty` in the config.
    # Without a key, it is in the property's unit.
    default_u: float
    default_u_setting: str | None
    # The spread of the errors' slopes among published sources, as a share of the value over 100 K or 100 MPa.
    usual_drift: float | None = None
    # Repeated readings that differ by more than this share are not of one liquid and state.
    repeats_agree: float
    # A fit means nothing if it misses a typical point by more than this share of its value.
    failed_scatter: float
    from_gibbs: FromGibbs | None
    shows: Shows | None = None
    # A rough isothermal bulk modulus in MPa, from values and a density. It gives the start of a fit.
    bulk_modulus: Callable[[Any, float], Any] | None = None
    on_isobar: OnIsobar | None = None
    # A property that may change its sign has errors relative to its magnitude, or to this if that is smaller.
    least_scale: float | None = None
    # Papers often print it beside the values that it was calculated from. There it is no second measurement.
    is_often_derived: bool = False
    # A volume per mole that only a mixture has. It has either sign and no percentages, and follows from the density.
    is_mixture_volume: bool = False
    # It is measured along the saturation line. No set has a column for it, but it is close to this one.
    at_saturation_like: str | None = None


_VOLUME, _HEAT = "VolumetricProp", "HeatCapacityAndDerivedProp"
_HEAT_CAPACITIES = Bounds(100.0, 100_000.0, ("kJ/(kg K)", "J/(kg K)"), (1000, 5000))
_MOLAR_HEAT_CAPACITIES = Bounds(10.0, 20_000.0, ("kJ/(mol K)", "J/(mol K)", "J/(kmol K)"), (30, 2000))

_TABLE = (
    Property(
        column=SOUND,
        label=Label("sound speed", "W", "m/s", "W"),
        title="speed of sound",
        plural="sound speeds",
        stem="speed_of_sound",
        words="sound",
        symbols=("v", "a", "cs", "c s", "vs", "υ"),
        usual_units=("m/s", "km/s"),
        plausible=Bounds(50.0, 12_000.0, ("km/s", "m/s", "cm/s", "mm/s"), (400, 3000)),
        thermoml=ThermoML("RefractionSurfaceTensionSoundSpeed", "Speed of sound, m/s"),
        default_u=0.1,
        default_u_setting="speed_of_sound_pct",
        usual_drift=4.5e-4,
        repeats_agree=0.01,
        failed_scatter=0.01,
        from_gibbs=FromGibbs(("v", "v_T", "v_p", "g_TT"), lambda g: (g.v_T**2 / g.g_TT - g.v_p) / g.v**2, power=-2),
        shows=Shows.COMPRESSION,
        bulk_modulus=lambda W, density: density * W**2 / (1e6 * TYPICAL_CP_OVER_CV),
        on_isobar=OnIsobar("w", None, 3, (-3e-3, 2e-5, 2e-7), (-7e-5, 1.3e-6), 0.1),
    ),
    Property(
        column=DENSITY,
        label=Label("density", "ρ", "kg/m³", r"\rho"),
        title="density",
        plural="densities",
        stem="density",
        words="density",
        # `?` and `r` are what is left of ρ in a code page that lacks it.
        symbols=("d", "r", "ro", "p", "?", ""),
        usual_units=("kg/m3", "g/cm3"),
        plausible=Bounds(25.0, 23_000.0, ("g/cm3", "kg/m3"), (400, 3200)),
        thermoml=ThermoML(_VOLUME, "Mass density, kg/m3"),
        default_u=0.1,
        default_u_setting="density_pct",
        usual_drift=4.5e-4,
        repeats_agree=0.005,
        failed_scatter=0.01,
        from_gibbs=FromGibbs(("v",), lambda g: g.v, power=-1),
        on_isobar=OnIsobar("a", "density_degree", 3, (-1e-3, -4e-6, 5e-8), (-1.5e-5, 3.5e-7), 0.025),
    ),
    Property(
        column=CP,
        label=Label("cp", "cp", "J/(kg K)", "c_p"),
        title="isobaric specific heat capacity",
        plural="heat capacities",
        stem="cp",
        words="cp",
        symbols=("c",),
        usual_units=("J/(kg K)", "J/(mol K)"),
        plausible=_HEAT_CAPACITIES,
        thermoml=ThermoML(_HEAT, "Specific heat capacity at constant pressure, J/K/kg"),
        per_mole=Quantity(
            column=CP_MOLAR,
            label=Label("molar cp", "Cp", "J/(mol K)", r"C_{p,\mathrm{m}}"),
            title="isobaric molar heat capacity",
            stem="molar_cp",
            plausible=_MOLAR_HEAT_CAPACITIES,
            thermoml=ThermoML(_HEAT, "Molar heat capacity at constant pressure, J/K/mol"),
        ),
        default_u=1.0,
        default_u_setting="cp_pct",
        repeats_agree=0.05,
        failed_scatter=0.05,
        from_gibbs=FromGibbs(("g_TT",), lambda g: -g.T * g.g_TT),
        shows=Shows.HEAT_CAPACITY,
        on_isobar=OnIsobar("c", "cp_degree", 2, (2e-3, 2e-5, 2e-7), (3.5e-5, -2e-6), 0.08),
    ),
    # Its errors are shares of the molar volume, and `methods/mixture/terms.py` calculates it.
    Property(
        column=EXCESS_VOLUME,
        label=Label("excess volume", "VE", "cm³/mol", r"V_\mathrm{m}^\mathrm{E}"),
        title="excess molar volume",
        plural="excess volumes",
        stem="excess_volume",
        words="excess volume",
        usual_units=("cm3/mol", "m3/mol"),
        plausible=Bounds(-100.0, 100.0),
        thermoml=ThermoML(_VOLUME, "Excess molar volume, m3/mol", -6),
        default_u=0.02,
        default_u_setting=None,
        repeats_agree=0.2,
        failed_scatter=0.01,
        from_gibbs=None,
        is_mixture_volume=True,
    ),
    # That of a solution's solute. `reading/preparation/apparent_volumes.py` widens the default u of a dilute one.
    Property(
        column=APPARENT_VOLUME,
        label=Label("apparent molar volume", "Vφ", "cm³/mol", r"V_\phi"),
        title="apparent molar volume",
        plural="apparent molar volumes",
        stem="apparent_volume",
        words="apparent volume",
        usual_units=("cm3/mol", "m3/mol"),
        plausible=Bounds(-2000.0, 200_000.0),
        thermoml=ThermoML(_VOLUME, "Apparent molar volume, m3/mol", -6),
        default_u=0.1,
        default_u_setting=None,
        repeats_agree=5.0,
        failed_scatter=0.01,
        from_gibbs=None,
        is_mixture_volume=True,
    ),
    Property(
        column=C_SAT,
        label=Label("saturation heat capacity", "csat", "J/(kg K)", r"c_\mathrm{sat}"),
        title="specific heat capacity along the saturation line",
        plural="saturation heat capacities",
        stem="c_sat",
        words="saturation heat capacity",
        symbols=("cs", "c s", "cs m", "c s m", "cσ", "c σ"),
        usual_units=("J/(kg K)", "J/(mol K)"),
        plausible=_HEAT_CAPACITIES,
        thermoml=ThermoML(_HEAT, "Specific heat capacity at saturation pressure, J/K/kg"),
        per_mole=Quantity(
            column="c_sat_J_molK",
            label=Label("molar saturation heat capacity", "Csat", "J/(mol K)", r"C_\mathrm{sat,m}"),
            title="molar heat capacity along the saturation line",
            stem="molar_c_sat",
            plausible=_MOLAR_HEAT_CAPACITIES,
            thermoml=ThermoML(_HEAT, "Molar heat capacity at saturation pressure, J/K/mol"),
        ),
        default_u=1.0,
        default_u_setting="c_sat_pct",
        repeats_agree=0.05,
        failed_scatter=0.05,
        from_gibbs=FromGibbs(("v_T", "g_TT"), lambda g: -g.T * (g.g_TT + g.v_T * g.saturation_slope)),
        shows=Shows.HEAT_CAPACITY,
        at_saturation_like=CP,
    ),
    Property(
        column=ALPHA,
        label=Label("thermal expansivity", "αp", "1/K", r"\alpha_p"),
        title="isobaric thermal expansivity",
        plural="thermal expansivities",
        stem="expansivity",
        words="expansivity",
        symbols=("α", "αp", "α p", "αv", "α v", "alpha", "alphap", "alpha p", "β", "beta", "ap", "a p"),
        usual_units=("1/K", "1/kK"),
        plausible=Bounds(-0.02, 0.5, ("1/K", "1/kK"), (1e-4, 3e-3)),
        thermoml=ThermoML(_VOLUME, "Isobaric coefficient of expansion, 1/K"),
        default_u=2.0,
        default_u_setting="expansivity_pct",
        repeats_agree=0.1,
        failed_scatter=0.1,
        from_gibbs=FromGibbs(("v", "v_T"), lambda g: g.v_T / g.v),
        least_scale=2e-4,
        is_often_derived=True,
    ),
    Property(
        column=KAPPA_T,
        label=Label("isothermal compressibility", "κT", "1/MPa", r"\kappa_T"),
        title="isothermal compressibility",
        plural="isothermal compressibilities",
        stem="compressibility",
        words="isothermal compressibility",
        # A bare κ or β may be the isentropic compressibility.
        symbols=tuple(f"{letter}{gap}t" for letter in ("κ", "k", "β", "χ", "kappa", "beta") for gap in ("", " ")),
        usual_units=("1/MPa", "1/GPa"),
        plausible=Bounds(1e-5, 0.3, ("1/MPa", "1/GPa", "1/TPa", "1/Pa"), (2e-4, 4e-3)),
        thermoml=ThermoML(_VOLUME, "Isothermal compressibility, 1/kPa", -3),
        default_u=2.0,
        default_u_setting="compressibility_pct",
        repeats_agree=0.1,
        failed_scatter=0.1,
        from_gibbs=FromGibbs(("v", "v_p"), lambda g: -1e6 * g.v_p / g.v),
        shows=Shows.COMPRESSION,
        bulk_modulus=lambda kappa, density: 1 / kappa,
        is_often_derived=True,
    ),
)

# By column.
PROPERTIES = {entry.column: entry for entry in _TABLE}
# The same with the forms per mole, and the property that each of all these is a form of.
QUANTITIES = {form.column: form for entry in _TABLE for form in (entry, entry.per_mole) if form}
PROPERTY_OF = {form.column: entry for entry in _TABLE for form in (entry, entry.per_mole) if form}
# The properties of the papers' chain, in the order of an `isobar` set's coefficients.
ON_ISOBAR = dict(
    sorted(((entry.column, entry.on_isobar) for entry in _TABLE if entry.on_isobar), key=lambda pair: pair[1])
)
# The properties whose deviations are given in percent.
IN_PERCENT = tuple(entry.column for entry in _TABLE if entry.default_u_setting)
# Those that only `joint` can be fitted to.
BEYOND_THE_CHAIN = tuple(column for column in IN_PERCENT if column not in ON_ISOBAR)


def showing(derivative: Shows) -> list[str]:
    """The columns of the properties that determine this derivative of g."""
    return [entry.column for entry in _TABLE if entry.shows is derivative]


def column_in_sets(column: str) -> str:
    """The column of a set whose range and uncertainty hold for a measured property."""
    return (column in PROPERTIES and PROPERTIES[column].at_saturation_like) or column
