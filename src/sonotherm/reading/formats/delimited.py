"""Text to rows of cells: CSV, TSV and aligned columns."""

import csv
import io
import re
from collections.abc import Iterator

import numpy as np
import pandas as pd

from sonotherm.models.columns import T
from sonotherm.reading import limits
from sonotherm.reading.context import Context
from sonotherm.reading.formats import aligned
from sonotherm.reading.formats.sheet import SPACES, ParsedRows, Row, Sheet, joined
from sonotherm.reading.formats.trailing_tabs import with_trailing_tabs
from sonotherm.reading.names import PROPERTIES
from sonotherm.reading.notation.headers import parse_header
from sonotherm.reading.notation.numbers import MISSING, SPREADSHEET_ERROR, Cell, decimal_marks, is_missing, is_number

# pandas reads the middle of a long file, in stretches of this many characters.
_STRETCH = 100_000
# The ends are read line by line: they show the dialect, and hold the header and the footnotes.
_END = 3_000
_SAMPLE_ROWS = 40

_NAMES = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma", SPACES: "spaces"}
_COMMENT = re.compile(r'\s*("?)(?:#+|%|//|!)\s*')
_SEPARATOR_LINE = re.compile(r'"?sep=([,;|\t])"?[,;\t]*\n', re.IGNORECASE)
_DIGIT, _NUMBERS = re.compile(r"\d"), re.compile(r"\d+(?:\.\d+)?")
_LINES_IN_A_CELL = 20
_PREAMBLE_CHARACTERS = 200_000


def read_text(text: str, context: Context) -> Sheet:
    """Split a text into rows of cells, by the separator of its settings or else by the one that its lines show."""
    # A sample of the characters shows whether the lines are worth counting.
    if text[::61].count("\n") * 61 > limits.ROWS / 2 and text.count("\n") > limits.ROWS:
        raise context.refusal(None, f"more than {limits.ROWS:,} lines. Average the readings, or split the file.")
    declared = _SEPARATOR_LINE.match(text)
    separator = (context.settings.separator or "").replace("tab", "\t") or (
        declared[1] if declared else _separator(text)
    )
    context.facts["separator"] = _NAMES[separator]
    context.dialect["separator"] = separator.replace("\t", "tab")
    rows: list[Row | ParsedRows] = []
    line = 1
    sample: list[Row] = []
    for stretch, is_middle in _stretches(text):
        if is_middle and (parsed := _parsed_by_pandas(stretch, line, separator, context.settings.decimal, sample)):
            rows.append(parsed)
        else:
            by_line = _rows(stretch, line, separator, context)
            rows += by_line
            sample = by_line[-_SAMPLE_ROWS:]
        line += stretch.count("\n")
    if separator == SPACES:
        rows = aligned.in_columns(rows)
    elif separator == "\t":
        rows = with_trailing_tabs(aligned.without_padding(rows))
    return Sheet(rows[1:] if declared else rows, separator)


def _stretches(text: str) -> Iterator[tuple[str, bool]]:
    """Whole lines of the text, and whether they are from the middle of a long file."""
    if len(text) <= _STRETCH:
        yield text, False
        return
    start = _next_line(text, _END)
    tail = max(start, _next_line(text, len(text) - _END))
    yield text[:start], False
    while start < tail:
        end = min(_next_line(text, start + _STRETCH), tail)
        yield text[start:end], True
        start = end
    yield text[tail:], False


def _next_line(text: str, position: int) -> int:
    return text.find("\n", position) + 1 or len(text)


def _parsed_by_pandas(
    stretch: str, line: int, separator: str, decimal: str | None, sample: list[Row]
) -> ParsedRows | None:
    """None unless every line is a plain row of data, with the columns and the decimal mark of the `sample` above."""
    above = [row.cells for row in sample if not row.comment and sum(map(is_number, row.cells)) >= 2]
    marks = {decimal} if decimal else decimal_marks(cell for cells in above for cell in cells)
    if not marks and separator != ";":
        marks = {"."}
    if not above or len(marks) != 1 or "\x00" in stretch:
        return None
    (mark,) = marks
    columns = zip(*(cells for cells in above if len(cells) == len(above[-1])), strict=True)
    numeric = [i for i, cells in enumerate(columns) if all(is_number(cell) or is_missing(cell) for cell in cells)]
    width = len(above[-1])
    length = stretch.count("\n")
    # pandas would fill a short line with empty cells.
    separators = len(stretch.split()) - length if separator == SPACES else stretch.count(separator)
    if separators < length * (width - 1):
        return None
    try:
        table = pd.read_csv(
            io.StringIO(stretch),
            sep=r"\s+" if separator == SPACES else separator,
            header=None,
            decimal=mark,
            dtype={i: str for i in range(width) if i not in numeric},
            na_values={i: list(MISSING) for i in numeric},
            keep_default_na=False,
        )
    except ValueError:
        return None
    if table.shape != (length, width) or any(table[i].dtype.kind not in "if" for i in numeric):
        return None
    numbers = table[numeric].to_numpy(float)
    # A line with fewer than two numbers may be a heading.
    if np.isinf(numbers).any() or np.isfinite(numbers).sum(axis=1).min() < 2:
        return None
    if 0 not in numeric and table[0].str.match(_COMMENT.pattern).any():
        return None
    parts = [table[i].to_numpy(float) if i in numeric else table[i] for i in range(width)]
    return ParsedRows(line, length, parts, mark)


def _separator(text: str) -> str:
    start = _from_the_header(text[:_PREAMBLE_CHARACTERS].split("\n"))[:2000]
    lines = [line[:2000] for line in start if not _COMMENT.match(line) and any(map(str.isdigit, line))]
    lines = lines[:: len(lines) // 12 + 1] + lines[-3:]
    rows = {}
    purity = {}
    for separator in _NAMES:
        split = [_cells(line, separator) for line in lines if separator in line or separator == SPACES]
        counts = [(sum(map(is_number, cells)), sum(cell != "" for cell in cells)) for cells in split]
        rows[separator] = sum(numbers >= 2 for numbers, _ in counts)
        purity[separator] = sum(numbers / filled for numbers, filled in counts if numbers >= 2)
    if not any(rows.values()):
        return max((",", ";", "\t"), key=text[:50_000].count)
    # Commas and spaces also occur within numbers, so they separate only where nothing else does.
    for separator in ("\t", ";", "|"):
        mixed = separator == "\t" and any(
            re.search(r"[.,]\d+ +[\d-]+[.,]|\d  +\d", line) for line in lines if "\t" in line
        )
        if rows[separator] > max(rows.values()) / 2 and not (mixed and purity[SPACES] > purity["\t"]):
            return separator
    # `300,15 800,5` splits into numbers either way, and then the header decides.
    commas_in_header = any("," in line for line in start[:50] if re.search(r"[^\W\deE]", line))
    return max((",", SPACES) if commas_in_header else (SPACES, ","), key=purity.__getitem__)


def _from_the_header(lines: list[str]) -> list[str]:
    """Without a logger's preamble, whose settings may outnumber the rows and have separators of their own."""
    start = 0
    for index, line in enumerate(lines):
        if len(line) > 2000 or len(_DIGIT.findall(line)) > len(line) / 3:
            continue
        below = [_NUMBERS.findall(line[:200]) for line in lines[index + 1 : index + 5]]
        for separator in (r"\t", ";", r"\|", ",", "  +") if any(len(numbers) > 1 for numbers in below) else ():
            headers = map(parse_header, cells) if len(cells := re.split(separator, line.strip())[:50]) > 1 else ()
            units = {header.quantity: header.unit for header in headers if not header.conditions}
            if T in units and set(PROPERTIES) & set(units):
                if units[T]:
                    return lines[index:]
                start = index
    return lines[start:]


def _rows(text: str, first_line: int, separator: str, context: Context) -> list[Row]:
    lines = text.removesuffix("\n").split("\n") if text else []
    rows = []
    index = 0
    while index < len(lines):
        line = lines[index]
        number = first_line + index
        if len(line) > limits.LINE_CHARACTERS:
            raise context.refusal(
                number, f"longer than {limits.LINE_CHARACTERS:,} characters. Put each point on a line."
            )
        length = _lines_in_record(lines, index, separator) if '"' in line and separator != SPACES else 1
        line = " ".join(lines[index : index + length]) if length > 1 else line
        index += length
        cells = _cells(line, separator)
        if len(cells) > limits.COLUMNS and any(cell != "" for cell in cells[limits.COLUMNS :]):
            raise context.refusal(number, f"more than {limits.COLUMNS:,} columns. Put each point on a line.")
        sign = _COMMENT.match(line)
        if sign and not SPREADSHEET_ERROR.fullmatch(str(cells[0])):
            rows.append(_comment(number, line, sign, cells, separator))
        else:
            # In a title or a heading, a comma is punctuation or a decimal mark.
            text = line if separator == SPACES else line.strip(", ") if separator == "," and '"' not in line else ""
            rows.append(Row(number, cells, text))
    return rows


def _comment(number: int, line: str, sign: re.Match[str], cells: list[Cell], separator: str) -> Row:
    if separator == SPACES:
        # Blanks in place of the sign keep a commented header above its columns.
        text = " " * sign.end() + line[sign.end() :]
        return Row(number, _cells(text, separator), text, comment=True)
    cells[0] = _COMMENT.sub("", str(cells[0]), count=1)
    text = joined(cells) if sign[1] else line[sign.end() :].rstrip(f"{separator} ")
    return Row(number, cells, text, comment=True)


def _cells(line: str, separator: str) -> list[Cell]:
    if separator == SPACES:
        return [word.strip('"') for word in aligned.WORD.findall(line)]
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    return [cell.strip() for cell in _quoted_cells(line, separator) or line.split(separator)]


def _quoted_cells(line: str, separator: str) -> list[str] | None:
    """None if a quotation mark is left open."""
    try:
        records = list(csv.reader([line, ""], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return None
    return records[0] if len(records) == 2 else None


def _lines_in_record(lines: list[str], index: int, separator: str) -> int:
    """A cell in quotes may hold line breaks. A stray quotation mark must not swallow the rows below it."""
    record = lines[index]
    if _COMMENT.match(record) or _quoted_cells(record, separator):
        return 1
    for length, line in enumerate(lines[index + 1 : index + _LINES_IN_A_CELL], 2):
        if sum(is_number(cell.strip()) for cell in line.partition('"')[0].split(separator)) >= 2:
            break
        record += " " + line
        if _quoted_cells(record, separator):
            return length
    return 1
