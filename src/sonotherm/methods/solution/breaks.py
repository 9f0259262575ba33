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
_LEAST_FREEDOM, _TRIED_IN_GAP = 2, 4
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
    is_salt = bool(constants["ionic_strengths"][solute])
    found = [
        kink
        for (column, *_), series in table.groupby(keys)
        if column in _LEAST_KINK
        for kink in _kinks(str(column), *_by_sample(series), is_salt)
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


def _kinks(column: str, m: Array, y: Array, is_salt: bool) -> Iterator[Break]:
    """The kink that fits best, if it is large and significant, and fits better than two further smooth terms."""
    powers = [0, 1, 1.5, 2] if is_salt else [0, 1, 2]
    freedom = len(m) - len(powers) - 2
    if freedom < _LEAST_FREEDOM:
        return
    x = m / m.max()
    smooth = [x**power for power in powers]

    def fitted(*further: Array) -> tuple[float, float]:
        """The sum of squares, and the last coefficient."""
        terms = np.column_stack([*smooth, *further])
        coefficients = np.linalg.lstsq(terms, y)[0]
        return float(np.sum((y - terms @ coefficients) ** 2)), float(coefficients[-1])

    knots = np.interp(np.arange(1, len(x) - 2.5, 1 / _TRIED_IN_GAP), np.arange(len(x)), x)
    (squares, kink), knot = min((fitted(np.maximum(x - knot, 0)), knot) for knot in knots)
    gain = (fitted()[0] - squares) / 2 / max(squares / freedom, 1e-300)
    chance = float(fdtrc(2, freedom, gain))
    if chance < _FALSE_ALARM and abs(kink) / m.max() > _LEAST_KINK[column] and squares < fitted(x**3, x**4)[0]:
        yield Break(column, float(f"{knot * m.max():.3g}"), int(np.sum((x > 0) & (x < knot))), chance)
