"""Where the data determine each column of the joint equation."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from sonotherm.errors import NotEnoughData
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coverage.passed import passed_part
from sonotherm.models.model import Model
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty

_GRID = (25, 9)
# The largest relative U95 at which a group of columns is given. Beyond, the value would be the prior's, and linear
# propagation would no longer hold.
LARGEST_U95 = {col.DENSITY: 0.005, col.KAPPA_T: 0.2, col.SOUND: 0.02, col.CP: 0.15, col.CV: 0.25}
_MOST_RELAXED = 3.0
OF_CP = (col.CP, col.CV, col.ENTHALPY, col.ENTROPY)
# The columns that are tested, and those that are given with them.
_GROUPS = (((col.SOUND,), (col.SOUND, col.KAPPA_S)), ((col.CP, col.CV), OF_CP))


def determined_range(model: Model, uncertainty: Uncertainty, hull: Range) -> Range:
    """The part of `hull` in which the density is known, with narrower ranges for the columns that need them."""
    states = sample(hull, *_GRID)
    values = model.evaluate(states)
    standard = uncertainty.standard(model, states)

    def known(tested: tuple[str, ...]) -> Array:
        return np.all([is_known(values, standard, name) for name in tested], axis=0)

    mechanical = known((col.DENSITY, col.KAPPA_T))
    main = _part(hull, mechanical, col.DENSITY)
    by_column: dict[str, Range] = {}
    for tested, names in (group for group in _GROUPS if group[0][0] in values):
        part = _part(hull, known(tested) & main.contains(*states) & (values[col.KAPPA_S] > 0), names[0])
        by_column |= dict.fromkeys(names if part != main else (), part)
    return replace(main, by_column=by_column)


def is_known(values: Columns, standard: Columns, name: str, limits: Mapping[str, float] = LARGEST_U95) -> Array:
    limit = limits[name]
    relative = np.where(values[name] > 0, COVERAGE_FACTOR * standard[name] / values[name], np.inf)
    # Where a column is poor throughout, its best part is still given, with a U95 that says so.
    return relative <= np.clip(2 * np.nan_to_num(relative, nan=np.inf).min(), limit, _MOST_RELAXED * limit)


def _part(hull: Range, passed: Array, column: str) -> Range:
    if part := passed_part(hull, passed.reshape(_GRID[::-1])):
        return part
    raise NotEnoughData(
        f"No joint equation: the data do not determine the {col.label(column)} well enough. Measure cp at "
        "more temperatures, or densities and sound speeds under pressure at the same temperatures."
    )
