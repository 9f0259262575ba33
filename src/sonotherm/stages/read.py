"""From a subject's raw files to the rows that are fitted."""

from sonotherm.measurements.folder import read_folder
from sonotherm.names import components_of
from sonotherm.quantities.liquid_rows import liquid_rows
from sonotherm.quantities.rows import prepare
from sonotherm.quantities.subject import Results
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.stage import Stage
from sonotherm.workspace import digests, paths


def read(stage: Stage) -> Artifact:
    try:
        reading = read_folder(stage.workspace / paths.RAW / stage.name, stage.settings.files)
    finally:
        # A file that was saved since the run began may have been read in either state.
        planned, now = stage.job.params["files"], digests.of_raw_files(stage.workspace, stage.name)
        stage.trace.params["files"] = planned | {name: "unknown" for name, _ in planned.items() ^ now.items()}
    if components := components_of(stage.name):
        rows, notices = prepare(stage.name, reading.table, stage.settings, list(map(stage.substance, components)))
    else:
        rows, notices = liquid_rows(stage.name, reading.table, stage.settings)
    if rows.empty and not stage.config.series_of(stage.name):
        notices.append(f"{paths.RAW}/{stage.name} holds no measurements that can be used.")
    return Artifact(Results(notices=reading.notices + notices), rows, references={stage.name: reading.references})
