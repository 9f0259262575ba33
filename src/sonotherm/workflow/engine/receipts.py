"""What each job read and wrote. Snakemake trusts any output that exists; a receipt shows when it should not."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sonotherm.files import write_atomically
from sonotherm.registry import layout
from sonotherm.workflow.jobs.job import Job, Trace
from sonotherm.workspace import digests, paths

NOT_BUILT = "it has no finished build"


@dataclass(frozen=True)
class Receipt:
    """`files` has the digests of the job's outputs and of the inputs that it read; `sets`, those of its sets."""

    params: dict[str, Any]
    files: digests.Digests
    sets: dict[str, str | None]
    failed: bool
    inputs: list[str]
    outputs: list[str]

    def doubt(self, workspace: Path, subject: str, digest: Callable[[str], str]) -> str | None:
        """Why the outputs cannot be kept even if no param changed."""
        if self.failed:
            return "it failed last time"
        for path, then in self.files.items():
            if digest(path) != then:
                return f"{path} " + ("was changed or damaged" if (workspace / path).exists() else "is missing")
        if any(_newest(workspace, subject, model) != then for model, then in self.sets.items()):
            return "its sets in the registry were changed or removed"
        return None


def read_receipt(workspace: Path, subject: str, rule: str) -> Receipt | None:
    return _read(_folder(workspace, subject) / f"{rule}.json")


def read_receipts(workspace: Path, subject: str) -> list[Receipt]:
    return list(filter(None, map(_read, _folder(workspace, subject).glob("*.json"))))


def write_receipt(job: Job, trace: Trace) -> None:
    root = job.workspace
    files = {path: digests.of_file(root / path) for path in [*job.outputs.values(), *trace.read]}
    sets = {model: _newest(root, job.subject, model) for model in trace.models}
    inputs = [path for named in job.inputs.values() for path in named]
    receipt = Receipt(trace.params, files, sets, trace.failed, inputs, list(job.outputs.values()))
    write_atomically(_folder(root, job.subject) / f"{job.rule}.json", json.dumps(vars(receipt)))


def _newest(workspace: Path, subject: str, model: str) -> str | None:
    known = layout.versions(workspace, subject, model)
    return digests.of_file(layout.set_path(workspace, subject, model, known[-1])) if known else None


def _read(path: Path) -> Receipt | None:
    try:
        return Receipt(**json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def _folder(workspace: Path, subject: str) -> Path:
    return workspace / paths.RECEIPTS / (subject or "_assets")
