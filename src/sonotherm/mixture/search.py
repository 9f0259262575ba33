"""Choosing the orders of a mixture's equation. There are too many forms to try all, so a few orders vary at a time."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

from sonotherm.errors import FitError
from sonotherm.fitting.engine import settled
from sonotherm.fitting.error_model import ErrorModel
from sonotherm.fitting.form import Form
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.selection import Trial, full_score, rank
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States

Orders = Mapping[str, int]
# Gives the form for some orders, starting from the best model so far; or None if the compositions cannot fix it.
Build = Callable[[Orders, Model | None], Form | None]
STRETCH = "stretch"
_BINARY_SIZES = ([1.0, 1.0], [3.0, 1.0], [1.0, 3.0], [9.0, 1.0], [1.0, 9.0])
_SWEEPS = 3
_WORST_CONDITION = 1e9
# A form may magnify the error of a composition by this much, halfway to the next. Beyond that, it swings.
_MOST_MAGNIFIED = 3.0
# No form bridges a gap of this many times the usual one well, so more is allowed there, and U95 shows it.
_WIDE_GAP, _MOST_MAGNIFIED_IN_WIDE_GAP = 4.0, 30.0


class Between(NamedTuple):
    """Compositions, and how much a form may magnify an error at each."""

    z: Array
    limit: Array | float = _MOST_MAGNIFIED


def size_choices(masses: Array) -> Sequence[list[float]]:
    """The `sizes` that may stretch the composition. The first leaves it as it is."""
    if len(masses) == 2:
        return _BINARY_SIZES
    return [((masses / masses.min()) ** power).round(2).tolist() for power in (0, 1, 2)]


def between_neighbours(z: Array) -> Between:
    """The compositions halfway between each one and its neighbours."""
    z = np.unique(z, axis=0)
    scaled = z / np.maximum(np.ptp(z, axis=0), 1e-12)
    gaps = minimum_spanning_tree(cdist(scaled, scaled)).tocoo()
    is_wide = np.r_[np.zeros(len(z), bool), gaps.data > _WIDE_GAP * np.median(gaps.data if gaps.nnz else 0)]
    limit = np.where(is_wide, _MOST_MAGNIFIED_IN_WIDE_GAP, _MOST_MAGNIFIED)
    return Between(np.vstack([z, (z[gaps.row] + z[gaps.col]) / 2]), limit)


def is_steady(terms: Callable[[Array], Array], measured: Array, between: Between) -> bool:
    """Whether the compositions fix a form's terms (down) so well that it cannot swing between them."""
    at_measured = terms(measured)
    norms = np.maximum(np.linalg.norm(at_measured, axis=1, keepdims=True), 1e-300)
    left, size, _ = np.linalg.svd(at_measured / norms, full_matrices=False)
    if len(size) < len(norms) or not size[-1] * _WORST_CONDITION > size[0]:
        return False
    return bool((np.linalg.norm((terms(between.z) / norms).T @ left / size, axis=1) <= between.limit).all())


def every(choices: Mapping[str, Sequence[int]], *names: str) -> list[Orders]:
    """Each combination of the named orders."""
    return [dict(zip(names, values, strict=True)) for values in product(*(choices[name] for name in names))]


def best_orders(
    build: Build,
    starts: Sequence[Orders],
    steps: Sequence[Sequence[Orders]],
    data: Observations,
    probes: States,
    trim: bool,
) -> tuple[Orders, Model]:
    """From the first of `starts` that can be fitted. Each step is a list of changes, of which the best is kept.

    The start should be flexible. With a stiff one, the error model would put what it misses down to the samples.
    """
    errors = ErrorModel.before_fitting(data, 0)
    orders, best = _first(build, starts, errors, probes)

    def descend(orders: Orders, best: Trial, errors: ErrorModel) -> tuple[Orders, Trial, ErrorModel]:
        for _ in range(_SWEEPS):
            before = orders
            for changes in steps:
                orders, best = _step(build, orders, best, changes, errors, probes)
            errors = settled(best.form, best.model, errors, trim)
            if orders == before:
                break
        return orders, best, errors

    found = [descend(orders, best, settled(best.form, best.model, errors, trim, is_first=True))]
    orders, best, errors = found[0]
    if errors.has_large_runs:
        # Large errors of the samples can hide a form that is too stiff.
        found.append(descend(orders, best, errors.with_small_runs()))
    orders, best, _ = min(found, key=lambda one: full_score(one[1], one[2].weights))
    return orders, best.model


def _step(
    build: Build, orders: Orders, best: Trial, changes: Sequence[Orders], errors: ErrorModel, probes: States
) -> tuple[Orders, Trial]:
    if len(changes) < 2:
        return orders, best
    forms = distinct_forms(build, [{**orders, **change} for change in changes], best.model)
    if not forms:
        return orders, best
    try:
        trials = rank(list(forms), errors.weights, probes)
    except FitError:
        return orders, best
    # A stretch is paid for like one more coefficient.
    price = np.log(len(errors.kept))
    chosen = min(trials, key=lambda trial: trial.score + price * bool(forms[trial.form].get(STRETCH)))
    return forms[chosen.form], chosen


def distinct_forms(build: Build, candidates: Sequence[Orders], start: Model) -> dict[Form, Orders]:
    """Several orders may give the same form. The first of them counts."""
    found: dict[str, tuple[Form, Orders]] = {}
    for orders in candidates:
        if form := build(orders, start):
            found.setdefault(form.label, (form, orders))
    return dict(found.values())


def _first(build: Build, starts: Sequence[Orders], errors: ErrorModel, probes: States) -> tuple[Orders, Trial]:
    for orders in starts:
        with suppress(FitError):
            if form := build(orders, None):
                return orders, rank([form], errors.weights, probes)[0]
    raise FitError("the measurements do not determine even the simplest form")
