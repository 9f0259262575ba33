"""The `tait` set of a liquid that was measured at 0.1 MPa only. `docs/isobar.md` gives the reasons for its constants.

The isobar gives rho0 and kappa_T. The Tait equation has kappa_T = C/(B + p0) there, and C is nearly the same for all
normal liquids, so B follows.
"""

from dataclasses import replace

import numpy as np
from numpy.polynomial import polynomial

from sonotherm.errors import NotEnoughData
from sonotherm.methods.shared.phases import about_melting, without_solid
from sonotherm.methods.shared.provenance import derived
from sonotherm.methods.shared.refitting import stacked
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.form import TYPICAL_C, reducing_constants
from sonotherm.methods.tait.misfit import known_misfit
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.tait import reduced_T, volume_ratio
from sonotherm.models.misfit import Misfit
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty, condensed
from sonotherm.reading.preparation.roles import fitted_rows, states_of
from sonotherm.substance import MELTING

PREDICTION = "prediction"
HIGHEST_MPA = 100.0
# Rao's ratio, (dW/W)/(d rho/rho) along the isobar, is 3 in a normal liquid and below 1 in water.
_NORMAL_RAO, _LEAST_RAO = 3.0, 1.5
# alpha T is about 0.55 at the normal boiling point, and 1 at 0.8 Tc.
_LARGEST_ALPHA_T = 0.7
# Of all liquids, the noble gases have the largest cp/cv, 2.1, and nearly the least rho cp, 1.0 J/(cm3 K).
_LARGEST_CP_OVER_CV, _LEAST_RHO_CP = 2.2, 0.9
# The standard uncertainty of C; what is added for each unit by which Rao's ratio falls short; and that of its slope.
_U_OF_C, _U_OF_C_PER_RAO, _U_OF_C_PER_K = 0.005, 0.01, 5e-5
_TOLERATED_MISS_OF_B, _HIGHEST_DEGREE = 5e-4, 4


def predict_tait(subject: Subject, isobar: CoefficientSet) -> Results:
    """The `tait` set that the isobar predicts, or a notice that says why there is none.

    The results are empty for a mixture, and without sound speeds.
    """
    if subject.suffix or col.SOUND not in isobar.columns:
        return Results()
    try:
        _require_inputs(subject, isobar)
        limits, cut = _range(subject, isobar)
        _check_cp(isobar, limits)
        rao = _rao_ratio(isobar, limits)
        limits = _liquid_part(subject, limits)
    except NotEnoughData as lack:
        return Results(notices=[f"No densities under pressure are predicted: {lack}"])

    reducing, record = reducing_constants(subject)
    constants = {key: isobar.model.constants[key] for key in ("T_ref", "T_scale")} | reducing | {"p0": limits.p_MPa[0]}
    C = subject.settings.tait.C or TYPICAL_C
    u_of_C = float(np.linalg.norm([_U_OF_C, _U_OF_C_PER_RAO * max(_NORMAL_RAO - rao, 0), C - TYPICAL_C]))
    model, uncertainty = _equation(isobar, _nodes(limits), constants, (C, u_of_C), subject.settings.tait.degree)

    note = (
        f"Predicted from the density, sound speed and cp at {constants['p0']:g} MPa, with C = {C:g}. It was not fitted "
        "to any data under pressure. U95 includes the error of the method."
    )
    provenance = derived(
        [isobar],
        Provenance(notes=[note, *cut], predicted="isobar"),
        about_melting(subject.substance, limits, HIGHEST_MPA),
        record,
        settings=subject.settings_of("tait"),
    )
    notice = "The densities under pressure in `tait` are predicted, as none were measured."
    tait = subject.new_set("tait", model, limits, uncertainty, provenance)
    return Results({tait.name: tait}, [notice, *cut])


def _equation(
    isobar: CoefficientSet, states: States, constants: Values, C_and_u: tuple[float, float], degree: int | None
) -> tuple[Model, Uncertainty]:
    """B is fitted to C/kappa_T at `states`. The errors of the isobar pass through, and those of C are added."""
    assert isobar.uncertainty
    C, u_of_C = C_and_u
    r = reduced_T(constants, states.T)
    kappa = isobar.model.column(col.KAPPA_T, states)
    needed = _degree(r, C / kappa)
    order = needed if degree is None else degree

    def b_of(B: Array, order: int = order) -> Array:
        return polynomial.polyfit(r, B.T, order).T

    def tait_of(on_isobar: Model, order: int = order) -> Model:
        b = b_of(C / on_isobar.column(col.KAPPA_T, states) - constants["p0"], order)
        return Model("tait", {"a": on_isobar.coefficients["a"], "C": C, "b": b}, constants)

    model = tait_of(isobar.model)
    rho0 = isobar.model.positions(["a"])
    factors = {}
    for cause, factor in isobar.uncertainty.factors.items():
        of_b = b_of(-C / kappa**2 * isobar.model.response(states, factor)[col.KAPPA_T])
        factors[cause] = condensed(np.column_stack([factor[:, rho0], np.zeros(len(factor)), of_b]))
    # Another C leaves kappa_T on the isobar as it was measured, so B changes with it.
    factors[PREDICTION] = u_of_C * np.r_[0 * rho0, 1, b_of(1 / kappa)][None]
    missed = np.abs(model.column(col.KAPPA_T, states) / kappa - 1).max()
    factors = stacked([factors, {LACK_OF_FIT: missed * np.r_[0 * rho0, 0, b_of(C / kappa)][None]}])
    rivals = tuple(map(tait_of, isobar.uncertainty.rivals))
    weights = isobar.uncertainty.rival_weights
    if order < needed:  # The slope of B is missed too, and that decides alpha under pressure.
        rivals = (*rivals, tait_of(isobar.model, needed))
        weights = (*weights, 1.0)
    return model, Uncertainty(factors, rivals, rival_weights=weights, misfit=_drift_of_C(model, states))


def _drift_of_C(model: Model, on_isobar: States) -> Misfit:
    """What the density would gain if C changed with T, which the equation cannot follow. It matters for alpha."""
    limits = Range((on_isobar.T[0], on_isobar.T[-1]), (on_isobar.p[0], HIGHEST_MPA))
    states = sample(limits, 15, 15)
    T, p, _ = states
    at_p0 = model.evaluate(States(T, np.full(len(T), limits.p_MPa[0])))
    C = model.coefficients["C"] + _U_OF_C_PER_K * (T - T.mean())
    ratio = volume_ratio(C, C / at_p0[col.KAPPA_T] - limits.p_MPa[0], limits.p_MPa[0], p)
    return known_misfit(model, limits, states, at_p0[col.DENSITY] / ratio)


def _require_inputs(subject: Subject, isobar: CoefficientSet) -> None:
    p0 = isobar.range.p_MPa[0]
    rows = fitted_rows(subject.rows)
    if count := ((rows["property"] != col.CP) & (rows[col.P] > p0 + UNDER_PRESSURE_MPA)).sum():
        raise NotEnoughData(
            f"there are measurements under pressure ({count}), though too few for an equation of their own. To get the "
            "prediction and compare them with it, mark them as `role: check`."
        )
    if missing := [col.label(name) for name in (col.DENSITY, col.CP) if name not in isobar.columns]:
        raise NotEnoughData(f"that also needs {' and '.join(missing)} on the isobar.")
    if min(len(isobar.coefficients[name]) for name in ("a", "w")) < 2:
        raise NotEnoughData("that needs density and sound speed at two temperatures or more.")
    if col.KAPPA_T not in isobar.columns:
        raise NotEnoughData("that needs density, sound speed and cp at a common temperature.")


def _range(subject: Subject, isobar: CoefficientSet) -> tuple[Range, list[str]]:
    """Where kappa_T is known and the liquid is far from its critical point, with a note if the latter cuts it."""
    valid = isobar.range.of(col.KAPPA_T)
    p0 = isobar.range.p_MPa[0]
    low = valid.T_K[0]
    high = min(valid.T_K[1], subject.settings.tait.T_max_K or np.inf)
    if high < low:
        raise NotEnoughData(f"`tait.T_max_K` lies below {low:g} K, where the inputs begin to overlap.")
    states = sample(replace(valid, T_K=(low, high)), 101, 1)
    alpha_T = isobar.model.column(col.ALPHA, states) * states.T
    is_far = np.logical_and.accumulate(alpha_T <= _LARGEST_ALPHA_T)
    if not is_far[0]:
        raise NotEnoughData(
            f"the liquid expands as one near its critical point does, where the method fails (T alpha is "
            f"{alpha_T[0]:.2g} at {low:g} K, and may be {_LARGEST_ALPHA_T:g} at most)."
        )
    if p0 > col.ATMOSPHERIC[1]:
        raise NotEnoughData(f"the method is for data at atmospheric pressure, and the isobar is at {p0:g} MPa.")
    cut = []
    if not is_far.all():
        high = max(round(float(states.T[is_far][-1]), 1), low)
        cut.append(f"The prediction ends at {high:g} K: above that the liquid is too near its critical point.")
    return Range((low, high), (p0, HIGHEST_MPA)), cut


def _liquid_part(subject: Subject, limits: Range) -> Range:
    part = without_solid(limits, subject.substance, states_of(fitted_rows(subject.rows)))
    if not part or np.ptp(part.p_MPa) < UNDER_PRESSURE_MPA:
        melting = subject.substance.get(MELTING)
        known = f"is taken to be {melting:.5g} K" if melting else "is not known"
        raise NotEnoughData(
            f"the liquid may freeze there, as its melting point {known}. {subject.substance.request(MELTING)}"
        )
    return part


def _check_cp(isobar: CoefficientSet, limits: Range) -> None:
    """A cp in another unit makes kappa_T too large. In a heavy liquid cp/cv hides that, but cp per volume shows it."""
    values = isobar.model.evaluate(_nodes(limits))
    ratio = np.median(values[col.CP] / values[col.CV])
    per_volume = np.median(values[col.CP] * values[col.DENSITY]) / 1e6
    if ratio > _LARGEST_CP_OVER_CV:
        oddity = f"cp/cv would be {ratio:.2g}, and a liquid has {_LARGEST_CP_OVER_CV:g} at most"
    elif per_volume < _LEAST_RHO_CP:
        oddity = f"it amounts to {per_volume:.2g} J/(cm3 K), and a normal liquid has {_LEAST_RHO_CP:g} at least"
    else:
        return
    raise NotEnoughData(
        f"cp is too small: {oddity}. Check its unit: it may be per mole, not per kilogram. If so, kappa_T and cv in "
        "`isobar` are wrong too."
    )


def _rao_ratio(isobar: CoefficientSet, limits: Range) -> float:
    """Over the whole range, as the slopes of polynomials are poor at their ends."""
    values = isobar.model.evaluate(_nodes(limits))
    of_sound, of_density = (np.log(values[name][0] / values[name][-1]) for name in (col.SOUND, col.DENSITY))
    if of_density <= 0 or of_sound < _LEAST_RAO * of_density:
        raise NotEnoughData(
            "the method fails for a liquid that behaves like water. On warming, the sound speed of a normal liquid "
            f"falls {_NORMAL_RAO:g} times as fast as its density, and at least {_LEAST_RAO:g} times is needed. Here "
            f"the sound speed changes by {-100 * of_sound:+.2g} % and the density by {-100 * of_density:+.2g} %."
        )
    return float(of_sound / of_density)


def _nodes(limits: Range) -> States:
    """States on the isobar. They span 2 K at least, so that B has its slope even on one isotherm."""
    middle = np.mean(limits.T_K)
    half = max(np.ptp(limits.T_K) / 2, 1)
    return States(np.linspace(middle - half, middle + half, 25), np.full(25, limits.p_MPa[0]))


def _degree(r: Array, B: Array) -> int:
    """The lowest order that follows B."""
    for degree in range(1, _HIGHEST_DEGREE):
        if np.abs(polynomial.polyval(r, polynomial.polyfit(r, B, degree)) / B - 1).max() < _TOLERATED_MISS_OF_B:
            return degree
    return _HIGHEST_DEGREE
