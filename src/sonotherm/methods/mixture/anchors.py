"""The values that a mixture's function must meet beside the measured ones, and the errors that it takes from them."""

from dataclasses import dataclass

import numpy as np

from sonotherm.fitting.smooth_fit import Anchor, Design, SmoothFit
from sonotherm.fitting.weights import PlainWeights
from sonotherm.methods.gibbs.usual_cp import cp_anchor
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import PureComponent, ReferenceValues
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.shared.refitting import stacked
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.models.uncertainty import LACK_OF_FIT

# Relative. The function meets a component's set this closely, which is far inside the uncertainty of either.
_MET_TO = {col.DENSITY: 3e-6, col.SOUND: 3e-5, col.CP: 3e-4}
# In kg/m3. It only scales the errors and the prior of excess volumes, where no density is known.
USUAL_DENSITY = 1000.0


def anchors_of(data: MixtureData, terms: MixtureTerms) -> list[Anchor]:
    """The anchors: the components' sets in the order of `data.references`, then any estimates of their cp."""
    anchors = [_of_set(terms, pure, reference) for pure, reference in data.references]
    middle = States(np.array([terms.constants["T_ref"]]), np.array([data.rows[col.P].min()]))
    for substance, pure in zip(data.estimated, data.pure_components, strict=False):
        anchors += cp_anchor(terms, substance, middle.at(pure.z))
    if not anchors and (data.rows["property"] == col.EXCESS_VOLUME).all():
        anchors.append(_usual_volume(data, terms))
    return anchors


def inherited_errors(data: MixtureData, fit: SmoothFit, pure: PureComponent) -> dict[str, Array]:
    """How the coefficients follow the errors of a component's set. One error moves all its properties together."""
    factors: dict[str, Array] = {}
    lacks = []
    for number, (owner, reference) in enumerate(data.references):
        if owner is not pure:
            continue
        column, values, uncertainty = reference.column, reference.values, reference.parent.uncertainty
        assert uncertainty
        for cause, changes in uncertainty.deviations(reference.parent.model, reference.states).items():
            if column in changes:
                relative = _centred(changes[column] / values, reference.is_slope_only)
                factors[cause] = factors.get(cause, 0) + fit.following(number, relative)
        if (variance := uncertainty.lack_of_fit({column: values}).get(column)) is not None:
            lacks.append(fit.following(number, _centred(np.sqrt(variance)[None] / values, reference.is_slope_only)))
    return stacked([factors, *({LACK_OF_FIT: rows} for rows in lacks)])


def _of_set(terms: MixtureTerms, pure: PureComponent, reference: ReferenceValues) -> Anchor:
    design = terms.design(reference.column, reference.states.at(pure.z), reference.values)
    weights = PlainWeights(np.full(len(reference.states.T), _MET_TO[reference.column]))
    return Anchor(_Slope(design) if reference.is_slope_only else design, weights)


def _usual_volume(data: MixtureData, terms: MixtureTerms) -> Anchor:
    """Excess volumes alone leave the volume open. The prior is relative to it, so a fit would let it grow."""
    count = len(data.components)
    states = States(np.full(count, data.rows[col.T].mean()), np.full(count, data.rows[col.P].mean()), np.eye(count))
    design = terms.design(col.DENSITY, states, np.full(count, USUAL_DENSITY))
    return Anchor(design, PlainWeights(np.full(count, _MET_TO[col.DENSITY])))


def _centred(rows: Array, wanted: bool = True) -> Array:
    return rows - rows.mean(axis=-1, keepdims=True) if wanted else rows


@dataclass(frozen=True)
class _Slope:
    """A design without its level."""

    design: Design

    def residual(self, vector: Array) -> Array:
        return _centred(self.design.residual(vector))

    def jacobian(self, vector: Array, active: Array) -> Array:
        return _centred(self.design.jacobian(vector, active).T).T
