"""Testing each sample, and each pure component, against the trend of the others.

A wrong sample makes the function look rough, and then hides in that. So the likeliest is tested by a fit without it.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.errors import FitError
from sonotherm.methods.mixture.ends import End
from sonotherm.methods.mixture.evidence import Evidence
from sonotherm.methods.mixture.function import Function
from sonotherm.methods.mixture.solution import MixtureFit, require_agreement, solve
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States

# In standard uncertainties: where a sample is tested, where it is named, and where it is left out.
_SUSPECT, _DOUBTFUL, _WRONG = 1.5, 3.0, 6.0
# Relative. A smaller gap is taken for an error of weighing, which the error model has.
_LEAST_GAP = {col.DENSITY: 0.005, col.SOUND: 0.01, col.CP: 0.05}
# It takes this many other compositions to test a sample, and to overrule it. Properties bend most near a pure liquid.
_TO_TEST, _TO_OVERRULE, _TO_OVERRULE_PURE = 3, 4, 5
_MOST_TESTED, _MOST_LEFT_OUT = 2, 3
_REMEDY = (
    "Check the values, the composition and the purity. They may be right if the property changes steeply there, as in "
    "water with a little alcohol: then measure more mixtures nearby."
)


class Checked(NamedTuple):
    """`wrong_ends` are the pure components that were left out."""

    solution: MixtureFit
    notices: list[str]
    warnings: list[str]
    wrong_ends: list[str]


class _Sample(NamedTuple):
    """All values of one property at one composition. `shift` has a 1 for each of them, in each block of the fit."""

    column: str
    name: str
    end: End | None
    labels: pd.Index
    states: States
    values: Array
    shift: list[Array]
    is_lost: bool


class _Trial(NamedTuple):
    """A sample against a fit without it: its relative `gap`, and that in standard uncertainties."""

    sample: _Sample
    gap: float = 0.0
    distance: float = 0.0
    rest_agree: bool = False


def solve_and_check(evidence: Evidence, function_for: Callable[[Evidence], Function]) -> Checked:
    """Raises FitError if the function cannot follow the values that remain."""
    checked = Checked(solve(evidence, function_for(evidence)), [], [], [])
    for _ in range(_MOST_LEFT_OUT if evidence.mixture.settings.outliers.enabled else 0):
        solution = checked.solution
        evidence = checked.solution.evidence
        others = len(evidence.compositions) - 1
        suspects = _likeliest(solution) if others >= _TO_TEST else []
        if not suspects:
            break
        # A wrong sample at the edge makes its neighbour look odd too. Only without the wrong one do the rest agree.
        trials = (_tested(solution, suspect) for suspect in suspects)
        suspect, gap, distance, _ = max(trials, key=lambda trial: (trial.rest_agree, trial.distance))
        finding = (
            f"The {col.label(suspect.column)} of {suspect.name} lies {100 * gap:+.2g} % from the trend of the others"
        )
        is_far = abs(gap) > _LEAST_GAP[suspect.column]
        can_overrule = others >= (_TO_OVERRULE_PURE if suspect.end else _TO_OVERRULE)
        is_overruled = suspect.is_lost or (distance > _WRONG and can_overrule)
        if not (is_far and is_overruled):
            if is_far and distance > _DOUBTFUL:
                checked.warnings.append(f"{finding}, but is fitted, as they are too few to overrule it. {_REMEDY}")
            break
        reason = f"the whole sample lies {100 * gap:+.2g} % from the trend of the others"
        rest = evidence.without(suspect.column, suspect.labels, suspect.end, reason)
        checked.notices.append(f"{finding}, and is left out. {_REMEDY}")
        checked.wrong_ends.extend([suspect.end.name] if suspect.end else [])
        checked = checked._replace(solution=solve(rest, function_for(rest)))
    require_agreement(checked.solution)
    return checked


def _tested(solution: MixtureFit, sample: _Sample) -> _Trial:
    try:
        rest = solve(solution.evidence.without(sample.column, sample.labels, sample.end, ""), solution.function)
    except FitError:
        return _Trial(sample)
    return _Trial(sample, *_miss(rest, sample), rest_agree=not _likeliest(rest))


def _likeliest(solution: MixtureFit) -> list[_Sample]:
    """Those that the fit would most like to shift as a whole. Or a component that has lost most of its values."""
    samples = _samples(solution)
    local = solution.fit.local
    if not samples:
        return []
    if lost := [sample for sample in samples if sample.is_lost]:
        return lost[:1]
    assert local.prior
    white = np.vstack([*(block.white for block in local.blocks), np.column_stack(local.prior[::-1])])
    shifts = [
        block.weights.whiten(np.column_stack([sample.shift[number] for sample in samples]))
        for number, block in enumerate(local.blocks)
    ]
    moved = np.vstack([*shifts, np.zeros((len(local.prior.residual), len(samples)))])
    directions = white[:, :-1] @ local.spread
    # What is left of each shift after the coefficients have followed it.
    seen = moved - directions @ (directions.T @ moved)
    information = np.maximum((seen**2).sum(axis=0), 1e-300)
    gaps = (white[:, -1] - white[:, :-1] @ local.step) @ seen / information
    is_far = np.abs(gaps) > [_LEAST_GAP[sample.column] for sample in samples]
    distances = is_far * np.abs(gaps) * np.sqrt(information)
    clearest = [n for n in np.argsort(-distances)[:_MOST_TESTED] if distances[n] > _SUSPECT]
    if not clearest:
        return []
    # The function bends readily toward a sample at the edge, so that its neighbours stand out in its place.
    alike = [n for n, sample in enumerate(samples) if sample.column == samples[clearest[0]].column]
    z = np.array([samples[n].states.z[0] for n in alike])
    outermost = [alike[n] for n in (*z.argmax(axis=0), *z.argmin(axis=0))]
    return [samples[n] for n in dict.fromkeys([*clearest, *outermost])]


def _samples(solution: MixtureFit) -> list[_Sample]:
    evidence = solution.evidence
    agreements = solution.fit.agreements
    sizes = [len(block.residual) for block in solution.fit.local.blocks]
    samples: dict[tuple[str, str], _Sample] = {}
    for number, agreement in enumerate(agreements):
        data = agreement.data
        labels = evidence.rows["sample"][data.index].to_numpy(object)
        for label in np.unique(labels) if data.signed is None else ():
            at = labels == label
            z = data.states.z[at].mean(axis=0)
            end = evidence.used_ends[z.argmax()] if z.max() == 1 else None
            name = f"pure {end.name}" if end else f"the sample with {evidence.fractions[0]} = {z[0]:.4g}"
            shift = [at * 1.0 if block == number else np.zeros(size) for block, size in enumerate(sizes)]
            is_lost = bool(end and evidence.knows_components and agreement.kept[at].mean() < 0.5)
            rows = (pd.Index(data.index[at]), data.states.take(at), data.y[at])
            samples[data.column, name if end else label] = _Sample(data.column, name, end, *rows, shift, is_lost)
    for number, (end, limit) in enumerate(evidence.limits, len(agreements)):
        if not limit.is_slope_only:
            key = (limit.column, f"pure {end.name}")
            no_rows = pd.Index([], int)
            no_shift = [np.zeros(size) for size in sizes]
            of_set = _Sample(*key, end, no_rows, limit.states.at(end.z), limit.values, no_shift, False)
            sample = samples.get(key, of_set)
            sample.shift[number][:] = 1
            samples[key] = sample._replace(is_lost=False)
    mixed = [sample for sample in samples.values() if not sample.end]
    return [sample for sample in samples.values() if any(_bears_on(other, sample) for other in mixed)]


def _bears_on(mixed: _Sample, sample: _Sample) -> bool:
    """Only mixtures that hold a component can test it, and their excess volumes say nothing of its density."""
    return mixed.column == sample.column and bool(mixed.states.z[0] @ sample.states.z[0] > 0)


def _miss(without: MixtureFit, sample: _Sample) -> tuple[float, float]:
    """The sample's relative gap to a fit without it, and the same in standard uncertainties."""
    fit = without.fit
    design = without.function.design(sample.column, sample.states, sample.values)
    with np.errstate(all="ignore"):
        gap = float(np.nan_to_num(np.median(design.residual(fit.vector))))
        of_function = np.linalg.norm(design.jacobian(fit.vector, fit.active).mean(axis=0) @ fit.local.spread)
    of_sample = max(
        (agreement.typical_miss for agreement in fit.agreements if agreement.data.column == sample.column), default=0.0
    )
    return gap, float(np.nan_to_num(abs(gap) / np.hypot(of_function, of_sample)))
