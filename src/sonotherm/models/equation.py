"""An entry in the table of equations, and the lines that several entries print."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from sonotherm.models.arrays import Array, Columns, Values


class Only(NamedTuple):
    """A line that is printed only for a set that has a coefficient or a constant with one of these stems."""

    stems: tuple[str, ...]
    text: str


class Linear(NamedTuple):
    """An equation in two steps, so that many changes of the coefficients can be propagated at once.

    `parts(c, T, p, z)` gives some quantities that are linear in the coefficients, which may have a leading axis of
    cases. `columns(c, T, z, parts)` gives the columns from those, and uses no coefficient.
    """

    parts: Callable[..., Columns]
    columns: Callable[..., Columns]


@dataclass(frozen=True)
class Equation:
    # The kind of the sets that have this equation: one of `names.KINDS`.
    kind: str
    function: Callable[..., Columns]
    text: tuple[str, ...]
    latex: tuple[str | Only, ...]
    units: Mapping[str, str]
    density: Callable[..., Array] | None = None
    # Outside the range. `surface` suits any equation that gives the columns of `gibbs`.
    continued_as: Literal["equation", "sound", "surface"] = "equation"
    linear: Linear | None = None
    # For a paper: the letters of a table's two indices, and LaTeX text that explains the symbols.
    indices: str = "ij"
    legend: str = ""
    # Adds to the values what `function` would otherwise work out again for each block of states.
    prepare: Callable[[Values], Values] = dict

    def unit(self, coefficient: str) -> str:
        """The unit of a coefficient. Numbered coefficients, such as `a_6`, share the unit of their stem."""
        return self.units.get(coefficient) or self.units[coefficient.split("_")[0]]


T_TEXT = "t = (T/K - T_ref)/T_scale"
Q_TEXT = "q = (p/MPa - p_ref)/p_scale"
T_LATEX = r"t = \frac{T - T_\mathrm{ref}}{T_\mathrm{scale}}"
TQ_LATEX = T_LATEX + r", \quad q = \frac{p - p_\mathrm{ref}}{p_\mathrm{scale}}"
TAIT = "rho = rho0 / (1 - C ln((B + p)/(B + p0)))"
TAIT_LATEX = r"\rho = \frac{\rho_0}{1 - C \ln\frac{B + p}{B + p_0}}"
OFF_ISOBAR_TEXT = (
    "If there is a p_isobar, ln rho gains kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), "
    "and ln W sound_ratio times that"
)
OFF_ISOBAR_LATEX = Only(
    ("kappa",),
    r"\ln\frac{\rho(p)}{\rho} = \frac{1}{r} \ln\frac{W(p)}{W}"
    r" = \kappa_\mathrm{ref} \mathrm{e}^{\beta (T - T_\mathrm{ref})} (p - p_0)",
)
R_TEXT = "r is Tc/T or T/Tc, as `variable` says"
