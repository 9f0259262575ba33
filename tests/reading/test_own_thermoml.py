"""What `import` writes, and what `export --to thermoml` makes of it."""

from reading.reading_helpers import RHO
from reading.synthetic_thermoml import WATER, data_set, report, share
from support.lab import QuickLab
from support.reference import grid

TOLUENE = ("toluene", "C7H8")
OF_T = "<VarUncertainty><nUncertAssessNum>1</nUncertAssessNum><nStdUncertValue>0.1</nStdUncertValue></VarUncertainty>"
BY_THE_COMPILER = (
    "<CombinedUncertainty><nCombUncertAssessNum>1</nCombUncertAssessNum>"
    "<sCombUncertEvaluator>Data file compiler</sCombUncertEvaluator></CombinedUncertainty>"
)
COMBINED = (
    "<CombinedUncertainty><nCombUncertAssessNum>1</nCombUncertAssessNum>"
    "<nCombExpandUncertValue>0.2</nCombExpandUncertValue></CombinedUncertainty>"
)
OF_THE_VALUE = "<PropUncertainty><nStdUncertValue>0.1</nStdUncertValue></PropUncertainty>"


def imported_lab(folder, u, of_T=OF_T, title="Densities"):
    table = grid("Toluene", [290, 300, 310, 320, 330], [0.1])
    rows = [(T, 100, round(density, 2)) for T, density in zip(table["T_K"], table[RHO], strict=True)]
    content = report([TOLUENE], data_set([1], "Mass density, kg/m3", rows, definition=BY_THE_COMPILER, u=u)).decode()
    for T, _, _ in rows:
        content = content.replace(f"<nVarValue>{T}</nVarValue>", f"<nVarValue>{T}</nVarValue>{of_T}")
    lab = QuickLab(folder)
    (folder / "article.xml").write_text(content.replace("Synthetic data", title))
    lab.call("import", folder / "article.xml")
    return lab


def U95(lab):
    lab.run()
    return lab.csv("eval", "toluene", "-T", 310, "--uncertainty")[f"U95_{RHO}"].iloc[0]


def test_a_combined_uncertainty_holds_that_of_the_temperature(tmp_path):
    alone = U95(imported_lab(tmp_path / "alone", OF_THE_VALUE, of_T=""))
    assert U95(imported_lab(tmp_path / "combined", COMBINED)) == alone
    assert U95(imported_lab(tmp_path / "apart", OF_THE_VALUE)) > 1.2 * alone


def test_an_uncertainty_keeps_its_evaluator(tmp_path):
    for u, evaluator in ((COMBINED, "Data file compiler"), (OF_THE_VALUE, "Author")):
        exported = imported_lab(tmp_path / evaluator, u, of_T="").call("export", "toluene", "--to", "thermoml").stdout
        assert exported.count("<sUncertEvaluator>") == exported.count(f"<sUncertEvaluator>{evaluator}<") == 1


def test_the_title_of_an_article_says_nothing_of_its_rows(tmp_path):
    lab = imported_lab(tmp_path, OF_THE_VALUE, title="Vapor densities and solid phases on IPTS-68, at 300 K")
    inspected = lab.call("inspect", next((tmp_path / "data/raw").rglob("*.csv")))
    assert inspected.stderr == ""
    assert "290 to 330 K" in inspected.stdout and "Vapor densities" in inspected.stdout


def test_derived_values_do_not_come_back(tmp_path):
    lab, other = imported_lab(tmp_path / "lab", OF_THE_VALUE), QuickLab(tmp_path / "other")
    lab.run()
    lab.call("export", "toluene", "--to", "thermoml", "--derived", "-o", tmp_path / "out.xml")
    said = other.call("import", tmp_path / "out.xml").stdout
    assert "Wrote 5 values" in said
    assert "5 left out, `Mass density, kg/m3`: it was calculated by sonotherm" in said


def test_an_edited_record_of_compounds_is_kept(tmp_path):
    lab = QuickLab(tmp_path)
    (folder := tmp_path / "data/raw/water+toluene").mkdir()
    edited = '{"water": {"source": "our shelf", "supplier": "unknown"}}'
    (folder / "thermoml-compounds.json").write_text(edited)
    mixed = data_set([1, 2], "Mass density, kg/m3", [(300, 100, 996)], extra=share("Mole fraction", 2, 0.0001))
    (tmp_path / "article.xml").write_bytes(report([WATER, TOLUENE], mixed))
    assert "thermoml-compounds.kept-1.json" in lab.call("import", tmp_path / "article.xml").stderr
    assert (folder / "thermoml-compounds.kept-1.json").read_text() == edited
    assert "kept-1" not in lab.run().stdout
