"""The errors that a mixture's function takes from its components' sets.

One error of a set moves all its properties together. Sets that share a source, such as the members of a series, may
err alike. So their errors are added in step, and do not average out in a mixture of many.
"""

from collections import defaultdict

import numpy as np
from scipy.sparse.csgraph import connected_components

from sonotherm.fitting.smooth_fit import SmoothFit
from sonotherm.methods.mixture.anchors import MET_TO
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import PureComponent
from sonotherm.methods.mixture.references import ReferenceValues
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixing import monomials
from sonotherm.models.uncertainty import LACK_OF_FIT

# Errors are compared by their parts along so many terms in T and p: those of a quadratic.
_SHAPES = 6


def inherited_errors(data: MixtureData, fit: SmoothFit) -> list[dict[str, Array]]:
    """Independent contributions to the covariance of the active coefficients, each by cause."""
    numbered = defaultdict[PureComponent, dict[int, ReferenceValues]](dict)
    for number, (pure, reference) in enumerate(data.references):
        numbered[pure][number] = reference
    if not numbered:
        return []
    shares_source = [[not a.sources_of_set.isdisjoint(b.sources_of_set) for b in numbered] for a in numbered]
    count, groups = connected_components(np.array(shares_source))
    in_step: list[dict[str, Array]] = [{} for _ in range(count)]
    apart = []
    for group, references in zip(groups, numbered.values(), strict=True):
        for cause, (common, rest) in _followed(fit, references).items():
            in_step[group][cause] = in_step[group].get(cause, 0) + common
            apart.append({cause: rest})
        lacks = [fit.following(number, one.lack_of_fit) for number, one in references.items() if len(one.lack_of_fit)]
        apart += [{LACK_OF_FIT: rows} for rows in lacks]
    return in_step + apart


def _followed(fit: SmoothFit, references: dict[int, ReferenceValues]) -> dict[str, tuple[Array, Array]]:
    """For each cause, how the coefficients follow one set: by a row for each shape of its errors, and by the rest."""
    changes: dict[str, Array] = {}
    along: dict[str, Array] = {}
    for number, reference in references.items():
        for cause, rows in reference.errors.items():
            changes[cause] = changes.get(cause, 0) + fit.following(number, rows)
            along[cause] = along.get(cause, 0) + rows @ _shapes(reference)
    followed = {}
    for cause, rows in changes.items():
        # This rotation of the rows keeps their covariance, and gives row n the sign and the shape of shape n.
        left, _, right = np.linalg.svd(along[cause], full_matrices=False)
        followed[cause] = right.T @ (left.T @ rows), rows - left @ (left.T @ rows)
    return followed


def _shapes(reference: ReferenceValues) -> Array:
    """The shapes (across) at the states (down). Each property has columns of its own."""
    states = np.column_stack(reference.states[:2])
    terms = monomials((states - states.mean(axis=0)) / np.maximum(np.ptp(states, axis=0), 1e-9), _SHAPES).T
    return np.hstack([terms * (name == reference.column) / usual for name, usual in MET_TO.items()])
