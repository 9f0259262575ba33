"""Why a set's range ends where it does."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.quantities.routing import on_isobar
from sonotherm.report.findings import Findings
from sonotherm.report.rows import Rows, count, where
from sonotherm.report.wording import PLURAL, capitalised, listed, values_of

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

    def distance(self, rows: Rows) -> Array:
        """Positive outside the range."""
        return np.asarray(self.sign * (rows[self.column].astype(float) - self.value))


def what_limits(found: Findings, main: CoefficientSet) -> list[str]:
    if main.provenance.predicted == "isobar":
        return [
            "The prediction needs density, sound speed and cp at the same temperatures, well below the critical "
            f"point. It is tested up to {main.range.p_MPa[1]:g} MPa."
        ]
    if main.provenance.predicted:
        return ["It stays within the temperatures and pressures of the other members of its series."]
    if found.members:
        return ["Each member has its own range, which follows from its data or from its neighbours'."]
    reasons: dict[str, list[str]] = {}
    for edge in _edges(main):
        reason = _by_config(main, edge) or (_by_input if main.name == "surface" else _by_data)(found, main, edge)
        reasons.setdefault(reason, []).append(str(edge))
    sentences = [f"It ends at {listed(dict.fromkeys(edges))}, {reason}." for reason, edges in reasons.items()]
    if main.range.p_MPa[0] == main.range.p_MPa[1]:
        sentences.append(_why_one_pressure(found, main))
    surface = found.sets.get("surface")
    if surface and np.ptp(surface.range.T_K) < MUCH_NARROWER * np.ptp(main.range.T_K):
        sentences.append(_narrow_surface(found, surface))
    return sentences


def input_spans(found: Findings) -> dict[str, tuple[float, float]]:
    """The temperatures of the three inputs of `surface`."""
    isobar = found.sets["isobar"].range
    return {col.SOUND: found.sets["sound"].range.T_K} | {name: isobar.of(name).T_K for name in (col.DENSITY, col.CP)}


def _edges(one: CoefficientSet) -> list[Edge]:
    (cold, hot), (low, high) = one.range.T_K, one.range.p_MPa
    return [Edge(col.T, -1, cold), Edge(col.T, 1, hot), *[Edge(col.P, 1, high)] * (low < high)]


def _by_config(one: CoefficientSet, edge: Edge) -> str:
    key = {(col.T, -1): "T_min_K", (col.T, 1): "T_max_K", (col.P, 1): "p_max_MPa"}[edge.column, edge.sign]
    for section, values in one.provenance.settings.items():
        if values.get(key) and abs(values[key] - edge.value) < 0.1:
            return f"as `{section}.{key}` in the config says"
    return ""


def _limiting_inputs(found: Findings, edge: Edge) -> list[str]:
    if edge.column == col.P:
        return [col.SOUND]
    return [
        name for name, span in input_spans(found).items() if edge.sign * (span[edge.sign > 0] - edge.value) < _JITTER
    ]


def _inputs(found: Findings, names: list[str]) -> str:
    isobar = found.sets["isobar"]
    if len(names) > 1:
        return f"the {listed(PLURAL[name] for name in names)}"
    owner = found.sets["sound"] if names[0] == col.SOUND else isobar
    points = owner.provenance.statistics.get(names[0], {}).get("points")
    place = f" at {isobar.range.p_MPa[0]:g} MPa" * (owner is isobar)
    return f"the {values_of(points, names[0]) if points else PLURAL[names[0]]}{place}"


def _by_input(found: Findings, surface: CoefficientSet, edge: Edge) -> str:
    if edge.column == col.P and found.sets["sound"].range.p_MPa[1] > edge.value + _JITTER:
        return "where the sound speeds at these temperatures end"
    return f"where {_inputs(found, _limiting_inputs(found, edge))} end"


def _narrow_surface(found: Findings, surface: CoefficientSet) -> str:
    edges, (low, high) = _edges(surface)[:2], surface.range.T_K
    names = dict.fromkeys(name for e in edges if not _by_config(surface, e) for name in _limiting_inputs(found, e))
    causes = [_inputs(found, list(names))] if names else []
    causes += ["the config"] * any(_by_config(surface, edge) for edge in edges)
    return f"{capitalised(listed(causes))} limit{'s' * (not names)} {surface.ref} to {low:g}-{high:g} K."


def _by_data(found: Findings, one: CoefficientSet, edge: Edge) -> str:
    rows = where(found.raw_rows, np.isin(found.raw_rows["property"], one.columns))
    if one.range.p_MPa[0] == one.range.p_MPa[1]:
        rows = where(rows, _on_isobar(rows, one))
    if edge.column == col.P:
        rows = where(rows, (one.range.T_K[0] <= rows[col.T]) & (one.range.T_K[1] >= rows[col.T]))
    distance, is_usable = edge.distance(rows), (rows["role"] == "fit") & (rows["status"] != "outlier")
    is_hot = edge.column == col.T and edge.sign > 0
    if not (beyond := is_usable & (distance > _JITTER)).any():
        reaching = set(rows["property"][is_usable & (distance >= -_JITTER)])
        data = listed(text for name, text in PLURAL.items() if name in reaching) or "data"
        reasons = Counter(rows["reason"][(distance > _JITTER) & (rows["status"] == "excluded")])
        if is_hot and reasons:
            return f"as the values beyond are left out ({reasons.most_common(1)[0][0]})"
        return f"where the {'fitted ' * bool((distance > _JITTER).any())}{data} end"
    # What a set has left out beyond the rows' own exclusions is what was too hot for it.
    too_hot = [e for e in one.provenance.left_out if "points" in e and e["reason"] not in set(found.rows["reason"])]
    if is_hot and sum(entry["points"] for entry in too_hot) >= beyond.sum():
        return f"as the values beyond are left out ({too_hot[0]['reason']})"
    if one.name == "joint":
        return "as the data beyond do not determine the equation well enough"
    return "although some measurements go further"


def _on_isobar(rows: Rows, one: CoefficientSet) -> Array:
    return on_isobar(rows[col.P].astype(float), one.range.p_MPa[0])


def _why_one_pressure(found: Findings, one: CoefficientSet) -> str:
    rows = where(found.raw_rows, found.raw_rows["role"] == "fit")
    raised = where(rows, ~_on_isobar(rows, one))
    if not count(raised):
        return "There are no data to fit at other pressures."
    data = listed(text for name, text in PLURAL.items() if name in raised["property"])
    return f"The {data} at other pressures are not enough for densities under pressure."
