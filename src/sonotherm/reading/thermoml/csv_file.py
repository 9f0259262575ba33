"""An article's values of one subject, as canonical CSV files."""

import csv
import io
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sonotherm.errors import InputError
from sonotherm.models.columns import P, T
from sonotherm.models.properties import QUANTITIES
from sonotherm.reading.context import Context
from sonotherm.reading.file import read_content
from sonotherm.reading.references import IMPORTED
from sonotherm.reading.spreadsheet_text import as_text
from sonotherm.reading.table import EVALUATOR
from sonotherm.reading.thermoml.citation import Citation
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.identity import safe_name

# One value, by the columns of the tidy table.
Row = dict[str, Any]


class CsvFile(NamedTuple):
    """`fault` says why a run would refuse the file, if it would."""

    name: str
    property: str
    values: int
    content: bytes
    fault: str | None


def stem(citation: Citation) -> str:
    """How the names of an article's files begin."""
    return safe_name(citation.source.lower().replace("/", "_"), 60) + "_"


def csv_files(folder: str, rows: list[Row], citation: Citation, members: Mapping[str, Compound]) -> list[CsvFile]:
    """Return the CSV files of an article's rows: one for each property, with its values at saturation in another.

    Each is read back, as a run would read it.
    """
    groups: dict[tuple[str, bool], list[Row]] = {}
    for row in rows:
        groups.setdefault((row["property"], math.isnan(row[P])), []).append(row)
    files = []
    for (column, saturated), group in sorted(groups.items()):
        name = f"{stem(citation)}{'saturated_' if saturated else ''}{QUANTITIES[column].stem}.csv"
        # Byte for byte as release 3f51bbb wrote it, so that its files are recognised as unchanged.
        content = ("".join(_comments(citation, members, saturated)) + _table(group, column, members)).encode()
        files.append(CsvFile(name, column, len(group), content, _fault(content, name, folder)))
    return files


def _comments(citation: Citation, members: Mapping[str, Compound], saturated: bool) -> Iterator[str]:
    for line in (
        f"# source: {citation.source}",
        *(
            f"# compound: {name} = {compound.formula or '-'} {compound.inchi_key or '-'}"
            for name, compound in members.items()
        ),
        f"# note: {IMPORTED} {citation.reference}".rstrip(),
        *(["# pressure: saturation"] if saturated else []),
    ):
        # A spreadsheet splits a comment into cells too, and no cell may begin as a formula does.
        yield re.sub(r"(?<=[,;])[^,;]*", lambda cell: as_text(cell[0].lstrip('"')), line[:2000]) + "\n"


def _table(rows: list[Row], column: str, members: Mapping[str, Compound]) -> str:
    fractions = [f"x_{name}" for name in members if len(members) > 1]
    headers = {"value": column, "u": f"u_{column}"}
    columns = {
        headers.get(key, key): ["" if math.isnan(row[key]) else row[key] for row in rows]
        for key in (*fractions, T, P, "value", "u", f"u_{T}", f"u_{P}")
        if not all(math.isnan(row[key]) for row in rows)
    }
    if any(row["origin"] != "measured" for row in rows):
        columns["origin"] = [row["origin"] for row in rows]
    if any(row[EVALUATOR] for row in rows):
        columns[f"uncertainty_{EVALUATOR}"] = [as_text(row[EVALUATOR]) for row in rows]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([columns, *zip(*columns.values(), strict=True)])
    return text.getvalue()


def _fault(content: bytes, name: str, folder: str) -> str | None:
    try:
        read_content(content, Context(name, folder, configurable=False))
    except InputError as error:
        return str(error).partition(": ")[2].partition(". ")[0]
    return None
