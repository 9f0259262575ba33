import shutil

import numpy as np
import pytest
from support.reference import CP, HOSTILE_REFERENCE, HOSTILE_SOURCE, RHO, W, exact_inputs, grid, shared


def _untidy(lab):
    """One wild sound speed, and checks from a source whose name is markup."""
    random, table = np.random.default_rng(0), exact_inputs("n-Decane", (290, 380))
    table[W] *= 1 + 2e-4 * random.standard_normal(100)
    table.loc[44, W] *= 1.07
    lab.write("a &amp; b #1/inputs.csv", table, source="10.1000/first", reference=HOSTILE_REFERENCE)
    checks = grid("n-Decane", [300, 330, 360, 400], [10, 40, 70])[["T_K", "p_MPa", RHO]]
    checks[RHO] *= 1 + 3e-4 * random.standard_normal(12)
    lab.write("a &amp; b #1/checks.csv", checks.assign(source=[HOSTILE_SOURCE, "=1+1 $x_{$ 100%"] * 6))


def _crowded(lab):
    """As the literature is: two wide sources, forty of one value each, and three values of cp."""
    random = np.random.default_rng(1)
    for author, name, T in (("Sound", W, range(280, 390, 20)), ("Dense", RHO, range(270, 390, 20))):
        table = grid("Toluene", T, [0.1, 20, 40, 60, 80])[["T_K", "p_MPa", name]]
        table[name] *= 1 + 1e-4 * random.standard_normal(len(table))
        text = f"{author}, A.; Writer, B.; Third, C. Made-up values. J. Chem. Thermodyn. 1 (2001) 2-3."
        lab.write(f"toluene/{author}.csv", table, source=f"10.0000/{author}", reference=text, uncertainty="0.03 %")
    table = grid("Toluene", 290 + 0.5 * np.arange(40), [0.1])[["T_K", "p_MPa", RHO]]
    table[RHO] *= 1 + 4e-4 * random.standard_normal(40)
    lab.write("toluene/small.csv", table.assign(source=[f"10.0000/j.example.2001.01.{n:03}" for n in range(40)]))
    lab.write("toluene/cp.csv", grid("Toluene", [298.15, 303.15, 308.15], [0.1])[["T_K", "p_MPa", CP]])


@pytest.fixture(scope="session")
def untidy(built_once):
    def prepare(lab):
        _untidy(lab)
        _crowded(lab)
        lab.configure(subjects={"a &amp; b #1": {"uncertainty": {"monte_carlo": 200}}})

    return built_once("untidy", prepare)


@pytest.fixture(scope="session")
def literature(built_once):
    folders = [shared("literature/toluene"), shared("literature/heptane"), shared("measured/n-heptane+n-dodecane")]

    def prepare(lab):
        for folder in folders:
            shutil.copytree(folder, lab.path / "data/raw" / folder.name, copy_function=shutil.copyfile)

    return built_once("literature-reports", prepare)
