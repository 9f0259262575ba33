"""Saying which compound a name was taken for, and checking that against the measured densities."""

import numpy as np
import pandas as pd

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.names import identification_notice
from sonotherm.reading.preparation.composition import fraction_columns, place_of
from sonotherm.substance import BOILING, CRITICAL, MELTING, MOLAR_MASS, Substance

# Handbook densities are good to a few per cent, and impure samples to about as much.
_GROSS = 0.10
# Nearer to the critical point, density depends too much on the exact state.
_HIGHEST_REDUCED_T = 0.85
# So that a typing error or one bad source among good ones is left to the fit.
_FEWEST_POINTS, _SHARE = 3, 0.9
# The Tait constants C and B/MPa of the most compressible liquid below that temperature.
_TAIT_C, _TAIT_B = 0.09, 5.0


def identified(substances: list[Substance]) -> dict[str, tuple[str, str]]:
    """Return the compound's name and some details, for each substance whose constants are looked up or imported."""
    compounds = {}
    for substance in substances:
        article = substance.settings.compound
        if _is_looked_up(substance) and (compound := substance.identity):
            compounds[substance.name] = compound.name, f"{compound.formula}, CAS {compound.cas}"
        elif article and not substance.settings.molar_mass_g_mol and (mass := substance.get(MOLAR_MASS)):
            compounds[substance.name] = substance.name, f"{mass:g} g/mol, from {article.source}"
    return compounds


def confirm_compounds(name: str, rows: pd.DataFrame, substances: list[Substance]) -> list[str]:
    """Return one notice for all the `identified` compounds, and those from checking each against the densities."""
    compounds = identified(substances)
    notices = [identification_notice(compounds)] if compounds else []
    for substance, fraction in zip(substances, fraction_columns(name) or [""], strict=True):
        if _is_looked_up(substance) and substance.identity:
            notices += _check(name, rows, fraction, substance, "{} ({})".format(*compounds[substance.name]))
    return notices


def _is_looked_up(substance: Substance) -> bool:
    return not all(getattr(substance.settings, key) for key in (MOLAR_MASS, CRITICAL, BOILING, MELTING))


def _check(name: str, rows: pd.DataFrame, fraction: str, substance: Substance, described: str) -> list[str]:
    """A name that the densities contradict is refused. Where an article's formula confirms it, the data are wrong."""
    in_use = rows["role"].isin(["fit", "check"])
    pure = rows[in_use & (rows["property"] == col.DENSITY) & (rows[fraction] == 1 if fraction else True)]
    swapped = "whether the mole fractions of the components are exchanged, and " if fraction else ""
    remedy = f"check {swapped}the columns and their units"
    if not substance.settings.compound:
        if fault := _contradiction(name, pure, substance, described):
            raise InputError(
                f"{fault} If this is another liquid, rename the folder, or give its CAS number in config/config.yaml, "
                f"as `subjects: {{{substance.name!r}: {{cas: ...}}}}`. Otherwise {remedy}."
            )
        return []
    notices = []
    for source, source_rows in pure.groupby("source"):
        if fault := _contradiction(name, source_rows, substance, described):
            lost = in_use & (rows["source"] == source)
            rows.loc[lost, ["role", "reason"]] = ["unused", f"its source has a wrong density of {substance.name}"]
            notices.append(f"{fault} None of the {lost.sum()} values of {source} is used. To use them, {remedy}.")
    return notices


def _contradiction(name: str, rows: pd.DataFrame, substance: Substance, described: str) -> str | None:
    if len(rows) < _FEWEST_POINTS:
        return None
    T, p, measured = (rows[column].to_numpy(float) for column in (col.T, col.P, "value"))
    kelvins, places = np.unique(T.round(), return_inverse=True)
    expected = np.array([substance.liquid_density(kelvin) or np.nan for kelvin in kelvins])[places]
    boils_at = substance.vapour_pressure(T)
    is_vapour = (measured < 0.2 * expected) | (boils_at is not None and p < 0.9 * boils_at)
    comparable = np.isfinite(expected) & ~is_vapour & (_HIGHEST_REDUCED_T * (substance.get(CRITICAL) or np.inf) > T)
    most_compressed = expected / np.maximum(1 - _TAIT_C * np.log1p(np.maximum(p, 0) / _TAIT_B), 0.1)
    wrong = comparable & ((measured < (1 - _GROSS) * expected) | (measured > (1 + _GROSS) * most_compressed))
    # At high pressure the limits are wide, so a point that passes there says little.
    telling = wrong | (comparable & (most_compressed < (1 + _GROSS / 2) * expected))
    if wrong.sum() < max(_FEWEST_POINTS, _SHARE * telling.sum()):
        return None
    first = np.flatnonzero(wrong)[p[wrong].argmin()]
    return (
        f"{place_of(name, rows.iloc[[first]])}: the density is {measured[first]:.0f} kg/m3 at {T[first]:g} K, but "
        f"{substance.name} is taken to be {described}, which has about {expected[first]:.0f} kg/m3. "
        f"{wrong.sum() - 1} more densities differ as much."
    )
