"""A member's `isobar` as polynomials in T, from an equation that gives its properties in another form."""

from collections.abc import Mapping

import numpy as np

from sonotherm.methods.isobar.curves import Curve
from sonotherm.methods.isobar.fit import isobar_set
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, scaling
from sonotherm.models.properties import ON_ISOBAR
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty, condensed

_DEGREE = 4


def projected_isobar(
    subject: Subject, parent: CoefficientSet, spans: Mapping[str, Range], carbons: int | None = None
) -> CoefficientSet:
    """An `isobar` set of polynomials in T that follow the `parent`, with its uncertainty.

    `spans` has the range of each property. `carbons` is for a `parent` that is the whole series.
    """
    assert parent.uncertainty
    scales = scaling("T", *spans[col.DENSITY].T_K)
    curves = []
    for column, limits in spans.items():
        states = sample(limits, 15, 1) if carbons is None else sample(limits, 15, 1).at(carbons)
        powers = np.vander(scaled_T(scales, states.T), _DEGREE + 1, increasing=True)
        projection = np.linalg.pinv(powers).T
        values = parent.model.column(column, states)
        errors = [changes[column] for changes in parent.uncertainty.deviations(parent.model, states).values()]
        errors.append(parent.uncertainty.relative.get(column, 0) * values)
        if column == col.DENSITY:
            errors.append(parent.uncertainty.absolute.get(col.SLOPE, 0) * (states.T - states.T.mean()))
        uncertainty = Uncertainty({column: condensed(np.vstack(errors) @ projection)})
        model = Model("isobar", {ON_ISOBAR[column].coefficient: values @ projection}, scales)
        curves.append(Curve(model, limits, uncertainty, Provenance()))
    return isobar_set(subject, curves)
