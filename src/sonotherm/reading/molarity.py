"""Molarities to molalities, with the density of the same sample.

A flask is made up at one temperature, and its molarity is then quoted on every isotherm. So a sample is converted
once, with its density at the measured temperature nearest to 298.15 K.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from sonotherm.errors import InputError
from sonotherm.models.arrays import Array
from sonotherm.models.columns import DENSITY, P, T
from sonotherm.reading.names import MOLALITY, MOLARITY
from sonotherm.reading.table import composition_columns, place_of
from sonotherm.reading.written import ShareOf
from sonotherm.substance import MOLAR_MASS, Substance

ONE_SAMPLE = "a molarity that recurs on several isotherms is one sample"
_ROOM_K = 298.15
# Readings this close are of one state, in K and MPa.
_SAME_K, _SAME_MPA = 0.1, 0.02


def molalities(molarities: Array, masses: Array, density: float) -> Array:
    """Return the solutes' molalities in mol/kg, or NaN if the density leaves no mass for a solvent.

    The `molarities` are in mol/dm³, their molar `masses` in g/mol, and the solution's `density` in kg/m³.

    >>> molalities(np.array([1.0]), np.array([50.0]), 1050.0).tolist()
    [1.0]
    """
    solvent = (density - molarities @ masses) / 1000
    return molarities / (solvent if solvent > 0 else np.nan)


def density_as_made_up(T_K: Array, p_MPa: Array, densities: Array) -> tuple[float, float]:
    """Return the measured temperature nearest to 298.15 K, and a sample's density there at the lowest pressure.

    A pressure of NaN is that of saturation.
    """
    nearest = float(min(T_K, key=lambda T: (round(abs(T - _ROOM_K), 6), T)))
    on_isotherm = np.abs(T_K - nearest) <= _SAME_K
    p = np.nan_to_num(p_MPa)
    return nearest, float(np.median(densities[on_isotherm & (p <= p[on_isotherm].min() + _SAME_MPA)]))


def is_one_isotherm(T_K: Array) -> bool:
    """Tell whether the temperatures are readings of one state."""
    return bool(np.ptp(T_K) <= _SAME_K)


def with_molalities(name: str, rows: pd.DataFrame, substances: list[Substance]) -> tuple[pd.DataFrame, list[str]]:
    """Return the rows of the folder `name` with molalities in place of their molarities, and the notices.

    Raises `InputError` for a sample that has no density.
    """
    by_name = {substance.name: substance for substance in substances}
    shares = [ShareOf.from_key(key) for key in composition_columns(rows)]
    by_volume = [share for share in shares if share.basis == MOLARITY and share.component in by_name]
    if not by_volume:
        return rows, []
    written, rows = rows, rows.drop(columns=[share.key for share in by_volume])
    made_up_at: dict[str, set[float]] = {}
    for in_solvent in (False, True):
        dissolved = [share for share in by_volume if share.in_solvent == in_solvent]
        keys = [share.key for share in dissolved]
        described = [share.key for share in shares if share.in_solvent or not in_solvent]
        solutes = written[[share.key for share in shares if share.key not in described]]
        has_density = (written["property"] == DENSITY) & ~(solutes > 0).any(axis=1)
        chosen = written[written[keys].notna().any(axis=1)]
        converted = pd.DataFrame(np.nan, written.index, keys)
        for _, sample in chosen.groupby(described, dropna=False) if keys else ():
            densities = sample[has_density[sample.index]]
            for source, part in sample.groupby("source", observed=True):
                own = densities[densities["source"] == source]
                values, T_K = _of_sample(name, part, own if len(own) else densities, dissolved, by_name)
                converted.loc[part.index] = values
                for file in set(part["file"]):
                    made_up_at.setdefault(file, set()).update([] if is_one_isotherm(np.append(part[T], T_K)) else T_K)
        for share in dissolved:
            key = share._replace(basis=MOLALITY).key
            rows[key] = rows[key].fillna(converted[share.key]) if key in rows else converted[share.key]
    return rows, [_notice(file, sorted(T_K)) for file, T_K in sorted(made_up_at.items())]


def _of_sample(
    name: str, rows: pd.DataFrame, densities: pd.DataFrame, shares: Sequence[ShareOf], substances: dict[str, Substance]
) -> tuple[Array, list[float]]:
    """The molalities of one sample, and the temperature of the density that they needed, if any."""
    values = rows[[share.key for share in shares]].to_numpy(float)[0].copy()
    is_present = values > 0
    if not is_present.any():
        return values, []
    solutes = [substances[share.component] for share, present in zip(shares, is_present, strict=True) if present]
    fault = f"{place_of(name, rows)}: the molarity of {solutes[0].name}, {values[is_present][0]:g} mol/dm3,"
    for solute in solutes:
        if not solute.get(MOLAR_MASS):
            raise InputError(
                f"{fault} cannot be converted without the molar mass of {solute.name}. {solute.request(MOLAR_MASS)}"
            )
    if densities.empty:
        liquid = "this solvent without its solutes" if shares[0].in_solvent else "this sample"
        raise InputError(
            f"{fault} cannot be converted, as the folder has no density of {liquid}. Add that density under the same "
            "molarity, or give the molality or the mass fraction."
        )
    T_K, density = density_as_made_up(*(densities[key].to_numpy(float) for key in (T, P, "value")))
    masses = np.array([solute.get(MOLAR_MASS) for solute in solutes])
    values[is_present] = molalities(values[is_present], masses, density)
    if np.isnan(values[is_present]).any():
        raise InputError(
            f"{fault} leaves no solvent in a liquid of {density:g} kg/m3. Check its unit and the molar mass."
        )
    return values, [T_K]


def _notice(file: str, temperatures: list[float]) -> str:
    if not temperatures:
        return f"{file}: each molarity is converted with the density of the same state."
    span = " to ".join(dict.fromkeys(f"{T_K:g}" for T_K in (temperatures[0], temperatures[-1])))
    return f"{file}: {ONE_SAMPLE}, so it is converted once, with its density at {span} K."
