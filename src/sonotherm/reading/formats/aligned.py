"""Columns that only spaces separate, where a header or a remark may hold spaces too."""

import re
from itertools import groupby, pairwise

from sonotherm.reading.formats.sheet import ParsedRows, Row
from sonotherm.reading.notation.conditions import find_conditions, is_heading
from sonotherm.reading.notation.headers import Match, parse_header
from sonotherm.reading.notation.numbers import Cell, is_missing, is_number, looks_numeric
from sonotherm.reading.notation.units import parse_unit

# No-break spaces stay within a word: they separate thousands.
WORD = re.compile(r'"[^"]*"|[^ \t]+(?: ?± ?[^ \t]+)?')
_PHRASE = re.compile(r'"[^"]*"|[^ \t]+(?: [^ \t]+)*')
_THOUSANDS = re.compile(r"[1-9] \d{3}([.,]\d+)?")
_LONGEST_HEADER = 10

Span = tuple[int, int]


def in_columns(rows: list[Row | ParsedRows]) -> list[Row | ParsedRows]:
    """Split rows of aligned text again, so that a header and the data below it have the same cells if possible."""
    groups = [(is_data, list(group)) for is_data, group in groupby(rows, _is_data)]
    result: list[list[Row | ParsedRows]] = []
    width = 0
    spans: list[Span] = []
    for is_data, group in reversed(groups):
        if is_data:
            group, width, spans = _data_rows(group)
        else:
            group = [row._replace(cells=_text_cells(row.text, width, spans)) for row in group if isinstance(row, Row)]
        result.append(group)
    return [row for group in reversed(result) for row in group]


def without_padding(rows: list[Row | ParsedRows]) -> list[Row | ParsedRows]:
    """Drop the extra tabs that line columns up in an editor, if all rows are then equally long."""
    filled = {
        row.line: tuple(index for index, cell in enumerate(row.cells) if cell != "")
        for row in rows
        if isinstance(row, Row)
    }
    shapes = {shape for shape in filled.values() if len(shape) > 1}
    if len(filled) < len(rows) or len(shapes) < 2 or len(set(map(len, shapes))) > 1:
        return rows
    return [row._replace(cells=[row.cells[i] for i in filled[row.line]]) for row in rows if isinstance(row, Row)]


def header_cells(text: str) -> list[Cell]:
    """Split a line into its headers, where only spaces divide them."""
    return _text_cells(text, len(text), [])


def _is_data(row: Row | ParsedRows) -> bool:
    if isinstance(row, ParsedRows):
        return True
    if row.comment or not row.cells:
        return False
    if all(map(is_number, row.cells)):
        return True
    if (
        parse_header(str(row.cells[0])).quantity
        and not is_number(row.cells[0])
        and not any(map(is_number, row.cells[-1:]))
    ):
        return sum(map(is_number, row.cells)) >= 3 and "=" not in row.text
    numbers = sum(map(looks_numeric, row.cells))
    leads = all(looks_numeric(cell) or is_missing(cell) for cell in row.cells[:2])
    mostly = (
        numbers >= 2
        and "=" not in row.text
        and 2 * numbers >= len(_PHRASE.findall(row.text) if "  " in row.text else row.cells)
    )
    return bool(numbers) and (leads or mostly) and not is_heading(row.text)


def _data_rows(group: list[Row | ParsedRows]) -> tuple[list[Row | ParsedRows], int, list[Span]]:
    rows = [row for row in group if isinstance(row, Row)]
    if not rows:
        return group, len(group[0].columns) if isinstance(group[0], ParsedRows) else 0, []
    texts = [re.sub(r"\s#\s.*", "", row.text).expandtabs() for row in rows]
    matches = [list(_PHRASE.finditer(text)) for text in texts]
    # Wide gaps alone separate the columns only if no phrase joins a number to its neighbour.
    spaced = [cell[0] for cells in matches for cell in cells if " " in cell[0]]
    thousands = len(set(map(len, matches))) == 1 and len(matches[0]) > 1 and all(map(_THOUSANDS.fullmatch, spaced))
    if not thousands and any(is_number(word) for phrase in spaced for word in phrase.split()):
        matches = [_words_and_remark(text) for text in texts]
    width = max(map(len, matches))
    full = [cells for cells in matches if len(cells) == width]
    spans = [(min(c[i].start() for c in full), max(c[i].end() for c in full)) for i in range(width)]
    lined_up = all(left[1] < right[0] for left, right in pairwise(spans))
    if not (lined_up and any("  " in text for text in texts)):
        spans = []
    fitted = (
        row._replace(cells=(len(cells) < width and _placed(cells, spans)) or [cell[0].strip('"') for cell in cells])
        for row, cells in zip(rows, matches, strict=True)
    )
    return [next(fitted) if isinstance(row, Row) else row for row in group], width, spans


def _words_and_remark(text: str) -> list[re.Match[str]]:
    """The words of a row; those after its last number are one cell."""
    words = list(WORD.finditer(text))
    last = max((i for i, word in enumerate(words) if looks_numeric(word[0]) or is_missing(word[0])), default=-1)
    remark = re.compile(r"\S.*\S|\S").search(text, words[last].end()) if 0 <= last < len(words) - 2 else None
    return [*words[: last + 1], remark] if remark else words


def _placed(matches: list[re.Match[str]], spans: list[Span]) -> list[Cell]:
    """The cells of a short row, each in the one column that it stands in. Empty if that is not clear."""
    cells: list[Cell] = [""] * len(spans)
    for cell in matches:
        under = [i for i, (start, end) in enumerate(spans) if cell.start() < end and start < cell.end()]
        if len(under) != 1 or cells[under[0]] != "":
            return []
        cells[under[0]] = cell[0].strip('"')
    return cells


def _text_cells(text: str, width: int, spans: list[Span]) -> list[Cell]:
    phrases = list(_PHRASE.finditer(text.expandtabs() if "\t" not in text.strip() else text))
    words = [word.strip('"') for word in WORD.findall(text)]
    wide = [phrase[0].strip('"') for phrase in phrases]
    if is_heading(text) and len(wide) == 1:
        return list(wide)
    if len(wide) == width or len(words) > 200:
        return list(wide)
    if len(wide) < width and len(wide) > 1 and all(parse_unit(cell) or is_heading(cell) for cell in wide):
        return _placed(phrases, spans) or list(wide)
    headers = _headers(words)
    known = sum(bool(parse_header(cell).quantity or parse_unit(cell)) for cell in headers)
    if len(headers) == width or (len(wide) < width and 2 * known > len(headers)):
        return list(headers)
    return list(words if len(words) == width and all(map(parse_unit, words)) else wide)


def _headers(words: list[str]) -> list[str]:
    """Single-spaced words, joined into the longest headers that we know: `T (K)`, `Speed of sound, m/s`."""
    cells: list[str] = []
    start = 0
    while start < len(words):
        ends = range(min(len(words), start + _LONGEST_HEADER), start + 1, -1)
        end = next((end for end in ends if _is_one_header(words[start:end])), start + 1)
        cell = " ".join(words[start:end])
        left_open = cells and (cells[-1].count("(") > cells[-1].count(")") or cells[-1].endswith((",", "/")))
        if cells and (left_open or (cell[:1] in "([/" and not parse_unit(cells[-1]))):
            cells[-1] += " " + cell
        else:
            cells.append(cell)
        start = end
    return cells


def _is_one_header(words: list[str]) -> bool:
    text = " ".join(words)
    if text.count("(") != text.count(")"):
        return False
    header = parse_header(text)
    if len(header.conditions) > 1 or (
        header.share and header.share.component and not header.share.component.isdecimal()
    ):
        return False
    if header.conditions:
        return not find_conditions(text)[1] and header.conditions[0].unit is not None
    if not header.quantity or (header.unit_text and not header.unit):
        return bool(parse_unit(text))
    first = parse_header(words[0])
    return header.match == Match.EXACT and not (first.quantity and first.unit and first.unit == header.unit)
