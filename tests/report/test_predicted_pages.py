"""The pages and the papers of mixtures that their components predict."""

import pandas as pd
import pytest
from support import predicted
from support.claims import text_of
from support.predicted import AT_ONE_PRESSURE, BLEND, FUEL, MANY
from support.reference import RHO
from support.reports import findings, verdict_of

import sonotherm
from sonotherm.errors import InputError
from sonotherm.output.report.document import Figure
from sonotherm.output.report.page import subject_page
from sonotherm.output.report.paper import contents

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def blends(built_once):
    return built_once("predicted", predicted.prepare)


def test_the_advice_is_the_isobar_and_then_an_isotherm(blends):
    assert verdict_of(blends, BLEND)["Would help most"].startswith("Densities of this mixture at 0.1 MPa")
    assert "on one isotherm under pressure" in verdict_of(blends, AT_ONE_PRESSURE)["Would help most"]


def test_a_fuel_shows_its_composition_and_links_its_components(blends):
    text = text_of(blends, FUEL)
    assert "octane0.34800.3000" in text and "All values are predicted from the components." in text
    assert '<a href="../octane/index.html">' in blends.page(FUEL)


def test_many_components_are_not_listed_again_and_again(blends):
    text = text_of(blends, MANY)
    assert "joint@1 is the recommended set" in text and f"{MANY}/joint@1 is the recommended" not in text
    assert "x_heptane 0-1" not in text
    assert text.count("Table at ") == text.count("Table at equal mole fractions") == 1


def test_the_measurements_come_before_the_prediction(blends):
    sections = {section.title: section for section in subject_page(findings(blends, AT_ONE_PRESSURE)).blocks}
    first = sections["Deviations"].blocks[0]
    assert (first.title, first.folded) == ("Density from the isobar fit", False)
    figures = [block for title in ("Excess properties", "Properties") for block in sections[title].walk()]
    captions = [block.caption for block in figures if isinstance(block, Figure)]
    assert [("joint@" in text, "predicted" in text) for text in captions] == [(False, False), (True, True)] * 2


def test_a_paper_leaves_the_predictions_to_its_supplement(blends):
    found = findings(blends, AT_ONE_PRESSURE)
    paper, supplement = contents.paper(found), contents.supplement(found)
    texts = [*(table.title for table in paper.tables), *(figure.caption for figure in paper.figures)]
    assert any(text.startswith("Redlich-Kister") for text in texts) and not any("predicted" in text for text in texts)
    table = next(table for table in supplement.tables if table.title.startswith("Properties from the predicted"))
    rows = pd.DataFrame(table.rows, columns=table.header)
    is_measured = (rows["p / MPa"] == 0.1) & rows["T / K"].between(298.15, 318.15)
    assert set(rows["Predicted"][is_measured]) == {"W,cp,cv,κT,κS,κSE,WE,CpE"}
    assert set(rows["Predicted"][~is_measured]) == {"all"}


@pytest.mark.xdist_group("browser")
def test_the_calculator_marks_as_eval_does(blends, visit, tmp_path):
    page = visit(blends, AT_ONE_PRESSURE)
    for field, value in {"T": "300", "p": "0.1", "fraction0": "0.5"}.items():
        page.fill(f"#calculator-{field}", value)
    rows = [row.split("\t") for row in page.locator(".results tbody tr").all_inner_texts()]
    assert [(row[0], row[-1]) for row in rows[:2]] == [("density, ρ", "no"), ("sound speed, W", "yes")]

    page.fill("#calculator-T", "300; 330")
    page.fill("#calculator-p", "0.1; 50")
    page.check("[name=derived]")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as CSV").click()
    saved = pd.read_csv(download.value.path())
    columns = [name for name in saved if f"U95_{name}" in saved]
    expected = blends.load(AT_ONE_PRESSURE).properties(saved["T_K"], saved["p_MPa"], x=[0.5, 0.5], columns=columns)
    assert saved["predicted"].tolist() == expected["predicted"].tolist() and RHO not in saved["predicted"][0].split()

    saved.drop(columns="calculated_by_sonotherm").to_csv(tmp_path / "saved.csv", index=False)
    with pytest.raises(InputError, match="never fitted"):
        sonotherm.read(tmp_path / "saved.csv")
