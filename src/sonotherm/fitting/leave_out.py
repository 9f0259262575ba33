"""Leaving a group of values out of a fit: how well the others predict it, and how far the coefficients move.

The group may be a source, a sample of a mixture, a member of a series or an isotherm. `leave_out` takes one linear step
from the finished fit, with the sizes of the errors as they are. A wrong group makes the function look rough and the
errors large, and then hides in that. So a group that is under suspicion is tested by `refit_without`.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

import numpy as np

from sonotherm.errors import FitError
from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.linearised import Block, Linearised, Prior
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Design, Recipe, SmoothFit, fit_smooth
from sonotherm.fitting.weights import PlainWeights
from sonotherm.models.arrays import Array

# A relative miss that is tolerated so generously that its value has no weight.
_WITHOUT_WEIGHT = 1e30


class Finished(Protocol):
    """Any fit. The first blocks of `local` belong to the `agreements`."""

    @property
    def local(self) -> Linearised:
        """The fit to first order about its final coefficients."""
        ...

    @property
    def agreements(self) -> list[Agreement]:
        """How the values of each property agree with the fit."""
        ...


class Miss(NamedTuple):
    """Some values against a fit without them. `data` is None for the values of an anchor.

    `residual` is ln(measured/predicted). `errors` has the independent relative errors of the prediction (across) at
    each value (down), each of one standard deviation.
    """

    data: Observations | None
    residual: Array
    errors: Array


def leave_out(fit: Finished, labels: Array, widening: Array | None = None) -> tuple[list[Miss], Linearised]:
    """The misses of the values with these `labels`, one for each property, and the fit without them, to first order.

    `widening` multiplies the prior's standard deviation of each coefficient.
    """
    local = fit.local
    blocks = list(local.blocks)
    group = []
    for number, (agreement, block) in enumerate(zip(fit.agreements, local.blocks, strict=False)):
        if (which := agreement.kept & np.isin(agreement.data.index, labels)).any():
            weights = replace(agreement.errors.weights, kept=agreement.kept & ~which)
            blocks[number] = Block(weights, block.residual, block.jacobian)
            group.append((agreement.data.take(which), block.residual[which], block.jacobian[which]))
    prior = local.prior
    if prior and widening is not None:
        prior = Prior(prior.residual / widening, prior.jacobian / widening[:, None])
    rest = Linearised(blocks, prior)
    misses = [Miss(data, residual - jacobian @ rest.step, jacobian @ rest.spread) for data, residual, jacobian in group]
    return misses, rest


@np.errstate(all="ignore")
def refit_without(
    recipe: Recipe, labels: Array, anchors: Collection[int] = (), *, trim: bool
) -> tuple[list[Miss], SmoothFit]:
    """The misses of the values with these `labels` and of the anchors at these positions, and the fit without them.

    If `trim`, that fit leaves out its own outliers too. Raises FitError if the other values give no fit.
    """
    masks = [np.isin(data.index, labels) for data in recipe.data]
    parts = list(zip(recipe.data, recipe.designs, masks, strict=True))
    others = [(data.take(~which), _Selected(design, ~which)) for data, design, which in parts if not which.all()]
    if not others:
        raise FitError("no other values are left")
    without = recipe._replace(
        data=[data for data, _ in others],
        designs=[design for _, design in others],
        anchors=[
            anchor._replace(weights=PlainWeights(np.full_like(anchor.weights.scatter, _WITHOUT_WEIGHT)))
            if number in anchors
            else anchor
            for number, anchor in enumerate(recipe.anchors)
        ],
    )
    fit = fit_smooth(without, trim)
    designs: list[tuple[Observations | None, Design]]
    designs = [(data.take(which), _Selected(design, which)) for data, design, which in parts if which.any()]
    designs += [(None, recipe.anchors[number].design) for number in anchors]
    misses = [
        Miss(data, design.residual(fit.vector), design.jacobian(fit.vector, fit.active) @ fit.local.spread)
        for data, design in designs
    ]
    return misses, fit


@dataclass(frozen=True, eq=False)
class _Selected:
    """A design at some of its states."""

    design: Design
    which: Array

    def residual(self, vector: Array) -> Array:
        return np.asarray(self.design.residual(vector)[self.which])

    def jacobian(self, vector: Array, active: Array) -> Array:
        return np.asarray(self.design.jacobian(vector, active)[self.which])
