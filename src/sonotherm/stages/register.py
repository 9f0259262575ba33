"""From fitted sets to versions in the registry."""

from sonotherm.quantities.subject import Results
from sonotherm.registry import append
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.stage import Stage


def register(stage: Stage) -> Artifact:
    """All of a subject's sets at once, so that none is registered if a later one fails."""
    return Artifact(stored(stage, stage.earlier))


def stored(stage: Stage, drafts: Results) -> Results:
    stage.trace.models += drafts.sets
    return Results({one.name: one for one in append.register(stage.workspace, drafts.sets.values())})
