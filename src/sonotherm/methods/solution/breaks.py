"""Finding a molality at which a solution's values break, as they do where micelles form.

A smooth curve through both sides would have a limit at infinite dilution that belongs to neither. So each series of
samples is fitted with a smooth curve, and with the same curve and a kink.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import fdtrc

from sonotherm.methods.plan.solution import levels_of
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.molality import molalities

# The smallest kink that counts, as a relative change of the property for 1 mol/kg. In water, the first is 3 cm3/mol.
_LEAST_KINK = {col.DENSITY: 3e-3, col.SOUND: 1.5e-2, col.CP: 1.5e-2}
# The chance that a smooth series is taken to have a kink at a given place.
_FALSE_ALARM = 3e-4
_LEAST_SAMPLES, _LEAST_FREEDOM, _TRIED_IN_GAP = 7, 2, 4
# A series is dilute up to this mass of solute for a mass of solvent.
_DILUTE = 0.05
# In (mol/kg)^(1/2). Up to this root of its molality, the term of a 1:1 salt in that root is far below any kink.
_NEGLIGIBLE_ROOT = 0.3
# In K and MPa. Readings this near are of one state.
_SAME_STATE = 0.5


class Break(NamedTuple):
    """The values of the property `column` break at m, in mol/kg. `below` solutions were measured before that."""

    column: str
    m: float
    below: int
    chance: float


def find_break(rows: pd.DataFrame, z: Array, constants: Values) -> Break | None:
    """The clearest break along the last solute, if there is one. The `rows` have the mole fractions z."""
    m = molalities(constants, z)
    *cosolutes, solute = m
    mass = 1 + sum(m[a] * molar_masses(constants)[a] / 1000 for a in m)
    values = rows["value"].to_numpy(float)
    # What one kilogram of the solvent comes with is nearly linear in the molality.
    table = pd.DataFrame({"m": m[solute], "y": mass * np.where(rows["property"] == col.DENSITY, 1 / values, values)})
    table["state"] = list(zip(*(np.round(rows[name] / _SAME_STATE) for name in (col.T, col.P)), strict=True))
    keys = [rows["property"].to_numpy(), rows["source"].to_numpy(), *(levels_of(m[b]) for b in cosolutes)]
    of_solute = constants["ionic_strengths"][solute], molar_masses(constants)[solute] / 1000
    found = [
        kink
        for (column, *_), series in table.groupby(keys)
        if column in _LEAST_KINK and series["m"].nunique() >= _LEAST_SAMPLES
        for kink in _kinks(str(column), *_by_sample(series), *of_solute)
    ]
    return min(found, key=lambda kink: kink.chance, default=None)


def _by_sample(series: pd.DataFrame) -> tuple[Array, Array]:
    """The molalities of the fullest isotherm, and each sample's mean over the isotherms that have them all.

    The errors of a sample repeat on each isotherm, so these are no independent evidence.
    """
    grid = series.assign(level=levels_of(series["m"].to_numpy())).groupby(["level", "state"]).mean()
    y = grid["y"].unstack()
    y = y[y[y.count().idxmax()].notna()].dropna(axis=1)
    return grid["m"].groupby("level").mean()[y.index].to_numpy(), (y / y.iloc[0]).mean(axis=1).to_numpy()


def _kinks(column: str, m: Array, y: Array, strength: float, mass: float) -> Iterator[Break]:
    """The kinks that are large and significant. `mass` is the solute's molar mass in kg/mol.

    A concentrated solution may bend by itself, so there a kink must fit better than two further smooth terms. A dilute
    one does not, so there these terms also help the kink to follow a break that is gradual.
    """
    x = m / m.max()
    has_root = strength**3 * m.max() > _NEGLIGIBLE_ROOT**2
    smooth = [x**power for power in ((0, 1, 1.5, 2) if has_root else (0, 1, 2))]
    bends = [x**3, x**4]
    is_dilute = m.max() * mass < _DILUTE

    def fitted(*further: Array) -> tuple[float, float]:
        """The sum of squares, and the last coefficient."""
        terms = np.column_stack([*smooth, *further])
        coefficients = np.linalg.lstsq(terms, y)[0]
        return float(np.sum((y - terms @ coefficients) ** 2)), float(coefficients[-1])

    knots = np.interp(np.arange(1, len(x) - 2.5, 1 / _TRIED_IN_GAP), np.arange(len(x)), x)
    for helping in ([], bends) if is_dilute else ([],):
        added = len(helping) + 2
        if (freedom := len(m) - len(smooth) - added) < _LEAST_FREEDOM:
            return
        (squares, kink), knot = min((fitted(*helping, np.maximum(x - knot, 0)), knot) for knot in knots)
        chance = float(fdtrc(added, freedom, (fitted()[0] - squares) / added / max(squares / freedom, 1e-300)))
        is_large = abs(kink) / m.max() > _LEAST_KINK[column]
        if chance < _FALSE_ALARM and is_large and (is_dilute or squares < fitted(*bends)[0]):
            yield Break(column, float(f"{knot * m.max():.3g}"), int(np.sum((x > 0) & (x < knot))), chance)
