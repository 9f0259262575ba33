"""`summary.json`: what a subject's last build gave, for the index, the run's summary and `load`."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from sonotherm.workspace import paths

# By subject: the digests of its raw files, under "files", and of its settings, under "settings".
Basis = dict[str, dict[str, dict[str, str]]]


@dataclass(frozen=True)
class Summary:
    """`sets` has the version of each model that the data give. `changes` and `concerns` compare it with the last."""

    basis: Basis
    error: str | None = None
    notices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    sets: dict[str, int] = field(default_factory=dict)
    changes: dict[str, str] = field(default_factory=dict)
    concerns: dict[str, list[str]] = field(default_factory=dict)
    range: str = ""
    origins: list[str] = field(default_factory=list)
    headline: str = ""

    def as_json(self) -> str:
        return json.dumps(asdict(self), indent=1)


def read_summary(workspace: Path, subject: str) -> Summary | None:
    """None where no build finished, or the file was deleted or damaged."""
    try:
        return Summary(**json.loads((workspace / paths.summary(subject)).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None
