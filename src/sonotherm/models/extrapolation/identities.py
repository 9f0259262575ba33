"""The limits that thermodynamic identities put on the uncertainties of the columns that they tie together.

If y follows from some parts x, each moves it by |dy/dx| u(x). However their errors are correlated, u(y) is at most
the sum of these moves, and at least the largest less all the others.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns


def tied_doubts(values: Columns, doubts: Columns) -> Columns:
    """The standard uncertainties `doubts`, with that of each dependent column brought within what its parts allow."""
    tied = dict(doubts)
    for name, derivatives in identities(values).items():
        if name in values and derivatives.keys() <= values.keys():
            moves = np.stack([np.abs(derivative) * tied[part] for part, derivative in derivatives.items()])
            most = moves.sum(axis=0)
            least = 2 * moves.max(axis=0) - most
            # A part without a value sets no limit.
            tied[name] = np.where(tied[name] > most, most, np.where(tied[name] < least, least, tied[name]))
    return tied


def identities(values: Columns) -> dict[str, Columns]:
    """For each dependent column, its derivatives by its parts. A column comes after those that it depends on.

    kappa_S = 1/(rho W^2)        kappa_T = kappa_S + T alpha^2/(rho cp)        cv = cp kappa_S/kappa_T
    drho/dT = -alpha rho         alpha_273 = -(drho/dT)/rho(273.15 K)
    """

    def of(name: str) -> Array:
        return values.get(name, np.array(np.nan))

    rho, W, cp, alpha = of("density_kg_m3"), of("speed_of_sound_m_s"), of("cp_J_kgK"), of("alpha_p_1_K")
    kappa_S, kappa_T, cv = of("kappa_S_1_MPa"), of("kappa_T_1_MPa"), of("cv_J_kgK")
    thermal = kappa_T - kappa_S
    return {
        "kappa_S_1_MPa": {"density_kg_m3": -kappa_S / rho, "speed_of_sound_m_s": -2 * kappa_S / W},
        "kappa_T_1_MPa": {
            "kappa_S_1_MPa": np.ones_like(kappa_S),
            "alpha_p_1_K": 2 * thermal / alpha,
            "density_kg_m3": -thermal / rho,
            "cp_J_kgK": -thermal / cp,
        },
        "cv_J_kgK": {"cp_J_kgK": cv / cp, "kappa_S_1_MPa": cv / kappa_S, "kappa_T_1_MPa": -cv / kappa_T},
        "drho_dT_kg_m3K": {"alpha_p_1_K": -rho, "density_kg_m3": -alpha},
        "alpha_273_1_K": {"drho_dT_kg_m3K": of("alpha_273_1_K") / of("drho_dT_kg_m3K")},
    }
