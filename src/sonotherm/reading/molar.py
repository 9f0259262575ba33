"""What needs molar masses: mass fractions and molalities to mole fractions, and molar volumes to densities."""

import numpy as np
import pandas as pd

from sonotherm.errors import InputError
from sonotherm.models.columns import DENSITY, MOLAR_VOLUME
from sonotherm.reading.context import line_list
from sonotherm.reading.names import BASES, IN_SOLVENT, MASS, MOLALITY, MOLE
from sonotherm.reading.plausibility import impossible
from sonotherm.reading.table import NUMBERED, place_of
from sonotherm.reading.units import without_dust
from sonotherm.substance import MOLAR_MASS, Substance

# A molarity needs a density too, which `reading/molarity.py` finds.
_BASES = (MOLE, MASS, MOLALITY)


def with_molar_masses(
    name: str, rows: pd.DataFrame, substances: list[Substance]
) -> tuple[pd.DataFrame, np.ndarray, list[str]]:
    """The rows converted, which of them could not be, and the notices. `substances` are in the order of `name`."""
    written = {basis: shares_of(rows, basis, substances) for basis in _BASES}
    of_solvent = {basis: shares_of(rows, IN_SOLVENT + basis, substances) for basis in _BASES}
    on_basis = {basis: ~np.isnan(shares).all(axis=1) for basis, shares in written.items()}
    in_solvent = {basis: ~np.isnan(shares).all(axis=1) for basis, shares in of_solvent.items()}
    is_mixed_solvent = np.logical_or.reduce(list(in_solvent.values()))
    molar = (rows["property"] == MOLAR_VOLUME).to_numpy()
    needs = {BASES[MASS]: on_basis[MASS], BASES[MOLALITY]: on_basis[MOLALITY], "molar volume or density": molar}
    needs["composition of the solvent"] = is_mixed_solvent & on_basis[MOLE]
    waiting = np.logical_or.reduce(list(needs.values()))
    if not waiting.any() and NUMBERED not in rows:
        return rows, waiting, []
    rows = rows.astype({"property": object})
    masses = np.array([substance.get(MOLAR_MASS) or np.nan for substance in substances])
    x = np.full((len(rows), len(substances)), np.nan)
    for basis in _BASES:
        x[on_basis[basis]] = mole_fractions(basis, written[basis][on_basis[basis]], masses)
        for of_part, chosen in in_solvent.items():
            if (both := on_basis[basis] & chosen).any():
                x[both] = in_mixed_solvent(basis, written[basis][both], of_part, of_solvent[of_part][both], masses)
    if len(substances) == 1:
        x[:] = 1.0
    mass = x @ masses
    stuck = np.isnan(mass) & (molar | np.isnan(x).any(axis=1)) & waiting & np.isnan(masses).any()
    notices = [
        _notice(what, part, substances, failed)
        for what, chosen in needs.items()
        for failed in (False, True)
        for _, part in rows[chosen & (stuck == failed)].groupby("file", observed=True)
    ]
    if len(substances) > 1:
        # Where the component was assumed, every fraction is shown, so that a wrong assumption stands out.
        is_assumed = (rows[NUMBERED] == 1).to_numpy() & ~np.isnan(x).any(axis=1) if NUMBERED in rows else False
        converted = (on_basis[MASS] | on_basis[MOLALITY] | is_mixed_solvent | is_assumed) & ~stuck
        for index, substance in enumerate(substances if converted.any() else []):
            rows.loc[converted, f"{MOLE}_{substance.name}"] = x[converted, index].round(12)
        prefixes = (MASS, MOLALITY, *(IN_SOLVENT + basis for basis in _BASES))
        others = [f"{prefix}_{substance.name}" for prefix in prefixes for substance in substances]
        rows.loc[converted, rows.columns.intersection(others)] = np.nan
        rows = rows.drop(columns=[key for key in others if key in rows and rows[key].isna().all()])
    _to_densities(name, rows, molar & ~np.isnan(mass), mass)
    return rows.drop(columns=NUMBERED, errors="ignore"), stuck, notices


def mole_fractions(basis: str, shares: np.ndarray, masses: np.ndarray) -> np.ndarray:
    """Return the mole fractions from shares on this basis. Molalities are in mol/kg, and the molar `masses` in g/mol.

    `shares` has a row for each sample. Its one NaN is the remainder, or the solvent. With more, the result is NaN too.

    >>> mole_fractions("m", np.array([[1.0, np.nan]]), np.array([58.44, 18.015])).round(5).tolist()
    [[0.0177, 0.9823]]
    """
    left_out = np.isnan(shares)
    if basis == MOLALITY:
        amounts = np.where(left_out, 1000 / masses, shares)
        unknown = left_out.sum(axis=1) != 1
    else:
        amounts = np.where(left_out, np.maximum(1 - np.nansum(shares, axis=1, keepdims=True), 0), shares)
        amounts = amounts / masses if basis == MASS else amounts
        unknown = left_out.sum(axis=1) > 1
    return np.where(unknown[:, None], np.nan, amounts / amounts.sum(axis=1, keepdims=True))


def in_mixed_solvent(
    basis: str, solutes: np.ndarray, solvent_basis: str, solvent: np.ndarray, masses: np.ndarray
) -> np.ndarray:
    """Return the mole fractions from the shares of the `solutes`, and the shares within the `solvent` without them.

    The solvent counts as one component with its mean molar mass. So a solute's molality is per kilogram of all of it.

    >>> one_molal, half = np.array([[1.0, np.nan, np.nan]]), np.array([[np.nan, 0.5, np.nan]])
    >>> in_mixed_solvent("m", one_molal, "w", half, np.array([75.0, 50.0, 20.0])).round(4).tolist()
    [[0.0278, 0.2778, 0.6944]]
    """
    is_solute = ~np.isnan(solutes)
    # The molar mass of a solute may be unknown.
    x_solvent = mole_fractions(solvent_basis, np.where(is_solute, 0.0, solvent), np.where(is_solute, 1.0, masses))
    mean_mass = np.where(is_solute, 0.0, x_solvent * masses).sum(axis=1)
    all_masses = np.column_stack([np.broadcast_to(masses, solutes.shape), mean_mass])
    x = mole_fractions(basis, np.column_stack([np.nan_to_num(solutes), np.full(len(solutes), np.nan)]), all_masses)
    return np.asarray(x[:, :-1] + x[:, -1:] * x_solvent)


def shares_of(rows: pd.DataFrame, basis: str, substances: list[Substance]) -> np.ndarray:
    """The composition as written on this basis, with a column for each substance. NaN where none is written."""
    return rows.reindex(columns=[f"{basis}_{substance.name}" for substance in substances]).to_numpy(float, copy=True)


def _to_densities(name: str, rows: pd.DataFrame, chosen: np.ndarray, mass: np.ndarray) -> None:
    volume = rows["value"].to_numpy()[chosen]
    density = without_dust(1000 * mass[chosen] / volume)
    if (wrong := impossible(DENSITY, density)).any():
        raise InputError(
            f"{place_of(name, rows[chosen][wrong])}: with a molar mass of {mass[chosen][wrong][0]:.5g} g/mol, this "
            f"value comes to {density[wrong][0]:.4g} kg/m3, which no liquid has. Check its unit and the molar mass."
        )
    rows.loc[chosen, "u"] = without_dust(rows["u"].to_numpy()[chosen] * density / volume)
    rows.loc[chosen, "value"] = density
    rows.loc[chosen, "property"] = DENSITY


def _notice(what: str, rows: pd.DataFrame, substances: list[Substance], failed: bool) -> str:
    file = rows["file"].iloc[0]
    if failed:
        unknown = [substance for substance in substances if not substance.get(MOLAR_MASS)]
        return (
            f"{file}, {line_list(rows['line'].to_numpy())}: set aside, as a {what} cannot be used without the molar "
            f"mass of {' and '.join(substance.name for substance in unknown)}. {unknown[0].request(MOLAR_MASS)}"
        )
    used = ", ".join(
        f"{mass:g} g/mol for {substance.name}" for substance in substances if (mass := substance.get(MOLAR_MASS))
    )
    return f"{file}: the {what} is converted with {used}."
