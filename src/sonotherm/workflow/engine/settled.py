"""The subjects for which no job can be due, so that Snakemake need not plan them.

This only ever spares work: whatever it cannot vouch for is left to Snakemake.
"""

from collections.abc import Iterable
from functools import cache, partial
from pathlib import Path
from typing import Any

from sonotherm.config.schema import Config
from sonotherm.workflow.engine.code import code_digests, rules_digest
from sonotherm.workflow.engine.receipts import Receipt, read_receipts
from sonotherm.workspace import digests, paths
from sonotherm.workspace.subjects import Node, Subjects


class Present:
    """The digests of a workspace as a run finds it. Each is taken once."""

    def __init__(self, workspace: Path, config: Config) -> None:
        self.workspace = workspace
        self.file = cache(lambda path: digests.of_file(f"{workspace}/{path}"))
        self.raw_files = cache(partial(digests.of_raw_files, workspace))
        self.settings = cache(partial(digests.of_settings, workspace, config))


def shape_of(node: Node) -> str:
    """The digest of all that decides which jobs a subject has, and what they take as inputs."""
    return digests.of_value([rules_digest(), node.kind, node.parts, node.series])


def unsettled_among(names: Iterable[str], subjects: Subjects, present: Present) -> set[str]:
    """Those with a receipt that no longer holds, and all that are built on them."""
    unsettled: set[str] = set()
    built_on: dict[str, list[str]] = {}
    for name in names:
        node = subjects.nodes[name]
        receipts = _receipts_behind_page(present.workspace, name)
        if not receipts or not all(_holds(receipt, node, present) for receipt in receipts):
            unsettled.add(name)
            continue
        for part in node.parts:
            built_on.setdefault(part, []).append(name)
        # A member whose own data give all its sets reads nothing of its series.
        if node.series and any(paths.artifact(node.series, "registered") in receipt.files for receipt in receipts):
            built_on.setdefault(node.series, []).append(name)
    pending = list(unsettled)
    while pending:
        dependents = built_on.pop(pending.pop(), [])
        unsettled.update(dependents)
        pending += dependents
    return unsettled


def _receipts_behind_page(workspace: Path, subject: str) -> list[Receipt]:
    """Those of the subject's page and of its own jobs before that. None at all if one is missing."""
    by_output = {path: receipt for receipt in read_receipts(workspace, subject) for path in receipt.outputs}
    own_folder = f"{paths.PROCESSED}/{subject}/"
    needed: dict[str, Receipt] = {}
    pending = [paths.summary(subject)]
    while pending:
        if not (receipt := by_output.get(pending.pop())):
            return []
        if receipt.outputs[0] not in needed:
            needed[receipt.outputs[0]] = receipt
            pending += [path for path in receipt.inputs if path.startswith(own_folder)]
    return list(needed.values())


def _holds(receipt: Receipt, node: Node, present: Present) -> bool:
    if not all(_is_unchanged(key, value, node, present) for key, value in receipt.params.items()):
        return False
    return receipt.doubt(present.workspace, node.name, present.file) is None


def _is_unchanged(param: str, then: Any, node: Node, present: Present) -> bool:
    match param:
        case "files":
            return bool(then == present.raw_files(node.name))
        case "settings":
            return bool(then.items() <= present.settings(node.name).items())
        case "code":
            return bool(then == code_digests(*then))
        case "shape":
            return bool(then == shape_of(node))
    return False
