"""One property of a mixture on the isobar, as a candidate form."""

from collections.abc import Iterable, Mapping

import numpy as np

from sonotherm import columns as col
from sonotherm.errors import FitError
from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Linearised, Prior
from sonotherm.fitting.weights import Weights
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.mixing import local_terms, mixing_terms
from sonotherm.models.equations.mixture_properties import STEMS, mixed_value, molar_masses
from sonotherm.models.equations.polynomials import horner, scaled_T
from sonotherm.models.model import Model, States

EQUATION = "mixture_properties"
STEM = {col.DENSITY: "V", col.SOUND: "W", col.CP: "Cp"}
_MOST_STEPS, _NEARLY_LINEAR = 8, 1e-4


def molar(column: str, values: Array, mass: Array) -> Array:
    """V, W or Cp from density, sound speed or cp."""
    return 1000 * mass / values if column == col.DENSITY else mass * values / 1000 if column == col.CP else values


def members_of(name: str) -> list[int]:
    """The indices of the components in a coefficient's name, such as `VE_1_2`."""
    return [int(number) - 1 for number in name.split("_")[1:]]


def composition_terms(c: Values, name: str, z: Array) -> Array:
    """What each row of a coefficient is multiplied by."""
    stem, members = name.partition("_")[0], members_of(name)
    if len(members) == 1:
        return z.T[members]
    return mixing_terms(c, stem, members, len(c[name]), z) if members else local_terms(c, stem, z)


def molar_gradient(c: Values, names: Iterable[str], column: str, T: Array, z: Array) -> tuple[Array, Array]:
    """V, W or Cp, and its derivatives (across) by the named coefficients."""
    stem, blocks = STEM[column], [np.empty((len(T), 0))]
    for name in names:
        terms, t = composition_terms(c, name, z), scaled_T(c, T)
        if name.startswith(f"{STEMS[stem][0]}_"):
            (i,) = members_of(name)
            t = scaled_T(c["components"][i], T)
            own = horner(c[name], t) if stem == "V" else np.ones(len(T))
            terms = terms * molar(column, own, molar_masses(c)[i]) / (-own if stem == "V" else own)
        powers = np.vander(t, c[name].shape[-1], increasing=True)
        blocks.append((terms.T[:, :, None] * powers[:, None, :]).reshape(len(T), -1))
    return mixed_value(c, stem, T, z)[0], np.hstack(blocks)


class PropertyForm(Form):
    """`spreads` has the shapes of the coefficients: 0 fixes one, infinity frees it, and any other is its prior."""

    def __init__(self, label: str, column: str, model: Model, spreads: Mapping[str, Array]) -> None:
        super().__init__(label, column, model)
        spread = np.concatenate([spreads[name].ravel() for name in model.coefficients])
        self.free = np.flatnonzero(spread)
        self._prior = np.diag(1 / spread[self.free])[np.isfinite(spread[self.free])]

    def prior(self, model: Model, weights: Weights) -> Prior:
        return Prior(-self._prior @ model.vector[self.free], self._prior)

    def relative_gradient(self, model: Model, states: States) -> Array:
        return self.whole_gradient(model, states)[:, self.free]

    def whole_gradient(self, model: Model, states: States) -> Array:
        """Of the logarithm, by every coefficient, fixed or free."""
        value, gradient = molar_gradient(model.values, model.coefficients, self.column, states.T, states.z)
        return gradient / value[:, None] * (-1 if self.column == col.DENSITY else 1)

    # A form that does not suit the data may diverge. It then loses to the others.
    @np.errstate(all="ignore")
    def estimate(self, weights: Weights) -> tuple[Model, Linearised]:
        """V, W and Cp are linear in all coefficients but the pure densities, so plain least squares comes close."""
        data, model, (T, _, z) = weights.data, self.model, weights.data.states
        measured = molar(self.column, data.y, z @ molar_masses(model.constants))
        scale = weights.kept / (measured * weights.scatter)
        is_linear = not any(name.startswith("a_") for name in model.coefficients)
        for _ in range(_MOST_STEPS):
            value, gradient = molar_gradient(model.values, model.coefficients, self.column, T, z)
            design = np.vstack([gradient[:, self.free] * scale[:, None], self._prior])
            gaps = np.r_[(measured - value) * scale, self.prior(model, weights).residual]
            if not (np.isfinite(design).all() and np.isfinite(gaps).all()):
                raise FitError("it has no value at some of the points")
            norms = np.maximum(np.linalg.norm(design, axis=0), 1e-300)
            step = np.linalg.lstsq(design / norms, gaps)[0] / norms
            model = self.moved(model, step)
            if is_linear or np.abs(gradient[:, self.free] @ step / measured).max() < _NEARLY_LINEAR:
                break
        local = self.linearise(model, weights)
        return self.moved(model, local.step), local
