"""What `run` says before and after."""

import sys

from sonotherm.cli import new_sets
from sonotherm.cli.grouping import SHORT, Message, grouped_lines, named, plain_lines
from sonotherm.cli.output import remark, say
from sonotherm.cli.run_messages import lines_to_print
from sonotherm.files import write_atomically
from sonotherm.output.tables.text import printable
from sonotherm.registry import layout
from sonotherm.workflow.engine.forecast import Forecast
from sonotherm.workflow.engine.session import Session
from sonotherm.workflow.engine.snakemake_log import error_lines
from sonotherm.workspace import paths
from sonotherm.workspace.summary import read_summary

_ERRORS_IN_FULL = 8
_FAILURES_NAMED = 40


def versions(session: Session) -> dict[str, dict[str, int]]:
    """Return the newest version of each set in the registry, by subject and model."""
    return {name: layout.newest_versions(session.workspace, name) for name in session.selected}


def print_plan(due: Forecast) -> int:
    """Say which subjects a run would rebuild, and why. Return the exit code."""
    session = due.session
    remark(session.subjects.notices, "notice")
    remark(session.refused.values(), "error")
    pending = due.steps
    alike: dict[tuple[str, str], list[str]] = {}
    for name, rules in pending.items():
        steps = ", ".join(rules)
        text = f"would be rebuilt: {'; '.join(due.reasons(name))}. Steps: {steps}."
        alike.setdefault((text, name if len(pending) <= SHORT else ""), []).append(name)
    for (text, _), names in alike.items():
        say(f"{named(names)} {text}")
    current = len(session.selected) - len(pending)
    say(f"{len(pending)} to rebuild, {current} up to date." if pending else "Nothing to do.")
    return 1 if session.refused else 0


def print_outcome(session: Session, before: dict[str, dict[str, int]], succeeded: bool, verbose: bool) -> int:
    """Print a run's messages and the sets that are new since `before`. Return the exit code."""
    summaries = {name: of_subject for name in session.selected if (of_subject := read_summary(session.workspace, name))}
    notices = [Message(name, text) for name, summary in summaries.items() for text in summary.notices]
    warnings = [Message(name, text) for name, summary in summaries.items() for text in summary.warnings]
    errors = [Message(*failure) for failure in session.failures().items()]
    added = new_sets.new_sets(before, versions(session), summaries)
    general = [f"notice: {text}" for text in (*session.subjects.notices, *session.kept())]
    everything = [*general, *plain_lines("notice", notices), *plain_lines("warning", warnings)]
    each_set, in_short = (new_sets.describe(added, in_full=full) for full in (True, False))
    recommended = [
        Message(name, summary.succession)
        for name, summary in summaries.items()
        if summary.succession and session.is_rebuilt(name)
    ]
    each_set += plain_lines("changed", recommended)
    in_short += (plain_lines if len(recommended) <= SHORT else grouped_lines)("changed", recommended)
    everything += [*each_set, *plain_lines("error", errors)]

    # What a subject lacks is repeated for as long as it has no set.
    shown = {name for name, summary in summaries.items() if session.is_rebuilt(name) or not summary.sets}
    notices, warnings = (
        [message for message in messages if message.subject in shown] for messages in (notices, warnings)
    )
    lines = lines_to_print(notices, warnings, summaries)
    is_grouped = lines != [*plain_lines("notice", notices), *plain_lines("warning", warnings)]
    lines = [*general, *lines, *in_short]
    if not session.selected and not errors:
        lines.append(
            f"There is no subject yet. Put a liquid's measurements in {session.workspace / paths.RAW}/<liquid>/."
        )
    say("\n".join(lines))
    sys.stdout.flush()
    few = len(errors) <= _ERRORS_IN_FULL
    for line in plain_lines("error", errors) if few else grouped_lines("error", errors, _FAILURES_NAMED):
        print(printable(line), file=sys.stderr)
    if not succeeded:
        log = session.workspace / paths.SNAKEMAKE_LOG
        text = "" if verbose else log.read_text("utf-8", "replace")
        if "on user request" in text:
            remark(["The run was interrupted. Nothing is lost; run again to continue."], "error")
            return 130
        ending = [f"From {log}:", *error_lines(text)] if text else []
        remark(
            ["\n".join(["The workflow stopped early. Nothing is lost; run again to continue.", *ending])],
            "error",
        )
        return 1
    write_atomically(session.workspace / paths.RUN_LOG, printable("\n".join(everything)) + "\n")
    if is_grouped or not few or in_short != each_set:
        say(f"Every message and version in full: {session.workspace / paths.RUN_LOG}")
    say(f"Report: {session.workspace / paths.INDEX}")
    return 1 if errors else 0
