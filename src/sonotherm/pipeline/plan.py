"""Which subjects are out of date, and why.

Snakemake goes by dates, and so would miss new data with an old one. The plan compares contents instead,
and tells Snakemake through a stamp file for each subject, which it renews when that subject is stale.
"""

import json
import os
from collections.abc import Sequence
from pathlib import Path

from sonotherm.config.loading import load_config
from sonotherm.errors import InputError
from sonotherm.files import write_atomically
from sonotherm.pipeline import paths
from sonotherm.pipeline.fingerprint import explain_change, fingerprint, registry_state
from sonotherm.pipeline.graph import Graph
from sonotherm.pipeline.records import read_record
from sonotherm.pipeline.subjects import discover


def require_workspace(workspace: Path) -> None:
    if not (workspace / paths.RAW).is_dir() and not (workspace / "config/config.yaml").is_file():
        raise InputError(
            f"{workspace.resolve()} is not a workspace: it has no {paths.RAW}/. Give --workspace DIR, or make "
            "one with `sonotherm init DIR`."
        )


class Plan:
    """`stale` subjects start again from their files; `reasons` also has those that follow from them."""

    def __init__(self, workspace: Path, wanted: Sequence[str] = ()) -> None:
        require_workspace(workspace)
        self.workspace, config = workspace, load_config(workspace)
        self.subjects = discover(workspace, config)
        nodes = self.subjects.nodes
        self.refused = {} if wanted else self.subjects.refused
        self.records = {name: read_record(workspace, name) for name in nodes}
        self._fingerprints = {name: fingerprint(workspace, config, node) for name, node in nodes.items()}
        own_reasons = {name: self._own_reasons(name) for name in nodes}
        self.stale = [name for name in nodes if own_reasons[name]]
        # A member whose own data give all its sets need not wait for its series again.
        independent = {
            name for name, record in self.records.items() if record and not (record.needs_series or own_reasons[name])
        }
        self.graph = Graph(nodes, self.subjects.needed_for(wanted) if wanted else list(nodes), independent)
        reasons: dict[str, list[str]] = {}
        for kind in ("series", "liquid", "mixture"):
            for name in (name for name, node in nodes.items() if node.kind == kind):
                changed = own_reasons if kind == "series" else reasons
                reasons[name] = own_reasons[name] or self._inherited_reasons(name, changed)
        self.reasons = {name: reasons[name] for name in self.graph.selected if reasons[name]}
        self.out_of_date = [name for name in nodes if reasons[name]]

    def renew_stamps(self) -> None:
        for name in self.stale:
            self._renew(paths.stamp(name), json.dumps(self._fingerprints[name]), self.graph.outputs(name)[0])
        skipped = [name for name in self.out_of_date if name not in self.reasons]
        listing = json.dumps(
            {
                "kinds": {name: node.kind for name, node in self.subjects.nodes.items()},
                "out_of_date": skipped,
                "refused": self.subjects.refused,
                "notices": self.subjects.notices,
                "workspace": self.workspace.resolve().name,
            }
        )
        stamp = self.workspace / paths.INDEX_STAMP
        if self.refused or not stamp.exists() or stamp.read_bytes() != listing.encode():
            self._renew(paths.INDEX_STAMP, listing, paths.INDEX)

    def _renew(self, stamp: str, content: str, output: str) -> None:
        write_atomically(self.workspace / stamp, content)
        earlier, built = (self.workspace / stamp).stat().st_mtime - 10, self.workspace / output
        # Dates can be coarse, or lie in the future.
        if built.exists() and built.stat().st_mtime > earlier:
            os.utime(built, (earlier, earlier))

    def _own_reasons(self, name: str) -> list[str]:
        record = self.records[name]
        if record is None or not (self.workspace / paths.stamp(name)).exists():
            return ["it has no finished build"]
        reasons = explain_change(record.fingerprint, self._fingerprints[name])
        if record.error:
            reasons.append("it failed last time")
        if record.registry != registry_state(self.workspace, name):
            reasons.append("its sets in the registry were changed or removed")
        outputs = Graph(self.subjects.nodes).outputs(name)
        if missing := next((path for path in outputs if not (self.workspace / path).exists()), None):
            reasons.append(f"{missing} is missing")
        return reasons

    def _inherited_reasons(self, name: str, changed: dict[str, list[str]]) -> list[str]:
        built = (self.workspace / paths.page(name)).stat().st_mtime
        return [
            f"it is built on {other}"
            for other, path in self.graph.upstream(name).items()
            if changed[other] or (self.workspace / path).stat().st_mtime > built
        ]
