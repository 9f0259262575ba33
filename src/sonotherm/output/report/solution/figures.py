"""The apparent molar properties against the molality, or against its root for a salt."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.limiting import slope_powers, with_molality
from sonotherm.models.model import States
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.report.document import Figure, Line, Plot, axis_title
from sonotherm.output.report.sections.composition_curves import ABOUT_THE_BAND, Curve, plot_with_band
from sonotherm.output.report.sections.points import as_points
from sonotherm.output.report.solution.apparent import FORMULAS
from sonotherm.output.report.solution.layout import Solution, spread
from sonotherm.output.report.wording import capitalised, listed
from sonotherm.output.tables.typeset import math

_MOST_ISOTHERMS, _CURVE_POINTS = 6, 41
# A point whose U95 is more than this multiple of the median does not set the scale.
_WIDEST_BAR = 2.5
_ROOT_OF_M = math("√m / (mol/kg)^½", r"m^{1/2}/(\mathrm{mol}{\cdot}\mathrm{kg}^{-1})^{1/2}")


def apparent_figures(solution: Solution) -> list[Figure]:
    """Return a figure for each apparent property, with a panel for each solvent and pressure.

    If each has a single panel, they are one figure.
    """
    plots = {name: panels for name in FORMULAS if (panels := _panels(solution, name))}
    if plots and all(len(panels) == 1 for panels in plots.values()):
        return [_figure(solution, list(plots), [panels[0] for panels in plots.values()])]
    return [_figure(solution, [name], panels) for name, panels in plots.items()]


def first_panel(solution: Solution) -> Figure | None:
    """Return the first plot of `apparent_figures` as a figure of its own."""
    for name in FORMULAS:
        if panels := _panels(solution, name, most=1):
            return _figure(solution, [name], panels)
    return None


def _figure(solution: Solution, names: list[str], plots: list[Plot]) -> Figure:
    fitted = solution.fitted
    what = "apparent molar " + listed(col.label(name).removeprefix("apparent molar ") for name in names)
    pressure = "" if solution.is_under_pressure else f" at {fitted.range.p_MPa[0]:g} MPa"
    sentences = [
        f"{capitalised(what)} of {solution.solute} in {solution.solvent_name}{pressure}.",
        "The points are from the measurements, with their U95.",
    ]
    if any(plot.lines for plot in plots):
        sentences.append(f"The lines are {fitted.ref}. {ABOUT_THE_BAND}")
    if len(fitted.solutes) > 1:
        sentences.append(f"Molalities are per kilogram of {fitted.solvent}.")
    drawn = [(plot, points) for plot in plots for points in plot.points]
    if any(points.is_outlier.any() for _, points in drawn):
        sentences.append("Outliers have a ring.")
    if beyond := sum(int(plot.placed(points)[1].sum()) for plot, points in drawn):
        sentences.append(f"Points off the scale ({beyond}) are drawn on the edge, with an arrow.")
    return Figure(what, " ".join(sentences), plots)


def _panels(solution: Solution, name: str, most: int | None = None) -> list[Plot]:
    points = solution.points
    points = points[(points["apparent"] == name) & points["isotherm"].isin(_isotherms(solution))]
    places = [
        (z, p, points[is_here])
        for number, z in solution.solvents.items()
        for p in solution.pressures
        if (is_here := (points["solvent"] == number) & (points["isobar"] == p)).any()
    ]
    return [_panel(solution, name, *place) for place in places[:most]]


def _isotherms(solution: Solution) -> Array:
    return spread(solution.isotherms, _MOST_ISOTHERMS)


def _panel(solution: Solution, name: str, solvent: Array, p: float, rows: pd.DataFrame) -> Plot:
    power = slope_powers(solution.fitted, solvent[None])[0]
    rows = rows.assign(along=rows[f"m_{solution.solute}"] ** power)
    lowest = solution.fitted.range.of(name).molalities[solution.solute][0]
    along = np.linspace(lowest**power, rows["along"].max(), _CURVE_POINTS)
    z = with_molality(solution.fitted, np.tile(solvent, (len(along), 1)), along ** (1 / power))
    curves = []
    points = []
    for style, T in enumerate(_isotherms(solution)):
        if (isotherm := rows[rows["isotherm"] == T]).empty:
            continue
        label = f"{T:g} K"
        inside, values, U95 = _along(solution, name, T, p, z)
        if inside.sum() > 1 and not np.isclose(along[0], along[-1], rtol=1e-3):
            curves.append(Curve(Line(label, style, along[inside], values[inside]), U95[inside]))
        points.append(replace(as_points(label, style, isotherm, "along", "value"), U95=isotherm["U95"].to_numpy()))
    x_title = axis_title(f"m_{solution.solute}") if power == 1 else _ROOT_OF_M
    low, high = _scale(rows, curves)
    plot = plot_with_band(x_title, name, curves, points)
    return replace(
        plot,
        title=_title(solution, solvent, p),
        y_centre=(low + high) / 2,
        y_limit=(high - low) / 2,
        x_range=(0.0, 1.05 * float(along[-1])),
    )


def _along(solution: Solution, name: str, T: float, p: float, z: Array) -> tuple[Array, Array, Array]:
    """Which of the compositions z are in range, and the set's values there with their U95."""
    fitted = solution.fitted
    assert fitted.uncertainty
    T, p = np.clip(T, *fitted.range.T_K), np.clip(p, *fitted.range.p_MPa)
    states = States(np.full(len(z), T), np.full(len(z), p), z)
    U95 = COVERAGE_FACTOR * fitted.uncertainty.of_column(name, fitted.model, states)
    return fitted.range.of(name).contains(*states), fitted.model.column(name, states), U95


def _scale(rows: pd.DataFrame, curves: list[Curve]) -> tuple[float, float]:
    """The ends of the axis. The most dilute points have such wide bars that they would flatten the rest."""
    kept = rows[rows["status"] != "outlier"] if (rows["status"] != "outlier").any() else rows
    typical = float(np.nan_to_num(kept["U95"].median()))
    y = kept["value"][~(kept["U95"] > _WIDEST_BAR * typical)]
    shown = np.concatenate([y, *(curve.line.y for curve in curves)])
    margin = max(typical, 1e-5 * np.abs(shown).max())
    return shown.min() - margin, shown.max() + margin


def _title(solution: Solution, solvent: Array, p: float) -> str:
    parts = [f"{m[0]:.4g} mol/kg {name}" for name, m in solution.earlier_molalities(solvent[None]).items() if m[0] > 0]
    if not parts and len(solution.fitted.solutes) > 1:
        parts = [str(solution.fitted.solvent)]
    in_solvent = [f"In {' + '.join(parts)}"] if parts else []
    return ", ".join([*in_solvent, *([f"{p:.4g} MPa"] if solution.is_under_pressure else [])])
