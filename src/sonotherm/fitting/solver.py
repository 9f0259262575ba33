"""Non-linear least squares by lmfit, with named and bounded coefficients."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.model import Model

Bounds = Mapping[str, tuple[float, float]]
_TOLERANCE = 1e-11


@dataclass(frozen=True)
class Minimum:
    """`warnings` say if the search did not converge, or ended on a bound."""

    model: Model
    warnings: tuple[str, ...] = ()


def coefficient_names(model: Model) -> list[tuple[str, str]]:
    """For each entry of the model's vector, its coefficient and its own name, such as ("b", "b_2")."""
    return [
        (name, "_".join([name, *map(str, index)]))
        for name, values in model.coefficients.items()
        for index in np.ndindex(values.shape)
    ]


def least_squares(
    start: Model,
    free: Array,
    residual: Callable[[Model], Array],
    jacobian: Callable[[Model], Array],
    bounds: Bounds,
    evaluations: int = 200,
) -> Minimum:
    """The least-squares minimum over the entries `free` of the model's vector, sought from `start`.

    A step that leaves the equation's domain counts as a very poor fit.
    """
    import lmfit

    parameters = lmfit.Parameters()
    names = coefficient_names(start)
    for i in free:
        coefficient, name = names[i]
        low, high = bounds.get(coefficient, (-np.inf, np.inf))
        # A table `a` and a list `a_1` could otherwise give one name twice.
        parameters.add(
            name + ("_" if name in parameters else ""), float(np.clip(start.vector[i], low, high)), min=low, max=high
        )
    is_bounded = any(names[i][0] in bounds for i in free)

    def model(trial: "lmfit.Parameters") -> Model:
        vector = start.vector.copy()
        vector[free] = list(trial.valuesdict().values())
        return start.with_vector(vector)

    def finite(values: Array, otherwise: float) -> Array:
        return np.where(np.isfinite(values), values, otherwise)

    # At its limit of evaluations, lmfit returns its last trial, which may be a very poor one.
    best = start
    least_misfit = np.inf

    def watched_residual(trial: "lmfit.Parameters") -> Array:
        nonlocal best, least_misfit
        candidate = model(trial)
        misses = finite(residual(candidate), 1e12)
        if (misfit := float(misses @ misses)) <= least_misfit:
            best, least_misfit = candidate, misfit
        return misses

    with np.errstate(all="ignore"):
        minimizer = lmfit.Minimizer(watched_residual, parameters, calc_covar=False)
        result = minimizer.least_squares(
            jac=lambda trial: finite(jacobian(model(trial)), 0.0),
            method="trf" if is_bounded else "lm",
            x_scale="jac",
            ftol=_TOLERANCE,
            xtol=_TOLERANCE,
            gtol=None if is_bounded else _TOLERANCE,
            max_nfev=evaluations,
        )
    warnings = [
        f"The fit ended with {name} at its physical limit, {parameter.value:.4g}: the data do not determine it well."
        for name, parameter in result.params.items()
        if np.isclose(parameter.value, [parameter.min, parameter.max], rtol=1e-4).any()
    ]
    if not result.success:
        warnings.append(f"The fit did not converge in {evaluations} steps, so better coefficients may exist.")
    return Minimum(model(result.params) if result.success else best, tuple(warnings))
