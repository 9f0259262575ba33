"""The entries of mixtures in the table of equations."""

from sonotherm.models.equation import (
    OFF_ISOBAR_LATEX,
    OFF_ISOBAR_TEXT,
    R_TEXT,
    T_LATEX,
    T_TEXT,
    TAIT,
    TAIT_LATEX,
    Equation,
    Linear,
    Only,
)
from sonotherm.models.equations import mixture
from sonotherm.models.equations.mixture_joint import columns_under_pressure, mixture_joint, parts_under_pressure
from sonotherm.models.equations.mixture_on_isobar import columns_on_isobar, mixture_on_isobar, parts_on_isobar

MIXED = (
    "rho0 = 1000 sum(x_i M_i) / (VE + 1000 sum(x_i M_i / rho0_i))",
    "rho0_i = sum a_i[n] t^n, with that component's T_ref and T_scale",
    "VE = sum over pairs of x_i x_j sum VE_i_j[k][n] (x_i - x_j)^k t^n",
)
MIXED_LATEX = (
    r"\rho_0 = \frac{\sum_i x_i M_i}{V^\mathrm{E} + \sum_i x_i M_i / \rho_{0,i}}",
    r"\rho_{0,i} = \sum_n a_{i,n} t_i^n",
    r"V^\mathrm{E} = \sum_{i<j} x_i x_j \sum_{k,n} V^\mathrm{E}_{ij,kn} (x_i - x_j)^k t^n",
)
SUMS = (
    "RK(A) = sum over pairs of x_i x_j sum A_i_j[k][n] (y_i - y_j)^k t^n"
    " + sum over triples of x_i x_j x_l sum A_i_j_l[k][n] P_k(y_i - y_j, y_j - y_l) t^n",
    "y_i = x_i sizes_A[i] / sum(x sizes_A), or x_i if there are no sizes_A",
    "P_k(u, v) = 1, u, v, u^2, u v, v^2, ...; P_k(u) = u^k",
)
SUMS_LATEX = (
    r"\mathrm{RK}(A) = \sum_{i<j} x_i x_j \sum_{k,n} A_{ij,kn} (y_i - y_j)^k t^n"
    r" + \sum_{i<j<l} x_i x_j x_l \sum_{k,n} A_{ijl,kn} P_k(y_i - y_j, y_j - y_l) t^n",
    r"y_i = \frac{x_i \lambda_i(A)}{\sum_j x_j \lambda_j(A)}, \quad P_k(u, v) = 1, u, v, u^2, uv, v^2, \ldots",
)
LEGEND = "$x_i$ is the mole fraction of component $i$, and $t_i$ is $t$ with the constants of that component."
SUMS_LEGEND = (
    LEGEND + r" RK is a Redlich--Kister sum. A term that is not listed is zero, and $\lambda_i = 1$ by default."
)
_TAIT_LATEX = TAIT_LATEX + r", \quad p_0 = \sum_i x_i p_{0,i}, \quad C = \sum_i x_i C_i"
_SMOOTH = (
    "S(A) = sum u_i A_i[0][n] F_n + sum over pairs of u_i u_j sum A_i_j[k][n] Cheb_k(u_i - u_j) F_n"
    " + sum over triples of u_i u_j u_l sum A_i_j_l[k][n] P_k(u_i - u_j, u_j - u_l) F_n",
    "Cheb are Chebyshev polynomials of the first kind, and P_k(a, b) = 1, a, b, a^2, ...",
    "u are the mass fractions, or the matrix blends_A times those; every M_i is 1 if one is unknown",
    "If there are sizes_A, they take the place of the M_i in u",
)
_SMOOTH_LATEX = (
    r"\mathrm{S}(A) = \sum_n F_n \Bigl[\sum_i u_i A_{i,0n}"
    r" + \sum_{i<j} u_i u_j \sum_k A_{ij,kn} \mathrm{T}_k(u_i - u_j) + R_n(A)\Bigr]",
    r"R_n(A) = \sum_{i<j<l} u_i u_j u_l \sum_k A_{ijl,kn} P_k(u_i - u_j, u_j - u_l), \quad P_k(a, b) = 1, a, b, \ldots",
    Only(("blends",), r"u_i = \sum_j b_{ij}(A) \, y_j"),
)
_SMOOTH_LEGEND = (
    r"$v$ is the specific volume, and $\mathrm{T}_k$ the Chebyshev polynomial of the first kind of degree $k$. "
    r"$u_i$ is the mass fraction $y_i$ of component $i$, unless constants $b_{ij}$ are listed. A term that is not "
    r"listed is zero. If a molar mass is not known, $y_i$ is the mole fraction $x_i$, or "
    r"$x_i \lambda_i / \sum_j x_j \lambda_j$ if sizes $\lambda_i$ are listed."
)
GIBBS_TEXT = (
    "1/rho = S(v), with F_n = Cheb_a(t) Cheb_b(q) and (a, b) = (0, 0), (1, 0), (0, 1), (2, 0), (1, 1), ...",
    "q = (ln(p/MPa + sum B[k] Cheb_k(t)) - q_ref)/q_scale",
    "If there are tables c: cp at p_ref = S(c), with F_n = Cheb_n(t) and the u of v; dcp/dp = -T d2v/dT2",
)
GIBBS_LATEX = (
    r"v = \mathrm{S}(v), \quad F_n = \mathrm{T}_a(t) \mathrm{T}_b(q), \quad"
    r" (a, b) = (0, 0), (1, 0), (0, 1), (2, 0), (1, 1), \ldots",
    Only(("c",), r"c_p(T, p_\mathrm{ref}) = \mathrm{S}(c), \quad F_n = \mathrm{T}_n(t)"),
    Only(
        ("c",),
        r"\frac{\partial c_p}{\partial p} = -T \frac{\partial^2 v}{\partial T^2}, \quad \frac{v^2}{W^2} ="
        r" -\frac{\partial v}{\partial p} - \frac{T}{c_p} \left(\frac{\partial v}{\partial T}\right)^2",
    ),
)
VARIABLES_LATEX = (
    T_LATEX + r", \quad q = \frac{\ln((p + B)/\mathrm{MPa}) - q_\mathrm{ref}}{q_\mathrm{scale}}, \quad"
    r" B = \sum_k B_k \mathrm{T}_k(t)"
)
ON_ISOBAR_TEXT = "1/rho = S(v), W = S(w) and cp = S(c), with F_n = Cheb_n(t)"
ON_ISOBAR_LATEX = (
    Only(("v",), r"1/\rho = v = \mathrm{S}(v)"),
    Only(("w",), r"W = \mathrm{S}(w)"),
    Only(("c",), r"c_p = \mathrm{S}(c)"),
)

MIXTURE_EQUATIONS = {
    "mixture_joint": Equation(
        "joint",
        mixture_joint,
        (
            *GIBBS_TEXT,
            *_SMOOTH,
            T_TEXT,
        ),
        (
            *GIBBS_LATEX,
            *_SMOOTH_LATEX,
            VARIABLES_LATEX,
        ),
        {"v": "m3/kg", "c": "J/(kg K)"},
        linear=Linear(parts_under_pressure, columns_under_pressure),
        indices="kn",
        legend=_SMOOTH_LEGEND,
    ),
    "mixture_on_isobar": Equation(
        "isobar",
        mixture_on_isobar,
        (ON_ISOBAR_TEXT, *_SMOOTH, OFF_ISOBAR_TEXT, T_TEXT),
        (
            *ON_ISOBAR_LATEX,
            *_SMOOTH_LATEX,
            OFF_ISOBAR_LATEX,
            r"F_n = \mathrm{T}_n(t), \quad " + T_LATEX,
        ),
        {"v": "m3/kg", "w": "m/s", "c": "J/(kg K)"},
        linear=Linear(parts_on_isobar, columns_on_isobar),
        indices="kn",
        legend=_SMOOTH_LEGEND,
    ),
    "mixture_tait": Equation(
        "tait",
        mixture.mixture_tait,
        (
            TAIT,
            *MIXED,
            "C = sum x_i C_i, and p0 = sum x_i p0_i",
            "B = sum x_i B_i + sum k_i_j x_i x_j |B_i - B_j|"
            " + sum k_i_j_l x_i x_j x_l (|B_i - B_j| + |B_j - B_l| + |B_l - B_i|)",
            f"B_i = sum b_i[n] r^n; {R_TEXT}",
            T_TEXT,
        ),
        (
            _TAIT_LATEX,
            *MIXED_LATEX,
            r"B = \sum_i x_i B_i + \sum_{i<j} k_{ij} x_i x_j \Delta_{ij}"
            r" + \sum_{i<j<l} k_{ijl} x_i x_j x_l (\Delta_{ij} + \Delta_{jl} + \Delta_{li})",
            r"B_i = \sum_n b_{i,n} r_i^n, \quad \Delta_{ij} = |B_i - B_j|",
            T_LATEX,
        ),
        {"a": "kg/m3", "VE": "cm3/mol", "C": "1", "b": "MPa", "k": "1"},
        indices="kn",
        legend=LEGEND,
    ),
    "mixture_tait_nonideal": Equation(
        "tait",
        mixture.mixture_tait,
        (
            TAIT,
            *MIXED[:2],
            "VE = RK(VE), C = sum x_i C_i + RK(dC), and p0 = sum x_i p0_i",
            "B = exp(RK(dlnB)) sum x_i B_i",
            f"B_i = sum b_i[n] r^n; {R_TEXT}",
            *SUMS,
            T_TEXT,
        ),
        (
            _TAIT_LATEX + r" + \mathrm{RK}(\Delta C)",
            *MIXED_LATEX[:2],
            r"V^\mathrm{E} = \mathrm{RK}(V^\mathrm{E}), \quad B = e^{\mathrm{RK}(\Delta \ln B)} \sum_i x_i B_i,"
            r" \quad B_i = \sum_n b_{i,n} r_i^n",
            *SUMS_LATEX,
            T_LATEX,
        ),
        {"a": "kg/m3", "VE": "cm3/mol", "C": "1", "b": "MPa", "dC": "1", "dlnB": "1"},
        indices="kn",
        legend=SUMS_LEGEND,
    ),
}
