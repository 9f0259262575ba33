"""From `import` to `run` with no config: the compounds' records, the folders' names, and the summary."""

import json
import shutil
import subprocess
import sys

import pytest
from reading.synthetic_thermoml import WATER, data_set, report, share
from support.reference import ROOT, shared

from sonotherm.cli.main import main
from sonotherm.config.loading import load_config
from sonotherm.errors import InputError
from sonotherm.names import COMPOUND_RECORDS, components_of
from sonotherm.reading.folder import read_folder
from sonotherm.substance import CRITICAL, MOLAR_MASS, Substance

EARLIER = ROOT / "tests/data/imported-by-3f51bbb"
DENSITY = "Mass density, kg/m3"
ROWS = [(290, 101, 1088), (300, 101, 1081), (310, 101, 1074.5), (320, 101, 1068)]
SALT = ("1-ethyl-3-methylimidazolium tricyanomethide", "C10H11N5")
SALT_FOLDER = "1-ethyl-3-methylimidazolium-tricyanomethide"
SOLUTION = report([WATER, SALT], data_set([1, 2], DENSITY, ROWS, extra=share("Mole fraction", 1, 0.1)))


@pytest.fixture
def take(tmp_path, capsys):
    """Imports files, given by path or by content, and returns what is printed."""

    def take(*files):
        paths = [tmp_path / f"{n}.xml" if isinstance(file, bytes) else file for n, file in enumerate(files)]
        for path, file in zip(paths, files, strict=True):
            if path is not file:
                path.write_bytes(file)
        assert main(["import", *map(str, paths), "--workspace", str(tmp_path)]) == 0
        return "".join(capsys.readouterr())

    return take


@pytest.fixture
def raw(tmp_path):
    return tmp_path / "data/raw"


def pure(compound, doi="10.0000/synthetic"):
    return report([compound], data_set([1], DENSITY, ROWS), doi=doi)


def substance(workspace, name):
    return Substance(name, load_config(workspace).for_subject(name))


def configure(workspace, text):
    (workspace / "config").mkdir(exist_ok=True)
    (workspace / "config/config.yaml").write_text(text)


def test_a_component_without_a_folder_has_the_article_s_molar_mass_unless_the_config_gives_one(take, tmp_path, raw):
    assert "molar mass" not in take(SOLUTION)
    assert substance(tmp_path, SALT_FOLDER).get(MOLAR_MASS) == pytest.approx(201.23, abs=0.01)
    assert read_folder(raw / f"water+{SALT_FOLDER}", {}).notices == []
    configure(tmp_path, f"subjects: {{{SALT_FOLDER}: {{molar_mass_g_mol: 200}}}}")
    assert substance(tmp_path, SALT_FOLDER).record(MOLAR_MASS)[MOLAR_MASS] == {"value": 200, "source": "config"}


def test_a_later_article_changes_no_record(take, tmp_path):
    take(SOLUTION)
    before = load_config(tmp_path).for_subject(SALT_FOLDER)
    take(pure(SALT, "10.0000/later"))
    assert load_config(tmp_path).for_subject(SALT_FOLDER) == before


def test_the_record_follows_a_renamed_folder_and_the_formula_guards_the_name(take, tmp_path, raw):
    take(pure(SALT))
    (raw / SALT_FOLDER).rename(raw / "toluene")
    liquid = substance(tmp_path, "toluene")
    assert (liquid.get(MOLAR_MASS), liquid.get(CRITICAL)) == (pytest.approx(201.23, abs=0.01), None)


def test_a_brand_in_an_article_is_confirmed_by_its_formula(take, raw):
    take(pure(("dimexide", "C2H6OS")))
    assert [folder.name for folder in raw.iterdir()] == ["dimethyl-sulfoxide"]


def test_long_names_stay_readable(take, raw):
    whole = "1-hexyl-3-methylimidazolium bis[(trifluoromethyl)sulfonyl]imide"
    long = "methyltrioctylammonium 1,1,1-trifluoro-N-[(trifluoromethyl)sulfonyl]methanesulfonamide"
    for _ in range(2):
        take(pure((whole, "C12H19F6N3O4S2")), pure((long, "C27H54F6N2O4S2")))
    assert sorted(folder.name for folder in raw.iterdir()) == [
        "1-hexyl-3-methylimidazolium-bis((trifluoromethyl)sulfonyl)imide",
        "methyltrioctylammonium-1,1,1-trifluoro-N_C27H54F6N2O4S2",
    ]


def test_a_compound_without_a_formula_is_the_only_one_asked_for(take):
    assert "no molar mass of made-up-oil" in take(pure(("made-up oil", "")))


def test_two_names_for_one_compound_are_pointed_out_and_can_be_joined(take, raw):
    other = ("1-ethyl-3-methyl-1H-imidazolium tricyanomethanide", SALT[1])
    isomer = ("1-ethyl-2-methylimidazolium tricyanomethide", SALT[1])
    printed = take(pure(SALT), pure(other, "10.0000/b"), pure(isomer, "10.0000/c"))
    second = raw / "1-ethyl-3-methyl-1H-imidazolium-tricyanomethanide"
    assert printed.partition("seems to be one")[2].splitlines()[1:] == [f"  {SALT_FOLDER} and {second.name} (C10H11N5)"]

    shutil.move(next(second.glob("*.csv")), raw / SALT_FOLDER)
    shutil.rmtree(second)
    records = json.loads((path := raw / SALT_FOLDER / COMPOUND_RECORDS).read_text())
    records[SALT_FOLDER]["names"].append(other[0])
    path.write_text(json.dumps(records))
    take(pure(other, "10.0000/b"), pure(other, "10.0000/d"))
    assert not second.exists()
    assert len(set(read_folder(raw / SALT_FOLDER, {}).table["source"])) == 3


def test_bad_records_are_refused_with_their_file(take, tmp_path, raw):
    take(SOLUTION, pure(SALT))
    path = raw / SALT_FOLDER / COMPOUND_RECORDS
    path.write_text(path.read_text().replace("201.", "101."))
    with pytest.raises(InputError, match="One name must mean one compound"):
        load_config(tmp_path)
    for damaged in ("{\n\n,", "[]", '{"a": {"molar_mass_g_mol": -1, "source": "b"}}'):
        path.write_text(damaged)
        with pytest.raises(InputError, match=f"{COMPOUND_RECORDS}.*damaged. Delete it"):
            load_config(tmp_path)
    configure(tmp_path, "subjects: {a: {compound: {source: b}}}")
    with pytest.raises(InputError, match="not a setting"):
        load_config(tmp_path)


def test_reading_the_records_needs_no_numpy(take, tmp_path):
    take(SOLUTION)
    code = (
        "import sys, pathlib; from sonotherm.config.loading import load_config; "
        "assert load_config(pathlib.Path()).for_subject('water').compound; assert 'numpy' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=False).returncode == 0


def test_importing_again_into_a_workspace_of_3f51bbb_adds_no_data(take, tmp_path, raw):
    shutil.copytree(EARLIER / "raw", raw)
    names = {name for folder in raw.iterdir() for name in components_of(folder.name) or [folder.name]}

    def constants():
        return {name: substance(tmp_path, name).record(MOLAR_MASS, CRITICAL) for name in names}

    before, files = constants(), {path: path.read_bytes() for path in raw.rglob("*.csv")}
    assert all(MOLAR_MASS in known for known in before.values())
    assert before["dimexide"][CRITICAL]["source"] == "chemicals: dimethyl sulfoxide, CAS 67-68-5"
    for _ in range(2):
        assert "Wrote 0 values in 0 files; 32 had a file already" in (printed := take(EARLIER))
        assert "NOT written" not in printed
    assert {path: path.read_bytes() for path in raw.rglob("*.csv")} == files
    assert constants() == before


@pytest.mark.slow
def test_a_workspace_of_3f51bbb_still_runs(lab):
    shutil.copytree(EARLIER / "raw", lab.path / "data/raw", dirs_exist_ok=True)
    lab.run()
    (cut,) = (folder.name for folder in (EARLIER / "raw").glob("1-hexyl*"))
    assert lab.load(f"{cut}/isobar").density(300) == pytest.approx(1371, abs=0.1)


@pytest.mark.slow
def test_the_sample_needs_no_config_and_its_summary_is_short(take, tmp_path, raw):
    printed = take(shared("thermoml-sample"))
    assert len(printed.splitlines()) <= 80
    assert "tricyanomethide and 1-ethyl-3-methyl-1H-imidazolium-tricyanomethanide" in printed
    config = load_config(tmp_path)
    names = {name for folder in raw.iterdir() for name in components_of(folder.name) or [folder.name]}
    assert [name for name in names if not Substance(name, config.for_subject(name)).get(MOLAR_MASS)] == []
