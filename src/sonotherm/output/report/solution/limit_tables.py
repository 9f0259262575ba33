"""The tables of a solute's limits at infinite dilution, their slopes, and its values of transfer."""

from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.limiting import LIMIT, POWER, SLOPE, TRANSFER
from sonotherm.output.report.document import PaperTable
from sonotherm.output.report.solution.apparent import FORMULAS
from sonotherm.output.report.solution.headings import symbol_and_unit, with_U95
from sonotherm.output.report.solution.layout import Solution
from sonotherm.output.report.wording import listed
from sonotherm.output.tables.typeset import joined, math, symbol

Column = tuple[str, list[Any], str]
ABOUT_U95 = joined(symbol("U95"), " is the expanded uncertainty (95 % confidence), in the unit of its quantity.")
_ALONG = {1.0: math("m", "m"), 0.5: math("√m", "m^{1/2}")}


def limit_tables(solution: Solution) -> list[PaperTable]:
    """Return a table for each apparent property that has a limit, and then that of transfer."""
    limits = solution.limits
    names = [name for name in FORMULAS if np.isfinite(limits.get(f"{LIMIT}_{name}", np.nan)).any()]
    return [*(_of_property(solution, name) for name in names), *_transfer(solution, names)]


def _of_property(solution: Solution, name: str) -> PaperTable:
    limits = _where(solution.limits, np.isfinite(solution.limits[f"{LIMIT}_{name}"]))
    columns = _columns(limits, LIMIT, name)
    powers = np.unique(limits[POWER]).tolist()
    for power in powers:
        columns += _columns(limits, SLOPE, name, power)
    what = f"Limiting {col.label(name)} and its slope"
    if name == col.APPARENT_VOLUME and f"{LIMIT}_{col.APPARENT_EXPANSION}" in limits:
        columns += _columns(limits, LIMIT, col.APPARENT_EXPANSION)
        what = f"Limiting {col.label(name)}, its slope, and the limiting expansibility"
    along: list[str] = [_ALONG[power] for power in powers]
    if len(along) > 1:
        along = [along[0], " in a solvent without salt, and else against ", along[1]]
    note = [f"The limits are those of {solution.fitted.ref}. The slopes are against ", *along]
    note += [", at infinite dilution. "]
    title = f"{what} of {solution.solute} in {solution.solvent_name}"
    return _table(solution, limits, title, columns, note)


def _transfer(solution: Solution, names: list[str]) -> list[PaperTable]:
    earlier = [solution.limits[f"m_{name}"] for name in solution.fitted.solutes[:-1] if names]
    if not np.any(earlier):
        return []
    limits = _where(solution.limits, np.any(earlier, axis=0))
    columns = [column for name in names for column in _columns(limits, TRANSFER, name)]
    what = listed(col.label(name).removeprefix("apparent molar ") for name in names)
    pure = solution.fitted.solvent
    title = f"Limiting molar {what} of transfer of {solution.solute} from {pure} to {solution.solvent_name}"
    note = [
        f"A value of transfer is the limit in the mixed solvent less that in {pure}, from {solution.fitted.ref}. "
        "Errors that the two limits share cancel. "
    ]
    return [_table(solution, limits, title, columns, note)]


def _where(limits: Columns, which: Array) -> Columns:
    return {name: values[which] for name, values in limits.items()}


def _columns(limits: Columns, kind: str, name: str, power: float = 1.0) -> list[Column]:
    """A value and its U95. A slope is empty in the rows that have another power of m."""
    is_given = (limits[POWER] == power) | (kind != SLOPE)
    values, U95 = (np.where(is_given, limits[f"{prefix}{kind}_{name}"], np.nan) for prefix in ("", "U95_"))
    return with_U95(*symbol_and_unit(kind, name, power), values, U95)


def _table(solution: Solution, limits: Columns, title: str, columns: list[Column], note: list[str]) -> PaperTable:
    fitted = solution.fitted
    formats = {f"m_{name}": ".4g" for name in fitted.solutes[:-1]}
    formats |= ({col.P: ".4g"} if solution.is_under_pressure else {}) | {col.T: ".2f"}
    keys = [(col.heading(name), limits[name].tolist(), spec) for name, spec in formats.items()]
    header, cells, specs = zip(*keys, *columns, strict=True)
    if not solution.is_under_pressure:
        title = joined(title, f" at {fitted.range.p_MPa[0]:g} MPa")
    if len(fitted.solutes) > 1:
        note = [*note, f"Molalities are per kilogram of {fitted.solvent}. "]
    if not solution.has_pure_solvent:
        note = [*note, f"The limits in {fitted.solvent} alone are from the fit, as these data have no such series. "]
    rows = list(zip(*cells, strict=True))
    return PaperTable(title, header, rows, specs, joined(*note, ABOUT_U95), calculated=True, keys=len(keys))
