"""The entries of mixtures in the table of equations."""

from sonotherm.models.equation import R_TEXT, T_LATEX, T_TEXT, TAIT, TAIT_LATEX, Equation, Only
from sonotherm.models.equations import mixture
from sonotherm.models.equations.mixture_properties import mixture_properties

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
_SUMS = (
    "RK(A) = sum over pairs of x_i x_j sum A_i_j[k][n] (y_i - y_j)^k t^n"
    " + sum over triples of x_i x_j x_l sum A_i_j_l[k][n] P_k(y_i - y_j, y_j - y_l) t^n",
    "y_i = x_i sizes_A[i] / sum(x sizes_A), or x_i if there are no sizes_A",
    "P_k(u, v) = 1, u, v, u^2, u v, v^2, ...; P_k(u) = u^k",
)
_SUMS_LATEX = (
    r"\mathrm{RK}(A) = \sum_{i<j} x_i x_j \sum_{k,n} A_{ij,kn} (y_i - y_j)^k t^n"
    r" + \sum_{i<j<l} x_i x_j x_l \sum_{k,n} A_{ijl,kn} P_k(y_i - y_j, y_j - y_l) t^n",
    r"y_i = \frac{x_i \lambda_i(A)}{\sum_j x_j \lambda_j(A)}, \quad P_k(u, v) = 1, u, v, u^2, uv, v^2, \ldots",
)
_LEGEND = "$x_i$ is the mole fraction of component $i$, and $t_i$ is $t$ with the constants of that component."
_SUMS_LEGEND = (
    _LEGEND + r" RK is a Redlich--Kister sum. A term that is not listed is zero, and $\lambda_i = 1$ by default."
)
_TAIT_LATEX = TAIT_LATEX + r", \quad p_0 = \sum_i x_i p_{0,i}, \quad C = \sum_i x_i C_i"

MIXTURE_EQUATIONS = {
    "mixture_isobar": Equation(
        mixture.mixture_isobar,
        (*_MIXED, T_TEXT),
        (*_MIXED_LATEX, T_LATEX),
        {"a": "kg/m3", "VE": "cm3/mol"},
        indices="kn",
        legend=_LEGEND,
    ),
    "mixture_tait": Equation(
        mixture.mixture_tait,
        (
            TAIT,
            *_MIXED,
            "C = sum x_i C_i, and p0 = sum x_i p0_i",
            "B = sum x_i B_i + sum k_i_j x_i x_j |B_i - B_j|"
            " + sum k_i_j_l x_i x_j x_l (|B_i - B_j| + |B_j - B_l| + |B_l - B_i|)",
            f"B_i = sum b_i[n] r^n; {R_TEXT}",
            T_TEXT,
        ),
        (
            _TAIT_LATEX,
            *_MIXED_LATEX,
            r"B = \sum_i x_i B_i + \sum_{i<j} k_{ij} x_i x_j \Delta_{ij}"
            r" + \sum_{i<j<l} k_{ijl} x_i x_j x_l (\Delta_{ij} + \Delta_{jl} + \Delta_{li})",
            r"B_i = \sum_n b_{i,n} r_i^n, \quad \Delta_{ij} = |B_i - B_j|",
            T_LATEX,
        ),
        {"a": "kg/m3", "VE": "cm3/mol", "C": "1", "b": "MPa", "k": "1"},
        indices="kn",
        legend=_LEGEND,
    ),
    "mixture_tait_nonideal": Equation(
        mixture.mixture_tait,
        (
            TAIT,
            *_MIXED[:2],
            "VE = RK(VE), C = sum x_i C_i + RK(dC), and p0 = sum x_i p0_i",
            "B = exp(RK(dlnB)) sum x_i B_i",
            f"B_i = sum b_i[n] r^n; {R_TEXT}",
            *_SUMS,
            T_TEXT,
        ),
        (
            _TAIT_LATEX + r" + \mathrm{RK}(\Delta C)",
            *_MIXED_LATEX[:2],
            r"V^\mathrm{E} = \mathrm{RK}(V^\mathrm{E}), \quad B = e^{\mathrm{RK}(\Delta \ln B)} \sum_i x_i B_i,"
            r" \quad B_i = \sum_n b_{i,n} r_i^n",
            *_SUMS_LATEX,
            T_LATEX,
        ),
        {"a": "kg/m3", "VE": "cm3/mol", "C": "1", "b": "MPa", "dC": "1", "dlnB": "1"},
        indices="kn",
        legend=_SUMS_LEGEND,
    ),
    "mixture_properties": Equation(
        mixture_properties,
        (
            "rho = 1000 sum(x_i M_i) / V, and cp = 1000 Cp / sum(x_i M_i); every M_i is 1 if one is unknown",
            "V = sum(1000 x_i M_i / rho_i) + RK(VE), W = sum(x_i W_i) + RK(dW),"
            " Cp = sum(x_i M_i cp_i / 1000) + RK(CpE)",
            "rho_i = sum a_i[n] t^n, W_i = sum w_i[n] t^n, cp_i = sum c_i[n] t^n,"
            " with that component's T_ref and T_scale",
            *_SUMS,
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
            *(Only(("VE", "dW", "CpE"), line) for line in _SUMS_LATEX),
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
        legend=_SUMS_LEGEND + " If a molar mass is not known, every $M_i$ is taken as 1~g/mol.",
    ),
}
