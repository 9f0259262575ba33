"""All the fits of a mixture."""

from sonotherm.methods.mixture.fit import fit_mixture
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.shared.results import Results
from sonotherm.names import components_of
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.stage import Stage


def fit(stage: Stage) -> Artifact:
    """Return a mixture's sets, and the rows that they were fitted to."""
    subject = stage.subject()
    substances = list(map(stage.substance, components_of(stage.name)))
    rows = {name: artifact.rows for name, artifact in stage.read("rows") if name != stage.name}
    results, rows_used = fit_mixture(subject, substances, Related(stage.sets_of_others(), rows))
    lacking = [
        f"{name} has failed, so this mixture is fitted without the sets that it lacks. Fix that, and run again."
        for name in stage.failed_others()
    ]
    return Artifact(Results(notices=lacking) | results, rows_used)
