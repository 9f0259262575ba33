"""The footnote of a table of measurements, as journals ask for it. It holds only what the source stated."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.output.tables import typeset
from sonotherm.output.tables.typeset import Typeset, joined

_STATE = ((col.T, "u_T_K", "K"), (col.P, "u_p_MPa", "MPa"), ("x", "u_x", ""))
# Figures that agree this closely are one statement.
_SAME = 1e-3


def footnote(rows: pd.DataFrame, quantity: str) -> tuple[Typeset, dict[str, Array]]:
    """The sentences, and by heading the uncertainties that vary from row to row, which need a column."""
    statements = []
    columns = {}
    for name, key, unit in _STATE:
        u = rows[key].where(rows[key] > 0).to_numpy(float)
        values = rows[name].to_numpy(float) if name in rows else None
        if statement := _statement("u", name, u, values, unit):
            statements.append(statement)
        elif np.isfinite(u).any():
            columns[_heading("u", name, unit)] = u
    parts = []
    if statements:
        opening = "The standard uncertainties are " if len(statements) > 1 else "The standard uncertainty is "
        parts += [opening, typeset.listed(statements), ". "]
    sentence, column = _of_the_values(rows, quantity)
    return joined(*parts, sentence), columns | column


def unstated(rows: pd.DataFrame, is_mixture: bool) -> list[str]:
    """What a journal will ask for, and some of the rows lack."""
    lacking = {
        "the pressure": rows["stated_p"].isna(),
        "u(T)": ~(rows["u_T_K"] > 0),
        "u(p)": ~(rows["u_p_MPa"] > 0),
        "u(x)": ~(rows["u_x"] > 0) & is_mixture,
        "the uncertainty of the values": rows["stated_u"].isna(),
        "the coverage factor": rows["stated_u"].notna() & (rows["coverage_assumed"] == 1),
    }
    return [what for what, lacks in lacking.items() if lacks.any()]


def _of_the_values(rows: pd.DataFrame, quantity: str) -> tuple[str, dict[str, Array]]:
    u = rows["stated_u"].to_numpy(float)
    values = rows["stated"].to_numpy(float)
    unit = col.LABELS[quantity].unit
    given = rows[np.isfinite(u)]
    if given.empty:
        return "", {}
    factors = given["coverage"].fillna(1).unique()
    k = float(factors[0]) if len(factors) == 1 else 1.0
    is_assumed = bool((given["coverage_assumed"] == 1).any())
    letter, kind = ("u", "standard uncertainty") if k == 1 else ("U", "expanded uncertainty")
    if is_assumed and k == 1:
        kind = "uncertainty"
    coverage = "" if is_assumed or k == 1 else _with_factor(k)
    if not (statement := _statement(letter, quantity, k * u, values, unit)):
        sentence = joined(_symbol(letter, quantity), f" is the {kind}", coverage, ". ")
        return sentence, {_heading(letter, quantity, unit): k * u}
    parts = [f"The {kind} is ", statement, coverage]
    if k == 1 and not is_assumed:
        parts += [
            ", which gives the expanded uncertainty ",
            _statement("U", quantity, 2 * u, values, unit),
            _with_factor(2),
        ]
    return joined(*parts, ". "), {}


def _statement(letter: str, name: str, u: Array, values: Array | None, unit: str) -> str:
    """Such as `u(T) = 0.01 K` or `Ur(W) = 0.0005`. Empty unless one figure holds for every row."""
    if not np.isfinite(u).all():
        return ""
    if np.ptp(u) <= _SAME * u.max():
        return joined(_symbol(letter, name), f" = {_figure(u[0])}", *([" ", typeset.unit(unit)] if unit else []))
    if values is not None and values.all() and np.ptp(relative := u / np.abs(values)) <= _SAME * relative.max():
        return joined(_symbol(letter, name, is_relative=True), f" = {_figure(relative[0])}")
    return ""


def _symbol(letter: str, name: str, is_relative: bool = False) -> Typeset:
    head = typeset.math(f"{letter}r", rf"{letter}_\mathrm{{r}}") if is_relative else typeset.symbol(letter)
    return joined(head, "(", typeset.symbol(name), ")")


def _heading(letter: str, name: str, unit: str) -> Typeset:
    return joined(_symbol(letter, name), *([Typeset(" / ", "/"), typeset.divisor(unit)] if unit else []))


def _with_factor(k: float) -> Typeset:
    return joined(" (coverage factor ", typeset.symbol("k"), f" = {k:.3g})")


def _figure(value: float) -> str:
    return np.format_float_positional(float(f"{value:.3g}"), trim="-")
