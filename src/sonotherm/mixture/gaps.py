"""What a binary's property may do between the measured compositions without showing at any of them."""

import numpy as np
from numpy.polynomial.chebyshev import cheb2poly

from sonotherm.fitting.engine import Fit
from sonotherm.mixture.property_form import STEM, composition_terms
from sonotherm.mixture.property_orders import NEXT_ORDER
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixture_properties import STEMS, mixed_value
from sonotherm.models.model import Model
from sonotherm.quantities.attempts import typical_miss

_TERMS, _MOST_FORMS = 14, 3


def forms_in_gaps(fit: Fit) -> tuple[Model, ...]:
    """Alternative forms, each one standard deviation from the fitted one.

    Redlich and Kister's sum is taken as a Chebyshev series, whose terms start at the size of the sum and halve with
    each order. What is left of that, once the measured compositions are met, lies in the gaps between them.
    """
    model, data, kept = fit.model, fit.agreement.data, fit.agreement.kept
    stem = STEM[data.column]
    name = f"{STEMS[stem][1]}_1_2"
    if data.states.z.shape[1] != 2 or name not in model.coefficients:
        return ()
    table, x = model.coefficients[name], np.linspace(0, 1, 101)
    count = max(_TERMS, len(table))
    table = np.pad(table, ((0, count - len(table)), (0, 0)))
    measured = np.unique(data.states.z[kept], axis=0)
    mixed = measured[measured.max(axis=1) < 1]
    at_mixed, everywhere = (
        composition_terms({**model.values, name: table}, name, z).T for z in (mixed, np.column_stack([x, 1 - x]))
    )
    series = np.array([np.pad(cheb2poly(np.eye(k + 1)[k]), (0, count - k - 1)) for k in range(count)]).T
    scatter = typical_miss(fit.agreement) * mixed_value(model.values, stem, data.states.T, data.states.z)[0].min()
    tables = []
    # The level, and the slope in T.
    for power in np.eye(table.shape[1])[:2]:
        size = np.abs(at_mixed @ table @ power / mixed.prod(axis=1)).max(initial=0)
        changes = _unseen(series * size * NEXT_ORDER ** np.arange(count), at_mixed / scatter, everywhere / scatter)
        tables += [table + np.outer(change, power) for change in changes]
    return tuple(Model(model.equation, {**model.coefficients, name: own}, model.constants) for own in tables)


def _unseen(prior: Array, at_measured: Array, everywhere: Array) -> Array:
    """The largest changes (down) of the coefficients that the measurements allow. The terms are in units of scatter."""
    whitened = np.vstack([at_measured @ prior, np.eye(len(prior))])
    left = prior @ np.linalg.inv(np.linalg.qr(whitened, mode="r"))
    changes = np.linalg.svd(everywhere @ left, full_matrices=False)[2][:_MOST_FORMS] @ left.T
    # The sign of a singular vector is arbitrary, and the scatter itself is counted already.
    return (changes * np.where(changes[:, :1] < 0, -1, 1))[np.abs(changes @ everywhere.T).max(axis=1) > 2]
