"""Deviations against pressure, with one small plot for each isotherm."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.output.report.document import Figure, Plot, axis_title, deviation_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.sections.points import by_source, thinned
from sonotherm.output.report.sections.scales import band, explanations, is_one_isobar, scale_limit
from sonotherm.output.tables import typeset

_MOST = 12
# In K, on either side. One laboratory aims at 298 K, and another at 298.15 K.
_NEAR = 0.5


def isotherm_figure(findings: Findings, name: str, rows: pd.DataFrame, title: str) -> list[Figure]:
    """Return the figure of deviations with a panel for each isotherm.

    There is none if no isotherm has three pressures.
    """
    if is_one_isobar(rows):
        return []
    rows, thinning = thinned(rows)
    if not (every := _isotherms(rows[col.T].to_numpy(), rows[col.P].to_numpy())):
        return []
    shown = _spread(every)
    groups = {T: rows.take(every[T]) for T in shown}
    areas = {T: band(isotherm, col.P) for T, isotherm in groups.items()}
    drawn = rows.take(np.concatenate([every[T] for T in shown]))
    widths = np.abs(np.concatenate([width for _, width in areas.values()]))
    limit = scale_limit(drawn, float(np.median(widths)))
    plots = [
        Plot(
            axis_title(col.P),
            deviation_title(name),
            by_source(findings, isotherm, col.P, "deviation_pct"),
            area=areas[T],
            y_limit=limit,
            title=typeset.joined(typeset.symbol(col.T), f" = {T:.2f} K"),
        )
        for T, isotherm in groups.items()
    ]
    which = "each isotherm" if len(shown) == len(every) else f"{len(shown)} of the {len(every)} isotherms"
    caption = f"Deviations of {title} on {which}, within {_NEAR:g} K. The band is its U95."
    return [Figure(f"isotherms of {title}", caption + explanations(drawn, widths, limit) + thinning, plots, True)]


def _isotherms(T: Array, p: Array) -> dict[float, Array]:
    """The positions of each one's points, by its median temperature. The most common temperatures are taken first."""
    values, counts = np.unique(T.round(1), return_counts=True)
    free = np.ones(len(T), bool)
    by_temperature = {}
    for centre in values[np.argsort(-counts, kind="stable")]:
        if not (free & (T.round(1) == centre)).any():
            continue
        at = np.flatnonzero(free & (np.abs(T - centre) <= _NEAR))
        free[at] = False
        if len(np.unique(p[at].round())) >= 3:
            by_temperature[float(np.median(T[at]))] = at
    return dict(sorted(by_temperature.items()))


def _spread(isotherms: dict[float, Array]) -> list[float]:
    """All of them, or else the one with the most points from each of equal stretches of temperature."""
    T = np.array(list(isotherms))
    if len(T) <= _MOST:
        return list(isotherms)
    stretch = np.minimum((_MOST * (T - T[0]) / np.ptp(T)).astype(int), _MOST - 1)
    return [max(T[stretch == k].tolist(), key=lambda t: len(isotherms[t])) for k in np.unique(stretch)]
