"""A solute at infinite dilution: the limit of each apparent molar property, its slope, and its value of transfer.

    Q(m) = limit + slope m^power + ...        transfer = limit in the mixed solvent - limit in the pure solvent

The power is 1/2 for a salt in a solvent without salt, and else 1. m is in mol per kilogram of the pure solvent.
"""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from sonotherm.errors import InputError, OutOfRangeError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.model import States
from sonotherm.models.refusals import why_no_limit
from sonotherm.models.uncertainty import COVERAGE_FACTOR

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet

LIMIT, SLOPE, TRANSFER = "limit", "slope", "transfer"
POWER = "slope_power"
# The step of the difference that gives the slope, as a share of the range of m^power.
_STEP = 1e-4


def limits(fitted: "CoefficientSet", T_K: Any, p_MPa: Any = None, m: Mapping[str, Any] | None = None) -> Columns:
    """Return the table of the last solute's limits at T in K and p in MPa. The arguments are broadcast.

    `m` gives the molalities of the earlier solutes in mol/kg, by name. One that is left out is 0.
    For each apparent column, the table has `limit_<column>`, `slope_<column>` and, if there are earlier solutes,
    `transfer_<column>`; each with its `U95_`. A slope's unit is that of the column over (mol/kg)^`slope_power`.
    A property that has no limit is left out, and one outside its own range is NaN.
    """
    if not fitted.solvent:
        raise InputError(f"{fitted.ref} is not the set of a solution, so it has no limits at infinite dilution.")
    names = with_limits(fitted)
    if not names:
        reason = why_no_limit(fitted.provenance.notes) or "It has no apparent molar properties."
        raise OutOfRangeError(f"{fitted.ref} gives no limits. {reason}")
    states = fitted.results(T_K, p_MPa, m=_without_solute(fitted, m), columns=names).states
    table = {col.T: states.T.copy(), col.P: states.p.copy()}
    *earlier, _ = molalities = fitted.mixture.molalities(states.z)
    table |= {f"m_{name}": molalities[name] for name in earlier}
    table[POWER] = slope_powers(fitted, states.z)
    return table | _limits_at(fitted, names, states, table[POWER])


def with_limits(fitted: "CoefficientSet") -> list[str]:
    """Return the set's apparent columns whose range reaches down to a molality of zero."""
    names = [name for name in col.APPARENT if name in fitted.columns]
    return [name for name in names if fitted.range.of(name).molalities[fitted.solutes[-1]][0] == 0]


def slope_powers(fitted: "CoefficientSet", z: Array) -> Array:
    """Return the power of m with which the apparent properties leave their limits, at the mole fractions z."""
    is_salt = np.array(fitted.model.constants["ionic_strengths"]) > 0
    has_other_salt = (with_molality(fitted, z, 0.0)[:, is_salt] > 0).any(axis=1)
    return np.where(is_salt[fitted.components.index(fitted.solutes[-1])] & ~has_other_salt, 0.5, 1.0)


def with_molality(fitted: "CoefficientSet", z: Array, m: Array | float) -> Array:
    """Return the mole fractions of the solvents of z, with the last solute at the molality m in mol/kg."""
    assert fitted.solvent
    amounts = fitted.mixture.moles_per_kg(fitted.solvent) * z / z[:, [fitted.components.index(fitted.solvent)]]
    amounts[:, fitted.components.index(fitted.solutes[-1])] = m
    return np.asarray(amounts / amounts.sum(axis=1, keepdims=True))


def _without_solute(fitted: "CoefficientSet", m: Mapping[str, Any] | None) -> dict[str, Any]:
    """The molality of every solute at the limit."""
    *earlier, solute = fitted.solutes
    given = {} if m is None else m
    if not isinstance(given, Mapping) or not set(given) <= set(earlier):
        remedy = f"m takes only the molality of {' and '.join(earlier)}, by name" if earlier else "Leave out m"
        raise InputError(f"The limits of {fitted.ref} are those of {solute} at a molality of 0. {remedy}.")
    return dict.fromkeys(fitted.solutes, 0.0) | dict(given)


def _limits_at(fitted: "CoefficientSet", names: list[str], states: States, power: Array) -> Columns:
    """Each result is a sum over three states: the limit, a step from it, and the limit in the pure solvent."""
    assert fitted.uncertainty
    reach = fitted.model.constants.get("m_break") or fitted.range.molalities[fitted.solutes[-1]][1]
    step = _STEP * reach**power
    stepped = states._replace(z=with_molality(fitted, states.z, step ** (1 / power)))
    pure = states.at([name == fitted.solvent for name in fitted.components])
    every = States.joined([states, stepped, pure])
    factors: dict[str, list[Any]] = {LIMIT: [1, 0, 0], SLOPE: [-1 / step, 1 / step, 0]}
    if len(fitted.solutes) > 1:
        factors[TRANSFER] = [1, 0, -1]

    def combined(values: Array, kind: str) -> Array:
        parts = np.split(values, 3, axis=-1)
        return np.asarray(sum(factor * part for factor, part in zip(factors[kind], parts, strict=True)))

    values = fitted.model.evaluate(every)
    causes = fitted.uncertainty.deviations(fitted.model, every).values()
    table = {}
    for name in names:
        is_given = fitted.range.of(name).contains(*states)
        deviations = np.vstack([of_cause[name] for of_cause in causes if name in of_cause])
        for kind in factors:
            # The deviations are combined before they are squared, so that an error which the states share cancels.
            U95 = COVERAGE_FACTOR * np.linalg.norm(combined(deviations, kind), axis=0)
            table[f"{kind}_{name}"] = np.where(is_given, combined(values[name], kind), np.nan)
            table[f"U95_{kind}_{name}"] = np.where(is_given, U95, np.nan)
    return table
