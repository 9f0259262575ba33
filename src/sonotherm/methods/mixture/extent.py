"""Where a mixture's function is valid: the compositions, times a region of T and p, that hold the most values."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from sonotherm.methods.gibbs.extent import LARGEST_U95, is_known
from sonotherm.methods.mixture.region import as_knots, holds, region_of, thinned
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.passed import passed_part
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty

_COARSE, _FINE = (5, 3), (25, 9)
# Between the compositions a density is less sure than a pure liquid's, but it is linear in the coefficients.
_LARGEST_U95 = {**LARGEST_U95, col.DENSITY: 0.01}
Test = Callable[[States], Array]


def known_within(model: Model, uncertainty: Uncertainty, *columns: str) -> Test:
    """The test that the data determine these columns."""
    model = replace(model, constants={**model.constants, "columns": list(columns)})

    def test(states: States) -> Array:
        values = model.evaluate(states)
        standard = uncertainty.standard(model, states)
        return np.all([is_known(values, standard, name, _LARGEST_U95) for name in columns], axis=0)

    return test


def valid_part(
    hull: Range, test: Test, measured: States | None = None, narrowed: Callable[[Range], Range] = replace
) -> Range | None:
    """Of the parts of `hull` that pass the test, the one with the most `measured` states; else with every composition.

    `narrowed` is applied to each part before it is judged.
    """
    tested = thinned(hull)
    if test(sample(tested, *_grid(hull, _COARSE))).all() and narrowed(hull) == hull:
        return hull
    z = np.array(tested.compositions)
    grid = _grid(hull, _FINE)
    passed = test(sample(tested, *grid)).reshape(len(z), grid[1], grid[0])
    parts = []
    for limits in _fewer_compositions(hull, z, passed.mean(axis=(1, 2))):
        plane = passed_part(replace(hull, compositions=(), faces=()), np.asarray(passed[holds(limits, z)].all(axis=0)))
        if plane:
            parts.append(narrowed(replace(plane, compositions=limits.compositions, faces=limits.faces)))
        if not measured:
            return parts[0] if parts else None
    assert measured
    return max(parts, key=lambda part: part.contains(*measured).sum(), default=None)


def _grid(hull: Range, counts: tuple[int, int]) -> tuple[int, int]:
    has_isotherms = isotherm_count(np.array(hull.T_K)) > 1
    has_isobars = hull.p_MPa[0] < hull.p_MPa[1]
    return counts[0] if has_isotherms else 1, counts[1] if has_isobars else 1


def _fewer_compositions(hull: Range, tested: Array, shares: Array) -> Iterator[Range]:
    """The hull, and then the same without the compositions that pass least, one after the other."""
    yield hull
    z = np.array(hull.compositions)
    order = np.argsort(shares, kind="stable")
    for count in range(1, len(order)):
        kept = tested[order[count:]]
        if kept.max(axis=1).min() == 1:
            return
        outline = replace(hull, compositions=as_knots(kept), faces=region_of(kept, len(kept) == 1).faces)
        yield replace(outline, compositions=as_knots(z[holds(outline, z)]))
