"""Solutions in ThermoML, on the way in and out. The numbers that stand here are made up."""

from xml.etree import ElementTree

import pytest
from reading.reading_helpers import RHO, imported, prepared_folder, shared
from reading.synthetic_thermoml import WATER, data_set, register, report, share
from support.lab import QuickLab

from sonotherm.reading.context import Context
from sonotherm.reading.thermoml.article import read_article

COMPOUNDS = [WATER, ("urea", "CH4N2O"), ("glycine", "C2H5NO2")]
M_WATER, M_UREA = 18.01528, 60.05526
BINARY, TERNARY = "water+glycine", "water+urea+glycine"
DENSITY, SOUND, APPARENT = "Mass density, kg/m3", "Speed of sound, m/s", "Apparent molar volume, m3/mol"
MOLALITY, MOLARITY = "Molality, mol/kg", "Amount concentration (molarity), mol/dm3"
ROW = [(298.15, 100, 1020)]
IN_MIXED_SOLVENT = share("Solvent: Mass fraction", 2, "0.0500", [1, 2]) + share(MOLALITY, 3, "0.250", [1, 2])


@pytest.fixture
def take(tmp_path):
    def article(*data_sets):
        (tmp_path / "article.xml").write_bytes(report(COMPOUNDS, *data_sets))
        return imported(tmp_path / "raw", tmp_path / "article.xml")

    return article


def table_of(path):
    return [line for line in path.read_text("utf-8").splitlines() if not line.startswith("#")]


def of_compound(number, data):
    return data.replace("</PropertyGroup>", f"</PropertyGroup>{register(number)}")


@pytest.mark.parametrize(
    ("shares", "header", "cells"),
    [
        (IN_MIXED_SOLVENT, "Solvent: w_urea,m_glycine (mol/kg)", "0.0500,0.250"),
        (
            share(MOLALITY, 2, "1.0", [1]) + share(MOLALITY, 3, "0.25", [1]),
            "m_glycine (mol/kg),m_urea (mol/kg)",
            "0.25,1.0",
        ),
        (
            share(MOLALITY, 2, "1.0", [1]) + share(MOLALITY, 3, "0.25", [1, 2]),
            "Solvent: m_urea (mol/kg),m_glycine (mol/kg)",
            "1.0,0.25",
        ),
    ],
    ids=["mixed solvent", "both per kilogram of water", "a solute that is a solvent"],
)
def test_an_import_keeps_the_composition_as_written(take, tmp_path, shares, header, cells):
    data = data_set([1, 2, 3], DENSITY, ROW, extra=shares)
    (output,) = take(data).outputs
    assert table_of(tmp_path / "raw" / output.path) == [f"{header},T_K,p_MPa,{RHO}", f"{cells},298.15,0.1,1020.0"]
    rows, _ = prepared_folder(tmp_path / "raw" / TERNARY)
    (point,) = read_article(report(COMPOUNDS, data), Context("a.xml")).points
    assert rows[["x_water", "x_urea", "x_glycine"]].to_numpy()[0] == pytest.approx(point.fractions, abs=1e-9)


def test_a_file_read_in_place_keeps_it_too(tmp_path):
    (tmp_path / TERNARY).mkdir()
    (tmp_path / TERNARY / "a.xml").write_bytes(
        report(COMPOUNDS, data_set([1, 2, 3], DENSITY, ROW, extra=IN_MIXED_SOLVENT))
    )
    rows, _ = prepared_folder(tmp_path / TERNARY)
    assert rows.filter(regex="^written_").iloc[0].to_dict() == {"written_sw_urea": 0.05, "written_m_glycine": 0.25}
    assert rows["decimals_m_glycine"].item() == 3


def test_two_bases_get_two_files_but_never_beside_an_earlier_or_an_edited_one(take, tmp_path):
    data = [
        data_set([1, 3], DENSITY, ROW, extra=share(MOLALITY, 3, 1)),
        data_set([1, 3], DENSITY, [(298.15, 100, 1001)], extra=share("Mole fraction", 3, 0.002)),
    ]
    first, second = (tmp_path / "raw" / output.path for output in take(*data).outputs)
    assert [output.status for output in take(*data).outputs] == ["unchanged"] * 2
    second.unlink()
    x = round(1 / (1 + 1000 / M_WATER), 10)
    earlier = "".join(line for line in first.read_text("utf-8").splitlines(True) if line.startswith("#"))
    earlier += f"x_water,x_glycine,T_K,p_MPa,{RHO}\n{round(1 - x, 10)},{x},298.15,0.1,1020.0\n"
    earlier += "0.998,0.002,298.15,0.1,1001.0\n"
    for text, status in ((earlier, "unchanged"), (earlier.replace("1020.0", "1020.5"), "differs")):
        first.write_text(text, "utf-8")
        assert [(output.status, output.values) for output in take(*data).outputs] == [(status, 2)]
        assert first.read_text("utf-8") == text and not second.exists()


def test_a_molarity_takes_the_density_of_its_solvent_from_another_data_set(take, tmp_path):
    solvent = data_set([1, 2], DENSITY, [(288.15, 100, 1032), (298.15, 100, 1028)], extra=share(MOLARITY, 2, 2))
    shares = share(f"Solvent: {MOLARITY}", 2, 2, [1, 2]) + share(MOLALITY, 3, 0.25, [1, 2])
    solution = data_set([1, 2, 3], SOUND, [(288.15, 100, 1530)], extra=shares)
    ((_, reason),) = take(solution).left_out
    assert "no density of the solvent without its solutes" in reason
    result = take(solvent, solution)
    assert not result.left_out and all("at 298.15 K" in remark for remark in result.remarks)
    expected = pytest.approx(2 / (1.028 - 2 * M_UREA / 1000), rel=1e-5)
    assert prepared_folder(tmp_path / "raw" / TERNARY)[0]["written_sm_urea"].item() == expected
    assert prepared_folder(tmp_path / "raw/water+urea")[0]["written_m_urea"].tolist() == [expected] * 2


def test_apparent_volumes_are_imported_if_they_are_the_solutes_and_stand_alone(take, tmp_path):
    extra = share(MOLALITY, 3, 0.1)
    volumes = data_set([1, 3], APPARENT, [(298.15, 100, 4.33e-5)], extra=extra)
    assert not take(of_compound(1, volumes)).outputs
    beside = take(of_compound(3, volumes), data_set([1, 3], DENSITY, ROW, extra=extra))
    assert list(beside.left_out) == [(APPARENT, "the article gives the mixture's densities too")]
    (output,) = take(of_compound(3, volumes)).outputs
    assert table_of(tmp_path / "raw" / output.path)[1] == "0.1,298.15,0.1,43.3"


@pytest.mark.parametrize(
    ("header", "share_of_urea"),
    [("Solvent: w_urea", "0.0500"), ("Solvent: m_urea (mol/kg)", "1.50"), ("m_urea (mol/kg)", "1.50")],
)
@pytest.mark.parametrize("column", [RHO, "apparent_volume_cm3_mol"])
def test_molalities_are_exported_as_molalities_and_come_back(tmp_path, header, share_of_urea, column):
    lab, other = QuickLab(tmp_path / "lab"), QuickLab(tmp_path / "other")
    (folder := lab.path / "data/raw" / TERNARY).mkdir()
    values = (1020.5, 1025.5) if column == RHO else (43.5, 43.75)
    rows = [f"{share_of_urea},{m},298.15,0.1,{v}" for m, v in zip(("0.03587", "0.20000"), values, strict=True)]
    lines = [f"{header},m_glycine (mol/kg),T_K,p_MPa,{column}", *rows]
    (folder / "ours.csv").write_text("\n".join(lines), "utf-8")
    lab.configure(subjects={TERNARY: {"this_work": ["ours*"]}})
    lab.call("export", TERNARY, "--to", "thermoml", "-o", tmp_path / "out.xml")
    root = ElementTree.parse(tmp_path / "out.xml")
    assert MOLALITY in [element.text for element in root.iterfind(".//{*}eComponentComposition")]
    other.call("import", tmp_path / "out.xml")
    (path,) = (other.path / "data/raw" / TERNARY).glob("*.csv")
    assert list(map(sorted, (line.split(",") for line in table_of(path)))) == [
        sorted(line.split(",")) for line in lines
    ]


def test_the_molarities_of_a_real_article_are_all_converted(tmp_path):
    result = imported(tmp_path, shared("thermoml-sample") / "s10765-008-0514-x.xml")
    assert result.outputs and not result.left_out
    rows, _ = prepared_folder(tmp_path / "water+potassium-chloride+L-alanine")
    assert rows["T_K"].nunique() > 1 and rows["written_sm_potassium-chloride"].nunique() == 1
