"""From a subject's raw files to the rows that are fitted."""

from sonotherm.measurements.folder import read_folder
from sonotherm.names import components_of
from sonotherm.plan.decisions import Plan
from sonotherm.plan.liquid import plan_liquid
from sonotherm.preparation.rows import prepare, prepare_liquid
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.stage import Stage
from sonotherm.steps.results import Results
from sonotherm.workspace import digests, paths


def read(stage: Stage) -> Artifact:
    try:
        reading = read_folder(stage.workspace / paths.RAW / stage.name, stage.settings.files)
    finally:
        # A file that was saved since the run began may have been read in either state.
        planned = stage.job.params["files"]
        now = digests.of_raw_files(stage.workspace, stage.name)
        stage.trace.params["files"] = planned | {name: "unknown" for name, _ in planned.items() ^ now.items()}
    if components := components_of(stage.name):
        rows, notices = prepare(stage.name, reading.table, stage.settings, list(map(stage.substance, components)))
        plan = Plan()
    else:
        rows, notices = prepare_liquid(stage.name, reading.table, stage.settings)
        rows, plan, lacking = plan_liquid(rows, stage.settings, stage.substance(stage.name))
        notices += lacking
    if rows.empty and not stage.config.series_of(stage.name):
        notices.append(f"{paths.RAW}/{stage.name} holds no measurements that can be used.")
    results = Results(notices=reading.notices + notices, reasons=plan.reasons)
    return Artifact(results, rows, plan, references={stage.name: reading.references})
