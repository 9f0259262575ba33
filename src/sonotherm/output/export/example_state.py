"""A state to begin with, for a calculator."""

import numpy as np

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.composition_scales import Mixture
from sonotherm.models.model import States
from sonotherm.models.range import sample


def example_state(coefficient_set: CoefficientSet) -> States:
    """One state near the middle of the range, with as many columns and as few digits as can be."""
    spread = sample(coefficient_set.range, 3, 3)
    candidates = States.joined(_rounded(spread, decimals, coefficient_set.mixture) for decimals in (-1, 0, 1, 2, 4, 12))
    coverage = coefficient_set.range.contains(*candidates) * (
        1 + sum(limits.contains(*candidates) for limits in coefficient_set.range.by_column.values())
    )
    place = np.column_stack([values for values in spread if values is not None])
    off_centre = (np.abs(place - place.mean(axis=0)) / np.maximum(np.ptp(place, axis=0), 1e-9)).sum(axis=1)
    rounding, position = np.divmod(np.arange(len(coverage)), len(off_centre))
    best = np.lexsort((rounding, off_centre[position].round(6), -coverage))[0]
    return candidates.take(slice(best, best + 1))


def _rounded(states: States, decimals: int, mixture: Mixture) -> States:
    p = states.p.round(decimals)
    z = states.z
    if mixture.solvent:
        molalities = {name: m.round(decimals + 2) for name, m in mixture.molalities(z).items()}
        scale, amounts = mixture.amounts(None, None, molalities)
        z = mixture.mole_fractions(np.column_stack(np.broadcast_arrays(*amounts)), scale)
    elif mixture.names:
        given = z[:, :-1].round(decimals + 3)
        z = np.column_stack([given, np.maximum((1 - given.sum(axis=1)).round(12), 0)])
    return States(states.T.round(decimals), np.where(p > 0, p, states.p.round(4)), z)
