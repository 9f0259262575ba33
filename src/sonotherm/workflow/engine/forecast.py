"""What a run would do, and why."""

import io
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sonotherm.errors import SonothermError
from sonotherm.workflow.engine import launch
from sonotherm.workflow.engine.session import Session
from sonotherm.workflow.engine.snakemake_log import error_lines


@dataclass(frozen=True)
class Forecast:
    """The jobs that Snakemake finds due. `files` are all their outputs, and `steps` are their rules, by subject."""

    session: Session
    files: set[str]
    steps: dict[str, list[str]]

    def reasons(self, subject: str) -> list[str]:
        """Say why a subject would be rebuilt, in the user's terms."""
        audit = self.session.audit
        rules = self.steps[subject]
        changes = [change for rule in rules for change in audit.changes(subject, rule)]
        doubts = [doubt for rule in rules if (doubt := audit.doubt(subject, rule))]
        inputs = {path for receipt in audit.receipts(subject).values() for path in receipt.input_paths}
        others = sorted({Path(path).parent.name for path in inputs & self.files} - {subject})
        built_on = [f"it is built on {other}" for other in others]
        return list(dict.fromkeys(changes or doubts[:1] or built_on)) or ["Snakemake finds its files out of date"]


def forecast(session: Session, *, verbose: bool = False, **choice: Any) -> Forecast:
    """Ask Snakemake for a dry run. `choice` holds keywords of its `DAGSettings`, and `verbose` shows its output."""
    log = io.StringIO()
    files = launch.files_due(session, None if verbose else log, **choice)
    if files is None:
        raise SonothermError("\n".join(["Snakemake could not plan the run.", *error_lines(log.getvalue())]))
    due = {job for job, outputs in session.outputs.items() if not files.isdisjoint(outputs)}
    steps = {name: [rule for rule in session.rules if (name, rule) in due] for name in session.selected}
    return Forecast(session, files, {name: rules for name, rules in steps.items() if rules})
