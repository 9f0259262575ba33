"""A compound's vapour pressure and liquid density, from the handbooks' correlations in `chemicals`."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from sonotherm.models.arrays import Array

STANDARD_K = 298.15
_ATMOSPHERE_PA = 101325
_WATER = "7732-18-5"
_ROOM_K = 293.15
# The tables of `chemicals` that hold measurements. By its documentation, the others are estimates
# from the structure, or mix such estimates with measurements (PSRK, PINAMARTINES and YAWS).
_MEASURED_TABLES = (
    "HEOS",
    "IUPAC",
    "MATTHEWS",
    "CRC",
    "PD",
    "OPEN_NTBKM",
    "CRC_ORG",
    "CRC_INORG",
    "COMMON_CHEMISTRY",
    "WEBBOOK",
    "WIKIDATA",
)
# Melting points of one compound differ by a few kelvin with the purity of the sample.
_SAME_MELTING_POINT_K = 5.0


@dataclass(frozen=True)
class Correlation:
    """A handbook's equation for one property, with the temperatures between which it is valid.

    `function` takes one temperature in K, and gives a value in SI units.
    """

    name: str
    function: Callable[[float], float]
    lowest_K: float
    highest_K: float

    def __call__(self, T_K: Array) -> Array:
        """NaN outside the range of validity."""
        T = np.asarray(T_K, float)
        distinct, places = np.unique(T.ravel(), return_inverse=True)
        values = [self.function(t) if self.lowest_K <= t <= self.highest_K else np.nan for t in distinct.tolist()]
        return np.array(values, float)[places].reshape(T.shape)


@cache
def measured_constant(cas: str, symbol: str) -> float | None:
    """Return `Tc`, `Pc`, `Vc`, `Tb`, `Tm` or `Hfus` in SI units, or None if no table of measurements has it.

    `Vc` is in m³/mol, and the enthalpy of fusion `Hfus` in J/mol. `chemicals` lists its tables with the best first.
    """
    import chemicals

    tables = [table for table in getattr(chemicals, f"{symbol}_methods")(cas) if table in _MEASURED_TABLES]
    if symbol == "Hfus":
        # Wikidata's enthalpies are in mixed units, and some are negative.
        tables = [table for table in tables if table != "WIKIDATA"]
    values = [float(getattr(chemicals, symbol)(cas, method=table)) for table in tables]
    if not values:
        return None
    return _agreed_melting_point(values) if symbol == "Tm" else values[0]


def _agreed_melting_point(values: list[float]) -> float:
    """Return the first value of the largest group of melting points that agree, all in K."""
    groups = [[other for other in values if abs(other - value) <= _SAME_MELTING_POINT_K] for value in values]
    return max(groups, key=len)[0]


@cache
def vapour_pressure(cas: str) -> Correlation | None:
    """Return the most accurate correlation of the vapour pressure in Pa that meets the tabulated boiling point."""
    import chemicals

    # A boiling point that may be predicted is still good enough to show a misprinted correlation.
    boiling = measured_constant(cas, "Tb") or chemicals.Tb(cas, method="YAWS") or math.nan
    for candidate in _vapour_pressures(cas):
        is_testable = candidate.lowest_K <= boiling <= candidate.highest_K
        if candidate.lowest_K < candidate.highest_K and (
            not is_testable or 0.8 < candidate.function(boiling) / _ATMOSPHERE_PA < 1.25
        ):
            return candidate
    return None


def _vapour_pressures(cas: str) -> Iterator[Correlation]:
    from chemicals import dippr, iapws
    from chemicals import vapor_pressure as tables

    if cas == _WATER:
        yield Correlation("IAPWS-95", iapws.iapws95_Psat, 235.0, iapws.iapws95_Tc)
    for table, lowest, book in (
        (tables.Psat_data_WagnerPoling, "Tmin", "Poling et al."),
        (tables.Psat_data_VDI_PPDS_3, "Tm", "the VDI Heat Atlas"),
    ):
        if row := _row(table, cas):
            wagner = _with(tables.Wagner, row, "Tc Pc A B C D")
            yield Correlation(f"the Wagner equation of {book}", wagner, row[lowest], row["Tc"])
    if row := _row(tables.Psat_data_Perrys2_8, cas):
        equation = _with(dippr.EQ101, row, "C1 C2 C3 C4 C5")
        yield Correlation("the DIPPR equation of Perry's Handbook", equation, row["Tmin"], row["Tmax"])
    if row := _row(tables.Psat_data_WagnerMcGarry, cas):
        wagner = _with(tables.Wagner_original, row, "Tc Pc A B C D")
        yield Correlation("the Wagner equation of McGarry", wagner, row["Tmin"], row["Tc"])
    if row := _row(tables.Psat_data_AntoineExtended, cas):
        antoine = _with(tables.TRC_Antoine_extended, row, "Tc to A B C n E F")
        # With the same coefficients, it is equal to the book's plain equation at low temperatures.
        plain = _row(tables.Psat_data_AntoinePoling, cas)
        lowest = (plain if plain and all(abs(plain[key] / row[key] - 1) < 1e-4 for key in "ABC") else row)["Tmin"]
        yield Correlation("the extended Antoine equation of Poling et al.", antoine, lowest, row["Tmax"])
    for table, base, book in (
        (tables.Psat_data_AntoinePoling, 10.0, "Poling et al."),
        (getattr(tables, "Psat_data_Landolt_Antoine", None), math.e, "Landolt-Börnstein"),
    ):
        if row := _row(table, cas):
            antoine = _with(tables.Antoine, row | {"base": base}, "A B C base")
            yield Correlation(f"the Antoine equation of {book}", antoine, row["Tmin"], row["Tmax"])


@cache
def liquid_density(cas: str, molar_mass: float, critical_K: float | None) -> Correlation | None:
    """Return a correlation of the saturated liquid's density in kg/m3, which is good to a few per cent.

    `molar_mass` is in g/mol. Nothing here is estimated from the molecule's structure.
    """
    from chemicals import dippr, miscdata, volume

    if row := _row(volume.rho_data_VDI_PPDS_2, cas):
        equation = _with(volume.volume_VDI_PPDS, row, "Tc rhoc A B C D")
        return Correlation("the VDI Heat Atlas", equation, 0.25 * row["Tc"], row["Tc"])
    if row := _row(volume.rho_data_Perry_8E_105_l, cas):
        molar = _with(dippr.EQ105, row, "C1 C2 C3 C4")
        return Correlation("Perry's Handbook", lambda T: molar(T) * molar_mass / 1000, row["Tmin"], row["Tmax"])
    row = _row(miscdata.CRC_organic_data, cas)
    # The handbook gives one density, near room temperature: that of the solid, unless the compound has melted.
    if row and row["rho"] > 0 and row["Tm"] < _ROOM_K < row["Tb"] and critical_K and critical_K > 1.3 * _ROOM_K:
        scale = row["rho"] / _guggenheim(_ROOM_K / critical_K)
        return Correlation("the CRC Handbook", lambda T: scale * _guggenheim(T / critical_K), row["Tm"], row["Tb"])
    return None


@cache
def ideal_gas_cp(cas: str) -> Correlation | None:
    """Return the correlation of the ideal gas's cp in J/(mol K), or None if the TRC tables lack the compound."""
    from chemicals import heat_capacity

    if not (row := _row(heat_capacity.TRC_gas_data, cas)):
        return None
    equation = _with(heat_capacity.TRCCp, row, "a0 a1 a2 a3 a4 a5 a6 a7")
    return Correlation("the TRC tables", equation, row["Tmin"], row["Tmax"])


@cache
def liquid_cp(cas: str) -> float | None:
    """Return the liquid's cp at `STANDARD_K` in J/(mol K), or None if no handbook has it."""
    from chemicals import heat_capacity

    rows = (_row(table, cas) for table in (heat_capacity.CRC_standard_data, heat_capacity.Cp_data_Poling))
    return next((float(row["Cpl"]) for row in rows if row and row["Cpl"] > 0), None)


def sound_speed(cas: str, T_K: float) -> float | None:
    """Return the sound speed at one atmosphere in m/s, or None. `chemicals` has it for water alone."""
    from chemicals import iapws

    if cas != _WATER or not 260 < T_K < 373:
        return None
    return float(iapws.iapws95_properties(T_K, _ATMOSPHERE_PA)[6])


def _guggenheim(reduced_T: float) -> float:
    """The liquid's density over the critical one, by corresponding states."""
    return 1 + 0.75 * (1 - reduced_T) + 1.75 * max(1 - reduced_T, 0) ** (1 / 3)


def _row(table: Any, cas: str) -> dict[str, Any]:
    return table.loc[[cas]].iloc[0].to_dict() if table is not None and cas in table.index else {}


def _with(equation: Callable[..., float], row: dict[str, Any], columns: str) -> Callable[[float], float]:
    coefficients = [float(row[column]) for column in columns.split()]
    return lambda T: equation(T, *coefficients)
