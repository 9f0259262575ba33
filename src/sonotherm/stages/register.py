"""From fitted sets to versions in the registry."""

from sonotherm.quantities.subject import Results
from sonotherm.registry import append
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.stage import Stage


def register(stage: Stage) -> Artifact:
    """All of a subject's sets at once, so that none is registered if a later one fails."""
    # A member's predicted set waits for the `predict` stage, as its series may predict it better.
    is_member, sets = bool(stage.config.series_of(stage.name)), stage.earlier.sets
    waiting = {name: one for name, one in sets.items() if is_member and one.is_predicted}
    ready = Results({name: one for name, one in sets.items() if name not in waiting})
    return Artifact(stored(stage, ready) | Results(waiting))


def stored(stage: Stage, drafts: Results) -> Results:
    stage.trace.models += drafts.sets
    return Results({one.name: one for one in append.register(stage.workspace, drafts.sets.values())})
