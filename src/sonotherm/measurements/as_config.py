"""How a file was read, as the entry of the config that reads it so with no guess."""

from typing import Any

import yaml

from sonotherm.errors import InputError
from sonotherm.measurements.file import FileReading

# What the config may have said already, and `tables` does not replace.
_KEPT = {"encoding", "separator", "decimal", "ambient_pressure_MPa"}


def as_config(reading: FileReading) -> str:
    first = reading.parts[0]
    if not first.tables:
        raise InputError(f"{first.name}: ThermoML describes itself, so there is nothing to put in the config.")
    files: dict[str, Any] = {name: {"skip": True} for name in reading.passed_over}
    for part in reading.parts:
        tables = [table.model_dump(exclude_defaults=True) for table in part.tables]
        given = part.settings.model_dump(include=_KEPT, exclude_defaults=True)
        files[part.name] = part.dialect | given | {"tables": tables}
    entry = {"subjects": {first.subject: {"files": files}}}
    return yaml.safe_dump(entry, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)
