"""Which values of a set are predicted, in words."""

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.provenance import FROM_COMPONENTS
from sonotherm.models.range import describe_in_full

_PREDICTED_FROM = {
    "series": "the homologous series",
    "isobar": "the data on one isobar",
    FROM_COMPONENTS: "the components",
}


def prediction_in_words(coefficient_set: CoefficientSet) -> list[str]:
    """Return sentences on what is predicted, and where each property was measured. A fitted set has none."""
    if coefficient_set.provenance.predicted is None:
        return []
    opening = f"Every value is predicted from {_PREDICTED_FROM[coefficient_set.provenance.predicted]}"
    if not coefficient_set.measured:
        return [f"{opening}."]
    names_by_range: dict[str, list[str]] = {}
    for name, limits in coefficient_set.measured.items():
        where = describe_in_full(limits, coefficient_set.components if limits.compositions else [])
        names_by_range.setdefault(where, []).append(col.label(name))
    return [
        f"{opening}, except where that property rests on measurements of this liquid.",
        *(f"Measurements support {', '.join(names)} at {where}." for where, names in names_by_range.items()),
    ]
