"""The opening of a solution's page and paper: the figures, the limits, and the measured points."""

from sonotherm.models.refusals import why_no_limit
from sonotherm.output.report.document import Block
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.solution.figures import apparent_figures
from sonotherm.output.report.solution.limit_tables import limit_tables
from sonotherm.output.report.solution.point_table import point_table


def apparent_properties(findings: Findings, for_paper: bool = False) -> list[Block]:
    """Return the blocks on the solute, which only a solution has.

    A paper lists the points of this work, or else those of the only source.
    """
    if not (solution := findings.solution):
        return []
    points = solution.points
    if for_paper and (findings.has_own_data or points["source"].nunique() > 1):
        points = points[points["is_own"]]
    return [
        *apparent_figures(solution),
        *filter(None, [why_no_limit(solution.fitted.provenance.notes)]),
        *limit_tables(solution),
        *point_table(findings, solution, points),
    ]
