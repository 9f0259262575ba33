"""What the rules call: the digests for their `params`, the inputs that depend on the config, and the stage."""

import re
import sys
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import ancient

from sonotherm.errors import SonothermError
from sonotherm.workflow.engine import cluster, internals, workers
from sonotherm.workflow.engine.code import code_digests
from sonotherm.workflow.engine.receipts import NOT_BUILT, read_receipt, write_receipt
from sonotherm.workflow.engine.session import Session
from sonotherm.workflow.engine.settled import shape_of
from sonotherm.workflow.jobs.job import Job
from sonotherm.workspace import digests
from sonotherm.workspace.subjects import Node

OfWildcards = Callable[[Any], Any]
_ANY_NAME = "[^/]+"
_AHEAD = 10  # more than the priority of any step


class Wiring:
    def __init__(self, workflow: Any, overrides: Mapping[str, Any]) -> None:
        if overrides:
            raise WorkflowError("Settings come from config/config.yaml alone, not from --config or --configfile.")
        workers.limit_threads()
        self._started_by_snakemake = not Session.current
        try:
            session = Session.current or Session(Path.cwd())
            self.session = session
        except SonothermError as error:
            raise WorkflowError(str(error)) from None
        session.workflow = self._workflow = workflow
        self.nodes = session.subjects.nodes
        self._root = session.workspace
        mixtures = [name for name, node in self.nodes.items() if node.kind == "mixture"]
        self._needed_for_mixtures = set(session.subjects.needed_for(mixtures))
        internals.before_planning(workflow, partial(cluster.prepare, workflow))

    @property
    def planned_subjects(self) -> str:
        """A regular expression. No rule makes the files of any other subject, so Snakemake takes them as they are."""
        if not self.session.spares_settled:
            return _ANY_NAME
        unsettled = self.session.unsettled
        settled = [name for name in self.session.selected if name not in unsettled]
        if len(unsettled) < len(settled):
            return _one_of(unsettled)
        return f"(?!{_one_of(settled)}/){_ANY_NAME}" if settled else _ANY_NAME

    def raw_files(self, wildcards: Any) -> digests.Digests:
        return self.session.present.raw_files(wildcards.subject)

    def shape(self, wildcards: Any) -> str:
        return shape_of(self.nodes[wildcards.subject])

    def settings(self, *used: str, but: tuple[str, ...] = ()) -> OfWildcards:
        """The named sections or keys of the method, and every setting that says what the subject is."""

        def is_used(key: str) -> bool:
            return key not in but and ("." not in key or key in used or key.partition(".")[0] in used)

        of_subject = self.session.present.settings
        return lambda wildcards: {key: digest for key, digest in of_subject(wildcards.subject).items() if is_used(key)}

    def code(self, *functions: str) -> OfWildcards:
        """Each is `module:function` within the package: the stage, then any that it is to be given."""
        digests = code_digests(*functions)
        return lambda wildcards: digests

    def listing(self, wildcards: Any) -> dict[str, Any]:
        session = self.session
        selected = set(self.session.selected)
        return {
            "kinds": {name: node.kind for name, node in self.nodes.items()},
            "out_of_date": [n for n in self.nodes if n not in selected and session.has_new_inputs(n)],
            "refused": session.subjects.refused,
            "notices": session.subjects.notices,
            "workspace": self._root.name,
        }

    def of_subject(self, ask: Callable[[Node], Any]) -> OfWildcards:
        def answer(wildcards: Any) -> Any:
            if wildcards.subject not in self.nodes:
                raise WorkflowError(f"There is no subject {wildcards.subject}.")
            return ask(self.nodes[wildcards.subject])

        return answer

    def priority(self, step: int) -> OfWildcards:
        """A mixture's fit is the longest job. It goes first, with all that it needs, or it would end the run alone."""
        return lambda wildcards: step + _AHEAD * (wildcards.subject in self._needed_for_mixtures)

    def batch(self, number: int) -> str:
        """The group of a round's jobs. One setting gives the size of the batches in every round."""
        internals.part(self._workflow, "parent_groupids")[name := f"round-{number}"] = cluster.BATCH
        return name

    def if_read(self, subject: str, rule: str, path: str) -> Any:
        """Another subject's file, whose earlier changes are no reason to run a job that had no use for it.

        Snakemake does not look at any job behind an `ancient` file that it is about to make again, whatever else has
        changed for that job. So the mark is only given while nothing can be due for the file's own subject.
        """
        workflow = self._workflow
        receipt = read_receipt(self._root, subject, rule)
        if not receipt or path in receipt.files:
            return path
        if not workflow.is_main_process:  # a job on a cluster, which plans nothing
            return ancient(path)
        is_forced = workflow.dag_settings.forcerun or workflow.dag_settings.forcetargets
        return path if is_forced or Path(path).parent.name in self.session.unsettled else ancient(path)

    def check_receipts(self) -> None:
        """As Snakemake considers each job, have it forced if its outputs are not what Snakemake believes."""
        for rule in self._workflow.rules:
            if rule.output:
                rule.set_input(partial(self._check_receipt, rule))

    def _check_receipt(self, rule: Any, wildcards: Any) -> list[str]:
        workflow = self._workflow
        subject = wildcards.get("subject") or ""
        if workflow.is_main_process:  # else a job on a cluster, whose run holds the lock and has checked
            if not workflow.dryrun:
                self.session.lock()
            outputs = [output.apply_wildcards(dict(wildcards.items())) for output in rule.output]
            receipt = read_receipt(self._root, subject, rule.name)
            recorded = internals.recorded_params(workflow, outputs)
            if receipt and all(repr(value) in recorded for value in receipt.params.values()):
                doubt = receipt.doubt(self._root, subject, self.session.present.file)
            else:
                doubt = NOT_BUILT
            if doubt:
                self.session.doubts[subject, rule.name] = doubt
                internals.force(workflow, outputs)
        return []

    def start(self) -> None:
        self.session.start()
        # Snakemake's own options may limit other resources than cores, and a cluster takes many jobs at once.
        if self.session.spares_settled and self._workflow.local_exec:
            internals.shortlist_jobs(self._workflow)

    def run(self, rule: str, wildcards: Any, inputs: Any, outputs: Any, params: Any, logs: Any) -> None:
        session = self.session
        subject = wildcards.get("subject") or ""
        job = Job.of(rule, self._root, session.config, subject, inputs, outputs, dict(params.items()), str(logs[0]))
        cores = session.workers or cluster.allotted_cores(self._workflow)
        write_receipt(job, workers.run_in_worker(job, cores))

    def finish(self) -> None:
        """A failed subject is no failed job, so that its page can give the cause. The run still fails."""
        if self._started_by_snakemake:
            failures = self.session.failures()
            for notice in self.session.kept():
                print(notice, file=sys.stderr)
            self.session.close()
            if failures:
                raise WorkflowError("\n".join(f"{name}: {error}" for name, error in failures.items()))


def _one_of(names: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(re.escape, sorted(names))) or '(?!)'})"
