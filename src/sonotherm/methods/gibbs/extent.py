"""The range of a fitted function: where its sample is liquid, and where the data determine each column."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from sonotherm.errors import NotEnoughData
from sonotherm.methods.gibbs.solution import Solution
from sonotherm.methods.tait.prediction import PREDICTION
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import as_knots, holds, region_of, thinned
from sonotherm.models.coverage.passed import passed_part
from sonotherm.models.coverage.region import isotherm_count, spanning
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR, LACK_OF_FIT, Uncertainty
from sonotherm.reading.preparation.roles import fitted_rows, states_of
from sonotherm.substance.liquid_region import LiquidRegion, liquid_part

_COARSE, _FINE = (5, 3), (25, 9)
# The largest relative U95 at which a column is given. Beyond, the value would be the prior's, and linear propagation
# would no longer hold.
_LARGEST_U95 = {col.DENSITY: 0.005, col.KAPPA_T: 0.2, col.SOUND: 0.02, col.CP: 0.15, col.CV: 0.25}
# Between the compositions a density is less sure than a pure liquid's, but it is linear in the coefficients.
_LARGEST_U95_OF_MIXTURE = {**_LARGEST_U95, col.DENSITY: 0.01}
# With these causes, or where it is poor throughout, a column may have this many times that U95.
_RELAXED, _MOST_RELAXED = (LACK_OF_FIT, PREDICTION), 3.0
# The columns whose uncertainty decides the range of each. Any other has the range of the density.
TESTED_BY = {
    **dict.fromkeys((col.SOUND, col.KAPPA_S, col.EXCESS_KAPPA_S, col.EXCESS_SOUND), (col.SOUND,)),
    **dict.fromkeys((col.CP, col.CV, col.ENTHALPY, col.ENTROPY, col.EXCESS_CP), (col.CP, col.CV)),
}

Test = Callable[[States], Array]
Regions = Callable[[Any], LiquidRegion]


class Known:
    """The tests that the data determine some columns of a model."""

    def __init__(self, model: Model, uncertainty: Uncertainty) -> None:
        self._model = model
        self._uncertainty = uncertainty

    def __call__(self, *columns: str) -> Test:
        """The test for these columns. Where one is poor throughout, its best part passes, with a U95 that says so."""
        model = replace(self._model, constants={**self._model.constants, "columns": list(columns)})

        def test(states: States) -> Array:
            values = model.evaluate(states)
            budget = self._uncertainty.budget(model, states)
            limits = _LARGEST_U95_OF_MIXTURE if np.ndim(states.z) == 2 else _LARGEST_U95
            passed = []
            for name in columns:
                per_deviation = np.where(values[name] > 0, COVERAGE_FACTOR / values[name], np.inf)
                variances = {cause: of_cause[name] for cause, of_cause in budget.items()}
                if name == col.KAPPA_T:
                    # It is linear in a predicted excess, and its large U95 must not end the range of the density.
                    variances.pop(PREDICTION, None)
                whole = per_deviation * np.sqrt(sum(variances.values()))
                of_data = per_deviation * np.sqrt(sum(v for cause, v in variances.items() if cause not in _RELAXED))
                best = np.nan_to_num(of_data, nan=np.inf).min()
                passed.append((of_data <= max(2 * best, limits[name])) & (whole <= _MOST_RELAXED * limits[name]))
            return np.all(passed, axis=0)

        return test


def determined_ranges(solution: Solution) -> dict[str, Range]:
    """The range of each column that the set gives. Raises NotEnoughData if the density has none."""
    axis = solution.axis
    columns = axis.columns
    known = Known(solution.model(columns), solution.uncertainty)
    mechanical = known(*(name for name in (col.DENSITY, col.KAPPA_T) if name in columns))
    measured = states_of(fitted_rows(axis.recorded), axis.variables)
    if not (main := passing_part(axis.hull, mechanical, measured, cache(axis.liquid_region))):
        raise NotEnoughData(
            "No joint equation: the data do not determine the density under pressure well enough. Measure at several "
            "pressures on each isotherm. With sound speeds, add cp; for a mixture, add folders for its pure components."
        )

    @cache
    def part_for(tested: tuple[str, ...]) -> Range | None:
        is_known = known(*(name for name in tested if name in columns))
        # A mixture's liquid region is no part of its hull.
        within = main if main.compositions else axis.hull
        return passing_part(within, lambda states: is_known(states) & main.contains(*states))

    ranges = {name: part_for(TESTED_BY[name]) if name in TESTED_BY else main for name in columns}
    return axis.own_ranges({name: part for name, part in ranges.items() if part}, known, solution)


def passing_part(
    hull: Range, test: Test, measured: States | None = None, regions: Regions | None = None
) -> Range | None:
    """The part of `hull` that passes the test. Each member of a series has a part of its own.

    The compositions of a mixture share one area in T and p, in which they are all liquid if their `regions` are given.
    If the `measured` states are given, compositions are given up where that brings more of these into the range.
    """
    if hull.compositions:
        return _part_of_mixture(hull, test, measured, regions)
    if not hull.by_carbons:
        return _part_of_plane(hull, test)
    parts = {N: part for N, plane in hull.by_carbons.items() if (part := _part_of_plane(plane, test, N))}
    return spanning(parts) if parts else None


def _part_of_plane(hull: Range, test: Test, carbons: int | None = None) -> Range | None:
    grid = _grid(hull, _FINE)
    states = sample(hull, *grid)
    return passed_part(hull, test(states if carbons is None else states.at(carbons)).reshape(grid[::-1]))


def _part_of_mixture(hull: Range, test: Test, measured: States | None, regions: Regions | None) -> Range | None:
    def liquid(plane: Range | None, limits: Range) -> Range | None:
        if plane and regions:
            plane = liquid_part(plane, list(map(regions, limits.compositions)))
        return plane and replace(plane, compositions=limits.compositions, faces=limits.faces)

    area = replace(hull, compositions=(), faces=())
    tested = thinned(hull)
    if test(sample(tested, *_grid(hull, _COARSE))).all() and liquid(area, hull) == hull:
        return hull
    z = np.array(tested.compositions)
    grid = _grid(hull, _FINE)
    passed = test(sample(tested, *grid)).reshape(len(z), grid[1], grid[0])
    usable = passed.reshape(len(z), -1)
    if regions:
        usable = usable & ~np.array([regions(x).is_solid_or_critical(sample(area, *grid)) for x in tested.compositions])
    candidates = _fewer_compositions(hull, z, usable.mean(axis=1)) if measured else [hull]
    parts = [liquid(passed_part(area, np.asarray(passed[holds(part, z)].all(axis=0))), part) for part in candidates]
    return max(filter(None, parts), key=lambda part: part.contains(*measured).sum() if measured else 0, default=None)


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
