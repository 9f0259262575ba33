"""The Python API."""

import os
import subprocess
import sys
from functools import partial

import numpy as np
import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import ALPHA, CP, KAPPA, RHO, ROOT, W, exact_inputs

import sonotherm
from sonotherm.models.range import sample

TERNARY = "n-hexane+n-octane+n-decane"


@pytest.fixture(scope="module")
def surface(example):
    return example.load("n-pentadecane/surface")


def test_the_public_names():
    assert sonotherm.__all__ == ["CoefficientSet", "OutOfRangeError", "SonothermError", "fit", "load", "read"]


def test_scalars_lists_arrays_and_columns(surface):
    one = surface.density(T_K=350.0, p_MPa=10)
    assert type(one) is float
    assert surface.density(T_K=350.0, p_MPa=[10, 50])[0] == pytest.approx(one, rel=1e-13)
    assert surface.density(np.array([[350.0], [360.0], [370.0]]), [10, 50]).shape == (3, 2)
    assert surface.density([], []).shape == (0,)
    frame = pd.DataFrame({"T": [350.0, 360.0], "p": [10, 50]}, index=["a", "b"])
    table = surface.properties(frame["T"], frame["p"])
    assert table.loc["a", RHO] == pytest.approx(one, rel=1e-13)
    assert list(table) == ["T_K", "p_MPa", W, RHO, CP, "cv_J_kgK", ALPHA, KAPPA, "kappa_S_1_MPa", "h_J_kg", "s_J_kgK"]
    assert "zero at 303.15 K and 0.1 MPa" in table.attrs["notes"][0]


def test_many_states_give_what_few_do(surface):
    T, p = np.linspace(330, 430, 20_001), np.linspace(1, 130, 20_001)
    many, few = surface.properties(T, p)[::5000], surface.properties(T[::5000], p[::5000])
    np.testing.assert_allclose(many, few, rtol=1e-11)


@pytest.mark.parametrize(("T", "p"), [(300, 10), (350, 141), (303.15, 60), (350, 0.01), (np.nan, 10), (-5, 10)])
def test_a_state_out_of_range_is_refused(surface, T, p):
    with pytest.raises(sonotherm.OutOfRangeError, match=r"303\.15-433\.15 K, 0\.1-140 MPa"):
        surface.density(T, p)


def test_extrapolation_is_marked(surface):
    assert surface.properties(303.15, [40, 60], extrapolate=True)["extrapolated"].tolist() == [False, True]
    with pytest.raises(sonotherm.OutOfRangeError, match="no physical"):
        surface.properties(2000, 5000, extrapolate=True)


@pytest.mark.parametrize(
    ("ref", "extra"),
    [
        ("n-pentadecane/surface", {}),
        ("n-pentadecane/tait", {}),
        ("1-alkenes/tait", {"carbons": 9}),
        (f"{TERNARY}/tait", {"x": [0.2, 0.3, 0.5]}),
    ],
)
def test_alpha_and_kappa_are_derivatives_of_density(example, ref, extra):
    one = example.load(ref)
    table = one.properties(325, 30, **extra).iloc[0]
    by_T, by_p = one.density([324.99, 325.01], 30, **extra), one.density(325, [29.99, 30.01], **extra)
    assert table[ALPHA] == pytest.approx(-np.diff(np.log(by_T))[0] / 0.02, rel=1e-6)
    assert table[KAPPA] == pytest.approx(np.diff(np.log(by_p))[0] / 0.02, rel=1e-6)


def test_the_excess_volume_is_the_excess_over_the_components(example):
    x, masses = np.array([0.2, 0.3, 0.5]), np.array([86.17536, 114.22852, 142.28168])
    tait = example.load(f"{TERNARY}/tait")
    pure = np.array([example.load(f"{name}/tait").density(310, 50) for name in tait.components])
    table = tait.properties(310, 50, x=x).iloc[0]
    assert table["excess_volume_cm3_mol"] == pytest.approx(
        1000 * (x @ masses / table[RHO] - x @ (masses / pure)), abs=1e-5
    )
    with pytest.raises(sonotherm.SonothermError, match=r"sum to 0\.9"):
        tait.density(310, 50, x=[0.2, 0.3, 0.4])


def test_the_budget_foretells_what_a_better_measurement_gives():
    table = exact_inputs("n-Decane", (290, 380))
    before, after = (fit(table.assign(u_cp_J_kgK=u))["surface"] for u in (40.0, 20.0))
    budget = before.budget(335, 100).set_index("property")
    assert budget.filter(like="_pct").sum(axis=1).to_numpy() == pytest.approx(100)
    foretold = budget.loc[KAPPA, "U95"] * np.sqrt(1 - 0.75 * budget.loc[KAPPA, f"{CP}_pct"] / 100)
    assert after.properties(335, 100, uncertainty=True)[f"U95_{KAPPA}"][0] == pytest.approx(foretold, rel=0.02)


def test_evaluating_imports_no_heavy_library():
    code = "import sonotherm, sys; sonotherm.load('1-decene/tait@published').density(310, 5); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"lmfit", "snakemake", "pandas", "scipy"} & set(loaded)


def test_many_states_are_evaluated_on_one_thread():
    """A second thread of BLAS gains nothing here, and stalls the first when the cores are busy."""
    code = """
import sys, time, pathlib, numpy as np
from sonotherm.registry import yaml_file
sets, T = [yaml_file.read(pathlib.Path(name)) for name in sys.argv[1:]], np.linspace(330, 370, 300_000)
time.sleep(0.5)
whole, own = time.process_time(), time.thread_time()
for one in sets:
    one.results(T, 50), one.density(T, 50)
print((time.process_time() - whole) / (time.thread_time() - own))
"""
    paths = [path for path in STORED_SETS if path.stem in ("gibbs", "joint")]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "2"}
    assert float(subprocess.check_output([sys.executable, "-c", code, *paths], env=environment)) < 1.1


@pytest.mark.parametrize("ref", ["toluene/surface", "toluene/joint"])
def test_the_response_of_a_gibbs_function_is_its_derivative(ref):
    one = sonotherm.load(ref, ROOT)
    model, states = one.model, sample(one.range, 4, 3)
    directions = np.vstack(list(one.uncertainty.factors.values()))
    for name, changes in model.response(states, directions).items():
        ends = [[model.with_vector(model.vector + step * row) for row in directions] for step in (1e-3, -1e-3)]
        up, down = (np.array([end.evaluate(states)[name] for end in side]) for side in ends)
        assert changes == pytest.approx((up - down) / 2e-3, abs=1e-4 * np.abs(changes).max())


def test_the_labels_of_a_series_say_whose_fractions_they_are(example):
    density = partial(example.load("methanol+water").density, 298.15)
    table = pd.DataFrame({"T_K": 298.15, "x_water": [0.8, 0.2], "x_methanol": [0.2, 0.8]})
    expected = density(x=[[0.2, 0.8], [0.8, 0.2]])
    assert expected[0] > expected[1] + 100
    assert density(x=table["x_water"]) == pytest.approx(expected)
    for row in (table.iloc[0], pd.Series({"water": 0.8, "methanol": 0.2}), pd.Series([0.2, 0.8])):
        assert density(x=row) == pytest.approx(expected[0])
    for labelled in (table.iloc[0], table["x_water"]):
        with pytest.raises(sonotherm.SonothermError, match="mass fractions"):
            density(w=labelled)
