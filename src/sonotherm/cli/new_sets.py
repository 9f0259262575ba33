"""The versions that a run added, each on a line or grouped by what changed."""

from collections import Counter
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
        lines = [f"  {name}: {_models(refs)}" for name, refs in first.items()]
    else:
        lines = [_counted([new_set for new_set in sets if new_set.version == 1])]
    return [
        "New sets:",
        *lines,
        *([new_set.line for new_set in later] if in_full or len(later) <= SHORT else _grouped(later)),
    ]


def _models(refs: list[str]) -> str:
    single = [ref for ref in refs if is_of_one_composition(ref.partition("@")[0])]
    if len(single) > 3:
        refs = [*(ref for ref in refs if ref not in single), f"{len(single)} sets at single compositions"]
    return ", ".join(refs)


def _counted(sets: list[NewSet]) -> str:
    models = (new_set.model for new_set in sets)
    kinds = Counter("at single compositions" if is_of_one_composition(model) else model for model in models)
    counts = ", ".join(f"{count} {kind}" for kind, count in kinds.most_common())
    return f"  First versions for {len({new_set.subject for new_set in sets})} subjects: {counts}."


def _grouped(sets: list[NewSet]) -> list[str]:
    groups: dict[str, list[NewSet]] = {}
    for new_set in sorted(sets, key=lambda new_set: not new_set.concerns):
        for concern in new_set.concerns or [""]:
            groups.setdefault(concern, []).append(new_set)
    lines = []
    for concern, group in groups.items():
        subjects = list(dict.fromkeys(new_set.subject for new_set in group))
        start = f"  In {len(group)} of the new versions"
        if concern:
            lines.append(f"{start} {concern}: {named(subjects, _NAMED_WITH_A_CONCERN)}. For example:")
            lines.append(f"  {group[0].line}")
        else:
            lines.append(f"{start} the values stay within their uncertainty, and no range is lost: {named(subjects)}.")
    return lines
