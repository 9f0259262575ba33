"""How a file was read, as the entry of the config that reads it so with no guess."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import yaml

from sonotherm.config.tables import ABOVE, ABOVE_AS, DescribedTable, line_ranges
from sonotherm.errors import InputError
from sonotherm.reading.context import Context
from sonotherm.reading.described.text import Conditions, FileText, Stretch, value_columns
from sonotherm.reading.file import FileReading
from sonotherm.reading.guess.block import Remark
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.notation.headers import IGNORED, VALUE, parse_header
from sonotherm.reading.notation.numbers import is_number

# What the config may have said already, and `tables` does not replace.
_KEPT = {"encoding", "separator", "decimal", "ambient_pressure_MPa", "temperature_scale"}
_KEPT |= {"source", "origin", "role", "uncertainty"}


def as_config(reading: FileReading) -> str:
    """The entry as YAML. It copies no value that the file states, so it stays true when the file changes."""
    first = reading.parts[0]
    if not first.tables:
        raise InputError(f"{first.name}: ThermoML describes itself, so there is nothing to put in the config.")
    files: dict[str, Any] = {name: {"skip": True} for name in reading.passed_over}
    for part in reading.parts:
        given = part.settings.model_dump(include=_KEPT, exclude_defaults=True)
        # These still answer what the file leaves open.
        answers = {
            key: text for key, text in part.settings.columns.items() if text == IGNORED or parse_header(text).share
        }
        given |= {"columns": answers} if answers else {}
        files[part.name] = part.dialect | given | {"tables": _without_copies(part)}
    entry = {"subjects": {first.subject: {"files": files}}}
    return yaml.safe_dump(entry, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)


def _without_copies(part: Context) -> list[dict[str, Any]]:
    """Tables that differed only in their headings become one."""
    assert part.sheet
    text = FileText(part.sheet, part.tables, replace(part, notices=[]))
    entries: list[dict[str, Any]] = []
    for table in part.tables:
        entry = table.model_dump(exclude_defaults=True)
        with suppress(InputError):
            _point_to_the_file(entry, table, next(text.stretches(table)), text)
        ranges = line_ranges(table.rows)
        for earlier in entries:
            *others, (start, end) = line_ranges(earlier["rows"])
            is_alike = earlier | {"rows": ""} == entry | {"rows": ""} and not others and len(ranges) == 1
            if is_alike and end < ranges[0][0] and text.has_only_headings(end, ranges[0][0]):
                earlier["rows"] = f"{start}-{table.rows.rpartition('-')[2]}"
                break
        else:
            entries.append(entry)
    return entries


def _point_to_the_file(entry: dict[str, Any], table: DescribedTable, stretch: Stretch, text: FileText) -> None:
    """Takes out of `entry` each value that the file's text gives as well."""
    for key, stated in text.labels(table, stretch).items():
        if entry.get(key) == stated:
            del entry[key]
    stated_uncertainty = text.uncertainty(table, stretch)
    for name, given in table.uncertainty.items():
        if stated_uncertainty.get(name) == given:
            del entry["uncertainty"][name]

    at = {}
    for number, column in value_columns(table).items():
        at[number] = _pointers(table.at | column.at, text.conditions(table, number, stretch), text)
        # Such a header holds nothing but the state.
        is_state = parse_header(column.header).quantity == VALUE or is_number(column.header)
        if is_state and any(value != at[number][key] for key, value in (column.at or table.at).items()):
            entry["columns"][number].pop("header", None)
    shared = {key: place for key, place in at[number].items() if all(other.get(key) == place for other in at.values())}
    for number, own in at.items():
        _put(entry["columns"][number], "at", {key: place for key, place in own.items() if key not in shared})
    _put(entry, "at", shared)
    _put(entry, "uncertainty", entry.get("uncertainty"))


def _pointers(at: dict[str, str], conditions: Conditions, text: FileText) -> dict[str, str]:
    """`at`, with the place in the file for each value that stands there."""
    places: dict[tuple[str, str | None], list[str]] = {}
    for name, stated in conditions.items():
        if not isinstance(stated, Remark):
            share = parse_header(name).share
            kind = SPOKEN.get(name) or (share.basis if share else "")
            places.setdefault((kind, text.value_of(stated)), []).append(ABOVE if name in SPOKEN else ABOVE_AS + name)
    found = {key: places.get((key.partition("_")[0], value), []) for key, value in at.items()}
    # Where two components have the same share, the value does not tell which is which.
    return {key: found[key][0] if len(found[key]) == 1 else value for key, value in at.items()}


def _put(entry: dict[str, Any], key: str, value: Any) -> None:
    """An empty value is left out."""
    entry.pop(key, None)
    if value:
        entry[key] = value
