"""Sorting a ThermoML file into canonical CSV files under data/raw."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

import pandas as pd

from sonotherm.columns import CP, CP_MOLAR, DENSITY, EXCESS_VOLUME, SOUND, P, T, label
from sonotherm.config.compounds import as_json, read_records, records_in
from sonotherm.config.schema import Config
from sonotherm.errors import InputError
from sonotherm.files import write_atomically
from sonotherm.measurements import limits
from sonotherm.measurements.context import Context
from sonotherm.measurements.file import content_of, read_content
from sonotherm.measurements.references import IMPORTED
from sonotherm.measurements.spreadsheet_text import as_text
from sonotherm.measurements.table import Piece, assembled
from sonotherm.measurements.thermoml.article import read_article
from sonotherm.measurements.thermoml.citation import Citation
from sonotherm.measurements.thermoml.compounds import Compound
from sonotherm.measurements.thermoml.identity import safe_name
from sonotherm.measurements.thermoml.in_place import by_system, piece_of
from sonotherm.measurements.thermoml.subjects import Subjects
from sonotherm.names import COMPOUND_RECORDS, components_of
from sonotherm.substance import MOLAR_MASS

_FILE_NAMES = {
    SOUND: "speed_of_sound",
    DENSITY: "density",
    CP: "cp",
    CP_MOLAR: "molar_cp",
    EXCESS_VOLUME: "excess_volume",
}
# File systems allow 255 bytes, and a subject's log adds to its name.
_LONGEST_FOLDER = 245


class Output(NamedTuple):
    """`path` is relative to data/raw. A file that `differs` from what the import gives is left as it is."""

    path: str
    property: str
    values: int
    status: Literal["new", "unchanged", "differs"]


@dataclass
class Imported:
    """`remarks` count the values about which something was assumed. `unknown` have no molar mass from anywhere."""

    source: str
    left_out: Counter[tuple[str, str]]
    equations: int = 0
    outputs: list[Output] = field(default_factory=list)
    remarks: Counter[str] = field(default_factory=Counter)
    unknown: list[str] = field(default_factory=list)


class Importer:
    def __init__(self, raw: Path, config: Config, *, dry_run: bool = False) -> None:
        self._raw, self._dry_run = raw, dry_run
        folders = [path for path in raw.glob("[!.]*") if path.is_dir()]
        self._files = [(folder.name, path.name) for folder in folders for path in folder.glob("*.csv")]
        self.subjects = Subjects([folder.name for folder in folders], config, read_records(raw))

    def take(self, path: Path) -> Imported:
        context = Context(path.name.encode(errors="backslashreplace").decode(), configurable=False)
        article = read_article(content_of(path, limits.XML_BYTES, context), context)
        citation = article.citation
        result = Imported(citation.source, article.left_out, article.equations)
        imported_to = {folder for folder, name in self._files if name.startswith(_stem(citation))}
        pieces: dict[str, list[Piece]] = {}
        compounds: dict[str, Compound] = {}
        for system, points in by_system(article.points).items():
            folder, names = self.subjects.place(system, citation, imported_to)
            if reason := _folder_fault(folder, names):
                result.left_out.update((label(str(point.fields["property"])), reason) for point in points)
                continue
            compounds |= dict(zip(names, system, strict=True))
            pieces.setdefault(folder, []).append(piece_of(points, names) | {"file": "", "source": "", "role": "fit"})
            result.remarks.update(remark for point in points for remark in point.remarks)
        for folder, found in pieces.items():
            members = {name: compounds[name] for name in components_of(folder) or [folder]}
            self._store(folder, assembled(found), citation, members, result)
        result.unknown = [name for name in compounds if not self.subjects.substance(name).get(MOLAR_MASS)]
        return result

    def _store(
        self, folder: str, table: pd.DataFrame, citation: Citation, members: dict[str, Compound], result: Imported
    ) -> None:
        outputs, contents = [], {}
        for (column, saturated), rows in table.groupby([table["property"], table[P].isna()], observed=True):
            name = f"{_stem(citation)}{'saturated_' if saturated else ''}{_FILE_NAMES[str(column)]}.csv"
            content = _as_csv(rows, str(column), citation, members).encode()
            try:
                # What a run would refuse must not be written.
                read_content(content, Context(name, folder, configurable=False))
            except InputError as error:
                result.left_out[label(str(column)), str(error).partition(": ")[2].partition(". ")[0]] += len(rows)
                continue
            path = self._raw / folder / name
            status: Literal["new", "unchanged", "differs"] = "new"
            if path.exists():
                status = "unchanged" if path.read_bytes().replace(b"\r\n", b"\n") == content else "differs"
            else:
                contents[path] = content
            outputs.append(Output(f"{folder}/{name}", str(column), len(rows), status))
        result.outputs += outputs
        # Mole fractions in a file that differs may be based on another molar mass than the record would state.
        if outputs and all(output.status != "differs" for output in outputs):
            stored = records_in(self._raw / folder)
            records = {name: self.subjects.record(name, one, citation) for name, one in members.items()} | stored
            if records != stored:
                contents = {self._raw / folder / COMPOUND_RECORDS: as_json(records).encode()} | contents
        for path, content in contents.items() if not self._dry_run else ():
            write_atomically(path, content)


def _folder_fault(folder: str, names: list[str]) -> str | None:
    if len(set(names)) < len(names):
        return "two of its components cannot be told apart"
    return "its components' names are too long for one folder" if len(folder.encode()) > _LONGEST_FOLDER else None


def _stem(citation: Citation) -> str:
    return safe_name(citation.source.lower().replace("/", "_"), 60) + "_"


def _as_csv(rows: pd.DataFrame, column: str, citation: Citation, members: dict[str, Compound]) -> str:
    """Byte for byte as release 3f51bbb wrote it, so that its files are recognised as unchanged."""
    fractions = [f"x_{name}" for name in members if len(members) > 1]
    table = rows[[*fractions, T, P, "value", "u", f"u_{T}", f"u_{P}"]].dropna(axis="columns", how="all")
    table = table.rename(columns={"value": column, "u": f"u_{column}"})
    if (rows["origin"] != "measured").any():
        table["origin"] = rows["origin"]
    lines = [
        f"# source: {citation.source}",
        *(f"# compound: {name} = {one.formula or '-'} {one.inchi_key or '-'}" for name, one in members.items()),
        f"# note: {IMPORTED} {citation.reference}".rstrip(),
        *([] if P in table else ["# pressure: saturation"]),
    ]
    return "".join(f"{_inert(line)}\n" for line in lines) + table.to_csv(index=False, lineterminator="\n")


def _inert(line: str) -> str:
    """A spreadsheet splits a comment into cells too, and no cell may begin as a formula does."""
    return re.sub(r"(?<=[,;])[^,;]*", lambda cell: as_text(cell[0].lstrip('"')), line[:2000])
