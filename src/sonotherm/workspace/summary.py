"""`summary.json`: what a subject's last build gave, for the index, the run's summary and `load`."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from sonotherm.workspace import paths

# By subject: the digests of its raw files, under "files", and of its settings, under "settings".
Basis = dict[str, dict[str, dict[str, str]]]


@dataclass(frozen=True)
class Summary:
    """What the last build of a subject gave, for the index and for the commands that report on a run.

    `sets` has the version of each model that the data give. `changes` and `concerns` compare it with the last.

    `range`, `uncertainty` and `headline` are of the `recommended` model. `succession` says so if this build changed it.
    """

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
    recommended: str = ""
    uncertainty: str = ""
    succession: str = ""
    # By model: the message of each step that failed, though others gave their sets.
    failures: dict[str, str] = field(default_factory=dict)
    # By model. Two copies of a workspace may give one version's number to different sets.
    digests: dict[str, str] = field(default_factory=dict)
    # For the liquid, or each component: the name of the compound that it is taken to be, and some details.
    identified: dict[str, Sequence[str]] = field(default_factory=dict)

    @property
    def fault(self) -> str | None:
        """The message of what makes the run fail, be it the whole subject or some steps. It is None if nothing does."""
        steps = [
            f"The step `{model}` failed; the other sets are built. {text}" for model, text in self.failures.items()
        ]
        return self.error or " ".join(steps) or None

    def as_json(self) -> str:
        """Return the text of the summary's file."""
        return json.dumps(asdict(self), indent=1)


def read_summary(workspace: Path, subject: str) -> Summary | None:
    """Read a subject's summary. Return None if no build finished, or if the file was deleted or damaged."""
    try:
        return Summary(**json.loads((workspace / paths.summary(subject)).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None
