"""The one object that the Snakefile and its rules talk to."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError

from sonotherm.config.loading import load_config
from sonotherm.errors import SonothermError
from sonotherm.pipeline import workers
from sonotherm.pipeline.graph import Graph
from sonotherm.pipeline.job import Job
from sonotherm.pipeline.session import Session
from sonotherm.pipeline.subjects import discover


class Wiring:
    def __init__(self, workflow: Any, overrides: Mapping[str, Any]) -> None:
        if overrides:
            raise WorkflowError("Settings come from config/config.yaml alone, not from --config or --configfile.")
        self._workflow, self._workspace = workflow, Path.cwd()
        self._own_session: Session | None = None
        workers.limit_threads()
        try:
            self.graph = self._graph()
        except SonothermError as error:
            raise WorkflowError(str(error)) from None

    def _graph(self) -> Graph:
        if not self._workflow.is_main_process:
            # A job on a cluster: the run that submitted it holds the lock and has made the plan.
            nodes = discover(self._workspace, load_config(self._workspace)).nodes
            return Graph(nodes, list(nodes))
        if not Session.current:
            self._own_session = Session(self._workspace)
        assert Session.current
        return Session.current.plan.graph

    def per_subject(self, ask: Callable[[str], Any]) -> Callable[[Any], Any]:
        """A function of a rule's wildcards, from a method of the graph."""

        def files(wildcards: Any) -> Any:
            if wildcards.subject not in self.graph.nodes:
                raise WorkflowError(f"There is no subject {wildcards.subject}.")
            found = ask(wildcards.subject)
            return list(found.values()) if isinstance(found, dict) else found

        return files

    def start(self) -> None:
        if self._workflow.local_exec:
            # The limit is there to spare a cluster. It wakes the scheduler by timers that renew themselves,
            # one more for each job, so that a long run would spend most of its time in them.
            self._workflow.scheduler.job_rate_limiter = None

    def run(self, stage: str, wildcards: Any, inputs: Any, outputs: Any, logs: Any) -> None:
        root = self._workspace
        named = {key: [root / p for p in ([v] if isinstance(v, str) else v)] for key, v in inputs.items()}
        job = Job(stage, root, wildcards.get("subject") or "", named, root / outputs[0], root / logs[0])
        if self._workflow.is_main_process:
            workers.run_in_worker(job, self._workflow.resource_settings.cores or 1)
        else:
            workers.run_here(job)

    def finish(self) -> None:
        """A failed subject is no failed job, so that its page can give the cause. The run still fails."""
        if session := self._own_session:
            failures = session.failures()
            session.close()
            if failures:
                raise WorkflowError("\n".join(f"{name}: {error}" for name, error in failures.items()))
