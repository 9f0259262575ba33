"""How well each member is predicted from none of its own data."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sonotherm.fitting.linearised import Block, Linearised
from sonotherm.fitting.smooth_fit import SmoothFit
from sonotherm.models.arrays import Array
from sonotherm.models.uncertainty import COVERAGE_FACTOR


class Withheld(NamedTuple):
    """At each of a member's fitted values: its deviation from the prediction, and the U95 of both, in percent."""

    deviation_pct: Array
    U95_pct: Array

    @property
    def leaves_the_trend(self) -> bool:
        return bool(np.mean(np.abs(self.deviation_pct) > self.U95_pct) > 0.5)


def withheld(fit: SmoothFit, carbons: int, others_departure: Array) -> dict[str, Withheld]:
    """By property. It is one step from the whole fit, with the member's values given no weight.

    `others_departure` scales the prior of each active coefficient, so that the member has that of an unknown one.
    """
    local = fit.local
    blocks = []
    assert local.prior
    for agreement, block in zip(fit.agreements, local.blocks, strict=False):
        kept = agreement.kept & (agreement.data.states.z.ravel() != carbons)
        errors = replace(agreement.errors, choice=agreement.errors.choice._replace(kept=kept))
        blocks.append(Block(errors.weights, block.residual, block.jacobian))
    prior = local.prior._replace(
        residual=local.prior.residual / others_departure, jacobian=local.prior.jacobian / others_departure[:, None]
    )
    without = Linearised([*blocks, *local.blocks[len(blocks) :]], prior)
    predictions = {}
    for agreement, block in zip(fit.agreements, blocks, strict=True):
        if (is_member := agreement.kept & (agreement.data.states.z.ravel() == carbons)).any():
            deviation = block.residual[is_member] - block.jacobian[is_member] @ without.step
            standard = np.hypot(
                np.linalg.norm(block.jacobian[is_member] @ without.spread, axis=1), agreement.data.u[is_member]
            )
            predictions[agreement.data.column] = Withheld(100 * deviation, 100 * COVERAGE_FACTOR * standard)
    return predictions
