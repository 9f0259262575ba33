"""The table of equations: how each is evaluated, written and typeset."""

from sonotherm.earlier_releases.equations import EARLIER_EQUATIONS
from sonotherm.models.equation import (
    OFF_ISOBAR_LATEX,
    OFF_ISOBAR_TEXT,
    Q_TEXT,
    R_TEXT,
    T_LATEX,
    T_TEXT,
    TAIT,
    TAIT_LATEX,
    TQ_LATEX,
    Equation,
    Only,
)
from sonotherm.models.equations import gibbs, isobar, joint, series, series_joint, sound, tait
from sonotherm.models.mixture_catalogue import MIXTURE_EQUATIONS
from sonotherm.models.solution_catalogue import SOLUTION_EQUATIONS

_SOUND_LEGEND = "$W$ is the speed of sound."
_TAIT_LEGEND = r"$\rho$ is the density, and $\rho_0$ its value at the pressure $p_0$."
_GIBBS_LEGEND = (
    r"$g$ is the specific Gibbs energy, and $\mathrm{T}_k$ the Chebyshev polynomial of the first kind of degree $k$. "
    r"The enthalpy $h$ and the entropy $s$ are zero at $T_\mathrm{zero}$ and $p_\mathrm{zero}$."
)
_FROM_GIBBS = (
    r"v = \frac{1}{\rho} = \frac{\partial g}{\partial p}, \quad s = -\frac{\partial g}{\partial T}, \quad"
    r" h = g + T s, \quad c_p = T \frac{\partial s}{\partial T}, \quad"
    r" \alpha_p = \frac{1}{v} \frac{\partial v}{\partial T}, \quad"
    r" \kappa_T = -\frac{1}{v} \frac{\partial v}{\partial p}",
    r"\kappa_S = \kappa_T - \frac{T v \alpha_p^2}{c_p}, \quad c_V = c_p \frac{\kappa_S}{\kappa_T}, \quad"
    r" W^2 = \frac{v}{\kappa_S}",
)
_JOINT_TEXT = (
    "1/rho = sum v[i][j] Cheb_i(t) Cheb_j(q), with Chebyshev polynomials of the first kind",
    "q = (ln(p/MPa + sum B[k] Cheb_k(t)) - q_ref)/q_scale",
    "g = G(T) + the integral of 1/rho from p_ref to p, with p in Pa",
    "-T d2G/dT2 = sum c[k] Cheb_k(t), which is cp at p_ref; h and s are zero at zero_T and zero_p",
    "s = -dg/dT, h = g + T s, cp = T ds/dT",
    T_TEXT,
)
_JOINT_LATEX = (
    r"v = \sum_{i,j} v_{ij} \mathrm{T}_i(t) \mathrm{T}_j(q), \quad B = \sum_k B_k \mathrm{T}_k(t)",
    r"g = G(T) + \int_{p_\mathrm{ref}}^{p} v \, \mathrm{d}p",
    r"c_p(T, p_\mathrm{ref}) = -T \frac{\mathrm{d}^2 G}{\mathrm{d} T^2} = \sum_k c_k \mathrm{T}_k(t)",
    T_LATEX + r", \quad q = \frac{\ln((p + B)/\mathrm{MPa}) - q_\mathrm{ref}}{q_\mathrm{scale}}",
    *_FROM_GIBBS,
)

EQUATIONS = {
    "sound_rational": Equation(
        "sound",
        sound.sound_rational,
        (
            "1e6/(W/(m/s))^2 = A + B/(C + p/(100 MPa)) + D/(E + p/(100 MPa))",
            "C = sum C[i] t^i, and likewise D and E",
            T_TEXT,
        ),
        (
            r"\left(\frac{1000\,\mathrm{m\,s^{-1}}}{W}\right)^2"
            r" = A + \frac{B}{C + p/(100\,\mathrm{MPa})} + \frac{D}{E + p/(100\,\mathrm{MPa})}",
            r"C = \sum_i C_i t^i, \quad D = \sum_i D_i t^i, \quad E = \sum_i E_i t^i",
            T_LATEX,
        ),
        dict.fromkeys("ABCDE", "1"),
        continued_as="sound",
        legend=_SOUND_LEGEND,
    ),
    "sound_polynomial": Equation(
        "sound",
        sound.sound_polynomial,
        ("W = sum a[i][j] t^i q^j", T_TEXT, Q_TEXT),
        (r"W = \sum_{i,j} a_{ij} t^i q^j", TQ_LATEX),
        {"a": "m/s"},
        continued_as="sound",
        legend=_SOUND_LEGEND,
    ),
    "sound_cubed": Equation(
        "sound",
        sound.sound_cubed,
        ("W^3 = sum a[i][j] t^i q^j", T_TEXT, Q_TEXT),
        (r"W^3 = \sum_{i,j} a_{ij} t^i q^j", TQ_LATEX),
        {"a": "(km/s)3"},
        continued_as="sound",
        legend=_SOUND_LEGEND,
    ),
    "isobar": Equation(
        "isobar",
        isobar.isobar,
        ("rho0 = sum a[i] t^i", "cp0 = sum c[i] t^i", "W0 = sum w[i] t^i", OFF_ISOBAR_TEXT, T_TEXT),
        (
            Only(("a",), r"\rho = \sum_i a_i t^i"),
            Only(("c",), r"c_p = \sum_i c_i t^i"),
            Only(("w",), r"W = \sum_i w_i t^i"),
            Only(("rho",), r"\alpha_{273} = -\frac{1}{\rho_{273}} \frac{\partial \rho}{\partial T}"),
            OFF_ISOBAR_LATEX,
            T_LATEX,
        ),
        {"a": "kg/m3", "c": "J/(kg K)", "w": "m/s"},
    ),
    "gibbs": Equation(
        "surface",
        gibbs.gibbs,
        (
            "g = sum g[i][j] Cheb_i(t) Cheb_j(q), with Chebyshev polynomials of the first kind",
            "1/rho = dg/dp with p in Pa, s = -dg/dT, h = g + T s, cp = T ds/dT",
            T_TEXT,
            Q_TEXT,
        ),
        (
            r"g = \sum_{i,j} g_{ij} \mathrm{T}_i(t) \mathrm{T}_j(q)",
            TQ_LATEX,
            *_FROM_GIBBS,
        ),
        {"g": "J/kg"},
        gibbs.gibbs_density,
        linear=gibbs.in_two_steps(gibbs.derivatives_of_gibbs, gibbs.gibbs_density),
        continued_as="surface",
        legend=_GIBBS_LEGEND,
    ),
    "joint": Equation(
        "joint",
        joint.joint,
        _JOINT_TEXT,
        _JOINT_LATEX,
        {"v": "m3/kg", "c": "J/(kg K)"},
        joint.joint_density,
        linear=gibbs.in_two_steps(joint.derivatives_of_joint, joint.joint_density),
        prepare=joint.with_tables,
        continued_as="surface",
        legend=_GIBBS_LEGEND,
    ),
    "tait": Equation(
        "tait",
        tait.tait,
        (TAIT, "rho0 = sum a[i] t^i", f"B = sum b[i] r^i; {R_TEXT}", T_TEXT),
        (TAIT_LATEX, r"\rho_0 = \sum_i a_i t^i, \quad B = \sum_i b_i (RATIO)^i", T_LATEX),
        {"a": "kg/m3", "C": "1", "b": "MPa"},
        tait.tait_density,
        legend=_TAIT_LEGEND,
    ),
    "series_tait": Equation(
        "tait",
        series.series_tait,
        (
            TAIT,
            "rho0 = sum a_N[i] t^i, with that member's T_ref and T_scale",
            f"B = sum b[i] r^i + b_N N; {R_TEXT}",
            "Tc/K = sum T_c_of_N[k] N^(-k/2)",
            T_TEXT,
        ),
        (
            TAIT_LATEX,
            r"B = \sum_i b_i (RATIO)^i + b_N N",
            r"\rho_0 = \sum_i a_{N,i} t_N^i, \quad T_\mathrm{c} = \sum_k T_{\mathrm{c},k} N^{-k/2}",
            T_LATEX,
        ),
        {"a": "kg/m3", "C": "1", "b": "MPa"},
        legend=_TAIT_LEGEND + " $N$ is the number of carbon atoms, and $t_N$ is $t$ with the constants of that member.",
    ),
    "series_joint": Equation(
        "joint",
        series_joint.series_joint,
        (
            "At each N this is the equation `joint`, with these tables:",
            "v = sum v_k Cheb_k(x) + (M_least/M) dv_N, and likewise c from c_k and dc_N",
            "B = sum B_of_x[k] Cheb_k(x); x = 2 M_least/M - 1; molar mass M/(g/mol) = M[0] + M[1] N",
            "A member that is not among the `measured` has dv_0 and dc_0, which are zero but uncertain",
            "h and s are zero at the member's T and p in `zeros`",
            *_JOINT_TEXT,
        ),
        (
            r"v_{ij} = \sum_k v_{k,ij} \mathrm{T}_k(x) + \frac{M_\mathrm{least}}{M} \mathrm{d}v_{N,ij}, \quad"
            r" c_i = \sum_k c_{k,i} \mathrm{T}_k(x) + \frac{M_\mathrm{least}}{M} \mathrm{d}c_{N,i}",
            r"B_i = \sum_k B_{ki} \mathrm{T}_k(x), \quad x = 2 \frac{M_\mathrm{least}}{M} - 1, \quad M = M_0 + M_1 N",
            *_JOINT_LATEX,
        ),
        {"v": "m3/kg", "c": "J/(kg K)", "dv": "m3/kg", "dc": "J/(kg K)"},
        series_joint.series_joint_density,
        prepare=series_joint.keeping_tables,
        linear=gibbs.in_two_steps(series_joint.derivatives_of_series_joint, series_joint.series_joint_density),
        legend=_GIBBS_LEGEND + " $N$ is the number of carbon atoms, and $M$ the molar mass. The tables "
        r"$\mathrm{d}v_N$ and $\mathrm{d}c_N$ are one member's departure from the trend.",
    ),
    "series_isobar": Equation(
        "isobar",
        series.series_isobar,
        (
            "molar volume = sum V[k][i] N^(1-k) t^i",
            "molar cp = sum Cp[k][i] N^(1-k) t^i",
            "molar mass/(g/mol) = M[0] + M[1] N",
            T_TEXT,
        ),
        (
            r"V_\mathrm{m} = \sum_{k,i} V_{ki} N^{1-k} t^i",
            Only(("Cp",), r"C_{p,\mathrm{m}} = \sum_{k,i} C_{p,ki} N^{1-k} t^i, \quad c_p = C_{p,\mathrm{m}}/M"),
            r"M = M_0 + M_1 N, \quad \rho = M/V_\mathrm{m}",
            T_LATEX,
        ),
        {"V": "cm3/mol", "Cp": "J/(mol K)"},
        indices="ki",
        legend="$N$ is the number of carbon atoms, and $M$ the molar mass.",
    ),
    **MIXTURE_EQUATIONS,
    **SOLUTION_EQUATIONS,
    **EARLIER_EQUATIONS,
}
