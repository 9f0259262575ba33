"""The entries of mixtures in the table of equations."""

from sonotherm.models.equation import R_TEXT, T_LATEX, T_TEXT, TAIT, TAIT_LATEX, Equation
from sonotherm.models.equations import mixture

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

MIXTURE_EQUATIONS = {
    "mixture_isobar": Equation(
        mixture.mixture_isobar,
        (*_MIXED, T_TEXT),
        (*_MIXED_LATEX, T_LATEX),
        {"a": "kg/m3", "VE": "cm3/mol"},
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
            TAIT_LATEX + r", \quad C = \sum_i x_i C_i",
            *_MIXED_LATEX,
            r"B = \sum_i x_i B_i + \sum_{i<j} k_{ij} x_i x_j \Delta_{ij}"
            r" + \sum_{i<j<l} k_{ijl} x_i x_j x_l (\Delta_{ij} + \Delta_{jl} + \Delta_{li})",
            r"B_i = \sum_n b_{i,n} r_i^n, \quad \Delta_{ij} = |B_i - B_j|",
            T_LATEX,
        ),
        {"a": "kg/m3", "VE": "cm3/mol", "C": "1", "b": "MPa", "k": "1"},
    ),
}
