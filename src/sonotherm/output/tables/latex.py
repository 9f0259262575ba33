"""Tables as LaTeX that compiles in one pass, with pdfLaTeX and the standard packages."""

from collections.abc import Sequence

from sonotherm.output.tables import layout, typeset
from sonotherm.output.tables.layout import PrintedColumn
from sonotherm.output.tables.table import Table
from sonotherm.output.tables.typeset import latex_of

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=15mm,includefoot%s]{geometry}
\usepackage{amsmath,array,booktabs,dcolumn,graphicx,longtable}
%% A caption begins at the left edge of its table.
\makeatletter
\def\LT@makecaption#1#2#3{\LT@mcol\LT@cols{@{}l@{}}{\rlap{\parbox[t]\LTcapwidth{\raggedright\textbf{#2.} #3\strut}}}}
\makeatother
%% Cyrillic needs the T2A encoding; without it, the letters are shown by their numbers.
\newcommand{\cyrillicletters}[2]{{\fontencoding{T2A}\fontfamily{cmr}\selectfont #1}}
\newcommand{\cyrillicnumbers}[2]{#2}
\IfFileExists{t2aenc.def}
  {\usepackage[T2A,T1,OT1]{fontenc}\let\cyrillic\cyrillicletters}
  {\usepackage[T1,OT1]{fontenc}\let\cyrillic\cyrillicnumbers}
%% Times comes with the same fonts as txfonts. Without it, Computer Modern is a vector font in OT1 alone.
\IfFileExists{txfonts.sty}{\usepackage{mathptmx}\renewcommand{\encodingdefault}{T1}}{}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}
\raggedright
"""
# The width of the text in points, upright and in landscape.
_TEXT_WIDTH = {False: 512.0, True: 759.0}
_SPARE = 6.0
_FONTS = {r"\small": 9.0, r"\footnotesize": 8.0}
# A narrower table would leave too little room for its caption and note.
_LEAST_WIDTH = 300.0
# No page break leaves fewer rows than this on either side, so a short table is never broken.
_ROWS_TOGETHER = 6


def document(parts: Sequence[str], landscape: bool = False) -> str:
    """Return a whole LaTeX document on A4 paper, in which each of the `parts` begins a paragraph."""
    return _PREAMBLE % (",landscape" * landscape) + "\n\n".join(parts) + "\n\\end{document}\n"


def as_latex(table: Table, landscape: bool = False) -> str:
    """Return a table as LaTeX.

    A long table runs over pages under its headings. A wide one is split, and its parts share one number.
    """
    page = _TEXT_WIDTH[landscape]
    if table.abreast:
        table = layout.abreast(table, (page - _SPARE) / max(_FONTS.values()))
    columns = layout.columns_of(table)
    groups = [""] * len(table.rows)
    if table.grouped:
        columns = columns[1:]
        groups = [_group(table.header[0], row[0]) for row in table.shown()]
    options = {font: layout.strips(columns, table.keys, (page - _SPARE) / size) for font, size in _FONTS.items()}
    font = min(options, key=lambda font: len(options[font]))
    parts = options[font]
    widest = max(sum(column.full_width for column in part) for part in parts) * _FONTS[font]
    width = min(max(widest, _LEAST_WIDTH), page)
    return "\n".join(
        _longtable(table, part, groups, font, width, page, first=i == 0, last=i == len(parts) - 1)
        for i, part in enumerate(parts)
    )


def _longtable(
    table: Table,
    columns: list[PrintedColumn],
    groups: list[str],
    font: str,
    width: float,
    page: float,
    *,
    first: bool,
    last: bool,
) -> str:
    def across(text: str) -> str:
        return rf"\multicolumn{{{len(columns)}}}{{@{{}}l@{{}}}}{{\rlap{{\parbox[t]{{{width:.0f}pt}}{{{text}}}}}}}"

    mark = r"\textsuperscript{\textit{a}}" if table.note else ""
    continued = across(r"\textbf{\tablename~\thetable.} (continued)") + r" \\[2pt]"
    note = across(rf"\footnotesize\raggedright\rule{{0pt}}{{1.3em}}{mark}{latex_of(table.note)}") + r" \\"
    margin = f"{(page - width) / 2:.0f}pt"
    return "\n".join(
        [
            rf"{{{font}\setlength{{\tabcolsep}}{{{layout.GAP / 2}em}}\setlength{{\LTcapwidth}}{{{width:.0f}pt}}",
            rf"\LTleft={margin} minus {margin} \LTright=\LTleft" + (r"\addtocounter{table}{-1}" if not first else ""),
            r"\begin{longtable}{@{\extracolsep{\fill}}" + "".join(map(_column_type, columns)) + "@{}}",
            # The headings are set before the rows. This hidden row gives them the rows' widths on the first pass.
            " & ".join(_widest_cell(column, i, len(columns)) for i, column in enumerate(columns)) + r" \kill",
            rf"\caption{{{latex_of(table.title)}{mark}}} \\" if first else continued,
            _head(table, columns) + r" \endfirsthead",
            continued,
            _head(table, columns) + r" \endhead",
            r"\bottomrule \endfoot",
            *([rf"\bottomrule {note} \endlastfoot"] if table.note and last else []),
            *_rows(columns, groups),
            r"\end{longtable}}",
        ]
    )


def _column_type(column: PrintedColumn) -> str:
    if column.digits:
        return "D{{.}}{{.}}{{{}.{}}}".format(*column.digits)
    return rf">{{\raggedright\arraybackslash}}p{{{column.width:.1f}em}}"


def _widest_cell(column: PrintedColumn, position: int, count: int) -> str:
    """Numbers and text have the width of their column's type. Words among numbers may be wider."""
    words = [cell for cell in column.cells if column.digits and cell and not layout.number_parts(cell)]
    return _alone(rf"\hspace{{{column.width:.1f}em}}", "c", position, count) if words else ""


def _head(table: Table, columns: list[PrintedColumn]) -> str:
    cells = []
    for i, column in enumerate(columns):
        side = "c" if column.digits else "l"
        lines = r" \\ ".join(map(latex_of, column.heading))
        text = rf"\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{lines}\end{{tabular}}" if len(column.heading) > 1 else lines
        cells.append(_alone(text, side, i, len(columns)))
    above = ""
    if table.spanner and len(columns) > table.keys:
        spanner = rf"\multicolumn{{{len(columns) - table.keys}}}{{c@{{}}}}{{\makebox[0pt]{{%s}}}}"
        above = "& " * table.keys + spanner % typeset.heading(table.spanner).latex
        above += rf" \\* \cmidrule{{{table.keys + 1}-{len(columns)}}} "
    return rf"\toprule {above}{' & '.join(cells)} \\ \midrule"


def _alone(text: str, side: str, position: int, count: int) -> str:
    """A cell outside its column's alignment. At an edge of the table it has no padding, like the column."""
    before = r"@{\extracolsep{\fill}}" if position == 0 else ""
    after = "@{}" if position == count - 1 else ""
    return rf"\multicolumn{{1}}{{{before}{side}{after}}}{{{text}}}"


def _rows(columns: list[PrintedColumn], groups: list[str]) -> list[str]:
    lines = []
    for row, group in enumerate(groups):
        if group and (row == 0 or group != groups[row - 1]):
            lines.append(
                (r"\addlinespace[2pt]" if row > 0 else "") + rf"\multicolumn{{{len(columns)}}}{{c}}{{{group}}} \\*"
            )
        cells = [_cell(column, row, i, len(columns)) for i, column in enumerate(columns)]
        kept = row + 1 < _ROWS_TOGETHER or row + _ROWS_TOGETHER >= len(groups)
        # Nor is a short group.
        kept |= bool(group) and groups.count(group) <= 2 * _ROWS_TOGETHER and groups[row + 1 : row + 2] == [group]
        lines.append(" & ".join(cells) + r" \\" + "*" * kept)
    return lines


def _cell(column: PrintedColumn, row: int, position: int, count: int) -> str:
    text = column.cells[row]
    if not column.digits or not text:
        return latex_of(text)
    if isinstance(text, typeset.Marked):
        return rf"{text}\rlap{{$^{{{text.mark}}}$}}"
    return _number(text) or _alone(latex_of(text), "c", position, count)


def _number(text: str) -> str:
    """For math mode; empty if the text is no number."""
    parts = layout.number_parts(text)
    if not parts or parts[4] is None:
        return text if parts else ""
    if not int(parts[4]):
        return text.partition("e")[0]
    # Without a point, the power of ten would stand among the whole numbers of the column.
    return rf"{parts[1]}{parts[2]}.{parts[3] or 0}{{\times}}10^{{{int(parts[4])}}}"


def _group(heading: str, cell: str) -> str:
    """A number needs its column's heading. Words stand alone."""
    number = _number(cell)
    return f"{typeset.heading(heading).latex} = ${number}$" if number else latex_of(cell)
