"""One raw file, of whatever format."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import pandas as pd

from sonotherm.config.raw_files import FileSettings, is_pattern, settings_for
from sonotherm.errors import InputError
from sonotherm.models.columns import DENSITY, MOLAR_VOLUME, SOUND, P, T
from sonotherm.models.properties import PROPERTIES
from sonotherm.reading import limits
from sonotherm.reading.context import (
    Context,
    NoTable,
    OtherLiquid,
    OwnResults,
    UnknownTable,
    quoted,
)
from sonotherm.reading.formats import kinds
from sonotherm.reading.formats.decoding import decode
from sonotherm.reading.formats.delimited import read_text
from sonotherm.reading.formats.json_table import is_json, read_json
from sonotherm.reading.formats.workbook import read_workbook
from sonotherm.reading.guess.sheets import check_one_liquid, is_other_sample
from sonotherm.reading.molar import with_molar_masses
from sonotherm.reading.names import MIXTURE_VOLUMES, OFTEN_DERIVED
from sonotherm.reading.reading import read_sheet
from sonotherm.reading.table import Piece, as_piece, assembled, composition_columns, numbers_of
from sonotherm.substance import Substance


@dataclass(frozen=True)
class FileReading:
    """`parts` tell how the file was understood: one for each sheet that was read."""

    table: pd.DataFrame
    notices: list[str]
    parts: list[Context]
    passed_over: list[str] = field(default_factory=list)  # the other sheets


def with_conversions(reading: FileReading, subject: str, substances: list[Substance]) -> FileReading:
    """Return the reading with mole fractions and densities wherever the molar masses are known."""
    table, _, notices = with_molar_masses(subject, reading.table, substances)
    return replace(reading, table=table.astype({"property": "category"}), notices=reading.notices + notices)


def read_as_written(path: Path, name: str, subject: str, files: Mapping[str, FileSettings]) -> FileReading:
    """Read a raw file, without the conversions that need molar masses.

    `name` is what messages and the config call the file. Raises `NoTable` for one to be skipped.
    """
    context = Context(name, subject, settings_for(files, name))
    if context.settings.skip:
        raise context.refusal(None, "the config says to skip it.", kind=NoTable)
    if os.path.isdir(path) and not os.access(path, os.R_OK | os.X_OK):
        raise context.refusal(None, "this folder cannot be opened. Check its permissions.", ["skip: true"])
    kinds.check_name(path, context)
    return read_content(content_of(path, limits.FILE_BYTES, context), context, files)


def read_content(content: bytes, context: Context, files: Mapping[str, FileSettings] = {}) -> FileReading:
    """Read the values in a file's bytes, which may be a workbook, ThermoML, JSON or a text table."""
    if kinds.is_workbook(content, context):
        return _read_workbook(content, context, files)
    text = decode(content, context)
    if text is None:
        raise kinds.not_text(context)
    if kinds.is_thermoml(text, context):
        from sonotherm.reading.thermoml.in_place import read_in_place

        pieces = read_in_place(content, context)
    else:
        context.facts = {"format": "text"} | context.facts
        pieces = read_sheet((read_json if is_json(text) else read_text)(text, context), context)
    refuse_unused_settings([context])
    table = without_derived(in_file_order(pieces, context.name), context)
    return FileReading(table, context.notices, [context])


def content_of(path: Path, most: int, context: Context) -> bytes:
    """Return the bytes of a file. It is refused if it cannot be read, or has more than `most` bytes."""
    try:
        if not path.is_file():
            cause = "is a folder" if path.is_dir() else "is not a regular file" if path.exists() else "does not exist"
            raise context.refusal(None, f"it {cause}. Check the path.")
        if path.stat().st_size > most:
            raise context.refusal(
                None, f"it is larger than {most // limits.MEGABYTE} MB. Split it, or average the readings."
            )
        return path.read_bytes()
    except OSError as error:
        raise context.refusal(
            None,
            f"it cannot be read ({error.strerror}). Check its permissions, and close it in other programs.",
        ) from None


def in_file_order(pieces: list[Piece], name: str) -> pd.DataFrame:
    """Join the pieces into one table of the file `name`, sorted by line."""
    table = assembled([piece | {"file": name} for piece in pieces])
    lines = numbers_of(pieces, "line")
    if (lines[1:] >= lines[:-1]).all():
        return table
    return table.take(np.argsort(lines, kind="stable")).reset_index(drop=True)


def without_derived(table: pd.DataFrame, context: Context) -> pd.DataFrame:
    """The table without values that were calculated from a density or a sound speed of the same source and state."""
    present = set(table["property"].dtype.categories)
    primary: dict[str, tuple[str, ...]] = dict.fromkeys(MIXTURE_VOLUMES, (DENSITY, MOLAR_VOLUME))
    primary |= dict.fromkeys(OFTEN_DERIVED, (DENSITY, MOLAR_VOLUME, SOUND))
    for column in (column for column in primary if column in present):
        states = table[["source", T, P, *composition_columns(table)]].round(6)
        is_primary = table["property"].isin(primary[column])
        beside = is_primary.groupby([states[key] for key in states], observed=True, dropna=False).transform("any")
        if (derived := beside & (table["property"] == column)).any():
            read = "densities" if table["property"][beside].isin([DENSITY, MOLAR_VOLUME]).any() else "sound speeds"
            context.note(
                f"these {PROPERTIES[column].plural} are not second measurements: the {read} at the same states are "
                "read in their place.",
                table["line"][derived].to_numpy(),
            )
            table = table[~derived].reset_index(drop=True)
    return table


def refuse_unused_settings(parts: list[Context]) -> None:
    """Refuse an entry of `samples`, `units` or `columns` in the config that matched nothing in the file.

    A mistyped header in the config must not pass for a unit that was applied.
    """
    used = {entry for part in parts for entry in part.settings_used}
    for part in (part for part in parts if not part.settings.tables):
        if unused := [text for text in part.settings.samples if ("samples", text) not in used]:
            raise part.refusal(
                None, f"`samples` in the config names {quoted(unused[0])}, which no row has. Correct it."
            )
        for section in ("units", "columns"):
            for key in getattr(part.settings, section):
                if (section, key) not in used:
                    headers = ", ".join(quoted(text) for _, text in sorted(part.headers)[:10])
                    raise part.refusal(
                        None,
                        f"`{section}` in the config names {quoted(key)}, but the headers are {headers}. Correct it.",
                    )


def _read_workbook(content: bytes, book: Context, files: Mapping[str, FileSettings]) -> FileReading:
    sheets = [sheet for sheet in read_workbook(content, book) if sheet.rows]
    names = {f"{book.name}[{sheet.title}]": sheet for sheet in sheets}
    for key in files:
        if key.startswith(f"{book.name}[") and key not in names and not is_pattern(key):
            raise book.refusal(None, f"the config names {quoted(key)}, but there is no such sheet. Correct it.")
    tables = []
    parts = []
    passed_over: dict[str, InputError] = {}
    for key, sheet in names.items():
        part = Context(key if len(sheets) > 1 else book.name, book.subject, settings_for(files, book.name, sheet.title))
        part.settings = part.settings if files else book.settings
        part.facts["format"] = f"xlsx, sheet {quoted(sheet.title)}"
        try:
            if part.settings.skip or is_other_sample(sheet, sheets, part):
                raise part.refusal(None, "the config says to skip it.", kind=NoTable)
            tables.append(in_file_order(read_sheet(sheet, part), part.name))
            parts.append(part)
        except (NoTable, OtherLiquid, UnknownTable) as error:
            if part.is_understood and isinstance(error, UnknownTable):  # another of its tables was
                raise
            passed_over[key] = error
    if not parts:
        causes: list[InputError] = [error for error in passed_over.values() if isinstance(error, OwnResults)]
        causes += [error for error in passed_over.values() if not isinstance(error, NoTable)]
        raise (causes[0] if causes else book.refusal(None, "it holds no table of measurements.", kind=NoTable))
    refuse_unused_settings(parts)
    if len(parts) > 1:
        check_one_liquid(parts, book)
    table = without_derived(assembled([as_piece(table) for table in tables]), book)
    notices = [
        *book.notices,
        *map(skip_notice, passed_over.values()),
        *(text for part in parts for text in part.notices),
    ]
    return FileReading(table, notices, parts, list(passed_over))


def skip_notice(error: InputError) -> str:
    """Return the notice for a skipped file, from the first line of its error."""
    return f"Skipped {str(error).splitlines()[0]}"
