"""Each set against its previous version, and against its paper's."""

from dataclasses import replace

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.diff import Diff
from sonotherm.output.report.document import Block, Section
from sonotherm.output.report.findings import Findings


def in_brief(findings: Findings, main: CoefficientSet) -> str:
    """What someone who used the last recommended set must know."""
    if change := findings.succession or findings.previous.get(main.name):
        text = " ".join([change.headline, *change.gained_and_lost])
        if findings.succession:
            return f"The recommended set has changed, from {change.old.ref} to {main.ref}. {text}"
        return f"Against version {change.old.version}: {text[0].lower()}{text[1:]}"
    return "This is the first version." if main.version == 1 else "The previous version could not be read."


def comparisons(findings: Findings) -> list[Block]:
    """Return a section for each comparison of a set with an earlier one, or with the published one."""
    earlier = [*filter(None, [findings.succession]), *findings.previous.values()]
    blocks = [_section(change, with_inputs=True) for change in earlier]
    return [*blocks, *(_section(change, with_inputs=False) for change in findings.published.values())]


def _section(change: Diff, with_inputs: bool) -> Section:
    against = "the published set" if change.old.version == "published" else f"version {change.old.version}"
    if change.old.name != change.new.name:
        against = f"{change.old.ref}, which was recommended before"
    title = f"{change.new.ref} against {against}"
    blocks: list[Block] = [change.summary if with_inputs else change.headline]
    if not with_inputs and "reconstructed" in change.new.origins:
        blocks.append("This set is based on reconstructed data, so the agreement is a round trip, not a validation.")
    tables = [change.input_table()] * with_inputs + [change.movement_table()]
    blocks += [replace(table, title=f"{table.title}: {title}") for table in tables if table.rows]
    return Section(title, blocks, folded=True)
