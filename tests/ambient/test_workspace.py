"""An ambient laboratory's workspace, through the real commands."""

import shutil

import numpy as np
import pytest
from support.lab import QuickLab
from support.reference import CP, RHO, W, coolprop

T = np.linspace(290, 340, 6)
pytestmark = pytest.mark.xdist_group("ambient")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    lab = QuickLab(tmp_path_factory.mktemp("ambient"))
    members = {"n-heptane": 7, "n-octane": 8, "n-nonane": 9, "n-decane": 10}
    for name in members.keys() - {"n-nonane"}:
        lab.add_liquid(name, f"n-{name[2:].title()}")
    for name, fluid, p in (("n-nonane", "n-Nonane", 0.1), ("toluene", "Toluene", np.geomspace(0.003, 0.03, 6))):
        lab.write(f"{name}/all.csv", coolprop(fluid, T, p)[["T_K", "p_MPa", RHO, W, CP]].round(3), source="CoolProp")
    lab.write("sparse/all.csv", coolprop("Toluene", 298.15, 0.1)[["T_K", RHO, W]].assign(p_MPa=0.1), source="CoolProp")
    lab.configure(series={"alkanes": {"members": members}})
    return lab, lab.run("--cores", 1).stdout


def test_a_prediction_is_marked_wherever_it_is_shown(built):
    lab, summary = built
    assert "in `tait` are predicted" in summary
    for words in (("show",), ("eval", "-T", 300, "-p", 50), ("export", "--to", "python"), ("export", "--to", "latex")):
        assert "Predicted from the density" in lab.call(words[0], "toluene/tait", *words[1:]).stdout
    assert lab.csv("list").set_index("ref")["predicted_from"]["toluene/tait@1"] == "isobar"
    assert "predicted from its data at 0.1 MPa" in lab.page()
    assert "predicted from its data at 0.1 MPa" in lab.page("toluene")
    assert "Properties from toluene/isobar@1" in lab.page("toluene")


def test_saturated_rows_are_compared(built):
    assert set(built[0].deviations("toluene", "model == 'isobar'")["status"]) == {"fitted"}


def test_one_isotherm_has_a_page_and_exports(built):
    lab, _ = built
    assert "valid only there" in lab.page("sparse")
    module = {"__name__": "exported"}
    exec(lab.call("export", "sparse/isobar", "--to", "python").stdout, module)
    assert module["speed_of_sound"](298.15) == pytest.approx(coolprop("Toluene", 298.15, 0.1)[W][0])
    latex = lab.call("export", "sparse/isobar", "--to", "latex").stdout
    assert r"W = \sum_i w_i t^i" in latex and latex.count("298.15 & 0.1 &") == 1


def test_only_the_better_prediction_of_a_member_is_registered(built):
    lab, _ = built
    before = lab.registry()
    assert [name for name in before if name.startswith("n-nonane/tait")] == ["n-nonane/tait/v1.yaml"]
    assert "the U95 of its density" in lab.load("n-nonane/tait").provenance.notes[-1]
    shutil.rmtree(lab.path / "data/processed/n-nonane")
    lab.run("--cores", 1)
    assert lab.registry() == before
