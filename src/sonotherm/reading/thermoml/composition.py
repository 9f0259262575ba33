"""ThermoML's measures of composition, as mole fractions.

Each measure is a ratio of two sums over the amounts of the components, and so one linear equation in them.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from sonotherm.models.tolerances import SUM_TOLERANCE
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.document import LeftOut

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


@lru_cache(maxsize=4096)
def mole_fractions(components: tuple[Compound, ...], shares: tuple[StatedShare, ...]) -> tuple[float, ...]:
    """Return the mole fractions of the components, from the stated shares. Raises `LeftOut` if they cannot be found."""
    if len(components) == 1:
        if any(s.compound != components[0] or s.value != 1 or not s.measure.endswith("fraction") for s in shares):
            raise LeftOut("it has a composition, but only one component")
        return (1.0,)
    solutes = {share.compound for share in shares if not share.measure.startswith("Solvent:")}
    solvent = [compound for compound in components if compound not in solutes]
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


def _equation(share: StatedShare, components: tuple[Compound, ...], solvent: Sequence[Compound]) -> list[float]:
    if share.measure not in _MEASURES:
        raise LeftOut(f"its composition is given as `{share.measure}`, which is not converted")
    if share.compound not in components or not 0 <= share.value < 1e9:
        raise LeftOut("its composition makes no sense")
    above, below, over = _MEASURES[share.measure]
    whole = {"all": components, "solvent": solvent}.get(over, [c for c in solvent if c != share.compound])
    if not whole:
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
