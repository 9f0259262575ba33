"""The versions that a run added, each on a line or grouped by what changed."""

from collections.abc import Mapping
from dataclasses import dataclass

from sonotherm.cli.grouping import SHORT, named
from sonotherm.names import is_of_one_composition
from sonotherm.workspace.summary import Summary

Versions = Mapping[str, Mapping[str, int]]
# A loss must not hide behind "and 30 more".
_NAMED_WITH_A_CONCERN = 40


@dataclass(frozen=True)
class NewSet:
    subject: str
    model: str
    version: int
    change: str
    concerns: list[str]

    @property
    def line(self) -> str:
        """The line that names the new version, and says what changed."""
        return f"  {self.subject}/{self.model}@{self.version}: {self.change}"


def new_sets(before: Versions, after: Versions, summaries: Mapping[str, Summary]) -> list[NewSet]:
    """Return the sets whose newest version differs between `before` and `after` a run."""
    added = []
    for name, newest in after.items():
        summary = summaries.get(name, Summary({}))
        for model in dict.fromkeys([*summary.sets, *newest]):
            if model in newest and newest[model] != before[name].get(model):
                change = summary.changes.get(model, "")
                concerns = summary.concerns.get(model, [])
                added.append(NewSet(name, model, newest[model], change, concerns))
    return added


def describe(sets: list[NewSet], *, in_full: bool) -> list[str]:
    """Return the lines that list the new sets. Long lists are grouped, unless they are wanted `in_full`."""
    if not sets:
        return ["No new sets."]
    first: dict[str, list[str]] = {}
    for new_set in (new_set for new_set in sets if new_set.version == 1):
        first.setdefault(new_set.subject, []).append(f"{new_set.model}@1")
    later = [new_set for new_set in sets if new_set.version > 1]
    if in_full or len(first) <= SHORT:
        lines = [f"  {name}: {_models(refs, counted=True)}" for name, refs in first.items()]
    else:
        alike: dict[str, list[str]] = {}
        for name, refs in first.items():
            alike.setdefault(_models(refs, counted=False), []).append(name)
        lines = [f"  {models} for {named(names)}" for models, names in sorted(alike.items(), key=lambda g: -len(g[1]))]
    return [
        "New sets:",
        *lines,
        *([new_set.line for new_set in later] if in_full or len(later) <= SHORT else _grouped(later)),
    ]


def _models(refs: list[str], counted: bool) -> str:
    single = [ref for ref in refs if is_of_one_composition(ref.partition("@")[0])]
    if len(single) > (3 if counted else 0):
        refs = [
            *(ref for ref in refs if ref not in single),
            f"{len(single)} " * counted + "sets at single compositions",
        ]
    return ", ".join(refs)


def _grouped(sets: list[NewSet]) -> list[str]:
    groups: dict[str, list[NewSet]] = {}
    for new_set in sorted(sets, key=lambda new_set: not new_set.concerns):
        for concern in new_set.concerns or [""]:
            groups.setdefault(concern, []).append(new_set)
    lines = []
    for concern, group in groups.items():
        subjects = list(dict.fromkeys(new_set.subject for new_set in group))
        names = named(subjects, _NAMED_WITH_A_CONCERN) if concern else named(subjects)
        what = concern or "the values stay within their uncertainty, and no range is lost"
        lines += [f"  In {len(group)} of the new versions {what}: {names}. For example:", f"  {group[0].line}"]
    return lines
