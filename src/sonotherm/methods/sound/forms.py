"""The candidate forms of a sound surface."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from sonotherm.fitting.form import Form, LinearForm
from sonotherm.methods.sound.rational import rational_forms
from sonotherm.models.arrays import Array, Values
from sonotherm.models.columns import SOUND
from sonotherm.models.equations.polynomials import scaled_p, scaled_T
from sonotherm.models.model import Model, States


def power_table(scales: Values, degree_T: int, degree_p: int, states: States) -> Array:
    """The terms t^i q^j (across) at each state (down), up to these degrees. j runs fastest."""
    in_T = np.vander(scaled_T(scales, states.T), degree_T + 1, increasing=True)
    in_p = np.vander(scaled_p(scales, states.p), degree_p + 1, increasing=True)
    return (in_T[:, :, None] * in_p[:, None, :]).reshape(len(in_T), -1)


def polynomial_forms(scales: Values, degrees_T: range, degrees_p: range, *, cubed: bool = False) -> Iterator[Form]:
    """A double polynomial for each pair of degrees in T and p: of W, or of W^3 if `cubed`."""
    name, equation = ("cubed", "sound_cubed") if cubed else ("polynomial", "sound_polynomial")

    def of_orders(i: int, j: int) -> LinearForm:
        model = Model(equation, {"a": np.zeros((i + 1, j + 1))}, scales)
        label = f"{name}, T^{i} p^{j}"
        design = partial(power_table, scales, i, j)
        return LinearForm(label, SOUND, model, design, *((3, 1000.0) if cubed else (1, 1.0)))

    largest = of_orders(max(degrees_T), max(degrees_p))
    positions = largest.free.reshape(largest.model.coefficients["a"].shape)
    for i in degrees_T:
        for j in degrees_p:
            form = of_orders(i, j)
            form.within = largest, positions[: i + 1, : j + 1].ravel()
            yield form


FAMILIES: dict[str, Callable[[Values, range, range], Iterator[Form]]] = {
    "rational": rational_forms,
    "polynomial": polynomial_forms,
    "cubed": partial(polynomial_forms, cubed=True),
}
