"""A paper, its supplement, and every figure, table and reference of a page, as files."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from pathlib import PurePosixPath

from sonotherm.models.catalogue import EQUATIONS
from sonotherm.output.export import set_tables
from sonotherm.output.report.bibtex import as_bibtex
from sonotherm.output.report.document import Equations, Figure
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.method_text import method_paragraph
from sonotherm.output.report.page import subject_page
from sonotherm.output.report.paper import contents, typesetting
from sonotherm.output.report.paper.contents import Part
from sonotherm.output.report.paper.names import PlainWords, subject_name
from sonotherm.output.report.sections import measured
from sonotherm.output.tables import latex
from sonotherm.output.tables.escaping import escaped
from sonotherm.output.tables.table import Table, file_stem
from sonotherm.output.tables.text import as_csv
from sonotherm.output.tables.typeset import Typeset

# Each document, and the PDF that it gives.
DOCUMENTS = {"paper/paper.tex": "paper/paper.pdf", "tables/supplement.tex": "paper/supplement.pdf"}
# For plots that differ, and for those that are alike.
_PANELS_ON_A_PAGE = {False: 3, True: 6}

Files = Iterator[tuple[str, str | bytes]]


def paper_files(
    findings: Findings, figure_formats: Collection[str], table_formats: Collection[str], earlier: Collection[str] = ()
) -> Files:
    """Each file's path within the subject's folder, and its content. A file keeps the number that it had `earlier`."""
    findings = contents.for_print(findings)
    words = PlainWords(findings)
    blocks = list(subject_page(findings).walk())
    paper, supplement = contents.paper(findings), contents.supplement(findings)
    of_page = [words.block(block) for block in blocks if isinstance(block, Figure)]
    # The page shows some of the paper's figures too.
    figures = {figure.caption: figure for figure in (*paper.figures, *supplement.figures, *of_page)}
    parts = {caption: page_high(figure) for caption, figure in figures.items()}
    drawn = [part for listed in parts.values() for part in listed] if figure_formats else []
    stems = dict(
        zip((part.caption for part in drawn), _stems("figures", (part.name for part in drawn), earlier), strict=True)
    )
    yield from _figures(dict(zip(stems.values(), drawn, strict=True)), figure_formats)
    tables = [words.block(block) for block in blocks if isinstance(block, Table)]
    yield from _tables(tables, table_formats, earlier)

    def included(chosen: list[Figure]) -> list[str]:
        pieces = [piece for figure in chosen for piece in parts[figure.caption] if "pdf" in figure_formats]
        return typesetting.figures({stems[piece.caption]: piece.caption for piece in pieces})

    if "latex" in table_formats and paper.tables:
        title = findings.paper.title or f"Properties of {subject_name(findings)}"
        body = typesetting.blocks(paper.blocks)
        yield "tables/tables.tex", latex.document(body)
        opening = [typesetting.heading(title, findings.paper.authors), escaped(method_paragraph(findings))]
        body = [*included(paper.figures[: paper.leading]), *body, *included(paper.figures[paper.leading :])]
        yield "paper/paper.tex", latex.document([*opening, *body, *_references(findings, paper)])
        opening = [typesetting.SUPPLEMENT_NUMBERS, typesetting.heading(f"{title}: supplement", findings.paper.authors)]
        body = [
            *typesetting.blocks(supplement.blocks),
            *included(supplement.figures),
            *_references(findings, supplement),
        ]
        yield "tables/supplement.tex", latex.document([*opening, *body])
    if findings.has_own_data and table_formats:
        yield "paper/measurements.csv", as_csv(measured.data_supplement(findings))
    yield from _texts(findings)


def page_high(figure: Figure) -> list[Figure]:
    """The fewest parts that each fit on a page, of about equal height."""
    parts = -(-len(figure.plots) // _PANELS_ON_A_PAGE[figure.alike])
    size = -(-len(figure.plots) // max(parts, 1))
    return [
        replace(
            figure,
            plots=figure.plots[i * size : (i + 1) * size],
            caption=figure.caption + (f" Part {i + 1} of {parts}." if parts > 1 else ""),
        )
        for i in range(parts)
    ]


def _texts(findings: Findings) -> Files:
    if not findings.main:
        return
    paragraph = method_paragraph(findings)
    equation = findings.reference_equation
    legend = EQUATIONS[findings.main.model.equation].legend
    lines = typesetting.blocks([Equations(set_tables.latex_lines(findings.main)), Typeset(legend, legend)])
    yield "text/method.txt", f"{paragraph}\n"
    yield "text/method.tex", latex.document([escaped(paragraph), *lines])
    yield "text/references.bib", as_bibtex(findings.references.values()) + (equation.bibtex() if equation else "")


def _references(findings: Findings, part: Part) -> list[str]:
    """Of the sources that its tables name."""
    named = {cell for table in part.tables for row in table.rows for cell in row if isinstance(cell, str)}
    cited = sorted(
        (
            findings.names[source],
            reference.text + (f" doi:{reference.doi}" if reference.doi not in reference.text else ""),
        )
        for source, reference in findings.references.items()
        if reference.text and findings.names[source] in named
    )
    entries = [escaped(text if name == text else f"{name}: {text}") for name, text in cited]
    return [r"\section*{References}", *entries] if entries else []


def _figures(figures: dict[str, Figure], formats: Collection[str]) -> Files:
    if not figures:
        return
    from sonotherm.output.report.paper_figures import draw

    for stem, figure in figures.items():
        yield from ((f"figures/{stem}.{suffix}", content) for suffix, content in draw(figure, formats).items())
    yield "figures/captions.txt", "".join(f"{stem}: {figure.caption}\n" for stem, figure in figures.items())


def _tables(tables: list[Table], formats: Collection[str], earlier: Collection[str]) -> Files:
    if "csv" in formats:
        for stem, table in zip(_stems("tables", (table.title for table in tables), earlier), tables, strict=True):
            yield f"tables/{stem}.csv", as_csv(table)
    if "xlsx" in formats and tables:
        from sonotherm.output.tables.xlsx import as_xlsx

        yield "tables/tables.xlsx", as_xlsx(tables)


def _stems(folder: str, titles: Iterable[str], earlier: Collection[str]) -> list[str]:
    """Numbered, which keeps them apart. A manuscript may name a file, so new ones are numbered after the old."""
    known: dict[str, list[int]] = {}
    for stem in sorted({PurePosixPath(path).stem for path in earlier if path.startswith(f"{folder}/")}):
        if numbered := re.fullmatch(r"(\d+)-(.*)", stem):
            known.setdefault(numbered[2], []).append(int(numbered[1]))
    last = max((number for numbers in known.values() for number in numbers), default=0)
    stems = []
    for name in map(file_stem, titles):
        if known.get(name):
            number = known[name].pop(0)
        else:
            number = last = last + 1
        stems.append(f"{number:02}-{name}")
    return stems
