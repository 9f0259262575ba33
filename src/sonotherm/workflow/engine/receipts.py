"""What each job read and wrote. Snakemake trusts any output that exists; a receipt shows when it should not."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sonotherm.files import write_atomically
from sonotherm.registry import layout
from sonotherm.workflow.jobs.job import Job, Trace
from sonotherm.workspace import digests, paths


@dataclass(frozen=True)
class Receipt:
    """The record of one finished job.

    `files` has the digests of the job's outputs and of the inputs that it read, and `sets` has those of its sets in
    the registry. `shape` is the digest of the rules and of the subject's place among the others.
    """

    params: dict[str, Any]
    files: digests.Digests
    sets: dict[str, str | None]
    failed: bool
    inputs: dict[str, list[str]]
    outputs: dict[str, str]
    shape: str

    @property
    def input_paths(self) -> list[str]:
        """All the job's inputs, whether it read them or not."""
        return [path for named in self.inputs.values() for path in named]


def receipt_folder(workspace: Path, subject: str) -> Path:
    """Return the folder of a subject's receipts. The jobs of no subject have the empty name."""
    return workspace / paths.RECEIPTS / (subject or "_assets")


def read_receipts(workspace: Path, subject: str) -> dict[str, Receipt]:
    """Return a subject's receipts by rule, without those that are damaged or have another format."""
    receipts = {}
    for path in receipt_folder(workspace, subject).glob("*.json"):
        try:
            receipts[path.stem] = Receipt(**json.loads(path.read_bytes()))
        except (OSError, ValueError, TypeError):
            continue
    return receipts


def write_receipt(job: Job, trace: Trace, shape: str) -> None:
    """Record a job that has just finished."""
    root = job.workspace
    files = {path: digests.of_file(root / path) for path in [*job.outputs.values(), *trace.read]}
    sets = {model: newest_set_digest(root, job.subject, model) for model in trace.models}
    receipt = Receipt(trace.params, files, sets, trace.failed, job.inputs, job.outputs, shape)
    write_atomically(receipt_folder(root, job.subject) / f"{job.rule}.json", json.dumps(vars(receipt)))


def newest_set_digest(workspace: Path, subject: str, model: str) -> str | None:
    """Return the digest of the file of a model's newest version, or None if the registry has none."""
    known = layout.versions(workspace, subject, model)
    return digests.of_file(layout.set_path(workspace, subject, model, known[-1])) if known else None
