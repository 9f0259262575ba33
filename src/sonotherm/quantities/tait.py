"""The `tait` step of a liquid: which data the equation is fitted to."""

from sonotherm.columns import DENSITY
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tait_from_densities import fit_tait_to_densities
from sonotherm.quantities.tait_from_surface import fit_tait_to_surface
from sonotherm.quantities.tait_prediction import predict_tait


def fit_tait(subject: Subject, earlier: Results) -> Results:
    name = "surface" + subject.suffix
    if name in earlier.sets:
        isobar = earlier.sets["isobar" + subject.suffix]
        return fit_tait_to_surface(subject, earlier.sets[name], earlier.grids[name], isobar)
    if subject.uses("tait"):
        return fit_tait_to_densities(subject, subject.offered("tait", DENSITY))
    return predict_tait(subject, earlier.sets["isobar"]) if "isobar" in earlier.sets else Results()
