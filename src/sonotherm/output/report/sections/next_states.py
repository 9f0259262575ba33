"""What to measure next, as a list of states."""

from itertools import pairwise
from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import pressure_limits
from sonotherm.models.uncertainty import rounded
from sonotherm.output.report.document import Block
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.verdict.advice import NEXT_TITLE, next_states
from sonotherm.output.report.wording import listed
from sonotherm.output.tables.table import PERCENT, Table, figures


def in_order(findings: Findings) -> list[Block]:
    """Return the table of the states to measure next, in order, with the fall of the mean U95 that each would give."""
    offers, steps = next_states(findings)
    if not (findings.main and steps):
        return []
    remaining = pairwise([1.0, *(step.remaining for step in steps)])
    rows: list[list[Any]] = []
    for number, (step, (before, after)) in enumerate(zip(steps, remaining, strict=True), 1):
        state = _state_columns(findings.main, _rounded(findings.main, step.column, step.state))
        place = [values.item() for values in state.values()]
        rows.append([number, col.label(step.column), *place, step.U95_pct, 100 * (before - after), 100 * (1 - after)])
    header = ["Order", "Property", *map(col.heading, state), "U95 there / %", "Gain / %", "Gain so far / %"]
    assumed = listed(f"{figures(100 * offer.u)} % in {col.label(name)}" for name, offer in offers.items())
    note = (
        f"The gain is the fall of the mean U95 of {listed(map(col.label, findings.survey.columns))} over the range, "
        "in % of its present value, given the rows above. It is a linear estimate for a new series with its own "
        f"calibration, and with standard uncertainties of {assumed}."
        " Values that share the errors of your earlier ones gain less."
    )
    formats = ["", "", *["g"] * len(state), PERCENT, ".1f", ".1f"]
    return [Table(f"{NEXT_TITLE}, for {findings.main.ref}", header, rows, formats, note)]


def _state_columns(fitted: CoefficientSet, state: States) -> Columns:
    """A solution has molalities in place of the mole fractions."""
    if not fitted.solvent:
        return fitted.state_columns(state)
    molalities = {f"m_{name}": rounded(m, 3) for name, m in fitted.mixture.molalities(state.z).items()}
    return {col.T: state.T, col.P: state.p} | molalities


def _rounded(fitted: CoefficientSet, column: str, state: States) -> States:
    """To numbers that one can set, and toward the inside of the range, so that the liquid does not boil."""
    limits = fitted.range.by_carbons.get(int(state.z[0])) if fitted.range.by_carbons else fitted.range.of(column)
    assert limits
    coldest, hottest = np.ceil(limits.T_K[0] - 0.2), np.floor(limits.T_K[1] + 0.2)
    T = np.clip(state.T.round(), coldest, hottest) if coldest < hottest else state.T.round(2)
    lowest = pressure_limits(limits, T)[0]
    lowest = np.where(lowest <= col.ATMOSPHERIC[1], 0.1, np.ceil(10 * lowest - 1e-6) / 10)
    p = np.maximum(state.p.round(0 if state.p[0] >= 10 else 1), lowest)
    return States(T, p, state.z.round(3) if fitted.components and not fitted.solvent else state.z)
