"""Where a set that is predicted from its components rests on values of the mixture itself."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.plan.mixture import area_of, own_mixtures
from sonotherm.methods.shared.provenance import merged
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.compositions import as_knots, region_of
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.coverage.sufficiency import is_under_pressure
from sonotherm.models.properties import column_in_sets
from sonotherm.models.provenance import FROM_COMPONENTS
from sonotherm.models.range import Range, describe

# With so many compositions for each component beyond the first, the values also show those up to the pure liquids.
_LEAST_COMPOSITIONS = 3


def with_marks(fitted: CoefficientSet, measured: Mapping[str, Range]) -> CoefficientSet:
    """The set as one that is predicted from its components, except where a column is `measured`."""
    measured = {name: limits for name, limits in measured.items() if name in fitted.columns}
    note = "All values are predicted from the components, with an excess that is usual for such liquids."
    if measured:
        main = next(iter(measured.values()))
        note = (
            f"The mixture was measured at {describe(replace(main, ceiling=(), floor=()))}. "
            "Other states and other properties are predicted from its components."
        )
    provenance = merged(fitted.provenance, notes=[note], predicted=FROM_COMPONENTS)
    return replace(fitted, provenance=provenance, measured=measured)


def measured_ranges(data: MixtureData) -> dict[str, Range]:
    """For each column, the states at which it rests on values of the folder's own mixtures."""
    own_rows = own_mixtures(data.rows, data.fractions)
    properties = own_rows["property"].map(column_in_sets)
    volumes = own_rows[properties.isin([col.DENSITY, col.EXCESS_VOLUME])]
    of_volumes = [col.DENSITY, col.EXCESS_VOLUME, *col.PARTIAL_VOLUMES]
    if isotherm_count(volumes[col.T].to_numpy()) > 1:
        of_volumes.append(col.ALPHA)
    if is_under_pressure(volumes):
        of_volumes.append(col.KAPPA_T)
    of_speeds = [col.SOUND]
    if len(volumes):
        of_speeds += [col.KAPPA_S, col.EXCESS_KAPPA_S, col.EXCESS_SOUND]
    columns_by_rows = (
        (volumes, of_volumes),
        (own_rows[properties == col.SOUND], of_speeds),
        (own_rows[properties == col.CP], [col.CP, col.EXCESS_CP]),
        (own_rows[properties == col.ALPHA], [col.ALPHA]),
        (own_rows[properties == col.KAPPA_T], [col.KAPPA_T]),
    )
    ranges: dict[str, Range] = {}
    for rows, names in columns_by_rows:
        if len(rows):
            ranges |= dict.fromkeys((name for name in names if name not in ranges), _range_of(data, rows))
    return ranges


def _range_of(data: MixtureData, rows: pd.DataFrame) -> Range:
    z = np.unique(rows[data.fractions].to_numpy(float), axis=0)
    count = rows["sample"].nunique()
    if count >= _LEAST_COMPOSITIONS * (z.shape[1] - 1):
        return data.with_compositions(area_of(rows), z)
    return replace(area_of(rows), compositions=as_knots(z), faces=region_of(z, count == 1).faces)
