import re
from html import unescape

import numpy as np
import openpyxl
import pandas as pd
import pytest
from support.latex import compiled_text
from support.reference import HOSTILE_SOURCE, RHO

SUBJECT = "a &amp; b #1"


@pytest.fixture(scope="module")
def exported(untidy, tmp_path_factory):
    lab = untidy.copy(tmp_path_factory.mktemp("exported") / "lab")
    lab.call("report")
    return lab.path / "reports" / SUBJECT


def html_table(page, caption):
    body = page.split(f"<caption>{caption}</caption>")[1].split("</table>")[0]
    rows = [re.findall(r"<t[dh](?: [^>]*)?>(.*?)</t[dh]>", row) for row in body.split("<tr>")[1:]]
    header, *cells = [[unescape(re.sub("<.*?>", "", cell)) for cell in row] for row in rows]
    return pd.DataFrame(cells, columns=header).set_index("Source")


@pytest.mark.parametrize(
    ("caption", "query"),
    [
        ("Density from the integrated surface: checks, not fitted", "model == 'surface' and status == 'check'"),
        ("Sound speed from the sound surface: fitted data", "model == 'sound' and status == 'fitted'"),
    ],
)
def test_the_statistics_follow_from_the_parquet_file(untidy, caption, query):
    shown, rows = html_table(untidy.page(SUBJECT), caption), untidy.deviations(SUBJECT, query)
    groups = (100 * (rows["measured"] - rows["calculated"]) / rows["measured"]).groupby(rows["source"])
    assert set(shown.index) - {"All"} == set(rows["source"])
    for source, d in groups:
        expected = [len(d), d.abs().mean(), d.mean(), np.sqrt((d**2).mean()), d.abs().max()]
        printed = shown.loc[source, ["n", "AAD / %", "Bias / %", "RMS / %", "Max / %"]].astype(float).tolist()
        assert printed == pytest.approx([len(d), *(float(f"{value:.2g}") for value in expected[1:])], abs=1e-5)


def test_each_row_has_its_status(untidy):
    statuses = untidy.deviations(SUBJECT, f"model == 'surface' and property == '{RHO}'")["status"]
    assert statuses.value_counts().to_dict() == {"fitted": 10, "check": 9, "out_of_range": 3}


def test_the_page_says_what_it_rests_on(untidy, example):
    for words in ("default from the config is assumed", "Halving the uncertainty", "200 draws", "Maxwell"):
        assert words in untidy.page(SUBJECT)
    for subject in ("", "1-decene", "1-tridecene", "1-alkenes"):
        assert "round trip, not a validation" in example.page(subject)
    assert "round trip" not in example.page("n-pentadecane")
    assert "against the published set" in example.page("n-pentadecane")


def test_figures_are_one_column_wide(exported):
    drawings = sorted((exported / "figures").glob("*.svg"))
    assert len(drawings) == len(list((exported / "figures").glob("*.pdf"))) > 5
    assert {re.search(r'width="([\d.]+)pt"', path.read_text("utf-8"))[1] for path in drawings} == {"239.76"}


def test_text_stays_text_in_the_tables(exported):
    table = pd.read_csv(next((exported / "tables").glob("*integrated-surface-checks*.csv")))
    assert set(table["Source"]) == {HOSTILE_SOURCE, "'=1+1 $x_{$ 100%", "All"}
    cells = [cell for sheet in openpyxl.load_workbook(exported / "tables/tables.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=1+1")} == {"s"}
    assert HOSTILE_SOURCE in compiled_text(exported / "tables/tables.tex").replace("\n", "")


@pytest.mark.parametrize("subject", ["1-alkenes", "n-hexane+n-octane+n-decane"])
def test_the_example_tables_compile(example, tmp_path, subject):
    lab = example.copy(tmp_path / "lab")
    lab.call("report", subject, "--tables", "latex")
    assert f"{subject}/tait@1" in compiled_text(lab.path / "reports" / subject / "tables/tables.tex").replace("\n", "")


def test_a_stale_report_is_not_exported(untidy, tmp_path):
    lab = untidy.copy(tmp_path / "lab")
    (lab.path / "data/raw" / SUBJECT / "checks.csv").unlink()
    assert "out of date" in lab.call("report", ok=False).stderr
