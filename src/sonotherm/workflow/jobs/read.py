"""From a subject's raw files to the rows that are fitted."""

import pandas as pd

from sonotherm.methods.plan.subject import plan_subject
from sonotherm.methods.shared.results import Results
from sonotherm.names import components_of
from sonotherm.reading.folder import read_folder
from sonotherm.reading.preparation.left_out_lines import LeftOutLine, LeftOutLines, record_lines, record_path
from sonotherm.reading.preparation.rows import prepare_subject
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.stage import Stage
from sonotherm.workspace import digests, paths


def read(stage: Stage) -> Artifact:
    """Return a subject's checked rows from its raw files, with the plan of its fits."""
    try:
        reading = read_folder(stage.workspace / paths.RAW / stage.name, stage.settings.files)
    finally:
        # A file that was saved since the run began may have been read in either state.
        planned = stage.job.params["files"]
        now = digests.of_raw_files(stage.workspace, stage.name)
        stage.trace.params["files"] = planned | {name: "unknown" for name, _ in planned.items() ^ now.items()}
    lines = LeftOutLines(stage.workspace, stage.name, reading, stage.settings.exclude)
    # A refusal replaces the last run's results, which may be all that tells of these lines.
    _record(stage, lines.recorded)
    lines.refuse_if_moved()

    def pure_rows() -> dict[str, pd.DataFrame]:
        return {name: artifact.rows for name, artifact in stage.read("components")}

    rows, notices = prepare_subject(stage.name, reading.table, stage.config, pure_rows)
    _record(stage, lines.present)
    substances = list(map(stage.substance, components_of(stage.name) or [stage.name]))
    rows, plan, lacking = plan_subject(stage.name, rows, stage.settings, substances)
    notices += lacking
    if rows.empty and not (stage.config.series_of(stage.name) or stage.settings.blend):
        notices.append(f"{paths.RAW}/{stage.name} holds no measurements that can be used.")
    results = Results(notices=reading.notices + notices, reasons=plan.reasons)
    return Artifact(results, rows, plan, references={stage.name: reading.references})


def _record(stage: Stage, lines: list[LeftOutLine]) -> None:
    record_lines(stage.workspace, stage.name, lines)
    # So the receipt has it, and the stage runs again if it goes missing.
    stage.trace.read += [record_path(stage.name)] if lines else []
