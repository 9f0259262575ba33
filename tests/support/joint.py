"""The joint fit alone, and simulated laboratories whose data the integration cannot use."""

import numpy as np
import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.liquid.chain import fit_liquid
from sonotherm.reading.frame import read_frame
from support.reference import CP, RHO, W, coolprop, grid
from support.subjects import subject_of

# The temperatures of the first two cases.
LIQUIDS = {"Toluene": (273, 373), "n-Dodecane": (293, 403), "n-Heptane": (263, 353), "Methanol": (263, 333)}
CASES = ("no cp", "cp over 10 K", "saturation line")


def fit_joint(table, name="a-liquid", **settings):
    """The results of that step alone."""
    chosen = SubjectSettings.model_validate(settings)
    subject, _ = subject_of(name, read_frame(table, name).table, chosen)
    return fit_liquid(subject, ("joint",))


def measured(truth, column, u, random):
    """One offset of the stated uncertainty, a drift of a quarter of it, and an unstated scatter of 10-50 % of it."""
    drift = (truth[["T_K", "p_MPa"]] - truth[["T_K", "p_MPa"]].mean()) @ random.standard_normal(2) / 400
    errors = random.standard_normal() + drift + random.uniform(0.1, 0.5) * random.standard_normal(len(truth))
    values = truth[column] * (1 + u * errors)
    return truth[["T_K", "p_MPa"]].assign(**{column: values, f"u_{column}": u * values, "source": column})


def laboratory(fluid, case, random):
    """The measurements, and the truth at random states among them."""
    from CoolProp.CoolProp import PropsSI

    def vapour(T):
        return 1.0001e-6 * PropsSI("P", "T", T, "Q", 0, fluid)

    span = np.multiply(PropsSI("Tcrit", fluid), (0.55, 0.85)) if case == "saturation line" else LIQUIDS[fluid]
    T = np.linspace(*span, 9).round(2)
    lowest = np.maximum(vapour(T), 0.1)
    area = coolprop(fluid, T, np.linspace(lowest, 100, 10))
    if case == "saturation line":
        line = coolprop(fluid, T, vapour(T))
        parts = [measured(line, RHO, 1e-4, random), measured(line, CP, 5e-3, random)]
    else:
        parts = [measured(area, RHO, random.uniform(1e-4, 2e-4), random)]
        if case == "cp over 10 K":
            parts.append(measured(grid(fluid, [298.15, 303.15, 308.15], [0.1]), CP, 5e-3, random))
    at = random.uniform(T[0], T[-1], 40)
    truth = coolprop(fluid, at, random.uniform(np.interp(at, T, lowest), 100))
    return pd.concat([measured(area, W, 2e-4, random), *parts]), truth


def simulate(case, count, seed):
    """Mean errors in percent, and the percentage of truths in range and within U95."""
    random, rows = np.random.default_rng(seed), []
    for i in range(count):
        table, truth = laboratory(list(LIQUIDS)[i % len(LIQUIDS)], case, random)
        found = fit_joint(table).sets["joint"].properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
        gaps = {name: (found[name] - truth[name]).abs() for name in (RHO, CP)}
        rows.append(
            {f"{name} error": 100 * (gap / truth[name]).mean() for name, gap in gaps.items()}
            | {f"{name} within": 100 * (gap <= found[f"U95_{name}"]).mean() for name, gap in gaps.items()}
        )
    return pd.DataFrame(rows)
