"""Each element of ThermoML that changes what a value means. All numbers here are made up."""

import math

import pytest
from reading.reading_helpers import imported, prepared_folder
from reading.synthetic_thermoml import ETHANOL, TEMPERATURE, WATER, data_set, register, report, share
from support.reference import ROOT, shared

from sonotherm.models import columns as col
from sonotherm.reading.context import Context
from sonotherm.reading.folder import read_folder
from sonotherm.reading.thermoml.article import read_article
from sonotherm.reading.thermoml.conditions import FLUID

CASES = ROOT / "tests/data/cases/thermoml"
DENSITY, SOUND, EXCESS = "Mass density, kg/m3", "Speed of sound, m/s", "Excess molar volume, m3/mol"
ROW = [(300, 5000, 900)]
HALF = share("Mole fraction", 1, 0.5)
SATURATED = {"variables": [TEMPERATURE], "phases": ["Liquid", "Gas"]}
# Amounts in 100 mol: 10 of methanol, and 90 of a solvent that holds 2 mol of ethanol in each kilogram.
X_ETHANOL = 0.9 * 2 / (2 + (1000 - 2 * 46.069) / 18.015)
IMPORTED = {
    "solvent-as-auxiliary": ("water+glycerol", "x_glycerol", (20 / 92.094) / (20 / 92.094 + 80 / 18.015)),
    "polymer": ("water+poly(ethylene-glycol)-400", "x_poly(ethylene-glycol)-400", 18.015 / (18.015 + 400)),
    "phase-fluid": ("water", "value", 1001),
    "phase-solution": ("water", "value", 1001),
    "two-uncertainties": ("water", "u_p_MPa", 0.01),
    "solvent-molality": ("water+methanol+ethanol", "x_ethanol", X_ETHANOL),
}
LEFT_OUT = {"infinite-dilution": "Infinite dilution", "hypersound": "may not be the thermodynamic one"}


def article(compounds, *data_sets):
    return read_article(report(compounds, *data_sets), Context("a.xml"))


def with_detail(compound, element):
    """The element goes after the formula."""
    return (compound[0], f"{compound[1]}</sFormulaMolec>{element}<sFormulaMolec>")


@pytest.mark.parametrize("path", sorted(CASES.glob("*.xml")), ids=lambda path: path.stem)
def test_cases(path, tmp_path):
    result = imported(tmp_path, path)
    folders = [folder.name for folder in tmp_path.iterdir()]
    if path.stem in LEFT_OUT:
        ((_, reason),) = result.left_out
        assert (folders, LEFT_OUT[path.stem] in reason) == ([], True)
    else:
        folder, column, value = IMPORTED[path.stem]
        reading = read_folder(tmp_path / folder, {})
        assert (folders, reading.notices) == ([folder], [])
        assert prepared_folder(tmp_path / folder)[0][column].item() == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    ("compounds", "data", "reason"),
    [
        ([with_detail(WATER, "<ion><nCharge>1</nCharge></ion>")], data_set([1], DENSITY, ROW), "an ion"),
        (
            [with_detail(WATER, "<eSpeciationState>single species</eSpeciationState>")],
            data_set([1], DENSITY, ROW),
            "single species",
        ),
        (
            [WATER, ETHANOL],
            data_set(
                [1],
                DENSITY,
                ROW,
                extra=f"<AuxiliarySubstance><eFunction>Buffer</eFunction>{register(2)}</AuxiliarySubstance>",
            ),
            "Buffer",
        ),
        ([WATER, ETHANOL], data_set([1], DENSITY, ROW, definition=f"<Solvent>{register(2)}</Solvent>"), "incomplete"),
        ([WATER], data_set([1], DENSITY, ROW, extra=HALF), "only one component"),
        (
            [WATER, ETHANOL],
            data_set([1, 2], DENSITY, ROW, extra=HALF).replace("</PropertyGroup>", f"</PropertyGroup>{register(1)}"),
            "of one component",
        ),
        (
            [WATER, ETHANOL],
            data_set([1, 2], DENSITY, ROW, extra=HALF, phases=["Liquid mixture 1", "Liquid mixture 2"]),
            "incomplete",
        ),
        (
            [WATER, ("poly(ethylene glycol)", "C2H4O")],
            data_set([1, 2], DENSITY, ROW, extra=share("Mass fraction", 1, 0.5)),
            "number-average molar mass",
        ),
        ([WATER], data_set([1], DENSITY, ROW, phases=["Nematic liquid crystal"]), "Nematic"),
        ([WATER], data_set([1], DENSITY, [(700, 90000, 630)], phases=[FLUID]), "above a critical temperature"),
        ([WATER], data_set([1], DENSITY, [(600, 10000, 50)], phases=[FLUID]), "may be vapour"),
        ([WATER], data_set([1], SOUND, [(400, 101, 490)], phases=[FLUID]), "may be vapour"),
        ([("made-up oil", "C20H42O7")], data_set([1], SOUND, ROW, phases=[FLUID]), "no vapour pressure is known"),
        ([WATER], data_set([1], EXCESS, [(300, 101, 1e-7)]), "pure liquid"),
        (
            [WATER, ETHANOL],
            data_set(
                [1, 2],
                EXCESS,
                [(300, 101, 1e-7)],
                extra=HALF,
                definition="<eRefStateType>Pure solvent at the same temperature and pressure</eRefStateType>",
            ),
            "Pure solvent",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and "<" not in value else "",
)
def test_a_value_with_another_meaning_is_left_out(compounds, data, reason):
    found = article(compounds, data)
    ((_, given),) = found.left_out
    assert (found.points, reason in given) == ([], True)


def test_a_fluid_mixture_well_above_its_vapour_pressures_is_liquid():
    found = article(
        [WATER, ETHANOL], data_set([1, 2], SOUND, [(400, 5000, 1100), (400, 500, 400)], extra=HALF, phases=[FLUID])
    )
    assert [point.fields["value"] for point in found.points] == [1100]


def test_one_of_two_liquids_takes_the_composition_of_its_own_phase():
    def in_phase(number, x):
        phase = f"<ConstraintPhaseID><eConstraintPhase>Liquid mixture {number}</eConstraintPhase></ConstraintPhaseID>"
        return share("Mole fraction", 1, x).replace("</ConstraintID>", f"</ConstraintID>{phase}")

    phases = ["Liquid mixture 2", "Liquid mixture 1"]
    data = data_set([1, 2], DENSITY, ROW, extra=in_phase(1, 0.9) + in_phase(2, 0.2), phases=phases)
    assert article([WATER, ETHANOL], data).points[0].fractions == pytest.approx((0.2, 0.8))


def test_polymers_of_two_molar_masses_get_two_folders(tmp_path):
    means = (
        "<nNumberAvgMolMass>400</nNumberAvgMolMass>",
        "<nMassAvgMolMass>660</nMassAvgMolMass><nMolarMassDispersity>1.1</nMolarMassDispersity>",
    )
    for number, mean in enumerate(means):
        polymer = with_detail(("PEG", "C2H4O"), f"<polymer>{mean}</polymer>")
        (path := tmp_path / "a.xml").write_bytes(report([polymer], data_set([1], DENSITY, ROW), doi=f"10.0/{number}"))
        imported(tmp_path / "raw", path)
    assert sorted(folder.name for folder in (tmp_path / "raw").iterdir()) == ["PEG-400", "PEG-600"]


def test_a_blend_is_not_taken_for_a_compound_of_the_same_name_and_formula():
    blend = with_detail(("xylene", "C8H10"), "<MulticomponentSubstance/>")
    (compound,) = article([blend], data_set([1], DENSITY, ROW)).points[0].components
    assert (compound.identity, compound.molar_mass) == (None, pytest.approx(106.17, abs=0.01))


def test_saturated_liquid_takes_the_article_s_vapour_pressure_where_it_has_one(tmp_path):
    # ln(p / MPa) = 10.6 - 4800 K / T
    curve = [(T, 1e3 * math.exp(10.6 - 4800 / T)) for T in (400, 410, 460)]
    content = report(
        [WATER],
        data_set([1], DENSITY, [(400, 937), (405, 933), (440, 900)], **SATURATED),
        data_set([1], "Vapor or sublimation pressure, kPa", curve, **SATURATED),
    )
    (path := tmp_path / "a.xml").write_bytes(content)
    imported(tmp_path, path)
    table = read_folder(tmp_path / "water", {}).table.sort_values(col.T)
    expected = [math.exp(10.6 - 4800 / 400), math.exp(10.6 - 4800 / 405), math.nan]
    assert table[col.P].tolist() == pytest.approx(expected, rel=1e-4, nan_ok=True)


def test_excess_volumes_are_imported_in_place_of_densities_only(tmp_path):
    content = report(
        [WATER, ETHANOL],
        data_set([1, 2], EXCESS, [(300, 101, -1.1e-6), (310, 101, -1e-6), (320, 101, 0)], extra=HALF),
        data_set([1, 2], DENSITY, [(300, 101, 860)], extra=HALF),
    )
    (path := tmp_path / "a.xml").write_bytes(content)
    assert imported(tmp_path, path).left_out.total() == 1
    table = read_folder(tmp_path / "water+ethanol", {}).table
    assert table[table["property"] == col.EXCESS_VOLUME][[col.T, "value"]].values.tolist() == [[310, -1], [320, 0]]


def test_the_excess_volumes_of_an_archive_file(tmp_path):
    imported(tmp_path, shared("thermoml-sample") / "j.tca.2008.06.004.xml")
    tables = [read_folder(folder, {}).table for folder in tmp_path.glob("*+*")]
    assert [(table["property"] == col.EXCESS_VOLUME).sum() for table in tables] == [14, 14, 14]
