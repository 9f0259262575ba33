"""A subject's sets as they are, and as they would be without some data or with other settings."""

import difflib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sonotherm.config.edits import EditedConfig, parse_assignment
from sonotherm.config.loading import load_config
from sonotherm.config.paper import is_named
from sonotherm.config.schema import Config
from sonotherm.errors import FitError, InputError
from sonotherm.methods.plan.series import wanted_by_member
from sonotherm.methods.shared.results import Results
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry import layout
from sonotherm.workflow.engine.scratch import Scratch, scratch_copy
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workspace.subjects import discover

_REASON = "left out by what-if"


@dataclass(frozen=True)
class WhatIf:
    """A subject's results before and after a change. A set that is not in the registry has a word as its version.

    `left_out` describes each file, source or member that the change leaves out.
    """

    before: Results
    after: Results
    left_out: list[str]


def what_if(workspace: Path, subject: str, without: Sequence[str], assignments: Sequence[str]) -> WhatIf:
    """Return a subject's sets as a run would give them now, and with the named data left out and settings changed.

    Both come from the rules, in a copy of the workspace. So only the change differs, even if the last run is outdated.
    """
    present = load_config(workspace)
    discover(workspace, present).needed_for([subject])
    edited = EditedConfig(present)
    for keys, value in map(parse_assignment, assignments):
        edited.put(subject, keys, value)
    edited.checked("--set")
    with scratch_copy(workspace) as scratch:
        owners = list(present.series[subject].members) if subject in present.series else [subject]
        measurements = scratch.build(present, owners, "measurements") if without else {}
        left_out = [text for name in dict.fromkeys(without) for text in _leave_out(measurements, edited, subject, name)]
        changed = edited.checked("--without")
        before = _results(_final_sets(scratch, present, subject), workspace, "now", "As the workspace is")
        after = _results(_final_sets(scratch, changed, subject), workspace, "what-if", "With that change")
    return WhatIf(before, after, list(dict.fromkeys(left_out)))


def _final_sets(scratch: Scratch, config: Config, subject: str) -> Artifact:
    """A member's series is fitted only if the member takes a set from it."""
    own = scratch.build(config, [subject], "registered")[subject]
    if config.series_of(subject) and not own.error and wanted_by_member(own.results.sets):
        return scratch.build(config, [subject], "predicted")[subject]
    return own


def _leave_out(measurements: dict[str, Artifact], edited: EditedConfig, subject: str, pattern: str) -> list[str]:
    """A file is skipped, a source is excluded, and a member is taken out of its series."""
    texts = []
    known: list[str] = []
    for owner, read in measurements.items():
        if owner != subject and is_named([pattern], owner, ""):
            edited.entry(subject)["members"].pop(owner, None)
            texts.append(f"the member {owner}")
            continue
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
        close = difflib.get_close_matches(pattern, {*known, *measurements} - {subject}, 1)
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
