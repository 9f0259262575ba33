"""All the sets of a mixture."""

from collections.abc import Mapping

import numpy as np

from sonotherm import columns as col
from sonotherm.liquid import STEPS, Sets
from sonotherm.mixture.all_compositions import fit_all_compositions
from sonotherm.mixture.compositions import group_compositions
from sonotherm.mixture.each_composition import fit_composition, integrate_compositions
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.routing import fitted_rows, lack_for_tait
from sonotherm.quantities.subject import Results, Subject
from sonotherm.substance import MOLAR_MASS, Substance


def fit_mixture(mixture: Subject, substances: list[Substance], components: Mapping[str, Sets]) -> Results:
    """`components` holds their own sets, by name. Adds `composition` to `mixture.rows`, and fills in `use`."""
    rows = mixture.rows
    if rows.empty:
        rows["composition"] = ""
        return Results()
    tolerance = mixture.settings.mixture.composition_tolerance
    rows["composition"], centres, notices = group_compositions(rows, fraction_columns(mixture.name), tolerance)
    unknown = [substance for substance in substances if not substance.get(MOLAR_MASS)]
    masses = None if unknown else np.array([substance.get(MOLAR_MASS) for substance in substances])
    results = integrate_compositions(mixture, centres, components, masses)
    results.notices[:0] = notices
    for substance in unknown:
        results.notices.append(
            f"No equation over all compositions: it needs the molar mass of {substance.name}. "
            + substance.request(MOLAR_MASS)
        )
    surfaces = {label: results.sets[f"surface{label}"] for label in centres if f"surface{label}" in results.sets}
    if not unknown:
        with results.if_data_suffice():
            results |= fit_all_compositions(mixture, centres, surfaces, substances, components)

    # A blend that was measured at too few compositions still deserves an equation at each.
    for label in [] if "tait" in results.sets else centres:
        own = rows[rows["composition"] == label]
        if label in surfaces:
            part = Subject(mixture.name, own, mixture.settings, label)
            results |= STEPS["tait"](part, results)
        elif not lack_for_tait(fitted_rows(own[own["property"] == col.DENSITY])):
            results.add(*fit_composition(mixture, label, centres[label], own, ("sound", "tait")).sets.values())
    return results
