"""Many subjects' messages in a few lines: those with one cause together, whatever their wording."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sonotherm.cli.output import listed
from sonotherm.names import components_of

# Up to this many lines are printed as they are.
SHORT = 25
_SMALLEST_GROUP = 3
_SUBJECTS_NAMED = 4
_SHARED_WORDS = 0.7
# What varies within one cause: asides, quotations, and anything with a digit or a dot in it, such as a file's name.
_PARTICULARS = re.compile(r"\([^()]*\)|“[^”]*”|\"[^\"]*\"|(?<!\w)'[^']*'|\S*(?:\d|\.\w)\S*")


class Message(NamedTuple):
    subject: str
    text: str


def by_cause(messages: Sequence[Message]) -> list[list[Message]]:
    """Two messages have one cause if, without their particulars, they share most of their words. Largest first."""
    groups: dict[frozenset[str], list[Message]] = {}
    for message in messages:
        words = _words(message)
        alike = (known for known in groups if len(known & words) >= _SHARED_WORDS * len(known | words))
        groups.setdefault(next(alike, words), []).append(message)
    return sorted(groups.values(), key=len, reverse=True)


def grouped_lines(
    kind: str, messages: Sequence[Message], most_named: int = _SUBJECTS_NAMED, smallest_group: int = _SMALLEST_GROUP
) -> list[str]:
    """Return the lines that show the messages. Many with one cause are shown once, with the names of their subjects."""
    lines = []
    for group in by_cause(messages):
        if len(group) < smallest_group:
            lines += plain_lines(kind, group)
            continue
        subjects = list(dict.fromkeys(message.subject for message in group))
        if len({message.text for message in group}) == 1:
            lines += [f"{kind}: {group[0].text}", f"  For {named(subjects, most_named)}."]
        else:
            example = min(group, key=lambda message: len(message.subject + message.text))
            lines += [*plain_lines(kind, [example]), f"  {len(group)} like this, for {named(subjects, most_named)}."]
    return lines


def plain_lines(kind: str, messages: Sequence[Message]) -> list[str]:
    """Return a line for each message, with its `kind`, such as `warning`, and its subject."""
    return [f"{kind}: {subject}: {text}" for subject, text in messages]


def named(subjects: Sequence[str], most: int = _SUBJECTS_NAMED) -> str:
    """Join the names of subjects with semicolons, as chemical names hold commas.

    Of too many, the shortest are shown.
    """
    return listed(subjects if len(subjects) <= most + 1 else sorted(subjects, key=len), most, "; ")


def _words(message: Message) -> frozenset[str]:
    text = message.text
    for name in sorted([message.subject, *components_of(message.subject)], key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(name)}(?!\w)", " ", text)
    return frozenset(word.removesuffix("s") for word in re.findall(r"\w+", _PARTICULARS.sub(" ", text).lower()))
