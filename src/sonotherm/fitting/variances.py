"""The one loop that estimates the variances and chooses the points, in turn with the coefficients."""

from dataclasses import replace
from typing import NamedTuple, Protocol

from sonotherm.fitting import outliers
from sonotherm.fitting.error_model import ErrorModel
from sonotherm.fitting.linearised import Linearised, Posterior

# If the choice of points does not settle, it is held for this many last rounds, so that the variances suit it.
_FINAL_ROUNDS = 4


class Search(Protocol):
    """The coefficients, and whatever else changes along with the errors."""

    def linearise_with(self, errors: list[ErrorModel]) -> Linearised:
        """The fit to first order, weighted with these `errors`. Its first blocks belong to them."""
        ...

    def advance(self, local: Linearised, errors: list[ErrorModel]) -> bool:
        """Moves on from `local`, given the new errors. It returns whether there was next to nothing to gain."""
        ...


class Schedule(NamedTuple):
    most_rounds: int
    # In these first rounds the points are chosen by medians, so that bad ones cannot hide each other.
    rounds_from_medians: int
    # The largest change of the logarithm of a variance that counts as none.
    tolerance: float


def settle(search: Search, errors: list[ErrorModel], schedule: Schedule, trim: bool) -> list[ErrorModel]:
    """The errors of each property, when another round changes neither them nor, if `trim`, the choice of points."""
    for number in range(schedule.most_rounds):
        local = search.linearise_with(errors)
        from_medians = number < schedule.rounds_from_medians
        may_trim = trim and number < schedule.most_rounds - _FINAL_ROUNDS
        before = errors
        errors = [
            _reestimated(error_model, local.posterior(block), may_trim, from_medians)
            for error_model, block in zip(before, local.blocks, strict=False)
        ]
        has_arrived = search.advance(local, errors)
        is_steady = all(
            (new.kept == old.kept).all() and new.distance(old) < schedule.tolerance
            for new, old in zip(errors, before, strict=True)
        )
        if has_arrived and is_steady and not from_medians:
            break
    return errors


def _reestimated(errors: ErrorModel, posterior: Posterior, trim: bool, from_medians: bool) -> ErrorModel:
    if not trim:
        return errors.updated(posterior)
    choose = outliers.unsuspected if from_medians else outliers.retained
    return replace(errors.updated(posterior), choice=choose(errors, posterior))
