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

from sonotherm.errors import SonothermError
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.substance import Substance
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.job import Job, Trace
from sonotherm.workspace.summary import Basis
from sonotherm.workspace.writing import Writer


class Stage:
    """A job as its function sees it, with the settings of its subject.

    The inputs are read on demand: `rows` (measurements), `earlier` (own results) and `others` (others' sets).
    """

    def __init__(self, job: Job) -> None:
        self.job = job
        self.name = job.subject
        self.config = job.config
        self.workspace = job.workspace
        self.settings = job.config.for_subject(job.subject)
        self.outputs = {key: job.workspace / path for key, path in job.outputs.items()}
        self.trace = Trace(dict(job.params))
        self.log: list[str] = []
        self._read: dict[str, Artifact] = {}

    def read(self, key: str) -> list[tuple[str, Artifact]]:
        """Return the files of one named input, each with the name of its subject."""
        for path in self.job.inputs.get(key, []):
            if path not in self._read:
                self._read[path] = Artifact.read(self.workspace / path)
                self.trace.read.append(path)
        return [(Path(path).parent.name, self._read[path]) for path in self.job.inputs.get(key, [])]

    @cached_property
    def own_artifacts(self) -> list[Artifact]:
        """The subject's own files among `rows` and `earlier`."""
        return [artifact for name, artifact in (*self.read("rows"), *self.read("earlier")) if name == self.name]

    @cached_property
    def earlier(self) -> Results:
        """The results of the subject's earlier stages, merged."""
        return reduce(or_, (artifact.results for artifact in self.own_artifacts), Results())

    @property
    def basis(self) -> Basis:
        """The digests of the raw files and settings behind everything that was read."""
        merged: Basis = {}
        own_basis: Basis = {self.name: {key: digests for key, digests in self.trace.params.items() if key != "code"}}
        # A page's own settings change no set.
        own_basis = {} if "page" in self.outputs else own_basis
        for basis in [*(artifact.basis for artifact in self._read.values()), own_basis]:
            for subject, parts in basis.items():
                for key, digests in parts.items():
                    merged.setdefault(subject, {}).setdefault(key, {}).update(digests)
        return merged

    @property
    def references(self) -> dict[str, dict[str, str]]:
        """The references of the sources behind everything that was read, by subject and source."""
        return {name: cited for artifact in self._read.values() for name, cited in artifact.references.items()}

    def write(self, output: str, content: str | bytes) -> None:
        """Write one of the rule's outputs, by its name."""
        Writer(self.workspace, self.outputs[output]).write(self.outputs[output], content)

    def subject(self) -> Subject:
        """Return the subject as a fit takes it: its rows, its settings and its plan."""
        read = dict(self.read("rows")).get(self.name, Artifact())
        return Subject(self.name, read.rows, self.settings, read.plan)

    def substance(self, name: str) -> Substance:
        """Return the compound of this name, with the constants that the config gives it."""
        return Substance(name, self.config.for_subject(name), next(iter(self.config.series_of(name)), None))

    def sets_of_others(self) -> dict[str, dict[str, CoefficientSet]]:
        """Return the sets of the subjects that this one is built on, by subject and model."""
        return {name: artifact.results.sets for name, artifact in self.read("others")}

    def failed_others(self) -> list[str]:
        """Return the subjects that this one is built on, and of which a step or the whole has failed."""
        return [name for name, artifact in self.read("others") if artifact.error or artifact.results.failures]

    def attempt(self, work: Callable[[], Any]) -> tuple[Any, str | None]:
        """Return the result of `work` and None, or else None and the message of its error or of an earlier stage's."""
        if error := next((artifact.error for artifact in self.own_artifacts if artifact.error), None):
            return None, error
        try:
            return work(), None
        except OSError:
            raise  # A full disk is no fault of this subject.
        except Exception as fault:
            error = self.explained(fault)
        self.trace.failed = True
        self.log.append(error)
        return None, error

    def explained(self, fault: Exception) -> str:
        """Return the user's message for the exception that is being handled, and log an unexpected one."""
        if isinstance(fault, SonothermError):
            # A report may be sent to others, and should not show where the workspace is.
            return str(fault).replace(str(self.workspace / "_")[:-1], "")
        self.log.append(traceback.format_exc())
        return (
            f"The stage `{self.job.rule}` found a case that it cannot handle ({type(fault).__name__}: {fault}). "
            f"Check the data with `sonotherm inspect`, and report the problem with {self.job.log}."
        )


def run_stage(job: Job) -> Trace:
    """Call the function that a job's `code` names, write its outputs and its log, and return what it used.

    The function returns an `Artifact` for its Parquet outputs, or writes its other outputs itself.
    """
    stage = Stage(job)
    function, *arguments = (pkgutil.resolve_name(f"sonotherm.{name}") for name in job.params["code"])
    with (job.workspace / job.log).open("w", encoding="utf-8") as log, warnings.catch_warnings(record=True) as caught:
        if all(path.suffix == ".parquet" for path in stage.outputs.values()):
            made, error = stage.attempt(lambda: function(stage, *arguments))
            made = made or Artifact(error=error)
            stage.log += [*made.results.notices, *made.results.failures.values()]
            stage.trace.failed |= bool(made.results.failures)
            results = with_earlier_remarks(made.results, stage.earlier)
            references = stage.references | made.references
            replace(made, results=results, basis=stage.basis, references=references).write(stage.outputs, job.workspace)
        else:
            function(stage, *arguments)
        log.writelines(f"{line}\n" for line in [*stage.log, *caught])
    return stage.trace


def with_earlier_remarks(results: Results, earlier: Results) -> Results:
    """Return the results with the earlier stages' notices, reasons and failures, so that those reach the page."""
    return replace(
        results,
        notices=list(dict.fromkeys(earlier.notices + results.notices)),
        reasons=earlier.reasons | results.reasons,
        failures=earlier.failures | results.failures,
        shifts=earlier.shifts | results.shifts,
    )
