"""Equations that stored sets use, and that no fit gives any more."""

from sonotherm.earlier_releases.mixture_properties import mixture_properties
from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equation import T_LATEX, T_TEXT, Equation, Only
from sonotherm.models.equations.isobar import expansion
from sonotherm.models.equations.mixture import excess_column, mixed_isobar
from sonotherm.models.mixture_catalogue import LEGEND, MIXED, MIXED_LATEX, SUMS, SUMS_LATEX, SUMS_LEGEND


def mixture_isobar(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """rho0 = sum(x M) / (VE + sum(x M / rho0_i)), with a Redlich-Kister VE for each pair."""
    on_isobar, _, excess = mixed_isobar(c, T, z)
    return expansion(*on_isobar) | excess_column(c, excess)


EARLIER_EQUATIONS = {
    "mixture_isobar": Equation(
        "isobar",
        mixture_isobar,
        (*MIXED, T_TEXT),
        (*MIXED_LATEX, T_LATEX),
        {"a": "kg/m3", "VE": "cm3/mol"},
        indices="kn",
        legend=LEGEND,
    ),
    "mixture_properties": Equation(
        "isobar",
        mixture_properties,
        (
            "rho = 1000 sum(x_i M_i) / V, and cp = 1000 Cp / sum(x_i M_i); every M_i is 1 if one is unknown",
            "V = sum(1000 x_i M_i / rho_i) + RK(VE), W = sum(x_i W_i) + RK(dW),"
            " Cp = sum(x_i M_i cp_i / 1000) + RK(CpE)",
            "rho_i = sum a_i[n] t^n, W_i = sum w_i[n] t^n, cp_i = sum c_i[n] t^n,"
            " with that component's T_ref and T_scale",
            *SUMS,
            "Where there is a table V, W or Cp instead: Q = sum Q[k][n] P_k(s) t^n, with"
            " s_m = sum axes_Q[m][i] (x_i - centre_Q[i]) for m below dimensions_Q",
            T_TEXT,
        ),
        (
            Only(
                ("a",),
                r"V_\mathrm{m} = \sum_i \frac{x_i M_i}{\rho_i} + \mathrm{RK}(V^\mathrm{E}), \quad"
                r" \rho_i = \sum_n a_{i,n} t_i^n",
            ),
            Only(("w",), r"W = \sum_i x_i W_i + \mathrm{RK}(\Delta W), \quad W_i = \sum_n w_{i,n} t_i^n"),
            Only(
                ("c",),
                r"C_{p,\mathrm{m}} = \sum_i x_i M_i c_{p,i} + \mathrm{RK}(C_p^\mathrm{E}), \quad"
                r" c_{p,i} = \sum_n c_{i,n} t_i^n",
            ),
            *(Only(("VE", "dW", "CpE"), line) for line in SUMS_LATEX),
            Only(("V",), r"V_\mathrm{m} = \sum_{k,n} V_{kn} P_k(s(V)) t^n"),
            Only(("W",), r"W = \sum_{k,n} W_{kn} P_k(s(W)) t^n"),
            Only(("Cp",), r"C_{p,\mathrm{m}} = \sum_{k,n} C_{p,kn} P_k(s(C_p)) t^n"),
            Only(
                ("axes",),
                r"s_m(Q) = \sum_i e_{mi}(Q) \, (x_i - \bar{x}_i(Q)), \quad m \le d(Q), \quad"
                r" P_k(s) = 1, s_1, \ldots, s_d, s_1^2, s_1 s_2, \ldots",
            ),
            r"M = \sum_i x_i M_i, \quad \rho = M/V_\mathrm{m}, \quad c_p = C_{p,\mathrm{m}}/M",
            T_LATEX,
        ),
        {"a": "kg/m3", "c": "J/(kg K)"}
        | dict.fromkeys(["V", "VE"], "cm3/mol")
        | dict.fromkeys(["w", "W", "dW"], "m/s")
        | dict.fromkeys(["Cp", "CpE"], "J/(mol K)"),
        indices="kn",
        legend=SUMS_LEGEND + " If a molar mass is not known, every $M_i$ is taken as 1~g/mol.",
    ),
}
