"""One step of a liquid. The rule names the step, so that only that step's code counts as the rule's."""

from collections.abc import Callable

from sonotherm.errors import Contradiction
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.stage import Stage


def step(stage: Stage, fit: Callable[[Subject, Results], Results]) -> Artifact:
    """Return the results of one fit of a liquid. If the fit fails, only the sets that are built on it are lost."""
    results = Results()
    subject = stage.subject()
    earlier = stage.earlier
    try:
        with results.attempting(stage.job.rule):
            results |= fit(subject, earlier)
    except (Contradiction, OSError):
        raise
    except Exception as fault:
        results.fail(stage.job.rule, stage.explained(fault))
    return Artifact(results)
