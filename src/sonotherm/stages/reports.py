"""The stages from registered sets to pages."""

import shutil
from pathlib import Path

import pandas as pd

from sonotherm.acoustic.propagation import MonteCarlo
from sonotherm.columns import CP, DENSITY, SOUND
from sonotherm.errors import RegistryError
from sonotherm.files import write_atomically
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import describe
from sonotherm.names import components_of
from sonotherm.registry import layout, yaml_file
from sonotherm.registry.diff import diff
from sonotherm.report import html
from sonotherm.report.deviations import deviation_table
from sonotherm.report.findings import Findings
from sonotherm.report.page import subject_page
from sonotherm.report.paper_files import FOLDERS, paper_files
from sonotherm.report.verdict.agreement import headline
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.job import Job
from sonotherm.stages.stage import Stage
from sonotherm.workspace import paths
from sonotherm.workspace.summary import Summary, read_summary


def compare(stage: Stage) -> Artifact:
    read, sets = dict(stage.read("rows")), stage.earlier.sets
    if series := stage.config.series.get(stage.name):
        tables = [read[name].rows.assign(subject=name, carbons=N) for name, N in series.members.items()]
        rows = pd.concat([table for table in tables if len(table)] or tables, ignore_index=True)
        rows = rows[rows["property"] != SOUND]  # No series predicts it; the members' own tables have it.
    else:
        rows = read[stage.name].rows
    fitted = [one for found in (sets, *stage.sets_of_others().values()) for one in found.values()]
    return Artifact(rows=deviation_table(stage.name, rows, sets.values(), fitted))


def page(stage: Stage) -> None:
    made, error = stage.attempt(lambda: _page(stage))
    text, summary = made or (html.render_failure(stage.name, str(error)), Summary(stage.basis, error))
    _remove_exports(stage.outputs["page"].parent)
    write_atomically(stage.outputs["page"], text)
    write_atomically(stage.outputs["summary"], summary.as_json())


def index(stage: Stage) -> None:
    listing = stage.job.params["listing"]
    summaries = {name: read_summary(stage.workspace, name) for name in listing["kinds"]}
    stage.trace.read += map(paths.summary, summaries)
    for folder in (stage.workspace / paths.REPORTS).iterdir():
        # The page of a subject that is gone would pass for a current one.
        if folder.name not in summaries and html.is_subject_page(folder / "index.html"):
            _remove_exports(folder)
            (folder / "index.html").unlink()
    write_atomically(stage.outputs["page"], html.render_index(listing, summaries))


def plotting_library(stage: Stage) -> None:
    html.copy_asset(stage.outputs["script"])


def export_for_paper(job: Job, figures: list[str], tables: list[str]) -> int:
    """Writes beside the page that `job` made, and returns the number of files."""
    written = dict(paper_files(findings_of(Stage(job)), figures, tables))
    for path, content in written.items():
        write_atomically((job.workspace / job.outputs["page"]).parent / path, content)
    return len(written)


def _page(stage: Stage) -> tuple[str, Summary]:
    found = findings_of(stage)
    return html.render_subject(subject_page(found)), Summary(
        stage.basis,
        notices=found.notices,
        warnings=found.warnings,
        sets={name: int(one.version or 0) for name, one in found.sets.items()},
        changes={name: change.summary for name, change in found.previous.items()},
        concerns={name: change.concerns for name, change in found.previous.items()},
        range=describe(found.main.range) if found.main else "",
        origins=found.origins,
        headline=headline(found),
    )


def findings_of(stage: Stage) -> Findings:
    workspace, sets, notices = stage.workspace, stage.earlier.sets, list(stage.earlier.notices)
    retired = {model: v for model, v in layout.newest_versions(workspace, stage.name).items() if model not in sets}
    stage.trace.models += retired
    if refs := ", ".join(f"{stage.name}/{model}@{version}" for model, version in retired.items()):
        notices.append(f"The present data no longer give these sets, which stay in the registry: {refs}.")
    previous = {}
    for name, one in sets.items():
        if isinstance(one.version, int) and one.version > 1:
            older = layout.set_path(Path(), one.subject, name, one.version - 1)
            stage.trace.read.append(older.as_posix())
            try:
                previous[name] = diff(yaml_file.read(workspace / older), one)
            except (RegistryError, FileNotFoundError):
                notices.append(f"The version before {one.ref} is missing or damaged. Run `sonotherm verify`.")
    series, uncertainty = stage.config.series.get(stage.name), stage.settings.uncertainty
    members = stage.sets_of_others()
    compound = None if series or components_of(stage.name) else stage.substance(stage.name).identity
    return Findings(
        stage.name,
        sets,
        stage.subject().rows,
        list(dict.fromkeys(notices)),
        previous,
        {name: diff(paper, one) for name, one in sets.items() if (paper := _published(one))},
        {N: (name, members[name]) for name, N in series.members.items()} if series else {},
        {SOUND: uncertainty.speed_of_sound_pct, DENSITY: uncertainty.density_pct, CP: uncertainty.cp_pct},
        MonteCarlo(uncertainty.monte_carlo, uncertainty.seed) if uncertainty.monte_carlo else None,
        stage.references,
        compound.cas if compound else None,
    )


def _remove_exports(folder: Path) -> None:
    for name in FOLDERS:
        shutil.rmtree(folder / name, ignore_errors=True)


def _published(one: CoefficientSet) -> CoefficientSet | None:
    path = layout.set_path(Path(), one.subject, one.name, "published")
    return yaml_file.read(path) if path.is_file() else None
