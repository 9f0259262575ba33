"""The entries of solutions in the table of equations."""

from dataclasses import replace

from sonotherm.models.equation import OFF_ISOBAR_LATEX, OFF_ISOBAR_TEXT, T_LATEX, T_TEXT, Linear, Only
from sonotherm.models.equations import solution
from sonotherm.models.mixture_catalogue import (
    GIBBS_LATEX,
    GIBBS_TEXT,
    MIXTURE_EQUATIONS,
    ON_ISOBAR_LATEX,
    ON_ISOBAR_TEXT,
    VARIABLES_LATEX,
)

_SUM = (
    "S(A) = u_s sum A_s[0][n] F_n + sum over the solutes of u_a (sum A_s_a[k][n] h_k F_n"
    " + sum over earlier solutes of sum A_s_b_a[4i + j][n] y_a^i y_b Cheb_j(2 y_b - 1) F_n)",
    "u are the mass fractions, s is the `solvent`, and a and b are `solutes`; in S(w), u_s is 1",
    "y_a = m_a (1/m_scales[a] + M_a)/(1 + m_a M_a), with m in mol per kg of the solvent and M in kg/mol",
    "h = 1; then r and ln(1 + 1.2 r)/1.2 - r, if a is a salt; then e and e y_a, if a is the last solute and there is an"
    " m_break; then y_a, y_a^2, ...",
    "r = sqrt(I) + J/(sqrt(I) + sqrt(J)), where J = sum of ionic_strengths[b] m_b over earlier solutes,"
    " and I = J + ionic_strengths[a] m_a",
    "e = max(1 - m_break/m_a, 0); Cheb are Chebyshev polynomials of the first kind",
    "A table A_a of a pure solute only serves the excess properties",
)
_SUM_LATEX = (
    r"\mathrm{S}(A) = \sum_n F_n \Bigl[u_s A_{s,0n} + \sum_a u_a \sum_k \Bigl(A_{sa,kn} h_k"
    r" + \sum_{b<a} A_{sba,kn} P_k\Bigr)\Bigr]",
    r"y_a = \frac{m_a (1/m_{\mathrm{scale},a} + M_a)}{1 + m_a M_a}, \quad P_{4i+j} = y_a^i y_b \mathrm{T}_j(2 y_b - 1)",
    r"h_k = 1, \; \Bigl[r, \; \frac{\ln(1 + 1.2 r)}{1.2} - r\Bigr], \; y_a, \; y_a^2, \ldots, \quad"
    r" r = \sqrt{I} + \frac{J}{\sqrt{I} + \sqrt{J}}",
    Only(("m_break",), r"e = \max(1 - m_\mathrm{break}/m_a, 0) \text{ and } e y_a \text{ stand before } y_a"),
)
_LEGEND = (
    r"$v$ is the specific volume, and $\mathrm{T}_k$ the Chebyshev polynomial of the first kind of degree $k$. "
    r"$s$ is the solvent, and $a$ and $b$ are the solutes in the order in which they are listed. $u$ is a mass "
    r"fraction, except that $u_s = 1$ for the speed of sound. $m$ is the amount per kilogram of the solvent, and $M$ "
    r"the molar mass in kg/mol. Only a salt has the terms in square brackets. In these, $J$ is the ionic strength of "
    r"the solutes before it, in mol/kg, and $I$ that with the salt itself. A term that is not listed is zero."
)

SOLUTION_EQUATIONS = {
    "solution_joint": replace(
        MIXTURE_EQUATIONS["mixture_joint"],
        function=solution.solution_joint,
        text=(*GIBBS_TEXT, *_SUM, T_TEXT),
        latex=(*GIBBS_LATEX, *_SUM_LATEX, VARIABLES_LATEX),
        linear=Linear(solution.solution_parts_under_pressure, solution.solution_columns_under_pressure),
        legend=_LEGEND,
    ),
    "solution_on_isobar": replace(
        MIXTURE_EQUATIONS["mixture_on_isobar"],
        function=solution.solution_on_isobar,
        text=(ON_ISOBAR_TEXT, *_SUM, OFF_ISOBAR_TEXT, T_TEXT),
        latex=(*ON_ISOBAR_LATEX, *_SUM_LATEX, OFF_ISOBAR_LATEX, r"F_n = \mathrm{T}_n(t), \quad " + T_LATEX),
        linear=Linear(solution.solution_parts_on_isobar, solution.solution_columns_on_isobar),
        legend=_LEGEND,
    ),
}
