"""The `joint` set of a mixture: one function of T, p and composition, fitted to all its values at once."""

import pandas as pd

from sonotherm.errors import NotEnoughData
from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.marks import measured_ranges, with_marks
from sonotherm.methods.mixture.outcome import Outcome, marked
from sonotherm.methods.mixture.prediction import data_for_prediction, is_measured_under_pressure
from sonotherm.methods.mixture.treatment import AsMixture
from sonotherm.methods.mixture.under_pressure import UnderPressure
from sonotherm.methods.plan.mixture import area_of, joint_columns, joint_rows, lack_for_joint, own_mixtures
from sonotherm.methods.shared.record import FITTED
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.reading.preparation.composition import fraction_columns


def fit_joint(treatment: AsMixture) -> Outcome:
    """The set. Raises NotEnoughData if the values give none.

    It ends with the mixture's own values if they span an area in T and p. Else, or for a blend of the config, it
    reaches as far as the components are known.
    """
    mixture, substances, rows = treatment.mixture, treatment.substances, treatment.rows
    fractions = fraction_columns(mixture.name)
    settings = mixture.settings
    if not (settings.joint.enabled or settings.blend or "joint" in mixture.plan.sets):
        return Outcome(Results(reasons={"joint": "None, as `joint.enabled` is false, so that nothing is predicted."}))
    if settings.blend or (settings.joint.enabled and not is_measured_under_pressure(rows, fractions)):
        try:
            axis = UnderPressure(mixture, *data_for_prediction(mixture, rows, substances, treatment.related))
            return _with_uses(mixture, fit_prediction(axis))
        except NotEnoughData as cause:
            reason = f"None, as no mixture was measured under pressure, and none can be predicted: {cause}"
            if not (settings.blend or treatment.is_of_liquids):
                reason = "None, as no solution was measured under pressure"
            if "joint" not in mixture.plan.sets:
                return Outcome(Results(reasons={"joint": reason.rstrip(".") + "."}))
    rows = joint_rows(rows, substances)
    area = area_of(own_mixtures(rows, fractions))
    columns = joint_columns(rows, fractions)
    data = treatment.joint_data(rows, columns, area)
    if len(data.compositions) == 1:
        return Outcome(Results(reasons={"joint": "None, as there is only one composition."}))
    if lack := lack_for_joint(data.rows, has_pure_densities=data.knows_components):
        raise NotEnoughData(f"No joint equation: {lack}.")
    return _with_uses(mixture, _with_notices(treatment.fit_joint(data, area, col.CP in columns), data))


def fit_prediction(axis: UnderPressure) -> Results:
    """The `joint` set over a range that reaches beyond the mixture's own values, with its predictions marked."""
    results = _with_notices(fit_gibbs_function(axis), axis.data)
    results.add(with_marks(results.sets["joint"], measured_ranges(axis.data)))
    fitted_too = ", and fitted to the mixtures" if len(axis.data.mixed) else ""
    results.reasons["joint"] = f"Predicted from the components{fitted_too}."
    return results


def _with_notices(results: Results, data: MixtureData) -> Results:
    of_components = [notice for pure in data.pure_components for notice in pure.notices]
    return Results(notices=of_components) | results | Results(notices=_narrowing(results.points["joint"]))


def _with_uses(mixture: Subject, results: Results) -> Outcome:
    return Outcome(results, marked(mixture.rows, results.points["joint"].index, "joint"))


def _narrowing(record: pd.DataFrame) -> list[str]:
    fitted = record[record["status"] == FITTED]
    if not (outside := int((~fitted["in_range"]).sum())):
        return []
    return [
        f"{outside} of the {len(fitted)} values that `joint` is fitted to lie outside its range. That ends where some "
        "composition in it is not known well enough, may freeze or boil, or comes near its critical point."
    ]
