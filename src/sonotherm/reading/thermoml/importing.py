"""Sorting ThermoML files into canonical CSV files under data/raw."""

from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

from sonotherm.config.compounds import as_json, read_records, records_in
from sonotherm.config.schema import Config
from sonotherm.errors import InputError
from sonotherm.files import keep_aside, write_atomically, write_new
from sonotherm.models.columns import label
from sonotherm.names import COMPOUND_RECORDS, components_of
from sonotherm.reading import limits
from sonotherm.reading.context import Context
from sonotherm.reading.file import content_of
from sonotherm.reading.thermoml.article import Article, read_article
from sonotherm.reading.thermoml.citation import Citation
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.csv_file import CsvFile, CsvTable, Row, csv_files, row_of, stem
from sonotherm.reading.thermoml.in_place import by_system
from sonotherm.reading.thermoml.subjects import SubjectFolders
from sonotherm.substance import MOLAR_MASS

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
    """`remarks` count the values about which something was assumed. `unknown` have no molar mass from anywhere.

    `kept` are the records of compounds that the user had edited, under their new names.
    """

    source: str
    left_out: Counter[tuple[str, str]]
    equations: int = 0
    outputs: list[Output] = field(default_factory=list)
    remarks: Counter[str] = field(default_factory=Counter)
    unknown: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)


class _Folder(NamedTuple):
    name: str
    members: dict[str, Compound]
    files: Callable[[], list[CsvTable]]


class _Placed(NamedTuple):
    """An article whose folders are chosen, and whose files are not yet written."""

    result: Imported
    citation: Citation
    names: list[str]
    folders: list[_Folder]


class Importer:
    """The `pool` parses the XML, and makes and checks the CSV files, for up to `ahead` articles at a time.

    Folders are chosen and files are written here, in the order of the articles. So the pool changes no result.
    """

    def __init__(
        self, raw: Path, config: Config, *, dry_run: bool = False, pool: Executor | None = None, ahead: int = 0
    ) -> None:
        self._raw = raw
        self._dry_run = dry_run
        self._pool = pool
        self._ahead = ahead
        folders = [path for path in raw.glob("[!.]*") if path.is_dir()]
        self._files = [(folder.name, path.name) for folder in folders for path in folder.glob("*.csv")]
        self.subjects = SubjectFolders([folder.name for folder in folders], config, read_records(raw))

    def take(self, paths: Iterable[Path]) -> Iterator[Imported | InputError]:
        """The outcome of each file, in order."""
        waiting: deque[_Placed | InputError] = deque()
        for article in self._articles(paths):
            waiting.append(placed := article if isinstance(article, InputError) else self._placed(article))
            # Storing may add the record of a compound, and the next article's folders depend on the records.
            may_wait = isinstance(placed, InputError) or all(map(self.subjects.is_recorded, placed.names))
            while len(waiting) > (self._ahead if may_wait else 0):
                yield self._stored(waiting.popleft())
        yield from map(self._stored, waiting)

    def _articles(self, paths: Iterable[Path]) -> Iterator[Article | InputError]:
        started: deque[Callable[[], Article | InputError]] = deque()
        for path in paths:
            started.append(self._start(_article_in, path))
            if len(started) > self._ahead:
                yield started.popleft()()
        yield from (wait() for wait in started)

    def _start(self, work: Callable[..., Any], *arguments: Any) -> Callable[[], Any]:
        """A function that gives the result of the work."""
        return self._pool.submit(work, *arguments).result if self._pool else partial(work, *arguments)

    def _placed(self, article: Article) -> _Placed | InputError:
        citation = article.citation
        start = stem(article.citation)
        result = Imported(citation.source, article.left_out, article.equations)
        imported_to = {folder for folder, name in self._files if name.startswith(start)}
        rows: dict[str, list[Row]] = {}
        compounds: dict[str, Compound] = {}
        for system, points in by_system(article.points).items():
            try:
                folder, names = self.subjects.place(system, citation, imported_to)
            except InputError as error:
                return error
            if reason := _folder_fault(folder, names):
                result.left_out.update((label(str(point.fields["property"])), reason) for point in points)
                continue
            compounds |= dict(zip(names, system, strict=True))
            rows.setdefault(folder, []).extend(row_of(point, names) for point in points)
            result.remarks.update(remark for point in points for remark in point.remarks)
        folders = []
        for folder, folder_rows in rows.items():
            members = {name: compounds[name] for name in components_of(folder) or [folder]}
            folders.append(_Folder(folder, members, self._start(csv_files, folder, folder_rows, citation, members)))
        return _Placed(result, citation, list(compounds), folders)

    def _stored(self, placed: _Placed | InputError) -> Imported | InputError:
        if isinstance(placed, InputError):
            return placed
        try:
            for folder in placed.folders:
                self._store(folder, placed.citation, placed.result)
            placed.result.unknown = [name for name in placed.names if not self.subjects.substance(name).get(MOLAR_MASS)]
        except InputError as error:
            return error
        return placed.result

    def _store(self, folder: _Folder, citation: Citation, result: Imported) -> None:
        outputs = []
        contents = {}
        place = self._raw / folder.name
        for file in (file for table in folder.files() for file in _as_stored(table, place)):
            if file.fault is not None:
                result.left_out[label(file.property), file.fault] += file.values
                continue
            path = place / file.name
            status: Literal["new", "unchanged", "differs"] = "new"
            if path.exists():
                status = "unchanged" if _content(path) == file.content else "differs"
            else:
                contents[path] = file.content
            outputs.append(Output(f"{folder.name}/{file.name}", file.property, file.values, status))
        result.outputs += outputs
        # Mole fractions in a file that differs may be based on another molar mass than the record would state.
        if outputs and all(output.status != "differs" for output in outputs):
            stored = records_in(place)
            records = {
                name: self.subjects.record(name, compound, citation) for name, compound in folder.members.items()
            } | stored
            if records != stored and not self._dry_run:
                path = place / COMPOUND_RECORDS
                if path.exists() and path.read_bytes() != as_json(stored).encode():
                    result.kept.append(f"{folder.name}/{keep_aside(path).name}")
                write_atomically(path, as_json(records))
        for path, content in contents.items() if not self._dry_run else ():
            write_new(path, content)


def _as_stored(table: CsvTable, place: Path) -> list[CsvFile]:
    """A file that is there already, and is not the first of the files as written, stands for all the values.

    An earlier import wrote it in mole fractions, or the user has edited it. Further files would repeat its values.
    """
    path = place / table.in_mole_fractions.name
    if path.exists() and _content(path) != table.as_written[0].content:
        return [table.in_mole_fractions]
    return table.as_written


def _content(path: Path) -> bytes:
    return path.read_bytes().replace(b"\r\n", b"\n")


def _article_in(path: Path) -> Article | InputError:
    context = Context(path.name.encode(errors="backslashreplace").decode(), configurable=False)
    try:
        return read_article(content_of(path, limits.XML_BYTES, context), context)
    except InputError as error:
        return error


def _folder_fault(folder: str, names: list[str]) -> str | None:
    if len(set(names)) < len(names):
        return "two of its components cannot be told apart"
    return "its components' names are too long for one folder" if len(folder.encode()) > _LONGEST_FOLDER else None
