"""What the last finished build of a subject rested on, and what came of it."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from sonotherm.files import write_atomically
from sonotherm.pipeline import paths


@dataclass(frozen=True)
class Record:
    """`sets` gives each model's version, and `changes` how that differs from the version before it."""

    fingerprint: dict[str, Any]
    registry: dict[str, list[Any]]
    error: str | None = None
    notices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    sets: dict[str, int] = field(default_factory=dict)
    changes: dict[str, str] = field(default_factory=dict)
    needs_series: bool = True
    range: str = ""
    origins: list[str] = field(default_factory=list)
    headline: str = ""


def read_record(workspace: Path, subject: str) -> Record | None:
    """None where the last build did not finish. A damaged record only costs a rebuild."""
    try:
        return Record(**json.loads((workspace / paths.record(subject)).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def write_record(workspace: Path, subject: str, record: Record) -> None:
    write_atomically(workspace / paths.record(subject), json.dumps(asdict(record)))
