"""The `tait` step of a liquid."""

from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tait_from_densities import fit_tait_to_densities
from sonotherm.quantities.tait_from_surface import fit_tait_to_joint, fit_tait_to_surface
from sonotherm.quantities.tait_parent import all_densities, choose_parent
from sonotherm.quantities.tait_prediction import predict_tait


def fit_tait(subject: Subject, earlier: Results) -> Results:
    parent, notices = choose_parent(subject, earlier)
    name, isobar = f"{parent}{subject.suffix}", earlier.sets.get("isobar" + subject.suffix)
    if parent == "surface" and isobar:
        results = fit_tait_to_surface(subject, earlier.sets[name], earlier.grids[name], isobar)
    elif parent == "joint":
        results = fit_tait_to_joint(subject, earlier.sets[name], earlier.grids[name])
    elif parent == "densities":
        results = fit_tait_to_densities(subject, all_densities(subject))
    else:
        results = predict_tait(subject, isobar) if isobar else Results()
    return Results(notices=notices) | results
