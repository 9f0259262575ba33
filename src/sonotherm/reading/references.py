"""The references that header lines give for a file's sources."""

import re
from dataclasses import replace

import numpy as np

from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet
from sonotherm.reading.notation.statements import key_and_value
from sonotherm.reading.spreadsheet_text import from_text
from sonotherm.reading.table import Piece, codes_of, numbers_of

# `import` writes the article's reference into a note that begins so.
IMPORTED = "imported from ThermoML."
_LONGEST = 2000


def without_references(sheet: Sheet) -> Sheet:
    """Return the sheet without the lines that cite an article.

    A title such as "Saturated toluene" must change no value.
    """
    return replace(sheet, rows=[row for row in sheet.rows if not _is_reference(row)])


def _is_reference(row: Row | ParsedRows) -> bool:
    return bool(header_line(row, "reference")) or header_line(row, "note").startswith(IMPORTED)


def assign_references(sheet: Sheet, pieces: list[Piece], context: Context) -> None:
    """Store in `context` the reference that the sheet's header lines give for each source."""
    stated = [(row.line, text) for row in sheet.rows if (text := header_line(row, "reference"))]
    imported = [
        (row.line, re.sub(r"(?<=[,;])[^,;]*", lambda cell: from_text(cell[0]), text.removeprefix(IMPORTED)).strip())
        for row in sheet.rows
        if (text := header_line(row, "note")).startswith(IMPORTED)
    ]
    if stated or imported:
        codes, texts = codes_of(pieces, "source")
        sources = {texts[code] for code in np.flatnonzero(np.bincount(codes))}
        lines = np.sort(numbers_of(pieces, "line"))
        named = [(row.line, text) for row in sheet.rows if (text := header_line(row, "source"))]
        for line, text in [*imported, *stated]:
            if text:
                _assign(line, text, sources, lines, named, context)


def header_line(row: Row | ParsedRows, key: str) -> str:
    """Return the value of a comment such as `# source: ...` if it has this key, and otherwise an empty text."""
    pair = key_and_value(row.text.strip()) if isinstance(row, Row) and row.comment else None
    return " ".join(pair[1][:_LONGEST].split()) if pair and pair[0] == key else ""


def _assign(
    line: int, text: str, sources: set[str], lines: np.ndarray, named: list[tuple[int, str]], context: Context
) -> None:
    """To the source that the line names; else to the `# source:` beside it; else to the only source that there is."""
    name, equals, rest = text.partition(" = ")
    beside = [source for at, source in named if np.searchsorted(lines, at) == np.searchsorted(lines, line)]
    if equals and name in sources:
        context.references[name] = rest
    elif equals and " " not in name:
        context.note(f"this reference is not used, as no row has the source {quoted(name)}.", [line])
    elif len(beside) == 1 and beside[0] in sources:
        context.references[beside[0]] = text
    elif len(sources) == 1:
        context.references[min(sources)] = text
    else:
        context.note(
            "this reference is not used, as the file has several sources. Name one of them: "
            "`# reference: <source> = <authors, title, journal, year>`.",
            [line],
        )
