"""Values that are each possible, and that together cannot be those of a liquid: a gas, or pressures in another unit."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.constants import gas_constant

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.properties import BEYOND_THE_CHAIN, PROPERTIES
from sonotherm.names import fraction_columns
from sonotherm.reading.preparation.roles import fitted_rows, of_property, set_aside
from sonotherm.reading.table import place_of
from sonotherm.substance import CRITICAL, CRITICAL_DENSITY, MOLAR_MASS, Substance

# The slopes are taken over the coldest isotherms, and count by this many standard errors.
_SPAN_K, _MARGIN = 30.0, 3.0
_LEAST_SCATTER = {col.DENSITY: 1e-4, col.SOUND: 5e-4}
_LEAST_SCATTER_OF_MODULUS = 5e-3
# A liquid's bulk modulus K grows by about this much per unit of pressure.
_STIFFENING = 10.0
# The least and the most that it grows by in any liquid, with a wide margin.
_ANY_STIFFENING = (2.5, 30.0)
# MPa. Concentrated lye, the stiffest liquid below these limits, has K = 9,000 and an internal pressure T α K of 1,200.
# Most liquids have 170-650. Molten salts and metals are stiffer, and are hotter or denser.
_STIFFEST, _INTERNAL_PRESSURE = 11_000.0, (50.0, 1500.0)
# A liquid with a larger T α than the first has less internal pressure than the second. Ammonia has about 600.
_EXPANSIVE = (0.3, 850.0)
# Handbook densities are good to this share.
_HANDBOOK = 0.02
_HOTTEST_K, _DENSEST = 520.0, 3000.0
# Far from the critical point, T α is below the first; and no such liquid above 150 K has a smaller K, in MPa.
_COLD, _SOFTEST, _CRYOGENIC_K = 0.5, 400.0, 150.0
# 2 ρ W ∂W/∂p is 4-13 in liquids, and more only near the critical point, where W is below this many m/s.
_NONLINEARITY, _SLOW = (2.0, 45.0), 600.0
# kg/m3. With no density at hand, these keep the lightest and the densest liquids within those limits.
_ANY_DENSITY = (500.0, 1000.0)
_OVER_CRITICAL = 2.8
# M W² / (R T) is the ratio of the heat capacities in an ideal gas, 1.67 at most, and above 4 in a liquid up to 0.9 Tc.
_IDEAL_GAS, _DENSE_GAS = 1.8, 3.0
_LOW_MPA = 0.5
# A liquid's cp is above that of its ideal gas by 10 % or more.
_ABOVE_IDEAL_GAS = 1.03
_NEARLY_ALL = 0.9

_IN_BAR = "The pressures are probably in bar, or in a smaller unit such as psi, and were read as MPa"
_IN_MPA = "The pressures are probably in MPa, and were read as bar or as a smaller unit"


class _Slopes(NamedTuple):
    """Of ln(value), per K and per MPa, at the mean state. `by_p` is the least and the most that the values allow."""

    T: float
    p: float
    value: float
    by_T: float | None
    by_p: tuple[float, float]


def check_like_a_liquid(name: str, rows: pd.DataFrame, substances: list[Substance]) -> list[str]:
    """Refuses a file that is wrong as a whole. Returns the notices.

    One source among several in a file, and an imported article, are not the user's to mend. They are set aside.
    """
    notices = []
    fitted = fitted_rows(rows)
    is_imported = any(substance.settings.compound for substance in substances)
    for wrong, fault, remedy in _faults(name, fitted, substances):
        of_file = fitted[(fitted["file"] == wrong["file"].iloc[0]) & (fitted["property"] == wrong["property"].iloc[0])]
        message = f"{place_of(name, wrong)}: {fault}."
        if len(wrong) >= _NEARLY_ALL * len(of_file) and not (is_imported and (wrong["source"] != wrong["file"]).all()):
            raise InputError(f"{message} {remedy}.")
        set_aside(rows, wrong.index, "no liquid has such values")
        notices.append(f"{message} These {len(wrong)} values are not used. {remedy}.")
    return notices


def _faults(name: str, rows: pd.DataFrame, substances: list[Substance]) -> Iterator[tuple[pd.DataFrame, str, str]]:
    """The rows, what is wrong with them, and the likely cause with its remedy."""
    fractions = fraction_columns(name)
    densities, speeds, cps = (of_property(rows, column) for column in (col.DENSITY, col.SOUND, col.CP))
    is_gas = _is_gas(speeds, fractions, substances)
    for _, wrong in speeds[is_gas].groupby("file"):
        first = wrong.iloc[0]
        fault = f"{first['value']:g} m/s at {first[col.T]:g} K and {first[col.P]:g} MPa is the sound speed of a gas"
        yield wrong, fault, "The method is for liquids: remove such values, or correct their unit or their pressure"
    compound = substances[0] if not fractions else None
    for of_source in (*_by_source(densities), *_by_source(speeds[~is_gas])):
        slopes = _slopes(of_source, fractions)
        if of_source["property"].iloc[0] == col.DENSITY:
            found = _odd_compression(slopes, compound) if slopes else _too_light(of_source, compound)
        else:
            found = _odd_sound_slope(slopes, densities, compound) if slopes else None
        if found:
            yield of_source, found[0], f"{found[1]}. Correct their unit in the header, or under `units` in the config"
    for entry in (PROPERTIES[column] for column in BEYOND_THE_CHAIN):
        for of_source in _by_source(of_property(rows, entry.column)) if entry.bulk_modulus else ():
            assert entry.bulk_modulus
            slopes = _slopes(of_source.assign(value=entry.bulk_modulus(of_source["value"], _ANY_DENSITY[1])), fractions)
            if slopes and (oddity := _odd_stiffening(slopes)):
                yield of_source, oddity, f"Correct the unit of the {entry.stem} or of the pressure in the header"
    for of_source in _by_source(cps) if compound else ():
        ideal = substances[0].ideal_gas_cp(of_source[col.T].to_numpy(float), molar=False)
        if ideal is not None and np.mean(of_source["value"] < _ABOVE_IDEAL_GAS * ideal) >= _NEARLY_ALL:
            fault = f"cp is {of_source['value'].iloc[0]:.0f} J/(kg K), and even the ideal gas has {ideal[0]:.0f}"
            yield of_source, fault, "The values may be per mole, in calories, or of the gas. Correct or remove them"


def _by_source(rows: pd.DataFrame) -> list[pd.DataFrame]:
    places = rows.groupby(["file", "source"], sort=False).indices.values() if len(rows) else []
    return [rows.take(at) for at in sorted(places, key=min)]


def _is_gas(speeds: pd.DataFrame, fractions: list[str], substances: list[Substance]) -> Array:
    """Which of the sound speeds are as low as a gas's, at a state that is not that of a near-critical liquid."""
    T, p, W = (speeds[column].to_numpy(float) for column in (col.T, col.P, "value"))
    if not len(W):
        return np.zeros(0, bool)
    masses = np.array([substance.get(MOLAR_MASS) or np.nan for substance in substances])
    mass = speeds[fractions].to_numpy(float) @ masses if fractions else masses[0]
    ratio = mass / 1000 * W**2 / (gas_constant * T)
    is_gas = (ratio < _IDEAL_GAS) & (p <= _LOW_MPA) & (T > _CRYOGENIC_K)
    if not fractions and (ratio < _DENSE_GAS).any():
        boils_at = substances[0].vapour_pressure(T)
        is_vapour = (substances[0].get(CRITICAL) or np.inf) < T
        is_gas |= (ratio < _DENSE_GAS) & (is_vapour | (boils_at is not None and p < _NEARLY_ALL * boils_at))
    # A slow liquid gets slower when it is heated, and a gas faster.
    for of_source in _by_source(speeds.reset_index(drop=True)[(W < _SLOW) & ~is_gas & ~(ratio > _DENSE_GAS)]):
        is_whole = len(of_source) == (speeds["source"] == of_source["source"].iloc[0]).sum()
        is_gas[of_source.index] = is_whole and _rises_with_T(of_source, fractions)
    return is_gas


def _rises_with_T(rows: pd.DataFrame, fractions: list[str]) -> bool:
    """On every isobar that has several temperatures."""
    isobars = rows.assign(isobar=np.log(rows[col.P]).round(1)).groupby(["isobar", *fractions])
    ends = [isobar.sort_values(col.T).iloc[[0, -1]] for _, isobar in isobars if np.ptp(isobar[col.T]) > 5]
    return bool(ends) and all(pair["value"].is_monotonic_increasing for pair in ends)


def _slopes(rows: pd.DataFrame, fractions: list[str]) -> _Slopes | None:
    """For the composition with the most values. None unless the pressure varies apart from the temperature."""
    T, p, value = (rows[column].to_numpy(float) for column in (col.T, col.P, "value"))
    if np.ptp(p) < _LOW_MPA:
        return None
    chosen = np.ones(len(T), bool)
    if fractions:
        sample = np.unique(rows[fractions].to_numpy(float).round(4), axis=0, return_inverse=True)[1].ravel()
        chosen = sample == np.bincount(sample).argmax()
    chosen &= T[chosen].min() + _SPAN_K >= T
    T, p, value = T[chosen], p[chosen], value[chosen]
    has_T = np.ptp(T) > 2
    t = T - T.mean()
    in_T = np.column_stack([t**0, t, t * t][: min(len(np.unique(T.round())), 3) if has_T else 1])
    apart = p - in_T @ np.linalg.lstsq(in_T, p)[0]
    if np.ptp(apart) < max(_LOW_MPA, np.ptp(p) / 4):
        return None
    # Near the critical point the slope changes fast with T, which is not scatter.
    crossed = [t * apart] if has_T and len(T) > 2 * (in_T.shape[1] + 1) else []
    design = np.column_stack([in_T, *crossed, p - p.mean()])
    coefficients = np.linalg.lstsq(design, np.log(value))[0]
    squares = np.sum((np.log(value) - design @ coefficients) ** 2)
    least_scatter = _LEAST_SCATTER.get(rows["property"].iloc[0], _LEAST_SCATTER_OF_MODULUS)
    scatter = max(np.sqrt(squares / max(len(T) - design.shape[1], 1)), least_scatter)
    error = _MARGIN * scatter / np.linalg.norm(apart)
    by_p = coefficients[-1] - error, coefficients[-1] + error
    return _Slopes(T.mean(), p.mean(), value.mean(), coefficients[1] if has_T else None, by_p)


def _odd_compression(slopes: _Slopes, compound: Substance | None) -> tuple[str, str] | None:
    """The fault and its likely cause, if the densities rise with pressure far too little or far too much."""
    alpha = -slopes.by_T if slopes.by_T is not None else _tabulated_expansivity(compound, slopes.T)
    least, most = slopes.by_p
    found = f"these densities give a compressibility of {np.mean(slopes.by_p):.2g} per MPa"
    if slopes.T < _HOTTEST_K and slopes.value < _DENSEST:
        modulus = 1 / most if most > 0 else np.inf
        is_stiff = modulus - _STIFFENING * slopes.p > _largest_bulk_modulus(slopes.T * alpha)
        if is_stiff or (slopes.by_T and slopes.T * alpha * modulus - slopes.p > _INTERNAL_PRESSURE[1]):
            return f"{found}, which is several times less than such a liquid has", _IN_BAR
    is_cold_liquid = slopes.T * alpha < _COLD and slopes.T > _CRYOGENIC_K and slopes.value > _ANY_DENSITY[0]
    if is_cold_liquid and least > 1 / _SOFTEST and slopes.T * alpha / least < _INTERNAL_PRESSURE[0]:
        return f"{found}, which is several times more than such a liquid has", _IN_MPA
    return None


def _odd_stiffening(slopes: _Slopes) -> str | None:
    """The fault, if a bulk modulus rises with pressure far too little or far too much."""
    least, most = slopes.value * np.array(slopes.by_p)
    if most > _ANY_STIFFENING[0] and least < _ANY_STIFFENING[1]:
        return None
    return (
        f"the bulk modulus rises by {(least + most) / 2:.2g} MPa for each MPa, where liquids have about {_STIFFENING:g}"
    )


def _largest_bulk_modulus(T_alpha: float) -> float:
    """In MPa, at a low pressure, of a liquid with this product of T and α. That may be NaN."""
    internal_pressure = _EXPANSIVE[1] if T_alpha > _EXPANSIVE[0] else _INTERNAL_PRESSURE[1]
    return min(_STIFFEST, internal_pressure / T_alpha) if T_alpha > 0 else _STIFFEST


def _too_light(densities: pd.DataFrame, compound: Substance | None) -> tuple[str, str] | None:
    """For one isobar: the fault and its likely cause, if it lies too little above a handbook's saturated liquid."""
    T, p, density = (densities[column].to_numpy(float) for column in (col.T, col.P, "value"))
    coldest = T.argmin()
    saturated = compound.liquid_density(T[coldest]) if compound and p.min() > _LOW_MPA else None
    if not (compound and saturated) or T[coldest] > _HOTTEST_K or saturated > _DENSEST:
        return None
    modulus = _largest_bulk_modulus(T[coldest] * _tabulated_expansivity(compound, T[coldest]))
    least_rise = np.log1p(_STIFFENING * p[coldest] / modulus) / _STIFFENING
    if not -_HANDBOOK < np.log(density[coldest] / saturated) < least_rise - _HANDBOOK:
        return None
    found = f"{density[coldest]:.0f} kg/m3 at {p[coldest]:g} MPa"
    return f"{found} is hardly more than the saturated liquid has, {saturated:.0f} kg/m3", _IN_BAR


def _tabulated_expansivity(compound: Substance | None, T: float) -> float:
    """In 1/K. NaN if it is not known."""
    colder, warmer = (compound.liquid_density(T + step) if compound else None for step in (-1, 1))
    return float(np.log(colder / warmer) / 2) if colder and warmer else np.nan


def _rough_density(compound: Substance | None, T: float) -> float | None:
    """In kg/m3."""
    if not compound:
        return None
    return compound.liquid_density(T) or _OVER_CRITICAL * (compound.get(CRITICAL_DENSITY) or 0) or None


def _odd_sound_slope(slopes: _Slopes, densities: pd.DataFrame, compound: Substance | None) -> tuple[str, str] | None:
    """The fault and its likely cause, if the sound speeds rise with pressure far too little or far too much."""
    known = densities["value"].median() if len(densities) else _rough_density(compound, slopes.T)
    is_element = bool(compound and compound.identity and len(compound.identity.formula) <= 2)
    if slopes.T > _HOTTEST_K or (is_element and not known):
        return None
    least, most = 2e-6 * np.array((known, known) if known else _ANY_DENSITY) * slopes.value**2 * slopes.by_p
    found = f"these sound speeds rise by {slopes.value * np.mean(slopes.by_p):.2g} m/s per MPa"
    if most < _NONLINEARITY[0]:
        return f"{found}, which is several times less than in any such liquid", _IN_BAR
    if least > _NONLINEARITY[1] and slopes.value > _SLOW:
        return f"{found}, which is several times more than in any such liquid", _IN_MPA
    return None
