"""Why a set's range ends where it does."""

from collections import Counter
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.methods.tait.prediction import HIGHEST_MPA
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import on_isobar
from sonotherm.models.provenance import FREEZING
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.verdict import from_components
from sonotherm.output.report.wording import PLURAL, capitalised, listed, values_of

# A range counts as much narrower than another below this share of its temperatures.
MUCH_NARROWER = 0.75
# Readings of one nominal state differ by up to this, in K or MPa.
_JITTER = 0.5


class Edge(NamedTuple):
    column: str
    sign: int
    value: float

    def __str__(self) -> str:
        return f"{self.value:g} {'K' if self.column == col.T else 'MPa'}"

    def distance(self, rows: pd.DataFrame) -> Array:
        """Return each row's distance from the edge, in the unit of the edge's column.

        It is positive outside the range.
        """
        return np.asarray(self.sign * (rows[self.column].to_numpy(float) - self.value))


def what_limits(findings: Findings, main: CoefficientSet) -> list[str]:
    """Return the sentences that say why the recommended set's range ends where it does."""
    freezing = [note for note in main.provenance.notes if note.startswith(FREEZING)]
    return _other_limits(findings, main) + freezing


def _other_limits(findings: Findings, main: CoefficientSet) -> list[str]:
    if main.is_from_components:
        return from_components.limits(main)
    if main.provenance.predicted == "isobar":
        return [
            "The prediction needs density, sound speed and cp at the same temperatures, well below the critical "
            f"point. The method is tested on other liquids, up to {HIGHEST_MPA:g} MPa."
        ]
    if main.provenance.predicted:
        return ["It stays within the temperatures and pressures of the other members of its series."]
    if findings.members:
        return ["Each member has its own range, which follows from its data or from its neighbours'."]
    reasons: dict[str, list[str]] = {}
    for edge in _edges(main):
        reason = _by_config(main, edge) or (_by_input if main.name == "surface" else _by_data)(findings, main, edge)
        reasons.setdefault(reason, []).append(str(edge))
    sentences = [f"It ends at {listed(dict.fromkeys(edges))}, {reason}." for reason, edges in reasons.items()]
    if main.range.p_MPa[0] == main.range.p_MPa[1]:
        sentences.append(_why_one_pressure(findings, main))
    surface = findings.sets.get("surface")
    if surface and np.ptp(surface.range.T_K) < MUCH_NARROWER * np.ptp(main.range.T_K):
        sentences.append(_narrow_surface(findings, surface))
    return sentences


def input_spans(findings: Findings) -> dict[str, tuple[float, float]]:
    """The temperatures of the three inputs of `surface`."""
    isobar = findings.sets["isobar"].range
    return {col.SOUND: findings.sets["sound"].range.T_K} | {name: isobar.of(name).T_K for name in (col.DENSITY, col.CP)}


def _edges(coefficient_set: CoefficientSet) -> list[Edge]:
    cold, hot = coefficient_set.range.T_K
    low, high = coefficient_set.range.p_MPa
    return [Edge(col.T, -1, cold), Edge(col.T, 1, hot), *([Edge(col.P, 1, high)] if low < high else [])]


def _by_config(coefficient_set: CoefficientSet, edge: Edge) -> str:
    key = {(col.T, -1): "T_min_K", (col.T, 1): "T_max_K", (col.P, 1): "p_max_MPa"}[edge.column, edge.sign]
    for section, values in coefficient_set.provenance.settings.items():
        if values.get(key) and abs(values[key] - edge.value) < 0.1:
            return f"as `{section}.{key}` in the config says"
    return ""


def _limiting_inputs(findings: Findings, edge: Edge) -> list[str]:
    if edge.column == col.P:
        return [col.SOUND]
    return [
        name for name, span in input_spans(findings).items() if edge.sign * (span[edge.sign > 0] - edge.value) < _JITTER
    ]


def _inputs(findings: Findings, names: list[str]) -> str:
    isobar = findings.sets["isobar"]
    if len(names) > 1:
        return f"the {listed(PLURAL[name] for name in names)}"
    owner = findings.sets["sound"] if names[0] == col.SOUND else isobar
    points = owner.provenance.statistics.get(names[0], {}).get("points")
    place = f" at {isobar.range.p_MPa[0]:g} MPa" if owner is isobar else ""
    return f"the {values_of(points, names[0]) if points else PLURAL[names[0]]}{place}"


def _by_input(findings: Findings, surface: CoefficientSet, edge: Edge) -> str:
    if edge.column == col.P and findings.sets["sound"].range.p_MPa[1] > edge.value + _JITTER:
        return "where the sound speeds at these temperatures end"
    return f"where {_inputs(findings, _limiting_inputs(findings, edge))} end"


def _narrow_surface(findings: Findings, surface: CoefficientSet) -> str:
    edges = _edges(surface)[:2]
    low, high = surface.range.T_K
    names = dict.fromkeys(name for e in edges if not _by_config(surface, e) for name in _limiting_inputs(findings, e))
    causes = [_inputs(findings, list(names))] if names else []
    if any(_by_config(surface, edge) for edge in edges):
        causes.append("the config")
    return f"{capitalised(listed(causes))} {'limit' if names else 'limits'} {surface.ref} to {low:g}-{high:g} K."


def _by_data(findings: Findings, coefficient_set: CoefficientSet, edge: Edge) -> str:
    rows = findings.raw_rows
    is_relevant = np.isin(rows["property"].to_numpy(), coefficient_set.columns)
    if coefficient_set.range.p_MPa[0] == coefficient_set.range.p_MPa[1]:
        is_relevant &= _on_isobar(rows, coefficient_set)
    if edge.column == col.P:
        is_relevant &= rows[col.T].between(*coefficient_set.range.T_K).to_numpy()
    distance = edge.distance(rows)[is_relevant]
    role, status, kind, reason = (rows[key].to_numpy()[is_relevant] for key in ("role", "status", "property", "reason"))
    is_usable = (role == "fit") & ~np.isin(status, ["outlier", "excluded"])
    is_hot = edge.column == col.T and edge.sign > 0
    if not (is_usable & (distance > _JITTER)).any():
        reaching = set(kind[is_usable & (distance >= -_JITTER)])
        data = listed(text for name, text in PLURAL.items() if name in reaching) or "data"
        reasons = Counter(reason[(distance > _JITTER) & (status == "excluded")])
        if is_hot and reasons:
            return f"as the values beyond are left out ({reasons.most_common(1)[0][0]})"
        return f"where the fitted {data} end" if (distance > _JITTER).any() else f"where the {data} end"
    if coefficient_set.name == "joint":
        return "as the data beyond do not determine the equation well enough"
    return "although some measurements go further"


def _on_isobar(rows: pd.DataFrame, coefficient_set: CoefficientSet) -> Array:
    return on_isobar(rows[col.P].to_numpy(float), coefficient_set.range.p_MPa[0])


def _why_one_pressure(findings: Findings, coefficient_set: CoefficientSet) -> str:
    rows = findings.raw_rows[findings.raw_rows["role"] == "fit"]
    raised = rows[~_on_isobar(rows, coefficient_set)]
    if not len(raised):
        return "There are no data to fit at other pressures."
    data = listed(text for name, text in PLURAL.items() if name in set(raised["property"]))
    return f"The {data} at other pressures are not enough for densities under pressure."
