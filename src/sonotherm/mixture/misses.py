"""By how much an equation misses whole compositions."""

import numpy as np

from sonotherm import columns as col
from sonotherm.errors import FitError
from sonotherm.fitting.engine import Fit
from sonotherm.fitting.error_model import student
from sonotherm.quantities.attempts import gross_miss, typical_miss

# An equation that misses the densities by more than both of these gives no excess volume or compressibility to trust.
_WORST_FIT, _WORST_FIT_OVER_U = 1e-3, 2
# With no more than these, a mixture that is far from ideal needs a term for every composition.
FEW_COMPOSITIONS = 8


def composition_miss(fit: Fit) -> float:
    """Relative. An error of a sample cannot be told from a fault of the form, so it counts as a lack of fit."""
    errors = fit.agreement.errors
    data, kept = errors.data, errors.kept
    if len(np.unique(data.states.z, axis=0)) == 1 or kept.sum() <= fit.form.size:
        return 0.0
    of = data.laboratories.of
    run = errors.weights.run_sd[data.runs.of] * student(errors.run.freedom)[of]
    scatter = errors.weights.scatter * student(errors.scatter.freedom)[of]
    return float(np.median(np.hypot(run, scatter)[kept]))


def is_poor(fit: Fit) -> bool:
    data, miss = fit.agreement.data, typical_miss(fit.agreement)
    if data.column == col.DENSITY:
        return bool(miss > max(_WORST_FIT, _WORST_FIT_OVER_U * np.median(data.u)))
    return bool(gross_miss(fit.agreement))


def check_miss(fit: Fit, fractions: list[str]) -> None:
    agreement = fit.agreement
    data, miss = agreement.data, typical_miss(agreement)
    if is_poor(fit):
        worst = data.states.z[np.argmax(np.abs(agreement.residual) * agreement.kept)]
        place = ", ".join(f"{name} = {x:.5g}" for name, x in zip(fractions[:-1], worst, strict=False))
        raise FitError(
            f"the best form deviates by {100 * miss:.2g} % rms, and most at {place}. Check the values and "
            "the mole fractions there, and that the liquid does not split into two phases. If they are right, the "
            "mixture is far from ideal, and more compositions are needed"
        )
