"""A referee's questions about the recommended set: what it rests on, whether it is stable, and why this form."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import sample
from sonotherm.output.report.document import Block, Section
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.wording import listed
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import PERCENT, Table

_STEP_MPA = 1e-3
_ROLES = {"chosen": "chosen", "rival": "alternative", "rejected": "rejected"}


def influence_of_sources(findings: Findings) -> list[Block]:
    """The table of how far the set moves without each main source. A predicted set, or one source, has none."""
    main = findings.main
    if not main or main.is_predicted:
        return []
    rows = findings.rows[(findings.rows["model"] == main.name) & (findings.rows["status"] == "fitted")]
    counts = rows["subject" if findings.members else "source"].value_counts()
    if len(counts) < 2:
        return []
    hint = "To fit again without a source, and keep nothing: `sonotherm what-if SUBJECT --without SOURCE`."
    if not (shifts := findings.shifts.get(main.name)):
        return [hint]
    cells: list[list[Any]] = []
    for name, shift in shifts.items():
        numbers = [*map(shift.percent.get, findings.survey.columns), shift.of_U95]
        remark = f"needed for {listed(map(col.label, shift.lost))}" if shift.lost else ""
        cells.append([name if findings.members else findings.names[name], int(counts.get(name, 0)), *numbers, remark])
    kind = "member" if findings.members else "source"
    columns = [typeset.joined(typeset.symbol(name), " / %") for name in findings.survey.columns]
    note = (
        f"The typical (median) change if that {kind} is left out, where the others still have data, and the largest of "
        "these as a multiple of U95. They are rough linear estimates: a new fit often differs by a factor of three."
    )
    if len(counts) > len(shifts):
        note += f" Of {len(counts)} sources, these are the {len(shifts)} that determine most of the fit."
    header = [f"Without the {kind}", "n", *columns, "In units of U95", "Remark"]
    formats = ["", "", *[PERCENT] * len(columns), ".1f"]
    return [Table(f"How far each main {kind} moves {main.ref}", header, cells, formats, note), hint]


def stability(findings: Findings) -> list[Block]:
    """Return a sentence and a table on whether the recommended set meets the conditions of stability."""
    if not (main := findings.main):
        return []
    is_plane = not (main.components or main.range.by_carbons)
    states = sample(main.range, *((21, 11) if is_plane else (7, 4)))
    values = main.model.evaluate(states)
    rows: list[list[Any]] = []
    is_isobar = main.range.p_MPa[0] == main.range.p_MPa[1]
    higher = {} if is_isobar else main.model.evaluate(states._replace(p=states.p + _STEP_MPA))
    rounded = states._replace(T=states.T.round(1), p=states.p.round(1))
    for condition, quantity, column, margin in _conditions(values, higher):
        if (inside := np.flatnonzero(main.range.of(column).contains(*states))).size:
            worst = inside[np.argmin(np.nan_to_num(margin[inside], nan=-np.inf))]
            place = main.describe_state(rounded.take(slice(worst, worst + 1)))
            rows.append([condition, quantity, float(margin[worst]), place, "yes" if margin[worst] > 0 else "no"])
    if not rows:
        return []
    failed = [row[0].lower() for row in rows if row[-1] == "no"]
    opening = (
        f"{main.ref} fails these checks in part of its range: {listed(failed)}. Do not use it there."
        if failed
        else f"{main.ref} passes every check of stability that its properties allow."
    )
    note = f"Each quantity must be above zero. It was tested at {len(states.T):,} states spread over the range."
    header = ["Check", "Quantity", "Least value", "At", "Met"]
    return [opening, Table(f"Stability of {main.ref}", header, rows, ["", "", "#.3g"], note)]


def _conditions(values: Columns, higher: Columns) -> Iterator[tuple[str, str, str, Array]]:
    """Each check's name and quantity, the column whose range counts, and the quantity's values."""
    for check, name in (
        ("Mechanical stability", col.KAPPA_T),
        ("Adiabatic stability", col.KAPPA_S),
        ("Thermal stability", col.CV if col.CV in values else col.CP),
    ):
        if name in values:
            yield check, typeset.heading(name), name, values[name]
    if col.KAPPA_T in higher:
        # Not a law of thermodynamics, but an equation that swings between its data breaks it first.
        stiffening = (1 / higher[col.KAPPA_T] - 1 / values[col.KAPPA_T]) / _STEP_MPA
        quantity = typeset.math("(∂KT/∂p)T", r"(\partial K_T/\partial p)_T")
        yield "Stiffer under pressure", quantity, col.KAPPA_T, stiffening


def choice_of_form(fitted: CoefficientSet) -> list[Table]:
    """The forms that were tried. A set from an earlier release has not kept their scores."""
    if not (forms := fitted.provenance.selection):
        return []
    rows = [
        [
            col.label(s["property"]),
            s["form"],
            s["coefficients"],
            s.get("score"),
            s["prediction_error_pct"],
            _ROLES[s["role"]],
        ]
        for s in forms
    ]
    header = ["Property", "Form", "Coefficients", "Score", "Expected error / %", "Role"]
    note = (
        "The lowest score wins. It is Schwarz's information criterion, less that of the chosen form. A form that "
        "scores 2 more is e times less likely. The differences from the alternatives enter the uncertainty."
    )
    table = Table(f"Alternative forms of {fitted.ref}", header, rows, ["", "", "", ".1f", "#.3g"], note)
    if not any("score" in form for form in forms):
        table = replace(table, note=f"{note} The release that stored this set did not keep the scores.")
    return [table]


def forms(findings: Findings) -> list[Block]:
    """Return the scores that chose the form of each set over all compositions.

    The others stand with their equations.
    """
    tables = [table for fitted in findings.sets.values() if not fitted.composition for table in choice_of_form(fitted)]
    return [Section("The scores that chose each equation's form", tables, folded=True)] if tables else []
