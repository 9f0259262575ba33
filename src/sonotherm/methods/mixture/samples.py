"""Testing each sample, and each pure component, against the trend of the others.

A wrong sample makes the function look rough, and then hides in that. So the likeliest is tested by a fit without it.
"""

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pandas as pd

from sonotherm.errors import FitError
from sonotherm.fitting.leave_out import refit_without
from sonotherm.fitting.smooth_fit import Recipe, SmoothFit
from sonotherm.methods.gibbs.solution import Solution, solve
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import PureComponent
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array

if TYPE_CHECKING:
    from sonotherm.methods.mixture.axis import MixtureAxis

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


class _Sample(NamedTuple):
    """All values of one property at the composition z: the rows with these `labels`, and these `anchors`.

    It `is_lost` if it is a pure component, and most of its values are outliers.
    """

    column: str
    name: str
    z: Array
    pure: PureComponent | None
    labels: Array
    anchors: tuple[int, ...] = ()
    is_lost: bool = False


class _Trial(NamedTuple):
    """A sample against a fit without it: its relative `gap`, and that in standard uncertainties."""

    sample: _Sample
    gap: float = 0.0
    distance: float = 0.0
    rest_agree: bool = False


def without_wrong_samples(solution: Solution, axis: "MixtureAxis") -> Solution:
    """The solution of the axis, fitted again without each sample that the others overrule, and with the messages."""
    notices = []
    warnings = []
    for _ in range(_MOST_LEFT_OUT if axis.subject.settings.outliers.enabled else 0):
        others = len(axis.data.compositions) - 1
        suspects = _likeliest(axis.data, solution.fit) if others >= _TO_TEST else []
        if not suspects:
            break
        # A wrong sample at the edge makes its neighbour look odd too. Only without the wrong one do the rest agree.
        trials = [_tested(axis.data, solution.recipe, suspect) for suspect in suspects]
        suspect, gap, distance, _ = max(trials, key=lambda trial: (trial.rest_agree, trial.distance))
        finding = (
            f"The {col.label(suspect.column)} of {suspect.name} lies {100 * gap:+.2g} % from the trend of the others"
        )
        is_far = abs(gap) > _LEAST_GAP[suspect.column]
        can_overrule = others >= (_TO_OVERRULE_PURE if suspect.pure else _TO_OVERRULE)
        is_overruled = suspect.is_lost or (distance > _WRONG and can_overrule)
        if not (is_far and is_overruled):
            if is_far and distance > _DOUBTFUL:
                warnings.append(f"{finding}, but is fitted, as they are too few to overrule it. {_REMEDY}")
                solution = solve(replace(axis, data=axis.data.doubting(pd.Index(suspect.labels), gap)))
            break
        reason = f"the whole sample lies {100 * gap:+.2g} % from the trend of the others"
        notices.append(f"{finding}, and is left out. {_REMEDY}")
        axis = replace(axis, data=axis.data.without(suspect.column, pd.Index(suspect.labels), suspect.pure, reason))
        solution = solve(axis)
    return replace(solution, notices=notices, warnings=warnings)


def _tested(data: MixtureData, recipe: Recipe, sample: _Sample) -> _Trial:
    try:
        (miss, *_), rest = refit_without(recipe, sample.labels, sample.anchors, trim=True)
    except (FitError, np.linalg.LinAlgError):
        return _Trial(sample)
    gap = float(np.nan_to_num(np.median(miss.residual)))
    of_function = np.linalg.norm(miss.errors.mean(axis=0))
    alike = (agreement for agreement in rest.agreements if agreement.data.column == sample.column)
    of_sample = max((agreement.typical_miss for agreement in alike), default=0.0)
    distance = float(np.nan_to_num(abs(gap) / np.hypot(of_function, of_sample)))
    return _Trial(sample, gap, distance, rest_agree=not _likeliest(data, rest, sample.anchors))


def _likeliest(data: MixtureData, fit: SmoothFit, left_out: tuple[int, ...] = ()) -> list[_Sample]:
    """Those that the fit would most like to shift as a whole. Or a component that has lost most of its values."""
    samples = _samples(data, fit, left_out)
    local = fit.local
    if not samples:
        return []
    if lost := [sample for sample in samples if sample.is_lost]:
        return lost[:1]
    assert local.prior
    white = np.vstack([*(block.white for block in local.blocks), np.column_stack(local.prior[::-1])])
    shifts = [
        block.weights.whiten(np.column_stack([_shift(sample, fit, number) for sample in samples]))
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
    z = np.array([samples[n].z for n in alike])
    outermost = [alike[n] for n in (*z.argmax(axis=0), *z.argmin(axis=0))]
    return [samples[n] for n in dict.fromkeys([*clearest, *outermost])]


def _shift(sample: _Sample, fit: SmoothFit, block: int) -> Array:
    """A 1 for each of the sample's values in one block of the fit."""
    if block < len(fit.agreements):
        return 1.0 * np.isin(fit.agreements[block].data.index, sample.labels)
    return np.full(len(fit.local.blocks[block].residual), 1.0 * (block - len(fit.agreements) in sample.anchors))


def _samples(data: MixtureData, fit: SmoothFit, left_out: tuple[int, ...]) -> list[_Sample]:
    """The samples that others can test. The anchors at the positions `left_out` are no part of the fit."""
    samples: dict[tuple[str, str], _Sample] = {}
    for agreement in fit.agreements:
        values = agreement.data
        labels = data.rows["sample"][values.index].to_numpy(object)
        for label in np.unique(labels) if values.column in _LEAST_GAP else ():
            at = labels == label
            z = values.states.z[at].mean(axis=0)
            pure = data.used_components[z.argmax()] if z.max() == 1 else None
            name = f"pure {pure.name}" if pure else f"the sample with {data.describe_sample(z)}"
            is_lost = bool(pure and data.knows_components and agreement.kept[at].mean() < 0.5)
            sample = _Sample(values.column, name, z, pure, values.index[at], is_lost=is_lost)
            samples[values.column, name if pure else label] = sample
    for number, (owner, reference) in enumerate(data.references):
        if not reference.is_slope_only and number not in left_out:
            key = (reference.column, f"pure {owner.name}")
            sample = samples.get(key, _Sample(*key, owner.z, owner, np.empty(0, int)))
            samples[key] = sample._replace(anchors=(number,), is_lost=False)
    mixed = [sample for sample in samples.values() if not sample.pure]
    # Only mixtures that hold a component can test it, and their excess volumes say nothing of its density.
    return [
        sample
        for sample in samples.values()
        if data.is_on_trend(sample.z)
        and any(other.column == sample.column and other.z @ sample.z > 0 for other in mixed)
    ]
