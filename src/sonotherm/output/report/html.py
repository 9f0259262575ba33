"""Pages as HTML. Jinja escapes all text; only the typeset equations and the project's own files are markup."""

import json
import re
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

from jinja2 import Environment, PackageLoader, StrictUndefined, Template, pass_context
from jinja2.runtime import Context
from latex2mathml.converter import convert
from markupsafe import Markup, escape
from pydantic_core import to_json

from sonotherm import __version__
from sonotherm.names import is_of_one_composition
from sonotherm.output.export.range_text import property_ranges, short_names
from sonotherm.output.report import calculator, downloads, markers, range_picture
from sonotherm.output.report.document import OTHER, Figure, Remarks, Section, SourceTable
from sonotherm.output.report.formulas import as_html
from sonotherm.output.report.notes import Notes
from sonotherm.output.report.plotly_spec import Texts, plot_spec
from sonotherm.output.report.references import Named
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import Table, file_stem
from sonotherm.workspace.summary import Summary

_GENERATOR = '<meta name="generator" content="sonotherm'
_OPEN_ROWS = 15
_LONGEST_REPEATED_NAME = 40
_IN_BACKTICKS = re.compile(r"`([^`]+)`")


def render_subject(page: Section, sources: Mapping[str, str] | None = None) -> str:
    """Return the HTML of a subject's page.

    `sources` has the sources that can be shown alone, by the names under which they appear.
    """
    return template("subject.html").render(page=page, texts=Texts(), sources=sources or {})


def render_failure(subject: str, error: str) -> str:
    """Return the HTML page of a subject that failed, with its error."""
    blocks = ["This subject failed, and no set was added for it.", Remarks("Error", [error])]
    return render_subject(Section(subject, [Section("Failed", blocks)]))  # type: ignore[arg-type]


def render_index(listing: Mapping[str, Any], records: Mapping[str, Summary | None]) -> str:
    """Return the HTML of the index page. `records` has the summary of each subject."""
    return template("index.html").render(**listing, records=records)


def out_of_date_script(subjects: list[str]) -> str:
    """Return the script that marks the pages of these subjects as out of date.

    Every page reads it, as a page that is out of date is not written again.
    """
    return f"markOutOfDate({json.dumps(subjects)});\n"


def is_subject_page(path: Path) -> bool:
    """Tell whether a file is a subject's page that sonotherm wrote, by the mark near its start."""
    return path.is_file() and _GENERATOR.encode() in path.read_bytes()[:1000]


def plotly_script() -> bytes:
    """Plotly's script, taken from its package without the cost of importing that."""
    spec = find_spec("plotly")
    assert spec and spec.origin
    return (Path(spec.origin).parent / "package_data/plotly.min.js").read_bytes()


@cache
def template(name: str) -> Template:
    """Return the Jinja template of this name, with the filters and functions that the pages use."""
    environment = Environment(
        loader=PackageLoader("sonotherm.output.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        version=__version__,
        legend=_legend,
        plot_spec=plot_spec,
        line_style=markers.line_style,
        notes_of=Notes,
        range_picture=range_picture,
        common_spec=cache(lambda: _as_json(calculator.common_spec())),
        listing=downloads.LISTING,
    )
    environment.filters.update(
        kind=lambda block: "Table" if isinstance(block, Table) else type(block).__name__,
        anchor=file_stem,
        folder=lambda name: quote(name, safe=""),
        mathml=_mathml,
        typeset=pass_context(lambda context, text: _with_short_refs(context, Markup(as_html(text)))),
        prose=pass_context(lambda context, text: _with_short_refs(context, _prose(text))),
        heading=_heading,
        body=_body,
        source_button=_source_button,
        tojson=_as_json,
        starting_values=calculator.starting_values,
        set_spec=lambda offered, record: _as_json(calculator.set_spec(offered, record), not_finite="strings"),
        property_ranges=lambda coefficient_set: [short_names(names) for names, _ in property_ranges(coefficient_set)],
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


def _prose(text: str) -> Markup:
    """The messages serve the terminal too, so they put a command or a setting in backticks."""
    return Markup(_IN_BACKTICKS.sub(r"<code>\1</code>", str(escape(text))))


def _with_short_refs(context: Context, text: Markup) -> Markup:
    """On its own page, a subject with a long name is left out of the REF of each set."""
    if "page" not in context or len(subject := context["page"].title) <= _LONGEST_REPEATED_NAME:
        return text
    return Markup(re.sub(rf"(?<![^\s(]){re.escape(escape(subject))}/(?=[^\s/]+@)", "", text))


@cache
def _heading(text: str) -> Markup:
    quantity, unit = typeset.heading_parts(text)
    return Markup(" / ".join(as_html(part) for part in (quantity, unit) if part))


def _as_json(data: Any, not_finite: Literal["null", "strings"] = "null") -> Markup:
    """For a script element. JSON has no NaN. A page holds very many numbers, and this is much faster than `json`."""
    return Markup(to_json(data, inf_nan_mode=not_finite).decode().replace("<", "\\u003c"))


def _body(table: Table, numeric: list[bool], sources: Mapping[str, str]) -> Markup:
    """The rows. A template would take several times as long for their thousands of cells."""

    def cell(text: str, is_numeric: bool) -> str:
        if type(text) is str:
            return _plain_cell(text, is_numeric)
        return _cell(_source_button(text, sources) if isinstance(text, Named) else as_html(text), text, is_numeric)

    rows = [f"<tr>{''.join(map(cell, row, numeric))}</tr>\n" for row in table.shown()]
    total = f"<tfoot>{rows.pop()}</tfoot>" if isinstance(table, SourceTable) and table.totalled else ""
    return Markup(f"<tbody>\n{''.join(rows)}</tbody>{total}")


@lru_cache(maxsize=20_000)
def _plain_cell(text: str, is_numeric: bool) -> str:
    return _cell(_prose(text) if "`" in text else as_html(text), text, is_numeric)


def _cell(content: str, text: str, is_numeric: bool) -> str:
    opening = '<td class="n">' if is_numeric else '<td class="long">' if len(text) > 32 else "<td>"
    return f"{opening}{content}</td>"


def _source_button(name: Named, sources: Mapping[str, str]) -> Markup:
    """A source with no values here, or a DOI, is a plain link."""
    if name in sources:
        attributes = f'data-source="{escape(sources[name])}" data-link="{escape(name.link)}"'
        return Markup(f'<button type="button" class="source" title="Show alone" {attributes}>{as_html(name)}</button>')
    return Markup(f'<a href="{escape(name.link)}">{as_html(name)}</a>' if name.link else as_html(name))


def _legend(figure: Figure) -> dict[str, dict[str, Any]]:
    entries: dict[str, dict[str, Any]] = {}
    for item in sorted((item for plot in figure.plots for item in plot.lines), key=lambda item: item.style):
        entries.setdefault(item.label, {})["line"] = markers.line_style(item.style)
    every = (item for plot in figure.plots for item in plot.points)
    for points in sorted(every, key=lambda item: (item.style == OTHER, item.style)):
        entries.setdefault(points.label, {})["marker"] = markers.marker(points.style)
    return entries
