"""The stages from registered sets to pages."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pandas as pd

from sonotherm.config.paper import is_named
from sonotherm.errors import FitError, RegistryError
from sonotherm.methods.integration.propagation import MonteCarlo
from sonotherm.methods.shared.record import with_range
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output import succession
from sonotherm.output.diff import diff
from sonotherm.output.export.as_measured import as_measured, own_rows
from sonotherm.output.report import downloads, html
from sonotherm.output.report.deviations import deviation_table
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.page import subject_page
from sonotherm.output.report.range_words import with_corners
from sonotherm.output.report.sections import changes
from sonotherm.output.report.verdict.agreement import headline
from sonotherm.output.report.verdict.opening import typical_uncertainty
from sonotherm.reading.preparation.compound import identified
from sonotherm.registry import layout, yaml_file
from sonotherm.registry.compounds import WorkspaceCompounds
from sonotherm.registry.recommended import recommended
from sonotherm.workflow.jobs import paper
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.job import Job
from sonotherm.workflow.jobs.stage import Stage
from sonotherm.workspace import paths
from sonotherm.workspace.summary import Summary, read_summary
from sonotherm.workspace.writing import Writer


def compare(stage: Stage) -> Artifact:
    """Return the deviation of every measured value from every set that predicts it."""
    read = dict(stage.read("rows"))
    sets = stage.earlier.sets
    if series := stage.config.series.get(stage.name):
        tables = [read[name].rows.assign(subject=name, carbons=N) for name, N in series.members.items()]
        rows = pd.concat([table for table in tables if len(table)] or tables, ignore_index=True)
    else:
        rows = read[stage.name].rows
    return Artifact(rows=deviation_table(rows, sets.values(), _records(stage)))


def _records(stage: Stage) -> dict[str, pd.DataFrame]:
    """Each set's record. For a set that a series predicts, it is this member's part of the series' record."""
    predicted = [fitted for fitted in stage.earlier.sets.values() if fitted.provenance.predicted == "series"]
    if not predicted:
        return stage.earlier.points
    [(_, series)] = stage.read("series")
    record = series.results.points["joint"]
    of_member = record[record["subject"] == stage.name]
    return stage.earlier.points | {fitted.name: with_range(of_member, fitted) for fitted in predicted}


def page(stage: Stage) -> None:
    """Write a subject's page, its downloads and its summary. The page of a failed subject gives the cause."""
    made, error = stage.attempt(lambda: _page(stage))
    text, summary, files = made or (html.render_failure(stage.name, str(error)), Summary(stage.basis, error), {})
    folder = stage.outputs["page"].parent
    writer = Writer(stage.workspace, stage.outputs["page"])
    if error:
        paper.mark_out_of_date(writer, folder)
    _remove_downloads(writer, folder)
    for path, content in files.items():
        writer.write(folder / path, content)
        # So the receipt has it, and the page is built again if it goes missing.
        stage.trace.read.append((folder / path).relative_to(stage.workspace).as_posix())
    paper.list_for_the_page(writer, folder)
    stage.write("page", text)
    stage.write("summary", summary.as_json())


def index(stage: Stage) -> None:
    """Write the list of all subjects, and remove the pages of those that are gone."""
    listing = stage.job.params["listing"]
    summaries = {name: read_summary(stage.workspace, name) for name in listing["kinds"]}
    stage.trace.read += map(paths.summary, summaries)
    for folder in (stage.workspace / paths.REPORTS).iterdir():
        # The page of a subject that is gone would pass for a current one.
        if folder.name not in summaries and html.is_subject_page(old_page := folder / "index.html"):
            writer = Writer(stage.workspace, old_page)
            paper.mark_out_of_date(writer, folder)
            _remove_downloads(writer, folder)
            writer.protect(old_page)
            writer.remove(old_page)
    stage.write("out_of_date", html.out_of_date_script(listing["out_of_date"]))
    stage.write("page", html.render_index(listing, summaries))


def plotting_library(stage: Stage) -> None:
    """Write Plotly's script beside the pages, so that they work offline."""
    stage.write("script", html.plotly_script())


def _remove_downloads(writer: Writer, folder: Path) -> None:
    for path in (folder / downloads.FOLDER).glob("*"):
        writer.remove(path)
    with suppress(OSError):  # It may hold files of the user's.
        (folder / downloads.FOLDER).rmdir()


def export_for_paper(job: Job, figures: list[str], tables: list[str]) -> tuple[list[str], list[str]]:
    """Write the files for a paper beside the page of `job`. Return their paths, and remarks for the authors."""
    stage = Stage(job)
    return paper.write_on_request(stage, findings_of(stage), figures, tables)


def _page(stage: Stage) -> tuple[str, Summary, dict[str, str | bytes]]:
    """Its text, its summary, and the files that it links to."""
    findings = findings_of(stage)
    if findings.failures and not findings.sets:
        raise FitError(" ".join(findings.failures.values()))
    findings.notices.extend(paper.rebuild(stage, findings))
    sources = {str(findings.names[source]): source for source in set(findings.rows["source"].tolist())}
    text = html.render_subject(subject_page(findings), sources)
    return text, _summary(stage, findings), dict(downloads.files(findings, stage.workspace))


def _summary(stage: Stage, findings: Findings) -> Summary:
    before = findings.succession.old if findings.succession else None
    is_news = findings.main and succession.record(stage.workspace, findings.main, before)
    liquids = [] if findings.members else stage.config.components_of(stage.name) or [stage.name]
    return Summary(
        stage.basis,
        notices=findings.notices,
        warnings=findings.warnings,
        sets={name: int(coefficient_set.version or 0) for name, coefficient_set in findings.sets.items()},
        digests={name: str(coefficient_set.digest) for name, coefficient_set in findings.sets.items()},
        changes={name: change.summary for name, change in findings.previous.items()},
        concerns={name: change.concerns for name, change in findings.previous.items()},
        range=with_corners(findings.main.range) if findings.main else "",
        origins=_origins(findings),
        headline=headline(findings),
        failures=findings.failures,
        identified=dict(identified([stage.substance(name) for name in liquids])),
        recommended=findings.main.name if findings.main else "",
        uncertainty=typical_uncertainty(findings),
        succession=changes.in_brief(findings, findings.main) if findings.main and before and is_news else "",
    )


def _origins(findings: Findings) -> list[str]:
    """For the index, where a blend without data must not pass for a measured one."""
    if not (findings.main and findings.main.is_from_components):
        return findings.origins
    return [*(origin for origin in findings.origins if origin != "measured" or findings.main.measured), "predicted"]


def findings_of(stage: Stage) -> Findings:
    """Return all that a subject's page shows, from the inputs of its job and from the registry."""
    workspace = stage.workspace
    notices = list(stage.earlier.notices)
    compounds = WorkspaceCompounds(workspace, stage.config)
    sets = {name: replace(coefficient_set, compounds=compounds) for name, coefficient_set in stage.earlier.sets.items()}
    retired = {model: v for model, v in layout.newest_versions(workspace, stage.name).items() if model not in sets}
    stage.trace.models += retired
    if refs := ", ".join(f"{stage.name}/{model}@{version}" for model, version in retired.items()):
        notices.append(f"The present data no longer give these sets, which stay in the registry: {refs}.")
    previous = {}
    for name, coefficient_set in sets.items():
        if isinstance(coefficient_set.version, int) and coefficient_set.version > 1:
            older = layout.set_path(Path(), coefficient_set.subject, name, coefficient_set.version - 1)
            stage.trace.read.append(older.as_posix())
            try:
                previous[name] = diff(yaml_file.read(workspace / older), coefficient_set)
            except (RegistryError, FileNotFoundError):
                notices.append(
                    f"The version before {coefficient_set.ref} is missing or damaged. Run `sonotherm verify`."
                )
    main = sets.get(recommended(sets, sets.__getitem__) or "")
    before = main and succession.superseded(workspace, main, previous)
    series = stage.config.series.get(stage.name)
    uncertainty = stage.settings.uncertainty
    members = stage.sets_of_others()
    compound = None if series or stage.config.components_of(stage.name) else stage.substance(stage.name).identity
    measured = {name: artifact.rows for name, artifact in stage.read("measured")}
    this_work = {name: own_rows(name, rows, stage.config) for name, rows in measured.items()}
    notices += _unmatched_patterns(stage, measured)
    return Findings(
        stage.name,
        sets,
        stage.subject().rows,
        list(dict.fromkeys(notices)),
        previous,
        {
            name: diff(published, coefficient_set)
            for name, coefficient_set in sets.items()
            if (published := _published(coefficient_set))
        },
        {N: (name, members[name]) for name, N in series.members.items()} if series else {},
        uncertainty.defaults_pct,
        MonteCarlo(uncertainty.monte_carlo, uncertainty.seed) if uncertainty.monte_carlo else None,
        stage.references,
        compound.cas if compound else None,
        records=_records(stage),
        reasons=stage.earlier.reasons,
        failures=stage.earlier.failures,
        shifts=stage.earlier.shifts,
        own_patterns={name: stage.config.for_subject(name).this_work for name in measured},
        measured={name: as_measured(name, rows, stage.config) for name, rows in this_work.items() if len(rows)},
        paper=stage.settings.paper,
        succession=diff(before, main) if before and main else None,
        components=_component_sets(stage, main) if main and main.is_from_components else {},
    )


def _component_sets(stage: Stage, predicted: CoefficientSet) -> dict[str, CoefficientSet]:
    sets = {}
    for link in predicted.provenance.built_on:
        subject, _, name = link["ref"].rpartition("/")
        path = layout.set_path(Path(), subject, *name.split("@"))
        stage.trace.read.append(path.as_posix())
        sets[subject] = yaml_file.read(stage.workspace / path)
    return sets


def _unmatched_patterns(stage: Stage, measured: dict[str, pd.DataFrame]) -> list[str]:
    entry = stage.config.subjects.get(stage.name) or stage.config.series.get(stage.name)
    if not (entry and entry.this_work):
        return []
    names = {pair for rows in measured.values() if len(rows) for pair in zip(rows["source"], rows["file"], strict=True)}
    return [
        f"`this_work` has the pattern {pattern!r}, which matches no source and no file. Correct it in "
        "config/config.yaml; `sonotherm inspect FILE` shows a file's sources."
        for pattern in entry.this_work
        if not any(is_named([pattern], *pair) for pair in names)
    ]


def _published(coefficient_set: CoefficientSet) -> CoefficientSet | None:
    path = layout.set_path(Path(), coefficient_set.subject, coefficient_set.name, "published")
    return yaml_file.read(path) if path.is_file() else None
