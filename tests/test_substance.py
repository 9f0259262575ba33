"""Which compound a name is taken for, and what is known of it."""

import chemicals
import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from support.reference import shared

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.names import components_of
from sonotherm.reading.frame import read_frame
from sonotherm.reading.preparation.rows import prepare
from sonotherm.substance import CRITICAL_DENSITY, CRITICAL_PRESSURE, MOLAR_MASS, Substance
from sonotherm.substance.correlations import measured_constant
from sonotherm.substance.identity import identify
from sonotherm.substance.lookups import kept_in, remembered
from sonotherm.substance.nomenclature import ABBREVIATIONS


def substance(name, **settings):
    return Substance(name, SubjectSettings(**settings))


def prepared(name, frame, **settings):
    table = read_frame(pd.DataFrame(frame), name).table
    substances = [substance(one, **settings) for one in components_of(name) or [name]]
    return prepare(name, table, SubjectSettings(**settings), substances)


def densities(fluid, T, p):
    T, p = np.broadcast_arrays(np.array(T, float), np.array(p, float))
    return {col.T: T, col.P: p, col.DENSITY: PropsSI("D", "T", T, "P", p * 1e6, fluid)}


@pytest.mark.parametrize(
    ("name", "cas"),
    {
        "Toluene": "108-88-3",
        "toluol": "108-88-3",
        "108-88-3": "108-88-3",
        "hex-1-ene": "592-41-6",
        "methyl-tert-butyl-ether": "1634-04-4",
        "nPentane": "109-66-0",
        "isooctane": "540-84-1",
        "ethyl-alcohol": "64-17-5",
        "ethylene_glycol": "107-21-1",
        "glycerine": "56-81-5",
        "cetane": "544-76-3",
        "squalane": "111-01-3",
        "tetralin": "119-64-2",
        "chloroform": "67-66-3",
        "heavy-water": "7789-20-0",
        "DMSO": "67-68-5",
        "MDEA": "105-59-9",
        "R134a": "811-97-2",
        "HFC-32": "75-10-5",
        "chlordiazepoxide": "58-25-3",
    }.items(),
)
def test_a_chemists_name_is_accepted(name, cas):
    assert identify(name).cas == cas


def test_a_brand_a_common_word_or_a_label_is_not():
    words = "control liquid sample blank oil diluent spirit balance mix serial accelerate selective mimic alcohol"
    brands = "librium demasorb transcutol aquafina zyklon-b"
    labels = "S1 C7 R12 R125 hexane-2 dmso-d6 108-88-4"
    assert [name for name in f"{words} {brands} {labels}".split() if identify(name)] == []
    assert substance("control", cas="108-88-3").get(MOLAR_MASS) == pytest.approx(92.14, abs=0.01)


@pytest.mark.parametrize(
    ("name", "grams"),
    {
        "ether": 74.12,
        "HMDSO": 162.38,
        "iPrOH": 60.1,
        "cyrene": 128.13,
        "aceton": 58.08,
        "R32": 52.02,
        "R125": 120.02,
        "R245fa": 134.05,
    }.items(),
)
def test_a_folder_may_have_a_laboratorys_name(name, grams):
    assert substance(name).get(MOLAR_MASS) == pytest.approx(grams, abs=0.01)


def test_an_estimate_from_the_structure_is_no_constant():
    assert substance("totm").get("melting_point_K") is None
    assert substance("totm").get("critical_temperature_K") is None
    assert substance("heavy water").liquid_density(300.0) in (None, pytest.approx(1104, rel=0.03))


@pytest.mark.parametrize("name", ["methyl decanoate", "N-methylformamide", "1,3-dibromopropane"])
def test_a_table_that_is_partly_predicted_gives_no_critical_point(name):
    cas = identify(name).cas
    assert "YAWS" in chemicals.Tc_methods(cas)
    assert [measured_constant(cas, symbol) for symbol in ("Tc", "Pc", "Vc")] == [None] * 3


# The values are those of the CRC Handbook. The first table of `chemicals` is 11-39 K away from the first three.
@pytest.mark.parametrize(
    ("name", "melting_K"),
    {"perfluorohexane": 187.05, "N-methylformamide": 270.65, "1,2-dimethoxyethane": 204.15, "hexane": 177.88}.items(),
)
def test_the_melting_point_is_the_one_that_the_tables_agree_on(name, melting_K):
    assert measured_constant(identify(name).cas, "Tm") == pytest.approx(melting_K, abs=1)


def test_the_enthalpy_of_fusion_is_a_measured_one():
    assert measured_constant(identify("water").cas, "Hfus") == pytest.approx(333.4 * 18.015, rel=0.002)
    assert measured_constant(identify("benzene").cas, "Hfus") == pytest.approx(9870, rel=0.01)
    assert chemicals.Hfus_methods(identify("totm").cas) == ["JOBACK"]
    assert measured_constant(identify("totm").cas, "Hfus") is None


def test_every_abbreviation_is_of_a_known_compound():
    assert [name for name in ABBREVIATIONS if not identify(name)] == []


def test_a_compound_of_the_large_table_is_found():
    assert identify("dibutyl adipate").cas == "105-99-7"
    assert identify("105-99-7").formula == "C14H26O4"


def test_an_answer_is_kept_for_its_question_and_its_version_of_chemicals(tmp_path, monkeypatch):
    with kept_in(tmp_path):
        assert remembered("name a", lambda: [1.5]) == remembered("name a", lambda: [2.5]) == [1.5]
        assert remembered("name \udcff", list) == remembered("name \udcff", lambda: [2.5]) == []
        monkeypatch.setattr("chemicals.__version__", "99")
        assert remembered("name a", lambda: [3.5]) == [3.5]
    assert remembered("name a", lambda: [4.5]) == [4.5]


@pytest.mark.parametrize("damage", [lambda text: text.replace(b"1.5", b"1.6"), lambda text: b"", lambda text: b"\xff"])
def test_a_damaged_answer_is_looked_up_again(tmp_path, damage):
    with kept_in(tmp_path):
        remembered("name a", lambda: [1.5])
        (path,) = tmp_path.iterdir()
        path.write_bytes(damage(path.read_bytes()))
        assert remembered("name a", lambda: [2.5]) == remembered("name a", list) == [2.5]


def test_an_answer_that_cannot_be_kept_is_still_given(tmp_path):
    (tmp_path / "file").touch()
    with kept_in(tmp_path / "file/lookups"):
        assert remembered("name a", lambda: [1.5]) == [1.5]


def test_the_liquids_of_the_literature_are_known():
    names = [folder.name for folder in shared("literature").iterdir()]
    assert all("imidazolium" in name or "benzenedioate" in name for name in names if not identify(name))


@pytest.mark.parametrize("fluid", ["water", "toluene", "methanol", "heptane", "acetone", "R134a", "dodecane"])
def test_correlations_agree_with_the_reference_equations(fluid):
    liquid, fluid = substance(fluid), {"heptane": "n-Heptane", "dodecane": "n-Dodecane"}.get(fluid, fluid)
    T = PropsSI("Tcrit", fluid) * np.array([0.7, 0.8, 0.9])
    assert liquid.vapour_pressure(T) == pytest.approx(PropsSI("P", "T", T, "Q", 0, fluid) / 1e6, rel=0.02)
    if fluid != "R134a":  # no handbook in `chemicals` has its density
        assert liquid.liquid_density(T[0]) == pytest.approx(PropsSI("D", "T", T[0], "Q", 0, fluid), rel=0.03)
    assert liquid.get(CRITICAL_PRESSURE) == pytest.approx(PropsSI("pcrit", fluid) / 1e6, rel=0.02)
    assert liquid.get(CRITICAL_DENSITY) == pytest.approx(PropsSI("rhocrit", fluid), rel=0.04)
    assert np.isnan(liquid.vapour_pressure(np.array([50.0, T[-1] / 0.89]))).all()


def test_nothing_is_known_of_an_unknown_liquid():
    unknown = substance("control")
    assert unknown.vapour_pressure(np.array([300.0])) is None
    assert (unknown.vapour_pressure_source, unknown.liquid_density(300), unknown.get(MOLAR_MASS)) == (None,) * 3


def test_molar_cp_of_a_folder_named_like_a_brand_is_not_converted():
    rows, notices = prepared("control", {col.T: [300.0], col.P: [0.1], col.CP_MOLAR: [157.0]})
    assert rows["role"].tolist() == ["unused"]
    assert "molar mass of control" in notices[0]


def test_the_run_says_which_compound_it_took():
    _, notices = prepared("toluol", densities("toluene", [280, 300, 320], 0.1))
    assert notices == ["Identified as toluene (C7H8, CAS 108-88-3)."]


@pytest.mark.parametrize(("name", "fluid"), [("toluene", "n-Hexane"), ("ethanol", "water")])
def test_densities_of_another_liquid_are_refused(name, fluid):
    with pytest.raises(InputError, match=rf"line 1: the density is .* taken to be {name} .* rename the folder"):
        prepared(name, densities(fluid, [280, 300, 320, 300, 300], [0.1, 0.1, 0.1, 50, 100]))


def test_the_pure_limit_of_a_mixture_is_checked_too():
    with pytest.raises(InputError, match="taken to be water"):
        prepared("water+ethanol", densities("ethanol", [280, 300, 320], 0.1) | {"x_water": 1.0})


def test_where_an_article_confirms_the_compound_the_contradicting_source_is_set_aside():
    T = [280, 300, 320]
    frame = pd.concat(
        pd.DataFrame(densities(fluid, T, 0.1) | {"source": source})
        for source, fluid in (("a", "water"), ("b", "toluene"))
    )
    rows, notices = prepared("toluene", frame, compound={"formula": "C7H8", "source": "a"})
    assert rows["role"].tolist() == ["unused"] * 3 + ["fit"] * 3
    assert "None of the 3 values of a is used" in notices[1]


def test_vapour_high_pressure_near_critical_states_and_a_typing_error_are_not_refused():
    for T, p in (([300, 305, 310], 0.6), ([360, 365, 370], 4.5), ([250, 280, 310], 70)):
        assert len(prepared("R134a", densities("R134a", T, p))[0]) == 3
    assert len(prepared("water", densities("water", [320, 330, 340], 900))[0]) == 3
    mistyped = densities("toluene", [280, 300, 320, 340], 0.1)
    mistyped[col.DENSITY][1] -= 200
    assert len(prepared("toluene", mistyped)[0]) == 4
