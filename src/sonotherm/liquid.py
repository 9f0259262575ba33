"""The chain of fits for one liquid. The workflow runs each step as a rule; `sonotherm.fit` runs them in a row."""

from collections.abc import Callable

from sonotherm.acoustic.surface import integrate_surface
from sonotherm.joint.fit import fit_joint
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.quantities.isobar import fit_isobar
from sonotherm.quantities.sound import fit_sound
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tait import fit_tait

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
    results = Results()
    for step in steps:
        with results.if_data_suffice():
            results |= STEPS[step](subject, (earlier or Results()) | results)
    return results
