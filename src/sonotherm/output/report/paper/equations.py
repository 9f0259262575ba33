"""The sets that a paper prints: each one's equation, and its coefficients with what a reader needs to use them."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export import paper_tables, set_tables
from sonotherm.output.export.latex import fewest_digits, printed_decimals, range_in_words
from sonotherm.output.report.document import Block, Equations
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.paper.names import words_for_equation
from sonotherm.output.report.statistics import statistics
from sonotherm.output.report.wording import capitalised, listed, values_of
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import Table, figures
from sonotherm.output.tables.typeset import Typeset, joined

_COMPACT = ("sound", "isobar", "tait")
# More constants than this get a table, in place of a footnote.
_MOST_CONSTANTS_IN_A_NOTE = 6


def in_the_paper(findings: Findings) -> list[CoefficientSet]:
    """Return the sets that the paper prints.

    By default they are the compact ones that are not predicted; those over all compositions, if there are any.
    """
    if findings.paper.equations is not None:
        return _named(findings, findings.paper.equations)
    findings = findings.measured_part or findings
    compact = [coefficient_set for coefficient_set in _named(findings, _COMPACT) if not coefficient_set.is_predicted]
    whole = [coefficient_set for coefficient_set in compact if not coefficient_set.composition]
    chosen = whole or compact or list(filter(None, [findings.main]))
    return [coefficient_set for coefficient_set in chosen if not _is_superseded(findings, coefficient_set)]


def _is_superseded(findings: Findings, coefficient_set: CoefficientSet) -> bool:
    """A mixture's `isobar` is not compact. The Redlich-Kister tables of a binary take its place, or else `joint`.

    The tables of limits take the place of a solution's equation.
    """
    if coefficient_set.solvent:
        return True
    if coefficient_set.name != "isobar" or not coefficient_set.components:
        return False
    has_tables = len(coefficient_set.components) == 2 and col.EXCESS_VOLUME in coefficient_set.columns
    return has_tables or "joint" in findings.sets


def in_the_supplement(findings: Findings) -> list[CoefficientSet]:
    """Return the supplement's sets: those chosen, or else the recommended one, unless the paper prints them."""
    usual = list(dict.fromkeys([findings.solution_set, findings.main]))
    chosen = usual if findings.paper.supplement is None else _named(findings, findings.paper.supplement)
    return [
        coefficient_set
        for coefficient_set in chosen
        if coefficient_set and coefficient_set not in in_the_paper(findings)
    ]


def lacking(findings: Findings) -> list[str]:
    """Return a sentence for each model that the paper's settings name, but that has no set."""
    return [
        f"`paper.{key}` names `{model}`, but the data give no such set."
        for key in ("equations", "supplement")
        for model in getattr(findings.paper, key) or ()
        if not _named(findings, [model])
    ]


def printed(findings: Findings, sets: list[CoefficientSet]) -> list[Block]:
    """Return the blocks that print each set's equation and coefficients.

    Sets at single compositions share their equation, which is printed once.
    """
    blocks: list[Block] = []
    for coefficient_set in sets:
        equations = Equations(set_tables.latex_lines(coefficient_set))
        if equations not in blocks:
            legend = EQUATIONS[coefficient_set.model.equation].legend
            blocks += [
                f"{capitalised(words_for_equation(coefficient_set))}:",
                equations,
                *([Typeset(legend, legend)] if legend else []),
            ]
        blocks += _coefficients(findings, coefficient_set)
    return blocks


def for_programmers(coefficient_set: CoefficientSet) -> list[Table]:
    """Return the tables that a programmer needs beside the coefficients: check values and limits of the range."""
    return [
        paper_tables.check_values(coefficient_set, printed_decimals(coefficient_set)),
        *paper_tables.limits(coefficient_set),
    ]


def _named(findings: Findings, models: Iterable[str]) -> list[CoefficientSet]:
    """A mixture that has no such set over all compositions may have one at each."""
    return [
        coefficient_set
        for model in dict.fromkeys(models)
        for name, coefficient_set in findings.sets.items()
        if name == model or (model not in findings.sets and coefficient_set.kind == model)
    ]


def _coefficients(findings: Findings, coefficient_set: CoefficientSet) -> list[Table]:
    digits, model = fewest_digits(coefficient_set, printed_decimals(coefficient_set))
    first, *others = paper_tables.coefficients(replace(coefficient_set, model=model), digits)
    constants, *of_parts = paper_tables.constants(coefficient_set)
    note: list[str] = []
    if len(constants.rows) > _MOST_CONSTANTS_IN_A_NOTE:
        of_parts.insert(0, constants)
    elif constants.rows:
        values = [joined(name, f" = {value}") for name, value in constants.shown()]
        note += ["The constants are ", typeset.listed(values), ". "]
    note += ["Range: ", range_in_words(coefficient_set), ". ", _agreement(findings, coefficient_set)]
    return [replace(first, note=joined(*note)), *others, *of_parts]


def _agreement(findings: Findings, coefficient_set: CoefficientSet) -> str:
    """With this work's values, or else with those that the set is based on."""
    rows = findings.rows[
        (findings.rows["model"] == coefficient_set.name) & np.isfinite(findings.rows["deviation_pct"].astype(float))
    ]
    if findings.has_own_data:
        rows = rows[rows["is_own"] & rows["status"].isin(["fitted", "check"])]
    else:
        rows = rows[rows["status"] == "fitted"]
    parts = [
        f"{figures(statistics(compared).mean_abs)} % (at most {figures(statistics(compared).largest)} %) for "
        f"{values_of(len(compared), name)}"
        for name, compared in rows.groupby("property", sort=False)
        if name != col.EXCESS_VOLUME
    ]
    whose = " of this work" if findings.has_own_data else ""
    return f"The mean absolute deviation is {listed(parts)}{whose}." if parts else ""
