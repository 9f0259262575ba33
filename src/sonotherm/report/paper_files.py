"""A page's figures and tables as files for a paper."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from sonotherm.report.document import Figure, Section
from sonotherm.tables import latex
from sonotherm.tables.table import Table, file_stem
from sonotherm.tables.text import as_csv

_PANELS_ON_A_PAGE = 3


def paper_files(
    page: Section, figure_formats: Collection[str], table_formats: Collection[str]
) -> Iterator[tuple[str, str | bytes]]:
    """Each file's path within the subject's folder, and its content."""
    figures = [part for block in page.walk() if isinstance(block, Figure) for part in _page_high(block)]
    tables = [block for block in page.walk() if isinstance(block, Table)]
    if figures and figure_formats:
        from sonotherm.report.paper_figures import draw

        stems = _stems(figure.name for figure in figures)
        for stem, figure in zip(stems, figures, strict=True):
            yield from ((f"figures/{stem}.{suffix}", draw(figure, suffix)) for suffix in figure_formats)
        yield (
            "figures/captions.txt",
            "".join(f"{stem}: {f.caption}\n" for stem, f in zip(stems, figures, strict=True)),
        )
    if "csv" in table_formats:
        for stem, table in zip(_stems(table.title for table in tables), tables, strict=True):
            yield f"tables/{stem}.csv", as_csv(table)
    if tables and "xlsx" in table_formats:
        from sonotherm.tables.xlsx import as_xlsx

        yield "tables/tables.xlsx", as_xlsx(tables)
    if tables and "latex" in table_formats:
        yield "tables/tables.tex", latex.document([latex.as_latex(table) for table in tables], landscape=True)


def _page_high(figure: Figure) -> list[Figure]:
    starts = range(0, len(figure.plots), _PANELS_ON_A_PAGE)
    return [replace(figure, plots=figure.plots[start : start + _PANELS_ON_A_PAGE]) for start in starts]


def _stems(titles: Iterable[str]) -> list[str]:
    """Numbered in the order of the page, which also keeps them apart."""
    return [f"{number:02}-{file_stem(title)}" for number, title in enumerate(titles, 1)]
