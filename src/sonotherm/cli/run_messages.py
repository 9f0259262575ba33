"""The notices and warnings that a run prints: all of a small run, and of a large one those that call for action."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sonotherm.cli.grouping import SHORT, Message, by_cause, grouped_lines, named, plain_lines
from sonotherm.names import identification_notice
from sonotherm.workspace.summary import Summary

_ALIKE_IN_FULL = 8
_FEW_SUBJECTS = 8
_NAMED_WITHOUT_A_SET = 40
_SAYS_WHY_NO_SET = re.compile(r"No |Nothing to fit")
_LEAVES_OUT_DATA = re.compile(
    r"left out|set aside|skipped|not read|not used|cannot be used|\b[Nn]one (of .* )?is used",
)
# These leave out data that no change to a file or to the config would make usable.
_CANNOT_BE_FIXED = re.compile(r"not those of a liquid|off the reference isobar|every row is a check")


class Identifications(NamedTuple):
    """`renamed` has the compound and its details for each name that is not the compound's own."""

    renamed: dict[str, Sequence[str]]
    as_named: list[str]
    other_notices: list[Message]


def lines_to_print(notices: list[Message], warnings: list[Message], summaries: Mapping[str, Summary]) -> list[str]:
    """Return a line for each message if they are few, else for each cause, else for each cause that needs action."""
    lines = [*plain_lines("notice", notices), *plain_lines("warning", warnings)]
    if len(lines) <= SHORT and all(len(alike) <= _ALIKE_IN_FULL for alike in by_cause(notices)):
        return lines
    identifications = _identifications(notices, summaries)
    lines = _by_cause(identifications, warnings)
    if len(lines) <= SHORT or len({message.subject for message in (*notices, *warnings)}) <= _FEW_SUBJECTS:
        return lines
    return _calling_for_action(identifications, warnings, summaries)


def _by_cause(identifications: Identifications, warnings: list[Message]) -> list[str]:
    renamed, as_named, notices = identifications
    lines = [f"notice: {name}: {identification_notice({name: compound})}" for name, compound in renamed.items()]
    if as_named:
        lines.append(f"notice: Identified as the compound with the name of the folder: {named(as_named)}.")
    return [*lines, *grouped_lines("notice", notices), *grouped_lines("warning", warnings)]


def _calling_for_action(
    identifications: Identifications, warnings: list[Message], summaries: Mapping[str, Summary]
) -> list[str]:
    renamed, _, notices = identifications
    lines = []
    if renamed:
        pairs = "; ".join(f"{name} as {compound}" for name, (compound, _) in renamed.items())
        lines.append(f"notice: Check the compounds that are identified under another name: {pairs}.")
    # A subject that failed is among the errors.
    without_set = [name for name, summary in summaries.items() if not summary.sets and not summary.fault]
    counts = []
    counted_subjects: set[str] = set()
    for kind, messages in (("notice", notices), ("warning", warnings)):
        shown = [message for message in messages if _calls_for_action(message.text, summaries[message.subject])]
        lines += grouped_lines(kind, shown, smallest_group=2)
        if rest := set(messages) - set(shown):
            counts.append(f"{len(rest)} {kind}{'s' * (len(rest) > 1)}")
            counted_subjects |= {message.subject for message in rest}
    if without_set:
        lines.append(f"No set was made for {named(without_set, _NAMED_WITHOUT_A_SET)}.")
    if counts:
        lines.append(f"The log and the pages also have {' and '.join(counts)}, for {named(sorted(counted_subjects))}.")
    return lines


def _calls_for_action(text: str, summary: Summary) -> bool:
    if not summary.sets and _SAYS_WHY_NO_SET.match(text):
        return True
    return bool(_LEAVES_OUT_DATA.search(text)) and not _CANNOT_BE_FIXED.search(text)


def _identifications(notices: list[Message], summaries: Mapping[str, Summary]) -> Identifications:
    """No compound that was taken for another name may hide in a group: it could be the wrong one."""
    found = Identifications({}, [], [])
    for message in notices:
        identified = summaries[message.subject].identified
        if message.text != identification_notice(identified):
            found.other_notices.append(message)
            continue
        differing = {name: compound for name, compound in identified.items() if _letters(compound[0]) != _letters(name)}
        found.renamed.update(differing)
        if not differing:
            found.as_named.append(message.subject)
    return found


def _letters(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.lower().removeprefix("n-"))
