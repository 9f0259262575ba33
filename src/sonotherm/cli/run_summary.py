"""What `run` says before and after."""

from sonotherm.cli.output import remark, say
from sonotherm.names import is_of_one_composition
from sonotherm.pipeline import launch, paths
from sonotherm.pipeline.plan import Plan
from sonotherm.pipeline.records import Record, read_record
from sonotherm.pipeline.session import Session
from sonotherm.registry import layout

_LOG_LINES = 25


def versions(plan: Plan) -> dict[str, dict[str, int]]:
    return {name: layout.newest_versions(plan.workspace, name) for name in plan.graph.selected}


def print_plan(plan: Plan) -> int:
    remark(plan.subjects.notices, "notice")
    remark(plan.refused.values(), "error")
    for name, reasons in plan.reasons.items():
        say(f"{name} would be rebuilt: {'; '.join(reasons)}.")
    current = len(plan.graph.selected) - len(plan.reasons)
    say(f"{len(plan.reasons)} to rebuild, {current} up to date." if plan.reasons else "Nothing to do.")
    return 1 if plan.refused else 0


def print_outcome(session: Session, before: dict[str, dict[str, int]], succeeded: bool, verbose: bool) -> int:
    plan, failures = session.plan, session.failures()
    records = {name: read_record(session.workspace, name) for name in plan.graph.selected}
    for text in plan.subjects.notices:
        say(f"notice: {text}")
    for name, record in records.items():
        # What a subject lacks is repeated for as long as it has no set.
        if record and (name in plan.reasons or not record.sets):
            for kind, texts in (("notice", record.notices), ("warning", record.warnings)):
                for text in texts:
                    say(f"{kind}: {name}: {text}")
    _print_new_sets(before, versions(plan), records)
    if not records and not failures:
        say(f"There is no subject yet. Put a liquid's measurements in {session.workspace / paths.RAW}/<liquid>/.")
    remark((f"{name}: {error}" for name, error in failures.items()), "error")
    if not succeeded:
        log = session.workspace / launch.LOG
        text = "" if verbose else log.read_text("utf-8", "replace")
        if "on user request" in text:
            remark(["The run was interrupted. Nothing is lost; run again to go on."], "error")
            return 130
        ending = [f"From {log}:", *_error_lines(text)] if text else []
        remark(
            ["\n".join(["The workflow stopped early. Nothing is lost; run again to go on.", *ending])],
            "error",
        )
        return 1
    say(f"Report: {session.workspace / paths.INDEX}")
    return 1 if failures else 0


def _print_new_sets(
    before: dict[str, dict[str, int]], after: dict[str, dict[str, int]], records: dict[str, Record | None]
) -> None:
    lines = []
    for name, newest in after.items():
        record = records[name]
        order = [*(record.sets if record else ()), *newest]
        new = {model: newest[model] for model in order if newest.get(model) != before[name].get(model)}
        first = [f"{model}@1" for model, version in new.items() if version == 1]
        if len(single := [ref for ref in first if is_of_one_composition(ref)]) > 3:
            first = [*(ref for ref in first if ref not in single), f"{len(single)} sets at single compositions"]
        lines += [f"  {name}: {', '.join(first)}"] * bool(first)
        changes = record.changes if record else {}
        lines += [f"  {name}/{model}@{v}: {changes.get(model, '')}" for model, v in new.items() if v > 1]
    say("\n".join(["New sets:", *lines]) if lines else "No new sets.")


def _error_lines(log: str) -> list[str]:
    """The lines that name a cause, without Snakemake's tracebacks."""
    lines = [
        line for line in log.splitlines() if line.strip() and not line.startswith(("  File ", "    ", "Traceback"))
    ]
    causes = [i for i, line in enumerate(lines) if "error" in line.lower() or "exception" in line.lower()]
    start = causes[0] if causes else max(len(lines) - _LOG_LINES, 0)
    return [f"  {line}" for line in lines[start : start + _LOG_LINES]]
