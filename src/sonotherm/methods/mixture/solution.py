"""The recipe that the fitter is given for a mixture, and the model and covariance that come back."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import pandas as pd

from sonotherm.errors import FitError
from sonotherm.fitting.error_model import ErrorModel, StateErrors, state_errors
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Anchor, Design, Recipe, SmoothFit, fit_smooth
from sonotherm.fitting.weights import PlainWeights
from sonotherm.methods.gibbs.prior import usual_cp
from sonotherm.methods.gibbs.tables import principal_rows
from sonotherm.methods.gibbs.usual_cp import cp_anchor
from sonotherm.methods.mixture.ends import End, Limit
from sonotherm.methods.mixture.evidence import Evidence
from sonotherm.methods.mixture.function import Function
from sonotherm.methods.mixture.prior import mixture_prior
from sonotherm.methods.mixture.region import with_midpoints
from sonotherm.methods.mixture.related import recorded_by_folder
from sonotherm.methods.shared.attempts import gross_miss
from sonotherm.methods.shared.provenance import borrowed, merged
from sonotherm.methods.shared.record import record_of
from sonotherm.methods.shared.refitting import stacked
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.model import Model, States
from sonotherm.models.properties import INPUTS
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty
from sonotherm.reading.preparation.composition import FOLDER
from sonotherm.reading.preparation.roles import of_property

# Relative. The function meets a component's set this closely, which is far inside the uncertainty of either.
_MET_TO = {col.DENSITY: 3e-6, col.SOUND: 3e-5, col.CP: 3e-4}
# What is expected of a sample before the data speak: an error in its fractions, as a share of their span, and one of
# filling the instrument, as a share of the stated uncertainty.
_ERROR_OF_FRACTION, _ERROR_OF_FILLING = 3e-4, 0.1
# In kg/m3. It only scales the errors and the prior of excess volumes, where no density is known.
_USUAL_DENSITY = 1000.0


@dataclass(frozen=True, eq=False)
class MixtureFit:
    evidence: Evidence
    function: Function
    fit: SmoothFit

    @cached_property
    def record(self) -> pd.DataFrame:
        """Of the mixture's own rows."""
        offered = self.evidence.offered
        return record_of(offered[offered[FOLDER] == ""], self.fit.agreements)

    @property
    def provenance(self) -> Provenance:
        limits = self.evidence.limits
        of_sets = borrowed(list(dict.fromkeys(limit.parent for _, limit in limits)))
        if not self.function.is_under_pressure:
            of_sets.sources[:] = [source for source in of_sets.sources if source["property"] == self.function.column]
        form = f"smooth function, {len(self.fit.active)} terms"
        return merged(recorded_by_folder(self.evidence.offered, self.fit.agreements, form), of_sets)

    def model(self, equation: str, limits: Range) -> tuple[Model, Uncertainty]:
        """The covariance is cut to the few rows that matter within the `limits`."""
        model, placement = self.function.tables(equation, self.fit.vector, self.fit.active)
        factors = stacked([self.fit.factors, *map(self._inherited, self.evidence.used_ends)])
        effects = np.vstack(list(factors.values())) @ self._probes(limits)
        return model, Uncertainty(principal_rows({cause: rows @ placement for cause, rows in factors.items()}, effects))

    def _inherited(self, end: End) -> dict[str, Array]:
        """How the coefficients follow the errors of a component's set. One error moves all its properties together."""
        factors: dict[str, Array] = {}
        lacks = []
        for number, (owner, limit) in enumerate(self.evidence.limits):
            if owner is not end:
                continue
            model = limit.parent.model
            uncertainty = limit.parent.uncertainty
            values = limit.values
            assert uncertainty
            for cause, changes in uncertainty.deviations(model, limit.states).items():
                if limit.column in changes:
                    relative = _centred(changes[limit.column] / values, limit.is_slope_only)
                    factors[cause] = factors.get(cause, 0) + self.fit.following(number, relative)
            if (variance := uncertainty.lack_of_fit({limit.column: values}).get(limit.column)) is not None:
                relative = _centred(np.sqrt(variance)[None] / values, limit.is_slope_only)
                lacks.append(self.fit.following(number, relative))
        return stacked([factors, *({LACK_OF_FIT: rows} for rows in lacks)])

    def _probes(self, limits: Range) -> Array:
        """How each active coefficient (down) moves all that the set gives, at states across the range."""
        function = self.function
        active = self.fit.active
        states = sample(with_midpoints(limits), 7, 5)
        step = 1e-3 * function.terms.constants["T_scale"]
        values = function.matrix(states)
        parts = [values, function.matrix(states._replace(T=states.T + step)) - values]
        parts.append(function.matrix(states, of_excess=True))
        if function.is_under_pressure:
            parts.append(function.matrix(states._replace(p=states.p + step)) - values)
        parts = [part[active] for part in parts]
        for column, usual in ((col.SOUND, 1000.0), (col.CP, 2000.0)) if function.terms.cp.size else ():
            with np.errstate(all="ignore"):
                parts.append(function.design(column, states, usual + 0 * states.T).jacobian(self.fit.vector, active).T)
        return np.hstack(parts)


def solve(evidence: Evidence, function: Function) -> MixtureFit:
    start = _first_guess(evidence, function)
    data = list(Observations.by_property(with_scale(evidence.rows, function, start), evidence.fractions).values())
    designs = [design_of(function, values) for values in data]
    anchors = [_anchor(function, end, limit) for end, limit in evidence.limits]
    anchors += _estimates(evidence, function)
    if not anchors and all(values.signed is not None for values in data):
        anchors.append(_usual_volume(function, data[0].states))
    states = States.joined(
        [*(values.states for values in data), *(limit.states.at(end.z) for end, limit in evidence.limits)]
    )
    prior = mixture_prior(function).relative_to(function.matrix(states).mean(axis=1))
    recipe = Recipe(designs, partial(_first_errors, evidence, function, data), prior, start, anchors)
    try:
        fit = fit_smooth(recipe, evidence.mixture.settings.outliers.enabled)
    except np.linalg.LinAlgError:
        raise FitError("the values do not determine it") from None
    return MixtureFit(evidence, function, fit)


def require_agreement(solution: MixtureFit) -> None:
    for agreement in solution.fit.agreements:
        if miss := gross_miss(agreement):
            what = "the samples disagree in" if agreement.errors.has_large_runs else "it deviates from the"
            raise FitError(f"{what} {col.label(agreement.data.column)} by {100 * miss:.2g} % rms or more")


def with_scale(rows: pd.DataFrame, function: Function, vector: Array) -> pd.DataFrame:
    """The errors of an excess volume are relative to the molar volume, which need only be roughly right."""
    components = function.terms.constants["components"]
    mass = rows[[f"x_{component['name']}" for component in components]].to_numpy(float) @ molar_masses(
        function.terms.constants
    )
    return rows.assign(scale=np.where(rows["property"] == col.EXCESS_VOLUME, 1000 * mass * vector[0], np.nan))


def design_of(function: Function, data: Observations) -> Design:
    if data.signed is None:
        return function.design(data.column, data.states, data.y)
    return function.design(data.column, data.states, data.signed, data.y)


def _first_guess(evidence: Evidence, function: Function) -> Array:
    """One liquid of the usual expansion, compression and cp."""
    measured = of_property(evidence.rows, function.column)["value"].to_numpy(float)
    values = np.concatenate(
        [measured, *(limit.values for _, limit in evidence.limits if limit.column == function.column)]
    )
    level = float(np.median(values)) if len(values) else _USUAL_DENSITY
    terms = function.terms
    vector = np.zeros(function.terms.count)
    if function.column != col.DENSITY:
        vector[0] = level
        return vector
    relative = {(0, 0): 1, (1, 0): INPUTS[col.DENSITY].usual_derivatives[0] * terms.constants["T_scale"]}
    relative[0, 1] = -TYPICAL_C * terms.constants.get("q_scale", 0)
    for (i, j), value in relative.items():
        vector[np.flatnonzero(np.equal(terms.volume.T, (i, j, 0)).all(axis=1))] = value / level
    if terms.cp.size:
        vector[terms.first_cp] = usual_cp(terms).expected / level
    return vector


def _first_errors(evidence: Evidence, function: Function, data: list[Observations], vector: Array) -> list[ErrorModel]:
    anchored = {limit.column for _, limit in evidence.limits if not limit.is_slope_only}
    is_redundant = {values.column for values in data if np.ptp(values.states.p) > 1} >= {col.DENSITY, col.SOUND}
    models = []
    for values in data:

        def predict(states: States, values: Observations = values) -> Array:
            return np.exp(-function.design(values.column, states, values.y).residual(vector))

        # An excess is the difference from pure liquids at the same state, so errors of the state cancel.
        of_states = state_errors(values, predict) if values.signed is None else StateErrors()
        errors = ErrorModel.before_fitting(values, evidence.mixture.settings.uncertainty.drift, of_states)
        if is_redundant:
            errors = errors.with_shared_effects().with_few_effects_held()
        elif values.column in anchored:
            errors = errors.against_a_reference()
        of_weighing = _ERROR_OF_FRACTION * _span_in_composition(values)
        spread = np.hypot(of_weighing, _ERROR_OF_FILLING * values.claim)
        models.append(errors.with_samples(spread, INPUTS.get(values.column, INPUTS[col.DENSITY]).failed_scatter))
    return models


def _span_in_composition(data: Observations) -> float:
    """By what share the property differs between the compositions, from a plane through the values."""
    T, p, z = data.states
    plane = np.column_stack([z, T - T.mean(), p - p.mean()])
    slopes = np.linalg.lstsq(plane, np.log(data.y) if data.signed is None else data.signed / data.y)[0]
    return float(np.ptp(z @ slopes[:-2]))


def _anchor(function: Function, end: End, limit: Limit) -> Anchor:
    design = function.design(limit.column, limit.states.at(end.z), limit.values)
    weights = PlainWeights(np.full(len(limit.states.T), _MET_TO[limit.column]))
    return Anchor(_Slope(design) if limit.is_slope_only else design, weights)


def _estimates(evidence: Evidence, function: Function) -> list[Anchor]:
    """Of the pure components' cp, in the middle of the temperatures."""
    anchors = []
    for substance, end in zip(evidence.estimated, evidence.ends, strict=False):
        middle = States(np.array([function.terms.constants["T_ref"]]), np.array([evidence.rows[col.P].min()]))
        anchors += cp_anchor(function.terms, substance, middle.at(end.z))
    return anchors


def _usual_volume(function: Function, measured: States) -> Anchor:
    """Excess volumes alone leave the volume open. The prior is relative to it, so a fit would let it grow."""
    pure = np.eye(measured.z.shape[1])
    states = States(np.full(len(pure), measured.T.mean()), np.full(len(pure), measured.p.mean()), pure)
    design = function.design(col.DENSITY, states, np.full(len(pure), _USUAL_DENSITY))
    return Anchor(design, PlainWeights(np.full(len(pure), _MET_TO[col.DENSITY])))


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
