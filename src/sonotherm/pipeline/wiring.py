"""What the rules call: the digests for their `params`, the inputs that depend on the config, and the stage."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import ancient

from sonotherm.errors import SonothermError
from sonotherm.pipeline import cluster, workers
from sonotherm.pipeline.code import code_digest
from sonotherm.pipeline.receipts import NOT_BUILT, read_receipt, write_receipt
from sonotherm.pipeline.session import Session
from sonotherm.stages.job import Job
from sonotherm.workspace import digests
from sonotherm.workspace.subjects import Node

OfWildcards = Callable[[Any], Any]
_AHEAD = 10  # more than the priority of any step


class Wiring:
    def __init__(self, workflow: Any, overrides: Mapping[str, Any]) -> None:
        if overrides:
            raise WorkflowError("Settings come from config/config.yaml alone, not from --config or --configfile.")
        workers.limit_threads()
        self._started_by_snakemake = not Session.current
        try:
            self.session = session = Session.current or Session(Path.cwd())
        except SonothermError as error:
            raise WorkflowError(str(error)) from None
        session.workflow = self._workflow = workflow
        self.nodes, self._root = session.subjects.nodes, session.workspace
        mixtures = [name for name, node in self.nodes.items() if node.kind == "mixture"]
        self._needed_for_mixtures = set(session.subjects.needed_for(mixtures))
        self._settings = cache(partial(digests.of_settings, self._root, session.config))
        self._digest = cache(lambda path: digests.of_file(self._root / path))
        workflow._build_dag = partial(self._adjust_and_plan, workflow._build_dag)

    def _adjust_and_plan(self, plan: Callable[[], None]) -> None:
        """Snakemake has these parts only after it has read the Snakefile, and a submission runs no `onstart`."""
        workflow = self._workflow
        # Dates mean nothing here, so an input dated in the future is no reason to fail a job.
        workflow.dag.check_output_mtime = _accept
        # No param is a DataFrame, so Snakemake need not import pandas to find out.
        workflow.persistence._serialize_param_pandas = workflow.persistence._serialize_param_builtin
        if workflow.local_exec and workflow.scheduling_settings:
            # The limit is there to spare a cluster. It wakes the scheduler by timers that renew themselves,
            # one more for each job, so that a long run would spend most of its time in them.
            workflow.scheduling_settings.max_jobs_per_timespan = None
        cluster.prepare(workflow)
        plan()

    def raw_files(self, wildcards: Any) -> digests.Digests:
        return digests.of_raw_files(self._root, wildcards.subject)

    def settings(self, *used: str, but: tuple[str, ...] = ()) -> OfWildcards:
        """The named sections or keys of the method, and every setting that says what the subject is."""

        def is_used(key: str) -> bool:
            return key not in but and ("." not in key or key in used or key.partition(".")[0] in used)

        return lambda wildcards: {k: v for k, v in self._settings(wildcards.subject).items() if is_used(k)}

    def code(self, *functions: str) -> OfWildcards:
        """Each is `module:function` within the package: the stage, then any that it is to be given."""
        found = {name: code_digest(f"sonotherm.{name.partition(':')[0]}") for name in functions}
        return lambda wildcards: found

    def listing(self, wildcards: Any) -> dict[str, Any]:
        session = self.session
        return {
            "kinds": {name: node.kind for name, node in self.nodes.items()},
            "out_of_date": [n for n in self.nodes if n not in session.selected and session.has_new_inputs(n)],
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
        self._workflow.parent_groupids[name := f"round-{number}"] = cluster.BATCH
        return name

    def if_read(self, subject: str, rule: str, path: str) -> Any:
        """An input that the job waits for, but that is no reason to run it again if it had no use for it."""
        receipt = read_receipt(self._root, subject, rule)
        return ancient(path) if receipt and path not in receipt.files else path

    def check_receipts(self) -> None:
        """As Snakemake considers each job, have it forced if its outputs are not what Snakemake believes."""
        for rule in self._workflow.rules:
            if rule.output:
                rule.set_input(partial(self._check_receipt, rule))

    def _check_receipt(self, rule: Any, wildcards: Any) -> list[str]:
        workflow, subject = self._workflow, wildcards.get("subject") or ""
        if workflow.is_main_process:  # else a job on a cluster, whose run holds the lock and has checked
            if not workflow.dryrun:
                self.session.lock()
            outputs = [output.apply_wildcards(dict(wildcards.items())) for output in rule.output]
            receipt, recorded = read_receipt(self._root, subject, rule.name), self._recorded_params(outputs)
            if doubt := receipt.doubt(self._root, subject, recorded, self._digest) if receipt else NOT_BUILT:
                self.session.doubts[subject, rule.name] = doubt
                workflow.dag.forcefiles.update(outputs)
        return []

    def _recorded_params(self, outputs: list[Any]) -> set[str]:
        try:
            return set.intersection(*(set(self._workflow.persistence.params(output) or ()) for output in outputs))
        except ValueError:  # Snakemake's own record is damaged.
            for output in outputs:
                self._workflow.persistence.cleanup_metadata(output)
            return set()

    def start(self) -> None:
        self.session.start()

    def run(self, rule: str, wildcards: Any, inputs: Any, outputs: Any, params: Any, logs: Any) -> None:
        session, subject = self.session, wildcards.get("subject") or ""
        job = Job.of(rule, self._root, session.config, subject, inputs, outputs, dict(params.items()), str(logs[0]))
        write_receipt(job, workers.run_in_worker(job, cluster.allotted_cores(self._workflow)))

    def finish(self) -> None:
        """A failed subject is no failed job, so that its page can give the cause. The run still fails."""
        if self._started_by_snakemake:
            failures = self.session.failures()
            self.session.close()
            if failures:
                raise WorkflowError("\n".join(f"{name}: {error}" for name, error in failures.items()))


async def _accept(*arguments: Any) -> None:
    pass
