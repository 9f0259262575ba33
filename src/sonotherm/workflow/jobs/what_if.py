"""A subject's sets as they are, and as they would be without some data or with other settings."""

import difflib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sonotherm.config.edits import EditedConfig, parse_assignment
from sonotherm.config.loading import load_config
from sonotherm.config.paper import is_named
from sonotherm.errors import FitError, InputError
from sonotherm.methods.shared.results import Results
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry import layout
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.rehearsal import Rehearsal

_REASON = "left out by what-if"


@dataclass(frozen=True)
class WhatIf:
    """`left_out` describes each file, source or member. A set that is not in the registry has a word as its version."""

    before: Results
    after: Results
    left_out: list[str]


def what_if(workspace: Path, subject: str, without: Sequence[str], assignments: Sequence[str]) -> WhatIf:
    """Both are fitted, so that nothing but the edits can differ, even if the last run is out of date."""
    present = Rehearsal(workspace, load_config(workspace))
    present.subjects.needed_for([subject])
    edited = EditedConfig(present.config)
    for keys, value in map(parse_assignment, assignments):
        edited.put(subject, keys, value)
    edited.checked("--set")
    left_out = [text for pattern in dict.fromkeys(without) for text in _leave_out(present, edited, subject, pattern)]
    config = edited.checked("--without")
    before = _results(present.final(subject), workspace, "now", "As the workspace is")
    after = _results(present.with_config(config).final(subject), workspace, "what-if", "With that change")
    return WhatIf(before, after, list(dict.fromkeys(left_out)))


def _leave_out(present: Rehearsal, edited: EditedConfig, subject: str, pattern: str) -> list[str]:
    """A file is skipped, a source is excluded, and a member is taken out of its series."""
    node = present.subjects.nodes[subject]
    owners = node.parts if node.kind == "series" else [subject]
    texts = []
    known: list[str] = []
    for owner in owners:
        if owner != subject and is_named([pattern], owner, ""):
            edited.entry(subject)["members"].pop(owner, None)
            texts.append(f"the member {owner}")
            continue
        read = present.measurements(owner)
        if read.error:
            raise InputError(read.error)
        if read.rows.empty:
            continue
        of = "" if owner == subject else f" of {owner}"
        for (file, source), rows in read.rows.groupby(["file", "source"], sort=False):
            known += [file, source]
            if is_named([pattern], "", file):
                edited.put(owner, ["files", file, "skip"], True)
                texts.append(f"the file {file}{of}")
            elif is_named([pattern], source, ""):
                exclusion = {"source": source, "file": file, "reason": _REASON}
                edited.entry(owner).setdefault("exclude", []).append(exclusion)
                texts.append(f"{len(rows):,} values from {source} in {file}{of}")
    if not texts:
        close = difflib.get_close_matches(pattern, {*known, *owners} - {subject}, 1)
        raise InputError(
            f"--without {pattern}: no file and no source of {subject} has such a name. "
            + (f"Did you mean {close[0]}? " if close else "")
            + "`sonotherm inspect FILE` shows a file's sources."
        )
    return texts


def _results(artifact: Artifact, workspace: Path, label: str, opening: str) -> Results:
    results = artifact.results
    if artifact.error or not results.sets:
        causes = [artifact.error] if artifact.error else [*results.failures.values(), *results.reasons.values()]
        raise FitError(" ".join([f"{opening}, there is no set.", *dict.fromkeys(causes or results.notices)]))

    def labelled(fitted: CoefficientSet) -> CoefficientSet:
        is_stored = fitted.version in layout.versions(workspace, fitted.subject, fitted.name)
        return fitted if is_stored else replace(fitted, version=label)

    return replace(results, sets={name: labelled(fitted) for name, fitted in results.sets.items()})
