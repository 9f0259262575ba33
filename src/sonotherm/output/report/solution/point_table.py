"""The table of the apparent molar properties of each measured solution."""

from typing import Any

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.output.report.document import PaperTable
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.solution.apparent import FORMULAS, molality_pct
from sonotherm.output.report.solution.headings import with_U95
from sonotherm.output.report.solution.layout import Solution
from sonotherm.output.report.solution.limit_tables import ABOUT_U95, Column
from sonotherm.output.report.solution.samples import SAMPLE
from sonotherm.output.report.written_composition import CompositionColumn, composition_note, written_composition
from sonotherm.output.tables.typeset import joined, symbol

_OUTLIER, _FITTED_SOLVENT = "outlier", "fitted solvent"
_OWN = "against the same source's measurement of the solvent at the same temperature and pressure"
_FITTED = "against the fitted solvent, shifted by the source's mean deviation on that isotherm"
# Apparent molar volumes that a source states are kept apart from those that its densities give.
_KEY = [*SAMPLE, "is_stated"]


def point_table(findings: Findings, solution: Solution, points: pd.DataFrame) -> list[PaperTable]:
    """Return the table of these of the solution's `points`, with a row for each sample at each state."""
    if points.empty:
        return []
    points = points.assign(is_stated=points["property"] == col.APPARENT_VOLUME)
    order = ["source", "isotherm", "isobar", "solvent", "level", "repeat"]
    samples = points.drop_duplicates(_KEY).sort_values(order).reset_index(drop=True)
    composition = written_composition(samples, findings.name, solution.fitted)
    columns: list[Column] = [(col.heading(col.T), samples["isotherm"].tolist(), ".2f")]
    if samples["source"].nunique() > 1:
        columns.append(("Source", [findings.names[source] for source in samples["source"]], ""))
    if solution.is_under_pressure:
        columns.append((col.heading(col.P), samples[col.P].tolist(), "g"))
    columns += [(_foldable(column), column.cells, "") for column in composition]
    keys = len(columns) - 1
    for name in FORMULAS:
        if len(of_property := points[points["apparent"] == name]):
            found = samples[_KEY].merge(of_property, "left", _KEY)
            label = col.LABELS[name]
            columns += with_U95(label.symbol, label.unit, found["value"].to_numpy(float), found["U95"].to_numpy(float))
    if any(remarks := _remarks(points, samples)):
        columns.append(("Remark", remarks, ""))
    header, cells, formats = zip(*columns, strict=True)
    pressure = "" if solution.is_under_pressure else f" at {solution.fitted.range.p_MPa[0]:g} MPa"
    title = (
        f"Apparent molar properties of {solution.solute} in {solution.solvent_name}{pressure}, from the measurements"
    )
    note = joined(composition_note(composition), _origin(points), " ", ABOUT_U95, *_causes(solution))
    layout: dict[str, Any] = {"keys": keys, "grouped": True, "abreast": True, "calculated": True}
    return [PaperTable(title, header, list(zip(*cells, strict=True)), formats, note, **layout)]


def _foldable(column: CompositionColumn) -> str:
    """A heading in plain text can have its unit on a line of its own, which saves room."""
    return f"{column.symbol} / ({column.unit})" if column.unit else column.heading


def _remarks(points: pd.DataFrame, samples: pd.DataFrame) -> list[str]:
    """The note alone says what holds for every row."""
    flags = {_OUTLIER: points["status"] == "outlier"}
    if points["own_solvent"].any():
        flags[_FITTED_SOLVENT] = ~points["own_solvent"]
    by_sample = points[_KEY].assign(**flags).groupby(_KEY, as_index=False).any()
    found = samples[_KEY].merge(by_sample, "left", _KEY)[list(flags)].to_numpy(bool)
    return [", ".join(np.array(list(flags))[row]) for row in found]


def _origin(points: pd.DataFrame) -> str:
    derived = points[~points["is_stated"]]
    sentences = []
    if len(derived):
        solvent = _OWN if derived["own_solvent"].any() else _FITTED
        sentences.append(f"Each value is calculated from the readings of its own sample, {solvent}.")
    if derived["own_solvent"].nunique() > 1:
        sentences.append(
            f"A row with the remark “{_FITTED_SOLVENT}” has no such measurement beside it, and is {_FITTED}."
        )
    with_density = derived.loc[derived["property"] == col.DENSITY, SAMPLE]
    compressions = derived[derived["property"] == col.SOUND]
    if len(compressions.merge(with_density, on=SAMPLE)) < len(compressions):
        sentences.append("A sound speed without a measured density is combined with the fitted density.")
    if points["is_stated"].any():
        sentences.append("Apparent molar volumes that a source states are given as they are.")
    return " ".join(sentences)


def _causes(solution: Solution) -> list[str]:
    return [
        " For a measured point, it includes the source's scatter about the fit, the uncertainty of the solvent's "
        f"value, and a standard uncertainty of {molality_pct(solution.fitted):g} % in ",
        symbol("m"),
        ". An offset of the instrument nearly cancels.",
    ]
