"""The equations of a solution: those of a mixture, with the function of composition of `molality.py`.

The apparent molar value of an additive quantity Q is M A = (Q - u_0 Q_0)/n, where 0 is the solvent of the last solute,
and n the amount of that solute in a kilogram. Each is written without that division, so it also holds at m = 0.
The table of a pure solute, if there is one, only gives that liquid, for the excess properties.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import added, chebyshev_rows
from sonotherm.models.equations.composition import Summands, shares, summands, term_count, wanted_columns
from sonotherm.models.equations.mixture_joint import columns_under_pressure, derivative_terms, volume_terms
from sonotherm.models.equations.mixture_on_isobar import columns_on_isobar, in_temperature
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.molality import dissolved, of_pure, partial_volumes, solutes_of
from sonotherm.models.equations.polynomials import scaled_T


def solution_on_isobar(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The wanted columns at T in K, p in MPa near the isobar, and the mole fractions z."""
    return solution_columns_on_isobar(c, T, z, solution_parts_on_isobar(c, T, p, z))


def solution_joint(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The wanted columns of a solution's Gibbs function at T in K, p in MPa and the mole fractions z."""
    return solution_columns_under_pressure(c, T, z, solution_parts_under_pressure(c, T, p, z))


def parts_of(c: Values, name: str, tables: Summands, z: Array) -> Columns:
    """A quantity of the solution as its ideal and its excess part; that of its solvent; and the solute's A."""
    solution, solvent, apparent = dissolved(c, tables, z, is_additive=name != "speed")
    u = shares(c, "v", z)
    ideal = added([u[i] * values for i, values in of_pure(tables).items()])
    if len(of_pure(tables)) > 1:
        solution = np.where(z[:, c["solvent"] - 1] > 0, solution, ideal)
    split = {f"ideal_{name}": ideal, f"excess_{name}": solution - ideal}
    return split | {name: solution, f"solvent_{name}": solvent, f"apparent_{name}": apparent}


def solution_parts_on_isobar(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """v with its slope in T, W and cp, as far as the set has them, each in the parts that the columns need."""
    wanted = wanted_columns(c)
    tables = {}
    for name, stem in (("v", "v"), ("v_T", "v"), ("speed", "w"), ("cp", "c")):
        if f"{stem}_{c['solvent']}" in c:
            tables[name] = in_temperature(c, stem, T, p, by_T=name == "v_T")
    parts: Columns = {}
    for name, table in tables.items():
        parts |= parts_of(c, name, table, z)
        if "excess_kappa_S_1_MPa" in wanted or "excess_speed_of_sound_m_s" in wanted:
            parts |= {f"{name} of {i}": values for i, values in of_pure(table).items()}
    if any(name.startswith("partial_") for name in wanted):
        parts |= partial_volumes(c, tables["v"], z)
    return parts


def solution_parts_under_pressure(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """v, its slopes and cp, as far as the wanted columns need them, each in the parts that the columns need."""
    wanted = wanted_columns(c)
    volumes = summands(c, "v", volume_terms(c, T, p))
    parts = parts_of(c, "v", volumes, z)
    if any(name.startswith("partial_") for name in wanted):
        parts |= partial_volumes(c, volumes, z)
    if set(wanted) <= {"density_kg_m3", "excess_volume_cm3_mol", "apparent_volume_cm3_mol", *parts}:
        return parts

    by_TT, by_Tp, by_pp = derivative_terms(c, T, p)
    parts |= parts_of(c, "v_T", summands(c, "v", by_Tp), z)
    parts |= parts_of(c, "v_p", summands(c, "v", by_pp), z)
    if f"c_{c['solvent']}" in c:
        in_T = chebyshev_rows(scaled_T(c, T), max(term_count(c, "c"), 2))
        at_reference = parts_of(c, "cp", summands(c, "c", in_T), z)
        g_TT = parts_of(c, "cp", summands(c, "v", by_TT), z)
        parts |= {name: at_reference[name] - T * g_TT[name] for name in g_TT}
    return parts


def solution_columns_on_isobar(c: Values, T: Array, z: Array, parts: Columns) -> Columns:
    """The wanted columns from the `parts`. The isentropic compression of a kilogram is kappa_S v = (v/W)^2."""
    compression = None
    if {"v", "speed"} <= parts.keys():
        ratio, in_solvent = parts["v"] / parts["speed"], parts["solvent_v"] / parts["solvent_speed"]
        of_ratio = (increment(parts, "v") - in_solvent * increment(parts, "speed")) / parts["speed"]
        compression = in_solvent**2 + of_ratio * (ratio + in_solvent)
    return columns_on_isobar(c, T, z, parts | apparent_columns(c, parts, compression))


def solution_columns_under_pressure(c: Values, T: Array, z: Array, parts: Columns) -> Columns:
    """The wanted columns from the `parts`. The isentropic compression of a kilogram is -v_p - T v_T^2/cp."""
    compression = None
    if "cp" in parts:
        in_solvent = parts["solvent_v_T"] ** 2 / parts["solvent_cp"]
        of_square = increment(parts, "v_T") * (parts["v_T"] + parts["solvent_v_T"])
        thermal = in_solvent + (of_square - in_solvent * increment(parts, "cp")) / parts["cp"]
        compression = -parts["apparent_v_p"] - T * thermal
    return columns_under_pressure(c, T, z, parts | apparent_columns(c, parts, compression))


def increment(parts: Columns, name: str) -> Array:
    """(Q - Q_0)/u: by how much the last solute changes a quantity, over its mass fraction."""
    return parts[f"apparent_{name}"] - parts[f"solvent_{name}"]


def apparent_columns(c: Values, parts: Columns, compression: Array | None) -> Columns:
    """The apparent molar properties that the `parts` give. `compression` is that of a kilogram, in m3/(kg Pa)."""
    grams = molar_masses(c)[solutes_of(c)[-1]]
    of_kilogram = {
        "apparent_volume_cm3_mol": (parts.get("apparent_v"), 1e3),
        "apparent_expansibility_cm3_molK": (parts.get("apparent_v_T"), 1e3),
        "apparent_compression_cm3_molGPa": (compression, 1e12),
        "apparent_cp_J_molK": (parts.get("apparent_cp"), 1e-3),
    }
    return {name: grams * unit * values for name, (values, unit) in of_kilogram.items() if values is not None}
