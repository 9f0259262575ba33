"""Importing ThermoML: synthetic files, and those of the NIST archive where they are at hand."""

import re
from collections import Counter

import pytest
from reading.reading_helpers import CP_MOLAR, RHO, W, imported, prepared_folder, shared
from reading.synthetic_thermoml import ETHANOL, TEMPERATURE, WATER, data_set, report, share

from sonotherm.cli.main import main
from sonotherm.config.loading import load_config
from sonotherm.errors import InputError
from sonotherm.models.columns import EXCESS_VOLUME
from sonotherm.names import components_of, name_fault
from sonotherm.reading.folder import read_folder
from sonotherm.reading.thermoml.identity import safe_name
from sonotherm.substance import CRITICAL, MOLAR_MASS, Substance

DENSITY, SOUND = "Mass density, kg/m3", "Speed of sound, m/s"
ROW = [(300, 5000, 900)]


@pytest.fixture
def run(tmp_path, capsys):
    """Imports the files' contents, and returns the exit code and all that is printed."""

    def run(*contents, options=()):
        paths = [tmp_path / f"{number}.xml" for number in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content)
        code = main(["import", *map(str, paths), "--workspace", str(tmp_path), *options])
        return code, "".join(capsys.readouterr())

    return run


@pytest.fixture
def raw(tmp_path):
    return tmp_path / "data/raw"


def substance(workspace, name):
    return Substance(name, load_config(workspace).for_subject(name))


def snapshot(folder):
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.rglob("*.csv")}


def test_import_writes_what_a_run_reads_and_twice_changes_nothing(run, raw):
    content = report([WATER], data_set([1], DENSITY, ROW), data_set([1], SOUND, [(300, 101.325, 1501)]))
    assert run(content, options=["--dry-run"])[0] == 0
    assert not raw.exists()
    run(content)
    table = read_folder(raw / "water", {}).table
    assert table[["source", "property", "T_K", "p_MPa", "value"]].values.tolist() == [
        ["10.0000/synthetic", RHO, 300, 5, 900],
        ["10.0000/synthetic", W, 300, 0.101325, 1501],
    ]
    before = snapshot(raw)
    assert "already there" in run(content)[1]
    assert snapshot(raw) == before
    assert not any(b",=" in content for content, _ in before.values())


def test_an_edited_file_is_not_overwritten(run, raw):
    run(content := report([WATER], data_set([1], DENSITY, ROW)))
    (path,) = snapshot(raw)
    path.write_text(edited := "# role: check\n" + path.read_text())
    assert "NOT written" in run(content)[1]
    assert path.read_text() == edited


@pytest.mark.parametrize(
    ("name", "row", "options", "reason"),
    [
        (
            "Molar heat capacity at constant volume, J/K/mol",
            (300, 101, 70),
            {},
            "not a property that sonotherm reads",
        ),
        (SOUND, (400, 101, 490), {"phases": ["Gas"]}, "the phase is `Gas`"),
        (DENSITY, (300, 996), {"variables": [TEMPERATURE]}, "no pressure"),
        (DENSITY, (300, 101, 0.9), {}, "no liquid has"),
        (DENSITY, (300, 101, "9OO"), {}, "`9OO` is not a number"),
        (
            DENSITY,
            (300, 101, 900),
            {"definition": "<ePresentation>Difference, X-X(REF)</ePresentation>"},
            "Difference",
        ),
    ],
)
def test_a_value_left_out_is_counted_with_its_reason(run, raw, name, row, options, reason):
    code, printed = run(report([WATER], data_set([1], name, [row, row], **options)))
    assert (code, raw.exists()) == (0, False)
    assert "nothing of use" in printed
    assert re.search(rf"2 left out, `{re.escape(name)}`: .*{reason}", printed)


def test_under_air_is_atmospheric(run, raw):
    phases = ["Liquid", "Air at 1 atmosphere"]
    run(report([WATER], data_set([1], DENSITY, [(300, 996)], variables=[TEMPERATURE], phases=phases)))
    assert list(read_folder(raw / "water", {}).table["p_MPa"]) == [0.101325]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("Specific volume, m3/kg", 0.001),
        ("Molar volume, m3/mol", 18.015e-6),
        ("Amount density, mol/m3", 55509),
    ],
)
def test_volumes_become_densities(run, raw, name, value):
    run(report([WATER], data_set([1], name, [(277, 101, value)])))
    assert read_folder(raw / "water", {}).table["value"].item() == pytest.approx(1000, rel=1e-4)


@pytest.mark.parametrize(
    ("tag", "definition", "figure", "u"),
    [
        ("PropUncertainty", "", "<nStdUncertValue>0.6</nStdUncertValue>", 0.6),
        ("PropUncertainty", "", "<nExpandUncertValue>0.6</nExpandUncertValue>", 0.3),
        (
            "PropUncertainty",
            "<nCoverageFactor>3</nCoverageFactor>",
            "<nExpandUncertValue>0.6</nExpandUncertValue>",
            0.2,
        ),
        (
            "CombinedUncertainty",
            "<nCombUncertLevOfConfid>99</nCombUncertLevOfConfid>",
            "<nCombExpandUncertValue>2.58</nCombExpandUncertValue>",
            1,
        ),
        (
            "PropUncertainty",
            "",
            "<AsymStdUncert><nPositiveValue>0.1</nPositiveValue><nNegativeValue>0.4</nNegativeValue></AsymStdUncert>",
            0.4,
        ),
    ],
)
def test_uncertainties_become_standard(run, raw, tag, definition, figure, u):
    run(
        report(
            [WATER],
            data_set([1], DENSITY, ROW, definition=f"<{tag}>{definition}</{tag}>", u=f"<{tag}>{figure}</{tag}>"),
        )
    )
    assert read_folder(raw / "water", {}).table["u"].item() == pytest.approx(u)


@pytest.mark.parametrize(
    ("constraint", "x_ethanol"),
    [
        (share("Mole fraction", 2, 0.75), 0.25),
        (share("Mass fraction", 1, 0.5), 18.015 / (18.015 + 46.069)),
        (share("Molality, mol/kg", 1, 2, solvent=[2]), 2 / (2 + 1000 / 18.015)),
        (share("Molality, mol/kg", 1, 2), 2 / (2 + 1000 / 18.015)),
        (share("Amount ratio of solute to solvent", 1, 0.25), 0.2),
    ],
    ids=["mole", "mass", "molality", "molality with no solvent named", "ratio"],
)
def test_compositions_become_mole_fractions(run, raw, constraint, x_ethanol):
    run(report([ETHANOL, WATER], data_set([1, 2], DENSITY, ROW, extra=constraint)))
    x = prepared_folder(raw / "water+ethanol")[0][["x_ethanol", "x_water"]].values[0]
    assert x == pytest.approx([x_ethanol, 1 - x_ethanol], rel=1e-4)


@pytest.mark.parametrize(
    ("constraints", "reason"),
    [
        (share("Mole fraction", 1, 0.5) + share("Mole fraction", 2, 0.4), "do not sum to one"),
        (share("Mole fraction", 1, 1.2), "do not sum to one"),
        (share("Volume fraction", 1, 0.5), "not converted"),
        ("", "incomplete"),
    ],
    ids=["short", "over", "volume", "none"],
)
def test_a_bad_composition_is_left_out(run, raw, constraints, reason):
    assert reason in run(report([ETHANOL, WATER], data_set([1, 2], DENSITY, ROW, extra=constraints)))[1]
    assert not raw.exists()


def test_a_compound_lands_in_its_existing_folder(run, raw):
    for name in ("n-heptane", "ethyl-alcohol+n-heptane"):
        (raw / name).mkdir(parents=True)
    mixture = data_set([1, 2], DENSITY, ROW, extra=share("Mole fraction", 1, 0.25))
    run(report([("heptane", "C7H16"), ETHANOL], data_set([1], DENSITY, ROW), mixture))
    assert sorted(path.parent.name for path in snapshot(raw)) == ["ethyl-alcohol+n-heptane", "n-heptane"]
    assert read_folder(raw / "ethyl-alcohol+n-heptane", {}).table["x_n-heptane"].item() == 0.25


def test_an_unknown_compound_keeps_its_folder_and_its_molar_mass(run, raw, tmp_path):
    key = "AAAAAAAAAAAAAA-UHFFFAOYSA-N"
    run(report([("made-up {oil} @ 1/2", "C20H42", key)], data_set([1], DENSITY, ROW)))[1]
    run(report([("another name", "C20H42", key)], data_set([1], DENSITY, ROW), doi="10.0000/other"))
    (folder,) = raw.iterdir()
    assert substance(tmp_path, folder.name).record(MOLAR_MASS)[MOLAR_MASS] == {
        "value": pytest.approx(282.55, abs=0.01),
        "source": "ThermoML: C20H42, in 10.0000/synthetic",
    }
    assert len(snapshot(folder)) == 2


def test_a_name_with_another_formula_does_not_take_that_substance_s_folder(run, raw, tmp_path):
    run(report([("water", "C2H6O")], data_set([1], DENSITY, ROW)))
    assert [folder.name for folder in raw.iterdir()] == ["water_C2H6O"]
    liquid = substance(tmp_path, "water_C2H6O")
    assert (liquid.get(MOLAR_MASS), liquid.get(CRITICAL)) == (pytest.approx(46.068, abs=0.001), None)


@pytest.mark.parametrize("name", ["../../x", "CON", "a+b", "(+)-limonene", 'a<b>:"|?*', "{x}@2", "x" * 300, "..", ""])
def test_safe_names(name):
    safe = safe_name(name)
    assert re.fullmatch(r"[\w(][\w,.()'-]{0,79}", safe)
    assert (name_fault(safe), components_of(safe), safe.endswith("."), safe == "CON") == (
        None,
        [],
        False,
        False,
    )


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b'<!DOCTYPE a [<!ENTITY e "text">]><DataReport>&e;</DataReport>', "entities"),
        (b"<DataReport>" + b"<a>" * 100, "nest more than 40"),
        (b"<DataReport>\n<Compound>", "line 2: the XML is damaged"),
        (b"<html/>", "not ThermoML"),
        (b"T_K,p_MPa\n", "needs no import"),
    ],
)
def test_a_bad_file_does_not_stop_the_batch(run, raw, content, words):
    code, printed = run(content, report([WATER], data_set([1], DENSITY, ROW)))
    assert code == 1
    assert words in printed
    assert len(snapshot(raw / "water")) == 1


def test_xml_dropped_into_a_folder_gives_that_liquid_s_values(tmp_path):
    content = report([WATER, ETHANOL], data_set([1], DENSITY, ROW), data_set([2], DENSITY, [(300, 101, 783)]))
    for name in ("ethanol", "toluene"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "a.xml").write_bytes(content)
    reading = read_folder(tmp_path / "ethanol", {})
    assert reading.table[["line", "value"]].values.tolist() == [[6, 783]]
    assert "1 value of other liquids" in reading.notices[0]
    with pytest.raises(InputError, match="water; ethanol, not toluene"):
        read_folder(tmp_path / "toluene", {})


ARCHIVE = {
    "s10765-009-0607-1.xml": {W: 49, CP_MOLAR: 18, RHO: 7},
    "s10765-006-0110-x.xml": {W: 154},
    "s10765-012-1373-z.xml": {RHO: 52},
    "s10765-016-2064-y.xml": {RHO: 26, W: 26, CP_MOLAR: 208},
    "j.tca.2010.05.012.xml": {CP_MOLAR: 45},
    "s10765-010-0773-1.xml": {RHO: 91, W: 55},
    "j.jct.2004.09.014.xml": {RHO: 335},
    "s10765-010-0717-9.xml": {RHO: 4, W: 30, EXCESS_VOLUME: 32},
    "s10765-010-0862-1.xml": {RHO: 99, W: 99},
    "s10765-008-0535-5.xml": {RHO: 315},
    "s10765-014-1718-x.xml": {W: 19},
    "acs.jced.8b00745.xml": {},
}


@pytest.mark.parametrize("name", ARCHIVE)
def test_every_value_of_an_archive_file_is_read_back_or_accounted_for(name, tmp_path):
    path = shared("thermoml") / name
    result = imported(tmp_path, path)
    counts = Counter(column for folder in tmp_path.iterdir() for column in read_folder(folder, {}).table["property"])
    assert counts == ARCHIVE[name]
    assert counts.total() + result.left_out.total() == path.read_bytes().count(b"<PropertyValue>")
    assert not result.unknown
