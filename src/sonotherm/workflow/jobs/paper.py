"""Writing the files for a paper beside a page: when `report` asks for them, and again whenever the page is rebuilt."""

import traceback
from collections.abc import Collection
from pathlib import Path

from sonotherm.errors import SonothermError
from sonotherm.output.export.as_measured import for_an_archive
from sonotherm.output.export.thermoml import as_thermoml
from sonotherm.output.report import downloads, requested
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.paper import contents, typesetting
from sonotherm.output.report.paper_files import DOCUMENTS, paper_files
from sonotherm.workflow.jobs.stage import Stage
from sonotherm.workspace.writing import Writer


def write_on_request(
    stage: Stage, findings: Findings, figures: list[str], tables: list[str]
) -> tuple[list[str], list[str]]:
    """Write the files for a paper in these formats. Return their paths, and remarks for the authors."""
    folder = stage.outputs["page"].parent
    files, remarks = _files(stage, findings, folder, figures, tables)
    writer = Writer(stage.workspace, stage.outputs["page"])
    stale = requested.write_files(writer, folder, files, is_new_set=False)
    list_for_the_page(writer, folder)
    remarks = [*(contents.remarks(findings) if "latex" in tables else []), *remarks]
    return list(files), [*remarks, *writer.notices, *_about_stale(stale)]


def rebuild(stage: Stage, findings: Findings) -> list[str]:
    """Write again, from the present sets, the files that `report` was asked for. Return the notices."""
    folder = stage.outputs["page"].parent
    if not (request := requested.request_in(folder)):
        return []
    try:
        files = _files(stage, findings, folder, request.figures, request.tables)[0]
    except OSError:
        raise
    except Exception:  # The page and the sets do not depend on these files.
        stage.log.append(traceback.format_exc())
        files = {}
    writer = Writer(stage.workspace, stage.outputs["page"])
    return _about_stale(requested.write_files(writer, folder, files, is_new_set=True))


def mark_out_of_date(writer: Writer, folder: Path) -> None:
    """Mark all the files that `report` wrote in this folder as out of date."""
    requested.write_files(writer, folder, {}, is_new_set=True)


def list_for_the_page(writer: Writer, folder: Path) -> None:
    """Write the list of the files that show the present sets, which the page links to."""
    writer.write(folder / downloads.LISTING, downloads.listing(requested.current_files(folder)))


def _files(
    stage: Stage, findings: Findings, folder: Path, figures: Collection[str], tables: Collection[str]
) -> tuple[dict[str, str | bytes], list[str]]:
    request = requested.request_in(folder)
    files = dict(paper_files(findings, figures, tables, request.written if request else ()))
    archived, remarks = for_an_archive(findings.measured)
    if archived and tables:
        files["paper/thermoml.xml"] = as_thermoml(archived, stage.config, findings.paper)
    documents = {source: pdf for source, pdf in DOCUMENTS.items() if source in files}
    if documents and not typesetting.can_compile():
        return files, [*remarks, f"There is no PDF, as pdfLaTeX is not installed. Compile {' and '.join(documents)}."]
    for source, pdf in documents.items():
        try:
            files[pdf] = typesetting.compiled(source, files)
        except SonothermError as error:
            remarks.append(str(error))
    return files, remarks


def _about_stale(paths: list[str]) -> list[str]:
    if not paths:
        return []
    folders = ", ".join(dict.fromkeys(f"{Path(path).parent.name}/{requested.OUT_OF_DATE}" for path in paths))
    return [f"Of the files that `report` wrote beside the page, {len(paths)} are out of date. See {folders}."]
