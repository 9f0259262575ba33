"""What `run` says before and after."""

from sonotherm.cli.output import remark, say
from sonotherm.names import is_of_one_composition
from sonotherm.pipeline.session import Session
from sonotherm.registry import layout
from sonotherm.workspace import paths
from sonotherm.workspace.summary import Summary, read_summary

_LOG_LINES = 25


def versions(session: Session) -> dict[str, dict[str, int]]:
    return {name: layout.newest_versions(session.workspace, name) for name in session.selected}


def print_plan(session: Session) -> int:
    remark(session.subjects.notices, "notice")
    remark(session.refused.values(), "error")
    pending = session.jobs()
    for name, jobs in pending.items():
        steps = ", ".join(job.rule.name for job in jobs)
        say(f"{name} would be rebuilt: {'; '.join(session.reasons(name, jobs))}. Steps: {steps}.")
    current = len(session.selected) - len(pending)
    say(f"{len(pending)} to rebuild, {current} up to date." if pending else "Nothing to do.")
    return 1 if session.refused else 0


def print_outcome(session: Session, before: dict[str, dict[str, int]], succeeded: bool, verbose: bool) -> int:
    failures = session.failures()
    records = {name: read_summary(session.workspace, name) for name in session.selected}
    for text in session.subjects.notices:
        say(f"notice: {text}")
    for name, record in records.items():
        # What a subject lacks is repeated for as long as it has no set.
        if record and (name in session.started or not record.sets):
            for kind, texts in (("notice", record.notices), ("warning", record.warnings)):
                for text in texts:
                    say(f"{kind}: {name}: {text}")
    _print_new_sets(before, versions(session), records)
    if not records and not failures:
        say(f"There is no subject yet. Put a liquid's measurements in {session.workspace / paths.RAW}/<liquid>/.")
    remark((f"{name}: {error}" for name, error in failures.items()), "error")
    if not succeeded:
        log = session.workspace / paths.SNAKEMAKE_LOG
        text = "" if verbose else log.read_text("utf-8", "replace")
        if "on user request" in text:
            remark(["The run was interrupted. Nothing is lost; run again to go on."], "error")
            return 130
        ending = [f"From {log}:", *error_lines(text)] if text else []
        remark(
            ["\n".join(["The workflow stopped early. Nothing is lost; run again to go on.", *ending])],
            "error",
        )
        return 1
    say(f"Report: {session.workspace / paths.INDEX}")
    return 1 if failures else 0


def _print_new_sets(
    before: dict[str, dict[str, int]], after: dict[str, dict[str, int]], records: dict[str, Summary | None]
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


def error_lines(log: str) -> list[str]:
    """The lines that name a cause, without Snakemake's tracebacks."""
    lines = [
        line for line in log.splitlines() if line.strip() and not line.startswith(("  File ", "    ", "Traceback"))
    ]
    causes = [i for i, line in enumerate(lines) if "error" in line.lower() or "exception" in line.lower()]
    start = causes[0] if causes else max(len(lines) - _LOG_LINES, 0)
    return [f"  {line}" for line in lines[start : start + _LOG_LINES]]
