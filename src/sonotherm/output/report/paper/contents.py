"""Which of a page's tables and figures a paper prints, and which its supplement."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from sonotherm.output.report.document import Block, Figure, PaperTable, Section
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.paper import equations
from sonotherm.output.report.paper.deviations import deviation_figures, isotherm_figures
from sonotherm.output.report.paper.names import PlainWords
from sonotherm.output.report.paper.zero import with_round_zero
from sonotherm.output.report.sections import (
    components,
    coolprop,
    data,
    extrapolation,
    measured,
    mixture,
    properties,
    property_tables,
    referee,
    series,
    sources,
    trend,
    uncertainty,
)
from sonotherm.output.report.solution.section import apparent_properties
from sonotherm.output.report.this_work import own_first
from sonotherm.output.tables.table import Table

# Of the properties of a mixture under pressure, each at one composition.
_MOST_TABLES = 3


@dataclass(frozen=True)
class Part:
    """The paper or its supplement. `blocks` are tables, equations and the words between them.

    The first `leading` of the figures stand before the blocks, and the others after them.
    """

    blocks: list[Block]
    figures: list[Figure]
    leading: int = 0

    @property
    def tables(self) -> list[Table]:
        """The tables among the blocks."""
        return [block for block in self.blocks if isinstance(block, Table)]


def for_print(findings: Findings) -> Findings:
    """Return the findings with the same sets, but with h and s counted from a round state."""
    return replace(
        findings, sets={name: with_round_zero(coefficient_set) for name, coefficient_set in findings.sets.items()}
    )


def paper(findings: Findings) -> Part:
    """Return the tables, equations and figures of the paper itself, without its supplement.

    A paper on measurements at one pressure leaves what is predicted from the components to the supplement.
    """
    whole, findings = findings, findings.measured_part or findings
    is_mixture = bool(findings.main and findings.main.components)
    of_solute = apparent_properties(findings, for_paper=True)
    # The excess properties show a mixture better than the curves of one composition do.
    tabulated = (
        property_tables.property_tables(findings, _MOST_TABLES) if is_mixture else properties.tabulated(findings)
    )
    results = _flat(
        trend.overview(findings),
        series.overview(findings),
        mixture.excess_properties(findings),
        mixture.partial_volumes(findings),
        [] if findings.solution else tabulated,
    )
    comparisons = _flat(
        sources.beside_this_work(findings), sources.all_sources(findings), coolprop.comparison(findings)
    )
    blocks = [
        *(block for block in of_solute if isinstance(block, Table)),
        *(components.composition(findings.main) if findings.main else []),
        *measured.own_tables(whole),
        *equations.printed(whole, equations.in_the_paper(whole)),
        *(block for block in (*results, *comparisons) if isinstance(block, PaperTable)),
    ]
    leading = [block for block in of_solute if isinstance(block, Figure)]
    part = _in_plain_words(whole, blocks, [*leading, *deviation_figures(findings), *results, *comparisons])
    return replace(part, leading=len(leading))


def supplement(findings: Findings) -> Part:
    """What a reader needs to program the equations and to judge them. The page has the rest."""
    sets = [*equations.in_the_paper(findings), *equations.in_the_supplement(findings)]
    measured_part = findings.measured_part or findings
    of_properties = _flat(property_tables.property_tables(measured_part))
    U95 = [block for block in of_properties if isinstance(block, Table) and not isinstance(block, PaperTable)]
    predicted = _flat(property_tables.property_tables(findings, _MOST_TABLES)) if findings.measured_part else []
    of_solution = _flat(property_tables.property_tables(measured_part, _MOST_TABLES)) if findings.solution else []
    evidence = _flat(
        [table for table in of_solution if isinstance(table, PaperTable)],
        # Each table's footnote has the span of U95, which is enough where there are many.
        U95 if len(U95) == 1 else [],
        uncertainty.budget(measured_part) if measured_part.main and measured_part.survey.columns else [],
        [table for table in predicted if isinstance(table, PaperTable)],
        uncertainty.budget(findings) if predicted else [],
        referee.stability(findings),
        [table for coefficient_set in sets for table in referee.choice_of_form(coefficient_set)],
        sources.beyond_the_comparison(findings),
        sources.outliers(findings),
    )
    blocks = [
        *equations.printed(findings, equations.in_the_supplement(findings)),
        *(table for coefficient_set in sets for table in equations.for_programmers(coefficient_set)),
        *(block for block in evidence if isinstance(block, Table)),
    ]
    figures = [*data.coverage(findings), *isotherm_figures(findings), *extrapolation.beyond_the_range(findings)]
    return _in_plain_words(findings, blocks, figures)


def remarks(findings: Findings) -> list[str]:
    """What the authors should know before they submit."""
    texts = [*measured.not_stated(findings), *equations.lacking(findings), *property_tables.outside_the_range(findings)]
    if len(findings.deviations) and not findings.has_own_data:
        texts.append("There is no table of measurements. To get one, say which data are yours with `this_work`.")
    return texts


def _flat(*sections: Iterable[Block]) -> list[Block]:
    return list(Section("", [block for section in sections for block in section]).walk())


def _in_plain_words(findings: Findings, blocks: list[Block], with_figures: list[Block]) -> Part:
    words = PlainWords(findings)
    blocks = [own_first(block, findings.own_names) for block in blocks]
    return Part(
        [words.naming_the_subject(block) if isinstance(block, Table) else block for block in blocks],
        [words.block(block) for block in with_figures if isinstance(block, Figure)],
    )
