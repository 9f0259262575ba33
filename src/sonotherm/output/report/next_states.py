"""The states at which new measurements would lower a set's uncertainty most, each given those before it.

A new value y = h.z + e, of unknowns z with the covariance C, changes C to C - C h h' C / (h' C h + var(e)). The
unknowns are the set's errors, and the errors that the new values of each property share. So a second value of a
property gains less than the first: it has the same offset.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.models.survey import Survey
from sonotherm.output.report.shared_errors import shared_errors

# The scatter of a new value, as a share of its uncertainty.
_SCATTER = 0.5


@dataclass(frozen=True)
class Offer:
    """A measurement that could be made: its relative standard uncertainty, and its highest pressure in MPa."""

    u: float
    highest_p: float


@dataclass(frozen=True, eq=False)
class Step:
    """One value to measure. `remaining` is the mean U95 with it and those before it, as a share of the present one."""

    column: str
    state: States
    U95_pct: float
    remaining: float


def best_states(survey: Survey, offers: Mapping[str, Offer], most: int) -> list[Step]:
    """Return up to `most` states to measure, in order: each lowers the mean U95 most, given those before it.

    The mean U95 is over the surveyed columns, and over the range of each.
    """
    changes = survey.relative_changes()
    if not offers or not len(changes[survey.columns[0]]):
        return []
    targets = np.hstack([changes[name] / np.maximum(survey.relative_u(name), 1e-150) for name in survey.columns])
    weights = np.concatenate([np.full(len(at), 1 / len(at) / len(survey.in_range)) for at in survey.in_range.values()])
    places, candidates, noise = _candidates(survey, offers, changes)
    # Covariances of the candidates, with each other and with the targets.
    among = candidates.T @ candidates
    with_targets = candidates[: len(targets)].T @ targets
    variance = np.ones(targets.shape[1])
    is_free = np.ones(len(places), bool)
    steps: list[Step] = []
    for _ in range(min(most, len(places))):
        spread = np.diag(among) + noise
        # To first order, a standard deviation s falls by (the fall of its variance)/2s.
        gain = with_targets**2 @ (weights / np.sqrt(variance)) / spread
        best = int(np.argmax(np.where(is_free, np.nan_to_num(gain), -1)))
        is_free[best] = False
        variance = np.maximum(variance - with_targets[best] ** 2 / spread[best], 1e-12)
        lever = among[best] / spread[best]
        with_targets = with_targets - np.outer(lever, with_targets[best])
        among = among - np.outer(lever, among[best])
        name, position = places[best]
        state = survey.states.take(survey.in_range[name][[position]])
        steps.append(Step(name, state, float(survey.U95_pct(name)[position]), float(weights @ np.sqrt(variance))))
    return steps


def _candidates(
    survey: Survey, offers: Mapping[str, Offer], changes: Mapping[str, Array]
) -> tuple[list[tuple[str, int]], Array, Array]:
    """Each possible value's property and position in `survey.in_range`, its h (across), and the variance of its e."""
    places = []
    columns = []
    noise = []
    for number, (name, offer) in enumerate(offers.items()):
        states = survey.states.take(survey.in_range[name])
        # The lowest pressure of an isotherm is always possible.
        lowest = np.where(states.T[:, None] == states.T, states.p, np.inf).min(axis=1)
        possible = np.flatnonzero(states.p <= np.maximum(lowest, offer.highest_p))
        shared = shared_errors(states.take(possible), offer.u).T
        of_each_property = [shared * (other == number) for other in range(len(offers))]
        columns.append(np.vstack([changes[name][:, possible], *of_each_property]))
        lack_of_fit = np.maximum(survey.relative_u(name) ** 2 - np.sum(changes[name] ** 2, axis=0), 0)
        noise.append((_SCATTER * offer.u) ** 2 + lack_of_fit[possible])
        places += [(name, int(position)) for position in possible]
    return places, np.hstack(columns), np.concatenate(noise)
