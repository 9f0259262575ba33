"""What the rules call: the digests for their `params`, the inputs that depend on the workspace, and the stage."""

import os
import re
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError

from sonotherm.errors import SonothermError
from sonotherm.workflow.engine import workers
from sonotherm.workflow.engine.code import code_digests
from sonotherm.workflow.engine.receipts import write_receipt
from sonotherm.workflow.engine.session import Session
from sonotherm.workflow.jobs.job import Job
from sonotherm.workspace import digests, paths
from sonotherm.workspace.subjects import Node

OfWildcards = Callable[[Any], Any]
_ANY_NAME = "[^/]+"
_AHEAD = 10  # more than the priority of any step
_FAR_FUTURE_S = 2**33  # in the year 2242


class Wiring:
    """The Snakefile's view of a workspace. `rules` and `overrides` are the Snakefile's `rules` and `config`."""

    def __init__(self, rules: Any, overrides: Mapping[str, Any], cores: Callable[[], int]) -> None:
        if overrides:
            raise WorkflowError("Settings come from config/config.yaml alone, not from --config or --configfile.")
        workers.limit_threads()
        self._started_by_snakemake = not Session.current
        try:
            self.session = Session.current or Session(Path.cwd())
        except SonothermError as error:
            raise WorkflowError(str(error)) from None
        self.session.rules.clear()
        self.nodes = self.session.subjects.nodes
        self._rules = rules
        self._cores = cores
        self._audit = self.session.audit
        mixtures = [name for name, node in self.nodes.items() if node.kind == "mixture"]
        self._needed_for_mixtures = set(self.session.subjects.needed_for(mixtures))

    @property
    def planned_subjects(self) -> str:
        """The regular expression of the subjects that the rules apply to."""
        planned = self.session.planned
        if planned is None:
            return _ANY_NAME
        # Snakemake matches every file against every rule, so the shorter list is quicker.
        others = self.nodes.keys() - planned
        return _one_of(planned) if len(planned) < len(others) else f"(?!{_one_of(others)}/){_ANY_NAME}"

    def raw_files(self, wildcards: Any) -> digests.Digests:
        """Return the digest of each of the subject's raw files."""
        return self._audit.raw_files(wildcards.subject)

    def settings(self, *used: str, but: tuple[str, ...] = ()) -> OfWildcards:
        """Return a param with the digests of the named sections or keys, and of all that says what the subject is."""

        def is_used(key: str) -> bool:
            return key not in but and ("." not in key or key in used or key.partition(".")[0] in used)

        of_subject = self._audit.settings
        return lambda wildcards: {key: digest for key, digest in of_subject(wildcards.subject).items() if is_used(key)}

    def code(self, *functions: str) -> OfWildcards:
        """Return a param with the digest of each `module:function`: the stage, then any that it is to be given."""
        digests = code_digests(*functions)
        return lambda wildcards: digests

    def listing(self, wildcards: Any) -> dict[str, Any]:
        """Return what the index shows besides the subjects' summaries."""
        return self._audit.listing

    def of_subject(self, ask: Callable[[Node], Any]) -> OfWildcards:
        """Turn a function of a subject's node into one of the wildcards."""

        def answer(wildcards: Any) -> Any:
            if wildcards.subject not in self.nodes:
                raise WorkflowError(f"There is no subject {wildcards.subject}.")
            return ask(self.nodes[wildcards.subject])

        return answer

    def priority(self, step: int) -> OfWildcards:
        """Return the priority of a step. A mixture's fit is the longest job, so it and all that it needs go first."""
        return lambda wildcards: step + _AHEAD * (wildcards.subject in self._needed_for_mixtures)

    def did_without(self, subject: str, path: str) -> bool:
        """Return whether a subject is up to date, and was built without reading this file."""
        if self.session.is_batch or subject in self._audit.unsettled:
            return False
        receipts = self._audit.receipts(subject).values()
        return subject in self.session.selected and not any(path in receipt.files for receipt in receipts)

    def force_if_stale(self, rule: str) -> OfWildcards:
        """Return an input that is empty while the job's receipt is true, and otherwise makes Snakemake run the job."""
        self.session.rules.append(rule)

        def inputs(wildcards: Any) -> list[str]:
            subject = wildcards.get("subject") or ""
            patterns = getattr(self._rules, rule).output
            self.session.outputs[subject, rule] = [str(pattern).replace("{subject}", subject) for pattern in patterns]
            if self.session.is_batch or self._audit.holds(subject, rule):
                return []
            return [self._newest_file]

        return inputs

    @cached_property
    def _newest_file(self) -> str:
        """A file that is newer than any output. Each run has its own, which Snakemake has no checksum of."""
        folder = self.session.workspace / paths.STATE
        folder.mkdir(parents=True, exist_ok=True)
        own_folder = self.session.closing.enter_context(tempfile.TemporaryDirectory(prefix="run-", dir=folder))
        file = Path(own_folder, "stale")
        file.touch()
        os.utime(file, (_FAR_FUTURE_S, _FAR_FUTURE_S))
        return file.relative_to(self.session.workspace).as_posix()

    def run(self, rule: str, wildcards: Any, inputs: Any, outputs: Any, params: Any, logs: Any) -> None:
        """Run a rule's stage in a worker, and leave its receipt."""
        session = self.session
        subject = wildcards.get("subject") or ""
        # Snakemake fails a job whose outputs are older than an input.
        for path in inputs:
            if os.stat(path).st_mtime > time.time():
                os.utime(path)
        job = Job(
            rule,
            session.workspace,
            session.config,
            subject,
            {key: list(map(str, [named] if isinstance(named, str) else named)) for key, named in inputs.items()},
            {key: str(path) for key, path in outputs.items()},
            dict(params.items()),
            str(logs[0]),
        )
        count = self._cores() if session.workers is None else session.workers
        session.running.add((subject, rule))
        try:
            trace = workers.run_in_worker(job, count) if count else workers.run_here(job)
        finally:
            session.running.remove((subject, rule))
        write_receipt(job, trace, self._audit.shape(subject))

    def finish(self) -> None:
        """End a run of plain `snakemake`, and fail it if a subject failed.

        The jobs of such a subject succeed, so that its page can give the cause.
        """
        if self._started_by_snakemake:
            failures = self.session.failures()
            for notice in self.session.kept():
                print(notice, file=sys.stderr)
            self.session.close()
            if failures:
                raise WorkflowError("\n".join(f"{name}: {error}" for name, error in failures.items()))


def _one_of(names: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(re.escape, sorted(names))) or '(?!)'})"
