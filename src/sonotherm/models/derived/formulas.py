"""Each derived column as a function of a set's own columns. The functions must accept complex values."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array

MOLAR_MASS = "molar_mass_g_mol"
# The slopes of the sound speed, per K and per MPa.
SOUND_BY_T, SOUND_BY_P = "dW_dT", "dW_dp"
SLOPES = (SOUND_BY_T, SOUND_BY_P)
_EXACT = (col.T, col.P, MOLAR_MASS)


class Formula(NamedTuple):
    arguments: tuple[str, ...]
    function: Callable[..., Array]

    @property
    def uncertain(self) -> list[str]:
        """The arguments that have an uncertainty: all but T, p and the molar mass."""
        return [name for name in self.arguments if name not in _EXACT]

    @property
    def columns(self) -> list[str]:
        """The columns that a set must give for this formula."""
        return [name for name in self.uncertain if name not in SLOPES]

    @property
    def needs_slopes(self) -> bool:
        """Whether the formula needs the slopes of the sound speed in T and p."""
        return SOUND_BY_P in self.arguments


def nonlinearity(T: Array, rho: Array, W: Array, alpha: Array, cp: Array, W_by_T: Array, W_by_p: Array) -> Array:
    """B/A = 2 rho W (dW/dp) at constant entropy, along which dT/dp = T alpha/(rho cp)."""
    return 2 * rho * W * (1e-6 * W_by_p + T * alpha / (rho * cp) * W_by_T)


FORMULAS = {
    col.MOLAR_VOLUME: Formula((MOLAR_MASS, col.DENSITY), lambda M, rho: 1000 * M / rho),
    col.MOLAR_DENSITY: Formula((MOLAR_MASS, col.DENSITY), lambda M, rho: 1000 * rho / M),
    col.CP_MOLAR: Formula((MOLAR_MASS, col.CP), lambda M, cp: M * cp / 1000),
    col.CV_MOLAR: Formula((MOLAR_MASS, col.CV), lambda M, cv: M * cv / 1000),
    col.INTERNAL_PRESSURE: Formula(
        (col.T, col.P, col.ALPHA, col.KAPPA_T), lambda T, p, alpha, kappa: T * alpha / kappa - p
    ),
    col.JOULE_THOMSON: Formula(
        (col.T, col.DENSITY, col.ALPHA, col.CP), lambda T, rho, alpha, cp: 1e6 * (T * alpha - 1) / (rho * cp)
    ),
    col.B_OVER_A: Formula((col.T, col.DENSITY, col.SOUND, col.ALPHA, col.CP, *SLOPES), nonlinearity),
    col.BULK_MODULUS_T: Formula((col.KAPPA_T,), lambda kappa: 1 / kappa),
    col.BULK_MODULUS_S: Formula((col.KAPPA_S,), lambda kappa: 1 / kappa),
}


def derivable(stored: Collection[str], *, on_isobar: bool) -> list[str]:
    """The columns that follow from these. One isobar has no slope in p."""
    return [
        name
        for name, formula in FORMULAS.items()
        if set(formula.columns) <= set(stored) and not (on_isobar and formula.needs_slopes)
    ]


def based_on(names: Collection[str]) -> list[str]:
    """The set's own columns that these need."""
    return list(dict.fromkeys(column for n in names for column in (FORMULAS[n].columns if n in FORMULAS else [n])))
