"""Pages as HTML. Jinja escapes all text; only the typeset equations and the project's own files are markup."""

from collections.abc import Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from latex2mathml.converter import convert
from markupsafe import Markup, escape
from pydantic_core import to_json

from sonotherm import __version__
from sonotherm.files import write_atomically
from sonotherm.names import is_of_one_composition
from sonotherm.report import markers
from sonotherm.report.document import OTHER, Figure, Remarks, Section, SourceTable
from sonotherm.report.formulas import as_html
from sonotherm.report.plotly_spec import Texts, plot_spec
from sonotherm.report.references import Named
from sonotherm.tables import typeset
from sonotherm.tables.table import Table, file_stem
from sonotherm.workspace.summary import Summary

_GENERATOR = '<meta name="generator" content="sonotherm'
_OPEN_ROWS = 15


def render_subject(page: Section) -> str:
    return template("subject.html").render(page=page, texts=Texts())


def render_failure(subject: str, error: str) -> str:
    blocks = ["This subject failed, and no set was added for it.", Remarks("Error", [error])]
    return render_subject(Section(subject, [Section("Failed", blocks)]))  # type: ignore[arg-type]


def render_index(listing: Mapping[str, Any], records: Mapping[str, Summary | None]) -> str:
    return template("index.html").render(**listing, records=records)


def is_subject_page(path: Path) -> bool:
    return path.is_file() and _GENERATOR.encode() in path.read_bytes()[:1000]


def copy_asset(target: Path) -> None:
    """Plotly's script, taken from its package without the cost of importing that."""
    spec = find_spec("plotly")
    assert spec and spec.origin
    write_atomically(target, (Path(spec.origin).parent / "package_data/plotly.min.js").read_bytes())


@cache
def template(name: str) -> Template:
    environment = Environment(
        loader=PackageLoader("sonotherm.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    # A page holds a few hundred thousand numbers, and this writes them several times faster than `json`.
    environment.policies |= {"json.dumps_function": lambda data: to_json(data).decode(), "json.dumps_kwargs": {}}
    environment.globals.update(version=__version__, legend=_legend, plot_spec=plot_spec)
    environment.filters.update(
        kind=lambda block: "Table" if isinstance(block, Table) else type(block).__name__,
        anchor=file_stem,
        folder=lambda name: quote(name, safe=""),
        mathml=_mathml,
        typeset=lambda text: Markup(as_html(text)),
        heading=_heading,
        body=_body,
    )
    environment.tests.update(
        long=lambda table: len(table.rows) > _OPEN_ROWS,
        in_composition=is_of_one_composition,
        has_reconstructed=lambda origins: "reconstructed" in origins,
    )
    return environment.get_template(name)


@cache
def _mathml(latex: str) -> Markup:
    return Markup(convert(latex, display="block"))


@cache
def _heading(text: str) -> Markup:
    quantity, unit = typeset.heading_parts(text)
    return Markup(" / ".join(as_html(part) for part in (quantity, unit) if part))


def _body(table: Table) -> Markup:
    """The rows. A template would take several times as long for their thousands of cells."""
    numeric = table.numeric_columns()
    rows = [f"<tr>{''.join(map(_cell, row, numeric))}</tr>\n" for row in table.shown()]
    total = f"<tfoot>{rows.pop()}</tfoot>" if isinstance(table, SourceTable) and table.totalled else ""
    return Markup(f"<tbody>\n{''.join(rows)}</tbody>{total}")


def _cell(text: str, is_numeric: bool) -> str:
    content = as_html(text)
    if isinstance(text, Named) and text.link:
        content = f'<a href="{escape(text.link)}">{content}</a>'
    return ('<td class="n">' if is_numeric else '<td class="long">' if len(text) > 32 else "<td>") + content + "</td>"


def _legend(figure: Figure) -> dict[str, dict[str, Any]]:
    entries: dict[str, dict[str, Any]] = {}
    for item in sorted((item for plot in figure.plots for item in plot.lines), key=lambda item: item.style):
        entries.setdefault(item.label, {})["line"] = markers.line_style(item.style)
    every = (item for plot in figure.plots for item in plot.points)
    for points in sorted(every, key=lambda item: (item.style == OTHER, item.style)):
        entries.setdefault(points.label, {})["marker"] = markers.marker(points.style)
    return entries
