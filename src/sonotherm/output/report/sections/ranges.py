"""The range of each property in numbers, where its outer limits do not say it all."""

import numpy as np

from sonotherm.models.range import Range, describe, pressure_limits
from sonotherm.output.export.range_text import has_cut_corners, property_ranges, short_names
from sonotherm.output.report import levels
from sonotherm.output.report.document import Block
from sonotherm.output.report.findings import Findings
from sonotherm.output.tables.table import Table


def in_detail(findings: Findings) -> list[Block]:
    """Return the table of each property's range, by member or by temperature. A rectangular range needs none."""
    if not (main := findings.main):
        return []
    groups = property_ranges(main)
    names = [short_names(columns) for columns, _ in groups]
    if main.range.by_carbons:
        rows = [[N, *(_of_member(limits, N) for _, limits in groups)] for N in main.range.by_carbons]
        return [Table(f"Range of each member in {main.ref}", ["N", *names], rows)]
    if not any(has_cut_corners(limits) for _, limits in groups):
        return []
    temperatures = np.unique([*main.range.T_K, *levels.temperatures(main.range, 12)]).tolist()
    by_T = [[T, *(_pressures(limits, T) for _, limits in groups)] for T in temperatures]
    return [Table(f"Pressures in MPa at which {main.ref} gives each property", ["T / K", *names], by_T, [".2f"])]


def _of_member(limits: Range, carbons: int) -> str:
    member = limits.by_carbons.get(carbons) if limits.by_carbons else limits
    return describe(member) if member else ""


def _pressures(limits: Range, T: float) -> str:
    """Rounded inward, so that the set takes them."""
    if not limits.T_K[0] <= T <= limits.T_K[1]:
        return ""
    (low,), (high,) = pressure_limits(limits, np.array([T]))
    low, high = np.ceil(100 * low - 1e-6) / 100, np.floor(10 * high + 1e-6) / 10
    return f"{low:g}–{high:g}" if low < high else f"{low:g}"
