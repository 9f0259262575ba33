"""What a stage is given, read on demand."""

from functools import cached_property, lru_cache
from pathlib import Path

import pandas as pd

from sonotherm.config.loading import CONFIG_FILE, load_config
from sonotherm.config.schema import Config, SubjectSettings
from sonotherm.errors import SonothermError
from sonotherm.liquid import Sets
from sonotherm.pipeline.job import Job
from sonotherm.quantities.subject import Subject
from sonotherm.stages.artifact import Artifact
from sonotherm.substance import Substance


class Inputs:
    """A rule names its inputs `rows` (measurements), `sets` (the subject's own) and `others` (others' sets)."""

    def __init__(self, job: Job) -> None:
        self.job, self.name = job, job.subject

    @cached_property
    def config(self) -> Config:
        path = self.job.workspace / CONFIG_FILE
        return _config(self.job.workspace, path.read_bytes() if path.exists() else b"")

    @cached_property
    def settings(self) -> SubjectSettings:
        return self.config.for_subject(self.name)

    @cached_property
    def rows(self) -> dict[str, Artifact]:
        return {path.parent.name: Artifact.read(path) for path in self.job.inputs.get("rows", [])}

    @cached_property
    def others(self) -> dict[str, Artifact]:
        files = self.job.inputs.get("others", [])
        return {path.parent.name: Artifact.read(path, with_table=False) for path in files}

    @cached_property
    def _earlier(self) -> list[Artifact]:
        return [Artifact.read(path, with_table=False) for path in self.job.inputs.get("sets", [])]

    @property
    def sets(self) -> Sets:
        return {name: one for artifact in self._earlier for name, one in artifact.sets.items()}

    @property
    def notices(self) -> list[str]:
        return [notice for artifact in self._own for notice in artifact.notices]

    @property
    def error(self) -> str | None:
        return next((artifact.error for artifact in self._own if artifact.error), None)

    @property
    def _own(self) -> list[Artifact]:
        return [*filter(None, [self.rows.get(self.name)]), *self._earlier]

    def subject(self) -> Subject:
        rows = self.rows[self.name].table if self.name in self.rows else pd.DataFrame()
        return Subject(self.name, rows, self.settings)

    def substance(self, name: str) -> Substance:
        return Substance(name, self.config.for_subject(name))

    def sets_of_others(self) -> dict[str, Sets]:
        """Refuses to go on without one that failed: the result would silently rest on less than it should."""
        if failed := [name for name, artifact in self.others.items() if artifact.error]:
            raise SonothermError(f"It is built on {', '.join(failed)}, which failed. Mend that first.")
        return {name: artifact.sets for name, artifact in self.others.items()}


@lru_cache(maxsize=1)
def _config(workspace: Path, content: bytes) -> Config:
    return load_config(workspace)
