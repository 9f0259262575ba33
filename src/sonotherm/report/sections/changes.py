"""Each set against its previous version, and against its paper's."""

from dataclasses import replace

from sonotherm.registry.diff import Diff
from sonotherm.report.document import Block, Section
from sonotherm.report.findings import Findings


def comparisons(found: Findings) -> list[Block]:
    blocks = [_section(change, with_inputs=True) for change in found.previous.values()]
    return [*blocks, *(_section(change, with_inputs=False) for change in found.published.values())]


def _section(change: Diff, with_inputs: bool) -> Section:
    against = "the published set" if change.old.version == "published" else f"version {change.old.version}"
    title = f"{change.new.ref} against {against}"
    blocks: list[Block] = [change.summary if with_inputs else change.headline]
    if not with_inputs and "reconstructed" in change.new.origins:
        blocks.append("This set is based on reconstructed data, so the agreement is a round trip, not a validation.")
    tables = [change.input_table()] * with_inputs + [change.movement_table()]
    blocks += [replace(table, title=f"{table.title}: {title}") for table in tables if table.rows]
    return Section(title, blocks, folded=True)
