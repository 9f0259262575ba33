"""Sorting a ThermoML file into canonical CSV files under data/raw."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

import pandas as pd

from sonotherm.columns import CP, CP_MOLAR, DENSITY, SOUND, label
from sonotherm.config.schema import Config
from sonotherm.errors import InputError
from sonotherm.files import write_atomically
from sonotherm.measurements import limits
from sonotherm.measurements.canonical import canonical_table
from sonotherm.measurements.context import Context
from sonotherm.measurements.file import content_of, read_content
from sonotherm.measurements.spreadsheet_text import as_text
from sonotherm.measurements.table import Piece, assembled
from sonotherm.measurements.thermoml.article import read_article
from sonotherm.measurements.thermoml.citation import Citation
from sonotherm.measurements.thermoml.compounds import Compound
from sonotherm.measurements.thermoml.identity import looked_up, safe_name
from sonotherm.measurements.thermoml.in_place import by_system, piece_of
from sonotherm.measurements.thermoml.subjects import Subjects
from sonotherm.names import components_of

_FILE_NAMES = {SOUND: "speed_of_sound", DENSITY: "density", CP: "cp", CP_MOLAR: "molar_cp"}


class Output(NamedTuple):
    """`path` is relative to data/raw. A file that `differs` from what the import gives is left as it is."""

    path: str
    property: str
    values: int
    status: Literal["new", "unchanged", "differs"]


@dataclass
class Imported:
    """`unknown` are the compounds that a run would find no molar mass for, by their names here."""

    source: str
    left_out: Counter[tuple[str, str]]
    outputs: list[Output] = field(default_factory=list)
    under_air: int = 0
    unknown: dict[str, Compound] = field(default_factory=dict)


class Importer:
    def __init__(self, raw: Path, config: Config, *, dry_run: bool = False) -> None:
        self._raw, self._config, self._dry_run = raw, config, dry_run
        self._subjects = Subjects.under(raw, config)

    def take(self, path: Path) -> Imported:
        context = Context(path.name.encode(errors="backslashreplace").decode(), configurable=False)
        article = read_article(content_of(path, limits.XML_BYTES, context), context)
        result = Imported(article.citation.source, article.left_out)
        pieces: dict[str, list[Piece]] = {}
        compounds: dict[str, Compound] = {}
        for system, points in by_system(article.points).items():
            folder, names = self._subjects.place(system)
            if len(set(names)) < len(names):
                reason = "two of its components cannot be told apart"
                result.left_out.update((label(str(point.fields["property"])), reason) for point in points)
                continue
            compounds |= dict(zip(names, system, strict=True))
            pieces.setdefault(folder, []).append(piece_of(points, names) | {"file": "", "source": "", "role": "fit"})
            result.under_air += sum(point.under_air for point in points)
        for folder, found in pieces.items():
            members = {name: compounds[name] for name in components_of(folder) or [folder]}
            for column, rows in assembled(found).groupby("property", observed=True):
                self._store(folder, str(column), self._as_csv(rows, article.citation, members), len(rows), result)
        result.unknown = {name: compound for name, compound in compounds.items() if self._lacks_molar_mass(name)}
        return result

    def _as_csv(self, rows: pd.DataFrame, citation: Citation, members: dict[str, Compound]) -> str:
        table = canonical_table(rows.assign(line=range(len(rows))))
        fractions = [f"x_{name}" for name in members if len(members) > 1]
        table = table[[*fractions, *(name for name in table if name not in fractions)]]
        lines = [
            f"# source: {citation.source}",
            *(self._subjects.record(name, compound) for name, compound in members.items()),
            f"# note: imported from ThermoML. {citation.reference}".rstrip(),
        ]
        return "".join(f"{_inert(line)}\n" for line in lines) + table.to_csv(index=False, lineterminator="\n")

    def _store(self, folder: str, column: str, content: str, values: int, result: Imported) -> None:
        name = f"{safe_name(result.source.lower().replace('/', '_'), 60)}_{_FILE_NAMES[column]}.csv"
        try:
            # What a run would refuse must not be written.
            read_content(content.encode(), Context(name, folder, configurable=False))
        except InputError as error:
            result.left_out[label(column), str(error).partition(": ")[2].partition(". ")[0]] += values
            return
        path = self._raw / folder / name
        status: Literal["new", "unchanged", "differs"] = "new"
        if path.exists():
            status = "unchanged" if path.read_bytes().replace(b"\r\n", b"\n") == content.encode() else "differs"
        elif not self._dry_run:
            write_atomically(path, content)
        result.outputs.append(Output(f"{folder}/{name}", column, values, status))

    def _lacks_molar_mass(self, name: str) -> bool:
        settings = self._config.subjects.get(name)
        return not (settings and (settings.molar_mass_g_mol or settings.cas)) and not looked_up(name)


def _inert(line: str) -> str:
    """A spreadsheet splits a comment into cells too, and no cell may begin as a formula does."""
    return re.sub(r"(?<=[,;])[^,;]*", lambda cell: as_text(cell[0].lstrip('"')), line[:2000])
