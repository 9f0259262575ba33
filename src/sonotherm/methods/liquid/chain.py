"""The chain of fits for one liquid. The workflow runs each step as a rule; `sonotherm.fit` runs them in a row."""

from collections.abc import Callable

from sonotherm.methods.integration.surface import integrate_surface
from sonotherm.methods.isobar.fit import fit_isobar
from sonotherm.methods.liquid.joint import fit_joint
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.sound.fit import fit_sound
from sonotherm.methods.tait.fit import fit_tait
from sonotherm.models.coefficient_set import CoefficientSet

Sets = dict[str, CoefficientSet]

# Each step is given the results of the steps before it, and returns its own, which may be empty.
STEPS: dict[str, Callable[[Subject, Results], Results]] = {
    "sound": fit_sound,
    "isobar": fit_isobar,
    "surface": integrate_surface,
    "joint": fit_joint,
    "tait": fit_tait,
}


def fit_liquid(subject: Subject, steps: tuple[str, ...] = tuple(STEPS), earlier: Results | None = None) -> Results:
    """The results of these steps, taken in a row. A step that fails takes only the sets that are built on it."""
    results = Results()
    for step in steps:
        with results.attempting(step + subject.suffix):
            results |= STEPS[step](subject, (earlier or Results()) | results)
    return results
