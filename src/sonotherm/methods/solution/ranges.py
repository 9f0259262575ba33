"""Where a solution's set gives its apparent molar properties, and its range in words of molality."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.methods.solution.description import Description
from sonotherm.models import columns as col
from sonotherm.models.arrays import Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.compositions import as_knots, holds
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.molality import molalities
from sonotherm.models.provenance import NO_LIMIT
from sonotherm.models.range import Range
from sonotherm.reading.preparation.roles import fitted_rows

_OF_VOLUME = (col.DENSITY, col.APPARENT_VOLUME)
# Each apparent property has the range of an ordinary column, and takes its molalities from some measured properties.
_LIKE = {
    col.APPARENT_VOLUME: (col.DENSITY, _OF_VOLUME),
    col.APPARENT_EXPANSION: (col.ALPHA, _OF_VOLUME),
    col.APPARENT_COMPRESSION: (col.KAPPA_S, (col.SOUND,)),
    col.APPARENT_CP: (col.CP, (col.CP,)),
}
# A range without a limit reaches this share below the lowest molality, so that a rounded one is in it.
_MARGIN = 0.01


def with_apparent_columns(fitted: CoefficientSet, description: Description, rows: pd.DataFrame) -> CoefficientSet:
    """The set with each apparent property that it can give, and its molalities. It was fitted to the `rows`."""
    rows = fitted_rows(rows)
    rows = rows[(rows[description.fractions[description.solute]] > 0) & (rows[description.fractions].max(axis=1) < 1)]
    of_solute = {col.PARTIAL_VOLUMES[description.solute]: (col.PARTIAL_VOLUMES[description.solute], _OF_VOLUME)}
    columns, by_column = list(fitted.columns), dict(fitted.range.by_column)
    notes: dict[tuple[str, ...], str] = {}
    for name, (like, properties) in (_LIKE | of_solute).items():
        z = rows.loc[rows["property"].isin(properties), description.fractions].to_numpy(float)
        like = name if name in fitted.columns else like
        if like not in fitted.columns or not len(z):
            continue
        limits: Range | None = replace(fitted.range.of(like), by_column={})
        if limits and (lack := description.lack_for_limit(z, name)):
            notes.setdefault(properties, lack)
            limits = _from_lowest(limits, description, molalities(description.constants, z)[description.solute].min())
        elif limits and np.min(limits.compositions, axis=0)[description.solute] > 0:
            notes.setdefault(properties, f"{NO_LIMIT}: the range does not reach the solvent.")
        columns = [other for other in columns if other != name] + [name] * bool(limits)
        if limits and limits != replace(fitted.range, by_column={}):
            by_column[name] = limits
    model = replace(
        fitted.model, constants={**fitted.model.constants, "columns": [n for n in col.LABELS if n in columns]}
    )
    by_column = {name: with_molalities(part, model.constants) for name, part in by_column.items() if name in columns}
    limits = replace(with_molalities(fitted.range, model.constants), by_column=by_column)
    provenance = replace(fitted.provenance, notes=[*fitted.provenance.notes, *dict.fromkeys(notes.values())])
    assert fitted.uncertainty
    rivals = tuple(
        replace(rival, constants={**rival.constants, "columns": model.constants["columns"]})
        for rival in fitted.uncertainty.rivals
    )
    uncertainty = replace(fitted.uncertainty, rivals=rivals)
    return replace(fitted, model=model, range=limits, provenance=provenance, uncertainty=uncertainty)


def _from_lowest(limits: Range, description: Description, lowest: float) -> Range | None:
    """The part of the range in which the solute has at least the `lowest` molality."""
    solvent = description.roles.solvent
    face = np.zeros(len(description.substances) + 1)
    face[description.solute] = -1
    face[solvent] = float(f"{(1 - _MARGIN) * lowest * molar_masses(description.constants)[solvent] / 1000:.6g}")
    limits = replace(limits, faces=(*limits.faces, tuple(face.tolist())))
    z = np.array(limits.compositions)
    z = z[holds(limits, z)]
    return replace(limits, compositions=as_knots(z)) if len(z) else None


def with_molalities(limits: Range, constants: Values) -> Range:
    """The same range, with the span of each solute's molality."""
    names = [component["name"] for component in constants["components"]]
    m = molalities(constants, np.array(limits.compositions))
    return replace(limits, molalities={names[a]: (float(f"{m[a].min():.6g}"), float(f"{m[a].max():.6g}")) for a in m})
