"""Which values of a set are predictions.

A set that its components predict says so itself. For any other, it follows from the record: a series' members differ
in what was measured.
"""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sonotherm.methods.shared.record import FITTED
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.compositions import holds
from sonotherm.models.properties import ON_ISOBAR, column_in_sets
from sonotherm.models.range import Range
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA
from sonotherm.output.export.range_text import range_text
from sonotherm.output.report.range_words import plane_of
from sonotherm.output.report.wording import PLURAL, listed


@dataclass(frozen=True)
class Mark:
    """`what` names the predicted properties in a table, and the `sentence` also says why."""

    what: str
    sentence: str


@dataclass(frozen=True)
class Prediction:
    """The marks of one liquid's states `below` and `above` the pressure `p_MPa`. None means that all is fitted."""

    p_MPa: float
    below: Mark | None
    above: Mark


def what_is_predicted(coefficient_set: CoefficientSet, columns: Collection[str], values: str = "values") -> str:
    """Return a sentence on where the components predict these columns. It is empty for any other kind of set."""
    if not coefficient_set.is_from_components:
        return ""
    opening = f"All {values} are predicted from the components"
    measured = coefficient_set.measured
    if not measured.keys() & set(columns):
        return f"{opening}."
    own = {source["property"] for source in coefficient_set.provenance.sources if "subject" not in source}
    data_by_place: dict[str, list[str]] = {}
    for name in (name for name in PLURAL if name in own and column_in_sets(name) in measured):
        data_by_place.setdefault(_place(coefficient_set, measured[column_in_sets(name)]), []).append(PLURAL[name])
    data = listed(f"{listed(names)} ({place})" for place, names in data_by_place.items()) or "data"
    return f"{opening}, except those that follow from the mixture's own {data}."


def _place(coefficient_set: CoefficientSet, measured: Range) -> str:
    has_all = holds(measured, np.array(coefficient_set.range.compositions)).all()
    return range_text(coefficient_set, plane_of(measured)) + ("" if has_all else ", at some compositions")


def predictions(coefficient_set: CoefficientSet, record: pd.DataFrame | None) -> dict[int | str, Prediction]:
    """Return what the set predicts: for each carbon number of a series, or for `all` of a predicted set."""
    if coefficient_set.is_from_components:
        return {}
    if record is None:
        record = pd.DataFrame(columns=["status", "carbons"])
    fitted = record[record["status"] == FITTED]
    if coefficient_set.is_predicted:
        return {"all": _of_liquid(coefficient_set, fitted, "")}
    return {
        N: _of_liquid(coefficient_set, fitted[fitted["carbons"] == N], f" for N = {N}")
        for N in coefficient_set.range.by_carbons
    }


def _of_liquid(coefficient_set: CoefficientSet, fitted: pd.DataFrame, of_liquid: str) -> Prediction:
    if fitted.empty:
        mark = Mark("all", f"All values{of_liquid} are predicted, as none is fitted.")
        return Prediction(0, mark, mark)
    measured = set(map(column_in_sets, fitted["property"]))
    lacking = listed(col.label(name) for name in ON_ISOBAR if name in coefficient_set.columns and name not in measured)
    highest = float(fitted[col.P].max())
    return Prediction(
        highest + UNDER_PRESSURE_MPA,
        Mark(lacking, f"The values of {lacking}{of_liquid} are predicted, as none is fitted.") if lacking else None,
        Mark("all", f"All values{of_liquid} above {highest:.3g} MPa are predicted, as none is fitted there."),
    )
