"""One step of a liquid. The rule names the step, so that only that step's code counts as the rule's."""

from collections.abc import Callable

from sonotherm.quantities.subject import Results, Subject
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.stage import Stage


def step(stage: Stage, fit: Callable[[Subject, Results], Results]) -> Artifact:
    results = Results()
    with results.if_data_suffice():
        results |= fit(stage.subject(), stage.earlier)
    return Artifact(results)
