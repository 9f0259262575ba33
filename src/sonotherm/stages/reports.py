"""The stages from registered sets to pages."""

import json
import shutil
from pathlib import Path

import pandas as pd

from sonotherm.acoustic.propagation import MonteCarlo
from sonotherm.columns import SOUND
from sonotherm.errors import RegistryError
from sonotherm.files import write_atomically
from sonotherm.liquid import Sets
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import describe
from sonotherm.pipeline import paths
from sonotherm.pipeline.fingerprint import registry_state
from sonotherm.pipeline.graph import Graph
from sonotherm.pipeline.job import Job
from sonotherm.pipeline.records import Record, read_record, write_record
from sonotherm.registry import layout, yaml_file
from sonotherm.registry.diff import diff
from sonotherm.report import html
from sonotherm.report.deviations import deviation_table
from sonotherm.report.findings import Findings
from sonotherm.report.page import subject_page
from sonotherm.report.paper_files import paper_files
from sonotherm.report.verdict import headline
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.inputs import Inputs

EXPORT_FOLDERS = ("figures", "tables")


def compare(given: Inputs) -> Artifact:
    if series := given.config.series.get(given.name):
        tables = [given.rows[name].table.assign(subject=name, carbons=N) for name, N in series.members.items()]
        rows = pd.concat([table for table in tables if len(table)] or tables, ignore_index=True)
        rows = rows[rows["property"] != SOUND]  # No series predicts it; the members' own tables have it.
    else:
        rows = given.rows[given.name].table
    fitted = [one for sets in (given.sets, *given.sets_of_others().values()) for one in sets.values()]
    return Artifact(deviation_table(given.name, rows, given.sets.values(), fitted))


def findings(given: Inputs) -> Findings:
    workspace, sets = given.job.workspace, given.sets
    notices = [*given.notices, *_retired(workspace, given.name, sets)]
    previous = {}
    for name, one in sets.items():
        if isinstance(one.version, int) and one.version > 1:
            try:
                older = yaml_file.read(layout.set_path(workspace, one.subject, name, one.version - 1))
                previous[name] = diff(older, one)
            except (RegistryError, FileNotFoundError):
                notices.append(f"The version before {one.ref} is missing or damaged. Run `sonotherm verify`.")
    series, uncertainty = given.config.series.get(given.name), given.settings.uncertainty
    return Findings(
        given.name,
        sets,
        given.rows[given.name].table,
        list(dict.fromkeys(notices)),
        previous,
        {name: diff(paper, one) for name, one in sets.items() if (paper := _published(one))},
        {N: (name, given.others[name].sets) for name, N in series.members.items()} if series else {},
        MonteCarlo(uncertainty.monte_carlo, uncertainty.seed) if uncertainty.monte_carlo else None,
    )


def page(given: Inputs) -> None:
    found = findings(given)
    text = html.render_subject(subject_page(found))
    main = found.main
    _finish(
        given,
        text,
        notices=found.notices,
        warnings=found.warnings,
        sets={name: one.version for name, one in found.sets.items()},
        changes={name: change.headline for name, change in found.previous.items()},
        needs_series=not {"isobar", "tait"} <= {name for name, one in found.sets.items() if not one.is_predicted},
        range=describe(main.range) if main else "",
        origins=found.origins,
        headline=headline(found),
    )


def failed_page(given: Inputs, error: str) -> None:
    _finish(given, html.render_failure(given.name, error), error=error)


def index(given: Inputs) -> None:
    workspace = given.job.workspace
    listing = json.loads((workspace / paths.INDEX_STAMP).read_bytes())
    records = {name: read_record(workspace, name) for name in listing["kinds"]}
    for folder in (workspace / paths.REPORTS).iterdir():
        # The page of a subject that is gone would pass for a current one.
        if folder.name not in records and html.is_subject_page(folder / "index.html"):
            _remove_exports(folder)
            (folder / "index.html").unlink()
    write_atomically(given.job.output, html.render_index(listing, records))


def export_for_paper(workspace: Path, graph: Graph, name: str, figures: list[str], tables: list[str]) -> int:
    """Writes beside the subject's page, and returns the number of files."""
    files = {
        "rows": [paths.artifact(name, "deviations")],
        "sets": [graph.final_sets(name)],
        "others": graph.members(name),
    }
    inputs = {key: [workspace / path for path in found] for key, found in files.items()}
    job = Job("page", workspace, name, inputs, workspace / paths.page(name), workspace / paths.log(name, "page"))
    written = dict(paper_files(subject_page(findings(Inputs(job))), figures, tables))
    for path, content in written.items():
        write_atomically(job.output.parent / path, content)
    return len(written)


def _finish(given: Inputs, text: str, **outcome: object) -> None:
    workspace = given.job.workspace
    _remove_exports(given.job.output.parent)
    fingerprint = json.loads((workspace / paths.stamp(given.name)).read_bytes())
    record = Record(fingerprint, registry_state(workspace, given.name), **outcome)  # type: ignore[arg-type]
    # The record goes first: without the page it counts for nothing, whereas an old record would count.
    write_record(workspace, given.name, record)
    write_atomically(given.job.output, text)


def _remove_exports(folder: Path) -> None:
    for name in EXPORT_FOLDERS:
        shutil.rmtree(folder / name, ignore_errors=True)


def _published(one: CoefficientSet) -> CoefficientSet | None:
    path = layout.set_path(Path(), one.subject, one.name, "published")
    return yaml_file.read(path) if path.is_file() else None


def _retired(workspace: Path, subject: str, sets: Sets) -> list[str]:
    old = [
        f"{subject}/{model}@{v}" for model, v in layout.newest_versions(workspace, subject).items() if model not in sets
    ]
    return [f"The present data no longer give these sets, which stay in the registry: {', '.join(old)}."] if old else []
