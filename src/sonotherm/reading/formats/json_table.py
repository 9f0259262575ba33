"""JSON to rows of cells: a data set of ILThermo, or a list of records. A row's line is its number among the points."""

import html
import json
import re
from typing import Any

from sonotherm.reading import limits
from sonotherm.reading.context import Context, NoTable
from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet
from sonotherm.reading.notation.numbers import Cell, Formatted, decimals_of


def is_json(text: str) -> bool:
    """Tell whether the text begins as a JSON object, or as a list of them."""
    return bool(re.match(r'\s*(\[\s*)?\{\s*"', text[:1000]))


def read_json(text: str, context: Context) -> Sheet:
    """Turn a list of JSON records, or a data set of ILThermo, into rows of cells."""
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        if '"dhead"' not in text:
            raise context.refusal(None, "it holds no table of measurements.", kind=NoTable) from None
        raise context.refusal(getattr(error, "lineno", None), "the JSON is damaged. Download it again.") from None
    if isinstance(document, list) and len(document) == 1 and "dhead" in document[0]:
        document = document[0]
    try:
        if isinstance(document, dict) and "dhead" in document:
            context.facts["format"] = "ILThermo JSON; a line is the number of a point"
            return _ilthermo(document, context)
        if isinstance(document, list) and not any("dhead" in record for record in document):
            context.facts["format"] = "JSON records; a line is the number of a record"
            names = list(dict.fromkeys(name for record in document for name in record))[: limits.COLUMNS]
            return _sheet([], names, [[_cell(record.get(name)) for name in names] for record in document])
    except (TypeError, KeyError, IndexError, AttributeError, ValueError):
        raise context.refusal(None, "this JSON is not laid out as one table. Save the table as CSV.") from None
    if '"dhead"' in text:
        raise context.refusal(None, "it holds ILThermo's data sets within other JSON. Save each set as its own file.")
    raise context.refusal(None, "it is JSON, but neither a data set of ILThermo nor a list of records.", kind=NoTable)


def _ilthermo(document: dict[str, Any], context: Context) -> Sheet:
    """`dhead` has a name and a phase for each column, and `data` a value and perhaps its uncertainty for each cell."""
    points = [[cell if isinstance(cell, list) else [cell] for cell in point] for point in document["data"]]
    names = []
    places = []
    for index, (name, *phase) in enumerate(document["dhead"]):
        names.append(" => ".join(_text(part) for part in (name, *phase) if part))
        places.append((index, 0))
        if any(len(point[index]) > 1 for point in points):
            context.note("ILThermo's uncertainties are taken as expanded ones, with k = 2.")
            names.append("expanded uncertainty")
            places.append((index, 1))
    if any(len(point) != len(document["dhead"]) for point in points):
        raise ValueError
    remarks = [_text(line) for line in document.get("constr") or []]
    if components := [_text(component["name"]) for component in document.get("components") or []]:
        remarks.append(f"Sample: {' + '.join(components)}")
    if isinstance(reference := document.get("ref"), dict) and reference.get("full"):
        remarks.append(f"source: {_text(reference['full'])}")
    if "Gas" in (document.get("phases") or []):
        remarks.append("pressure: saturation")
    cells = [[_cell(point[i][j]) if j < len(point[i]) else "" for i, j in places] for point in points]
    return _sheet(remarks, names, cells)


def _sheet(remarks: list[str], names: list[str], cells: list[list[Cell]]) -> Sheet:
    rows: list[Row | ParsedRows] = [Row(0, [text], text, comment=True) for text in remarks]
    return Sheet([*rows, Row(0, list(names), ""), *(Row(line, row, "") for line, row in enumerate(cells, 1))])


def _cell(value: Any) -> Cell:
    if value is None or value != value:
        return ""
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    if not (is_number or re.fullmatch(r"-?\d+\.?\d*([eE][+-]?\d+)?", str(value))):
        return _text(value)
    number = Formatted(str(value))
    number.decimals = 0 if is_number else decimals_of(value, number)
    return number


def _text(value: Any) -> str:
    return " ".join(html.unescape(re.sub(r"(?i)</?su[bp]>", "", str(value))).split())
