"""Names of the quantities in files and tables."""

T = "T_K"
P = "p_MPa"
SOUND = "speed_of_sound_m_s"
DENSITY = "density_kg_m3"
CP = "cp_J_kgK"
CP_MOLAR = "cp_J_molK"
CV = "cv_J_kgK"
ALPHA = "alpha_p_1_K"
KAPPA_T = "kappa_T_1_MPa"
KAPPA_S = "kappa_S_1_MPa"
ENTHALPY = "h_J_kg"
ENTROPY = "s_J_kgK"
SLOPE = "drho_dT_kg_m3K"
ALPHA_273 = "alpha_273_1_K"
EXCESS_VOLUME = "excess_volume_cm3_mol"
EXCESS_KAPPA_S = "excess_kappa_S_1_MPa"
EXCESS_SOUND = "excess_speed_of_sound_m_s"
EXCESS_CP = "excess_cp_J_molK"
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

POSITIVE = (SOUND, DENSITY, CP, CV, KAPPA_T, KAPPA_S)

# Every table of calculated values has one of these: the column for a program, or the sentence for a person.
CALCULATED = "calculated_by_sonotherm"
CALCULATED_NOTE = "Calculated by sonotherm, not measured."

ORIGINS = ("measured", "published", "reference-eos", "estimated", "reconstructed")
ESTIMATED_ORIGINS = ("estimated", "reconstructed")

# Readings in this band, in MPa, count as one isobar.
ATMOSPHERIC = (0.09, 0.11)

# Name in a sentence, symbol, and unit.
LABELS = {
    SOUND: ("sound speed", "W", "m/s"),
    DENSITY: ("density", "ρ", "kg/m³"),
    CP: ("cp", "cp", "J/(kg K)"),
    CP_MOLAR: ("molar cp", "Cp", "J/(mol K)"),
    CV: ("cv", "cv", "J/(kg K)"),
    ALPHA: ("thermal expansivity", "αp", "1/K"),
    KAPPA_T: ("isothermal compressibility", "κT", "1/MPa"),
    KAPPA_S: ("isentropic compressibility", "κS", "1/MPa"),
    ENTHALPY: ("enthalpy", "h", "J/kg"),
    ENTROPY: ("entropy", "s", "J/(kg K)"),
    SLOPE: ("slope of density", "dρ/dT", "kg/(m³ K)"),
    ALPHA_273: ("expansion relative to 273.15 K", "α273", "1/K"),
    EXCESS_VOLUME: ("excess volume", "VE", "cm³/mol"),
    EXCESS_KAPPA_S: ("excess isentropic compressibility", "κSE", "1/MPa"),
    EXCESS_SOUND: ("excess sound speed", "WE", "m/s"),
    EXCESS_CP: ("excess molar cp", "CpE", "J/(mol K)"),
    MOLAR_VOLUME: ("molar volume", "Vm", "cm³/mol"),
    MOLAR_DENSITY: ("molar density", "ρm", "mol/m³"),
    CV_MOLAR: ("molar cv", "Cv", "J/(mol K)"),
    INTERNAL_PRESSURE: ("internal pressure", "pint", "MPa"),
    JOULE_THOMSON: ("Joule-Thomson coefficient", "μJT", "K/MPa"),
    B_OVER_A: ("nonlinearity parameter", "B/A", "1"),
    BULK_MODULUS_T: ("isothermal bulk modulus", "KT", "MPa"),
    BULK_MODULUS_S: ("isentropic bulk modulus", "KS", "MPa"),
    **{name: (f"partial molar volume {n}", f"V{n}", "cm³/mol") for n, name in enumerate(PARTIAL_VOLUMES, 1)},
}


def label(column: str) -> str:
    """The quantity's name in a sentence."""
    return LABELS[column][0] if column in LABELS else column.replace("_", " ")


def heading(column: str) -> str:
    """The quantity divided by its unit, as journals head a column."""
    if column not in LABELS:
        return {T: "T / K", P: "p / MPa", "carbons": "N"}.get(column, column)
    _, symbol, unit = LABELS[column]
    return symbol if unit == "1" else f"{symbol} / {unit}" if unit.isalpha() else f"{symbol} / ({unit})"


def is_atmospheric(p_MPa: float) -> bool:
    return ATMOSPHERIC[0] <= p_MPa <= ATMOSPHERIC[1]
