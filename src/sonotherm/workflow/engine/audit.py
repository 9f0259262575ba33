"""Comparing the receipts with the workspace as it is now, to find the jobs whose outputs cannot be kept."""

from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

from sonotherm.config.schema import Config
from sonotherm.workflow.engine.code import code_digests, rules_digest
from sonotherm.workflow.engine.receipts import Receipt, newest_set_digest, read_receipts
from sonotherm.workspace import digests, paths
from sonotherm.workspace.subjects import Subjects
from sonotherm.workspace.summary import read_summary


class Audit:
    """The state of the `selected` subjects as a run finds them. Each file is read only once."""

    def __init__(self, workspace: Path, config: Config, subjects: Subjects, selected: list[str]) -> None:
        self._workspace = workspace
        self._config = config
        self._subjects = subjects
        self._selected = selected
        self._digest = cache(lambda path: digests.of_file(f"{workspace}/{path}"))
        self.raw_files = cache(partial(digests.of_raw_files, workspace))
        self.settings = cache(partial(digests.of_settings, workspace, config))
        self.receipts = cache(partial(read_receipts, workspace))

    def shape(self, subject: str) -> str:
        """Return the digest of all that decides which jobs a subject has, and what they take as inputs."""
        node = self._subjects.nodes.get(subject)
        return digests.of_value([rules_digest(), node and [node.kind, node.parts, node.series]])

    @cached_property
    def listing(self) -> dict[str, Any]:
        """What the index shows besides the subjects' summaries."""
        nodes = self._subjects.nodes
        selected = set(self._selected)
        return {
            "kinds": {name: node.kind for name, node in nodes.items()},
            "out_of_date": [name for name in nodes if name not in selected and self._has_new_inputs(name)],
            "refused": self._subjects.refused,
            "notices": self._subjects.notices,
            "workspace": self._workspace.name,
        }

    def changes(self, subject: str, rule: str) -> list[str]:
        """Say how a job's params differ from those on its receipt: the raw files, the settings and the code."""
        if not (receipt := self.receipts(subject).get(rule)):
            return []
        then = receipt.params
        changes = []
        if "files" in then:
            changes += digests.changed_files(then["files"], self.raw_files(subject))
        if "settings" in then:
            changes += digests.changed_settings(then["settings"], self.settings(subject))
        if "listing" in then and then["listing"] != self.listing:
            changes.append("the list of subjects changed")
        if then["code"] != code_digests(*then["code"]):
            changes.append("the software changed")
        return changes

    def doubt(self, subject: str, rule: str) -> str | None:
        """Say why a job's outputs cannot be kept even if no param changed. Return None if they can."""
        if not (receipt := self.receipts(subject).get(rule)):
            return "it has no finished build"
        if receipt.failed:
            return "it failed last time"
        for path, then in receipt.files.items():
            if self._digest(path) != then:
                return f"{path} " + ("was changed or damaged" if (self._workspace / path).exists() else "is missing")
        if any(newest_set_digest(self._workspace, subject, model) != then for model, then in receipt.sets.items()):
            return "its sets in the registry were changed or removed"
        if receipt.shape != self.shape(subject):
            return "the rules changed, or the subjects that it is built on"
        return None

    def holds(self, subject: str, rule: str) -> bool:
        """Return whether a job's receipt is still true."""
        return not self.changes(subject, rule) and not self.doubt(subject, rule)

    @cached_property
    def unsettled(self) -> set[str]:
        """The subjects with a receipt that is no longer true, and all that are built on them."""
        unsettled: set[str] = set()
        built_on: dict[str, list[str]] = {}
        for name in self._selected:
            node = self._subjects.nodes[name]
            receipts = self._receipts_behind_page(name)
            if not receipts or not all(self.holds(name, rule) for rule in receipts):
                unsettled.add(name)
                continue
            for part in node.parts:
                built_on.setdefault(part, []).append(name)
            # A member whose own data give all its sets reads nothing of its series.
            if node.series and any(paths.artifact(node.series, "registered") in r.files for r in receipts.values()):
                built_on.setdefault(node.series, []).append(name)
        pending = list(unsettled)
        while pending:
            dependents = built_on.pop(pending.pop(), [])
            unsettled.update(dependents)
            pending += dependents
        return unsettled

    def _receipts_behind_page(self, subject: str) -> dict[str, Receipt]:
        """Return the receipts of the subject's page and of its own jobs before that, or none if one is missing."""
        receipts = self.receipts(subject)
        rule_of = {path: rule for rule, receipt in receipts.items() for path in receipt.outputs.values()}
        own_folder = f"{paths.PROCESSED}/{subject}/"
        needed: dict[str, Receipt] = {}
        pending = [paths.summary(subject)]
        while pending:
            if not (rule := rule_of.get(pending.pop())):
                return {}
            if rule not in needed:
                needed[rule] = receipts[rule]
                pending += [path for path in receipts[rule].input_paths if path.startswith(own_folder)]
        return needed

    def _has_new_inputs(self, subject: str) -> bool:
        summary = read_summary(self._workspace, subject)
        return not summary or bool(digests.changes_since(self._workspace, self._config, summary.basis))
