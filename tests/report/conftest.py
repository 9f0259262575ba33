import numpy as np
import pytest
from support.reference import HOSTILE_SOURCE, RHO, W, exact_inputs, grid


@pytest.fixture(scope="session")
def untidy(built_once):
    """One wild sound speed, and checks from a source whose name is markup."""

    def prepare(lab):
        random, table = np.random.default_rng(0), exact_inputs("n-Decane", (290, 380))
        table[W] *= 1 + 2e-4 * random.standard_normal(100)
        table.loc[44, W] *= 1.07
        lab.write("a &amp; b #1/inputs.csv", table, source="10.1000/first")
        checks = grid("n-Decane", [300, 330, 360, 400], [10, 40, 70])[["T_K", "p_MPa", RHO]]
        checks[RHO] *= 1 + 3e-4 * random.standard_normal(12)
        lab.write("a &amp; b #1/checks.csv", checks.assign(source=[HOSTILE_SOURCE, "=1+1 $x_{$ 100%"] * 6))
        lab.configure(uncertainty={"monte_carlo": 200})

    return built_once("untidy", prepare)
