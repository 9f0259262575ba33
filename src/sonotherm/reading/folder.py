"""All the raw files of one subject."""

import difflib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from sonotherm.config.raw_files import FileSettings, is_pattern, matches
from sonotherm.errors import InputError
from sonotherm.reading.context import Context, NoTable, quoted
from sonotherm.reading.duplicates import mark_duplicates
from sonotherm.reading.file import read_as_written, skip_notice
from sonotherm.reading.table import as_piece, assembled
from sonotherm.workspace.listing import raw_files


@dataclass(frozen=True)
class FolderReading:
    """The values of the files that could be read, and the `faults` of the others. `references` are by source."""

    table: pd.DataFrame
    notices: list[str]
    references: dict[str, str]
    parts: list[Context]
    faults: list[str]


def read_folder(folder: Path, files: Mapping[str, FileSettings]) -> FolderReading:
    """Read all the raw files of a folder into one table.

    Raises one `InputError` for all the files that cannot be read.
    """
    reading = read_what_can_be(folder, files)
    if reading.faults:
        raise InputError("\n\n".join(f"data/raw/{folder.name}/{fault}" for fault in reading.faults))
    return reading


def read_what_can_be(folder: Path, files: Mapping[str, FileSettings]) -> FolderReading:
    """Read the raw files of a folder into one table. Files that are refused are listed in the result's `faults`."""
    paths = {name_within(path, folder): path for path in raw_files(folder)}
    tables = []
    parts = []
    references: dict[str, str] = {}
    unmatched = _unmatched_settings(list(paths), files) if paths else {}
    # A file that was skipped may since have been deleted, and a pattern may be meant for files to come.
    harmless = {key for key in unmatched if files[key].skip or is_pattern(key)}
    notices = [text for key, text in unmatched.items() if key in harmless]
    faults = [text for key, text in unmatched.items() if key not in harmless]
    for name, path in paths.items():
        try:
            reading = read_as_written(path, name, folder.name, files)
        except NoTable as reason:
            notices.append(skip_notice(reason))
        except InputError as error:
            faults.append(str(error))
        else:
            tables.append(reading.table)
            parts += reading.parts
            notices += reading.notices
            for source, text in (entry for part in reading.parts for entry in part.references.items()):
                if references.setdefault(source, text) != text:
                    notices.append(f"{name}: {quoted(source)} keeps another reference, from an earlier file.")
    table = tables[0] if len(tables) == 1 else assembled([as_piece(table) for table in tables])
    return FolderReading(table, notices + mark_duplicates(table), references, parts, faults)


def name_within(path: Path, folder: Path) -> str:
    """Return a file's path within the folder, as text.

    A name in a legacy encoding keeps its odd bytes as escapes, so that it can be stored.
    """
    return path.relative_to(folder).as_posix().encode(errors="backslashreplace").decode()


def _unmatched_settings(names: list[str], files: Mapping[str, FileSettings]) -> dict[str, str]:
    faults = {}
    for key in files:
        book = key.rpartition("[")[0] if key.endswith("]") else key
        if any(matches(key, name) or matches(book, name) or key.startswith(f"{name}[") for name in names):
            continue
        if is_pattern(key):
            faults[key] = f"{key}: config/config.yaml has settings for this pattern, but no file's name matches it."
        else:
            close = difflib.get_close_matches(key, names, 1)
            remedy = f"Did you mean {quoted(close[0])}?" if close else "Correct the name, or remove the entry."
            faults[key] = f"{key}: config/config.yaml has settings for this file, but it does not exist. {remedy}"
    return faults
