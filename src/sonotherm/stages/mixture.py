"""All the fits of a mixture."""

from sonotherm.mixture.fit import fit_mixture
from sonotherm.names import components_of
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.stage import Stage


def fit(stage: Stage) -> Artifact:
    subject, substances = stage.subject(), list(map(stage.substance, components_of(stage.name)))
    return Artifact(fit_mixture(subject, substances, stage.sets_of_others()), subject.rows)
