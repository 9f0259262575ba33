"""Names of the quantities in files and tables."""

from sonotherm.models.properties import (
    ALPHA,
    APPARENT_VOLUME,
    CP,
    CP_MOLAR,
    DENSITY,
    EXCESS_VOLUME,
    KAPPA_T,
    QUANTITIES,
    SOUND,
    Label,
)

T = "T_K"
P = "p_MPa"
CV = "cv_J_kgK"
KAPPA_S = "kappa_S_1_MPa"
ENTHALPY = "h_J_kg"
ENTROPY = "s_J_kgK"
SLOPE = "drho_dT_kg_m3K"
ALPHA_273 = "alpha_273_1_K"
EXCESS_KAPPA_S = "excess_kappa_S_1_MPa"
EXCESS_SOUND = "excess_speed_of_sound_m_s"
EXCESS_CP = "excess_cp_J_molK"
APPARENT_EXPANSION = "apparent_expansibility_cm3_molK"
APPARENT_COMPRESSION = "apparent_compression_cm3_molGPa"
APPARENT_CP = "apparent_cp_J_molK"
MOLAR_VOLUME = "molar_volume_cm3_mol"
MOLAR_DENSITY = "molar_density_mol_m3"
CV_MOLAR = "cv_J_molK"
INTERNAL_PRESSURE = "internal_pressure_MPa"
JOULE_THOMSON = "joule_thomson_K_MPa"
B_OVER_A = "B_over_A"
BULK_MODULUS_T = "bulk_modulus_T_MPa"
BULK_MODULUS_S = "bulk_modulus_S_MPa"
# Components are numbered in the order of the folder's name.
PARTIAL_VOLUMES = tuple(f"partial_volume_{n}_cm3_mol" for n in range(1, 7))

# Those of a solution's solute. At a molality of zero, each is its limit at infinite dilution.
APPARENT = (APPARENT_VOLUME, APPARENT_EXPANSION, APPARENT_COMPRESSION, APPARENT_CP)
POSITIVE = (SOUND, DENSITY, CP, CV, KAPPA_T, KAPPA_S)

# Every table of calculated values has one of these: the column for a program, or the sentence for a person.
CALCULATED = "calculated_by_sonotherm"
CALCULATED_NOTE = "Calculated by sonotherm, not measured."

ORIGINS = ("measured", "published", "reference-eos", "estimated", "reconstructed")
ESTIMATED_ORIGINS = ("estimated", "reconstructed")

# Of a row: what its errors are relative to, if not its value; and the slope of the vapour pressure, in MPa/K.
SCALE = "scale"
SATURATION_SLOPE = "saturation_slope_MPa_K"
# Of a row that is fitted though it leaves the trend of the others: its relative gap to that trend.
DOUBT = "doubt"

# Readings in this band, in MPa, count as one isobar.
ATMOSPHERIC = (0.09, 0.11)

_MEASURED = {column: quantity.label for column, quantity in QUANTITIES.items()}
# In the order in which tables give the columns.
LABELS = {
    SOUND: _MEASURED[SOUND],
    DENSITY: _MEASURED[DENSITY],
    CP: _MEASURED[CP],
    CP_MOLAR: _MEASURED[CP_MOLAR],
    CV: Label("cv", "cv", "J/(kg K)", "c_V"),
    ALPHA: _MEASURED[ALPHA],
    KAPPA_T: _MEASURED[KAPPA_T],
    KAPPA_S: Label("isentropic compressibility", "κS", "1/MPa", r"\kappa_S"),
    ENTHALPY: Label("enthalpy", "h", "J/kg"),
    ENTROPY: Label("entropy", "s", "J/(kg K)"),
    SLOPE: Label("slope of density", "dρ/dT", "kg/(m³ K)", r"(\partial\rho/\partial T)_p"),
    ALPHA_273: Label("expansion relative to 273.15 K", "α273", "1/K", r"\alpha_{273}"),
    APPARENT_VOLUME: _MEASURED[APPARENT_VOLUME],
    APPARENT_EXPANSION: Label("apparent molar expansibility", "Eφ", "cm³/(mol K)", r"E_\phi"),
    APPARENT_COMPRESSION: Label("apparent molar isentropic compression", "KSφ", "cm³/(mol GPa)", r"K_{S,\phi}"),
    APPARENT_CP: Label("apparent molar cp", "Cpφ", "J/(mol K)", r"C_{p,\phi}"),
    EXCESS_VOLUME: _MEASURED[EXCESS_VOLUME],
    EXCESS_KAPPA_S: Label("excess isentropic compressibility", "κSE", "1/MPa", r"\kappa_S^\mathrm{E}"),
    EXCESS_SOUND: Label("excess sound speed", "WE", "m/s", r"W^\mathrm{E}"),
    EXCESS_CP: Label("excess molar cp", "CpE", "J/(mol K)", r"C_{p,\mathrm{m}}^\mathrm{E}"),
    MOLAR_VOLUME: Label("molar volume", "Vm", "cm³/mol", r"V_\mathrm{m}"),
    MOLAR_DENSITY: Label("molar density", "ρm", "mol/m³", r"\rho_\mathrm{m}"),
    CV_MOLAR: Label("molar cv", "Cv", "J/(mol K)", r"C_{V,\mathrm{m}}"),
    INTERNAL_PRESSURE: Label("internal pressure", "pint", "MPa", r"p_\mathrm{int}"),
    JOULE_THOMSON: Label("Joule-Thomson coefficient", "μJT", "K/MPa", r"\mu_\mathrm{JT}"),
    B_OVER_A: Label("nonlinearity parameter", "B/A", "1", "B/A"),
    BULK_MODULUS_T: Label("isothermal bulk modulus", "KT", "MPa", "K_T"),
    BULK_MODULUS_S: Label("isentropic bulk modulus", "KS", "MPa", "K_S"),
    **{name: Label(f"partial molar volume {n}", f"V{n}", "cm³/mol") for n, name in enumerate(PARTIAL_VOLUMES, 1)},
    **_MEASURED,
}


def label(column: str) -> str:
    """The quantity's name in a sentence."""
    return LABELS[column].name if column in LABELS else column.replace("_", " ")


def heading(column: str) -> str:
    """The quantity divided by its unit, as journals head a column."""
    if column.startswith("m_"):
        return f"m({column.removeprefix('m_')}) / (mol/kg)"
    if column not in LABELS:
        return {T: "T / K", P: "p / MPa", "carbons": "N"}.get(column, column)
    _, symbol, unit, _ = LABELS[column]
    return symbol if unit == "1" else f"{symbol} / {unit}" if unit.isalpha() else f"{symbol} / ({unit})"


def is_atmospheric(p_MPa: float) -> bool:
    """Whether a pressure counts as that of the air."""
    return ATMOSPHERIC[0] <= p_MPa <= ATMOSPHERIC[1]
