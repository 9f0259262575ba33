"""The JSON that CoolProp's `add_fluids_as_JSON` loads. It is a refit, and is refused unless it follows the set."""

import json
from typing import Any

import numpy as np
from numpy.polynomial import Polynomial

from sonotherm.errors import FitError, InputError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.derived.molar_mass import molar_masses
from sonotherm.models.model import States
from sonotherm.models.range import Range, describe, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.names import components_of
from sonotherm.output.export.code.program import function_name
from sonotherm.output.export.coolprop.edges import Edges
from sonotherm.output.export.coolprop.helmholtz import EXPONENTS, GAS_CONSTANT, Helmholtz, fit_helmholtz
from sonotherm.output.export.coolprop.served_range import served_range
from sonotherm.output.export.coolprop.walls import Wall, as_term
from sonotherm.output.export.predictions import prediction_in_words

_COMPARED = (col.DENSITY, col.SOUND, col.CP)
_LARGEST_SHARE_OF_U95 = 1 / 3
_FITTED_GRID, _TESTED_GRID = (25, 20), (31, 23)
# CoolProp decides the phase from a critical point and a vapour pressure. These stand-ins make it take every state in
# range for a liquid: the critical point lies this many times higher, and ln(p/pc) = slope (1 - Tc/T).
_BEYOND, _SLOPE = 12.0, 2.0


def as_coolprop(coefficient_set: CoefficientSet, name: str | None = None) -> str:
    """Return the JSON of a CoolProp fluid that is fitted to the set."""
    return json.dumps([_fluid(coefficient_set, function_name(coefficient_set, name))], indent=1) + "\n"


def description(text: str) -> str:
    """What a fluid file says of itself."""
    return str(json.loads(text)[0]["INFO"]["NOTES"])


def _fluid(coefficient_set: CoefficientSet, name: str) -> dict[str, Any]:
    is_pure = not (components_of(coefficient_set.subject) or coefficient_set.range.by_carbons)
    if not (is_pure and coefficient_set.uncertainty and col.ENTHALPY in coefficient_set.columns):
        raise InputError(
            f"{coefficient_set.ref} cannot be a CoolProp fluid: that needs a pure liquid's `surface` or `joint`, "
            "with cp. `sonotherm list` shows the sets, and `--to python` exports any of them."
        )
    if not (limits := served_range(coefficient_set.range)):
        raise InputError(
            f"{coefficient_set.ref} cannot be a CoolProp fluid: that needs a range in T and p in which it gives all "
            "its properties. `--to python` exports each property with its own range."
        )
    states = sample(limits, *_FITTED_GRID)
    molar_mass = float(molar_masses(coefficient_set, states)[0][0])
    helmholtz = fit_helmholtz(states, coefficient_set.model.evaluate(states), molar_mass, T_r=_BEYOND * limits.T_K[1])
    notes = (
        f"Refitted to {coefficient_set.ref} by sonotherm. It is for the liquid alone, at {describe(limits)}. "
        f"{_gaps(coefficient_set, helmholtz, sample(limits, *_TESTED_GRID))} Give T and p as inputs. "
        "CoolProp raises an error outside that range, and for any vapour fraction. "
        "The critical, triple and saturation entries are stand-ins, not data."
    )
    notes = " ".join([notes, *prediction_in_words(coefficient_set)])
    edges = Edges(coefficient_set.model, helmholtz, limits)
    guess = edges.first_guess()
    critical = _state(helmholtz.T_r, _BEYOND * 1e6 * limits.p_MPa[1], helmholtz.rho_r, molar_mass)
    least_p = critical["p"] * np.exp(_SLOPE * (1 - critical["T"] / limits.T_K[0]))
    coldest = _state(limits.T_K[0], least_p, guess(limits.T_K[0]), molar_mass)
    vapour = _state(limits.T_K[0], least_p, least_p / (helmholtz.R * limits.T_K[0]), molar_mass)
    of_T = (critical["T"], limits.T_K[0])
    # The liquid's ancillary is a polynomial in 1 - T/T_r, whose terms would cancel with the critical point as T_r.
    hottest = limits.T_K[1] + 1
    liquid = guess(Polynomial([hottest, -hottest])) / guess(limits.T_K[0]) - 1
    return {
        "INFO": {"NAME": name, "CAS": name, "ALIASES": [], "REFPROP_NAME": "N/A", "NOTES": notes},
        "STATES": {"critical": critical, "triple_liquid": coldest, "triple_vapor": vapour},
        "ANCILLARIES": {
            "pS": _ancillary("pL", critical["p"], [0.0, -_SLOPE], *of_T) | {"using_tau_r": True},
            "rhoV": _ancillary("rhoV", vapour["rhomolar"], [0.0], *of_T),
            "rhoL": _ancillary(
                "rhoLnoexp", coldest["rhomolar"], liquid.coef.astype(float).tolist(), hottest, limits.T_K[0]
            ),
        },
        "EOS": [_equation(helmholtz, limits, molar_mass, (critical, coldest, vapour), edges.walls(guess))],
    }


def _gaps(coefficient_set: CoefficientSet, helmholtz: Helmholtz, states: States) -> str:
    assert coefficient_set.uncertainty
    values: Columns = coefficient_set.model.evaluate(states)
    standard = coefficient_set.uncertainty.standard(coefficient_set.model, states)
    with np.errstate(all="ignore"):
        refitted = helmholtz.properties(states, values[col.DENSITY])
    texts = []
    for name in _COMPARED:
        gaps = np.nan_to_num(np.abs(refitted[name] - values[name]), nan=np.inf)
        if (share := (gaps / (COVERAGE_FACTOR * standard[name])).max()) > _LARGEST_SHARE_OF_U95:
            raise FitError(
                f"No CoolProp fluid: a Helmholtz function misses the {col.label(name)} of {coefficient_set.ref} "
                f"by up to {share:.2g} of its U95, and a third is allowed. "
                "Use `--to python` or `--to c`, which are exact."
            )
        texts.append(f"{100 * (gaps / values[name]).max():.1g} % in {col.label(name)}")
    return f"It differs from that set by at most {', '.join(texts)}."


def _state(T: float, p: float, density: float, molar_mass: float) -> dict[str, float]:
    return {"T": T, "p": p, "rhomolar": float(1000 * density / molar_mass), "hmolar": 0.0, "smolar": 0.0}


def _ancillary(kind: str, level: float, n: list[float], T_r: float, coldest: float) -> dict[str, Any]:
    terms = {"n": n, "t": list(range(len(n))), "reducing_value": level, "using_tau_r": False}
    return {"type": kind, "T_r": T_r, "Tmin": coldest, "Tmax": T_r, **terms}


def _equation(
    helmholtz: Helmholtz, limits: Range, molar_mass: float, states: tuple[dict, ...], walls: list[Wall]
) -> dict[str, Any]:
    t, d = EXPONENTS
    ideal, residual = d == 0, d != 0
    return {
        "BibTeX_EOS": "",
        "BibTeX_CP0": "",
        "gas_constant": GAS_CONSTANT,
        "molar_mass": molar_mass / 1000,
        "acentric": 0.0,
        "pseudo_pure": False,
        "Ttriple": limits.T_K[0],
        "T_max": limits.T_K[1],
        "p_max": 1e6 * limits.p_MPa[1],
        "STATES": dict(zip(("reducing", "sat_min_liquid", "sat_min_vapor"), states, strict=True)),
        "alpha0": [
            {"type": "IdealGasHelmholtzLead", "a1": helmholtz.a1, "a2": helmholtz.a2},
            {"type": "IdealGasHelmholtzLogTau", "a": helmholtz.c0},
            {"type": "IdealGasHelmholtzPower", "n": helmholtz.n[ideal].tolist(), "t": t[ideal].tolist()},
        ],
        "alphar": [
            {
                "type": "ResidualHelmholtzPower",
                "n": helmholtz.n[residual].tolist(),
                "t": t[residual].tolist(),
                "d": d[residual].tolist(),
                "l": [0] * int(residual.sum()),
            },
            as_term(walls),
        ],
    }
