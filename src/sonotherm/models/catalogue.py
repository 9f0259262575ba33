"""The table of equations: how each is evaluated, written and typeset."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from sonotherm.models.arrays import Array, Columns
from sonotherm.models.equations import gibbs, isobar, mixture, series, sound, tait


@dataclass(frozen=True)
class Equation:
    function: Callable[..., Columns]
    text: tuple[str, ...]
    latex: tuple[str, ...]
    units: Mapping[str, str]
    density: Callable[..., Array] | None = None
    # Outside the range. `surface` suits any equation that gives the columns of `gibbs`.
    continued_as: Literal["equation", "sound", "surface"] = "equation"

    def unit(self, coefficient: str) -> str:
        """Numbered coefficients, such as `a_6`, share the unit of their stem."""
        return self.units.get(coefficient) or self.units[coefficient.split("_")[0]]


_T = "t = (T/K - T_ref)/T_scale"
_Q = "q = (p/MPa - p_ref)/p_scale"
_T_LATEX = r"t = \frac{T/\mathrm{K} - T_\mathrm{ref}}{T_\mathrm{scale}}"
_TQ_LATEX = _T_LATEX + r", \quad q = \frac{p/\mathrm{MPa} - p_\mathrm{ref}}{p_\mathrm{scale}}"
_TAIT = "rho = rho0 / (1 - C ln((B + p)/(B + p0)))"
_TAIT_LATEX = r"\rho = \frac{\rho_0}{1 - C \ln\frac{B + p}{B + p_0}}"
_R = "r is Tc/T or T/Tc, as `variable` says"
_MIXED = (
    "rho0 = 1000 sum(x_i M_i) / (VE + 1000 sum(x_i M_i / rho0_i))",
    "rho0_i = sum a_i[n] t^n, with that component's T_ref and T_scale",
    "VE = sum over pairs of x_i x_j sum VE_i_j[k][n] (x_i - x_j)^k t^n",
)
_MIXED_LATEX = (
    r"\rho_0 = \frac{\sum_i x_i M_i}{V^\mathrm{E} + \sum_i x_i M_i / \rho_{0,i}}",
    r"\rho_{0,i} = \sum_n a_{i,n} t_i^n",
    r"V^\mathrm{E} = \sum_{i<j} x_i x_j \sum_{k,n} V^\mathrm{E}_{ij,kn} (x_i - x_j)^k t^n",
)

EQUATIONS = {
    "sound_rational": Equation(
        sound.sound_rational,
        (
            "1e6/(W/(m/s))^2 = A + B/(C + p/(100 MPa)) + D/(E + p/(100 MPa))",
            "C = sum C[i] t^i, and likewise D and E",
            _T,
        ),
        (
            r"\frac{10^6}{W^2} = A + \frac{B}{C + p/100} + \frac{D}{E + p/100}",
            r"C = \sum_i C_i t^i, \quad D = \sum_i D_i t^i, \quad E = \sum_i E_i t^i",
            _T_LATEX,
        ),
        dict.fromkeys("ABCDE", "1"),
        continued_as="sound",
    ),
    "sound_polynomial": Equation(
        sound.sound_polynomial,
        ("W = sum a[i][j] t^i q^j", _T, _Q),
        (r"W = \sum_{i,j} a_{ij} t^i q^j", _TQ_LATEX),
        {"a": "m/s"},
        continued_as="sound",
    ),
    "sound_cubed": Equation(
        sound.sound_cubed,
        ("W^3 = sum a[i][j] t^i q^j", _T, _Q),
        (r"W^3 = \sum_{i,j} a_{ij} t^i q^j", _TQ_LATEX),
        {"a": "(km/s)3"},
        continued_as="sound",
    ),
    "isobar": Equation(
        isobar.isobar,
        ("rho0 = sum a[i] t^i", "cp0 = sum c[i] t^i", _T),
        (r"\rho_0 = \sum_i a_i t^i, \quad c_{p0} = \sum_i c_i t^i", _T_LATEX),
        {"a": "kg/m3", "c": "J/(kg K)"},
    ),
    "gibbs": Equation(
        gibbs.gibbs,
        (
            "g = sum g[i][j] Cheb_i(t) Cheb_j(q), with Chebyshev polynomials of the first kind",
            "1/rho = dg/dp with p in Pa, s = -dg/dT, h = g + T s, cp = T ds/dT",
            _T,
            _Q,
        ),
        (
            r"g = \sum_{i,j} g_{ij} \mathrm{T}_i(t) \mathrm{T}_j(q)",
            r"\frac{1}{\rho} = \frac{\partial g}{\partial p}, \quad s = -\frac{\partial g}{\partial T}",
            _TQ_LATEX,
        ),
        {"g": "J/kg"},
        gibbs.gibbs_density,
        continued_as="surface",
    ),
    "tait": Equation(
        tait.tait,
        (_TAIT, "rho0 = sum a[i] t^i", f"B = sum b[i] r^i; {_R}", _T),
        (_TAIT_LATEX, r"\rho_0 = \sum_i a_i t^i, \quad B = \sum_i b_i (RATIO)^i", _T_LATEX),
        {"a": "kg/m3", "C": "1", "b": "MPa"},
        tait.tait_density,
    ),
    "series_tait": Equation(
        series.series_tait,
        (
            _TAIT,
            "rho0 = sum a_N[i] t^i, with that member's T_ref and T_scale",
            f"B = sum b[i] r^i + b_N N; {_R}",
            "Tc/K = sum T_c_of_N[k] N^(-k/2)",
            _T,
        ),
        (
            _TAIT_LATEX,
            r"B = \sum_i b_i (RATIO)^i + b_N N",
            r"\rho_0 = \sum_i a_{N,i} t_N^i, \quad T_\mathrm{c} = \sum_k T_{\mathrm{c},k} N^{-k/2}",
            _T_LATEX,
        ),
        {"a": "kg/m3", "C": "1", "b": "MPa"},
    ),
    "series_isobar": Equation(
        series.series_isobar,
        (
            "molar volume = sum V[k][i] N^(1-k) t^i",
            "molar cp = sum Cp[k][i] N^(1-k) t^i",
            "molar mass/(g/mol) = M[0] + M[1] N",
            _T,
        ),
        (
            r"V_\mathrm{m} = \sum_{k,i} V_{ki} N^{1-k} t^i",
            r"C_{p,\mathrm{m}} = \sum_{k,i} C_{p,ki} N^{1-k} t^i",
            _T_LATEX,
        ),
        {"V": "cm3/mol", "Cp": "J/(mol K)"},
    ),
    "mixture_isobar": Equation(
        mixture.mixture_isobar,
        (*_MIXED, _T),
        (*_MIXED_LATEX, _T_LATEX),
        {"a": "kg/m3", "VE": "cm3/mol"},
    ),
    "mixture_tait": Equation(
        mixture.mixture_tait,
        (
            _TAIT,
            *_MIXED,
            "C = sum x_i C_i, and p0 = sum x_i p0_i",
            "B = sum x_i B_i + sum k_i_j x_i x_j |B_i - B_j|"
            " + sum k_i_j_l x_i x_j x_l (|B_i - B_j| + |B_j - B_l| + |B_l - B_i|)",
            f"B_i = sum b_i[n] r^n; {_R}",
            _T,
        ),
        (
            _TAIT_LATEX + r", \quad C = \sum_i x_i C_i",
            *_MIXED_LATEX,
            r"B = \sum_i x_i B_i + \sum_{i<j} k_{ij} x_i x_j \Delta_{ij}"
            r" + \sum_{i<j<l} k_{ijl} x_i x_j x_l (\Delta_{ij} + \Delta_{jl} + \Delta_{li})",
            r"B_i = \sum_n b_{i,n} r_i^n, \quad \Delta_{ij} = |B_i - B_j|",
            _T_LATEX,
        ),
        {"a": "kg/m3", "VE": "cm3/mol", "C": "1", "b": "MPa", "k": "1"},
    ),
}
