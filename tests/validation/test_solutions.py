"""The limits of solutions: in simulated laboratories, and in the articles of the ThermoML Archive."""

import shutil

import numpy as np
import pytest
from scipy.stats import t as student
from support.imported import in_mole_fractions, substances_of
from support.lab import Lab
from support.mixtures import fit_with
from support.reference import RHO, shared
from support.solutions import K_PHI, M_WATER, V_PHI, laboratory, random_solute, water, with_U95

from sonotherm.names import components_of
from sonotherm.substance import MOLAR_MASS

pytestmark = pytest.mark.slow
TRIALS = 300
TRIGLYCINE = "water+glucose+glycylglycylglycine"
# The salts among the archive's solutes are all 1:1, and have one of these in their names.
OF_SALTS = ("sodium", "ium-", "hydrochloride")


@pytest.mark.parametrize(("seed", "kind"), [(100, "non-electrolyte"), (101, "1:1"), (102, "2:1")])
def test_U95_holds_the_limit_of_a_simulated_laboratory(seed, kind, at_least, at_most):
    rng = np.random.default_rng(seed)
    held = {V_PHI: [], K_PHI: []}
    for _ in range(TRIALS):
        solute = random_solute(kind, rng)
        table = laboratory(solute, rng)
        isobar = fit_with(table, f"water+{solute.name}").sets["isobar"]
        T = rng.choice(table["T_K"])
        for column, truth in ((V_PHI, solute.volume), (K_PHI, solute.compression)):
            value, U95 = with_U95(isobar, column, T, 0)
            held[column].append(abs(value[0] - truth(T - 298.15, 0)) <= U95[0])
    at_least(f"{kind}: limiting volumes within U95 %", 100 * np.mean(held[V_PHI]), 90)
    at_most(f"{kind}: limiting volumes within U95 %", 100 * np.mean(held[V_PHI]), 99)
    at_least(f"{kind}: limiting compressions within U95 %", 100 * np.mean(held[K_PHI]), 90)


@pytest.fixture(scope="module")
def aqueous(built_once):
    """The subjects of both folders of articles that hold water."""

    def prepare(lab):
        lab.call("import", shared("thermoml"), shared("thermoml-sample"))
        for folder in (lab.path / "data/raw").iterdir():
            if "water" not in folder.name:
                shutil.rmtree(folder)

    return built_once("aqueous", prepare, Lab)


def extrapolated(m, density, T, M, solvent_density, is_salt):
    """A limit and its U95 from one isotherm: a line in m with the weights m^2, beside a 1:1 salt's limiting law.

    Without the source's own water, an offset of its densities is fitted too. If the values bend significantly, the line
    becomes a parabola.
    """
    rho0 = solvent_density or water("D", T).item()
    apparent = 1000 * M / density - 1e6 * (density - rho0) / (m * density * rho0) - 1.87 * is_salt * np.sqrt(m)
    line = [m, m**2] + ([] if solvent_density else [np.ones(len(m))])

    def fitted(terms):
        terms = np.column_stack(terms)
        coefficients, (squares,) = np.linalg.lstsq(terms, m * apparent)[:2]
        freedom = len(m) - terms.shape[1]
        variances = squares / freedom * np.diag(np.linalg.inv(terms.T @ terms))
        return coefficients, student.ppf(0.975, freedom) * np.sqrt(variances)

    coefficients, U95 = fitted([*line, m**3])
    if abs(coefficients[-1]) < U95[-1]:
        coefficients, U95 = fitted(line)
    return coefficients[0], U95[0]


def aqueous_binaries(lab):
    """The name, T and the independent limit of each with five molalities or more, on its isotherm nearest 298.15 K."""
    raw = lab.path / "data/raw"
    pure = in_mole_fractions(raw / "water").assign(x_water=1.0)
    for folder in sorted(raw.glob("water+*")):
        names = components_of(folder.name)
        rows = in_mole_fractions(folder).query(f"property == '{RHO}'")
        if len(names) > 2 or rows.empty or rows["x_water"].max() < 0.95:
            continue
        T = rows["T_K"].iloc[np.abs(rows["T_K"] - 298.15).argmin()]
        rows = rows[rows["T_K"] == T]
        solutions = rows[rows["x_water"] < 1]
        if solutions["x_water"].nunique() < 5:
            continue
        of_source = pure[(pure["property"] == RHO) & (pure["T_K"] == T) & pure["source"].isin(set(rows["source"]))]
        own_water = [*rows["value"][rows["x_water"] == 1], *of_source["value"], None][0]
        m = (1000 / M_WATER * solutions[f"x_{names[1]}"] / solutions["x_water"]).to_numpy()
        M = substances_of(folder)[1].get(MOLAR_MASS)
        is_salt = any(part in names[1] for part in OF_SALTS)
        yield folder.name, T, extrapolated(m, solutions["value"].to_numpy(), T, M, own_water, is_salt)


@pytest.mark.xdist_group("aqueous")
def test_the_limits_of_real_solutes_agree_with_a_plain_extrapolation(aqueous, at_most):
    U95s, withheld = [], []
    for name, T, (expected, U95_of_line) in aqueous_binaries(aqueous):
        isobar = aqueous.load(f"{name}/isobar")
        (value,), (U95,) = with_U95(isobar, V_PHI, T, 0)
        print(f"figure: {name}: {value:.2f} ± {U95:.2f}; the line gives {expected:.2f} ± {U95_of_line:.2f}")
        if np.isnan(value):
            withheld.append(name)
            continue
        assert abs(value - expected) <= np.hypot(U95, U95_of_line), name
        U95s.append(U95)
    # Its solutions do not extrapolate to the article's own water.
    assert withheld == ["water+sodium-deoxycholate"]
    assert len(U95s) >= 8
    at_most(f"of {len(U95s)} limits, median U95 in cm3/mol", np.median(U95s), 0.8)


@pytest.mark.xdist_group("aqueous")
def test_the_transfer_volumes_of_triglycine_are_sharp(aqueous, at_most):
    isobar = aqueous.load(f"{TRIGLYCINE}/isobar")
    rows = in_mole_fractions(aqueous.path / "data/raw" / TRIGLYCINE).query(f"property == '{RHO}'")
    # The article's molality of triglycine is per kilogram of the mixed solvent.
    kilograms = (rows["x_water"] * M_WATER + rows["x_glucose"] * 180.156) / 1000
    glucose = (1000 / M_WATER * rows["x_glucose"] / rows["x_water"]).round(3)
    rows = rows.assign(m=rows["x_glycylglycylglycine"] / kilograms, glucose=glucose)
    U95s, gaps, variances = [], [], []
    for T, isotherm in rows.groupby("T_K"):
        lines = {}
        for b, series in isotherm.groupby("glucose"):
            solvent, solutions = series["value"][series["m"] == 0].item(), series[series["m"] > 0]
            lines[b] = extrapolated(*solutions[["m", "value"]].to_numpy().T, T, 189.169, solvent, is_salt=False)
        in_water, U95_in_water = lines.pop(0)
        found = isobar.limits(T, m={"glucose": list(lines)})
        expected, U95_of_lines = np.transpose(list(lines.values()))
        U95s += found[f"U95_transfer_{V_PHI}"].tolist()
        gaps.append(found[f"transfer_{V_PHI}"] - (expected - in_water))
        variances.append(found[f"U95_transfer_{V_PHI}"] ** 2 + U95_of_lines**2 + U95_in_water**2)
    assert len(U95s) == 15
    at_most("largest U95 of a transfer volume, cm3/mol", max(U95s), 0.6)
    # One point decides whether an isotherm's line becomes a parabola, so each solvent is compared over all isotherms.
    distances = np.abs(np.mean(gaps, axis=0)) / np.sqrt(np.mean(variances, axis=0))
    at_most("largest mean gap to plain extrapolations, over the combined U95", distances.max(), 1)
