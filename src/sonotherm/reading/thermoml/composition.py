"""ThermoML's measures of composition, as mole fractions.

Each measure is a ratio of two sums over the amounts of the components, and so one linear equation in them.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from sonotherm.models.tolerances import SUM_TOLERANCE
from sonotherm.reading.names import MASS, MOLALITY, MOLE
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.document import LeftOut
from sonotherm.reading.written import ShareOf, solvent_of

OF_SOLVENT = "Solvent: "
MOLALITY_MEASURE = "Molality, mol/kg"
# ThermoML's name of each basis that a table can be written on.
MEASURE_OF = {MOLE: "Mole fraction", MASS: "Mass fraction", MOLALITY: MOLALITY_MEASURE}
_BASIS_OF = {measure: basis for basis, measure in MEASURE_OF.items()}
# What is counted of the component; and what it is divided by, counted over which components.
_MEASURES = {
    "Mole fraction": ("mol", "mol", "all"),
    "Mass fraction": ("kg", "kg", "all"),
    "Molality, mol/kg": ("mol", "kg", "rest of solvent"),
    "Amount ratio of solute to solvent": ("mol", "mol", "rest of solvent"),
    "Mass ratio of solute to solvent": ("kg", "kg", "rest of solvent"),
    "Ratio of amount of solute to mass of solution, mol/kg": ("mol", "kg", "all"),
    "Solvent: Mole fraction": ("mol", "mol", "solvent"),
    "Solvent: Mass fraction": ("kg", "kg", "solvent"),
    "Solvent: Molality, mol/kg": ("mol", "kg", "rest of solvent"),
    "Solvent: Ratio of amount of component to mass of solvent, mol/kg": ("mol", "kg", "solvent"),
    "Solvent: Amount ratio of component to other component of binary solvent": (
        "mol",
        "mol",
        "rest of solvent",
    ),
    "Solvent: Mass ratio of component to other component of binary solvent": ("kg", "kg", "rest of solvent"),
}


class StatedShare(NamedTuple):
    measure: str
    compound: Compound
    solvent: tuple[Compound, ...]
    value: float
    decimals: int = 0


class WrittenShare(NamedTuple):
    """A share as a column of a table would give it. `component` is an index into the components."""

    basis: str
    component: int
    in_solvent: bool
    value: float
    decimals: int

    def key(self, names: Sequence[str]) -> str:
        """Return its column in the tidy table, for components with these names."""
        return ShareOf(self.basis, names[self.component], self.in_solvent).key


@lru_cache(maxsize=4096)
def mole_fractions(components: tuple[Compound, ...], shares: tuple[StatedShare, ...]) -> tuple[float, ...]:
    """Return the mole fractions of the components, from the stated shares. Raises `LeftOut` if they cannot be found."""
    if len(components) == 1:
        if any(s.compound != components[0] or s.value != 1 or not s.measure.endswith("fraction") for s in shares):
            raise LeftOut("it has a composition, but only one component")
        return (1.0,)
    solvent = _without_solutes(components, shares)
    if len(shares) == len(components) and {share.measure for share in shares} in (
        {"Mole fraction"},
        {"Mass fraction"},
    ):
        total = sum(share.value for share in shares)
        if abs(total - 1) > SUM_TOLERANCE:
            raise LeftOut("its fractions do not sum to one")
        shares = tuple(share._replace(value=share.value / total) for share in shares)
    matrix = np.array(
        [
            *(_equation(share, components, share.solvent or solvent) for share in shares),
            [1.0] * len(components),
        ]
    )
    target = np.eye(len(matrix))[-1]
    x, _, rank, _ = np.linalg.lstsq(matrix, target, rcond=None)
    if rank < len(components):
        raise LeftOut("its composition is incomplete")
    if np.abs(matrix @ x - target).max() > 1e-6 or x.min() < -SUM_TOLERANCE:
        raise LeftOut("its fractions do not sum to one")
    return tuple((x.clip(0) / x.clip(0).sum()).round(10).tolist())


@lru_cache(maxsize=4096)
def as_written(components: tuple[Compound, ...], shares: tuple[StatedShare, ...]) -> tuple[WrittenShare, ...]:
    """Return shares that `mole_fractions` has accepted, as the columns of a table.

    There are none if the mole fractions say the same, or if no such columns have this meaning.
    """
    bases = [_BASIS_OF.get(share.measure.removeprefix(OF_SOLVENT), "") for share in shares]
    if len(components) == 1 or not all(bases):
        return ()
    solvent = _without_solutes(components, shares)
    wholes = [set(_whole(share, components, share.solvent or solvent)) for share in shares]
    # A component belongs to the solvent if another share, which is not one of the whole sample, counts it in.
    written = [
        WrittenShare(
            basis,
            components.index(share.compound),
            any(share.compound in other and len(whole) <= len(other) < len(components) for other in wholes),
            share.value,
            share.decimals,
        )
        for basis, share, whole in zip(bases, shares, wholes, strict=True)
    ]
    names = list(map(str, range(len(components))))
    columns = [ShareOf.from_key(share.key(names)) for share in written]
    meant = [{components[int(name)] for name in solvent_of(column, columns, names) or names} for column in columns]
    kinds = {(column.in_solvent, column.basis) for column in columns}
    is_one_table = len(kinds) == len(dict(kinds)) and len({column.component for column in columns}) == len(columns)
    if meant != wholes or not is_one_table or kinds == {(False, MOLE)}:
        return ()
    return tuple(sorted(written, key=lambda share: (not share.in_solvent, share.component)))


def _without_solutes(components: tuple[Compound, ...], shares: tuple[StatedShare, ...]) -> list[Compound]:
    solutes = {share.compound for share in shares if not share.measure.startswith(OF_SOLVENT)}
    return [compound for compound in components if compound not in solutes]


def _whole(share: StatedShare, components: tuple[Compound, ...], solvent: Sequence[Compound]) -> Sequence[Compound]:
    """The components whose amount or mass the share is divided by."""
    over = _MEASURES[share.measure][2]
    return {"all": components, "solvent": solvent}.get(over, [c for c in solvent if c != share.compound])


def _equation(share: StatedShare, components: tuple[Compound, ...], solvent: Sequence[Compound]) -> list[float]:
    if share.measure not in _MEASURES:
        raise LeftOut(f"its composition is given as `{share.measure}`, which is not converted")
    if share.compound not in components or not 0 <= share.value < 1e9:
        raise LeftOut("its composition makes no sense")
    above, below, _ = _MEASURES[share.measure]
    if not (whole := _whole(share, components, solvent)):
        raise LeftOut("its solvent is not named")

    def per_mole(compound: Compound, unit: str) -> float:
        return compound.known_molar_mass() / 1000 if unit == "kg" else 1.0

    row = [
        (per_mole(compound, above) if compound == share.compound else 0.0)
        - (share.value * per_mole(compound, below) if compound in whole else 0.0)
        for compound in components
    ]
    largest = max(map(abs, row)) or 1.0
    return [entry / largest for entry in row]
