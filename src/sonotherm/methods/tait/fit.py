"""The `tait` step of a liquid."""

from sonotherm.methods.isobar.curves import density_of_tait
from sonotherm.methods.isobar.fit import isobar_from_tait
from sonotherm.methods.plan.liquid import tait_parent
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.from_densities import fit_tait_to_densities
from sonotherm.methods.tait.from_surface import fit_tait_to_joint, fit_tait_to_surface
from sonotherm.methods.tait.prediction import predict_tait
from sonotherm.methods.tait.range import reference_isobar_of
from sonotherm.models import columns as col
from sonotherm.reading.preparation.roles import of_property, offered_rows

_KINDS = ("isobar", "surface", "joint")


def fit_tait(subject: Subject, earlier: Results) -> Results:
    """The `tait` set of a liquid: fitted to another set or to the densities, or else predicted.

    The `isobar` set comes with it, if the plan takes that one's density from the Tait equation.
    """
    name = "tait" + subject.suffix
    results = Results()
    with results.attempting(name):
        results |= _fit(subject, earlier)
    if not subject.plan.isobar_from_tait:
        return results
    density = None
    if tait := results.sets.get(name):
        record = results.points[name]
        limits = reference_isobar_of(subject, tait.model, tait.range, record)
        density = density_of_tait(tait, record, limits) if limits else None
    return isobar_from_tait(subject, density) | results


def _fit(subject: Subject, earlier: Results) -> Results:
    name = "tait" + subject.suffix
    wanted = subject.settings.tait.parent
    sets = {kind: earlier.sets[kind + subject.suffix] for kind in _KINDS if kind + subject.suffix in earlier.sets}
    if wanted in subject.plan.sets and wanted not in sets and earlier.failures:
        return Results.lost_with(name, wanted)
    parent = tait_parent(subject.rows, sets, subject.settings, subject.substance)
    if parent.name == "surface":
        results = fit_tait_to_surface(subject, sets["surface"], earlier.grids[sets["surface"].name], sets["isobar"])
    elif parent.name == "joint":
        results = fit_tait_to_joint(subject, sets["joint"], earlier.grids[sets["joint"].name])
    elif parent.name == "densities":
        results = fit_tait_to_densities(subject, offered_rows(of_property(subject.rows, col.DENSITY)))
    else:
        results = predict_tait(subject, sets["isobar"]) if "isobar" in sets else Results()
    return Results(notices=parent.notices, reasons={name: parent.reason}) | results
