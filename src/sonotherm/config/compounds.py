"""What an imported article says of its compounds. `import` keeps it with the data, in each subject's folder."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from sonotherm.earlier_releases.compound_lines import compounds_in_file_heads
from sonotherm.errors import InputError
from sonotherm.names import COMPOUND_RECORDS, components_of

Kind = Literal["compound", "polymer", "blend"]


class CompoundRecord(BaseModel):
    """The `formula` of a polymer is that of its repeat unit. `source` is the article's DOI."""

    model_config = ConfigDict(extra="ignore", frozen=True, allow_inf_nan=False, defer_build=True)

    names: tuple[str, ...] = ()
    kind: Kind = "compound"
    formula: str | None = None
    molar_mass_g_mol: Annotated[float, Field(ge=1)] | None = None
    cas: str | None = None
    inchi: str | None = None
    inchi_key: str | None = None
    source: str
    reference: str | None = None


def read_records(raw: Path) -> dict[str, CompoundRecord]:
    """The records of the compounds in all the folders under `raw`, keyed by the name of a liquid or a component.

    A liquid's own folder counts first.
    """
    records: dict[str, CompoundRecord] = {}
    places: dict[str, str] = {}
    folders = [path for path in raw.glob("[!.]*") if path.is_dir()]
    folders.sort(key=lambda path: (not (path / COMPOUND_RECORDS).exists(), "+" in path.name, path.name))
    for folder in folders:
        for name, record in (records_in(folder) or _in_file_heads(folder)).items():
            first = records.setdefault(name, record)
            place = places.setdefault(name, folder.name)
            masses = first.molar_mass_g_mol, record.molar_mass_g_mol
            if masses[0] and masses[1] and abs(masses[0] / masses[1] - 1) > 1e-3:
                raise InputError(
                    f"{folder / COMPOUND_RECORDS}: {name} has {masses[1]:g} g/mol here, but {masses[0]:g} g/mol in "
                    f"the folder {place}. One name must mean one compound: correct the record, or rename the compound."
                )
    return records


def records_in(folder: Path) -> dict[str, CompoundRecord]:
    """The records that `import` kept in one subject's folder, keyed by name. Raises InputError if they are damaged."""
    path = folder / COMPOUND_RECORDS
    if not path.is_file():
        return {}
    try:
        records = {
            name: CompoundRecord.model_validate(record) for name, record in json.loads(path.read_bytes()).items()
        }
    except (OSError, ValueError, AttributeError, RecursionError) as error:
        place = f", line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
        raise InputError(
            f"{path}{place}: this record of compounds is damaged. Delete it, and import the articles again."
        ) from None
    return _of_folder(folder.name, records)


def as_json(records: Mapping[str, CompoundRecord]) -> str:
    """The records as the JSON text of a folder's file, without the fields that have their default."""
    entries = {name: record.model_dump(mode="json", exclude_defaults=True) for name, record in records.items()}
    return json.dumps(entries, indent=1, ensure_ascii=False) + "\n"


def _of_folder(folder: str, records: dict[str, CompoundRecord]) -> dict[str, CompoundRecord]:
    """The record of a liquid stays with its folder when that is renamed."""
    if parts := components_of(folder):
        return {name: record for name, record in records.items() if name in parts}
    if len(records) == 1:
        return {folder: next(iter(records.values()))}
    return {folder: records[folder]} if folder in records else {}


def _in_file_heads(folder: Path) -> dict[str, CompoundRecord]:
    return {name: CompoundRecord(**fields) for name, fields in compounds_in_file_heads(folder)}
