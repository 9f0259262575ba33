"""The values that a mixture's function must meet beside the measured ones."""

from dataclasses import dataclass

import numpy as np

from sonotherm.fitting.smooth_fit import Anchor, Design
from sonotherm.fitting.weights import PlainWeights, SharedErrors
from sonotherm.methods.gibbs.usual_cp import cp_anchor
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import PureComponent
from sonotherm.methods.mixture.references import ReferenceValues, centred
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States

# Relative. The function meets a component's set this closely, which is far inside the uncertainty of either.
MET_TO = {col.DENSITY: 3e-6, col.SOUND: 3e-5, col.CP: 3e-4}
# In kg/m3. It only scales the errors and the prior of excess volumes, where no density is known.
USUAL_DENSITY = 1000.0


def anchors_of(data: MixtureData, terms: MixtureTerms) -> list[Anchor]:
    """The anchors: the components' sets in the order of `data.references`, then any estimates of their cp."""
    anchors = [_of_set(terms, pure, reference, _may_move(data, pure)) for pure, reference in data.references]
    for substance, pure in zip(data.estimated, data.pure_components, strict=False):
        middle = States(np.array([terms.constants["T_ref"]]), np.array([data.rows[col.P].min()]))
        anchors += cp_anchor(terms, substance, middle.at(pure.z))
    if not anchors and (data.rows["property"] == col.EXCESS_VOLUME).all():
        anchors.append(_usual_volume(data, terms))
    return anchors


def _may_move(data: MixtureData, pure: PureComponent) -> bool:
    """Whether the mixture's values may adjust a set within its uncertainty. Its error would else pass for an excess.

    They must not if the set was fitted to the same source, which would then count twice.
    """
    sources = set(data.rows["source"][data.rows[f"x_{pure.name}"] > 0]) if data.may_adjust_sets else set()
    return bool(sources) and sources.isdisjoint(pure.sources_of_set)


def _of_set(terms: MixtureTerms, pure: PureComponent, reference: ReferenceValues, may_move: bool) -> Anchor:
    design = terms.design(reference.column, reference.states.at(pure.z), reference.values)
    scatter = np.full(len(reference.states.T), MET_TO[reference.column])
    errors = np.vstack([*reference.errors.values(), reference.lack_of_fit]) if may_move else None
    weights = PlainWeights(scatter) if errors is None else SharedErrors(scatter, errors)
    return Anchor(_Slope(design) if reference.is_slope_only else design, weights)


def _usual_volume(data: MixtureData, terms: MixtureTerms) -> Anchor:
    """Excess volumes alone leave the volume open. The prior is relative to it, so a fit would let it grow."""
    count = len(data.components)
    states = States(np.full(count, data.rows[col.T].mean()), np.full(count, data.rows[col.P].mean()), np.eye(count))
    design = terms.design(col.DENSITY, states, np.full(count, USUAL_DENSITY))
    return Anchor(design, PlainWeights(np.full(count, MET_TO[col.DENSITY])))


@dataclass(frozen=True)
class _Slope:
    """A design without its level."""

    design: Design

    def residual(self, vector: Array) -> Array:
        return centred(self.design.residual(vector))

    def jacobian(self, vector: Array, active: Array) -> Array:
        return centred(self.design.jacobian(vector, active).T).T
