"""Made-up aqueous solutions, whose apparent molar volumes are known exactly."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from sonotherm.registry import check_values
from support.lab import fit
from support.mixtures import mixture
from support.reference import CP, RHO, W, grid
from support.solutions import M_WATER, SULFATE

MOLAR_MASSES = {"glycine": 75.067, "glucose": 180.156}
GLYCINE = [0, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8]


def apparent_volume(T, m, of_glucose=0):
    """That of glycine, in cm3/mol."""
    return 43.2 + 0.06 * (T - 298.15) + 0.9 * m - 0.12 * m**2 + 0.5 * of_glucose


def mole_fractions(**molalities):
    """In the order of water and the molalities."""
    moles = np.array([1000 / M_WATER, *molalities.values()])
    return moles / moles.sum()


def measurements(glycine, glucose=None):
    """Each molality of glycine with each of glucose, on four isotherms."""
    water = grid("Water", [288.15, 298.15, 308.15, 318.15], [0.101325])
    random, parts = np.random.default_rng(0), []
    for of_glucose in glucose or [0]:
        for m in glycine:
            grams = 1000 + m * MOLAR_MASSES["glycine"] + of_glucose * MOLAR_MASSES["glucose"]
            cm3 = 1e6 / water[RHO] + 112 * of_glucose + m * apparent_volume(water["T_K"], m, of_glucose)
            columns = {
                **({"m_glucose": of_glucose} if glucose else {}),
                "m_glycine": m,
                RHO: (1000 * grams / cm3 + random.normal(0, 0.003, len(water))).round(3),
                W: (water[W] + 52 * m - 3 * m**2 + 60 * of_glucose + random.normal(0, 0.03, len(water))).round(2),
            }
            parts.append(water[["T_K", "p_MPa"]].assign(**columns))
    return pd.concat(parts, ignore_index=True)


TABLES = {
    "water+glycine": lambda: measurements(GLYCINE),
    "water+glucose+glycine": lambda: measurements(GLYCINE[:6], [0, 0.25, 0.5]),
}
BINARY, TERNARY = TABLES
SPARSE, LIQUID_SOLUTE = "water+urea", "toluene+n-hexane"
NO_LIMIT = "No limit at infinite dilution is given, as the curve breaks at <b>0.2</b> mol/kg."


@cache
def solution(subject):
    one = fit(TABLES[subject](), subject)["isobar"]
    return replace(one, check_values=check_values.compute(one))


@cache
def without_limit():
    """Its apparent molar properties start at 0.2 mol/kg."""
    one = solution(BINARY)
    per_mole = 0.2 * M_WATER / 1000
    narrow = replace(
        one.range,
        by_column={},
        compositions=tuple(tuple(mole_fractions(glycine=m).tolist()) for m in GLYCINE if m >= 0.2),
        faces=(*one.range.faces, (per_mole, -1.0, 1e-7)),
        molalities={"glycine": (0.2, GLYCINE[-1])},
    )
    by_column = {**one.range.by_column, **{name: narrow for name in one.columns if name.startswith("apparent")}}
    one = replace(
        one, range=replace(one.range, by_column=by_column), provenance=replace(one.provenance, notes=[NO_LIMIT])
    )
    return replace(one, check_values=check_values.compute(one))


@cache
def salt_under_pressure():
    """The `joint` set of a salt. Its apparent molar volume rises with the pressure, as its compression is negative."""
    parts = [grid("Water", [288.15, 298.15, 308.15, 318.15], [0.101325, 10, 20, 30, 40]).assign(m=m) for m in GLYCINE]
    table = pd.concat(parts, ignore_index=True)
    volumes = SULFATE.volume(table["T_K"] - 298.15, table["m"]) + 0.1 * table["p_MPa"]
    table[RHO] = (1 + table["m"] * SULFATE.M / 1000) / (1 / table[RHO] + 1e-6 * table["m"] * volumes)
    table = table[["m", "T_K", "p_MPa", RHO]].rename(columns={"m": "m_sodium-sulfate"}).round({RHO: 2})
    one = fit(table, "water+sodium-sulfate")["joint"]
    return replace(one, check_values=check_values.compute(one))


def toluene_in_hexane():
    """A dilute series beside its pure solute, so that the set has excess properties too."""
    table = mixture("Toluene&Hexane", "toluene", [0, 0.01, 0.02, 0.04, 0.06, 0.08, 1], [288.15, 298.15, 308.15, 318.15])
    return table[["x_toluene", "T_K", "p_MPa", RHO, W, CP]]


def add_solutions(lab):
    lab.write(f"{LIQUID_SOLUTE}/meter.csv", toluene_in_hexane())
    for subject, table in TABLES.items():
        lab.write(f"{subject}/meter.csv", table(), source="made-up")
    # Two molalities give no limit.
    lab.write(f"{SPARSE}/meter.csv", measurements([0, 0.3, 0.6]).rename(columns={"m_glycine": "m_urea"}))
