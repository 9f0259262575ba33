"""A page's figures, tables and references as files for a paper."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from sonotherm.export import paper_tables, set_tables
from sonotherm.export.latex import fewest_digits, printed_decimals
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.report.bibtex import as_bibtex
from sonotherm.report.document import Figure, PaperTable, SetTable, SourceTable
from sonotherm.report.findings import Findings
from sonotherm.report.method_text import method_paragraph
from sonotherm.report.page import subject_page
from sonotherm.tables import latex
from sonotherm.tables.escaping import escaped
from sonotherm.tables.table import Table, file_stem
from sonotherm.tables.text import as_csv

FOLDERS = ("figures", "tables", "text")
# For plots that differ, and for those that are alike.
_PANELS_ON_A_PAGE = {False: 3, True: 6}
_PRINTED_SOURCES = 10

Files = Iterator[tuple[str, str | bytes]]


def paper_files(found: Findings, figure_formats: Collection[str], table_formats: Collection[str]) -> Files:
    """Each file's path within the subject's folder, and its content."""
    blocks = list(subject_page(found).walk())
    figures = [part for block in blocks if isinstance(block, Figure) for part in page_high(block)]
    if figures and figure_formats:
        yield from _figures(figures, figure_formats)
    if tables := [block for block in blocks if isinstance(block, Table)]:
        yield from _tables(tables, table_formats, found.main)
    if found.main:
        paragraph, equation = method_paragraph(found), found.reference_equation
        yield "text/method.txt", f"{paragraph}\n"
        yield "text/method.tex", latex.document([escaped(paragraph), *_equations(found.main)])
        yield "text/references.bib", as_bibtex(found.references.values()) + (equation.bibtex() if equation else "")


def _equations(one: CoefficientSet) -> list[str]:
    lines = " \\\\\n".join(set_tables.latex_lines(one))
    return [f"\\begin{{gather}}\n{lines}\n\\end{{gather}}\n{EQUATIONS[one.model.equation].legend}"]


def page_high(figure: Figure) -> list[Figure]:
    """The fewest parts that each fit on a page, of about equal height."""
    parts = -(-len(figure.plots) // _PANELS_ON_A_PAGE[figure.alike])
    size = -(-len(figure.plots) // max(parts, 1))
    return [
        replace(
            figure,
            plots=figure.plots[i * size : (i + 1) * size],
            caption=figure.caption + f" Part {i + 1} of {parts}." * (parts > 1),
        )
        for i in range(parts)
    ]


def _figures(figures: list[Figure], formats: Collection[str]) -> Files:
    from sonotherm.report.paper_figures import draw

    stems = _stems(figure.name for figure in figures)
    for stem, figure in zip(stems, figures, strict=True):
        yield from ((f"figures/{stem}.{suffix}", content) for suffix, content in draw(figure, formats).items())
    yield "figures/captions.txt", "".join(f"{stem}: {f.caption}\n" for stem, f in zip(stems, figures, strict=True))


def _tables(tables: list[Table], formats: Collection[str], main: CoefficientSet | None) -> Files:
    if "csv" in formats:
        for stem, table in zip(_stems(table.title for table in tables), tables, strict=True):
            yield f"tables/{stem}.csv", as_csv(table)
    if "xlsx" in formats:
        from sonotherm.tables.xlsx import as_xlsx

        yield "tables/tables.xlsx", as_xlsx(tables)
    if "latex" in formats:
        paper = [table for table in tables if isinstance(table, PaperTable)]
        rest = [_shortened(table) for table in tables if not isinstance(table, PaperTable | SetTable)]
        parts: list[list[Table]] = [[*paper], rest]
        for one in dict.fromkeys(table.of for table in tables if isinstance(table, SetTable) and table.of):
            parts[one is not main] += _printed_set(one)
        for name, own in zip(("tables", "supplement"), [part for part in parts if part], strict=False):
            yield f"tables/{name}.tex", latex.document([latex.as_latex(table) for table in own])


def _printed_set(one: CoefficientSet) -> list[Table]:
    decimals = printed_decimals(one)
    digits, model = fewest_digits(one, decimals)
    coefficients = paper_tables.coefficients(replace(one, model=model), digits)
    return [*coefficients, *paper_tables.constants(one), paper_tables.check_values(one, decimals)]


def _shortened(table: Table) -> Table:
    """The paper's own table lists every source with its range. The supplement need not do so again for each set."""
    if not isinstance(table, SourceTable) or len(table.rows) <= _PRINTED_SOURCES + 3:
        return table
    kept = [
        i
        for i, heading in enumerate(table.header)
        if heading not in ("T / K", "p / MPa") and any(row[i] not in ("", "measured") for row in table.rows)
    ]
    shown = [*table.rows[:_PRINTED_SOURCES], *[table.rows[-1]] * table.totalled]
    formats = [*table.formats, *[""] * len(table.header)]
    header, formats, *rows = ([row[i] for i in kept] for row in (table.header, formats, *shown))
    note = f"The first {_PRINTED_SOURCES} of {len(table.rows) - table.totalled} rows."
    note += " The CSV and xlsx files have all of them, with their ranges."
    return Table(table.title, header, rows, formats, note)


def _stems(titles: Iterable[str]) -> list[str]:
    """Numbered in the order of the page, which also keeps them apart."""
    return [f"{number:02}-{file_stem(title)}" for number, title in enumerate(titles, 1)]
