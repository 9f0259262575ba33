"""Whether a mixture is a solution, and which component is its solvent and which its solute."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError
from sonotherm.methods.plan.mixture import own_mixtures
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.reading.solute import solute_of
from sonotherm.substance import MELTING, MOLAR_MASS, Substance
from sonotherm.substance.electrolyte import electrolyte
from sonotherm.substance.water import is_water

# The solvent's least mole fraction: with a salt or a solid; with liquids alone; and in the most dilute sample.
_WITH_SOLID, _WITH_LIQUIDS, _IN_MOST_DILUTE = 0.7, 0.9, 0.95
# With liquids alone: its least mass fraction, and the fewest compositions. Fewer are blends of their own.
_BY_MASS_WITH_LIQUIDS, _COMPOSITIONS_OF_LIQUIDS = 0.7, 3
# So many compositions can be extrapolated to a solvent that is not known.
_COMPOSITIONS_WITHOUT_SOLVENT = 5
_MOST_SOLUTES = 3
# Molalities that differ by less than this share are one level.
_SAME_LEVEL = 0.005


class Roles(NamedTuple):
    """Indices among the components. The apparent molar properties are those of the last of the `solutes`."""

    solvent: int
    solutes: tuple[int, ...]


def roles_in_solution(
    name: str, rows: pd.DataFrame, settings: SubjectSettings, substances: list[Substance]
) -> Roles | None:
    """The roles, if the mixture is a solution. `rows` include those that are borrowed from other folders."""
    chosen, names = settings.solution, [substance.name for substance in substances]
    for given in (chosen.solvent, chosen.solute):
        if given is not None and (given not in names or chosen.solvent == chosen.solute):
            raise _refusal(name, f"name two different components of {', '.join(names)} as `solvent` and `solute`")
    fractions = [f"x_{component}" for component in names]
    mixed = own_mixtures(rows, fractions)
    masses = np.array([substance.get(MOLAR_MASS) or np.nan for substance in substances])
    if chosen.enabled is False or mixed.empty:
        return None
    z = np.unique(mixed[fractions].to_numpy(float), axis=0)
    least = np.where([component == chosen.solute for component in names], -1, z.min(axis=0))
    solvent = names.index(chosen.solvent) if chosen.solvent else int(least.argmax())
    obstacles = {
        "give the molar mass of every component": np.isnan(masses).any(),
        f"every sample must hold the solvent, {names[solvent]}": least[solvent] == 0,
        f"a solution may have {_MOST_SOLUTES} solutes": len(names) > _MOST_SOLUTES + 1,
        "excess volumes are values of a mixture, so leave them out": (mixed["property"] == col.EXCESS_VOLUME).any(),
    }
    if obstacle := next((text for text, holds in obstacles.items() if holds), None):
        if chosen.enabled:
            raise _refusal(name, f"{obstacle}, or remove `enabled`")
        return None
    solutes = [i for i in range(len(names)) if i != solvent]
    is_known = is_water(substances[solvent]) or (fitted_rows(rows)[fractions[solvent]] == 1).any()
    is_solid = any(_is_salt_or_solid(substances[i], mixed[col.T].max()) for i in solutes)
    can_be_fitted = is_known or len(z) >= _COMPOSITIONS_WITHOUT_SOLVENT
    apparent = mixed.loc[mixed["property"] == col.APPARENT_VOLUME, fractions].to_numpy(float)
    if not (chosen.enabled or len(apparent) or (can_be_fitted and _is_dilute(z, masses, solvent, is_solid))):
        return None
    solute = names.index(chosen.solute) if chosen.solute else solute_of(apparent if len(apparent) else z)
    return Roles(solvent, tuple(sorted(solutes, key=lambda i: i == solute)))


def levels_of(m: Array) -> Array:
    """A number for each molality, which those have in common that are nearly the same. It rises with them."""
    distinct, of_value = np.unique(m, return_inverse=True)
    return np.r_[0, np.cumsum(np.diff(distinct) > _SAME_LEVEL * distinct[1:])][of_value]


def _is_salt_or_solid(substance: Substance, T_K: float) -> bool:
    return bool(electrolyte(substance).strength) or (substance.get(MELTING) or 0) > T_K


def _is_dilute(z: Array, masses: Array, solvent: int, has_solid: bool) -> bool:
    x = z[:, solvent]
    if x.max() < _IN_MOST_DILUTE:
        return False
    if has_solid:
        return bool(x.min() >= _WITH_SOLID)
    by_mass = x * masses[solvent] / (z @ masses)
    return bool(x.min() >= _WITH_LIQUIDS and by_mass.min() >= _BY_MASS_WITH_LIQUIDS) and (
        len(z) >= _COMPOSITIONS_OF_LIQUIDS
    )


def _refusal(name: str, remedy: str) -> InputError:
    return InputError(f"config/config.yaml: `solution` of {name} cannot be used: {remedy}.")
