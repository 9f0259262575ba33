"""Which columns a series' Gibbs function gives, and where for each member."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.errors import NotEnoughData
from sonotherm.methods.gibbs.extent import OF_CP, is_known
from sonotherm.methods.series.members import spanning
from sonotherm.models import columns as col
from sonotherm.models.coverage.passed import passed_part
from sonotherm.models.coverage.sufficiency import determines_cp, is_under_pressure
from sonotherm.models.model import Model
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.reading.preparation.roles import of_property

_GRID = (25, 9)
_OF_SOUND = (col.SOUND, col.KAPPA_S)
# The columns that are tested, and those that are given with them.
_GROUPS = (((col.SOUND,), _OF_SOUND), ((col.CP,), (col.CP, col.ENTHALPY, col.ENTROPY)), ((col.CV,), (col.CV,)))


def undetermined(rows: pd.DataFrame) -> list[str]:
    """The columns that would be the prior's alone."""
    measured = set(rows["property"])
    has_sound, has_cp = col.SOUND in measured, col.CP in measured
    has_compression = is_under_pressure(of_property(rows, col.DENSITY))
    lacking: list[str] = []
    if not (has_sound or (has_compression and has_cp)):
        lacking += [*_OF_SOUND, col.CV]
    if not (has_cp or (has_sound and determines_cp(rows))):
        lacking += OF_CP
    if not (has_sound or has_compression):
        lacking.append(col.KAPPA_T)
    return [name for name in col.LABELS if name in lacking]


def determined_ranges(model: Model, uncertainty: Uncertainty, liquid: Mapping[int, Range]) -> tuple[Range, list[str]]:
    """Of each member's `liquid` region, the part that is known; and the columns that are known for no member."""
    main: dict[int, Range] = {}
    by_column: dict[str, dict[int, Range]] = {}
    for N, hull in liquid.items():
        states = sample(hull, *_GRID).at(N)
        values = model.evaluate(states)
        standard = uncertainty.standard(model, states)
        mechanical = [is_known(values, standard, name) for name in (col.DENSITY, col.KAPPA_T) if name in values]
        if not (part := passed_part(hull, np.all(mechanical, axis=0).reshape(-1, _GRID[0]))):
            continue
        main[N] = part
        for (tested,), names in (group for group in _GROUPS if group[0][0] in values):
            passed = is_known(values, standard, tested) & part.contains(*states[:2])
            column_part = passed_part(hull, passed.reshape(-1, _GRID[0]))
            for name in names:
                by_column.setdefault(name, {}).update({N: column_part} if column_part else {})
    if not main:
        raise NotEnoughData("No joint equation for the series: the data determine no member's density well enough.")
    narrower = {name: spanning(parts) for name, parts in by_column.items() if parts and parts != main}
    return replace(spanning(main), by_column=narrower), [name for name, parts in by_column.items() if not parts]
