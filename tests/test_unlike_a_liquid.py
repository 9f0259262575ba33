"""Values that no such liquid has, and compositions in the other order. The numbers are from CoolProp."""

import shutil

import CoolProp.CoolProp as coolprop
import pandas as pd
import pytest
from support.reference import CP, RHO, ROOT, W, grid

from sonotherm.config.schema import Config
from sonotherm.errors import InputError
from sonotherm.reading.frame import read_frame
from sonotherm.reading.preparation.rows import prepare_subject

WORKSPACES = ROOT / "tests/data/cases/workspaces"
FLUIDS = {"heptane": "n-Heptane", "water": "Water", "methanol": "Methanol", "sample-1": "n-Dodecane", "R134a": "R134a"}


def prepared(name, table):
    return prepare_subject(name, read_frame(table, name).table, Config(), dict)


def case(name, lab):
    shutil.copytree(WORKSPACES / name, lab.path, dirs_exist_ok=True)
    return lab


@pytest.mark.parametrize("name", FLUIDS)
@pytest.mark.parametrize("column", [RHO, W])
def test_pressures_in_another_unit(name, column):
    T = [230, 240, 250] if name == "R134a" else [290, 300, 310]
    table = grid(FLUIDS[name], T, [1, 10, 20, 30, 40])[["T_K", "p_MPa", column]]
    assert set(prepared(name, table)[0]["role"]) == {"fit"}
    with pytest.raises(InputError, match="probably in bar"):
        prepared(name, table.assign(p_MPa=table["p_MPa"] * 10))
    if name != "water":  # Water's sound speed hardly rises with pressure, so ten times as much is usual.
        with pytest.raises(InputError, match="probably in MPa"):
            prepared(name, table.assign(p_MPa=table["p_MPa"] / 10))


def test_a_soft_liquid_in_bar():
    table = grid("Propane", [293.15, 303.15, 313.15, 323.15], [2, 5, 10, 20])[["T_K", "p_MPa", RHO]]
    assert set(prepared("propane", table)[0]["role"]) == {"fit"}
    with pytest.raises(InputError, match="probably in bar"):
        prepared("propane", table.assign(p_MPa=table["p_MPa"] * 10))


def test_one_isotherm_of_a_known_liquid_in_bar():
    table = grid("n-Hexane", [298.15], [0.1, 10, 20, 30])[["T_K", "p_MPa", RHO]]
    with pytest.raises(InputError, match="probably in bar"):
        prepared("hexane", table.assign(p_MPa=table["p_MPa"] * 10))


def test_one_isobar_of_a_known_liquid_in_bar():
    table = grid("Toluene", [293.15, 303.15, 313.15], [20])[["T_K", "p_MPa", RHO]]
    assert set(prepared("toluene", table)[0]["role"]) == {"fit"}
    with pytest.raises(InputError, match="probably in bar"):
        prepared("toluene", table.assign(p_MPa=200))


def test_one_source_of_several_is_set_aside():
    table = grid("n-Heptane", [290, 300, 310], [1, 10, 20])[["T_K", "p_MPa", RHO]]
    rows, notices = prepared(
        "heptane", pd.concat([table.assign(source="A"), table.assign(source="B", p_MPa=table["p_MPa"] * 10)])
    )
    assert dict(zip(rows["source"], rows["role"], strict=True)) == {"A": "fit", "B": "unused"}
    assert "probably in bar" in " ".join(notices)


def gas(fluid, column, key, pressures):
    states = [(T, p) for T in (320, 340, 360, 380) for p in pressures]
    return pd.DataFrame(
        [{"T_K": T, "p_MPa": p, column: coolprop.PropsSI(key, "T", T, "P", p * 1e6, fluid)} for T, p in states]
    )


@pytest.mark.parametrize(
    ("name", "fluid", "pressures"),
    [
        ("R1234yf", "R1234yf", [0.1, 0.4]),
        ("sample-1", "R134a", [0.1]),
        ("nitrogen", "Nitrogen", [1, 5]),
        ("helium", "Helium", [0.1]),
    ],
)
def test_the_sound_speeds_of_a_gas(name, fluid, pressures):
    with pytest.raises(InputError, match="sound speed of a gas"):
        prepared(name, gas(fluid, W, "A", pressures))


def test_a_slow_liquid_is_no_gas():
    table = grid("R134a", [320, 340, 355], [4, 6, 10])[["T_K", "p_MPa", W]]
    for name in ("R134a", "sample-1"):
        assert set(prepared(name, table)[0]["role"]) == {"fit"}


def test_molar_cp_under_a_header_per_kilogram():
    table = grid("Toluene", [290, 300, 310], [0.1])[["T_K", "p_MPa", CP]]
    with pytest.raises(InputError, match="may be per mole"):
        prepared("toluene", table.assign(**{CP: table[CP] * 0.09214}))


def test_bar_under_a_header_that_says_MPa(lab):
    case("bar-as-MPa", lab)
    assert "probably in bar" in lab.run(ok=False).stderr
    assert "probably in bar" in lab.call("inspect", "data/raw/n-heptane/rho.csv", ok=False).stderr
    lab.configure(subjects={"n-heptane": {"files": {"rho.csv": {"units": {"p_MPa": "bar"}}}}})
    lab.run()
    expected = grid("n-Heptane", [298.15], [40])[RHO].iloc[0]
    assert lab.load("n-heptane").density(298.15, 40) == pytest.approx(expected, rel=3e-4)


def test_the_other_order_by_a_handbook_and_by_a_components_own_folder(lab):
    case("swapped-order", lab)
    errors = lab.run(ok=False).stderr
    assert "show that it is that of benzene" in errors
    assert "that of n-hexane" not in errors
    lab.write("toluene/w.csv", grid("Toluene", [303.15, 313.15, 323.15], [0.1])[["T_K", "p_MPa", W]])
    assert "show that it is that of n-hexane" in lab.run(ok=False).stderr
    for other in ("benzene", "n-hexane"):
        assert "x_" + other in lab.call("inspect", f"data/raw/toluene+{other}/meter.csv", ok=False).stderr
        (lab.path / f"data/raw/toluene+{other}").rename(lab.path / f"data/raw/{other}+toluene")
    lab.run()


def test_another_file_of_the_folder_shows_the_order(lab):
    shares = [0.1, 0.3, 0.5, 0.7, 0.9]
    blends = pd.concat(grid("n-Hexane&n-Decane", [298.15], [0.1], [x, 1 - x])[["T_K", "p_MPa", W]] for x in shares)
    lab.write("a+b/named.csv", blends.assign(x_a=shares))
    path = lab.write("a+b/numbered.csv", blends.assign(x2=shares, **{W: blends[W] + 0.5}))
    assert "show that it is that of a" in lab.call("inspect", path, ok=False).stderr
    lab.call("inspect", lab.write("a+b/numbered.csv", blends.assign(x1=shares, **{W: blends[W] + 0.5})))


@pytest.mark.parametrize(("name", "cause"), [("toluene/~$run.csv", "temporary file"), ("run.csv", "Move it into")])
def test_inspect_refuses_a_file_that_a_run_would_not_read(lab, name, cause):
    path = lab.write(name, grid("Toluene", [300], [0.1])[["T_K", "p_MPa", RHO]])
    assert cause in lab.call("inspect", path, ok=False).stderr
