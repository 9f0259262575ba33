"""All the fits of a mixture."""

from dataclasses import replace

from sonotherm.methods.liquid.chain import Sets
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture_sets import fit_mixture
from sonotherm.methods.shared.results import Results
from sonotherm.substance import MOLAR_MASS, Substance
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.stage import Stage


def fit(stage: Stage) -> Artifact:
    """Return a mixture's sets, and the rows that they were fitted to."""
    subject = stage.subject()
    sets = stage.sets_of_others()
    substances = [_component(stage, name, sets.get(name, {})) for name in stage.config.components_of(stage.name)]
    rows = {name: artifact.rows for name, artifact in stage.read("rows") if name != stage.name}
    results, rows_used = fit_mixture(subject, substances, Related(sets, rows))
    lacking = [
        f"{name} has failed, so this mixture is fitted without the sets that it lacks. Fix that, and run again."
        for name in stage.failed_others()
    ]
    return Artifact(Results(notices=lacking) | results, rows_used)


def _component(stage: Stage, name: str, sets: Sets) -> Substance:
    """A member of a series that is no known compound has the molar mass that its series gives it."""
    substance = stage.substance(name)
    recorded = sets["joint"].provenance.substance.get(MOLAR_MASS) if "joint" in sets else None
    if substance.get(MOLAR_MASS) or not recorded:
        return substance
    return replace(substance, settings=substance.settings.model_copy(update={MOLAR_MASS: recorded["value"]}))
