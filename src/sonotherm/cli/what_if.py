"""`what-if`."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sonotherm.cli.options import add_command
from sonotherm.cli.output import listed, remark, say
from sonotherm.cli.sets import print_diff
from sonotherm.errors import InputError
from sonotherm.workspace import paths

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet
    from sonotherm.workflow.what_if import WhatIf

_MOST_NAMED = 6


def register(commands: Any) -> None:
    """Add the `what-if` command to the parser."""
    summary = "fit without some data or with other settings, and say what would change; writes nothing"
    parser = add_command(commands, "what-if", summary, what_if, formats=True)
    parser.add_argument("subject", metavar="SUBJECT", help="for its recommended set, or <subject>/<model>")
    parser.add_argument(
        "--without",
        action="append",
        default=[],
        metavar="PATTERN",
        help="a file, a source, or a member of a series; `*` stands for any text; may be repeated",
    )
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="a setting of the subject, as in `sound.form=rational`; may be repeated",
    )


def what_if(arguments: argparse.Namespace) -> None:
    """Fit a subject without some data or with other settings, and print what would change. No file is written."""
    if not (arguments.without or arguments.set):
        raise InputError("Say what to change, with --without PATTERN or --set KEY=VALUE.")
    paths.require_workspace(arguments.workspace)

    from sonotherm.workflow.engine.workers import limit_threads

    # As in a run, so that both round alike.
    limit_threads()

    from sonotherm.output.diff import diff
    from sonotherm.workflow import what_if as stage

    # A shell completes a subject to `data/raw/<subject>/`.
    name = Path(arguments.subject).name if f"{paths.RAW}/" in arguments.subject else arguments.subject
    subject, _, model = name.partition("/")
    outcome = stage.what_if(arguments.workspace, subject, arguments.without, arguments.set)
    old, new = _compared(outcome, model)
    _print_remarks(outcome, old, new)
    print_diff(diff(old, new), arguments.format)
    if arguments.format == "table" and not model:
        for other, after in outcome.after.sets.items():
            if (before := outcome.before.sets.get(other)) and other != new.name and before.digest != after.digest:
                say(f"\n{subject}/{other}: {diff(before, after).summary}")


def _compared(outcome: "WhatIf", model: str) -> tuple["CoefficientSet", "CoefficientSet"]:
    from sonotherm.registry.recommended import recommended

    pair = []
    for results, opening in ((outcome.before, "As the workspace is"), (outcome.after, "With that change")):
        name = model or recommended(results.sets, results.sets.__getitem__)
        if name not in results.sets:
            reason = results.failures.get(model) or results.reasons.get(model) or ""
            raise InputError(f"{opening}, there is no `{model}`, only {', '.join(results.sets)}. {reason}".strip())
        pair.append(results.sets[name])
    return pair[0], pair[1]


def _print_remarks(outcome: "WhatIf", old: "CoefficientSet", new: "CoefficientSet") -> None:
    """Only what the change brings."""
    from sonotherm.models.coefficient_set import warnings_of

    before, after = outcome.before, outcome.after
    if outcome.left_out:
        remark([f"Left out: {listed(outcome.left_out, _MOST_NAMED, '; ')}."])
    if not isinstance(old.version, int):
        remark([f"{old.ref} is a new fit of the present data. `sonotherm run` has not registered it."])
    if old.name != new.name:
        remark([f"The recommended set would be `{new.name}`, in place of `{old.name}`."], "notice")
    for name in (name for name in before.sets if name not in after.sets):
        cause = after.failures.get(name) or after.reasons.get(name, "")
        remark([f"There would be no `{name}`. {cause}".strip()], "notice")
    if gained := [f"`{name}`" for name in after.sets if name not in before.sets]:
        remark([f"There would also be {', '.join(gained)}."], "notice")
    known = warnings_of(before.sets.values())
    remark((text for text in warnings_of(after.sets.values()) if text not in known), "warning")
