"""All the fits of a mixture."""

from sonotherm.mixture.fit import fit_mixture
from sonotherm.mixture.related import Related
from sonotherm.names import components_of
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.stage import Stage


def fit(stage: Stage) -> Artifact:
    subject, substances = stage.subject(), list(map(stage.substance, components_of(stage.name)))
    rows = {name: artifact.rows for name, artifact in stage.read("rows") if name != stage.name}
    return Artifact(*fit_mixture(subject, substances, Related(stage.sets_of_others(), rows)))
