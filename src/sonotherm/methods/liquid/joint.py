"""The `joint` step of a liquid."""

from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.liquid.axis import LiquidAxis
from sonotherm.methods.shared.grids import on_grid
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject


def fit_joint(subject: Subject, earlier: Results) -> Results:
    """The `joint` set, its record, and its values on a grid, if the plan has that set."""
    if "joint" not in subject.plan.sets:
        return Results()
    if not subject.settings.joint.enabled:
        return Results(reasons={"joint": "None, as `joint.enabled` is false."})
    results = fit_gibbs_function(LiquidAxis(subject))
    return results | Results(grids={name: on_grid(joint) for name, joint in results.sets.items()})
