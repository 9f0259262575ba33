"""Running a stage so that a fault in one subject becomes that subject's result, and stops no other."""

import pkgutil
import traceback
import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, reduce
from operator import or_
from pathlib import Path
from typing import Any

import pandas as pd

from sonotherm.errors import SonothermError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.quantities.subject import Results, Subject
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.job import Job, Trace
from sonotherm.substance import Substance
from sonotherm.workspace.summary import Basis


class Stage:
    """A rule's inputs, read on demand: `rows` (measurements), `earlier` (own results) and `others` (others' sets)."""

    def __init__(self, job: Job) -> None:
        self.job, self.name, self.config, self.workspace = job, job.subject, job.config, job.workspace
        self.settings = job.config.for_subject(job.subject)
        self.outputs = {key: job.workspace / path for key, path in job.outputs.items()}
        self.trace, self.log = Trace(dict(job.params)), list[str]()
        self._read: dict[str, Artifact] = {}

    def read(self, key: str) -> list[tuple[str, Artifact]]:
        """The files of one input, each with its subject."""
        for path in self.job.inputs.get(key, []):
            if path not in self._read:
                self._read[path] = Artifact.read(self.workspace / path)
                self.trace.read.append(path)
        return [(Path(path).parent.name, self._read[path]) for path in self.job.inputs.get(key, [])]

    @cached_property
    def own(self) -> list[Artifact]:
        return [artifact for name, artifact in (*self.read("rows"), *self.read("earlier")) if name == self.name]

    @cached_property
    def earlier(self) -> Results:
        return reduce(or_, (artifact.results for artifact in self.own), Results())

    @property
    def basis(self) -> Basis:
        """The raw files and settings behind everything that was read."""
        merged: Basis = {}
        own: Basis = {self.name: {key: found for key, found in self.trace.params.items() if key != "code"}}
        # A page's own settings change no set.
        own = {} if "page" in self.outputs else own
        for basis in [*(artifact.basis for artifact in self._read.values()), own]:
            for subject, parts in basis.items():
                for key, found in parts.items():
                    merged.setdefault(subject, {}).setdefault(key, {}).update(found)
        return merged

    @property
    def references(self) -> dict[str, dict[str, str]]:
        """Those of the sources behind everything that was read."""
        return {name: own for artifact in self._read.values() for name, own in artifact.references.items()}

    def subject(self) -> Subject:
        rows = dict(self.read("rows"))
        return Subject(self.name, rows[self.name].rows if self.name in rows else pd.DataFrame(), self.settings)

    def substance(self, name: str) -> Substance:
        return Substance(name, self.config.for_subject(name))

    def sets_of_others(self) -> dict[str, dict[str, CoefficientSet]]:
        """Refuses to go on without one that failed: the result would silently be based on less than it should."""
        if failed := [name for name, artifact in self.read("others") if artifact.error]:
            raise SonothermError(f"It is built on {', '.join(failed)}, which failed. Fix that first.")
        return {name: artifact.results.sets for name, artifact in self.read("others")}

    def attempt(self, work: Callable[[], Any]) -> tuple[Any, str | None]:
        """The result, or else the message of its error or of an earlier stage's."""
        if error := next((artifact.error for artifact in self.own if artifact.error), None):
            return None, error
        try:
            return work(), None
        except SonothermError as fault:
            # A report may be sent to others, and should not show where the workspace is.
            error = str(fault).replace(str(self.workspace / "_")[:-1], "")
        except OSError:
            raise  # A full disk is no fault of this subject.
        except Exception as fault:
            self.log.append(traceback.format_exc())
            error = (
                f"The stage `{self.job.rule}` found a case that it cannot handle ({type(fault).__name__}: {fault}). "
                f"Check the data with `sonotherm inspect`, and report the problem with {self.job.log}."
            )
        self.trace.failed = True
        self.log.append(error)
        return None, error


def run_stage(job: Job) -> Trace:
    """A stage returns an `Artifact` for its Parquet outputs, or writes its other outputs itself."""
    stage = Stage(job)
    function, *arguments = (pkgutil.resolve_name(f"sonotherm.{name}") for name in job.params["code"])
    with (job.workspace / job.log).open("w", encoding="utf-8") as log, warnings.catch_warnings(record=True) as caught:
        if all(path.suffix == ".parquet" for path in stage.outputs.values()):
            made, error = stage.attempt(lambda: function(stage, *arguments))
            made = made or Artifact(error=error)
            stage.log += made.results.notices
            notices = list(dict.fromkeys(stage.earlier.notices + made.results.notices))
            results, references = replace(made.results, notices=notices), stage.references | made.references
            replace(made, results=results, basis=stage.basis, references=references).write(stage.outputs)
        else:
            function(stage, *arguments)
        log.writelines(f"{line}\n" for line in [*stage.log, *caught])
    return stage.trace
