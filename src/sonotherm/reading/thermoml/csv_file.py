"""An article's values of one subject, as canonical CSV files."""

import csv
import io
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from sonotherm.errors import InputError
from sonotherm.models.columns import P, T
from sonotherm.models.properties import QUANTITIES
from sonotherm.reading.context import Context
from sonotherm.reading.file import read_content
from sonotherm.reading.names import IN_SOLVENT, SHARE_UNITS
from sonotherm.reading.references import IMPORTED
from sonotherm.reading.spreadsheet_text import as_text
from sonotherm.reading.table import EVALUATOR
from sonotherm.reading.thermoml.citation import Citation
from sonotherm.reading.thermoml.composition import OF_SOLVENT
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.data_set import Point
from sonotherm.reading.thermoml.identity import safe_name
from sonotherm.reading.written import ShareOf

# One value, by the columns of the tidy table.
Row = dict[str, Any]
# Further keys of a row: the text of each share as written, and whether the article gave a molarity.
_SHARES, _WAS_MOLARITY = "shares", "was_molarity"
_FROM_MOLARITY = "# note: The article gives molarities. They were converted with its own measurements.\n"


class CsvFile(NamedTuple):
    """`fault` says why a run would refuse the file, if it would."""

    name: str
    property: str
    values: int
    content: bytes
    fault: str | None


class CsvTable(NamedTuple):
    """The same values in two forms: a file for each way in which the article gives the composition; and one file."""

    as_written: list[CsvFile]
    in_mole_fractions: CsvFile


def stem(citation: Citation) -> str:
    """How the names of an article's files begin."""
    return safe_name(citation.source.lower().replace("/", "_"), 60) + "_"


def row_of(point: Point, names: Sequence[str]) -> Row:
    """Return a point as a row. `names` are those of its components in their folder."""
    fractions = {f"x_{name}": x for name, x in zip(names, point.fractions, strict=True)}
    written = {share.key(names): f"{share.value:.{share.decimals}f}" for share in point.written}
    return point.fields | fractions | {_SHARES: written, _WAS_MOLARITY: point.was_molarity}


def csv_files(folder: str, rows: list[Row], citation: Citation, members: Mapping[str, Compound]) -> list[CsvTable]:
    """Return the CSV files of an article's rows, by property.

    Values at saturation have files of their own, and so have those that were given by molarity. Each file is read back,
    as a run would read it.
    """
    groups: dict[tuple[str, bool, bool], list[Row]] = {}
    for row in rows:
        groups.setdefault((row["property"], math.isnan(row[P]), row[_WAS_MOLARITY]), []).append(row)
    tables = []
    for (column, saturated, was_molarity), group in sorted(groups.items()):
        start = f"{stem(citation)}{'saturated_' * saturated}{'from_molarity_' * was_molarity}"
        head = "".join(_comments(citation, members, saturated)) + _FROM_MOLARITY * was_molarity
        tables.append(_in_both_forms(folder, start, head, group, column, members))
    return tables


def _in_both_forms(
    folder: str, start: str, head: str, rows: list[Row], column: str, members: Mapping[str, Compound]
) -> CsvTable:
    """`start` begins the name of each file, and `head` its text."""
    fractions = [f"x_{name}" for name in members if len(members) > 1]

    def file(number: int, rows: list[Row], keys: Sequence[str] = ()) -> CsvFile:
        name = f"{start}{f'part-{number}_' if number > 1 else ''}{QUANTITIES[column].stem}.csv"
        shares = {_header(key): [row[_SHARES][key] for row in rows] for key in keys}
        # In mole fractions it is byte for byte as release 3f51bbb wrote it, so that its files count as unchanged.
        content = (
            head + _table(rows, column, shares or {key: [row[key] for row in rows] for key in fractions})
        ).encode()
        return CsvFile(name, column, len(rows), content, _fault(content, name, folder, rows, keys))

    whole = file(1, rows)
    ways: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        ways.setdefault(tuple(sorted(row[_SHARES], key=lambda key: (key[0] != IN_SOLVENT, key))), []).append(row)
    if not any(ways):
        return CsvTable([whole], whole)
    parts = [file(number, part, keys) for number, (keys, part) in enumerate(ways.items(), 1)]
    # An odd name of a compound may not read back from any header but that of a mole fraction.
    return CsvTable([whole] if any(part.fault for part in parts) else parts, whole)


def _header(key: str) -> str:
    share = ShareOf.from_key(key)
    unit = f" ({SHARE_UNITS[share.basis]})" if share.basis in SHARE_UNITS else ""
    return f"{OF_SOLVENT * share.in_solvent}{share.basis}_{share.component}{unit}"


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


def _table(rows: list[Row], column: str, composition: dict[str, list[Any]]) -> str:
    headers = {"value": column, "u": f"u_{column}"}
    columns = composition | {
        headers.get(key, key): ["" if math.isnan(row[key]) else row[key] for row in rows]
        for key in (T, P, "value", "u", f"u_{T}", f"u_{P}")
        if not all(math.isnan(row[key]) for row in rows)
    }
    if any(row["origin"] != "measured" for row in rows):
        columns["origin"] = [row["origin"] for row in rows]
    if any(row[EVALUATOR] for row in rows):
        columns[f"uncertainty_{EVALUATOR}"] = [as_text(row[EVALUATOR]) for row in rows]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([columns, *zip(*columns.values(), strict=True)])
    return text.getvalue()


def _fault(content: bytes, name: str, folder: str, rows: list[Row], keys: Sequence[str]) -> str | None:
    """`keys` are those of the shares as written, which must come back."""
    try:
        table = read_content(content, Context(name, folder, configurable=False)).table
    except InputError as error:
        return str(error).partition(": ")[2].partition(". ")[0]
    is_same = all(key in table and table[key].tolist() == [float(row[_SHARES][key]) for row in rows] for key in keys)
    return None if is_same else "its composition is not read back"
