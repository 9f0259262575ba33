"""What the config may say about one raw file, under `subjects.<subject>.files.<file name>`."""

import codecs
from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import Annotated, Any, Literal

from pydantic import Field, PositiveFloat, SerializerFunctionWrapHandler, field_validator, model_serializer

from sonotherm.config.base import Section
from sonotherm.config.tables import DescribedTable, Origin, TemperatureScale


class FileSettings(Section):
    skip: bool = Field(default=False, description="Do not read this file, or this sheet of a workbook.")
    units: dict[str, str] = Field(
        default={},
        description="Unit of a column, by its header or its number from 1. It overrides the file's.",
    )
    columns: dict[str, str] = Field(
        default={},
        description="Header to read in place of the file's, such as `p_MPa` or `x_toluene`, or `ignore`; "
        "by the file's header or the column's number from 1.",
    )
    values: str | None = Field(
        default=None, description="The property in a table of isotherms or isobars, as a header: `density_kg_m3`."
    )
    temperature_K: PositiveFloat | None = Field(default=None, description="For a table with no temperature column.")
    pressure_MPa: PositiveFloat | Literal["saturation"] | None = Field(
        default=None, description="For a table with no pressure column: a number, or `saturation`."
    )
    mole_fractions: dict[str, Annotated[float, Field(ge=0, le=1)]] = Field(
        default={}, description="By component, for a table with no `x_` columns."
    )
    samples: list[str] = Field(
        default=[], description="The labels of the rows to read, where a column or headings name several samples."
    )
    temperature_scale: TemperatureScale | None = Field(
        default=None, description="Older scales are converted to ITS-90. Default: as the file says, or else ITS-90."
    )
    ambient_pressure_MPa: PositiveFloat = Field(default=0.101325, description="What is added to a gauge pressure.")
    decimal: Literal[".", ","] | None = Field(default=None, description="The decimal mark. Default: detected.")
    separator: Literal[",", ";", "|", "tab", "spaces"] | None = Field(
        default=None, description="The character between columns. Default: detected."
    )
    encoding: str | None = Field(default=None, description="Such as `cp1250`. Default: UTF, cp1252 or cp1251.")
    source: str | None = Field(default=None, description="In place of the file's `# source:` line.")
    origin: Origin | None = Field(default=None, description="In place of the file's `# origin:` line.")
    role: Literal["fit", "check"] | None = Field(default=None, description="In place of the file's `# role:` line.")
    uncertainty: str | None = Field(
        default=None, description="In place of the file's `# uncertainty:` line: `0.1 %` or `0.5 m/s`."
    )
    tables: list[DescribedTable] = Field(
        default=[], description="The file's tables, as `inspect --as-config` prints them. Nothing is then guessed."
    )

    @model_serializer(mode="wrap")
    def _without_unused_later_keys(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """The digest of an entry stays what it was before these keys existed, so that no set seems out of date."""
        return {key: value for key, value in dump(self).items() if value or key not in ("tables", "temperature_scale")}

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, name: str | None) -> str | None:
        try:
            "a".encode(name or "utf-8")
        except (LookupError, ValueError):
            raise ValueError(f"`{name}` is not an encoding; try utf-8, utf-16, cp1251 or cp1252") from None
        return name and codecs.lookup(name).name


def is_pattern(key: str) -> bool:
    """Whether a key of `files` has a wildcard. Only `*` and `?` are wildcards, as brackets name a sheet."""
    return "*" in key or "?" in key


def matches(key: str, name: str) -> bool:
    """Whether a key of `files` means this file, or this sheet such as `book.xlsx[Old data]`."""
    return key == name or (is_pattern(key) and fnmatchcase(name, key.replace("[", "[[]")))


def settings_for(files: Mapping[str, FileSettings], name: str, sheet: str | None = None) -> FileSettings:
    """The settings of one file or sheet, merged key by key from all the entries that match it.

    A later pattern overrides an earlier one, an exact name overrides a pattern, and a sheet overrides its book.
    """
    keys = sorted((key for key in files if matches(key, name)), key=lambda key: key == name)
    if sheet is not None:
        sheet_name = f"{name}[{sheet}]"
        of_sheets = (key for key in files if key.endswith("]") and matches(key, sheet_name))
        keys += sorted(of_sheets, key=lambda key: key == sheet_name)
    given: dict[str, Any] = {}
    for key in keys:
        given |= {field: getattr(files[key], field) for field in files[key].model_fields_set}
    return FileSettings().model_copy(update=given)
