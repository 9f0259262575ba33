"""What `prepare` fills in and converts: the pressure of saturated liquid, default uncertainties, and molar cp."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from sonotherm.config.schema import SubjectSettings
from sonotherm.models import columns as col
from sonotherm.names import components_of
from sonotherm.reading.folder import read_folder
from sonotherm.reading.preparation.rows import prepare
from sonotherm.substance import Substance

SATURATED = "# pressure: saturation\nT_K,speed_of_sound_m_s\n300,1300\n450,700\n"


@pytest.fixture
def prepared(tmp_path):
    def prepared(name, text, **settings):
        (tmp_path / name).mkdir()
        (tmp_path / name / "a.csv").write_text(text)
        chosen = SubjectSettings(**settings)
        substances = [Substance(one, chosen) for one in components_of(name) or [name]]
        rows, notices = prepare(name, read_folder(tmp_path / name, {}).table, chosen, substances)
        return rows, " ".join(notices)

    return prepared


def test_the_vapour_pressure_is_filled_in_and_named(prepared):
    rows, notices = prepared("toluene", SATURATED)
    expected = PropsSI("P", "T", np.array([300.0, 450.0]), "Q", 0, "toluene") / 1e6
    assert rows[col.P].to_numpy() == pytest.approx(expected, rel=0.01)
    assert "2 values is the vapour pressure of toluene" in notices
    assert "Wagner" in notices


def test_without_it_the_rows_are_set_aside_with_a_remedy(prepared):
    rows, notices = prepared("sample-7", SATURATED)
    assert set(rows["role"]) == {"unused"}
    assert all(words in notices for words in ("data/raw/sample-7/a.csv, line 3", "`p_MPa`", "boiling_point_K"))


def test_below_the_boiling_point_it_is_not_needed(prepared):
    rows, notices = prepared("sample-7", SATURATED, boiling_point_K=400)
    assert (rows["role"].tolist(), rows[col.P][0]) == (["fit", "unused"], 0.101325)
    assert "1 value is taken as 0.101325 MPa" in notices


def test_there_is_no_saturation_above_the_critical_point(prepared):
    assert "above the critical temperature" in prepared("butane", SATURATED)[1]


def test_a_mixture_needs_every_component_below_its_boiling_point(prepared):
    lines = ["x_hexane,T_K,speed_of_sound_m_s", "0.5,300,1150", "1,300,1070", "0.5,360,900", "0,360,1000", "1,360,800"]
    rows, _ = prepared("hexane+decane", "\n".join(["# pressure: saturation", *lines]))
    hexane = PropsSI("P", "T", 360, "Q", 0, "n-Hexane") / 1e6
    assert rows[col.P].tolist() == pytest.approx([0.101325, 0.101325, np.nan, 0.101325, hexane], rel=0.01, nan_ok=True)


def test_an_excess_volume_has_an_absolute_default_uncertainty(prepared):
    lines = ["x_water,T_K,p_MPa,excess_volume_cm3_mol,u_excess_volume_cm3_mol", "0.5,300,0.1,-1.1,", "0.01,300,0.1,0,"]
    rows, _ = prepared("water+ethanol", "\n".join([*lines, "0.8,300,0.1,-0.9,0.005"]))
    assert rows["u"].tolist() == [0.02, 0.02, 0.005]


@pytest.mark.parametrize(("named", "role"), [("decanol", "fit"), ("water", "unused")])
def test_a_molar_cp_with_exchanged_fractions_is_left_out(prepared, named, role):
    # About the mean of 75 J/(mol K) for water and 370 for decanol.
    rows, notices = prepared("water+decanol", f"x_{named},T_K,p_MPa,cp_J_molK\n0.8,300,0.1,311\n0.9,300,0.1,340\n")
    assert set(rows["role"]) == {role}
    assert ("a.csv, line 2" in notices and "which component" in notices) == (role == "unused")


def test_a_peak_in_a_molar_cp_does_not_refuse_the_liquid(prepared):
    rows, _ = prepared("decanol", "T_K,p_MPa,cp_J_molK\n280,0.1,1500\n290,0.1,360\n300,0.1,372\n")
    assert set(rows["role"]) == {"fit"}
