import re
from html import unescape

import numpy as np
import pandas as pd
import pytest
from support.reference import RHO
from support.reports import findings

from sonotherm.output.report.document import axis_title
from sonotherm.output.report.formulas import as_html, as_mathtext
from sonotherm.output.report.html import render_failure
from sonotherm.output.report.sections.uncertainty import budget

SUBJECT = "a &amp; b #1"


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
    shown = shown.rename(index={"Author and Writer (2001)": "10.1000/first"})
    assert set(shown.index) - {"All"} == set(rows["source"])
    for source, d in groups:
        expected = [len(d), d.abs().mean(), d.mean(), np.sqrt((d**2).mean()), d.abs().max()]
        printed = shown.loc[source, ["n", "AAD / %", "Bias / %", "RMS / %", "Max / %"]].astype(float).tolist()
        assert printed == pytest.approx([len(d), *(float(f"{value:.2g}") for value in expected[1:])], abs=1e-5)


def test_each_row_has_its_status(untidy):
    statuses = untidy.deviations(SUBJECT, f"model == 'surface' and property == '{RHO}'")["status"]
    assert statuses.value_counts().to_dict() == {"fitted": 10, "check": 9, "out_of_range": 3}


def test_the_page_says_what_it_is_based_on(untidy, example):
    for words in ("default from the config is assumed", "Halving the uncertainty", "200 draws", "Maxwell"):
        assert words in untidy.page(SUBJECT)
    for subject in ("", "1-decene", "1-tridecene", "1-alkenes"):
        assert "round trip, not a validation" in example.page(subject)
    assert "round trip" not in example.page("n-pentadecane")
    assert "against the published set" in example.page("n-pentadecane")


def test_the_budget_is_that_of_eval(untidy):
    table = budget(findings(untidy, "toluene"))[-1].blocks[0]
    name, state, U, *shares = table.rows[3]
    T, p = map(float, re.findall(r"[\d.]+", state))
    expected = untidy.load("toluene").budget(T, p).set_index("property").loc["cp_J_kgK"]
    assert (name, U) == ("cp", pytest.approx(100 * expected["U95"] / expected["value"], rel=1e-3))
    assert shares == pytest.approx(expected.filter(like="_pct").tolist(), abs=0.1)


def test_a_command_in_a_message_is_set_as_code_and_stays_text():
    page = render_failure("a-liquid", "Try `columns: {<b>: ignored}`.")
    assert "Try <code>columns: {&lt;b&gt;: ignored}</code>." in page


def test_symbols_are_typeset_and_other_text_is_not():
    assert as_html(axis_title("cp_J_kgK")) == "<i>c</i><sub><i>p</i></sub>/(J·kg<sup>−1</sup>·K<sup>−1</sup>)"
    assert as_html(axis_title("x_<b>$a_1$")) == "x(&lt;b&gt;$a_1$)"
    assert as_mathtext(axis_title("x_$a$")) == r"x(\$a\$)"
