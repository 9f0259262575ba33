"""The uncertainty budget, and the checks of a surface."""

import numpy as np

from sonotherm.methods.integration.consistency import MEANINGS
from sonotherm.methods.integration.surface import monte_carlo_ratios
from sonotherm.models import columns as col
from sonotherm.models.model import States
from sonotherm.models.properties import IN_PERCENT
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.report.document import Block, Section
from sonotherm.output.report.findings import Findings
from sonotherm.output.tables.table import Table, figures

_SHOWN = (col.DENSITY, col.CP, col.KAPPA_T, col.ALPHA, col.SOUND)


def budget(findings: Findings) -> list[Block]:
    """Return the recommended set's uncertainty budget at typical states, with advice and any Monte Carlo check."""
    main = findings.main
    if not main or not main.uncertainty:
        return []
    whose = "components' " if main.is_from_components and findings.deviations.empty else ""
    rows = []
    advice: dict[str, list[str]] = {}
    typical = {name: _typical_states(main.range.of(name)) for name in _SHOWN if name in main.columns}
    every = States.joined(typical.values())
    owner = np.repeat(list(typical), [len(states.T) for states in typical.values()])
    values = main.model.evaluate(every)
    variances = main.uncertainty.budget(main.model, every)
    for name, states in typical.items():
        at = owner == name
        parts = {cause: columns.get(name, np.zeros(len(at)))[at] for cause, columns in variances.items()}
        total = np.sum(list(parts.values()), axis=0)
        shares = {cause: part / np.maximum(total, 1e-300) for cause, part in parts.items()}
        U = 100 * COVERAGE_FACTOR * np.sqrt(total) / np.abs(values[name][at])
        for i in range(len(states.T)):
            where = main.describe_state(states.take(slice(i, i + 1)))
            rows.append([col.label(name), where, float(U[i]), *(100 * float(s[i]) for s in shares.values())])
        inputs = {cause: shares[cause][0] for cause in IN_PERCENT if cause in shares}
        if name in _SHOWN[:3] and max(inputs.values(), default=0) > 0.2:
            cause = max(inputs, key=lambda cause: inputs[cause])
            advice.setdefault(main.describe_state(states), []).append(
                f"Halving the uncertainty of the {whose}{col.label(cause)} data would lower that of {col.label(name)} "
                f"from {figures(U[0])} % to {figures(U[0] * np.sqrt(1 - 0.75 * inputs[cause]))} %."
            )
    header = ["Property", "State", "U95 / %", *(f"From {col.label(cause)} / %" for cause in shares)]
    formats = ["", "", "#.2g", *[".0f"] * len(shares)]
    table = Table(f"Uncertainty budget of {main.ref}", header, rows, formats, "The shares are of the variance.")
    opening = [" ".join([f"At {where}:", *texts]) for where, texts in advice.items()]
    return [*opening, Section(table.title, [table], folded=True), *_monte_carlo(findings)]


def consistency(findings: Findings) -> list[Block]:
    """Return a folded table of the consistency checks that the sets have stored."""
    surfaces = {
        name: coefficient_set.provenance.checks
        for name, coefficient_set in findings.sets.items()
        if coefficient_set.provenance.checks
    }
    rows = [[meaning, *(checks.get(key) for checks in surfaces.values())] for key, meaning in MEANINGS.items()]
    rows = [row for row in rows if any(figure is not None for figure in row[1:])]
    table = Table("Consistency checks", ["Check", *surfaces], rows, ["", *[".3g"] * len(surfaces)])
    return [Section(table.title, [table], folded=True)] if surfaces else []


def _typical_states(limits: Range) -> States:
    """The highest pressure at a middle and at the lowest temperature, and the lowest pressure."""
    states = sample(limits, 3, 2)
    if states.z is not None:
        kinds = np.unique(states.z, axis=0)
        states = states.take((states.z == kinds[len(kinds) // 2]).reshape(len(states.T), -1).all(axis=1))
    picked = [4, 3, 1] if len(states.T) == 6 else [1, 0, 2]
    return states.take(np.array(picked if np.ptp(states.T) else picked[::2] if np.ptp(states.p) else picked[:1]))


def _monte_carlo(findings: Findings) -> list[Table]:
    tables = []
    run = findings.monte_carlo
    for surface in findings.sets.values():
        if run and surface.kind == "surface":
            sound, isobar = (findings.sets[parent] for parent in surface.parents)
            ratios = monte_carlo_ratios(surface, sound, isobar, run)
            tables.append(
                Table(
                    f"Monte Carlo uncertainty over the linear one, for {surface.ref}",
                    ["Property", "Least ratio", "Greatest ratio"],
                    [[col.label(column), *pair] for column, pair in ratios.items()],
                    ["", ".3f", ".3f"],
                    f"{run.draws:,} draws with seed {run.seed}, at nine states over the range.",
                )
            )
    return tables
