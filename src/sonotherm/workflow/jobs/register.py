"""From fitted sets to versions in the registry."""

from sonotherm.methods.shared.record import complete_records
from sonotherm.methods.shared.results import Results
from sonotherm.registry import append
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.stage import Stage


def register(stage: Stage) -> Artifact:
    """Register the sets that were built. Return each with the record of all the measured values behind it."""
    # A member's predicted set waits for the `predict` stage, as its series may predict it better.
    is_member = bool(stage.config.series_of(stage.name))
    sets = stage.earlier.sets
    waiting = {
        name: coefficient_set for name, coefficient_set in sets.items() if is_member and coefficient_set.is_predicted
    }
    ready = Results({name: coefficient_set for name, coefficient_set in sets.items() if name not in waiting})
    records = complete_records(sets, stage.earlier.points)
    return Artifact(stored(stage, ready) | Results(waiting, points=records))


def stored(stage: Stage, drafts: Results) -> Results:
    """Return the registry's version of each draft. A version is added only for a set that has changed."""
    stage.trace.models += drafts.sets
    sets = append.register(stage.workspace, drafts.sets.values())
    return Results({coefficient_set.name: coefficient_set for coefficient_set in sets})
